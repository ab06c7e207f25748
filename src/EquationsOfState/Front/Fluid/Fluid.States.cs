namespace EquationsOfState;

public sealed partial class Fluid
{
    private readonly StateSolver _states;

    /// <summary>The stable state at a temperature and pressure. On the saturation curve it is one of the two phases.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    public FluidState AtTemperaturePressure(double temperature, double pressure) =>
        _states.AtPressure(Check.Positive(temperature, "K"), Check.Positive(pressure, "Pa"));

    /// <summary>The stable state at a temperature and volume. Inside the dome it has two phases.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="molarVolume">In m³/mol, above the model's least volume.</param>
    public FluidState AtTemperatureVolume(double temperature, double molarVolume) =>
        _states.AtVolume(Check.Positive(temperature, "K"), Volume(molarVolume));

    /// <summary>The stable state at a pressure and enthalpy.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="molarEnthalpy">In J/mol.</param>
    /// <exception cref="NoSolutionException">No temperature gives that enthalpy.</exception>
    public FluidState AtPressureEnthalpy(double pressure, double molarEnthalpy) =>
        OnIsobar(pressure, StateVariable.MolarEnthalpy, Check.Finite(molarEnthalpy, "J/mol"));

    /// <summary>The stable state at a pressure and entropy.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="molarEntropy">In J/(mol K).</param>
    /// <exception cref="NoSolutionException">No temperature gives that entropy.</exception>
    public FluidState AtPressureEntropy(double pressure, double molarEntropy) =>
        OnIsobar(pressure, StateVariable.MolarEntropy, Check.Finite(molarEntropy, "J/(mol K)"));

    /// <summary>
    /// The stable state at a pressure and volume. Of several, it prefers one that heating expands: either side of water's density
    /// maximum, the warmer.
    /// </summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="molarVolume">In m³/mol, above the model's least volume.</param>
    /// <exception cref="NoSolutionException">No temperature gives that volume.</exception>
    public FluidState AtPressureVolume(double pressure, double molarVolume) =>
        OnIsobar(pressure, StateVariable.MolarVolume, Volume(molarVolume));

    /// <summary>The stable state at an enthalpy and entropy, as on Mollier's chart.</summary>
    /// <param name="molarEnthalpy">In J/mol.</param>
    /// <param name="molarEntropy">In J/(mol K).</param>
    /// <exception cref="NoSolutionException">No state has both.</exception>
    public FluidState AtEnthalpyEntropy(double molarEnthalpy, double molarEntropy) =>
        IsentropeSolver.Solve(_states, Check.Finite(molarEnthalpy, "J/mol"), Check.Finite(molarEntropy, "J/(mol K)"));

    /// <summary>
    /// The stable state at a temperature and entropy. Of several, as in water below 4 °C, it is the one of the largest volume.
    /// </summary>
    /// <param name="temperature">In K.</param>
    /// <param name="molarEntropy">In J/(mol K).</param>
    /// <exception cref="NoSolutionException">No volume gives that entropy.</exception>
    public FluidState AtTemperatureEntropy(double temperature, double molarEntropy) =>
        IsothermSolver.Solve(_states, Check.Positive(temperature, "K"), Check.Finite(molarEntropy, "J/(mol K)"));

    /// <summary>The stable state at an internal energy and volume, as a flow solver has them.</summary>
    /// <param name="molarInternalEnergy">In J/mol.</param>
    /// <param name="molarVolume">In m³/mol, above the model's least volume.</param>
    /// <exception cref="NoSolutionException">No temperature gives that energy.</exception>
    public FluidState AtInternalEnergyVolume(double molarInternalEnergy, double molarVolume) =>
        IsochoreSolver.Solve(_states, Check.Finite(molarInternalEnergy, "J/mol"), Volume(molarVolume));

    /// <summary>The saturated state at a temperature.</summary>
    /// <param name="temperature">In K, up to Tc.</param>
    /// <param name="quality">The vapour's share, from 0 to 1.</param>
    /// <exception cref="NoSolutionException">There is no saturation at that temperature.</exception>
    public FluidState AtTemperatureQuality(double temperature, double quality) =>
        _states.Saturated(quality: Check.Between(quality, 0, 1, ""), s: SaturationAtTemperature(temperature));

    /// <summary>The saturated state at a pressure.</summary>
    /// <param name="pressure">In Pa, up to pc.</param>
    /// <param name="quality">The vapour's share, from 0 to 1.</param>
    /// <exception cref="NoSolutionException">There is no saturation at that pressure.</exception>
    public FluidState AtPressureQuality(double pressure, double quality) =>
        _states.Saturated(quality: Check.Between(quality, 0, 1, ""), s: SaturationAtPressure(pressure));

    /// <summary>
    /// One phase at a temperature and volume, even where it would split: a point of the model's own looped isotherm.
    /// <see cref="FluidState.Stability"/> says whether it is stable, metastable or unstable.
    /// </summary>
    /// <param name="temperature">In K.</param>
    /// <param name="molarVolume">In m³/mol, above the model's least volume.</param>
    public FluidState SinglePhaseAtTemperatureVolume(double temperature, double molarVolume)
    {
        FluidState state = _states.HomogeneousAtVolume(Check.Positive(temperature, "K"), Volume(molarVolume));

        // Inside the dome a fitted equation's pressure means nothing, so it is not held to the limit.
        bool isInsideDome = TrySaturationAtTemperature(temperature, out SaturationPoint s) && molarVolume > s.LiquidMolarVolume;
        double pressure = isInsideDome ? 0 : state.Pressure;
        return _states.Limits?.MetastableRefusal(temperature, pressure, state.Phase) is { } refusal ? throw refusal : state;
    }

    /// <summary>The liquid or the vapour at a temperature and pressure, even where it is only metastable.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa. A liquid's may be negative.</param>
    /// <param name="phase"><see cref="Phase.Liquid"/> or <see cref="Phase.Vapor"/>.</param>
    /// <exception cref="NoSolutionException">
    /// The pressure is beyond that phase's spinodal, or there is no liquid so hot.
    /// </exception>
    public FluidState MetastableAtTemperaturePressure(double temperature, double pressure, Phase phase)
    {
        if (TryMetastableAtTemperaturePressure(temperature, pressure, phase, out FluidState state))
        {
            return state;
        }

        string where = Invariant($"{temperature} K and {pressure} Pa");
        throw _states.Limits?.MetastableRefusal(temperature, pressure, phase)
            ?? new($"The phase {phase} does not exist at {where}, even as a metastable state.");
    }

    /// <summary>Like <see cref="MetastableAtTemperaturePressure"/>, but returns false where the phase does not exist.</summary>
    public bool TryMetastableAtTemperaturePressure(double temperature, double pressure, Phase phase, out FluidState state)
    {
        if (phase is not (Phase.Liquid or Phase.Vapor))
        {
            throw new ArgumentException($"phase is {phase}; it must be Liquid or Vapor.", nameof(phase));
        }

        return _states.TryOnBranch(Check.Positive(temperature, "K"), Check.Finite(pressure, "Pa"), phase, out state)
            && _states.Limits?.MetastableRefusal(temperature, pressure, phase) is null;
    }

    private FluidState OnIsobar(double pressure, StateVariable variable, double value) =>
        IsobarSolver.Solve(_states, Check.Positive(pressure, "Pa"), new(variable, value));

    private double Volume(double molarVolume) => Check.Above(molarVolume, EquationOfState.MinimumVolume, "m³/mol");
}
