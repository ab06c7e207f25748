namespace EquationsOfState;

/// <summary>
/// A feed's curve of constant phase amounts in the T–p plane, from a low pressure up and, if it closes, down again.
/// </summary>
/// <remarks>It need not be stable. It has no nodes if it does not reach down to the lowest pressure.</remarks>
internal sealed class QualityLine : TracedCurve
{
    // The curve is not followed below this share of the lowest critical temperature.
    private const double Coldest = 0.1;

    public QualityLine(FlashSolver flash, double amount, bool yIsVapor, double lowestPressure)
        : base(new(flash, amount), line: null)
    {
        Feed feed = flash.Feed;
        if (Start(feed, yIsVapor, lowestPressure) is not { } start)
        {
            return;
        }

        double floor = Math.Log(lowestPressure),
            coldest = Math.Log(Coldest * feed.PresentCriticalPoints.Min(c => c.Temperature));
        IsStuck = true;
        foreach (PathNode node in Tracer.Follow(Tracer.Begin(start, Equations.LogPressure)))
        {
            IsClosed = Nodes.Count > 0 && node[Equations.LogPressure] < floor;
            Append(IsClosed ? Tracer.Locate(Nodes[^1], node, at => at[Equations.LogPressure] - floor) ?? node : node);
            if (
                IsClosed
                || node[Equations.LogPressure] > Math.Log(PathTracer.HighestPressure)
                || (node[Equations.LogTemperature] < coldest && node.Tangent[Equations.LogTemperature] < 0)
            )
            {
                IsStuck = false;
                break;
            }
        }

        // Coming down to the floor closes the curve only if it has passed from one kind of boundary to the other.
        IsClosed &= CriticalPoints.Count % 2 == 1;
    }

    public bool IsClosed { get; }

    /// <summary>Whether the tracing gave up short of every limit.</summary>
    public bool IsStuck { get; }

    /// <summary>A pressure at which a cold start is safe for this feed.</summary>
    public static double SafePressure(Feed feed) => 0.02 * feed.PresentCriticalPoints.Min(c => c.Pressure);

    private double[]? Start(Feed feed, bool yIsVapor, double pressure)
    {
        double safe = SafePressure(feed),
            target = Math.Log(pressure);
        if (
            ColdStart.Solve(feed, Equations, FlashLine.Isobar(pressure), yIsVapor) is { } direct
            && (pressure < 20 * safe || Equations.Unpack(direct).IsStable(Equations.Flash))
        )
        {
            return direct;
        }

        // Too near the critical point for a cold start, the curve is climbed from below.
        PathNode? last = null;
        foreach (
            PathNode node in pressure > safe && ColdStart.Solve(feed, Equations, FlashLine.Isobar(safe), yIsVapor) is { } low
                ? Tracer.Follow(Tracer.Begin(low, Equations.LogPressure))
                : []
        )
        {
            if (node[Equations.LogPressure] >= target || node.Tangent[Equations.LogPressure] < 0)
            {
                return last is not null && node[Equations.LogPressure] >= target
                    ? Tracer.Locate(last, node, at => at[Equations.LogPressure] - target)?.Variables
                    : null;
            }

            last = node;
        }

        return null;
    }
}
