namespace EquationsOfState.Compatibility;

internal sealed class BlendMedium(Blend blend, Shift shift) : EquationMedium(shift)
{
    private readonly Lazy<MixtureCriticalPoint> _critical = new(blend.CriticalPoint);

    public Blend Blend { get; } = blend;

    /// <summary>
    /// Whether it stands for what CoolProp treats as one fluid. Then Q is by mass, and it has supercritical phases.
    /// </summary>
    public bool IsPseudoPure { get; init; }

    public override double TypicalTemperature => Mean(Key.T_critical);

    public override double Constant(Key key) =>
        key.Molar() switch
        {
            Key.molar_mass => Blend.MolarMass,
            Key.gas_constant => Blend.Mixture.EquationOfState.GasConstant,
            Key.T_critical => _critical.Value.Temperature,
            Key.p_critical => _critical.Value.Pressure,
            Key.rhomolar_critical => key.Scale(this) / _critical.Value.MolarVolume,
            Key.acentric or Key.T_triple or Key.p_triple or Key.T_min or Key.P_min or Key.T_max or Key.P_max => Mean(key),
            _ => throw Lacks(key),
        };

    public override double Evaluate(Output output, Inputs inputs) =>
        base.Evaluate(IsPseudoPure && output is Output.Property { Key: Key.Q } ? new Output.Property(Key.Qmass) : output, inputs);

    public override Point Beside(in Point point, double temperatureStep, double densityStep)
    {
        // The density misses its step by a second-order amount, which is the same on both sides and drops out of a difference.
        FluidState state = point.OnePhase;
        double pressureStep =
            ((state.IsobaricExpansivity * temperatureStep) + (densityStep * state.MolarVolume)) / state.IsothermalCompressibility;
        return new(
            Blend.SinglePhaseAtTemperaturePressure(
                state.Temperature + temperatureStep,
                state.Pressure + pressureStep,
                state.Phase
            ),
            Shift
        );
    }

    public override PhaseIndex PhaseOf(in Point point)
    {
        if (point.IsSaturated)
        {
            return PhaseIndex.TwoPhase;
        }

        return IsPseudoPure
            ? Region(point, _critical.Value.Temperature, _critical.Value.Pressure)
            : Region(point, double.PositiveInfinity, double.PositiveInfinity);
    }

    public override double SurfaceTension(in Point point) => point.Mixture!.SurfaceTension;

    public override Fluid AsFluid() => new(Blend.Mixture.EquationOfStateAt(Blend.Composition));

    public override string ToString() => Blend.ToString();

    protected override Point? Direct(Inputs inputs)
    {
        (double a, double b) = (inputs.FirstValue, inputs.SecondValue);
        MixtureState? state = (inputs.First, IsPseudoPure && inputs.HasQuality ? Key.Qmass : inputs.Second) switch
        {
            (Key.T, Key.P) => Blend.AtTemperaturePressure(a, b),
            (Key.T, Key.Dmolar) => Blend.AtTemperatureVolume(a, 1 / b),
            (Key.T, Key.Smolar) => Blend.AtTemperatureEntropy(a, b - Shift.Entropy),
            (Key.T, Key.Q) => Blend.AtTemperatureVaporFraction(a, b),
            (Key.T, Key.Qmass) => Blend.AtTemperatureVaporMassFraction(a, b),
            (Key.P, Key.Dmolar) => Blend.AtPressureVolume(a, 1 / b),
            (Key.P, Key.Hmolar) => Blend.AtPressureEnthalpy(a, b - Shift.Enthalpy),
            (Key.P, Key.Smolar) => Blend.AtPressureEntropy(a, b - Shift.Entropy),
            (Key.P, Key.Q) => Blend.AtPressureVaporFraction(a, b),
            (Key.P, Key.Qmass) => Blend.AtPressureVaporMassFraction(a, b),
            (Key.Dmolar, Key.Umolar) => Blend.AtInternalEnergyVolume(b - Shift.Enthalpy, 1 / a),
            (Key.Hmolar, Key.Smolar) => Blend.AtEnthalpyEntropy(a - Shift.Enthalpy, b - Shift.Entropy),
            _ => null,
        };
        return state is null ? null : new Point(state, Shift);
    }

    protected override Point? Imposing(Inputs inputs, PhaseIndex phase)
    {
        Phase branch = phase == PhaseIndex.Liquid ? Phase.Liquid : Phase.Vapor;
        return inputs.Pair == (Key.T, Key.P)
            ? new(Blend.SinglePhaseAtTemperaturePressure(inputs.FirstValue, inputs.SecondValue, branch), Shift)
            : null;
    }

    /// <summary>
    /// The components' constants weighted by their mole fractions, which is how CoolProp gives a mixture's limits.
    /// </summary>
    private double Mean(Key key) =>
        Blend.Mixture.Components.Select((fluid, i) => Blend.Composition[i] * new PureMedium(fluid, default).Constant(key)).Sum();
}
