namespace EquationsOfState;

/// <summary>Finds where the Joule–Thomson coefficient changes sign, for any model.</summary>
internal sealed class InversionSolver
{
    private const double Stride = 1.05;

    // Relative to Tc: the curve is followed up to Hottest, and one with no end is listed up to OpenEnd.
    private const double Coldest = 0.05,
        Hottest = 1000,
        OpenEnd = 30;

    private readonly StateSolver _states;
    private readonly IEquationOfState _model;
    private readonly double _tc,
        _start;
    private readonly InversionPoint? _end;

    /// <summary>Finds the curve's two ends and its peak.</summary>
    public InversionSolver(StateSolver states)
    {
        _states = states;
        _model = states.Dome.Model;
        _tc = states.Dome.CriticalPoint.Temperature;
        InversionPoint highest = At(_tc)
            ?? throw new NoSolutionException("The model has no inversion curve above its critical point.");
        double t = _tc;
        for (; t < Hottest * _tc && At(t * Stride) is { } next; t *= Stride)
        {
            highest = next.Pressure > highest.Pressure ? next : highest;
        }

        _end = t < Hottest * _tc ? FindEnd(t) : null;
        double low = highest.Temperature / Stride,
            high = Math.Min(highest.Temperature * Stride, (1 - 1e-9) * (_end?.Temperature ?? t));
        Peak = Slope(low) > 0 && Slope(high) < 0 ? At(Roots.Solve(Slope, high, low)) : null;

        for (t = _tc; t > Coldest * _tc && AboveSaturation(t / Stride) > 0;)
        {
            t /= Stride;
        }

        _start = AboveSaturation(t / Stride) < 0 ? Roots.Solve(AboveSaturation, t / Stride, t) : t;
    }

    public InversionPoint? Peak { get; }

    /// <summary>The densest inversion point at a temperature.</summary>
    public static InversionPoint? At(Dome dome, double temperature)
    {
        var cooling = new Cooling(new Isotherm(dome.Model, temperature));
        if (dome.Model.HasFalseBranches)
        {
            return OnTrueBranches(dome, cooling);
        }

        ReadOnlySpan<double> fractions = DensityGrid.Fractions;
        double top = cooling.Isotherm.FiniteDensity(),
            heating = double.NaN;
        for (int i = fractions.Length - 1; i >= -1; i--)
        {
            // The root nears zero density at the curve's hot end, so one more point lies far below the grid.
            double density = top * (i < 0 ? 1e-13 : fractions[i]),
                value = cooling.At(density).Value;
            if (value > 0 && heating > 0)
            {
                return Between(cooling, heating, density);
            }

            heating = value < 0 ? density : heating;
        }

        return null;
    }

    public InversionCurve Curve(int count)
    {
        double end = _end?.Temperature ?? (OpenEnd * _tc);
        double? exit = Exit(end);
        InversionPoint? last = exit is null ? _end : null;
        end = exit ?? end;
        var points = new InversionPoint[count];
        for (int i = 0; i < count; i++)
        {
            double t = _start * Math.Pow(end / _start, (double)i / (count - 1));
            points[i] = (i == count - 1 ? last : null)
                ?? At(t)
                ?? throw new ConvergenceException(Invariant($"The inversion curve has a gap at {t} K."));
        }

        return new(points, Peak?.Temperature > exit ? null : Peak, last?.Temperature, exit is not null);
    }

    /// <summary>The temperatures at which cooling starts and stops along an isobar.</summary>
    public (double Lower, double Upper)? Temperatures(double pressure)
    {
        double Excess(double t) => At(t) is { } point ? point.Pressure - pressure : double.NaN;

        // The upper one is sought on the isobar itself, because it can lie on a second, lighter branch of the curve.
        double Sign(double t) =>
            _states.TryAtPressure(t, pressure, null, out FluidState state)
                ? new Cooling(new Isotherm(_model, t)).At(state.MolarDensity).Value
                : double.NaN;

        double inside = Peak?.Temperature ?? _tc;
        while (Peak is null && inside < Hottest * _tc && Excess(inside) < 0)
        {
            inside *= Stride;
        }

        return
            Excess(inside) >= 0 && Fall(Excess, inside, 1 / Stride) is double lower && Fall(Sign, inside, Stride) is double upper
            ? (lower, upper)
            : null;
    }

    /// <summary>
    /// The sign change nearest to the saturated liquid, or above Tc to the dilute gas. Any further one is an artefact of the fit.
    /// </summary>
    private static InversionPoint? OnTrueBranches(Dome dome, Cooling cooling)
    {
        const double DiluteStride = 2,
            DenseStride = 1.04;
        Branches branches = dome.BranchesAt(cooling.Isotherm.Temperature);
        int last = branches.Count - 1;
        bool isLiquid = dome.TryAtTemperature(cooling.Isotherm.Temperature, out SaturationPoint s) && last > 0;
        double top = branches.End(last),
            bottom = isLiquid ? branches.Start(last) : 1e-13 * top,
            density = isLiquid ? 1 / s.LiquidMolarVolume : bottom;
        bool cools = cooling.At(density).Value > 0;
        while (density != (cools ? top : bottom))
        {
            double stride = density < 0.01 * top ? DiluteStride : DenseStride,
                next = Math.Clamp(cools ? density * stride : density / stride, bottom, top);
            if (cooling.At(next).Value > 0 != cools)
            {
                return cools ? Between(cooling, next, density) : Between(cooling, density, next);
            }

            density = next;
        }

        return null;
    }

    private static InversionPoint Between(Cooling cooling, double heatingDensity, double coolingDensity)
    {
        double root = Roots.Solve(ref cooling, heatingDensity, coolingDensity);
        return new(cooling.Isotherm.Temperature, cooling.Isotherm.RT * cooling.Isotherm.At(root).Pressure, 1 / root);
    }

    private InversionPoint? At(double temperature) => At(_states.Dome, temperature);

    /// <summary>The temperature at which the curve leaves the model's range, or null if it stays inside up to its end.</summary>
    private double? Exit(double end)
    {
        if (_states.Limits is not { } limits)
        {
            return null;
        }

        double Excess(double t) => (At(t)?.Pressure ?? 0) - limits.HighestPressure;

        double last = Math.Min(end, _states.Range!.MaximumTemperature),
            highest = Math.Min(last, Peak?.Temperature ?? last);
        if (Excess(highest) > 0)
        {
            return (1 - 1e-9) * Roots.Solve(Excess, _start, highest);
        }

        return last < end ? last : null;
    }

    /// <summary>Where a function that is not negative at a temperature first turns negative, going one way.</summary>
    private double? Fall(Func<double, double> function, double t, double stride)
    {
        for (; t > Coldest * _tc && t < CriticalPointSolver.Hottest; t *= stride)
        {
            if (function(t * stride) < 0)
            {
                // A jump across a change of phase is no root.
                double root = Roots.Solve(function, t * stride, t);
                return Math.Abs(function(root)) < 1e-8 * (Math.Abs(function(t)) - function(t * stride)) ? root : null;
            }
        }

        return null;
    }

    private InversionPoint FindEnd(double last)
    {
        // Usually the curve ends at zero density, where T dB/dT = B. Otherwise it turns back at a finite pressure.
        if (
            Virial.FirstRise(_model, last / Stride, static (b, slope) => b - slope) is double t
            && t <= last * Stride
            && At(t * (1 + 1e-6)) is null
        )
        {
            return new(t, 0, double.PositiveInfinity);
        }

        return At((1 - 1e-14) * Roots.Solve(x => At(x) is null ? 1 : -1, last, last * Stride))
            ?? At(last)!.Value;
    }

    private double AboveSaturation(double t) =>
        At(t) is { } point && _states.Dome.TryAtTemperature(t, out SaturationPoint s)
            ? point.Pressure - s.Pressure
            : double.NaN;

    /// <summary>(dp/dT)/(ρR) along the curve.</summary>
    private double Slope(double t)
    {
        if (At(t) is not { } point)
        {
            return double.NaN;
        }

        // The outer dual scales T or ρ, and with it the inner seed, so it differentiates the scaled derivatives.
        double density = 1 / point.MolarVolume;
        Jet temperatureJet = new(t, t, 0, 0, 0, 0),
            densityJet = new(density, 0, density, 0, 0, 0);
        Dual<Jet> byT = _model.ResidualHelmholtz(new Dual<Jet>(temperatureJet, temperatureJet), new Dual<Jet>(densityJet, 0));
        Dual<Jet> byDensity = _model.ResidualHelmholtz(new Dual<Jet>(temperatureJet, 0), new Dual<Jet>(densityJet, densityJet));
        var r = Residuals.From(byT.Level);
        return r.ThermalPressure - (r.Stiffness * Cooling.Of(byT.Slope) / Cooling.Of(byDensity.Slope));
    }

    /// <summary>
    /// (T ∂p/∂T − ρ ∂p/∂ρ)/(ρRT), which has the sign of the coefficient. The ideal gas's parts are cancelled by hand.
    /// </summary>
    private readonly record struct Cooling(Isotherm Isotherm) : IRootFunction
    {
        public static double Of(in Jet a) => a.XY - a.Y - a.YY;

        public (double Value, double Slope) At(double x) => (Of(Isotherm.Derivatives(x)), double.NaN);
    }
}
