using static EquationsOfState.HumidAirVariable;

namespace EquationsOfState.Tests;

public class HumidAirInputTests
{
    private static readonly HumidAirVariable[] Variables = Enum.GetValues<HumidAirVariable>();

    [Theory]
    [InlineData(10)]
    [InlineData(5e3)]
    [InlineData(101325)]
    [InlineData(1e6)]
    [InlineData(1e7)]
    public void Every_pair_finds_the_state_again_at_the_edges(double pressure)
    {
        foreach (double temperature in new[] { 170, 213.15, 273.15, 273.16, 278, 320, 372.5, 473.15, 623.15 })
        {
            foreach (double humidity in new[] { 0, 0.001, 0.5, 0.999, 1 })
            {
                if (HumidAir.TryFrom(pressure, Temperature, temperature, RelativeHumidity, humidity, out HumidAir air))
                {
                    RoundTrip(air);
                }
                else
                {
                    (humidity * new MoistIsotherm(temperature).Condensed.VaporPressure).Should().BeGreaterThan(pressure);
                }
            }
        }
    }

    [Fact]
    [Trait("Category", "Sweep")]
    public void Every_pair_finds_a_random_state_again()
    {
        var random = new Random(15);
        int count = Environment.GetEnvironmentVariable("EOS_FULL_SWEEP") == "1" ? 20000 : 200;
        for (int i = 0; i < count; i++)
        {
            double temperature = double.Lerp(170, i % 2 == 0 ? 330 : 623, random.NextDouble()),
                pressure = Math.Pow(10, double.Lerp(3, 7, random.NextDouble())),
                most = Math.Min(1, 0.99 * pressure / new MoistIsotherm(temperature).Condensed.VaporPressure);
            RoundTrip(HumidAir.FromRelativeHumidity(temperature, pressure, most * random.NextDouble()));
        }
    }

    [Theory]
    [InlineData(273.15)]
    [InlineData(273.16)]
    [InlineData(273.3)]
    public void A_wet_bulb_at_the_ice_point_works_from_saturated_to_nearly_dry(double wetBulb)
    {
        for (double temperature = wetBulb; temperature < 282; temperature += 0.5)
        {
            var air = HumidAir.FromWetBulbTemperature(temperature, 101325, wetBulb);
            var plain = HumidAir.FromHumidityRatio(temperature, 101325, air.HumidityRatio);

            // ASHRAE's closed forms for ideal gases, over ice and over the liquid.
            double t = temperature - 273.15,
                b = wetBulb - 273.15,
                saturated = HumidAir.FromRelativeHumidity(wetBulb, 101325, 1).HumidityRatio;
            double expected =
                wetBulb < 273.16
                    ? (((2834 - (0.24 * b)) * saturated) - (1.006 * (t - b))) / (2834 + (1.86 * t) - (2.1 * b))
                    : (((2501 - (2.326 * b)) * saturated) - (1.006 * (t - b))) / (2501 + (1.86 * t) - (4.186 * b));
            air.HumidityRatio.Should().BeApproximately(expected, 3e-6);
            air.WetBulbTemperature.Should().Be(wetBulb);
            plain.WetBulbTemperature.Should().BeInRange(wetBulb - 1e-9, wetBulb < 273.16 ? 273.9 : wetBulb + 1e-9);
        }
    }

    [Fact]
    public void Dry_air_has_a_wet_bulb_and_no_dew_point()
    {
        var air = HumidAir.FromRelativeHumidity(298.15, 101325, 0);
        air.WetBulbTemperature.Should().BeApproximately(281.4, 0.1);
        air.TryDewPointTemperature(out _).Should().BeFalse();
        air.Invoking(a => a.DewPointTemperature).Should().Throw<NoSolutionException>().WithMessage("*too dry*");
    }

    [Theory]
    [InlineData(Temperature, 293.15, HumidityRatio, 0.02, "supersaturated*0.01476")]
    [InlineData(Temperature, 293.15, DewPointTemperature, 294, "supersaturated")]
    [InlineData(Temperature, 293.15, WetBulbTemperature, 294, "supersaturated")]
    [InlineData(Temperature, 293.15, EnthalpyPerDryAir, 1e5, "supersaturated")]
    [InlineData(Temperature, 313.15, WetBulbTemperature, 280, "drier than dry")]
    [InlineData(Temperature, 313.15, EnthalpyPerDryAir, 1e4, "drier than dry")]
    [InlineData(Temperature, 400, RelativeHumidity, 0.9, "water alone")]
    [InlineData(Temperature, 400, WetBulbTemperature, 380, "water alone")]
    [InlineData(Temperature, 400, DewPointTemperature, 380, "water alone")]
    [InlineData(HumidityRatio, 0.02, EnthalpyPerDryAir, 5e4, "supersaturated")]
    [InlineData(DewPointTemperature, 290, WetBulbTemperature, 285, "supersaturated")]
    [InlineData(HumidityRatio, 0, EnthalpyPerDryAir, -2e5, "colder")]
    [InlineData(HumidityRatio, 0, RelativeHumidity, 0.5, "colder")]
    [InlineData(HumidityRatio, 0.01, RelativeHumidity, 0, "hotter")]
    [InlineData(RelativeHumidity, 0, WetBulbTemperature, 350, "hotter")]
    [InlineData(WetBulbTemperature, 293.15, EnthalpyPerDryAir, 5e4, "drier than dry")]
    [InlineData(WetBulbTemperature, 293.15, EnthalpyPerDryAir, 6e4, "supersaturated")]
    public void An_impossible_pair_is_refused_with_the_reason(
        HumidAirVariable first,
        double a,
        HumidAirVariable second,
        double b,
        string reason
    )
    {
        Action call = () => HumidAir.From(101325, first, a, second, b);
        call.Should().Throw<NoSolutionException>().WithMessage($"*{reason}*");
        HumidAir.TryFrom(101325, second, b, first, a, out _).Should().BeFalse();
    }

    [Theory]
    [InlineData(1e5, Temperature, 25, RelativeHumidity, 0.5, "temperature is 25 K*170")]
    [InlineData(1e5, Temperature, 300, RelativeHumidity, 50, "relativeHumidity is 50*0 to 1")]
    [InlineData(1e5, Temperature, 300, HumidityRatio, -1e-3, "humidityRatio")]
    [InlineData(1e5, Temperature, 300, EnthalpyPerDryAir, double.NaN, "enthalpyPerDryAir")]
    [InlineData(1, Temperature, 300, RelativeHumidity, 0, "pressure is 1 Pa")]
    [InlineData(1e5, DewPointTemperature, 280, HumidityRatio, 0.01, "same thing")]
    [InlineData(1e5, Temperature, 280, Temperature, 280, "same thing")]
    [InlineData(1e5, HumidityRatio, 0, RelativeHumidity, 0, "every temperature")]
    [InlineData(1e5, EntropyPerDryAir, 100, VolumePerDryAir, 0.8, "not a pair")]
    [InlineData(1e5, Temperature, 300, (HumidAirVariable)99, 0, "named")]
    public void Bad_input_is_named(
        double pressure,
        HumidAirVariable first,
        double a,
        HumidAirVariable second,
        double b,
        string words
    )
    {
        Action call = () => HumidAir.From(pressure, first, a, second, b);
        call.Should().Throw<ArgumentException>().WithMessage($"*{words}*");
    }

    private static void RoundTrip(HumidAir air)
    {
        bool hasDewPoint = air.TryDewPointTemperature(out double dewPoint);
        air.WetBulbTemperature.Should().BeInRange(dewPoint - 1e-9, air.Temperature);
        double[] values = Array.ConvertAll(Variables, v => v == DewPointTemperature ? dewPoint : Read(air, v));
        foreach (HumidAirVariable first in Variables.Where(v => v <= WetBulbTemperature))
        {
            foreach (HumidAirVariable second in Variables.Where(v => v > first && IsPair(first, v)))
            {
                bool isDryTwice = air.HumidityRatio == 0 && first != Temperature && second == RelativeHumidity;
                if (isDryTwice || (!hasDewPoint && (first == DewPointTemperature || second == DewPointTemperature)))
                {
                    continue;
                }

                string context = $"{air} from {first} and {second}";
                HumidAir
                    .TryFrom(air.Pressure, second, values[(int)second], first, values[(int)first], out HumidAir again)
                    .Should()
                    .BeTrue(context);

                // Where two states have both values, the other one will do.
                bool isFrozenTwin = air.Temperature is > 273.16 and < 273.3 && again.Temperature is > 273 and < 273.16;
                bool isDenseSteam = (first, second) == (Temperature, SpecificVolume) && air.Pressure > 2e6;
                if (isFrozenTwin || isDenseSteam)
                {
                    Read(again, first).ShouldBeNear(values[(int)first], 1e-10, context);
                    Read(again, second).ShouldBeNear(values[(int)second], 1e-10, context);
                    continue;
                }

                // Lines of wet bulb and of enthalpy are nearly parallel.
                double tolerance = first == WetBulbTemperature ? 1e-7 : 1e-10;
                again.Temperature.ShouldBeNear(air.Temperature, tolerance, context);
                again.WaterMoleFraction.ShouldBeNear(air.WaterMoleFraction, 100 * tolerance, context, floor: 1e-3);
                again.RelativeHumidity.Should().BeInRange(0, 1);
            }
        }
    }

    private static bool IsPair(HumidAirVariable first, HumidAirVariable second) =>
        first == WetBulbTemperature ? second == EnthalpyPerDryAir : first == Temperature || second > DewPointTemperature;

    private static double Read(HumidAir air, HumidAirVariable variable) =>
        (double)typeof(HumidAir).GetProperty(variable.ToString()).GetValue(air);
}
