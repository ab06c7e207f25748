namespace EquationsOfState;

/// <summary>Why a <see cref="StableCurve"/> ends.</summary>
internal enum CurveEnd
{
    /// <summary>The tracing gave up, or a phase ceased to be real.</summary>
    Stuck,

    /// <summary>At an edge of the region.</summary>
    Edge,

    /// <summary>Another phase appears, or one vanishes.</summary>
    Junction,

    /// <summary>Back at its start.</summary>
    Loop,

    /// <summary>At a binary's critical point.</summary>
    Critical,

    /// <summary>Where the caller asked.</summary>
    Arrival,
}

/// <summary>A curve that is followed one way for as long as it is stable, with every node tested.</summary>
internal sealed class StableCurve(PhaseEquations equations, FlashLine? line, Region region) : TracedCurve(equations, line)
{
    // A step in which stability is lost is halved up to this often. After half of them the bracket is at the test's threshold.
    private const int Halvings = 44;

    // Places within this share of a step are one.
    private const double SameShare = 1e-6;

    // A rounding of ln T or ln p at an edge.
    private const double OnEdge = 1e-12;

    public CurveEnd End { get; private set; }

    /// <summary>At a junction, all the phases that meet there. Of a feed's, the first two are incipient.</summary>
    public BoundaryState? Junction { get; private set; }

    /// <summary>
    /// The node of a known solution, facing the way in which a phase that is in equilibrium with it rises off its plane.
    /// </summary>
    public PathNode? Leaving(BoundaryState state, BoundaryPhase other)
    {
        const double Probe = 1e-4;
        if (Through(state) is not { } node)
        {
            return null;
        }

        double Height(double step) =>
            State(node.Extrapolate(node.Parameter, node[node.Parameter] + step)).Height(Equations.Flash.Feed, other);

        double length = Probe / Tracer.Distance(node.Extrapolate(node.Parameter, node[node.Parameter] + 1), node);
        return Height(length) > Height(-length) ? node : node.Reversed();
    }

    /// <summary>Traces from a stable node.</summary>
    /// <param name="start">The first node.</param>
    /// <param name="loopLine">A line through the start, if the curve may come back to it.</param>
    /// <param name="hasArrived">Whether to stop at the last of the nodes.</param>
    public StableCurve Trace(PathNode? start, FlashLine? loopLine = null, Func<StableCurve, bool>? hasArrived = null)
    {
        foreach (PathNode next in Tracer.Follow(start))
        {
            if (Nodes.Count == 0)
            {
                Append(next);
            }
            else if ((Advance(next, loopLine) ?? (hasArrived?.Invoke(this) == true ? CurveEnd.Arrival : null)) is { } end)
            {
                End = end;
                break;
            }
        }

        return this;
    }

    /// <summary>
    /// Holding a variable that hardly changes along the curve would let the solution drift, so several are tried.
    /// </summary>
    private PathNode? Through(BoundaryState state)
    {
        double[] variables = Equations.Pack(state);
        var given = new PathNode(variables, variables, 0);
        int[] candidates =
        [
            Equations.Share,
            Equations.LogPressure,
            Equations.LogTemperature,
            Equations.WidestContrast(variables),
            .. Enumerable.Range(Equations.FirstAmount, Equations.Size - Equations.FirstAmount),
        ];
        return candidates
            .Where(variable => variable != Tracer.Pinned)
            .Select(variable => Tracer.Begin(variables, variable))
            .OfType<PathNode>()
            .MinBy(node => Tracer.Distance(node, given));
    }

    /// <summary>Takes as much of a step as is stable and inside the region. Returns null if the curve goes on.</summary>
    private CurveEnd? Advance(PathNode next, FlashLine? loopLine)
    {
        PathNode last = Nodes[^1];
        CurveEnd? end = null;
        if (Equations.IsBinary && next.Gap is var (before, after))
        {
            (next, end) = (PathNode.Interpolate(before, after, next.Parameter, 0) with { Gap = next.Gap }, CurveEnd.Critical);
        }

        if (loopLine is { } through && Nodes.Count > 2 && Crossing(last, next, through) is { } back)
        {
            (next, end) = State(back).IsSameBoundary(State(Nodes[0])) ? (back, CurveEnd.Loop) : (next, end);
        }

        foreach ((FlashLine edge, int outward) in region.Edges)
        {
            double Excess(PathNode node) => outward * (node[Equations.Along(edge)] - Math.Log(edge.Value));

            if (Excess(next) > OnEdge && Equations.Along(edge) != Tracer.Pinned)
            {
                if (Excess(last) > -OnEdge || Crossing(last, next, edge) is not { } crossing)
                {
                    return CurveEnd.Edge;
                }

                (next, end) = (crossing, CurveEnd.Edge);
            }
        }

        if (end is not CurveEnd.Critical && !State(next).IsStable(Equations.Flash, out BoundaryPhase? missing))
        {
            return EndWithin(last, next, missing);
        }

        Append(next);
        return end ?? EndIfVanished(next);
    }

    private CurveEnd? EndIfVanished(PathNode node)
    {
        if (node.Parameter < Equations.FirstAmount || node[node.Parameter] != 0)
        {
            return null;
        }

        BoundaryState state = State(node);
        Junction = state with { Phases = [.. state.Phases.OrderBy(phase => phase.Amount != 0)] };
        return CurveEnd.Junction;
    }

    /// <summary>
    /// Finds where a step turns unstable: by Newton's method with the new phase, from an ever narrower bracket.
    /// </summary>
    private CurveEnd EndWithin(PathNode last, PathNode next, BoundaryPhase? missing)
    {
        (double low, double high) = (0, 1);
        PathNode? stable = null,
            unstable = next;
        for (int halving = 0; halving < Halvings; halving++)
        {
            // The junction at which the curve started is a solution too, and is taken only when there is no other.
            double earliest = halving < Halvings / 2 ? SameShare : -1;
            if (
                unstable is not null
                && missing is not null
                && SolveJunction(State(unstable), missing) is { } junction
                && NodeAt(junction, last, next, earliest, high + SameShare) is { } node
            )
            {
                Append(node);
                Junction = junction;
                return CurveEnd.Junction;
            }

            double middle = 0.5 * (low + high);
            if (Tracer.Between(last, next, middle) is not { } probe)
            {
                break;
            }

            if (State(probe).IsStable(Equations.Flash, out missing))
            {
                (low, stable, unstable) = (middle, probe, null);
            }
            else
            {
                (high, unstable) = (middle, probe);
            }
        }

        if (stable is not null)
        {
            Append(stable);
        }

        return CurveEnd.Stuck;
    }

    /// <summary>A junction as a node, if it lies on this curve between two shares of a step.</summary>
    private PathNode? NodeAt(BoundaryState junction, PathNode last, PathNode next, double earliest, double latest)
    {
        double[] variables = Equations.Pack(junction with { Phases = [junction.Phases[0], .. junction.Phases[2..]] });
        double share = (variables[next.Parameter] - last[next.Parameter]) / (next[next.Parameter] - last[next.Parameter]);
        if (!(share > earliest && share < latest) || Tracer.Between(last, next, share) is not { } onCurve)
        {
            return null;
        }

        PathNode node = onCurve with { Variables = variables };
        return Tracer.Distance(node, onCurve) < 1e-3 ? node : null;
    }

    private BoundaryState? SolveJunction(BoundaryState near, BoundaryPhase missing)
    {
        PhaseEquations extended = Equations.Extended();
        double[] variables = extended.Pack(near with { Phases = [near.Phases[0], missing, .. near.Phases[1..]] });
        int pinned = Tracer.Pinned - Equations.LogDensity + extended.LogDensity;
        if (!extended.TrySolve(variables, pinned, extended.FirstAmount, new double[extended.Size]))
        {
            return null;
        }

        // Newton's method may also merge the new phase with an old one.
        BoundaryState junction = extended.Unpack(variables);
        double apart = junction.Phases.Where((_, k) => k != 1).Min(junction.Phases[1].Distance);
        bool possible = apart > 0.1 * near.Phases.Min(missing.Distance) && junction.Phases.All(phase => phase.Amount >= 0);
        return possible && junction.IsStable(Equations.Flash) ? junction : null;
    }
}
