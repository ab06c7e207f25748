using System.Runtime.CompilerServices;

namespace EquationsOfState;

public sealed partial class Fluid
{
    /// <summary>Like <see cref="AtPressureEnthalpy"/>, per mass.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="specificEnthalpy">In J/kg.</param>
    public FluidState AtPressureSpecificEnthalpy(double pressure, double specificEnthalpy) =>
        AtPressureEnthalpy(pressure, PerMole(specificEnthalpy, "J/kg"));

    /// <summary>Like <see cref="AtPressureEntropy"/>, per mass.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="specificEntropy">In J/(kg K).</param>
    public FluidState AtPressureSpecificEntropy(double pressure, double specificEntropy) =>
        AtPressureEntropy(pressure, PerMole(specificEntropy, "J/(kg K)"));

    /// <summary>Like <see cref="AtEnthalpyEntropy"/>, per mass.</summary>
    /// <param name="specificEnthalpy">In J/kg.</param>
    /// <param name="specificEntropy">In J/(kg K).</param>
    public FluidState AtSpecificEnthalpyEntropy(double specificEnthalpy, double specificEntropy) =>
        AtEnthalpyEntropy(PerMole(specificEnthalpy, "J/kg"), PerMole(specificEntropy, "J/(kg K)"));

    /// <summary>Like <see cref="AtTemperatureEntropy"/>, per mass.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="specificEntropy">In J/(kg K).</param>
    public FluidState AtTemperatureSpecificEntropy(double temperature, double specificEntropy) =>
        AtTemperatureEntropy(temperature, PerMole(specificEntropy, "J/(kg K)"));

    /// <summary>Like <see cref="AtTemperatureVolume"/>, per mass.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="massDensity">In kg/m³.</param>
    public FluidState AtTemperatureMassDensity(double temperature, double massDensity) =>
        AtTemperatureVolume(temperature, VolumeAt(massDensity));

    /// <summary>Like <see cref="AtPressureVolume"/>, per mass.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="massDensity">In kg/m³.</param>
    public FluidState AtPressureMassDensity(double pressure, double massDensity) =>
        AtPressureVolume(pressure, VolumeAt(massDensity));

    /// <summary>Like <see cref="AtInternalEnergyVolume"/>, per mass.</summary>
    /// <param name="specificInternalEnergy">In J/kg.</param>
    /// <param name="massDensity">In kg/m³.</param>
    public FluidState AtSpecificInternalEnergyMassDensity(double specificInternalEnergy, double massDensity) =>
        AtInternalEnergyVolume(PerMole(specificInternalEnergy, "J/kg"), VolumeAt(massDensity));

    private double PerMole(double value, string unit, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Check.Finite(value, unit, name) * MolarMass;

    private double VolumeAt(double massDensity)
    {
        double volume = MolarMass / Check.Positive(massDensity, "kg/m³"),
            greatest = MolarMass / EquationOfState.MinimumVolume;
        return volume > EquationOfState.MinimumVolume
            ? volume
            : throw Check.Invalid(massDensity, "kg/m³", Invariant($"below {greatest} kg/m³"), nameof(massDensity));
    }
}
