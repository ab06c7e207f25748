namespace EquationsOfState;

/// <summary>A curve in the T–p plane along which a feed gains one phase. All of it is stable.</summary>
/// <remarks>It ends where it meets other branches or at a limit of the envelope, unless it closes on itself.</remarks>
public sealed class EnvelopeBranch
{
    internal EnvelopeBranch(MixtureSystem mixture, double[] feed, TracedBranch branch)
    {
        EnvelopePoint Point(BoundaryState state) => new(mixture, feed, state) { IsKnownStable = true };
        static MixtureCriticalPoint Critical(BoundaryState c) => new(c.Temperature, c.Pressure, 1 / c.Phases[0].Density);

        Points = Array.AsReadOnly(Array.ConvertAll(branch.States, Point));
        PhaseCount = branch.States[0].Phases.Length;
        CriticalPoints = Array.AsReadOnly(Array.ConvertAll(branch.CriticalPoints, Critical));
    }

    /// <summary>The points in order, with every turning point in temperature or pressure among them.</summary>
    public IReadOnlyList<EnvelopePoint> Points { get; }

    /// <summary>
    /// The number of phases with the new one: 2 where a single phase splits, 3 on the edge of a three-phase region, and 4 where
    /// the states begin that a flash refuses.
    /// </summary>
    public int PhaseCount { get; }

    /// <summary>
    /// Where the new phase is identical to another, interpolated along the branch. The volume is that of those two phases, beside
    /// which there may be others, such as a wet gas's water.
    /// </summary>
    public IReadOnlyList<MixtureCriticalPoint> CriticalPoints { get; }
}
