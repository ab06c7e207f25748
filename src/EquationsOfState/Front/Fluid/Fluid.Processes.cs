namespace EquationsOfState;

// Steady-flow steps. Each takes a state of this fluid, on any reference state, and gives the outlet on this fluid's.
public sealed partial class Fluid
{
    /// <summary>The state after a throttle, which keeps the enthalpy.</summary>
    /// <param name="inlet">A state of this fluid.</param>
    /// <param name="outletPressure">In Pa, no higher than the inlet's.</param>
    public FluidState Throttle(in FluidState inlet, double outletPressure) =>
        AtPressureEnthalpy(ProcessSteps.Lower(outletPressure, inlet.Pressure), Own(inlet).MolarEnthalpy);

    /// <summary>The state after an adiabatic compressor or pump.</summary>
    /// <param name="inlet">A state of this fluid.</param>
    /// <param name="outletPressure">In Pa, no lower than the inlet's.</param>
    /// <param name="isentropicEfficiency">The ideal work over the real work: above 0, and at most 1.</param>
    public FluidState Compress(in FluidState inlet, double outletPressure, double isentropicEfficiency = 1) =>
        Work(Own(inlet), ProcessSteps.Higher(outletPressure, inlet.Pressure), 1 / ProcessSteps.Efficiency(isentropicEfficiency));

    /// <summary>The state after an adiabatic turbine or expander.</summary>
    /// <param name="inlet">A state of this fluid.</param>
    /// <param name="outletPressure">In Pa, no higher than the inlet's.</param>
    /// <param name="isentropicEfficiency">The real work over the ideal work: above 0, and at most 1.</param>
    public FluidState Expand(in FluidState inlet, double outletPressure, double isentropicEfficiency = 1) =>
        Work(Own(inlet), ProcessSteps.Lower(outletPressure, inlet.Pressure), ProcessSteps.Efficiency(isentropicEfficiency));

    /// <summary>The state after a heater or cooler of a given duty.</summary>
    /// <param name="inlet">A state of this fluid.</param>
    /// <param name="molarHeat">In J/mol. Negative to cool.</param>
    /// <param name="pressureDrop">In Pa.</param>
    public FluidState Heat(in FluidState inlet, double molarHeat, double pressureDrop = 0)
    {
        double enthalpy = Own(inlet).MolarEnthalpy + Check.Finite(molarHeat, "J/mol");
        return AtPressureEnthalpy(ProcessSteps.AfterDrop(inlet.Pressure, pressureDrop), enthalpy);
    }

    /// <summary>Like <see cref="Heat"/>, per mass.</summary>
    /// <param name="inlet">A state of this fluid.</param>
    /// <param name="heatPerMass">In J/kg. Negative to cool.</param>
    /// <param name="pressureDrop">In Pa.</param>
    public FluidState HeatPerMass(in FluidState inlet, double heatPerMass, double pressureDrop = 0) =>
        Heat(inlet, PerMole(heatPerMass, "J/kg"), pressureDrop);

    /// <summary>The state after a heater or cooler that reaches a given temperature.</summary>
    /// <param name="inlet">A state of this fluid.</param>
    /// <param name="outletTemperature">In K.</param>
    /// <param name="pressureDrop">In Pa.</param>
    public FluidState HeatToTemperature(in FluidState inlet, double outletTemperature, double pressureDrop = 0) =>
        AtTemperaturePressure(Check.Positive(outletTemperature, "K"), ProcessSteps.AfterDrop(inlet.Pressure, pressureDrop));

    /// <summary>The state after two streams have mixed with no loss of heat, at the lower of their pressures.</summary>
    /// <param name="first">A state of this fluid.</param>
    /// <param name="firstFlow">In mol/s, kg/s or any multiple.</param>
    /// <param name="second">A state of this fluid.</param>
    /// <param name="secondFlow">In the same unit.</param>
    public FluidState Mix(in FluidState first, double firstFlow, in FluidState second, double secondFlow)
    {
        double share = ProcessSteps.Share(firstFlow, secondFlow),
            enthalpy = double.Lerp(Own(first).MolarEnthalpy, Own(second).MolarEnthalpy, share);
        return AtPressureEnthalpy(Math.Min(first.Pressure, second.Pressure), enthalpy);
    }

    private FluidState Work(in FluidState inlet, double outletPressure, double overIdealWork)
    {
        FluidState ideal = AtPressureEntropy(outletPressure, inlet.MolarEntropy);
        return overIdealWork == 1
            ? ideal
            : AtPressureEnthalpy(outletPressure, double.Lerp(inlet.MolarEnthalpy, ideal.MolarEnthalpy, overIdealWork));
    }

    /// <summary>A state on this fluid's reference state.</summary>
    private FluidState Own(in FluidState state)
    {
        double temperature = Check.Positive(state.Temperature, "K", "inlet");
        return state with { Ideal = _states.IdealGas?.At(temperature) ?? IdealGasState.Unknown };
    }
}
