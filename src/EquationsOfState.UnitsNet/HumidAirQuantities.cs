using UnitsNet;

namespace EquationsOfState;

/// <summary><see cref="HumidAir"/> in typed quantities.</summary>
public sealed partial class HumidAirQuantities
{
    internal HumidAirQuantities(HumidAir air) => SI = air;

    /// <summary>The same in SI doubles, with every other property.</summary>
    public HumidAir SI { get; }

    /// <summary>The dry bulb.</summary>
    public Temperature Temperature => Temperature.FromKelvins(SI.Temperature);

    /// <summary>The absolute pressure.</summary>
    public Pressure Pressure => Pressure.FromPascals(SI.Pressure);

    /// <summary>The wet bulb, or below 273.16 K the ice bulb.</summary>
    public Temperature WetBulbTemperature => Temperature.FromKelvins(SI.WetBulbTemperature);

    /// <summary>The dew point, or below 273.16 K the frost point. Dry air has none.</summary>
    public Temperature DewPointTemperature => Temperature.FromKelvins(SI.DewPointTemperature);

    /// <summary>The water's mole fraction over that of saturated air.</summary>
    public RelativeHumidity RelativeHumidity => RelativeHumidity.FromPercent(100 * SI.RelativeHumidity);

    /// <summary>The mass of water per mass of dry air.</summary>
    public MassFraction HumidityRatio => MassFraction.FromDecimalFractions(SI.HumidityRatio);

    /// <summary>The water's mole fraction times the pressure.</summary>
    public Pressure WaterPartialPressure => Pressure.FromPascals(SI.WaterPartialPressure);

    /// <summary>The enthalpy per mass of dry air.</summary>
    public SpecificEnergy EnthalpyPerDryAir => SpecificEnergy.FromJoulesPerKilogram(SI.EnthalpyPerDryAir);

    /// <summary>The entropy per mass of dry air.</summary>
    public SpecificEntropy EntropyPerDryAir => SpecificEntropy.FromJoulesPerKilogramKelvin(SI.EntropyPerDryAir);

    /// <summary>The volume per mass of dry air.</summary>
    public SpecificVolume VolumePerDryAir => SpecificVolume.FromCubicMetersPerKilogram(SI.VolumePerDryAir);

    /// <summary>The mass of air and water per volume.</summary>
    public Density MassDensity => Density.FromKilogramsPerCubicMeter(SI.MassDensity);

    /// <summary>cp per mass of humid air, with no condensation.</summary>
    public SpecificEntropy SpecificIsobaricHeatCapacity =>
        SpecificEntropy.FromJoulesPerKilogramKelvin(SI.SpecificIsobaricHeatCapacity);

    /// <summary>The speed of sound.</summary>
    public Speed SpeedOfSound => Speed.FromMetersPerSecond(SI.SpeedOfSound);

    /// <summary>η.</summary>
    public DynamicViscosity DynamicViscosity => DynamicViscosity.FromPascalSeconds(SI.DynamicViscosity);

    /// <summary>ν = η/ρ.</summary>
    public KinematicViscosity KinematicViscosity => KinematicViscosity.FromSquareMetersPerSecond(SI.KinematicViscosity);

    /// <summary>λ.</summary>
    public ThermalConductivity ThermalConductivity => ThermalConductivity.FromWattsPerMeterKelvin(SI.ThermalConductivity);

    /// <summary>λ/(ρ cp). UnitsNet has one type for all areas per time.</summary>
    public KinematicViscosity ThermalDiffusivity => KinematicViscosity.FromSquareMetersPerSecond(SI.ThermalDiffusivity);

    /// <summary>η cp/λ.</summary>
    public double PrandtlNumber => SI.PrandtlNumber;

    /// <summary><see cref="HumidAir.FromRelativeHumidity"/> with typed quantities.</summary>
    public static HumidAirQuantities FromRelativeHumidity(
        Temperature temperature,
        Pressure pressure,
        RelativeHumidity relativeHumidity
    ) => new(HumidAir.FromRelativeHumidity(temperature.Kelvins, pressure.Pascals, relativeHumidity.Percent / 100));

    /// <summary><see cref="HumidAir.FromHumidityRatio"/> with typed quantities.</summary>
    public static HumidAirQuantities FromHumidityRatio(Temperature temperature, Pressure pressure, MassFraction humidityRatio) =>
        new(HumidAir.FromHumidityRatio(temperature.Kelvins, pressure.Pascals, humidityRatio.DecimalFractions));

    /// <summary><see cref="HumidAir.FromWetBulbTemperature"/> with typed quantities.</summary>
    public static HumidAirQuantities FromWetBulbTemperature(
        Temperature temperature,
        Pressure pressure,
        Temperature wetBulbTemperature
    ) => new(HumidAir.FromWetBulbTemperature(temperature.Kelvins, pressure.Pascals, wetBulbTemperature.Kelvins));

    /// <summary><see cref="HumidAir.FromDewPointTemperature"/> with typed quantities.</summary>
    public static HumidAirQuantities FromDewPointTemperature(
        Temperature temperature,
        Pressure pressure,
        Temperature dewPointTemperature
    ) => new(HumidAir.FromDewPointTemperature(temperature.Kelvins, pressure.Pascals, dewPointTemperature.Kelvins));

    /// <summary><see cref="HumidAir.FromEnthalpy"/> with typed quantities.</summary>
    public static HumidAirQuantities FromEnthalpy(Temperature temperature, Pressure pressure, SpecificEnergy enthalpyPerDryAir) =>
        new(HumidAir.FromEnthalpy(temperature.Kelvins, pressure.Pascals, enthalpyPerDryAir.JoulesPerKilogram));

    /// <summary><see cref="HumidAir.PressureAtAltitude"/> with typed quantities.</summary>
    public static Pressure PressureAtAltitude(Length altitude) =>
        Pressure.FromPascals(HumidAir.PressureAtAltitude(altitude.Meters));

    /// <inheritdoc/>
    public override string ToString() => SI.ToString();
}
