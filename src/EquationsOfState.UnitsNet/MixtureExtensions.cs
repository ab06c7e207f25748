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
    ) => new(mixture.AtPressureEnthalpy(pressure.Pascals, enthalpy.JoulesPerKilogram * MolarMass(mixture, amounts), amounts));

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
    ) => new(mixture.AtPressureEntropy(pressure.Pascals, entropy.JoulesPerKilogramKelvin * MolarMass(mixture, amounts), amounts));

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

    private static double MolarMass(Mixture mixture, ReadOnlySpan<double> amounts) =>
        1
        / mixture
            .MassFractions(amounts)
            .Select((share, i) => share > 0 ? share / FluidExtensions.MolarMass(mixture.Components[i]) : 0)
            .Sum();
}
