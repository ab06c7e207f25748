using System.Diagnostics.CodeAnalysis;

namespace EquationsOfState;

/// <summary>One state of air and water vapour, from dry to saturated, by the real-gas model of ASHRAE RP-1485.</summary>
/// <remarks>
/// It holds from 170 K to 623.15 K, and from 10 Pa to 10 MPa. Below 273.16 K saturation is over ice. Enthalpy and entropy are
/// zero for dry air at 0 °C and 101 325 Pa, and for liquid water at its triple point. A property that says PerDryAir is per kg of
/// the dry air, and one that says Specific is per kg of the mixture. A value out of range throws <see cref="ArgumentException"/>,
/// and a pair that no air has, such as a supersaturated one, <see cref="NoSolutionException"/>.
/// </remarks>
public readonly partial struct HumidAir
{
    private readonly MoistGas _gas;

    // The mole fraction of water in saturated air.
    private readonly double _saturation;

    private HumidAir(in MoistIsotherm isotherm, double pressure, double waterFraction, double saturation)
    {
        _gas = new(isotherm, pressure, waterFraction);
        _saturation = saturation;
    }

    /// <summary>The dry bulb, in K.</summary>
    public double Temperature => Gas.Temperature;

    /// <summary>In Pa.</summary>
    public double Pressure => Gas.Pressure;

    /// <summary>In kg of water per kg of dry air.</summary>
    public double HumidityRatio => MoistGas.HumidityRatioOf(WaterMoleFraction);

    /// <summary>The water's share of the moles.</summary>
    public double WaterMoleFraction => Gas.WaterFraction;

    /// <summary>The water's mole fraction times the pressure, in Pa.</summary>
    public double WaterPartialPressure => WaterMoleFraction * Pressure;

    /// <summary>
    /// The water's mole fraction over that of saturated air, from 0 to 1. Above the boiling point it is the water's partial
    /// pressure over its vapour pressure.
    /// </summary>
    public double RelativeHumidity => WaterMoleFraction / _saturation;

    /// <summary>The temperature at which evaporation alone saturates the air, in K. Below 273.16 K it is the ice bulb.</summary>
    /// <remarks>
    /// Near 0 °C a state can have both. This is then the one that the state was made from, and else the liquid's.
    /// </remarks>
    public double WetBulbTemperature => GivenWetBulb > 0 ? GivenWetBulb : SaturationTemperatures.WetBulb(Gas, _saturation);

    /// <summary>The temperature at which cooling alone saturates the air, in K. Below 273.16 K it is the frost point.</summary>
    /// <exception cref="NoSolutionException">The air is dry, or so nearly that the frost point is below 130 K.</exception>
    public double DewPointTemperature =>
        TryDewPointTemperature(out double temperature)
            ? temperature
            : throw new NoSolutionException($"The air at {this} is too dry to have a dew point.");

    /// <summary>In J per kg of dry air.</summary>
    public double EnthalpyPerDryAir => Gas.Enthalpy / Gas.DryMass;

    /// <summary>In J/K per kg of dry air.</summary>
    public double EntropyPerDryAir => Gas.Entropy / Gas.DryMass;

    /// <summary>In J per kg of dry air.</summary>
    public double InternalEnergyPerDryAir => EnthalpyPerDryAir - (Pressure * VolumePerDryAir);

    /// <summary>In m³ per kg of dry air.</summary>
    public double VolumePerDryAir => 1 / (Gas.Density * Gas.DryMass);

    /// <summary>cp, in J/K per kg of dry air.</summary>
    public double IsobaricHeatCapacityPerDryAir => Gas.IsobaricHeatCapacity / Gas.DryMass;

    /// <summary>Of the mixture, in kg/mol.</summary>
    public double MolarMass => Gas.MolarMass;

    /// <summary>Of air and water together, in kg/m³.</summary>
    public double MassDensity => Gas.Density * MolarMass;

    /// <summary>In m³/kg.</summary>
    public double SpecificVolume => 1 / MassDensity;

    /// <summary>In J/kg.</summary>
    public double SpecificEnthalpy => Gas.Enthalpy / MolarMass;

    /// <summary>In J/(kg K).</summary>
    public double SpecificEntropy => Gas.Entropy / MolarMass;

    /// <summary>In J/kg.</summary>
    public double SpecificInternalEnergy => SpecificEnthalpy - (Pressure * SpecificVolume);

    /// <summary>cp, in J/(kg K), with no condensation.</summary>
    public double SpecificIsobaricHeatCapacity => Gas.IsobaricHeatCapacity / MolarMass;

    /// <summary>cv, in J/(kg K), with no condensation.</summary>
    public double SpecificIsochoricHeatCapacity => Gas.IsochoricHeatCapacity / MolarMass;

    /// <summary>Z = pv/(RT).</summary>
    public double CompressibilityFactor => Gas.Compressibility;

    /// <summary>k = −(v/p)(∂p/∂v)ₛ.</summary>
    public double IsentropicExponent => Gas.AdiabaticStiffness / CompressibilityFactor;

    /// <summary>In m/s.</summary>
    public double SpeedOfSound => Math.Sqrt(IsentropicExponent * Pressure / MassDensity);

    // Each can have two values near the triple point, so a given one is kept. Zero if it was not given.
    private double GivenWetBulb { get; init; }

    private double GivenDewPoint { get; init; }

    [UnscopedRef]
    private ref readonly MoistGas Gas
    {
        get
        {
            if (_saturation == 0)
            {
                throw new InvalidOperationException("This state is empty. Take one from HumidAir.From or its kin.");
            }

            return ref _gas;
        }
    }

    /// <summary>The pressure of the standard atmosphere, in Pa.</summary>
    /// <param name="altitude">Above sea level, in m, from −5000 to 11 000.</param>
    public static double PressureAtAltitude(double altitude) =>
        101325 * Math.Pow(1 - (2.25577e-5 * Check.Between(altitude, -5000, 11000, "m")), 5.2559);

    /// <summary>Like <see cref="DewPointTemperature"/>, but returns false for dry air.</summary>
    public bool TryDewPointTemperature(out double temperature)
    {
        if (GivenDewPoint > 0 || RelativeHumidity == 1)
        {
            temperature = GivenDewPoint > 0 ? GivenDewPoint : Temperature;
            return true;
        }

        temperature = Math.Clamp(SaturationTemperatures.DewPoint(Pressure, WaterMoleFraction), 0, Temperature);
        return temperature > 0;
    }

    /// <summary>The dry bulb, the pressure and the humidity ratio.</summary>
    public override string ToString() =>
        Invariant($"{_gas.Temperature:G8} K, {_gas.Pressure:G8} Pa, {MoistGas.HumidityRatioOf(_gas.WaterFraction):G6} kg/kg");
}
