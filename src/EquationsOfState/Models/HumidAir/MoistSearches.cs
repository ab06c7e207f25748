using static EquationsOfState.CondensedWater;

namespace EquationsOfState;

/// <summary>
/// Finds the temperature or the mole fraction of water at which a <see cref="MoistCondition"/> holds. No search looks at
/// supersaturated air. A root beyond its search's ends is −∞ or +∞.
/// </summary>
internal static class MoistSearches
{
    /// <summary>The coldest dry bulb, in K. Below it the virial series fails at high pressures.</summary>
    public const double Coldest = 170,
        Hottest = SaturationTemperatures.Hottest;

    /// <summary>How far rounding may take dry or saturated air beyond its limit: in K, and in the mole fraction.</summary>
    public const double TemperatureSlack = 1e-7,
        FractionSlack = 1e-12;

    /// <summary>The most water that counts as saturated, given the exact amount.</summary>
    public static double WithSlack(double saturation) => (saturation * (1 + 1e-9)) + FractionSlack;

    /// <summary>The mole fraction of water at a temperature, from dry to saturated.</summary>
    public static double Water(in MoistIsotherm isotherm, double pressure, MoistCondition condition)
    {
        double most = Math.Min(isotherm.Saturation(pressure), 1),
            high = Math.Min(WithSlack(most), 1);
        var excess = new AlongIsotherm(isotherm, pressure, condition, 1);
        if (excess.At(high) < excess.At(0))
        {
            // In cold, dense air the water's attraction outweighs its own volume.
            excess = new(isotherm, pressure, condition, -1);
        }

        double root = SecantSearch.SolveWithin(excess, -FractionSlack, high);
        if (double.IsInfinity(root) && condition is { Quantity: MoistQuantity.Volume, Water: > 0 })
        {
            root = AroundGreatestVolume(isotherm, pressure, condition, high) ?? root;
        }

        return Within(root, 0, most);
    }

    /// <summary>The temperature at a mole fraction of water, from the dew point up.</summary>
    public static double Temperature(double pressure, double waterFraction, MoistCondition condition)
    {
        double lowest = Math.Max(Coldest, SaturationTemperatures.DewPoint(pressure, waterFraction));
        var excess = new AtFixedWater(pressure, waterFraction, condition);
        return Within(SecantSearch.SolveWithin(excess, lowest - TemperatureSlack, Hottest + TemperatureSlack), lowest, Hottest);
    }

    /// <summary>The temperature at a relative humidity. Beside the triple point it chooses as the dew point does.</summary>
    public static double TemperatureAtHumidity(double pressure, double relativeHumidity, MoistCondition condition)
    {
        var excess = new AtFixedHumidity(pressure, relativeHumidity, condition);
        double atTriplePoint = excess.At(TripleTemperature),
            warmestIce = MoistIsotherm.WarmestIce.Temperature;
        if (Math.Abs(atTriplePoint) <= excess.At(TripleTemperature + (0.01 * TemperatureSlack)) - atTriplePoint)
        {
            return TripleTemperature;
        }

        if (excess.At(warmestIce) >= 0)
        {
            return Within(SecantSearch.SolveWithin(excess, Coldest - TemperatureSlack, warmestIce), Coldest, warmestIce);
        }

        return Within(
            SecantSearch.SolveWithin(excess, TripleTemperature, Hottest + TemperatureSlack),
            TripleTemperature,
            Hottest
        );
    }

    /// <summary>The coldest temperature from a start at which air of a relative humidity reaches a line of humidifying.</summary>
    /// <remarks>Hot steam dries the air again as more is added, so the line may be met twice, and is walked in steps.</remarks>
    public static double FirstTemperatureAtHumidity(double pressure, double relativeHumidity, MoistCondition line, double start)
    {
        const double Stride = 2;
        var excess = new AtFixedHumidity(pressure, relativeHumidity, line);
        for (double low = start; low < Hottest; low += Stride)
        {
            double root = SecantSearch.SolveWithin(excess, low, Math.Min(low + Stride, Hottest));
            if (root != double.PositiveInfinity)
            {
                return Math.Max(root, low);
            }
        }

        return double.PositiveInfinity;
    }

    /// <summary>
    /// The temperature of saturated air with fog, from the water and the enthalpy of both together, per kg of dry air. At the
    /// triple point the fog may be partly frozen.
    /// </summary>
    public static double FogTemperature(double pressure, double humidityRatio, double enthalpy)
    {
        double Excess(double temperature)
        {
            var isotherm = new MoistIsotherm(temperature);
            var gas = new MoistGas(isotherm, pressure, isotherm.Saturation(pressure));
            double fog = humidityRatio - MoistGas.HumidityRatioOf(gas.WaterFraction);
            return (gas.Enthalpy / gas.DryMass) + (fog * isotherm.Condensed.Enthalpy(pressure) / MolarMass) - enthalpy;
        }

        double dewPoint = SaturationTemperatures.DewPoint(pressure, MoistGas.WaterFractionOf(humidityRatio));
        return dewPoint <= Coldest || Excess(Coldest) > 0 ? double.NegativeInfinity : Roots.Solve(Excess, Coldest, dewPoint);
    }

    /// <summary>
    /// The mole fraction of water where a line of constant wet bulb crosses one of constant enthalpy per dry air.
    /// </summary>
    /// <remarks>
    /// The lines are so nearly parallel that rounding is magnified, and the slack of dry and saturated air with it.
    /// </remarks>
    public static double Crossing(MoistCondition wetBulb, MoistCondition enthalpy, double saturation)
    {
        const double RelativeRounding = 1e-10,
            EnthalpyRounding = 1e-8;
        double water = (enthalpy.Air - wetBulb.Air) / wetBulb.Water,
            most = saturation / (1 - saturation),
            slack = (EnthalpyRounding + (RelativeRounding * Math.Abs(enthalpy.Air))) / Math.Abs(wetBulb.Water);
        if (water >= -slack && water <= most + slack)
        {
            water = Math.Clamp(water, 0, most);
        }

        return water >= 0 ? water / (1 + water) : double.NegativeInfinity;
    }

    /// <summary>A temperature that rounding has taken just beyond the limits, put back on them.</summary>
    public static double Snapped(double temperature) =>
        temperature is > Coldest - TemperatureSlack and < Hottest + TemperatureSlack
            ? Math.Clamp(temperature, Coldest, Hottest)
            : temperature;

    /// <summary>
    /// At several MPa steam is so dense that the volume per mass passes a maximum. The drier root, if there is one.
    /// </summary>
    private static double? AroundGreatestVolume(MoistIsotherm isotherm, double pressure, MoistCondition condition, double high)
    {
        var rising = new AlongIsotherm(isotherm, pressure, condition, 1);
        double step = 1e-6 * high;
        double Slope(double x) => rising.At(x + step) - rising.At(x - step);

        if (Slope(high) >= 0)
        {
            return null;
        }

        double peak = Slope(0) > 0 ? Roots.Solve(Slope, high, 0) : 0,
            root = SecantSearch.SolveWithin(rising, -FractionSlack, peak);
        if (root == double.NegativeInfinity)
        {
            root = SecantSearch.SolveWithin(new AlongIsotherm(isotherm, pressure, condition, -1), peak, high);
        }

        return double.IsFinite(root) ? root : null;
    }

    private static double Within(double root, double low, double high) =>
        double.IsFinite(root) ? Math.Clamp(root, low, high) : root;

    private readonly struct AlongIsotherm(MoistIsotherm isotherm, double pressure, MoistCondition condition, double sign)
        : IRisingFunction
    {
        public double At(double x) => sign * condition.Excess(new(isotherm, pressure, x));
    }

    private readonly struct AtFixedWater(double pressure, double waterFraction, MoistCondition condition) : IRisingFunction
    {
        public double At(double x) => condition.Excess(new(new(x), pressure, waterFraction));
    }

    private readonly struct AtFixedHumidity(double pressure, double relativeHumidity, MoistCondition condition) : IRisingFunction
    {
        public double At(double x)
        {
            var isotherm = new MoistIsotherm(x);
            return condition.Excess(new(isotherm, pressure, Math.Min(relativeHumidity * isotherm.Saturation(pressure), 1)));
        }
    }
}
