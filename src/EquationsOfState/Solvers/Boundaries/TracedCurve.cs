namespace EquationsOfState;

/// <summary>The nodes of a curve. Every turning point in T or p is one of them, so both are monotonic between nodes.</summary>
/// <param name="equations">The equations.</param>
/// <param name="line">The line that a binary's curve keeps to, or null for a feed's curve.</param>
internal abstract class TracedCurve(PhaseEquations equations, FlashLine? line)
{
    public PhaseEquations Equations => equations;

    public PathTracer Tracer { get; } = new(equations, line is { } held ? equations.Along(held) : equations.Share);

    public List<PathNode> Nodes { get; } = [];

    /// <summary>Estimates of the critical points that the curve passes.</summary>
    public List<PathNode> CriticalPoints { get; } = [];

    /// <summary>The nodes of a binary's curve at which both phases have one composition.</summary>
    public List<PathNode> Azeotropes { get; } = [];

    public BoundaryState State(PathNode node) =>
        line is { } held ? equations.Unpack(node.Variables).On(held) : equations.Unpack(node.Variables);

    /// <summary>The solutions at which the curve crosses a line.</summary>
    public IEnumerable<PathNode> Crossings(FlashLine crossed) =>
        Nodes.Zip(Nodes.Skip(1), (a, b) => Crossing(a, b, crossed)).OfType<PathNode>();

    /// <summary>Where a step crosses a line, or null.</summary>
    protected PathNode? Crossing(PathNode a, PathNode b, FlashLine crossed)
    {
        int variable = equations.Along(crossed);
        double level = Math.Log(crossed.Value);
        return a[variable] < level != b[variable] < level ? Tracer.Locate(a, b, node => node[variable] - level) : null;
    }

    protected void Append(PathNode node)
    {
        if (Nodes is [.., PathNode last])
        {
            if (node.Gap is var (before, after) && last[node.Parameter] * node[node.Parameter] <= 0)
            {
                CriticalPoints.Add(PathNode.Interpolate(before, after, node.Parameter, 0));
            }

            if (equations.IsBinary)
            {
                AppendAzeotrope(last, node);
            }
            else if (Turns(last, node, equations.LogTemperature) || Turns(last, node, equations.LogPressure))
            {
                AppendTurns(last, node);
            }
        }

        Nodes.Add(node);
    }

    private static bool Turns(PathNode a, PathNode b, int variable) => a.Tangent[variable] * b.Tangent[variable] < 0;

    private void AppendTurns(PathNode last, PathNode node) =>
        Nodes.AddRange(
            new[] { equations.LogTemperature, equations.LogPressure }
                .Where(variable => Turns(last, node, variable))
                .Select(variable => Tracer.Locate(last, node, at => at.Tangent[variable] / Math.Abs(at.Tangent[node.Parameter])))
                .OfType<PathNode>()
                .OrderBy(turn => Math.Abs(turn[node.Parameter] - last[node.Parameter]))
        );

    /// <summary>By Gibbs and Konovalov, a binary's curve turns only at an azeotrope or a critical point.</summary>
    private void AppendAzeotrope(PathNode last, PathNode node)
    {
        bool swapped = last[0] < last[1] != node[0] < node[1];
        if (swapped && node.Gap is null && Tracer.Locate(last, node, at => at[0] - at[1]) is { } turn)
        {
            Azeotropes.Add(turn);
            Nodes.Add(turn);
        }
    }
}
