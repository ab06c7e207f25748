namespace EquationsOfState;

/// <summary>One phase of a <see cref="BoundaryState"/>.</summary>
/// <param name="LogRatio">ln(xᵢ/zᵢ), against the feed z.</param>
/// <param name="X">Mole fractions.</param>
/// <param name="Density">In mol/m³.</param>
/// <param name="Amount">Its share of all moles.</param>
internal sealed record BoundaryPhase(double[] LogRatio, double[] X, double Density, double Amount)
{
    public static BoundaryPhase From(WorkPhase phase) => new([.. phase.LogRatio], [.. phase.X], phase.Density, phase.Amount);

    /// <summary>
    /// A rough phase after one substitution, which gives its traces their place beside a phase that is present.
    /// </summary>
    public static BoundaryPhase Incipient(Feed feed, WorkPhase rough, WorkPhase present)
    {
        var phase = new WorkPhase(feed.Count) { Density = rough.Density };
        for (int i = 0; i < feed.Count; i++)
        {
            phase.LogRatio[i] = present.Potential(i) - rough.LogCoefficient[i];
        }

        feed.Normalize(phase);
        return From(phase);
    }

    /// <summary>Zero for the same phase, and of the order of 1 for phases that have nothing in common.</summary>
    public double Distance(BoundaryPhase other) =>
        (Math.Abs(Density - other.Density) / (Density + other.Density)) + CompositionDistance(other);

    public double CompositionDistance(BoundaryPhase other)
    {
        double sum = 0;
        for (int i = 0; i < X.Length; i++)
        {
            sum += Math.Abs(X[i] - other.X[i]);
        }

        return sum;
    }

    /// <summary>The mean of its components' critical temperatures.</summary>
    public double TemperatureScale(Feed feed) => X.Zip(feed.CriticalPoints, (x, critical) => x * critical.Temperature).Sum();

    public double Packing(MixtureModel model) => Density * model.MinimumVolume(X);
}
