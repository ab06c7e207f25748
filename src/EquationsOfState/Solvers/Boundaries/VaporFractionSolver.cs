namespace EquationsOfState;

/// <summary>Finds the stable states on a line that have a given vapour fraction: bubble points for 0, dew points for 1.</summary>
/// <remarks>
/// A cold start settles the ordinary case. Otherwise three searches cover each other's blind spots: the classic curve finds
/// solutions near critical and turning points, a scan of flashes finds those with three phases or off that curve, and the stable
/// boundary finds a region that is both off the curve and too narrow for the scan.
/// </remarks>
internal sealed class VaporFractionSolver(FlashSolver flash, FlashLine line, double fraction)
{
    // Solutions this close, relative to their T or p, are one.
    private const double Same = 3e-7;

    // A critical point is placed on its curve only to about 1e-7, so with less contrast than this either phase may be the vapour.
    private const double Indistinct = 5e-6;

    private const int FlashesBetween = 9;

    private readonly Feed _feed = flash.Feed;
    private readonly List<(MixtureState State, bool IsOrdinary)> _found = [];

    private double LowestPressure =>
        Math.Min(QualityLine.SafePressure(_feed), line.IsIsobar ? 0.5 * line.Value : double.MaxValue);

    /// <summary>The solution at which the vapour grows on heating or on expansion, or failing that any other.</summary>
    public MixtureState? FindOrdinary()
    {
        if (!TryColdStart())
        {
            Search();
        }

        if (!_found.Exists(found => found.IsOrdinary))
        {
            SearchFromBoundary();
        }

        // Of several, a dew point is the one first met from the vapour's side, and a bubble point from the liquid's.
        double side = fraction >= 0.5 == line.IsIsobar ? -1 : 1;
        return _found.OrderBy(found => !found.IsOrdinary).ThenBy(found => side * Position(found.State)).FirstOrDefault().State;
    }

    /// <summary>Every solution, by rising temperature or pressure.</summary>
    public IReadOnlyList<MixtureState> FindAll()
    {
        _ = TryColdStart();
        Search();
        SearchFromBoundary();
        return [.. _found.Select(found => found.State).OrderBy(Position)];
    }

    /// <summary>The variables on the other side of a critical point.</summary>
    private static double[] Mirrored(PhaseEquations equations, double[] variables) =>
        [.. variables.Select((value, k) => k <= equations.Contrast ? -value : value)];

    private double Position(MixtureState state) => line.Position(state.Temperature, state.Pressure);

    private bool TryColdStart()
    {
        var equations = new PhaseEquations(flash, fraction);
        if (ColdStart.Solve(_feed, equations, line, yIsVapor: true) is { } solution)
        {
            Consider(equations.Unpack(solution).On(line));
        }

        return _found is [(_, true)];
    }

    private void Search()
    {
        // Past the critical point the curve of a fraction goes on as that of its complement, so either end may lead to it.
        foreach (bool yIsVapor in (bool[])[fraction >= 0.5, fraction < 0.5])
        {
            var curve = new QualityLine(flash, fraction, yIsVapor, LowestPressure);
            foreach (PathNode crossing in curve.Crossings(line))
            {
                // At a turning point the line only touches the curve, and Newton's method may leave for another solution.
                double[]? sharp = curve.Equations.SolveOn(line, crossing.Variables);
                bool stayed = sharp is not null && curve.Tracer.Distance(crossing with { Variables = sharp }, crossing) < 1e-4;
                Consider(curve.Equations.Unpack(stayed ? sharp : crossing.Variables).On(line));
                if (Math.Abs(crossing[curve.Equations.WidestContrast(crossing.Variables)]) < Indistinct)
                {
                    Consider(curve.Equations.Unpack(Mirrored(curve.Equations, crossing.Variables)).On(line));
                }
            }

            if (curve.IsClosed)
            {
                break;
            }
        }

        new LineScan(flash, line).Visit(fraction, Record);
    }

    private void SearchFromBoundary()
    {
        List<BoundaryState> crossings = new BoundarySearch(flash, LowestPressure, mostPhases: 2).Crossings(line);
        if (fraction is > 0 and < 1)
        {
            double[] ends = [.. crossings.Select(state => state.Position(line)).Order()];
            IEnumerable<double> between = ends.Skip(1).SelectMany((end, i) => Region.Spaced(ends[i], end, FlashesBetween));
            new LineScan(flash, line).Visit(fraction, Record, between);
            return;
        }

        foreach (BoundaryState state in crossings)
        {
            Consider(state);
        }
    }

    private void Consider(BoundaryState state)
    {
        if (state.IsStable(flash))
        {
            Record();
        }
    }

    /// <summary>Keeps the solver's phases, which are stable, if they are a new solution.</summary>
    private void Record()
    {
        PhaseSet phases = flash.Phases;
        int vapor = PhaseLabels.VaporIndex(_feed, phases);
        double position = line.Position(phases.Temperature, phases.Pressure);
        if (
            phases.Count is 2 or 3
            && vapor >= 0
            && Math.Abs(phases[vapor].Amount - fraction) < 1e-9
            && !_found.Exists(found => Math.Abs((Position(found.State) / position) - 1) < Same)
        )
        {
            _found.Add((new(flash, phases), phases.Count > 2 || Volatility(phases[vapor], phases[1 - vapor]) > 0));
        }
    }

    /// <summary>How the K-values, weighted as they drive the vapour fraction, rise with heating or expansion.</summary>
    private double Volatility(WorkPhase vapor, WorkPhase liquid)
    {
        int n = _feed.Count;
        double[] hessian = new double[n * n],
            slopes = new double[n],
            thermal = new double[n];
        double sum = 0;
        foreach ((WorkPhase phase, int sign) in new[] { (liquid, 1), (vapor, -1) })
        {
            double stiffness = _feed.PressureSlopes(phase.X, phase.Density, hessian, slopes),
                z = _feed.Pressure / (phase.Density * _feed.R * _feed.Temperature);
            double thermalPressure =
                z - _feed.Isotherm.TemperatureSlopes(phase.Density, thermal) + DenseSolver.Dot(phase.X, thermal);
            for (int i = 0; i < n; i++)
            {
                double slope = line.IsIsobar
                    ? thermal[i] - (slopes[i] * thermalPressure / stiffness)
                    : -z * slopes[i] / stiffness;
                sum += sign * slope * Math.Exp(_feed.LogZ[i] + vapor.LogRatio[i] + liquid.LogRatio[i]);
            }
        }

        return sum;
    }
}
