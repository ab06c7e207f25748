namespace EquationsOfState;

/// <summary>
/// A property from which <see cref="HumidAir.From"/> finds a state. Each is that property of <see cref="HumidAir"/>.
/// </summary>
public enum HumidAirVariable
{
    /// <summary>The dry bulb, in K.</summary>
    Temperature,

    /// <summary>In kg of water per kg of dry air.</summary>
    HumidityRatio,

    /// <summary>From 0 to below 1.</summary>
    WaterMoleFraction,

    /// <summary>In K.</summary>
    DewPointTemperature,

    /// <summary>From 0 to 1.</summary>
    RelativeHumidity,

    /// <summary>In K.</summary>
    WetBulbTemperature,

    /// <summary>In J per kg of dry air.</summary>
    EnthalpyPerDryAir,

    /// <summary>In J/K per kg of dry air.</summary>
    EntropyPerDryAir,

    /// <summary>In J per kg of dry air.</summary>
    InternalEnergyPerDryAir,

    /// <summary>In m³ per kg of dry air.</summary>
    VolumePerDryAir,

    /// <summary>In J per kg of humid air.</summary>
    SpecificEnthalpy,

    /// <summary>In J/K per kg of humid air.</summary>
    SpecificEntropy,

    /// <summary>In J per kg of humid air.</summary>
    SpecificInternalEnergy,

    /// <summary>In m³ per kg of humid air.</summary>
    SpecificVolume,
}
