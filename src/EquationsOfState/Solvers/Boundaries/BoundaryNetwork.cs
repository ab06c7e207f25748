namespace EquationsOfState;

/// <summary>A branch of a feed's stable boundary, before it is made public.</summary>
/// <param name="States">Its points in order, each with the incipient phase first.</param>
/// <param name="CriticalPoints">Where the incipient phase is one with another.</param>
internal sealed record TracedBranch(BoundaryState[] States, BoundaryState[] CriticalPoints);

/// <summary>
/// The stable boundaries of a feed that are known so far. They form a network: where two phases are incipient at once, four
/// branches meet. Each of the two appears alone on one of them, and in the presence of the other on another.
/// </summary>
/// <param name="flash">The solver, set to the feed.</param>
/// <param name="region">Where the branches are followed.</param>
/// <param name="mostPhases">The most phases on a branch, the incipient one included.</param>
internal sealed class BoundaryNetwork(FlashSolver flash, Region region, int mostPhases)
{
    // Real feeds have a few dozen at most.
    private const int MostCurves = 400;

    private readonly List<StableCurve> _curves = [];
    private readonly Queue<BoundaryState> _junctions = [];

    // Both ends of every curve, so that none is traced again from its far end.
    private readonly List<BoundaryState> _ends = [];

    public List<TracedBranch> Branches { get; } = [];

    /// <summary>The points at which a curve stopped short of a junction or an edge.</summary>
    public Queue<BoundaryState> LooseEnds { get; } = [];

    /// <summary>The known boundaries on a line.</summary>
    public List<BoundaryState> On(FlashLine line) =>
        [
            .. _curves.SelectMany(curve => curve.Crossings(line).Select(curve.State)),
            .. _ends.Where(end => Math.Abs(Math.Log((line.IsIsobar ? end.Pressure : end.Temperature) / line.Value)) < 1e-10),
        ];

    /// <summary>
    /// Adds the branch near an estimate on a line, and all that are joined to it. Returns false if there is none.
    /// </summary>
    public bool TryGrow(BoundaryState estimate, FlashLine line)
    {
        StableCurve forward = NewCurve(estimate);
        if (forward.Tracer.Begin(forward.Equations.Pack(estimate), forward.Equations.Along(line)) is not { } start)
        {
            return false;
        }

        BoundaryState state = forward.State(start);
        if (state.Phases.Any(phase => phase.Amount < 0) || !state.IsStable(flash))
        {
            return false;
        }

        if (On(line).Exists(state.IsSameBoundary))
        {
            return true;
        }

        Keep(forward.Trace(start, line, HasJoined));
        StableCurve? backward =
            forward.End == CurveEnd.Loop ? null : Keep(NewCurve(estimate).Trace(start.Reversed(), hasArrived: HasJoined));
        AddBranch(forward, backward);
        while (_junctions.TryDequeue(out BoundaryState? junction))
        {
            Leave(junction, junction.Phases[0], junction.Phases[1]);
            Leave(junction, junction.Phases[1], junction.Phases[0]);
        }

        return true;
    }

    /// <summary>Traces the two branches from a junction on which one of its phases stays incipient.</summary>
    private void Leave(BoundaryState junction, BoundaryPhase incipient, BoundaryPhase other)
    {
        BoundaryState alone = junction with { Phases = [incipient, .. junction.Phases[2..]] },
            beside = junction with { Phases = [incipient, other, .. junction.Phases[2..]] };
        if (IsNew(alone))
        {
            StableCurve curve = NewCurve(alone);
            AddBranch(Keep(curve.Trace(curve.Leaving(alone, other), hasArrived: HasJoined)), null);
        }

        if (IsNew(beside))
        {
            StableCurve curve = NewCurve(beside);
            PathNode? start = curve.Tracer.Begin(curve.Equations.Pack(beside), curve.Equations.FirstAmount);
            AddBranch(Keep(curve.Trace(start, hasArrived: HasJoined)), null);
        }
    }

    /// <summary>
    /// Whether a curve has run onto a known one, as it can past a loose end or a junction that is too faint for the stability
    /// test. It looks ever more rarely.
    /// </summary>
    private bool HasJoined(StableCurve curve) =>
        int.IsPow2(curve.Nodes.Count)
        && curve.State(curve.Nodes[^1]) is var state
        && On(FlashLine.Isobar(state.Pressure)).Exists(state.IsSameBoundary);

    private bool IsNew(BoundaryState start) => start.Phases.Length <= mostPhases && !_ends.Exists(start.IsSameBoundary);

    private StableCurve NewCurve(BoundaryState state) => new(PhaseEquations.OfBoundary(flash, state.Phases.Length), null, region);

    private StableCurve Keep(StableCurve curve)
    {
        _curves.Add(curve);
        if (_curves.Count > MostCurves)
        {
            throw new ConvergenceException($"The envelope of {flash.System} has too many branches to be listed.");
        }

        if (curve.Nodes.Count > 0)
        {
            _ends.AddRange([curve.State(curve.Nodes[0]), curve.State(curve.Nodes[^1])]);
            if (curve.End == CurveEnd.Stuck)
            {
                LooseEnds.Enqueue(_ends[^1]);
            }
        }

        if (curve.Junction is { } junction)
        {
            _junctions.Enqueue(junction);
        }

        return curve;
    }

    private void AddBranch(StableCurve forward, StableCurve? backward)
    {
        IEnumerable<PathNode> behind = backward?.Nodes.Skip(1).Reverse() ?? [],
            critical = Enumerable.Reverse(backward?.CriticalPoints ?? []).Concat(forward.CriticalPoints);
        BoundaryState[] states = [.. behind.Concat(forward.Nodes).Select(forward.State)];

        // In a feed of few components a branch can be a point, at which only the amounts change.
        if (states.Any(state => state.Remoteness(states[0]) > 1e-9))
        {
            Branches.Add(new(states, [.. critical.Select(forward.State)]));
        }
    }
}
