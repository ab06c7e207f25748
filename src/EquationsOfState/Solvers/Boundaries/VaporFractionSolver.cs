namespace EquationsOfState;

/// <summary>Finds the stable states on a line that have a given vapour fraction: bubble points for 0, dew points for 1.</summary>
/// <remarks>
/// A cold start settles the ordinary case. Otherwise two searches cover each other's blind spots: the traced curve finds
/// solutions near critical and turning points, and a scan of flashes finds those with three phases or off that curve.
/// </remarks>
internal sealed class VaporFractionSolver(FlashSolver flash, FlashLine line, double fraction)
{
    // Solutions this close, relative to their T or p, are one.
    private const double Same = 3e-7;

    private readonly Feed _feed = flash.Feed;
    private readonly List<(MixtureState State, bool IsOrdinary)> _found = [];

    /// <summary>The solution at which the vapour grows on heating or on expansion, or failing that any other.</summary>
    public MixtureState? FindOrdinary()
    {
        if (!TryColdStart())
        {
            Search();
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
        return [.. _found.Select(found => found.State).OrderBy(Position)];
    }

    private double Position(MixtureState state) => line.Position(state.Temperature, state.Pressure);

    private bool TryColdStart()
    {
        var equations = new PhaseEquations(flash, fraction);
        if (ColdStart.Solve(_feed, equations, line, yIsVapor: true) is { } solution)
        {
            Consider(equations, solution);
        }

        return _found is [(_, true)];
    }

    private void Search()
    {
        // Past the critical point the curve of a fraction goes on as that of its complement, so either end may lead to it.
        double lowest = Math.Min(QualityLine.SafePressure(_feed), line.IsIsobar ? 0.5 * line.Value : double.MaxValue);
        foreach (bool yIsVapor in (bool[])[fraction >= 0.5, fraction < 0.5])
        {
            var curve = new QualityLine(flash, fraction, yIsVapor, lowest);
            foreach (PathNode crossing in curve.Crossings(line))
            {
                // At a turning point the line only touches the curve, and Newton's method along it may leave for another solution.
                double[]? sharp = Sharpen(curve.Equations, crossing.Variables);
                bool stayed = sharp is not null && curve.Tracer.Distance(crossing with { Variables = sharp }, crossing) < 1e-4;
                Consider(curve.Equations, stayed ? sharp! : crossing.Variables);
            }

            if (curve.IsClosed)
            {
                break;
            }
        }

        new LineScan(flash, line).Visit(fraction, Record);
    }

    /// <summary>Newton's method on the line itself.</summary>
    private double[]? Sharpen(PhaseEquations equations, double[] estimate)
    {
        double[] variables = [.. estimate];
        variables[equations.Along(line)] = Math.Log(line.Value);
        return equations.TrySolve(variables, equations.Share, equations.Along(line), new double[equations.Size]) ? variables : null;
    }

    private void Consider(PhaseEquations equations, double[] variables)
    {
        if (equations.Unpack(variables, line).IsStable(flash))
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
