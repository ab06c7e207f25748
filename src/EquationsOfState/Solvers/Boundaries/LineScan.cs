namespace EquationsOfState;

/// <summary>Flashes along a whole isobar or isotherm, and narrows down each place where the phases change.</summary>
internal sealed class LineScan(FlashSolver flash, FlashLine line)
{
    private const int GridPoints = 48,
        MostFlashes = 3000;

    // A change is narrowed down to the first of these. The second will do, if the flash fails on the boundary itself.
    private const double Resolution = 1e-14,
        Narrow = 1e-4;

    private readonly double _freezing = Region.Freezing * flash.Feed.PresentCriticalPoints.Max(c => c.Temperature);
    private readonly List<Sample> _samples = [];

    /// <summary>Calls back with the solver's phases set to each state that may have the vapour fraction.</summary>
    /// <param name="fraction">The vapour fraction.</param>
    /// <param name="candidate">The callback.</param>
    /// <param name="positions">Where to flash first, in rising order. The default is a grid over the whole line.</param>
    public void Visit(double fraction, Action candidate, IEnumerable<double>? positions = null)
    {
        foreach (double position in positions ?? Grid())
        {
            Sample next = Flash(position);
            Refine(_samples.Count > 0 ? _samples[^1] : next, next);
        }

        if (fraction is > 0 and < 1)
        {
            SampleTurningPoints(fraction);
        }

        foreach (
            (Sample a, Sample b) in _samples.Zip(_samples.Skip(1)).Where(pair => pair.First.Phases < 4 && pair.Second.Phases < 4)
        )
        {
            bool found = fraction is 0 or 1
                ? !a.IsLike(b) && TryIncipient(a, b, fraction)
                : (a.Vapor < fraction != b.Vapor < fraction || Math.Abs(a.Vapor - fraction) < 1e-12)
                    && flash.Search.TrySolveBetween(line, FlashTarget.VaporFraction, fraction, a.Position, b.Position);
            if (found)
            {
                candidate();
            }
        }
    }

    /// <summary>
    /// The vapour fraction may cross the target and return between two samples, so each nearest approach is searched.
    /// </summary>
    private void SampleTurningPoints(double fraction)
    {
        for (int i = _samples.Count - 2; i > 0; i--)
        {
            (Sample low, Sample best, Sample high) = (_samples[i - 1], _samples[i], _samples[i + 1]);
            double side = Math.Sign(best.Vapor - fraction);
            if (best.Phases < 4 && side * (low.Vapor - best.Vapor) > 0 && side * (high.Vapor - best.Vapor) > 0)
            {
                for (int step = 0; step < 40 && side * (best.Vapor - fraction) > 0; step++)
                {
                    bool above = high.Position - best.Position > best.Position - low.Position;
                    Sample probe = Flash(double.Lerp(best.Position, (above ? high : low).Position, 0.382));
                    (low, best, high) =
                        probe.Phases < 4 && side * (probe.Vapor - best.Vapor) < 0
                            ? (above ? best : low, probe, above ? high : best)
                            : (above ? low : probe, best, above ? probe : high);
                }

                _samples.Add(best);
            }
        }

        _samples.Sort((a, b) => a.Position.CompareTo(b.Position));
    }

    /// <summary>
    /// The flashes find a boundary only to the stability test's threshold, so it is solved for with the phases of one side and a
    /// newcomer from the other.
    /// </summary>
    private bool TryIncipient(Sample a, Sample b, double fraction)
    {
        // Two liquids have a bubble point only if they boil in the ordinary way, on heating or on expansion.
        bool vaporOnTheFarSide = a.Phases == b.Phases ? b.Vapor > a.Vapor : b.Phases > a.Phases;
        BoundaryState first = BoundaryState.From(Solve(a.Position)),
            second = BoundaryState.From(Solve(b.Position));
        foreach (BoundaryState estimate in BoundaryState.Between(flash, first, second))
        {
            var equations = PhaseEquations.OfBoundary(flash, estimate.Phases.Length);
            if (
                (equations.Count == 2 || (equations.Count == 3 && vaporOnTheFarSide == line.IsIsobar))
                && equations.SolveOn(line, equations.Pack(estimate)) is { } variables
                && equations.Unpack(variables).On(line) is var state
                && state.Phases.All(phase => phase.Amount >= 0)
                && state.VaporIndex(flash) is var vapor and >= 0
                && state.Phases[vapor].Amount == fraction
                && state.IsStable(flash)
            )
            {
                return true;
            }
        }

        return false;
    }

    private IEnumerable<double> Grid()
    {
        Feed feed = flash.Feed;
        if (line.IsIsobar)
        {
            return Region.Spaced(Region.ColdestSearched(feed), Region.HottestSearched(feed), GridPoints);
        }

        // Wilson's vapour pressures are too high in the cold, so the scan starts at twice their depth.
        const double Moderate = 1e4;
        double lowest = Math.Exp(Math.Clamp((2 * feed.Present.Min(i => feed.LogVolatility(i, line.Value, 1))) - 20, -450, 0));
        return Region
            .Spaced(lowest, Moderate, GridPoints / 2)
            .Concat(Region.Spaced(Moderate, PathTracer.HighestPressure, GridPoints).Skip(1));
    }

    /// <summary>Appends the samples after a, up to and including b.</summary>
    private void Refine(Sample a, Sample b)
    {
        if (a.IsLike(b) || b.Position - a.Position <= Resolution * b.Position)
        {
            _samples.Add(b);
            return;
        }

        if (_samples.Count > MostFlashes)
        {
            throw new ConvergenceException($"The phases change too often along {line} to be listed.");
        }

        Sample middle;
        try
        {
            middle = Flash(Math.Sqrt(a.Position) * Math.Sqrt(b.Position));
        }
        catch (ConvergenceException) when (b.Position - a.Position < Narrow * b.Position)
        {
            _samples.Add(b);
            return;
        }

        Refine(a, middle);
        Refine(middle, b);
    }

    private bool IsDoubtful(double temperature, double pressure) =>
        (line.IsIsobar && temperature < _freezing) || Region.IsBeyondFit(flash.Feed, temperature, pressure);

    private PhaseSet Solve(double position) => flash.Solve(line.At(position).Temperature, line.At(position).Pressure);

    private Sample Flash(double position)
    {
        try
        {
            PhaseSet phases = Solve(position);
            return phases.Count < 4
                ? new(position, phases.Count, PhaseLabels.VaporFraction(flash.Feed, phases))
                : new(position, 4, 0);
        }
        catch (NoSolutionException)
        {
            // Too many phases, or out of a double's range: no solution can lie here.
            return new(position, 4, 0);
        }
        catch (ConvergenceException) when (IsDoubtful(line.At(position).Temperature, line.At(position).Pressure))
        {
            // The model may mean nothing here, which must not cost the solutions elsewhere.
            return new(position, 4, 0);
        }
    }

    private readonly record struct Sample(double Position, int Phases, double Vapor)
    {
        public bool IsLike(Sample other) => Phases == other.Phases && Vapor > 0 == other.Vapor > 0;
    }
}
