using Xunit.Abstractions;

namespace EquationsOfState.Tests;

public class ReferenceRoundTripTests(ITestOutputHelper output)
{
    [Fact]
    [Trait("Category", "Sweep")]
    public void Every_state_in_range_comes_back_through_every_pair()
    {
        var random = new Random(11);
        var trips = new RoundTrips();
        int rounds = Cases.FullSweep ? 610 : 6;
        foreach (Substance substance in Substance.All)
        {
            var fluid = new Fluid(Model.Reference, substance);
            for (int i = 0; i < rounds; i++)
            {
                foreach (FluidState state in OnePhase(fluid, random).Concat(substance.Name == "air" ? [] : Dome(fluid, random)))
                {
                    trips.Try(fluid, state);
                }
            }
        }

        output.WriteLine(trips.ToString());
        trips.Count.Should().BeGreaterThan(10 * rounds * Substance.All.Count);
        trips.ShouldHaveNoFailure();
    }

    [Theory]
    [InlineData("water")]
    [InlineData("heavy water")]
    public void States_around_the_density_maximum_come_back(string name)
    {
        var random = new Random(4);
        var fluid = new Fluid(Model.Reference, name);
        var trips = new RoundTrips();
        for (int i = 0; i < (Cases.FullSweep ? 20_000 : 300); i++)
        {
            double pressure = random.LogUniform(700, 6e8),
                temperature = random.Uniform(fluid.MeltingTemperature(pressure), 290);
            trips.Try(fluid, fluid.AtTemperaturePressure(temperature, pressure));
        }

        output.WriteLine(trips.ToString());
        trips.Twins.Should().BePositive();
        trips.ShouldHaveNoFailure();
    }

    [Fact]
    [Trait("Category", "Sweep")]
    public void Every_fluid_has_coexistence_from_its_triple_point_to_Tc()
    {
        var random = new Random(5);
        Assert.All(Substance.All.Where(substance => substance.Name != "air"), substance =>
        {
            var fluid = new Fluid(Model.Reference, substance);
            (double coldest, double tc) = (fluid.Range.MinimumTemperature, fluid.CriticalPoint.Temperature);
            int count = Cases.FullSweep ? 2000 : 20;
            IEnumerable<double> temperatures = Enumerable
                .Range(0, count)
                .SelectMany(_ => new[] { random.Uniform(coldest, tc), tc * (1 - random.LogUniform(1e-15, 1e-2)) });
            SaturationPoint last = default;
            foreach (double t in temperatures.Append(coldest).Append(tc).Order())
            {
                SaturationPoint s = fluid.SaturationAtTemperature(t);
                ShouldCoexist(fluid.EquationOfState, s, substance);
                s.Pressure.Should().BeGreaterThan(last.Pressure * (1 - 1e-12), "at {0} K", t);
                (s.VaporMolarVolume / s.LiquidMolarVolume)
                    .Should()
                    .BeGreaterThanOrEqualTo(1 + (0.1 * Math.Sqrt(Math.Max(0, 1 - 1e-12 - (t / tc)))));
                last = s;
            }
        });
    }

    [Theory]
    [InlineData("CO2")]
    [InlineData("water")]
    public void The_dome_closes_steadily_though_the_critical_terms_wrinkle_the_isotherm(string name)
    {
        var fluid = new Fluid(Model.Reference, name);
        SaturationPoint[] points =
        [
            .. Enumerable
                .Range(0, Cases.FullSweep ? 100_000 : 1000)
                .Select(i => 1e-10 * Math.Pow(1e6, i / (Cases.FullSweep ? 1e5 : 1e3)))
                .Select(distance => fluid.SaturationAtTemperature((1 - distance) * fluid.CriticalPoint.Temperature)),
        ];

        Assert.All(points.Zip(points.Skip(1)), pair =>
        {
            pair.Second.LiquidMolarVolume.ShouldBeNear(pair.First.LiquidMolarVolume * 0.9995, 0.00051, pair.First);
            pair.Second.VaporMolarVolume.ShouldBeNear(pair.First.VaporMolarVolume * 1.0005, 0.00051, pair.First);
        });
    }

    /// <summary>By the formula as it is printed, which shares no code with the vector lanes that the solvers use.</summary>
    private static void ShouldCoexist(IEquationOfState model, SaturationPoint s, Substance substance)
    {
        double ideal = s.Pressure / (model.GasConstant * s.Temperature);
        double GibbsEnergy(double volume)
        {
            Series a = model.ResidualHelmholtz<Series>(s.Temperature, new(1 / volume, 1 / volume, 0, 0));
            double stiffness = 1 + (2 * (a.C1 + a.C2));
            (1 + a.C1).Should().BeApproximately(ideal * volume, 1e-10 * (Math.Abs(stiffness) + 0.1), "{0} {1}", substance, s);

            // Within 1e-12 of Tc, where rounding hides the loop, both phases have the critical volume.
            stiffness.Should().BeGreaterThan(-1e-11);
            return a.C0 - Math.Log(volume) + (ideal * volume);
        }

        GibbsEnergy(s.LiquidMolarVolume)
            .Should()
            .BeApproximately(GibbsEnergy(s.VaporMolarVolume), 1e-10, "{0} {1}", substance, s);
    }

    private static IEnumerable<FluidState> OnePhase(Fluid fluid, Random random)
    {
        ValidRange range = fluid.Range;
        (double coldest, double hottest, double highest) = (
            range.MinimumTemperature,
            range.MaximumTemperature,
            range.MaximumPressure
        );
        CriticalPoint c = fluid.CriticalPoint;
        double Near() => 1 + (random.Uniform(-1, 1) * random.LogUniform(1e-13, 1e-6));
        double Edge(double low, double high) =>
            random.Next(3) switch
            {
                0 => low,
                1 => high,
                _ => random.LogUniform(low, high),
            };

        (double T, double P)[] points =
        [
            (random.LogUniform(coldest, hottest), random.LogUniform(1e-3, highest)),
            (random.LogUniform(coldest, hottest), random.Uniform(0, highest)),
            (random.Uniform(coldest, c.Temperature), random.LogUniform(0.01 * c.Pressure, highest)),
            (Edge(coldest, hottest), Edge(1e-3, highest)),
            (random.Uniform(0.5, 1) * coldest, random.LogUniform(1e-25, 1e5)),
            (random.Uniform(0.97, 1.05) * c.Temperature, random.Uniform(0.8, 1.4) * c.Pressure),
            (c.Temperature * Near(), c.Pressure * Near()),
        ];
        double[] volume = [0];
        foreach ((double t, double p) in points)
        {
            if (fluid.EvaluateAtTemperaturePressure([t], [p], volume) == 0)
            {
                yield return fluid.AtTemperaturePressure(t, p);
            }
            else
            {
                bool mayBeSolid = t < coldest || range.Melting?.IsSolid(t, p) == true || IsUnstable(fluid, t, p);
                bool isBeyond = t > hottest || p > highest || range.PseudoPure?.HasTwoPhases(t, p) == true;
                Assert.True(mayBeSolid || isBeyond, $"{fluid} has no state at {t} K and {p} Pa.");
            }
        }
    }

    private static bool IsUnstable(Fluid fluid, double t, double p) =>
        fluid.Substance.Name.EndsWith("hydrogen", StringComparison.Ordinal)
        && fluid.WithExtrapolation().AtTemperaturePressure(t, p).MolarIsochoricHeatCapacity < 0;

    private static IEnumerable<FluidState> Dome(Fluid fluid, Random random)
    {
        CriticalPoint c = fluid.CriticalPoint;
        double coldest = fluid.Range.MinimumTemperature,
            boiling = random.Next(10) == 0 ? coldest : random.Uniform(coldest, c.Temperature);
        double Near() => 1 + (random.Uniform(-1, 1) * random.LogUniform(1e-13, 1e-6));

        yield return fluid.AtTemperatureQuality(boiling, random.Next(2));
        yield return fluid.AtTemperatureQuality(boiling, random.NextDouble());
        yield return fluid.AtTemperaturePressure(boiling, fluid.SaturationAtTemperature(boiling).Pressure * Near());
        yield return fluid.AtTemperatureQuality(
            c.Temperature * (1 - random.LogUniform(1e-13, 1e-3)),
            Math.Clamp(random.Uniform(-0.5, 1.5), 0, 1)
        );
        yield return fluid.AtTemperatureVolume(c.Temperature * Near(), c.MolarVolume * (random.Next(2) == 0 ? 1 : Near()));

        // The critical isochore, and the one on which the non-analytic terms have their kink.
        double kink = 1 / ((HelmholtzEquation)fluid.EquationOfState).ReducingMolarDensity;
        yield return fluid.AtTemperatureVolume(
            random.Uniform(coldest, 1.0001 * c.Temperature),
            random.Next(2) == 0 ? kink : c.MolarVolume
        );
    }
}
