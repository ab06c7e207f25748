using System.Runtime.CompilerServices;

namespace EquationsOfState;

public readonly partial struct FluidState
{
    /// <summary>
    /// Any first partial derivative, in SI units: (∂h/∂T)ₚ is of the enthalpy, by the temperature, at the pressure.
    /// </summary>
    /// <remarks>
    /// Inside a pure fluid's dome it is that of phases which stay in equilibrium. On the dome's edge it is one phase's.
    /// </remarks>
    /// <param name="of">The quantity that is differentiated.</param>
    /// <param name="by">The quantity that varies.</param>
    /// <param name="atConstant">The quantity that is held.</param>
    /// <exception cref="NoSolutionException">Holding the third holds the second too, as with T and p inside the dome.</exception>
    public double PartialDerivative(StateVariable of, StateVariable by, StateVariable atConstant)
    {
        (double ByT, double ByDensity) f = Slopes(of),
            x = Slopes(by),
            held = Slopes(atConstant);
        if (Kind(by) == Kind(atConstant))
        {
            throw new ArgumentException($"{by} cannot vary at constant {atConstant}.", nameof(atConstant));
        }

        double change = (f.ByT * held.ByDensity) - (f.ByDensity * held.ByT),
            step = (x.ByT * held.ByDensity) - (x.ByDensity * held.ByT),
            value = change / step;
        return double.IsFinite(value)
            ? value
            : throw new NoSolutionException($"At {this}, {by} cannot vary at constant {atConstant}.");
    }

    /// <summary>The molar variable that a variable is a function of.</summary>
    private static StateVariable Kind(StateVariable variable) =>
        variable switch
        {
            StateVariable.MolarDensity or StateVariable.SpecificVolume or StateVariable.MassDensity => StateVariable.MolarVolume,
            StateVariable.SpecificInternalEnergy => StateVariable.MolarInternalEnergy,
            StateVariable.SpecificEnthalpy => StateVariable.MolarEnthalpy,
            StateVariable.SpecificEntropy => StateVariable.MolarEntropy,
            _ => variable,
        };

    /// <summary>A variable's derivatives in ln T and in ln ρ.</summary>
    private (double ByT, double ByDensity) Slopes(
        StateVariable variable,
        [CallerArgumentExpression(nameof(variable))] string name = ""
    )
    {
        // Only these need the ideal gas, which a substance may lack.
        static double Warming(in FluidState state) => state.Temperature * state.MolarIsochoricHeatCapacity;

        double thermal = Residuals.ThermalPressure,
            stiffness = Residuals.Stiffness;
        (double byT, double byDensity) = Kind(variable) switch
        {
            StateVariable.Temperature => (Temperature, 0),
            StateVariable.Pressure => (RT * thermal / MolarVolume, RT * stiffness / MolarVolume),
            StateVariable.MolarVolume => (0, -MolarVolume),
            StateVariable.MolarInternalEnergy => (Warming(this), RT * (CompressibilityFactor - thermal)),
            StateVariable.MolarEnthalpy => (Warming(this) + (RT * thermal), RT * (stiffness - thermal)),
            StateVariable.MolarEntropy => (MolarIsochoricHeatCapacity, -R * thermal),
            _ => throw new ArgumentException($"{name} is {variable}; it must be a named StateVariable.", name),
        };
        return variable switch
        {
            StateVariable.MolarDensity => (0, MolarDensity),
            StateVariable.MassDensity => (0, MassDensity),
            _ when variable != Kind(variable) => (byT / MolarMass, byDensity / MolarMass),
            _ => (byT, byDensity),
        };
    }
}
