using System.Runtime.CompilerServices;

namespace EquationsOfState;

public sealed partial class Blend
{
    /// <summary>Like <see cref="AtPressureEnthalpy"/>, per mass.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="specificEnthalpy">In J/kg.</param>
    public MixtureState AtPressureSpecificEnthalpy(double pressure, double specificEnthalpy) =>
        AtPressureEnthalpy(pressure, PerMole(specificEnthalpy, "J/kg"));

    /// <summary>Like <see cref="AtPressureEntropy"/>, per mass.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="specificEntropy">In J/(kg K).</param>
    public MixtureState AtPressureSpecificEntropy(double pressure, double specificEntropy) =>
        AtPressureEntropy(pressure, PerMole(specificEntropy, "J/(kg K)"));

    /// <summary>Like <see cref="AtEnthalpyEntropy"/>, per mass.</summary>
    /// <param name="specificEnthalpy">In J/kg.</param>
    /// <param name="specificEntropy">In J/(kg K).</param>
    public MixtureState AtSpecificEnthalpyEntropy(double specificEnthalpy, double specificEntropy) =>
        AtEnthalpyEntropy(PerMole(specificEnthalpy, "J/kg"), PerMole(specificEntropy, "J/(kg K)"));

    /// <summary>Like <see cref="AtTemperatureEntropy"/>, per mass.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="specificEntropy">In J/(kg K).</param>
    public MixtureState AtTemperatureSpecificEntropy(double temperature, double specificEntropy) =>
        AtTemperatureEntropy(temperature, PerMole(specificEntropy, "J/(kg K)"));

    /// <summary>Like <see cref="AtTemperatureVolume"/>, per mass.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="massDensity">In kg/m³.</param>
    public MixtureState AtTemperatureMassDensity(double temperature, double massDensity) =>
        AtTemperatureVolume(temperature, Mixture.VolumeAt(massDensity, Composition));

    /// <summary>Like <see cref="AtPressureVolume"/>, per mass.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="massDensity">In kg/m³.</param>
    public MixtureState AtPressureMassDensity(double pressure, double massDensity) =>
        AtPressureVolume(pressure, Mixture.VolumeAt(massDensity, Composition));

    /// <summary>Like <see cref="AtInternalEnergyVolume"/>, per mass.</summary>
    /// <param name="specificInternalEnergy">In J/kg.</param>
    /// <param name="massDensity">In kg/m³.</param>
    public MixtureState AtSpecificInternalEnergyMassDensity(double specificInternalEnergy, double massDensity) =>
        AtInternalEnergyVolume(PerMole(specificInternalEnergy, "J/kg"), Mixture.VolumeAt(massDensity, Composition));

    /// <summary>The state at a pressure and a quality by mass, as refrigeration tables give it.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="vaporMassFraction">The vapour's share of the mass, from 0 to 1.</param>
    /// <exception cref="NoSolutionException">No state there has that share of vapour.</exception>
    public MixtureState AtPressureVaporMassFraction(double pressure, double vaporMassFraction) =>
        Boiling(FlashLine.Isobar(pressure), FlashTarget.VaporMassFraction, Check.Between(vaporMassFraction, 0, 1, ""))
        ?? Mixture.AtPressureVaporMassFraction(pressure, vaporMassFraction, Composition);

    /// <summary>The state at a temperature and a quality by mass.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="vaporMassFraction">The vapour's share of the mass, from 0 to 1.</param>
    /// <exception cref="NoSolutionException">No state there has that share of vapour.</exception>
    public MixtureState AtTemperatureVaporMassFraction(double temperature, double vaporMassFraction) =>
        Boiling(FlashLine.Isotherm(temperature), FlashTarget.VaporMassFraction, Check.Between(vaporMassFraction, 0, 1, ""))
        ?? Mixture.AtTemperatureVaporMassFraction(temperature, vaporMassFraction, Composition);

    private double PerMole(double value, string unit, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Check.Finite(value, unit, name) * MolarMass;
}
