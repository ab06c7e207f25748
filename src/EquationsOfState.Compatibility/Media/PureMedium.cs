namespace EquationsOfState.Compatibility;

internal class PureMedium(Fluid fluid, Shift shift) : EquationMedium(shift)
{
    // CoolProp answers above an equation's highest temperature, and its searches go as far as this multiple of it.
    private const double Reach = 1.5;

    public Fluid Fluid { get; } = fluid;

    public override double TypicalTemperature => Fluid.CriticalPoint.Temperature;

    private PureMedium Unbounded => field ??= new(Fluid.WithExtrapolation(), Shift);

    public override double Constant(Key key)
    {
        var equation = Fluid.EquationOfState as HelmholtzEquation;
        ValidRange? range = Fluid.EquationOfState.Range;
        double? lowest = range?.MinimumTemperature ?? Fluid.Substance?.MinimumTemperature;
        double? molar = key.Molar() switch
        {
            Key.molar_mass => Fluid.MolarMass,
            Key.gas_constant => Fluid.EquationOfState.GasConstant,
            Key.acentric => Fluid.Substance?.AcentricFactor,
            Key.T_critical => Fluid.CriticalPoint.Temperature,
            Key.p_critical => Fluid.CriticalPoint.Pressure,
            Key.rhomolar_critical => 1 / Fluid.CriticalPoint.MolarVolume,
            Key.T_reducing => equation?.ReducingTemperature,
            Key.rhomolar_reducing => equation?.ReducingMolarDensity,
            Key.p_reducing when equation is not null => Homogeneous(
                equation.ReducingTemperature,
                equation.ReducingMolarDensity
            ).Pressure,
            Key.T_triple or Key.T_min => lowest,
            Key.p_triple or Key.P_min when lowest is double t => Solve(new(Key.T, t, Key.Q, 0)).Pressure,
            Key.T_max => range?.MaximumTemperature,
            Key.P_max => range?.MaximumPressure,
            _ => null,
        };
        return (molar ?? throw Lacks(key)) * key.Scale(this);
    }

    public override Point Solve(Inputs inputs)
    {
        try
        {
            return base.Solve(inputs);
        }
        catch (NoSolutionException) when (Fluid.Range is not null)
        {
            if (Hotter(inputs, Fluid.Range) is { } point)
            {
                return point;
            }

            throw;
        }
    }

    public override Point Beside(in Point point, double temperatureStep, double densityStep) =>
        Homogeneous(point.Temperature + temperatureStep, point.OnePhase.MolarDensity + densityStep);

    public override PhaseIndex PhaseOf(in Point point)
    {
        const double Rounding = 1e-10;
        double temperature = Constant(Key.T_critical),
            pressure = Constant(Key.p_critical),
            distance = Math.Abs((point.Temperature / temperature) - 1) + Math.Abs((point.Pressure / pressure) - 1);
        if (distance < Rounding)
        {
            return PhaseIndex.CriticalPoint;
        }

        return point.IsSaturated ? PhaseIndex.TwoPhase : Region(point, temperature, pressure);
    }

    public override double SurfaceTension(in Point point) => Fluid.SurfaceTension(point.Temperature);

    public override Fluid AsFluid() => Unbounded.Fluid;

    public override string ToString() => Fluid.ToString();

    protected override Point? Direct(Inputs inputs)
    {
        (double a, double b) = (inputs.FirstValue, inputs.SecondValue);
        FluidState? state = inputs.Pair switch
        {
            (Key.T, Key.P) => Fluid.AtTemperaturePressure(a, b),
            (Key.T, Key.Dmolar) => Fluid.AtTemperatureVolume(a, 1 / b),
            (Key.T, Key.Smolar) => Fluid.AtTemperatureEntropy(a, b - Shift.Entropy),
            (Key.T, Key.Q or Key.Qmass) => Fluid.AtTemperatureQuality(a, b),
            (Key.P, Key.Dmolar) => Fluid.AtPressureVolume(a, 1 / b),
            (Key.P, Key.Hmolar) => Fluid.AtPressureEnthalpy(a, b - Shift.Enthalpy),
            (Key.P, Key.Smolar) => Fluid.AtPressureEntropy(a, b - Shift.Entropy),
            (Key.P, Key.Q or Key.Qmass) => Fluid.AtPressureQuality(a, b),
            (Key.Dmolar, Key.Umolar) => Fluid.AtInternalEnergyVolume(b - Shift.Enthalpy, 1 / a),
            (Key.Hmolar, Key.Smolar) => Fluid.AtEnthalpyEntropy(a - Shift.Enthalpy, b - Shift.Entropy),
            _ => null,
        };
        return state is { } found ? new Point(found, Shift) : PureSearches.Solve(this, inputs);
    }

    protected override Point? Imposing(Inputs inputs, PhaseIndex phase)
    {
        (double a, double b) = (inputs.FirstValue, inputs.SecondValue);
        if (inputs.Pair == (Key.T, Key.Dmolar))
        {
            return new(Fluid.SinglePhaseAtTemperatureVolume(a, 1 / b), Shift);
        }

        bool hasChoice = inputs.Pair == (Key.T, Key.P) && a < Fluid.CriticalPoint.Temperature;
        return hasChoice && phase is PhaseIndex.Liquid or PhaseIndex.Gas
            ? new(Fluid.MetastableAtTemperaturePressure(a, b, phase == PhaseIndex.Gas ? Phase.Vapor : Phase.Liquid), Shift)
            : null;
    }

    private Point Homogeneous(double temperature, double density) =>
        new(Unbounded.Fluid.SinglePhaseAtTemperatureVolume(temperature, 1 / density), Shift);

    /// <summary>The state, if its only fault is to be somewhat hotter than the equation's range.</summary>
    private Point? Hotter(Inputs inputs, ValidRange range)
    {
        try
        {
            Point point = Unbounded.Solve(inputs);
            double ratio = point.Temperature / range.MaximumTemperature;
            return ratio is > 1 and <= Reach && point.Pressure <= range.MaximumPressure ? point : null;
        }
        catch (NoSolutionException)
        {
            return null;
        }
    }
}
