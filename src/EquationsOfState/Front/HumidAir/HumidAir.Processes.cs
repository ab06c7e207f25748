namespace EquationsOfState;

// Steady-flow steps. Every amount is per kg of dry air, whose flow no step changes.
public readonly partial struct HumidAir
{
    /// <summary>The air after two streams have mixed with no loss of heat, at the lower of their pressures.</summary>
    /// <param name="first">One stream.</param>
    /// <param name="firstDryAirFlow">In kg of dry air per second, or any multiple.</param>
    /// <param name="second">The other.</param>
    /// <param name="secondDryAirFlow">In the same unit.</param>
    /// <exception cref="NoSolutionException">Fog forms. <see cref="MixWithCondensation"/> allows it.</exception>
    public static HumidAir Mix(in HumidAir first, double firstDryAirFlow, in HumidAir second, double secondDryAirFlow)
    {
        CooledAir mixed = MixWithCondensation(first, firstDryAirFlow, second, secondDryAirFlow);
        return mixed.CondensatePerDryAir == 0
            ? mixed.Air
            : throw new NoSolutionException($"The mixture is supersaturated, and forms fog: {mixed}. Use MixWithCondensation.");
    }

    /// <summary>Like <see cref="Mix"/>, but what saturated air cannot hold condenses as fog.</summary>
    public static CooledAir MixWithCondensation(
        in HumidAir first,
        double firstDryAirFlow,
        in HumidAir second,
        double secondDryAirFlow
    )
    {
        double share = ProcessSteps.Share(firstDryAirFlow, secondDryAirFlow);
        return Settle(
            Math.Min(first.Pressure, second.Pressure),
            double.Lerp(first.HumidityRatio, second.HumidityRatio, share),
            double.Lerp(first.EnthalpyPerDryAir, second.EnthalpyPerDryAir, share),
            0
        );
    }

    /// <summary>The air after a heater of a given duty.</summary>
    /// <param name="heatPerDryAir">In J per kg of dry air, not negative.</param>
    /// <param name="pressureDrop">In Pa.</param>
    public HumidAir Heat(double heatPerDryAir, double pressureDrop = 0) =>
        OfWaterAndEnthalpy(
            ProcessSteps.AfterDrop(Pressure, pressureDrop),
            HumidityRatio,
            EnthalpyPerDryAir + Check.Between(heatPerDryAir, 0, double.MaxValue, "J/kg")
        );

    /// <summary>The air after a heater that reaches a given temperature.</summary>
    /// <param name="outletTemperature">In K, no lower than this air's.</param>
    /// <param name="pressureDrop">In Pa.</param>
    public HumidAir HeatToTemperature(double outletTemperature, double pressureDrop = 0) =>
        FromHumidityRatio(
            Check.Between(outletTemperature, Temperature, MoistSearches.Hottest, "K"),
            ProcessSteps.AfterDrop(Pressure, pressureDrop),
            HumidityRatio
        );

    /// <summary>The outcome of a cooler of a given duty. Below its dew point the air leaves saturated.</summary>
    /// <param name="heatRemovedPerDryAir">In J per kg of dry air, not negative.</param>
    /// <param name="pressureDrop">In Pa.</param>
    public CooledAir Cool(double heatRemovedPerDryAir, double pressureDrop = 0) =>
        Settle(
            ProcessSteps.AfterDrop(Pressure, pressureDrop),
            HumidityRatio,
            EnthalpyPerDryAir - Check.Between(heatRemovedPerDryAir, 0, double.MaxValue, "J/kg"),
            heatRemovedPerDryAir
        );

    /// <summary>The outcome of a cooler that reaches a given temperature. Below its dew point the air leaves saturated.</summary>
    /// <param name="outletTemperature">In K, no higher than this air's.</param>
    /// <param name="pressureDrop">In Pa.</param>
    public CooledAir CoolToTemperature(double outletTemperature, double pressureDrop = 0)
    {
        var isotherm = new MoistIsotherm(Check.Between(outletTemperature, MoistSearches.Coldest, Temperature, "K"));
        double pressure = ProcessSteps.AfterDrop(Pressure, pressureDrop),
            water = Math.Min(WaterMoleFraction, isotherm.Saturation(pressure));
        return CoolTo(From(pressure, HumidAirVariable.Temperature, outletTemperature, HumidAirVariable.WaterMoleFraction, water));
    }

    /// <summary>The outcome of a cooler whose outlet is known, such as a wet coil that part of the air passes by.</summary>
    /// <param name="outlet">No warmer than this air, and with no more water.</param>
    public CooledAir CoolTo(in HumidAir outlet)
    {
        if (outlet.Temperature > Temperature || outlet.WaterMoleFraction > MoistSearches.WithSlack(WaterMoleFraction))
        {
            throw new ArgumentException($"outlet is {outlet}; it must be no warmer and no wetter than {this}.", nameof(outlet));
        }

        double condensate = Math.Max(0, HumidityRatio - outlet.HumidityRatio),
            molarEnthalpy = new MoistIsotherm(outlet.Temperature).Condensed.Enthalpy(outlet.Pressure),
            drained = condensate * molarEnthalpy / CondensedWater.MolarMass;
        return new(outlet, condensate, EnthalpyPerDryAir - outlet.EnthalpyPerDryAir - drained);
    }

    /// <summary>The air after it has taken up water or steam, with no other heat.</summary>
    /// <param name="waterPerDryAir">In kg per kg of dry air, not negative.</param>
    /// <param name="waterSpecificEnthalpy">
    /// In J/kg, as in the steam tables: 63e3 for water at 15 °C, 2676e3 for steam at 100 °C.
    /// </param>
    /// <exception cref="NoSolutionException">The air cannot hold so much.</exception>
    public HumidAir Humidify(double waterPerDryAir, double waterSpecificEnthalpy) =>
        OfWaterAndEnthalpy(
            Pressure,
            HumidityRatio + Check.Between(waterPerDryAir, 0, double.MaxValue, "kg/kg"),
            EnthalpyPerDryAir + (waterPerDryAir * Check.Finite(waterSpecificEnthalpy, "J/kg"))
        );

    /// <summary>The air after it has taken up the least water or steam that brings it to a relative humidity.</summary>
    /// <param name="relativeHumidity">From this air's to 1.</param>
    /// <param name="waterSpecificEnthalpy">
    /// In J/kg, as in the steam tables: 63e3 for water at 15 °C, 2676e3 for steam at 100 °C.
    /// </param>
    /// <exception cref="NoSolutionException">No amount does, as with steam that is much superheated.</exception>
    public HumidAir HumidifyToRelativeHumidity(double relativeHumidity, double waterSpecificEnthalpy)
    {
        var line = MoistCondition.Through(Gas, Check.Finite(waterSpecificEnthalpy, "J/kg") * CondensedWater.MolarMass);
        if (Check.Between(relativeHumidity, RelativeHumidity * (1 - 1e-12), 1, "") <= RelativeHumidity)
        {
            return this;
        }

        // The outlet has more water than this air, so it is warmer than where this air would have that relative humidity.
        double coldest = SaturationTemperatures.DewPoint(Pressure, WaterMoleFraction / relativeHumidity),
            start = Math.Max(coldest, SaturationTemperatures.Coldest),
            temperature = MoistSearches.FirstTemperatureAtHumidity(Pressure, relativeHumidity, line, start);
        bool isInRange = temperature is >= MoistSearches.Coldest and <= MoistSearches.Hottest;
        return isInRange && relativeHumidity * new MoistIsotherm(temperature).Saturation(Pressure) < 1
            ? FromRelativeHumidity(temperature, Pressure, relativeHumidity)
            : throw new NoSolutionException(
                Invariant($"No amount of water at {waterSpecificEnthalpy} J/kg brings {this} ")
                    + Invariant($"to a relative humidity of {relativeHumidity}.")
            );
    }

    /// <summary>The air after an evaporative cooler or an air washer, which keeps the wet bulb.</summary>
    /// <param name="effectiveness">The share of the way that the dry bulb falls to the wet bulb, from 0 to 1.</param>
    public HumidAir HumidifyByEvaporation(double effectiveness)
    {
        double wetBulb = WetBulbTemperature,
            temperature = double.Lerp(Temperature, wetBulb, Check.Between(effectiveness, 0, 1, ""));
        return FromWetBulbTemperature(temperature, Pressure, wetBulb);
    }

    private static HumidAir OfWaterAndEnthalpy(double pressure, double humidityRatio, double enthalpy) =>
        From(pressure, HumidAirVariable.HumidityRatio, humidityRatio, HumidAirVariable.EnthalpyPerDryAir, enthalpy);

    /// <summary>Air and condensate in equilibrium, from the water and the enthalpy of both together.</summary>
    private static CooledAir Settle(double pressure, double humidityRatio, double enthalpy, double heatRemoved)
    {
        var inputs = new HumidAirInputs(
            pressure,
            new(HumidAirVariable.HumidityRatio, humidityRatio),
            new(HumidAirVariable.EnthalpyPerDryAir, enthalpy)
        );
        HumidAirFailure failure = Solve(inputs, out HumidAir air);
        if (failure != HumidAirFailure.Supersaturated)
        {
            return failure == HumidAirFailure.None ? new(air, 0, heatRemoved) : throw inputs.Refusal(failure);
        }

        double temperature = MoistSearches.FogTemperature(pressure, humidityRatio, enthalpy);
        air = temperature > 0 ? FromRelativeHumidity(temperature, pressure, 1) : throw inputs.Refusal(HumidAirFailure.TooCold);
        return new(air, Math.Max(0, humidityRatio - air.HumidityRatio), heatRemoved);
    }
}
