namespace EquationsOfState;

/// <summary>
/// Traces a binary's regions of two phases: from each pure component that boils on the line, from each three-phase line that a
/// curve runs into, and then from any split that a flash finds outside them all.
/// </summary>
internal sealed class BinaryTracer
{
    // A curve is straight from a pure component to where its phases hold this much of the other.
    private const double Dilute = 1e-4;

    private const int MostCurves = 60,
        FewestNodes = 4;

    private readonly FlashSolver _flash;
    private readonly FlashLine _line;
    private readonly Region _region;

    // By component: its saturated liquid and vapour, if it boils on the line.
    private readonly BoundaryState?[] _pure;
    private readonly bool[] _reached = new bool[2];
    private readonly List<StableCurve> _curves = [];
    private readonly List<BoundaryState> _ends = [],
        _junctions = [];
    private readonly List<(BoundaryState[] States, BoundaryState[] Azeotropes)> _regions = [];
    private int _junctionsLeft;

    public BinaryTracer(FlashSolver flash, FlashLine line)
    {
        _flash = flash;
        _line = line;
        _pure = [Saturated(0), Saturated(1)];

        // Beside helium, a heavy component's fugacity would leave the range in which a flash works.
        double[] critical = Array.ConvertAll(flash.Feed.CriticalPoints, c => c.Temperature);
        double coldest = Math.Max(0.1 * critical.Min(), 0.004 * critical.Max());
        coldest = _pure.Min(pure => Math.Min(coldest, 0.9 * pure?.Temperature ?? coldest));
        _region = Region.Above(flash.Feed, coldest, 1e-290);
    }

    public BinaryDiagram Trace()
    {
        GrowFromPure(1);
        GrowFromPure(0);
        LeaveJunctions();
        List<BoundaryState> unexplained = [];
        foreach (BoundaryState split in new BinarySearch(_flash, _line, TieLines).Splits())
        {
            if (!TryGrow(split))
            {
                unexplained.Add(split);
            }
        }

        IEnumerable<BoundaryState> looseEnds = _curves
            .Where(curve => curve.End == CurveEnd.Stuck && curve.Nodes.Count > 0)
            .Select(curve => curve.State(curve.Nodes[^1]));
        IEnumerable<BoundaryState> faults = unexplained.Where(split => !IsKnown(split)).Concat(looseEnds);
        if (faults.FirstOrDefault(state => !state.IsDoubtful(_flash.Feed)) is { } lost)
        {
            throw new ConvergenceException($"The diagram of {_flash.System} at {_line} could not be traced past {lost}.");
        }

        return _regions.Count > 0
            ? Diagram()
            : throw new NoSolutionException($"The binary has no vapour–liquid equilibrium at {_line}, nor two liquids.");
    }

    /// <summary>The known equilibria at a temperature or pressure along the line.</summary>
    private List<BoundaryState> TieLines(double position) =>
        [
            .. _curves.SelectMany(curve => curve.Crossings(new(!_line.IsIsobar, position)).Select(curve.State)),
            .. _ends.Where(end => Math.Abs(Math.Log(end.Position(_line) / position)) < 1e-10),
        ];

    private bool IsKnown(BoundaryState split) =>
        TieLines(split.Position(_line))
            .Exists(known => BinarySearch.Spans(known, split.Phases.Average(BinarySearch.Logit)));

    private BoundaryState? Saturated(int component)
    {
        Dome pure = _flash.System.Pure[component].Dome;
        bool boils = _line.IsIsobar
            ? pure.TryAtPressure(_line.Value, out SaturationPoint s)
            : pure.TryAtTemperature(_line.Value, out s);
        if (!boils || s.VaporMolarVolume < (1 + 1e-4) * s.LiquidMolarVolume)
        {
            return null;
        }

        BoundaryPhase Phase(double volume) => new([0, 0], [1 - component, component], 1 / volume, 0);

        return new(s.Temperature, s.Pressure, [Phase(s.LiquidMolarVolume), Phase(s.VaporMolarVolume)]);
    }

    private void GrowFromPure(int component)
    {
        if (_reached[component] || _pure[component] is not { } pure)
        {
            return;
        }

        // Henry's law gives the other component's K.
        StableCurve curve = NewCurve();
        PhaseEquations equations = curve.Equations;
        int scarce = 1 - component;
        double[] variables = equations.Pack(pure);
        double logK = LogCoefficient(pure, 0, scarce) - LogCoefficient(pure, 1, scarce);
        variables[scarce] = logK;

        // Less has to do where the pure fluid is nearly critical, or where a second liquid forms at once.
        foreach (double trace in Region.Spaced(Dilute, 1e-14, 6))
        {
            double logit = Math.Log(trace) - Math.Max(0, logK);
            variables[equations.Share] = scarce == 0 ? logit : -logit;
            if (
                curve.Tracer.Begin(variables, equations.Share) is { } start
                && Math.Abs((start[equations.Contrast] / variables[equations.Contrast]) - 1) < 0.1
                && start[0] < start[1] == variables[0] < variables[1]
                && curve.State(start).IsStable(_flash)
            )
            {
                _reached[component] = true;
                Add([pure], Follow(curve, scarce == 0 ? start : start.Reversed()), curve);
                return;
            }
        }
    }

    /// <summary>ln φ at infinite dilution, less what both phases share.</summary>
    private double LogCoefficient(BoundaryState pure, int phase, int component)
    {
        double[] potentials = new double[2];
        MixtureIsotherm isotherm = _flash.Feed.Isotherm;
        isotherm.Temperature = pure.Temperature;
        isotherm.Select(pure.Phases[phase].X);
        _ = isotherm.Potentials(pure.Phases[phase].Density, potentials);
        return potentials[component] + Math.Log(pure.Phases[phase].Density);
    }

    private bool TryGrow(BoundaryState split)
    {
        if (IsKnown(split))
        {
            return true;
        }

        StableCurve forward = NewCurve(),
            backward = NewCurve();
        PathNode? start = forward.Tracer.Begin(forward.Equations.Pack(split), forward.Equations.Across(_line));
        if (start is null || forward.State(start).Separation < 0.3 * split.Separation)
        {
            return false;
        }

        // A flash that is limited to two phases may give a pair that is not the stable one.
        if (forward.State(start).IsStable(_flash))
        {
            Add(Follow(backward, start.Reversed()).Skip(1).Reverse(), Follow(forward, start), backward, forward);
            LeaveJunctions();
        }

        return true;
    }

    private void LeaveJunctions()
    {
        for (; _junctionsLeft < _junctions.Count; _junctionsLeft++)
        {
            BoundaryState junction = _junctions[_junctionsLeft];
            foreach (BoundaryPhase dropped in junction.Phases)
            {
                BoundaryState pair = junction with { Phases = [.. junction.Phases.Where(phase => phase != dropped)] };
                if (!_ends.Exists(pair.IsLike))
                {
                    StableCurve curve = NewCurve();
                    Add([], Follow(curve, curve.Leaving(pair, dropped)), curve);
                }
            }
        }
    }

    private StableCurve NewCurve() => new(PhaseEquations.OfBinary(_flash), _line, _region);

    private List<BoundaryState> Follow(StableCurve curve, PathNode? start)
    {
        _curves.Add(curve.Trace(start, hasArrived: traced => PureAhead(traced) is not null));
        if (_curves.Count > MostCurves)
        {
            throw new ConvergenceException($"The diagram of {_flash.System} at {_line} has too many curves to be listed.");
        }

        List<BoundaryState> states = curve.Nodes.ConvertAll(curve.State);
        _ends.AddRange(states.Take(1).Concat(states.TakeLast(1)));
        if (curve.Junction is { } junction && !_junctions.Exists(junction.IsLike))
        {
            _junctions.Add(junction.On(_line));
        }

        if (curve.End == CurveEnd.Arrival && PureAhead(curve) is int component)
        {
            BoundaryState pure = _pure[component]!;
            bool liquidFirst = curve.Nodes[^1][curve.Equations.Contrast] < 0;
            states.Add(liquidFirst ? pure : pure with { Phases = [pure.Phases[1], pure.Phases[0]] });
            _reached[component] = true;
        }

        return states;
    }

    /// <summary>The boiling component that a curve has all but reached, if any.</summary>
    private int? PureAhead(StableCurve curve)
    {
        PathNode node = curve.Nodes[^1];
        int share = curve.Equations.Share,
            component = node[share] > 0 ? 0 : 1;
        bool arrives =
            curve.Nodes.Count >= FewestNodes
            && node[share] * node.Tangent[share] > 0
            && _pure[component] is not null
            && curve.State(node).Phases.All(phase => phase.X[1 - component] < Dilute);
        return arrives ? component : null;
    }

    private void Add(IEnumerable<BoundaryState> before, List<BoundaryState> after, params StableCurve[] curves)
    {
        BoundaryState[] states = [.. before, .. after];
        if (states.Length > 1)
        {
            _regions.Add((states, [.. curves.SelectMany(curve => curve.Azeotropes.Select(curve.State))]));
        }
    }

    private BinaryDiagram Diagram()
    {
        List<IReadOnlyList<BinaryPoint>> curves = [];
        List<IReadOnlyList<LiquidLiquidPoint>> liquids = [];
        List<BinaryPoint> azeotropes = [];
        foreach ((BoundaryState[] states, BoundaryState[] turns) in _regions)
        {
            if (VaporOf(states) is var vapor and >= 0)
            {
                BinaryPoint Point(BoundaryState s) =>
                    new(s.Temperature, s.Pressure, s.Phases[1 - vapor].X[0], s.Phases[vapor].X[0]);

                curves.Add([.. states.Select(Point)]);
                azeotropes.AddRange(turns.Select(Point));
            }
            else
            {
                liquids.Add([.. states.Select(LiquidPoint)]);
            }
        }

        List<ThreePhaseLine> lines = _junctions.ConvertAll(state => new ThreePhaseLine(state, state.VaporIndex(_flash)));
        return new(curves, azeotropes, liquids, lines);
    }

    private static LiquidLiquidPoint LiquidPoint(BoundaryState state) =>
        new(state.Temperature, state.Pressure, state.Phases.Min(phase => phase.X[0]), state.Phases.Max(phase => phase.X[0]));

    /// <summary>
    /// The place of a region's vapour, judged where it is most unlike the liquid, or −1 if it has none anywhere.
    /// </summary>
    private int VaporOf(BoundaryState[] states)
    {
        if (states.FirstOrDefault(state => _pure.Any(pure => pure?.Phases.Contains(state.Phases[0]) == true)) is { } end)
        {
            return end.Phases[0].Density < end.Phases[1].Density ? 0 : 1;
        }

        MixtureModel model = _flash.Feed.Model;
        return states
            .OrderByDescending(state => Math.Abs(state.Phases[0].Packing(model) - state.Phases[1].Packing(model)))
            .Select(state => state.VaporIndex(_flash))
            .FirstOrDefault(vapor => vapor >= 0, -1);
    }
}
