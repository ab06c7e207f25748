using UnitsNet;

namespace EquationsOfState;

/// <summary>The everyday calls of <see cref="Fluid"/>, taking and returning UnitsNet quantities.</summary>
public static class FluidExtensions
{
    /// <summary><see cref="Fluid.SaturationAtTemperature"/> with typed quantities.</summary>
    public static SaturationQuantities SaturationAtTemperature(this Fluid fluid, Temperature temperature) =>
        new(fluid, fluid.SaturationAtTemperature(temperature.Kelvins));

    /// <summary><see cref="Fluid.SaturationAtPressure"/> with typed quantities.</summary>
    public static SaturationQuantities SaturationAtPressure(this Fluid fluid, Pressure pressure) =>
        new(fluid, fluid.SaturationAtPressure(pressure.Pascals));

    /// <summary><see cref="Fluid.AtTemperaturePressure"/> with typed quantities.</summary>
    public static FluidQuantities AtTemperaturePressure(this Fluid fluid, Temperature temperature, Pressure pressure) =>
        new(fluid.AtTemperaturePressure(temperature.Kelvins, pressure.Pascals));

    /// <summary><see cref="Fluid.AtTemperatureVolume"/> with typed quantities.</summary>
    public static FluidQuantities AtTemperatureDensity(this Fluid fluid, Temperature temperature, Density density) =>
        new(fluid.AtTemperatureVolume(temperature.Kelvins, MolarMass(fluid) / density.KilogramsPerCubicMeter));

    /// <summary><see cref="Fluid.AtPressureEnthalpy"/> with typed quantities.</summary>
    public static FluidQuantities AtPressureEnthalpy(this Fluid fluid, Pressure pressure, MolarEnergy enthalpy) =>
        new(fluid.AtPressureEnthalpy(pressure.Pascals, enthalpy.JoulesPerMole));

    /// <summary><see cref="Fluid.AtPressureEnthalpy"/> with typed quantities.</summary>
    public static FluidQuantities AtPressureEnthalpy(this Fluid fluid, Pressure pressure, SpecificEnergy enthalpy) =>
        new(fluid.AtPressureEnthalpy(pressure.Pascals, enthalpy.JoulesPerKilogram * MolarMass(fluid)));

    /// <summary><see cref="Fluid.AtPressureEntropy"/> with typed quantities.</summary>
    public static FluidQuantities AtPressureEntropy(this Fluid fluid, Pressure pressure, MolarEntropy entropy) =>
        new(fluid.AtPressureEntropy(pressure.Pascals, entropy.JoulesPerMoleKelvin));

    /// <summary><see cref="Fluid.AtPressureEntropy"/> with typed quantities.</summary>
    public static FluidQuantities AtPressureEntropy(this Fluid fluid, Pressure pressure, SpecificEntropy entropy) =>
        new(fluid.AtPressureEntropy(pressure.Pascals, entropy.JoulesPerKilogramKelvin * MolarMass(fluid)));

    /// <summary><see cref="Fluid.AtTemperatureQuality"/> with typed quantities.</summary>
    public static FluidQuantities AtTemperatureQuality(this Fluid fluid, Temperature temperature, double quality) =>
        new(fluid.AtTemperatureQuality(temperature.Kelvins, quality));

    /// <summary><see cref="Fluid.AtPressureQuality"/> with typed quantities.</summary>
    public static FluidQuantities AtPressureQuality(this Fluid fluid, Pressure pressure, double quality) =>
        new(fluid.AtPressureQuality(pressure.Pascals, quality));

    /// <summary><see cref="Fluid.InversionPressure"/> with typed quantities.</summary>
    public static Pressure InversionPressure(this Fluid fluid, Temperature temperature) =>
        Pressure.FromPascals(fluid.InversionPressure(temperature.Kelvins));

    /// <summary>The critical point in typed quantities.</summary>
    public static FluidQuantities AtCriticalPoint(this Fluid fluid) =>
        new(fluid.AtTemperatureQuality(fluid.CriticalPoint.Temperature, 1));

    /// <summary>The state in typed quantities.</summary>
    public static FluidQuantities ToQuantities(this FluidState state) => new(state);

    internal static double MolarMass(Fluid fluid) =>
        fluid.Substance?.MolarMass
        ?? throw new InvalidOperationException("This needs the molar mass. Give a Substance whose MolarMass is set.");
}
