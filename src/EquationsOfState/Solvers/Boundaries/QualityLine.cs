namespace EquationsOfState;

/// <summary>A feed's curve of constant phase amounts in the T–p plane, from a low pressure up and, if it closes, down again.</summary>
/// <remarks>Every turning point in T or p is a node, so both are monotonic between nodes.</remarks>
internal sealed class QualityLine
{
    // The curve is not followed below this share of the lowest critical temperature.
    private const double Coldest = 0.1;

    public QualityLine(FlashSolver flash, double amount, bool yIsVapor, double lowestPressure)
    {
        Equations = new(flash, amount);
        Tracer = new(Equations, Equations.Share);
        Feed feed = flash.Feed;
        if (Start(feed, yIsVapor, lowestPressure) is not { } start)
        {
            return;
        }

        double floor = Math.Log(lowestPressure),
            coldest = Math.Log(Coldest * feed.PresentCriticalPoints.Min(c => c.Temperature));
        IsStuck = true;
        foreach (PathNode node in Tracer.Follow(start, Equations.LogPressure, 1))
        {
            if (node.Gap is var (before, after))
            {
                CriticalPoints.Add(PathNode.Interpolate(before, after, node.Parameter, 0));
            }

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

    public TwoPhaseEquations Equations { get; }

    public PathTracer Tracer { get; }

    /// <summary>Empty if the curve does not reach down to the lowest pressure.</summary>
    public List<PathNode> Nodes { get; } = [];

    /// <summary>Estimates of the critical points that the curve passes.</summary>
    public List<PathNode> CriticalPoints { get; } = [];

    public bool IsClosed { get; }

    /// <summary>Whether the tracing gave up short of every limit.</summary>
    public bool IsStuck { get; }

    /// <summary>A pressure at which a cold start is safe for this feed.</summary>
    public static double SafePressure(Feed feed) => 0.02 * feed.PresentCriticalPoints.Min(c => c.Pressure);

    /// <summary>The solutions at which the curve crosses a line.</summary>
    public IEnumerable<PathNode> Crossings(FlashLine line)
    {
        double Offset(PathNode node) => node[Equations.Along(line)] - Math.Log(line.Value);

        for (int i = 1; i < Nodes.Count; i++)
        {
            if (Offset(Nodes[i - 1]) < 0 != Offset(Nodes[i]) < 0 && Tracer.Locate(Nodes[i - 1], Nodes[i], Offset) is { } crossing)
            {
                yield return crossing;
            }
        }
    }

    private double[]? Start(Feed feed, bool yIsVapor, double pressure)
    {
        double safe = SafePressure(feed),
            target = Math.Log(pressure);
        if (
            ColdStart.Solve(feed, Equations, FlashLine.Isobar(pressure), yIsVapor) is { } direct
            && (pressure < 20 * safe || Equations.IsStable(direct))
        )
        {
            return direct;
        }

        // Too near the critical point for a cold start, the curve is climbed from below.
        PathNode? last = null;
        foreach (
            PathNode node in pressure > safe && ColdStart.Solve(feed, Equations, FlashLine.Isobar(safe), yIsVapor) is { } low
                ? Tracer.Follow(low, Equations.LogPressure, 1)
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

    private void Append(PathNode node)
    {
        if (
            Nodes is [.., PathNode last]
            && (Turns(last, node, Equations.LogTemperature) || Turns(last, node, Equations.LogPressure))
        )
        {
            Nodes.AddRange(
                new[] { Equations.LogTemperature, Equations.LogPressure }
                    .Where(variable => Turns(last, node, variable))
                    .Select(variable =>
                        Tracer.Locate(last, node, at => at.Tangent[variable] / Math.Abs(at.Tangent[node.Parameter]))
                    )
                    .OfType<PathNode>()
                    .OrderBy(turn => Math.Abs(turn[node.Parameter] - last[node.Parameter]))
            );
        }

        Nodes.Add(node);
    }

    private static bool Turns(PathNode a, PathNode b, int variable) => a.Tangent[variable] * b.Tangent[variable] < 0;
}
