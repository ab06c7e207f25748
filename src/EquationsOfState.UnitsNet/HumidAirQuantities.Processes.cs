using UnitsNet;

namespace EquationsOfState;

public sealed partial class HumidAirQuantities
{
    /// <summary><see cref="HumidAir.Mix"/> with typed quantities.</summary>
    public static HumidAirQuantities Mix(
        HumidAirQuantities first,
        MassFlow firstDryAirFlow,
        HumidAirQuantities second,
        MassFlow secondDryAirFlow
    ) => new(HumidAir.Mix(first.SI, firstDryAirFlow.KilogramsPerSecond, second.SI, secondDryAirFlow.KilogramsPerSecond));

    /// <summary><see cref="HumidAir.MixWithCondensation"/> with typed quantities.</summary>
    public static CooledAirQuantities MixWithCondensation(
        HumidAirQuantities first,
        MassFlow firstDryAirFlow,
        HumidAirQuantities second,
        MassFlow secondDryAirFlow
    ) =>
        new(
            HumidAir.MixWithCondensation(
                first.SI,
                firstDryAirFlow.KilogramsPerSecond,
                second.SI,
                secondDryAirFlow.KilogramsPerSecond
            )
        );

    /// <summary><see cref="HumidAir.Heat"/> with typed quantities.</summary>
    public HumidAirQuantities Heat(SpecificEnergy heatPerDryAir, Pressure pressureDrop = default) =>
        new(SI.Heat(heatPerDryAir.JoulesPerKilogram, pressureDrop.Pascals));

    /// <summary><see cref="HumidAir.HeatToTemperature"/> with typed quantities.</summary>
    public HumidAirQuantities HeatToTemperature(Temperature outletTemperature, Pressure pressureDrop = default) =>
        new(SI.HeatToTemperature(outletTemperature.Kelvins, pressureDrop.Pascals));

    /// <summary><see cref="HumidAir.Cool"/> with typed quantities.</summary>
    public CooledAirQuantities Cool(SpecificEnergy heatRemovedPerDryAir, Pressure pressureDrop = default) =>
        new(SI.Cool(heatRemovedPerDryAir.JoulesPerKilogram, pressureDrop.Pascals));

    /// <summary><see cref="HumidAir.CoolToTemperature"/> with typed quantities.</summary>
    public CooledAirQuantities CoolToTemperature(Temperature outletTemperature, Pressure pressureDrop = default) =>
        new(SI.CoolToTemperature(outletTemperature.Kelvins, pressureDrop.Pascals));

    /// <summary><see cref="HumidAir.CoolTo"/> with typed quantities.</summary>
    public CooledAirQuantities CoolTo(HumidAirQuantities outlet) => new(SI.CoolTo(outlet.SI));

    /// <summary><see cref="HumidAir.Humidify"/> with typed quantities.</summary>
    public HumidAirQuantities Humidify(MassFraction waterPerDryAir, SpecificEnergy waterEnthalpy) =>
        new(SI.Humidify(waterPerDryAir.DecimalFractions, waterEnthalpy.JoulesPerKilogram));

    /// <summary><see cref="HumidAir.HumidifyToRelativeHumidity"/> with typed quantities.</summary>
    public HumidAirQuantities HumidifyToRelativeHumidity(RelativeHumidity relativeHumidity, SpecificEnergy waterEnthalpy) =>
        new(SI.HumidifyToRelativeHumidity(relativeHumidity.Percent / 100, waterEnthalpy.JoulesPerKilogram));

    /// <summary><see cref="HumidAir.HumidifyByEvaporation"/> with typed quantities.</summary>
    public HumidAirQuantities HumidifyByEvaporation(double effectiveness) => new(SI.HumidifyByEvaporation(effectiveness));
}
