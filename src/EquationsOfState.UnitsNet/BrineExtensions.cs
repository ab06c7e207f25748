using UnitsNet;

namespace EquationsOfState;

/// <summary>The calls of <see cref="Brine"/>, taking and returning UnitsNet quantities.</summary>
public static class BrineExtensions
{
    /// <summary><see cref="Brine.AtTemperaturePressure"/> with typed quantities.</summary>
    public static BrineQuantities AtTemperaturePressure(this Brine brine, Temperature temperature, Pressure pressure) =>
        new(brine.AtTemperaturePressure(temperature.Kelvins, pressure.Pascals));

    /// <summary><see cref="Brine.AtPressureSpecificEnthalpy"/> with typed quantities.</summary>
    public static BrineQuantities AtPressureEnthalpy(this Brine brine, Pressure pressure, SpecificEnergy enthalpy) =>
        new(brine.AtPressureSpecificEnthalpy(pressure.Pascals, enthalpy.JoulesPerKilogram));

    /// <summary><see cref="Brine.AtPressureSpecificEntropy"/> with typed quantities.</summary>
    public static BrineQuantities AtPressureEntropy(this Brine brine, Pressure pressure, SpecificEntropy entropy) =>
        new(brine.AtPressureSpecificEntropy(pressure.Pascals, entropy.JoulesPerKilogramKelvin));

    /// <summary><see cref="Brine.AtPressureMassDensity"/> with typed quantities.</summary>
    public static BrineQuantities AtPressureDensity(this Brine brine, Pressure pressure, Density density) =>
        new(brine.AtPressureMassDensity(pressure.Pascals, density.KilogramsPerCubicMeter));

    /// <summary><see cref="Brine.FreezingTemperature"/> as a typed quantity.</summary>
    public static Temperature FreezingPoint(this Brine brine) => Temperature.FromKelvins(brine.FreezingTemperature);

    /// <summary>The state in typed quantities.</summary>
    public static BrineQuantities ToQuantities(this BrineState state) => new(state);
}
