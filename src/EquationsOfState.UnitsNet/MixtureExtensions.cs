using UnitsNet;

namespace EquationsOfState;

/// <summary>The everyday calls of <see cref="Mixture"/>, taking and returning UnitsNet quantities.</summary>
public static class MixtureExtensions
{
    /// <summary><see cref="Mixture.AtTemperaturePressure"/> with typed quantities.</summary>
    public static MixtureQuantities AtTemperaturePressure(
        this Mixture mixture,
        Temperature temperature,
        Pressure pressure,
        ReadOnlySpan<double> amounts
    ) => new(mixture.AtTemperaturePressure(temperature.Kelvins, pressure.Pascals, amounts));

    /// <summary><see cref="Mixture.AtPressureEnthalpy"/> with typed quantities.</summary>
    public static MixtureQuantities AtPressureEnthalpy(
        this Mixture mixture,
        Pressure pressure,
        MolarEnergy enthalpy,
        ReadOnlySpan<double> amounts
    ) => new(mixture.AtPressureEnthalpy(pressure.Pascals, enthalpy.JoulesPerMole, amounts));

    /// <summary><see cref="Mixture.AtPressureEnthalpy"/> with typed quantities.</summary>
    public static MixtureQuantities AtPressureEnthalpy(
        this Mixture mixture,
        Pressure pressure,
        SpecificEnergy enthalpy,
        ReadOnlySpan<double> amounts
    ) => new(mixture.AtPressureSpecificEnthalpy(pressure.Pascals, enthalpy.JoulesPerKilogram, amounts));

    /// <summary><see cref="Mixture.AtPressureEntropy"/> with typed quantities.</summary>
    public static MixtureQuantities AtPressureEntropy(
        this Mixture mixture,
        Pressure pressure,
        MolarEntropy entropy,
        ReadOnlySpan<double> amounts
    ) => new(mixture.AtPressureEntropy(pressure.Pascals, entropy.JoulesPerMoleKelvin, amounts));

    /// <summary><see cref="Mixture.AtPressureEntropy"/> with typed quantities.</summary>
    public static MixtureQuantities AtPressureEntropy(
        this Mixture mixture,
        Pressure pressure,
        SpecificEntropy entropy,
        ReadOnlySpan<double> amounts
    ) => new(mixture.AtPressureSpecificEntropy(pressure.Pascals, entropy.JoulesPerKilogramKelvin, amounts));

    /// <summary><see cref="Mixture.AtTemperatureMassDensity"/> with typed quantities.</summary>
    public static MixtureQuantities AtTemperatureDensity(
        this Mixture mixture,
        Temperature temperature,
        Density density,
        ReadOnlySpan<double> amounts
    ) => new(mixture.AtTemperatureMassDensity(temperature.Kelvins, density.KilogramsPerCubicMeter, amounts));

    /// <summary><see cref="Mixture.AtPressureMassDensity"/> with typed quantities.</summary>
    public static MixtureQuantities AtPressureDensity(
        this Mixture mixture,
        Pressure pressure,
        Density density,
        ReadOnlySpan<double> amounts
    ) => new(mixture.AtPressureMassDensity(pressure.Pascals, density.KilogramsPerCubicMeter, amounts));

    /// <summary><see cref="Mixture.AtPressureVolume"/> with typed quantities.</summary>
    public static MixtureQuantities AtPressureDensity(
        this Mixture mixture,
        Pressure pressure,
        Molarity density,
        ReadOnlySpan<double> amounts
    ) => new(mixture.AtPressureVolume(pressure.Pascals, 1 / density.MolesPerCubicMeter, amounts));

    /// <summary><see cref="Mixture.AtTemperatureVolume"/> with typed quantities.</summary>
    public static MixtureQuantities AtTemperatureDensity(
        this Mixture mixture,
        Temperature temperature,
        Molarity density,
        ReadOnlySpan<double> amounts
    ) => new(mixture.AtTemperatureVolume(temperature.Kelvins, 1 / density.MolesPerCubicMeter, amounts));

    /// <summary><see cref="Mixture.AtTemperatureEntropy"/> with typed quantities.</summary>
    public static MixtureQuantities AtTemperatureEntropy(
        this Mixture mixture,
        Temperature temperature,
        MolarEntropy entropy,
        ReadOnlySpan<double> amounts
    ) => new(mixture.AtTemperatureEntropy(temperature.Kelvins, entropy.JoulesPerMoleKelvin, amounts));

    /// <summary><see cref="Mixture.AtTemperatureSpecificEntropy"/> with typed quantities.</summary>
    public static MixtureQuantities AtTemperatureEntropy(
        this Mixture mixture,
        Temperature temperature,
        SpecificEntropy entropy,
        ReadOnlySpan<double> amounts
    ) => new(mixture.AtTemperatureSpecificEntropy(temperature.Kelvins, entropy.JoulesPerKilogramKelvin, amounts));

    /// <summary><see cref="Mixture.AtEnthalpyEntropy"/> with typed quantities.</summary>
    public static MixtureQuantities AtEnthalpyEntropy(
        this Mixture mixture,
        MolarEnergy enthalpy,
        MolarEntropy entropy,
        ReadOnlySpan<double> amounts
    ) => new(mixture.AtEnthalpyEntropy(enthalpy.JoulesPerMole, entropy.JoulesPerMoleKelvin, amounts));

    /// <summary><see cref="Mixture.AtSpecificEnthalpyEntropy"/> with typed quantities.</summary>
    public static MixtureQuantities AtEnthalpyEntropy(
        this Mixture mixture,
        SpecificEnergy enthalpy,
        SpecificEntropy entropy,
        ReadOnlySpan<double> amounts
    ) => new(mixture.AtSpecificEnthalpyEntropy(enthalpy.JoulesPerKilogram, entropy.JoulesPerKilogramKelvin, amounts));

    /// <summary><see cref="Mixture.AtInternalEnergyVolume"/> with typed quantities.</summary>
    public static MixtureQuantities AtInternalEnergyDensity(
        this Mixture mixture,
        MolarEnergy energy,
        Molarity density,
        ReadOnlySpan<double> amounts
    ) => new(mixture.AtInternalEnergyVolume(energy.JoulesPerMole, 1 / density.MolesPerCubicMeter, amounts));

    /// <summary><see cref="Mixture.AtSpecificInternalEnergyMassDensity"/> with typed quantities.</summary>
    public static MixtureQuantities AtInternalEnergyDensity(
        this Mixture mixture,
        SpecificEnergy energy,
        Density density,
        ReadOnlySpan<double> amounts
    ) => new(mixture.AtSpecificInternalEnergyMassDensity(energy.JoulesPerKilogram, density.KilogramsPerCubicMeter, amounts));

    /// <summary><see cref="Mixture.AtTemperatureVaporMassFraction"/> with typed quantities.</summary>
    public static MixtureQuantities AtTemperatureVaporMassFraction(
        this Mixture mixture,
        Temperature temperature,
        double vaporMassFraction,
        ReadOnlySpan<double> amounts
    ) => new(mixture.AtTemperatureVaporMassFraction(temperature.Kelvins, vaporMassFraction, amounts));

    /// <summary><see cref="Mixture.AtPressureVaporMassFraction"/> with typed quantities.</summary>
    public static MixtureQuantities AtPressureVaporMassFraction(
        this Mixture mixture,
        Pressure pressure,
        double vaporMassFraction,
        ReadOnlySpan<double> amounts
    ) => new(mixture.AtPressureVaporMassFraction(pressure.Pascals, vaporMassFraction, amounts));

    /// <summary><see cref="Mixture.SinglePhaseAtTemperaturePressure"/> with typed quantities.</summary>
    public static FluidQuantities SinglePhaseAtTemperaturePressure(
        this Mixture mixture,
        Temperature temperature,
        Pressure pressure,
        Phase phase,
        ReadOnlySpan<double> amounts
    ) => new(mixture.SinglePhaseAtTemperaturePressure(temperature.Kelvins, pressure.Pascals, phase, amounts));

    /// <summary><see cref="Mixture.AtTemperatureVaporFraction"/> with typed quantities.</summary>
    public static MixtureQuantities AtTemperatureVaporFraction(
        this Mixture mixture,
        Temperature temperature,
        double vaporFraction,
        ReadOnlySpan<double> amounts
    ) => new(mixture.AtTemperatureVaporFraction(temperature.Kelvins, vaporFraction, amounts));

    /// <summary><see cref="Mixture.AtPressureVaporFraction"/> with typed quantities.</summary>
    public static MixtureQuantities AtPressureVaporFraction(
        this Mixture mixture,
        Pressure pressure,
        double vaporFraction,
        ReadOnlySpan<double> amounts
    ) => new(mixture.AtPressureVaporFraction(pressure.Pascals, vaporFraction, amounts));

    /// <summary><see cref="Mixture.BubblePressure"/> with typed quantities.</summary>
    public static MixtureQuantities BubblePressure(this Mixture mixture, Temperature temperature, ReadOnlySpan<double> amounts) =>
        new(mixture.BubblePressure(temperature.Kelvins, amounts));

    /// <summary><see cref="Mixture.DewPressure"/> with typed quantities.</summary>
    public static MixtureQuantities DewPressure(this Mixture mixture, Temperature temperature, ReadOnlySpan<double> amounts) =>
        new(mixture.DewPressure(temperature.Kelvins, amounts));

    /// <summary><see cref="Mixture.BubbleTemperature"/> with typed quantities.</summary>
    public static MixtureQuantities BubbleTemperature(this Mixture mixture, Pressure pressure, ReadOnlySpan<double> amounts) =>
        new(mixture.BubbleTemperature(pressure.Pascals, amounts));

    /// <summary><see cref="Mixture.DewTemperature"/> with typed quantities.</summary>
    public static MixtureQuantities DewTemperature(this Mixture mixture, Pressure pressure, ReadOnlySpan<double> amounts) =>
        new(mixture.DewTemperature(pressure.Pascals, amounts));

    /// <summary>The state in typed quantities.</summary>
    public static MixtureQuantities ToQuantities(this MixtureState state) => new(state);
}
