using System.Runtime.CompilerServices;

namespace EquationsOfState;

// Steady-flow steps. Each takes a state of this blend, on any reference state, and gives the outlet on this blend's.
public sealed partial class Blend
{
    /// <summary>The state after a throttle, which keeps the enthalpy.</summary>
    /// <param name="inlet">A state of this blend.</param>
    /// <param name="outletPressure">In Pa, no higher than the inlet's.</param>
    public MixtureState Throttle(MixtureState inlet, double outletPressure) =>
        AtPressureEnthalpy(ProcessSteps.Lower(outletPressure, Own(inlet).Pressure), Enthalpy(inlet));

    /// <summary>The state after an adiabatic compressor or pump.</summary>
    /// <param name="inlet">A state of this blend.</param>
    /// <param name="outletPressure">In Pa, no lower than the inlet's.</param>
    /// <param name="isentropicEfficiency">The ideal work over the real work: above 0, and at most 1.</param>
    public MixtureState Compress(MixtureState inlet, double outletPressure, double isentropicEfficiency = 1) =>
        Work(inlet, ProcessSteps.Higher(outletPressure, Own(inlet).Pressure), 1 / ProcessSteps.Efficiency(isentropicEfficiency));

    /// <summary>The state after an adiabatic turbine or expander.</summary>
    /// <param name="inlet">A state of this blend.</param>
    /// <param name="outletPressure">In Pa, no higher than the inlet's.</param>
    /// <param name="isentropicEfficiency">The real work over the ideal work: above 0, and at most 1.</param>
    public MixtureState Expand(MixtureState inlet, double outletPressure, double isentropicEfficiency = 1) =>
        Work(inlet, ProcessSteps.Lower(outletPressure, Own(inlet).Pressure), ProcessSteps.Efficiency(isentropicEfficiency));

    /// <summary>The state after a heater or cooler of a given duty.</summary>
    /// <param name="inlet">A state of this blend.</param>
    /// <param name="molarHeat">In J/mol. Negative to cool.</param>
    /// <param name="pressureDrop">In Pa.</param>
    public MixtureState Heat(MixtureState inlet, double molarHeat, double pressureDrop = 0)
    {
        double enthalpy = Enthalpy(Own(inlet)) + Check.Finite(molarHeat, "J/mol");
        return AtPressureEnthalpy(ProcessSteps.AfterDrop(Own(inlet).Pressure, pressureDrop), enthalpy);
    }

    /// <summary>Like <see cref="Heat"/>, per mass.</summary>
    /// <param name="inlet">A state of this blend.</param>
    /// <param name="heatPerMass">In J/kg. Negative to cool.</param>
    /// <param name="pressureDrop">In Pa.</param>
    public MixtureState HeatPerMass(MixtureState inlet, double heatPerMass, double pressureDrop = 0) =>
        Heat(inlet, PerMole(heatPerMass, "J/kg"), pressureDrop);

    /// <summary>The state after a heater or cooler that reaches a given temperature.</summary>
    /// <param name="inlet">A state of this blend.</param>
    /// <param name="outletTemperature">In K.</param>
    /// <param name="pressureDrop">In Pa.</param>
    public MixtureState HeatToTemperature(MixtureState inlet, double outletTemperature, double pressureDrop = 0) =>
        AtTemperaturePressure(Check.Positive(outletTemperature, "K"), ProcessSteps.AfterDrop(Own(inlet).Pressure, pressureDrop));

    /// <summary>The state after two streams have mixed with no loss of heat, at the lower of their pressures.</summary>
    /// <param name="first">A state of this blend.</param>
    /// <param name="firstFlow">In mol/s, kg/s or any multiple.</param>
    /// <param name="second">A state of this blend.</param>
    /// <param name="secondFlow">In the same unit.</param>
    public MixtureState Mix(MixtureState first, double firstFlow, MixtureState second, double secondFlow)
    {
        double share = ProcessSteps.Share(firstFlow, secondFlow),
            enthalpy = double.Lerp(Enthalpy(Own(first)), Enthalpy(Own(second)), share);
        return AtPressureEnthalpy(Math.Min(first.Pressure, second.Pressure), enthalpy);
    }

    private MixtureState Work(MixtureState inlet, double outletPressure, double overIdealWork)
    {
        MixtureState ideal = AtPressureEntropy(outletPressure, inlet.MolarEntropy + Offset(inlet).Entropy);
        return overIdealWork == 1
            ? ideal
            : AtPressureEnthalpy(outletPressure, double.Lerp(Enthalpy(inlet), ideal.MolarEnthalpy, overIdealWork));
    }

    private double Enthalpy(MixtureState state) => state.MolarEnthalpy + Offset(state).Enthalpy;

    /// <summary>What puts a state on this blend's reference state.</summary>
    private (double Enthalpy, double Entropy) Offset(MixtureState state)
    {
        if (state.System == Mixture.System)
        {
            return (0, 0);
        }

        IdealGasState ours = Mixture.System.Ideal.Gas(state.Temperature, Composition),
            theirs = state.System.Ideal.Gas(state.Temperature, Composition);
        return (ours.Enthalpy - theirs.Enthalpy, ours.Entropy - theirs.Entropy);
    }

    /// <summary>Checks that a state has this blend's components and composition.</summary>
    private MixtureState Own(MixtureState state, [CallerArgumentExpression(nameof(state))] string name = "")
    {
        const double SameFraction = 1e-9;
        ArgumentNullException.ThrowIfNull(state, name);
        bool isOwn = state.Composition.Count == Composition.Count;
        for (int i = 0; isOwn && i < Composition.Count; i++)
        {
            isOwn = Math.Abs(state.Composition[i] - Composition[i]) < SameFraction
                && state.System.NameOf(i) == Mixture.System.NameOf(i);
        }

        return isOwn
            ? state
            : throw new ArgumentException($"{name} is {state.System} at {state.Composition}; it must be {this}.", name);
    }
}
