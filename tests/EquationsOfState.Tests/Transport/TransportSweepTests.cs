using static EquationsOfState.Tests.TransportCases;

namespace EquationsOfState.Tests;

[Trait("Category", "Sweep")]
public class TransportSweepTests
{
    public static TheoryData<Model> AllModels => [.. Models];

    [Theory]
    [MemberData(nameof(AllModels))]
    public void Every_substance_is_positive_and_smooth_or_refused(Model model)
    {
        int steps = Cases.FullSweep ? 400 : 24,
            answered = 0,
            asked = 0;
        foreach (Substance substance in Substance.All)
        {
            var fluid = new Fluid(model, substance);
            foreach ((string name, Func<double, FluidState> path) in Paths(fluid))
            {
                FluidState[] states = [.. Enumerable.Range(0, steps + 1).Select(i => path((double)i / steps))];
                foreach (TransportProperty property in Properties)
                {
                    double[] logs = Array.ConvertAll(states, state => Math.Log(state.ValueOrNaN(property)));
                    (double least, double most) = property == TransportProperty.Viscosity ? (3e-7, 1.0) : (5e-4, 3.0);
                    string context = $"{property} of {fluid} along {name}";
                    foreach (double log in logs.Where(log => !double.IsNaN(log)))
                    {
                        Assert.True(log > Math.Log(least) && log < Math.Log(most), $"{context} is {Math.Exp(log)}");
                        answered++;
                    }

                    asked += logs.Length;
                    CheckSteps(logs, u => Math.Log(path(u).ValueOrNaN(property)), AllowedStep(states[0], property), context);
                }
            }
        }

        answered.Should().BeGreaterThan((int)(0.97 * asked));
    }

    /// <summary>Entropy scaling cuts its critical enhancement off, and helium's viscosity changes formula at 100 K.</summary>
    private static double AllowedStep(FluidState state, TransportProperty property)
    {
        PropertySource source = state.Source(property);
        if (property == TransportProperty.Conductivity && source.Method == PropertyMethod.EntropyScaling)
        {
            return 0.15;
        }

        return source.Paper == "Arp-NIST-1998" ? 0.025 : 0.001;
    }

    /// <summary>Closes in on the sharpest bend of a path. A smooth rise vanishes on the way, and a step stays.</summary>
    private static void CheckSteps(double[] logs, Func<double, double> at, double allowed, string context)
    {
        double Bend(int i) => Math.Abs(logs[i + 1] - (2 * logs[i]) + logs[i - 1]);

        int steps = logs.Length - 1,
            sharpest = Enumerable.Range(1, steps - 1).MaxBy(i => double.IsNaN(Bend(i)) ? 0 : Bend(i));
        (double low, double high) = ((sharpest - 1.0) / steps, (sharpest + 1.0) / steps);
        (double atLow, double atHigh) = (logs[sharpest - 1], logs[sharpest + 1]);
        for (int i = 0; i < 30 && Math.Abs(atHigh - atLow) > allowed; i++)
        {
            double middle = 0.5 * (low + high),
                value = at(middle);
            if (Math.Abs(value - atLow) > Math.Abs(atHigh - value))
            {
                (high, atHigh) = (middle, value);
            }
            else
            {
                (low, atLow) = (middle, value);
            }
        }

        Assert.False(Math.Abs(atHigh - atLow) > allowed, $"{context} steps by {atHigh - atLow} at {low} of the way");
    }

    private static IEnumerable<(string Name, Func<double, FluidState> Path)> Paths(Fluid bounded)
    {
        Substance substance = bounded.Substance;
        Fluid fluid = bounded.WithExtrapolation();
        (double tc, double pc) = (fluid.CriticalPoint.Temperature, fluid.CriticalPoint.Pressure);

        // Propylene glycol's equation has no sound saturation curve in the cold.
        double coldest = substance.Name == "propylene glycol" ? 320 : 1.001 * substance.MinimumTemperature.Value,
            hottest = Math.Min(2 * tc, bounded.Range?.MaximumTemperature ?? double.MaxValue),
            highest = Math.Min(10 * pc, bounded.Range?.MaximumPressure ?? double.MaxValue);
        double Between(double first, double last, double u) => first * Math.Pow(last / first, u);

        double cool = Math.Max(coldest, 0.75 * tc),
            boiling = fluid.SaturationAtTemperature(cool).Pressure;
        yield return ("the bubble line", u => fluid.AtTemperatureQuality(Between(coldest, 0.995 * tc, u), 0));
        yield return ("the dew line", u => fluid.AtTemperatureQuality(Between(coldest, 0.995 * tc, u), 1));
        yield return ("a low isobar", u => fluid.AtTemperaturePressure(Between(1.001 * cool, hottest, u), boiling));
        yield return ("a high isobar", u => fluid.AtTemperaturePressure(Between(coldest, hottest, u), 1.5 * pc));
        yield return ("a cool isotherm", u => fluid.AtTemperaturePressure(cool, Between(1.001 * boiling, highest, u)));
        yield return ("a hot isotherm", u => fluid.AtTemperaturePressure(1.03 * tc, Between(1e-3 * pc, highest, u)));
    }
}
