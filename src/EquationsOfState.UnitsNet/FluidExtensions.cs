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

    /// <summary><see cref="Fluid.AtTemperatureMassDensity"/> with typed quantities.</summary>
    public static FluidQuantities AtTemperatureDensity(this Fluid fluid, Temperature temperature, Density density) =>
        new(fluid.AtTemperatureMassDensity(temperature.Kelvins, density.KilogramsPerCubicMeter));

    /// <summary><see cref="Fluid.AtPressureEnthalpy"/> with typed quantities.</summary>
    public static FluidQuantities AtPressureEnthalpy(this Fluid fluid, Pressure pressure, MolarEnergy enthalpy) =>
        new(fluid.AtPressureEnthalpy(pressure.Pascals, enthalpy.JoulesPerMole));

    /// <summary><see cref="Fluid.AtPressureEnthalpy"/> with typed quantities.</summary>
    public static FluidQuantities AtPressureEnthalpy(this Fluid fluid, Pressure pressure, SpecificEnergy enthalpy) =>
        new(fluid.AtPressureSpecificEnthalpy(pressure.Pascals, enthalpy.JoulesPerKilogram));

    /// <summary><see cref="Fluid.AtPressureEntropy"/> with typed quantities.</summary>
    public static FluidQuantities AtPressureEntropy(this Fluid fluid, Pressure pressure, MolarEntropy entropy) =>
        new(fluid.AtPressureEntropy(pressure.Pascals, entropy.JoulesPerMoleKelvin));

    /// <summary><see cref="Fluid.AtPressureEntropy"/> with typed quantities.</summary>
    public static FluidQuantities AtPressureEntropy(this Fluid fluid, Pressure pressure, SpecificEntropy entropy) =>
        new(fluid.AtPressureSpecificEntropy(pressure.Pascals, entropy.JoulesPerKilogramKelvin));

    /// <summary><see cref="Fluid.AtPressureMassDensity"/> with typed quantities.</summary>
    public static FluidQuantities AtPressureDensity(this Fluid fluid, Pressure pressure, Density density) =>
        new(fluid.AtPressureMassDensity(pressure.Pascals, density.KilogramsPerCubicMeter));

    /// <summary><see cref="Fluid.AtPressureVolume"/> with typed quantities.</summary>
    public static FluidQuantities AtPressureDensity(this Fluid fluid, Pressure pressure, Molarity density) =>
        new(fluid.AtPressureVolume(pressure.Pascals, 1 / density.MolesPerCubicMeter));

    /// <summary><see cref="Fluid.AtTemperatureVolume"/> with typed quantities.</summary>
    public static FluidQuantities AtTemperatureDensity(this Fluid fluid, Temperature temperature, Molarity density) =>
        new(fluid.AtTemperatureVolume(temperature.Kelvins, 1 / density.MolesPerCubicMeter));

    /// <summary><see cref="Fluid.AtTemperatureEntropy"/> with typed quantities.</summary>
    public static FluidQuantities AtTemperatureEntropy(this Fluid fluid, Temperature temperature, MolarEntropy entropy) =>
        new(fluid.AtTemperatureEntropy(temperature.Kelvins, entropy.JoulesPerMoleKelvin));

    /// <summary><see cref="Fluid.AtTemperatureSpecificEntropy"/> with typed quantities.</summary>
    public static FluidQuantities AtTemperatureEntropy(this Fluid fluid, Temperature temperature, SpecificEntropy entropy) =>
        new(fluid.AtTemperatureSpecificEntropy(temperature.Kelvins, entropy.JoulesPerKilogramKelvin));

    /// <summary><see cref="Fluid.AtEnthalpyEntropy"/> with typed quantities.</summary>
    public static FluidQuantities AtEnthalpyEntropy(this Fluid fluid, MolarEnergy enthalpy, MolarEntropy entropy) =>
        new(fluid.AtEnthalpyEntropy(enthalpy.JoulesPerMole, entropy.JoulesPerMoleKelvin));

    /// <summary><see cref="Fluid.AtSpecificEnthalpyEntropy"/> with typed quantities.</summary>
    public static FluidQuantities AtEnthalpyEntropy(this Fluid fluid, SpecificEnergy enthalpy, SpecificEntropy entropy) =>
        new(fluid.AtSpecificEnthalpyEntropy(enthalpy.JoulesPerKilogram, entropy.JoulesPerKilogramKelvin));

    /// <summary><see cref="Fluid.AtInternalEnergyVolume"/> with typed quantities.</summary>
    public static FluidQuantities AtInternalEnergyDensity(this Fluid fluid, MolarEnergy energy, Molarity density) =>
        new(fluid.AtInternalEnergyVolume(energy.JoulesPerMole, 1 / density.MolesPerCubicMeter));

    /// <summary><see cref="Fluid.AtSpecificInternalEnergyMassDensity"/> with typed quantities.</summary>
    public static FluidQuantities AtInternalEnergyDensity(this Fluid fluid, SpecificEnergy energy, Density density) =>
        new(fluid.AtSpecificInternalEnergyMassDensity(energy.JoulesPerKilogram, density.KilogramsPerCubicMeter));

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
    public static FluidQuantities AtCriticalPoint(this Fluid fluid)
    {
        // Air's equation has a critical point, but no saturation curve that leads to it.
        CriticalPoint critical = fluid.CriticalPoint;
        return fluid.TrySaturationAtTemperature(critical.Temperature, out _)
            ? new(fluid.AtTemperatureQuality(critical.Temperature, 1))
            : new(fluid.SinglePhaseAtTemperatureVolume(critical.Temperature, critical.MolarVolume));
    }

    /// <summary><see cref="Fluid.TriplePoint"/> in typed quantities.</summary>
    public static SaturationQuantities AtTriplePoint(this Fluid fluid) => new(fluid, fluid.TriplePoint);

    /// <summary><see cref="Fluid.MeltingPressure"/> with typed quantities.</summary>
    public static Pressure MeltingPressure(this Fluid fluid, Temperature temperature) =>
        Pressure.FromPascals(fluid.MeltingPressure(temperature.Kelvins));

    /// <summary><see cref="Fluid.MeltingTemperature"/> with typed quantities.</summary>
    public static Temperature MeltingTemperature(this Fluid fluid, Pressure pressure) =>
        Temperature.FromKelvins(fluid.MeltingTemperature(pressure.Pascals));

    /// <summary><see cref="Fluid.SurfaceTension"/> with typed quantities.</summary>
    public static ForcePerLength SurfaceTension(this Fluid fluid, Temperature temperature) =>
        ForcePerLength.FromNewtonsPerMeter(fluid.SurfaceTension(temperature.Kelvins));

    /// <summary>The state in typed quantities.</summary>
    public static FluidQuantities ToQuantities(this FluidState state) => new(state);

    /// <summary>The limits in typed quantities.</summary>
    public static RangeQuantities ToQuantities(this ValidRange range) => new(range);
}
