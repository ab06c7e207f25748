namespace EquationsOfState;

/// <summary>
/// Picks the cricondenbar and the cricondentherm from stable curves. Only points with a vapour count. A curve that runs off, such
/// as a water dew line or a cold tail of helium, has no summit and hides none.
/// </summary>
internal sealed class EnvelopeExtremes
{
    private const double OpenEnd = 0.999 * PathTracer.HighestPressure;

    // A summit beside more of a frozen phase than this, such as hydrogen's over solid toluene, is not the feed's.
    private const double Frost = 0.01;

    public EnvelopeExtremes(FlashSolver flash, IReadOnlyList<IReadOnlyList<EnvelopePoint>> curves)
    {
        bool HasVapor(EnvelopePoint point) => point.State.VaporIndex(flash) >= 0;

        End[] ends = [.. curves.SelectMany(EndsOf).Where(end => HasVapor(end.Point))];
        EnvelopePoint? Highest(Func<EnvelopePoint, double> height) =>
            curves
                .SelectMany(curve => Summits(curve, height))
                .Concat(Corners(ends, height))
                .Where(point => HasVapor(point) && !point.State.IsFrozen(flash.Feed, Frost))
                .MaxBy(height);

        Cricondenbar = Highest(point => point.Pressure);

        // The hottest point may also be at the lowest pressure, or where the vapour turns into a liquid.
        EnvelopePoint? hottest = curves
            .SelectMany(curve => curve)
            .OrderByDescending(point => point.Temperature)
            .FirstOrDefault(HasVapor);
        Cricondentherm = hottest?.Pressure < OpenEnd ? hottest : Highest(point => point.Temperature);
    }

    public EnvelopePoint? Cricondenbar { get; }

    public EnvelopePoint? Cricondentherm { get; }

    private static End[] EndsOf(IReadOnlyList<EnvelopePoint> curve) => [new(curve[0], curve[1]), new(curve[^1], curve[^2])];

    private static IEnumerable<EnvelopePoint> Summits(IReadOnlyList<EnvelopePoint> curve, Func<EnvelopePoint, double> height) =>
        Enumerable
            .Range(1, curve.Count - 2)
            .Where(i => height(curve[i]) >= Math.Max(height(curve[i - 1]), height(curve[i + 1])))
            .Select(i => curve[i]);

    /// <summary>The junctions from which all the curves fall.</summary>
    private static IEnumerable<EnvelopePoint> Corners(End[] ends, Func<EnvelopePoint, double> height)
    {
        foreach (EnvelopePoint corner in ends.Select(end => end.Point).Where(point => point.Pressure < OpenEnd))
        {
            // Two curves that merely end together, at an edge or at a limit of the model, make no junction.
            End[] meeting = Array.FindAll(ends, end => end.Point.State.Remoteness(corner.State) < 1e-6);
            bool isJunction = meeting.DistinctBy(end => end.Point.State.Phases.Length).Count() > 1;
            if (isJunction && meeting.All(end => height(end.Neighbor) < height(corner)))
            {
                yield return corner;
            }
        }
    }

    private sealed record End(EnvelopePoint Point, EnvelopePoint Neighbor);
}
