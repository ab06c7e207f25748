namespace EquationsOfState;

/// <summary>Picks the cricondenbar and the cricondentherm from stable curves. Only points with a vapour count.</summary>
internal sealed class EnvelopeExtremes
{
    private const double OpenEnd = 0.999 * PathTracer.HighestPressure;

    public EnvelopeExtremes(FlashSolver flash, IReadOnlyList<IReadOnlyList<EnvelopePoint>> curves)
    {
        bool HasVapor(EnvelopePoint point) => point.State.VaporIndex(flash) >= 0;

        // A curve that runs off, such as a water dew line or a cold tail of helium, has no summit and hides none.
        IEnumerable<End> ends = curves.SelectMany(curve => new End[] { new(curve[0], curve[1]), new(curve[^1], curve[^2]) });
        Cricondenbar = curves
            .SelectMany(Summits)
            .Concat(Corners([.. ends.Where(end => HasVapor(end.Point))]))
            .Where(point => HasVapor(point) && !point.State.IsFrozen(flash.Feed))
            .MaxBy(point => point.Pressure);

        EnvelopePoint? hottest = curves
            .SelectMany(curve => curve)
            .OrderByDescending(point => point.Temperature)
            .FirstOrDefault(HasVapor);
        Cricondentherm = hottest?.Pressure < OpenEnd ? hottest : null;
    }

    public EnvelopePoint? Cricondenbar { get; }

    public EnvelopePoint? Cricondentherm { get; }

    private static IEnumerable<EnvelopePoint> Summits(IReadOnlyList<EnvelopePoint> curve) =>
        Enumerable
            .Range(1, curve.Count - 2)
            .Where(i => curve[i].Pressure >= Math.Max(curve[i - 1].Pressure, curve[i + 1].Pressure))
            .Select(i => curve[i]);

    /// <summary>The junctions from which all the curves fall.</summary>
    private static IEnumerable<EnvelopePoint> Corners(End[] ends)
    {
        foreach (EnvelopePoint corner in ends.Select(end => end.Point).Where(point => point.Pressure < OpenEnd))
        {
            End[] meeting = Array.FindAll(ends, end => end.Point.State.Remoteness(corner.State) < 1e-6);
            if (meeting.Length > 1 && meeting.All(end => end.Neighbor.Pressure < corner.Pressure))
            {
                yield return corner;
            }
        }
    }

    private sealed record End(EnvelopePoint Point, EnvelopePoint Neighbor);
}
