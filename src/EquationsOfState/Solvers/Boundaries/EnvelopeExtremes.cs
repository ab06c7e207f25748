namespace EquationsOfState;

/// <summary>Picks the cricondenbar and the cricondentherm from stable curves. Only points with a vapour count.</summary>
internal sealed class EnvelopeExtremes
{
    public EnvelopeExtremes(FlashSolver flash, IReadOnlyList<IReadOnlyList<EnvelopePoint>> curves)
    {
        bool HasVapor(EnvelopePoint point) => point.State.VaporIndex(flash) >= 0;

        // A curve that runs off, such as a water dew line or a cold tail of helium, has no summit and hides none.
        Cricondenbar = curves
            .SelectMany(Summits)
            .Concat(Corners(curves, HasVapor))
            .Where(point => HasVapor(point) && !point.State.IsFrozen(flash.Feed))
            .MaxBy(point => point.Pressure);

        EnvelopePoint? hottest = curves.SelectMany(curve => curve).OrderByDescending(point => point.Temperature).FirstOrDefault(HasVapor);
        bool runsOff = hottest?.Pressure > 0.999 * PathTracer.HighestPressure;
        Cricondentherm = runsOff ? null : hottest;
    }

    public EnvelopePoint? Cricondenbar { get; }

    public EnvelopePoint? Cricondentherm { get; }

    private static IEnumerable<EnvelopePoint> Summits(IReadOnlyList<EnvelopePoint> curve) =>
        curve.Where((point, i) => i > 0 && i < curve.Count - 1 && point.Pressure >= Math.Max(curve[i - 1].Pressure, curve[i + 1].Pressure));

    /// <summary>The junctions from which every curve with a vapour falls.</summary>
    private static IEnumerable<EnvelopePoint> Corners(IReadOnlyList<IReadOnlyList<EnvelopePoint>> curves, Func<EnvelopePoint, bool> hasVapor)
    {
        (EnvelopePoint End, EnvelopePoint Next)[] ends =
        [
            .. curves.SelectMany(curve => new[] { (curve[0], curve[1]), (curve[^1], curve[^2]) }).Where(end => hasVapor(end.Item1)),
        ];
        foreach ((EnvelopePoint corner, _) in ends)
        {
            EnvelopePoint[] neighbors = [.. ends.Where(other => Coincide(corner, other.End)).Select(other => other.Next)];
            if (neighbors.Length > 1 && corner.Pressure < 0.999 * PathTracer.HighestPressure && neighbors.All(next => next.Pressure < corner.Pressure))
            {
                yield return corner;
            }
        }
    }

    private static bool Coincide(EnvelopePoint a, EnvelopePoint b) =>
        Math.Abs(Math.Log(a.Temperature / b.Temperature)) + Math.Abs(Math.Log(a.Pressure / b.Pressure)) < 1e-6;
}
