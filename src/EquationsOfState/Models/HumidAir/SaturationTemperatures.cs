using static EquationsOfState.CondensedWater;

namespace EquationsOfState;

/// <summary>Where air becomes saturated: by cooling alone at the dew point, and by evaporation alone at the wet bulb.</summary>
internal static class SaturationTemperatures
{
    /// <summary>The limits of ASHRAE RP-1485, in K.</summary>
    public const double Coldest = 130,
        Hottest = 623.15;

    // Rough figures, for first guesses only: J/mol and J/(mol K).
    private const double Evaporation = 45054,
        Sublimation = 51060,
        AirHeatCapacity = 29.14,
        VaporHeatCapacity = 33.6,
        LiquidHeatCapacity = 75.4,
        IceHeatCapacity = 36;

    /// <summary>
    /// The temperature at which saturated air has a mole fraction of water, or −∞ or +∞ if that is beyond the limits. Air over
    /// ice at the triple point holds a trace more than over the liquid, so a few millikelvin either side there are two. This is
    /// the colder, unless the warmer is the triple point itself.
    /// </summary>
    public static double DewPoint(double pressure, double waterFraction)
    {
        const double Rounding = 1e-10;
        if (waterFraction == 0)
        {
            return double.NegativeInfinity;
        }

        if (Math.Abs((waterFraction / MoistIsotherm.ColdestLiquid.Saturation(pressure)) - 1) < Rounding)
        {
            return TripleTemperature;
        }

        bool isFrost = waterFraction <= MoistIsotherm.WarmestIce.Saturation(pressure);
        var excess = new SaturationExcess(pressure, waterFraction);
        double logPressure = Math.Log(waterFraction * pressure / TriplePressure),
            guess = RoughDewPoint(logPressure, isFrost);

        // The guess is within some 10 K, so the limits need a look only when it is near them.
        const double Margin = 40;
        if (isFrost && guess < Coldest + Margin && excess.At(Coldest) > 0)
        {
            return double.NegativeInfinity;
        }

        if (!isFrost && !(guess is > Coldest and < Hottest - Margin) && excess.At(Hottest) is var atHottest and <= 0)
        {
            return atHottest > -Rounding ? Hottest : double.PositiveInfinity;
        }

        (double low, double high) = isFrost ? (Coldest, MoistIsotherm.WarmestIce.Temperature) : (TripleTemperature, Hottest);
        return SecantSearch.Solve(excess, low, high, guess, RoughVaporPressure(guess, isFrost).LogSlope);
    }

    /// <summary>The thermodynamic wet bulb. Near 0 °C there can be an ice bulb too, and then this is the liquid's.</summary>
    /// <param name="gas">The air, which is not supersaturated.</param>
    /// <param name="saturation">The mole fraction of water in saturated air of its temperature.</param>
    public static double WetBulb(in MoistGas gas, double saturation)
    {
        if (gas.WaterFraction >= saturation)
        {
            return gas.Temperature;
        }

        double air = 1 - gas.WaterFraction;
        var balance = new EvaporationBalance(gas.Pressure, gas.WaterFraction / air, gas.Enthalpy / air);
        bool isIce = gas.Temperature < TripleTemperature;
        if (!isIce)
        {
            // In J/mol: the rounding of the balance, so that a wet bulb at the triple point is found there.
            const double Rounding = 1e-8;
            double atTriplePoint = balance.At(MoistIsotherm.ColdestLiquid);
            if (Math.Abs(atTriplePoint) < Rounding)
            {
                return TripleTemperature;
            }

            isIce = atTriplePoint > 0;
        }

        double low = isIce ? Coldest : TripleTemperature,
            high = isIce ? Math.Min(gas.Temperature, MoistIsotherm.WarmestIce.Temperature) : gas.Temperature;
        (double guess, double slope) = RoughWetBulb(gas, high, isIce);
        double inside = Math.Min(Math.Max(guess, Math.BitIncrement(low)), Math.BitDecrement(high));
        return SecantSearch.Solve(balance, low, high, inside, slope);
    }

    /// <summary>Magnus's formula, in Pa, with the slope of its logarithm.</summary>
    private static (double Value, double LogSlope) RoughVaporPressure(double temperature, bool isIce)
    {
        (double a, double b) = Magnus(isIce);
        double t = temperature - TripleTemperature,
            inverse = 1 / (b + t);
        return (TriplePressure * Math.Exp(a * t * inverse), a * b * inverse * inverse);
    }

    private static double RoughDewPoint(double logPressure, bool isIce)
    {
        (double a, double b) = Magnus(isIce);
        return TripleTemperature + (b * logPressure / (a - logPressure));
    }

    private static (double A, double B) Magnus(bool isIce) => isIce ? (22.5, 273.2) : (17.27, 237.3);

    /// <summary>The root and slope of <see cref="EvaporationBalance"/> for ideal gases of constant heat capacity.</summary>
    private static (double Temperature, double Slope) RoughWetBulb(in MoistGas gas, double highest, bool isIce)
    {
        const int MaximumSteps = 8;
        const double CloseEnough = 0.5,
            Enhancement = 1.004;
        double water = gas.WaterFraction / (1 - gas.WaterFraction),
            heatCapacity = AirHeatCapacity + (water * VaporHeatCapacity),
            latentSlope = VaporHeatCapacity - (isIce ? IceHeatCapacity : LiquidHeatCapacity);
        double boiling = RoughDewPoint(Math.Log(gas.Pressure / TriplePressure), isIce),
            t = Math.Min(highest, boiling),
            slope = heatCapacity;
        for (int i = 0; i < MaximumSteps; i++)
        {
            (double vaporPressure, double logSlope) = RoughVaporPressure(t, isIce);
            double x = Enhancement * vaporPressure / gas.Pressure,
                latent = (isIce ? Sublimation : Evaporation) + (latentSlope * (t - TripleTemperature)),
                given = (water * latent) + (heatCapacity * (gas.Temperature - t));
            slope = (x * logSlope * (latent + given)) + (x * latentSlope) + ((1 - x) * (heatCapacity - (water * latentSlope)));
            double step = ((x * latent) - ((1 - x) * given)) / slope;
            t -= step;
            if (Math.Abs(step) < CloseEnough)
            {
                break;
            }
        }

        return (t, slope);
    }

    private readonly struct SaturationExcess(double pressure, double waterFraction) : IRisingFunction
    {
        public double At(double x) => Math.Log(new MoistIsotherm(x).Saturation(pressure) / waterFraction);
    }

    /// <summary>
    /// The enthalpy of a mole of saturated air, less that of the air and the condensed water from which it is made. It has no
    /// pole at the boiling point, as it would per mole of dry air. The water and the enthalpy given are per mole of dry air.
    /// </summary>
    private readonly struct EvaporationBalance(double pressure, double water, double enthalpy) : IRisingFunction
    {
        public double At(double x) => At(new MoistIsotherm(x));

        public double At(in MoistIsotherm isotherm)
        {
            double saturation = isotherm.Saturation(pressure),
                x = Math.Min(saturation, 1),
                condensed = isotherm.Condensed.Enthalpy(pressure);

            // Past the boiling point the balance goes on along its tangent in the mole fraction.
            double latent = new MoistGas(isotherm, pressure, x).Enthalpy - (x * condensed);
            return (latent * Math.Max(saturation, 1)) - ((1 - saturation) * (enthalpy - (water * condensed)));
        }
    }
}
