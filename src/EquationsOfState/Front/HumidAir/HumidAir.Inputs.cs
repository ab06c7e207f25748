namespace EquationsOfState;

public readonly partial struct HumidAir
{
    /// <summary>Air of a dry bulb and a relative humidity.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    /// <param name="relativeHumidity">From 0 to 1.</param>
    /// <exception cref="NoSolutionException">Above the boiling point: the water alone would exceed the pressure.</exception>
    public static HumidAir FromRelativeHumidity(double temperature, double pressure, double relativeHumidity) =>
        From(pressure, HumidAirVariable.Temperature, temperature, HumidAirVariable.RelativeHumidity, relativeHumidity);

    /// <summary>Air of a dry bulb and a humidity ratio.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    /// <param name="humidityRatio">In kg of water per kg of dry air.</param>
    /// <exception cref="NoSolutionException">The air would be supersaturated.</exception>
    public static HumidAir FromHumidityRatio(double temperature, double pressure, double humidityRatio) =>
        From(pressure, HumidAirVariable.Temperature, temperature, HumidAirVariable.HumidityRatio, humidityRatio);

    /// <summary>Air of a dry bulb and a wet bulb.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    /// <param name="wetBulbTemperature">In K. Below 273.16 K it is the ice bulb.</param>
    /// <exception cref="NoSolutionException">The wet bulb is above the dry bulb, or below that of dry air.</exception>
    public static HumidAir FromWetBulbTemperature(double temperature, double pressure, double wetBulbTemperature) =>
        From(pressure, HumidAirVariable.Temperature, temperature, HumidAirVariable.WetBulbTemperature, wetBulbTemperature);

    /// <summary>Air of a dry bulb and a dew point.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    /// <param name="dewPointTemperature">In K. Below 273.16 K it is the frost point.</param>
    /// <exception cref="NoSolutionException">The dew point is above the dry bulb or the boiling point.</exception>
    public static HumidAir FromDewPointTemperature(double temperature, double pressure, double dewPointTemperature) =>
        From(pressure, HumidAirVariable.Temperature, temperature, HumidAirVariable.DewPointTemperature, dewPointTemperature);

    /// <summary>Air of a dry bulb and an enthalpy.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    /// <param name="enthalpyPerDryAir">In J per kg of dry air.</param>
    /// <exception cref="NoSolutionException">The enthalpy is below that of dry air, or above that of saturated air.</exception>
    public static HumidAir FromEnthalpy(double temperature, double pressure, double enthalpyPerDryAir) =>
        From(pressure, HumidAirVariable.Temperature, temperature, HumidAirVariable.EnthalpyPerDryAir, enthalpyPerDryAir);

    /// <summary>Air of a pressure and two independent properties, in either order.</summary>
    /// <remarks>
    /// The dry bulb, the relative humidity, and the water's amount (humidity ratio, mole fraction or dew point) each go with any
    /// other property. The wet bulb also goes with the enthalpy per dry air, but their lines are nearly parallel: near 0 °C an
    /// error of 1 J/kg moves the state by many kelvin. At several MPa a dry bulb and a specific volume can fit two states, and
    /// this is the drier.
    /// </remarks>
    /// <param name="pressure">In Pa.</param>
    /// <param name="first">One property.</param>
    /// <param name="firstValue">In its SI unit.</param>
    /// <param name="second">Another.</param>
    /// <param name="secondValue">In its SI unit.</param>
    /// <exception cref="ArgumentException">A value is out of range, or the two do not fix a state.</exception>
    /// <exception cref="NoSolutionException">No air from dry to saturated has both values.</exception>
    public static HumidAir From(
        double pressure,
        HumidAirVariable first,
        double firstValue,
        HumidAirVariable second,
        double secondValue
    )
    {
        var inputs = new HumidAirInputs(pressure, new(first, firstValue), new(second, secondValue));
        HumidAirFailure failure = Solve(inputs, out HumidAir air);
        return failure == HumidAirFailure.None ? air : throw inputs.Refusal(failure);
    }

    /// <summary>Like <see cref="From"/>, but returns false where no air has both values.</summary>
    public static bool TryFrom(
        double pressure,
        HumidAirVariable first,
        double firstValue,
        HumidAirVariable second,
        double secondValue,
        out HumidAir air
    ) => Solve(new(pressure, new(first, firstValue), new(second, secondValue)), out air) == HumidAirFailure.None;

    private static HumidAirFailure Solve(in HumidAirInputs inputs, out HumidAir air)
    {
        air = default;
        HumidAirFailure failure = inputs.Locate(out MoistIsotherm isotherm, out double water, out double saturation);
        if (failure == HumidAirFailure.None)
        {
            air = new(isotherm, inputs.Pressure, water, saturation)
            {
                GivenWetBulb = Math.Min(inputs.ValueOf(HumidAirVariable.WetBulbTemperature), isotherm.Temperature),
                GivenDewPoint = Math.Min(inputs.ValueOf(HumidAirVariable.DewPointTemperature), isotherm.Temperature),
            };
        }

        return failure;
    }
}
