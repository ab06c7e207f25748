using UnitsNet;

namespace EquationsOfState;

/// <summary>The everyday calls of <see cref="Blend"/>, taking and returning UnitsNet quantities.</summary>
public static class BlendExtensions
{
    /// <summary><see cref="Blend.AtTemperaturePressure"/> with typed quantities.</summary>
    public static MixtureQuantities AtTemperaturePressure(this Blend blend, Temperature temperature, Pressure pressure) =>
        new(blend.AtTemperaturePressure(temperature.Kelvins, pressure.Pascals));

    /// <summary><see cref="Blend.AtPressureEnthalpy"/> with typed quantities.</summary>
    public static MixtureQuantities AtPressureEnthalpy(this Blend blend, Pressure pressure, MolarEnergy enthalpy) =>
        new(blend.AtPressureEnthalpy(pressure.Pascals, enthalpy.JoulesPerMole));

    /// <summary><see cref="Blend.AtPressureSpecificEnthalpy"/> with typed quantities.</summary>
    public static MixtureQuantities AtPressureEnthalpy(this Blend blend, Pressure pressure, SpecificEnergy enthalpy) =>
        new(blend.AtPressureSpecificEnthalpy(pressure.Pascals, enthalpy.JoulesPerKilogram));

    /// <summary><see cref="Blend.AtPressureEntropy"/> with typed quantities.</summary>
    public static MixtureQuantities AtPressureEntropy(this Blend blend, Pressure pressure, MolarEntropy entropy) =>
        new(blend.AtPressureEntropy(pressure.Pascals, entropy.JoulesPerMoleKelvin));

    /// <summary><see cref="Blend.AtPressureSpecificEntropy"/> with typed quantities.</summary>
    public static MixtureQuantities AtPressureEntropy(this Blend blend, Pressure pressure, SpecificEntropy entropy) =>
        new(blend.AtPressureSpecificEntropy(pressure.Pascals, entropy.JoulesPerKilogramKelvin));

    /// <summary><see cref="Blend.AtTemperatureMassDensity"/> with typed quantities.</summary>
    public static MixtureQuantities AtTemperatureDensity(this Blend blend, Temperature temperature, Density density) =>
        new(blend.AtTemperatureMassDensity(temperature.Kelvins, density.KilogramsPerCubicMeter));

    /// <summary><see cref="Blend.AtPressureMassDensity"/> with typed quantities.</summary>
    public static MixtureQuantities AtPressureDensity(this Blend blend, Pressure pressure, Density density) =>
        new(blend.AtPressureMassDensity(pressure.Pascals, density.KilogramsPerCubicMeter));

    /// <summary><see cref="Blend.AtPressureVolume"/> with typed quantities.</summary>
    public static MixtureQuantities AtPressureDensity(this Blend blend, Pressure pressure, Molarity density) =>
        new(blend.AtPressureVolume(pressure.Pascals, 1 / density.MolesPerCubicMeter));

    /// <summary><see cref="Blend.AtTemperatureVolume"/> with typed quantities.</summary>
    public static MixtureQuantities AtTemperatureDensity(this Blend blend, Temperature temperature, Molarity density) =>
        new(blend.AtTemperatureVolume(temperature.Kelvins, 1 / density.MolesPerCubicMeter));

    /// <summary><see cref="Blend.AtTemperatureEntropy"/> with typed quantities.</summary>
    public static MixtureQuantities AtTemperatureEntropy(this Blend blend, Temperature temperature, MolarEntropy entropy) =>
        new(blend.AtTemperatureEntropy(temperature.Kelvins, entropy.JoulesPerMoleKelvin));

    /// <summary><see cref="Blend.AtTemperatureSpecificEntropy"/> with typed quantities.</summary>
    public static MixtureQuantities AtTemperatureEntropy(this Blend blend, Temperature temperature, SpecificEntropy entropy) =>
        new(blend.AtTemperatureSpecificEntropy(temperature.Kelvins, entropy.JoulesPerKilogramKelvin));

    /// <summary><see cref="Blend.AtEnthalpyEntropy"/> with typed quantities.</summary>
    public static MixtureQuantities AtEnthalpyEntropy(this Blend blend, MolarEnergy enthalpy, MolarEntropy entropy) =>
        new(blend.AtEnthalpyEntropy(enthalpy.JoulesPerMole, entropy.JoulesPerMoleKelvin));

    /// <summary><see cref="Blend.AtSpecificEnthalpyEntropy"/> with typed quantities.</summary>
    public static MixtureQuantities AtEnthalpyEntropy(this Blend blend, SpecificEnergy enthalpy, SpecificEntropy entropy) =>
        new(blend.AtSpecificEnthalpyEntropy(enthalpy.JoulesPerKilogram, entropy.JoulesPerKilogramKelvin));

    /// <summary><see cref="Blend.AtInternalEnergyVolume"/> with typed quantities.</summary>
    public static MixtureQuantities AtInternalEnergyDensity(this Blend blend, MolarEnergy energy, Molarity density) =>
        new(blend.AtInternalEnergyVolume(energy.JoulesPerMole, 1 / density.MolesPerCubicMeter));

    /// <summary><see cref="Blend.AtSpecificInternalEnergyMassDensity"/> with typed quantities.</summary>
    public static MixtureQuantities AtInternalEnergyDensity(this Blend blend, SpecificEnergy energy, Density density) =>
        new(blend.AtSpecificInternalEnergyMassDensity(energy.JoulesPerKilogram, density.KilogramsPerCubicMeter));

    /// <summary><see cref="Blend.AtTemperatureVaporFraction"/> with typed quantities.</summary>
    public static MixtureQuantities AtTemperatureVaporFraction(this Blend blend, Temperature temperature, double vaporFraction) =>
        new(blend.AtTemperatureVaporFraction(temperature.Kelvins, vaporFraction));

    /// <summary><see cref="Blend.AtPressureVaporFraction"/> with typed quantities.</summary>
    public static MixtureQuantities AtPressureVaporFraction(this Blend blend, Pressure pressure, double vaporFraction) =>
        new(blend.AtPressureVaporFraction(pressure.Pascals, vaporFraction));

    /// <summary><see cref="Blend.AtTemperatureVaporMassFraction"/> with typed quantities.</summary>
    public static MixtureQuantities AtTemperatureVaporMassFraction(
        this Blend blend,
        Temperature temperature,
        double vaporMassFraction
    ) => new(blend.AtTemperatureVaporMassFraction(temperature.Kelvins, vaporMassFraction));

    /// <summary><see cref="Blend.AtPressureVaporMassFraction"/> with typed quantities.</summary>
    public static MixtureQuantities AtPressureVaporMassFraction(this Blend blend, Pressure pressure, double vaporMassFraction) =>
        new(blend.AtPressureVaporMassFraction(pressure.Pascals, vaporMassFraction));

    /// <summary><see cref="Blend.BubblePressure"/> with typed quantities.</summary>
    public static MixtureQuantities BubblePressure(this Blend blend, Temperature temperature) =>
        new(blend.BubblePressure(temperature.Kelvins));

    /// <summary><see cref="Blend.DewPressure"/> with typed quantities.</summary>
    public static MixtureQuantities DewPressure(this Blend blend, Temperature temperature) =>
        new(blend.DewPressure(temperature.Kelvins));

    /// <summary><see cref="Blend.BubbleTemperature"/> with typed quantities.</summary>
    public static MixtureQuantities BubbleTemperature(this Blend blend, Pressure pressure) =>
        new(blend.BubbleTemperature(pressure.Pascals));

    /// <summary><see cref="Blend.DewTemperature"/> with typed quantities.</summary>
    public static MixtureQuantities DewTemperature(this Blend blend, Pressure pressure) =>
        new(blend.DewTemperature(pressure.Pascals));

    /// <summary><see cref="Blend.SinglePhaseAtTemperaturePressure"/> with typed quantities.</summary>
    public static FluidQuantities SinglePhaseAtTemperaturePressure(
        this Blend blend,
        Temperature temperature,
        Pressure pressure,
        Phase phase
    ) => new(blend.SinglePhaseAtTemperaturePressure(temperature.Kelvins, pressure.Pascals, phase));

    /// <summary><see cref="Blend.TemperatureGlide"/> with typed quantities.</summary>
    public static TemperatureDelta TemperatureGlide(this Blend blend, Pressure pressure) =>
        TemperatureDelta.FromKelvins(blend.TemperatureGlide(pressure.Pascals));

    /// <summary><see cref="Blend.SurfaceTension"/> with typed quantities.</summary>
    public static ForcePerLength SurfaceTension(this Blend blend, Temperature temperature) =>
        ForcePerLength.FromNewtonsPerMeter(blend.SurfaceTension(temperature.Kelvins));
}
