namespace EquationsOfState;

/// <summary>
/// Finds all of a feed's stable boundaries, with the flash as the judge. It flashes along isobars and isotherms, and wherever the
/// phases change with no known branch to explain it, it starts one.
/// </summary>
internal sealed class BoundarySearch(FlashSolver flash, double lowestPressure, int mostPhases)
{
    private const int SamplesPerLine = 16,
        Isotherms = 8,
        MostFlashesPerLine = 3000,
        MostLooseEnds = 40;

    // Islands of three phases lie along vapour-pressure curves, so the isobars are closest between these pressures.
    private const double Moderate = 1e5,
        High = 2e7,
        CloseSpacing = 0.3,
        WideSpacing = 1;

    // Neighbouring flashes whose phases differ by more than this may have a thin region between them.
    private const double Jump = 0.15;

    // In ln T, and ten times as much in ln p: how near to a known boundary the flashes go, and how far round a loose end.
    private const double Margin = 1e-4,
        Surrounding = 2e-3;
    private const double Resolution = 1e-10;

    private readonly Feed _feed = flash.Feed;
    private readonly double _coldest = Region.ColdestSearched(flash.Feed),
        _hottest = Region.HottestSearched(flash.Feed);
    private readonly BoundaryNetwork _network = new(
        flash,
        Region.Above(flash.Feed, Region.ColdestSearched(flash.Feed), lowestPressure),
        mostPhases
    );
    private readonly List<(FlashLine Line, BoundaryState State)> _unexplained = [];
    private List<double> _known = [];
    private FlashLine _line;
    private int _flashes;

    /// <summary>The first branch is the one that is first met on cooling at the lowest pressure.</summary>
    public List<TracedBranch> Run()
    {
        if (lowestPressure >= PathTracer.HighestPressure)
        {
            return [];
        }

        foreach (double pressure in Isobars())
        {
            Scan(FlashLine.Isobar(pressure), _hottest, _coldest, SamplesPerLine);
        }

        foreach (double temperature in Region.Spaced(_coldest, _hottest, Isotherms))
        {
            Scan(FlashLine.Isotherm(temperature), lowestPressure, PathTracer.HighestPressure, SamplesPerLine);
        }

        for (int count = 0; count < MostLooseEnds && _network.LooseEnds.TryDequeue(out BoundaryState? end); count++)
        {
            // A fitted equation's own limit has nothing beyond it.
            if (!Region.IsBeyondFit(_feed, end.Temperature, end.Pressure))
            {
                Surround(end);
            }
        }

        foreach ((FlashLine line, BoundaryState state) in _unexplained.Where(entry => !entry.State.IsDoubtful(_feed)))
        {
            double position = Position(line, state);
            if (!_network.On(line).Exists(known => Math.Abs(Position(line, known) - position) < 10 * Scaled(line, Margin)))
            {
                throw new ConvergenceException($"The envelope of {flash.System} could not be traced through {state}.");
            }
        }

        return _network.Branches;
    }

    /// <summary>A short search: where a line crosses the branches that can be reached from the lowest pressure.</summary>
    public List<BoundaryState> Crossings(FlashLine line)
    {
        Scan(FlashLine.Isobar(lowestPressure), _hottest, _coldest, SamplesPerLine);
        return _network.On(line).ConvertAll(state => state.On(line));
    }

    private static double Position(FlashLine line, BoundaryState state) => Math.Log(state.Position(line));

    private static double Scaled(FlashLine line, double width) => line.IsIsobar ? width : 10 * width;

    private IEnumerable<double> Isobars()
    {
        double pressure = lowestPressure;
        while (pressure < PathTracer.HighestPressure)
        {
            yield return pressure;

            // A fitted equation's flashes cost a hundred times a cubic's.
            double spacing = pressure < High && !_feed.Model.HasFalseBranches ? CloseSpacing : WideSpacing;
            pressure *= Math.Exp(Math.Max(spacing, 0.4 * Math.Log(Moderate / pressure)));
        }

        yield return PathTracer.HighestPressure;
    }

    /// <summary>Whatever goes on from a loose end has to leave a small box round it.</summary>
    private void Surround(BoundaryState end)
    {
        double cold = Math.Max(_coldest, end.Temperature * Math.Exp(-Surrounding)),
            hot = end.Temperature * Math.Exp(Surrounding),
            low = Math.Max(lowestPressure, end.Pressure * Math.Exp(-10 * Surrounding)),
            high = Math.Min(PathTracer.HighestPressure, end.Pressure * Math.Exp(10 * Surrounding));
        Scan(FlashLine.Isobar(low), hot, cold, 4);
        Scan(FlashLine.Isobar(high), hot, cold, 4);
        Scan(FlashLine.Isotherm(cold), low, high, 4);
        Scan(FlashLine.Isotherm(hot), low, high, 4);
    }

    private void Scan(FlashLine line, double first, double last, int count)
    {
        _line = line;
        _flashes = 0;
        ListKnown();
        Sample? previous = null;
        foreach (double position in Region.Spaced(first, last, count))
        {
            Sample next = Flash(Math.Log(position));
            if (previous is not null)
            {
                Compare(previous, next);
            }

            previous = next;
        }
    }

    private void ListKnown() => _known = _network.On(_line).ConvertAll(state => Position(_line, state));

    private void Compare(Sample a, Sample b)
    {
        if (Math.Min(a.Count, b.Count) >= mostPhases)
        {
            return;
        }

        double width = Math.Abs(b.Position - a.Position),
            middle = 0.5 * (a.Position + b.Position),
            margin = Scaled(_line, Margin);
        if (_known.FindIndex(known => Math.Abs(known - middle) < 0.5 * (width + margin)) is var index and >= 0)
        {
            CompareAround(a, b, _known[index], Math.CopySign(margin, b.Position - a.Position));
        }
        else if (IsContinuous(a, b) || IsAtLimit(a, b, width / margin))
        {
            return;
        }
        else if (width < Resolution || (width < 10 * margin && (IsBeyondFit(a) || Disagree(a, b))))
        {
            Explain(a, b);
        }
        else if (_flashes < MostFlashesPerLine)
        {
            Halve(a, Flash(middle), b);
        }
        else
        {
            _unexplained.Add((_line, a.State ?? b.State!));
        }
    }

    private void Halve(Sample a, Sample between, Sample b)
    {
        // The flash can fail on a boundary itself.
        bool isNarrow = Math.Abs(b.Position - a.Position) < 10 * Margin;
        if (isNarrow && between.State is null && a.State is not null && b.State is not null)
        {
            Explain(a, b);
            return;
        }

        Compare(a, between);
        Compare(between, b);
    }

    /// <summary>Compares what is left of an interval on each side of a known boundary.</summary>
    private void CompareAround(Sample a, Sample b, double boundary, double margin)
    {
        if ((boundary - margin - a.Position) * margin > 0)
        {
            Compare(a, Flash(boundary - margin));
        }

        if ((b.Position - boundary - margin) * margin > 0)
        {
            Compare(Flash(boundary + margin), b);
        }
    }

    /// <summary>Whether one flash lacks a phase that it should have, as where a fitted equation loses its liquid.</summary>
    private bool Disagree(Sample a, Sample b) =>
        a.State is { } first && b.State is { } second && (first.IsUndercutBy(_feed, second) || second.IsUndercutBy(_feed, first));

    /// <summary>
    /// Whether the flash ceases to have a solution here. Where a fitted equation gives out, a rough place will do.
    /// </summary>
    private bool IsAtLimit(Sample a, Sample b, double margins) =>
        (a.State is null || b.State is null) && margins < (IsBeyondFit(a) ? 100 : 1);

    private bool IsBeyondFit(Sample sample) =>
        _line.At(Math.Exp(sample.Position)) is var (temperature, pressure) && Region.IsBeyondFit(_feed, temperature, pressure);

    private bool IsContinuous(Sample a, Sample b) =>
        a.Count == b.Count && Strangeness(a.State!, b.State!) < Jump && Strangeness(b.State!, a.State!) < Jump;

    private double Strangeness(BoundaryState state, BoundaryState other) => state.Phases.Max(phase => Strangeness(phase, other));

    /// <summary>
    /// The distance to the nearest phase of a state. It uses the packing, so that a thin gas is the same at any pressure.
    /// </summary>
    private double Strangeness(BoundaryPhase phase, BoundaryState state) =>
        state.Phases.Min(other =>
            (0.5 * phase.CompositionDistance(other)) + Math.Abs(phase.Packing(_feed.Model) - other.Packing(_feed.Model))
        );

    /// <summary>Starts a branch between two flashes that are close together.</summary>
    private void Explain(Sample a, Sample b)
    {
        if (BoundaryState.Between(flash, a.State!, b.State!).Any(estimate => _network.TryGrow(estimate, _line)))
        {
            ListKnown();
        }
        else if (a.Count != b.Count && !Disagree(a, b))
        {
            // A branch may not start at its critical point, but be traced there from a line close by.
            BoundaryState richer = a.Count > b.Count ? a.State! : b.State!;
            _unexplained.Add((_line, richer));
            _network.LooseEnds.Enqueue(richer);
        }
    }

    private Sample Flash(double position)
    {
        _flashes++;
        (double temperature, double pressure) = _line.At(Math.Exp(position));
        return new(position, BoundaryState.TryFlash(flash, temperature, pressure));
    }

    /// <summary>A flash at ln T or ln p, with no state if it has no solution.</summary>
    private sealed record Sample(double Position, BoundaryState? State)
    {
        public int Count => State?.Phases.Length ?? int.MaxValue;
    }
}
