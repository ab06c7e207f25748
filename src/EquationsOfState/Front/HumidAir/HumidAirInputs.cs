using static EquationsOfState.HumidAirVariable;

namespace EquationsOfState;

/// <summary>A pressure and two properties, checked, and the choice of the search that turns them into a state.</summary>
internal readonly struct HumidAirInputs
{
    public const double LowestPressure = 10,
        HighestPressure = 10e6;

    // In the order of HumidAirVariable, which puts first what fixes the temperature or the water outright.
    private readonly HumidAirValue _first,
        _second;

    public HumidAirInputs(double pressure, HumidAirValue first, HumidAirValue second)
    {
        Pressure = Check.Between(pressure, LowestPressure, HighestPressure, "Pa");
        (_first, _second) = first.Checked().Variable <= second.Checked().Variable ? (first, second) : (second, first);
        if (first.Variable == second.Variable || (first.FixesWater && second.FixesWater))
        {
            throw new ArgumentException($"{first} and {second} say the same thing, so they do not fix a state.", nameof(second));
        }

        if (
            _first.Variable >= WetBulbTemperature
            && (_first.Variable, _second.Variable) != (WetBulbTemperature, EnthalpyPerDryAir)
        )
        {
            throw new ArgumentException(
                $"{first} and {second} are not a pair that is solved. Give the temperature or a humidity with either.",
                nameof(second)
            );
        }

        if (
            _first is { Variable: HumidityRatio or WaterMoleFraction, Value: 0 }
            && _second is { Variable: RelativeHumidity, Value: 0 }
        )
        {
            throw new ArgumentException($"Dry air has {first} and {second} at every temperature.", nameof(second));
        }
    }

    public double Pressure { get; }

    /// <summary>Zero if it was not given.</summary>
    public double ValueOf(HumidAirVariable variable)
    {
        if (_first.Variable == variable)
        {
            return _first.Value;
        }

        return _second.Variable == variable ? _second.Value : 0;
    }

    /// <summary>Finds the temperature, and the mole fractions of water in the air and in saturated air.</summary>
    public HumidAirFailure Locate(out MoistIsotherm isotherm, out double water, out double saturation)
    {
        isotherm = default;
        water = saturation = 0;
        MoistCondition? condition =
            _second.Variable >= WetBulbTemperature ? _second.Condition(Pressure) : default(MoistCondition);
        if (condition is null)
        {
            return HumidAirFailure.Boiling;
        }

        HumidAirFailure failure = FindTemperature(condition.Value, out double temperature, out water);
        if (failure != HumidAirFailure.None)
        {
            return failure;
        }

        isotherm = new(temperature);
        saturation = isotherm.Saturation(Pressure);
        if (_first.Variable == RelativeHumidity || (_first.Variable, _second.Variable) == (Temperature, RelativeHumidity))
        {
            water = ValueOf(RelativeHumidity) * saturation;
        }
        else if (_first.Variable == Temperature)
        {
            water = _second.FixesWater
                ? _second.WaterFraction(Pressure)
                : MoistSearches.Water(isotherm, Pressure, condition.Value);
        }

        failure = Judge(water, saturation);
        water = Math.Min(water, saturation);
        return failure;
    }

    public NoSolutionException Refusal(HumidAirFailure failure)
    {
        string reason = failure switch
        {
            HumidAirFailure.Supersaturated => "it would be supersaturated" + SaturationHint(),
            HumidAirFailure.NegativeHumidity => "it would be drier than dry air",
            HumidAirFailure.Boiling => "the water alone would have that pressure or more",
            HumidAirFailure.TooCold => Invariant($"it would be colder than the model's {MoistSearches.Coldest} K"),
            _ => Invariant($"it would be hotter than the model's {MoistSearches.Hottest} K"),
        };
        return new(Invariant($"No air at {Pressure} Pa has {_first} and {_second}: {reason}."));
    }

    private static HumidAirFailure Judge(double water, double saturation) =>
        water switch
        {
            < 0 => HumidAirFailure.NegativeHumidity,
            >= 1 when saturation >= 1 => HumidAirFailure.Boiling,
            _ => water > MoistSearches.WithSlack(saturation) ? HumidAirFailure.Supersaturated : HumidAirFailure.None,
        };

    private static HumidAirFailure JudgeTemperature(double temperature) =>
        temperature switch
        {
            < MoistSearches.Coldest => HumidAirFailure.TooCold,
            > MoistSearches.Hottest => HumidAirFailure.TooHot,
            _ => HumidAirFailure.None,
        };

    /// <summary>The temperature, and the water too if that is known first.</summary>
    private HumidAirFailure FindTemperature(MoistCondition condition, out double temperature, out double water)
    {
        temperature = _first.Value;
        water = 0;
        if (_first.Variable == Temperature)
        {
            return HumidAirFailure.None;
        }

        if (_first.Variable == RelativeHumidity)
        {
            temperature = MoistSearches.TemperatureAtHumidity(Pressure, _first.Value, condition);
            return JudgeTemperature(temperature);
        }

        water = _first.FixesWater ? _first.WaterFraction(Pressure) : WaterOnWetBulbLine(condition);
        if (water is < 0 or >= 1)
        {
            return water < 0 ? HumidAirFailure.NegativeHumidity : HumidAirFailure.Boiling;
        }

        if (_second.Variable == RelativeHumidity)
        {
            double found =
                _second.Value > 0 ? SaturationTemperatures.DewPoint(Pressure, water / _second.Value) : double.PositiveInfinity;
            temperature = MoistSearches.Snapped(found);
            return JudgeTemperature(temperature);
        }

        temperature = MoistSearches.Temperature(Pressure, water, condition);
        bool isFog = temperature < 0 && SaturationTemperatures.DewPoint(Pressure, water) > MoistSearches.Coldest;
        return isFog ? HumidAirFailure.Supersaturated : JudgeTemperature(temperature);
    }

    private double WaterOnWetBulbLine(MoistCondition enthalpy) =>
        _first.Condition(Pressure) is { } line
            ? MoistSearches.Crossing(line, enthalpy, new MoistIsotherm(_first.Value).Saturation(Pressure))
            : 1;

    private string SaturationHint()
    {
        if (_first.Variable != Temperature)
        {
            return "";
        }

        double saturation = new MoistIsotherm(_first.Value).Saturation(Pressure);
        return Invariant($". Saturated air of that temperature has {MoistGas.HumidityRatioOf(saturation):G6} kg/kg");
    }
}

/// <summary>Why no air has a pair of values.</summary>
internal enum HumidAirFailure
{
    None,
    Supersaturated,
    NegativeHumidity,
    Boiling,
    TooCold,
    TooHot,
}
