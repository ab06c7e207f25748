using Xunit.Abstractions;

namespace EquationsOfState.Tests;

public class RoundTripTests(ITestOutputHelper output)
{
    public static TheoryData<Model> Models => Cases.AllModels;

    [Theory]
    [MemberData(nameof(Models))]
    [Trait("Category", "Sweep")]
    public void Every_state_comes_back_from_ph_ps_and_uv(Model model)
    {
        var random = new Random(7);
        List<string> failures = [];
        (int count, int unstable, double worst) = (0, 0, 0);
        foreach (Substance substance in Substance.All)
        {
            var fluid = new Fluid(model, substance);
            foreach (FluidState state in States(fluid, random, Cases.FullSweep ? 300 : 2))
            {
                count++;
                try
                {
                    FluidState[] trips =
                    [
                        fluid.AtPressureEnthalpy(state.Pressure, state.MolarEnthalpy),
                        fluid.AtPressureEntropy(state.Pressure, state.MolarEntropy),
                        fluid.AtInternalEnergyVolume(state.MolarInternalEnergy, state.MolarVolume),
                    ];
                    if (state.Stability == Stability.Unstable)
                    {
                        // Where cv is negative a second, warmer state has the same h, s or u, and only one can come back.
                        Assert.Equal((Model.Brennen, "helium"), (model, substance.Name));
                        trips[0].MolarEnthalpy.ShouldBeNear(state.MolarEnthalpy, 1e-10);
                        trips[1].MolarEntropy.ShouldBeNear(state.MolarEntropy, 1e-10);
                        trips[2].MolarInternalEnergy.ShouldBeNear(state.MolarInternalEnergy, 1e-10);
                        unstable++;
                        continue;
                    }

                    double error = trips.Max(trip => Math.Abs((trip.Temperature / state.Temperature) - 1));
                    worst = Math.Max(worst, error < 1e-8 ? error : 0);
                    if (!(error < 1e-8 && trips.All(trip => Math.Abs((trip.MolarVolume / state.MolarVolume) - 1) < 1e-6)))
                    {
                        failures.Add(
                            $"{fluid} {state} cv {state.MolarIsochoricHeatCapacity} came back as {string.Join("; ", trips)}"
                        );
                    }
                }
                catch (Exception e) when (e is NoSolutionException or ConvergenceException)
                {
                    failures.Add($"{fluid} {state} cv {state.MolarIsochoricHeatCapacity}: {e.Message}");
                }
            }
        }

        output.WriteLine(
            $"{model}: {count} states, {failures.Count} failures, {unstable} with a negative cv, worst error in T {worst:G2}"
        );
        failures.Take(10).Should().BeEmpty();
    }

    [Theory]
    [MemberData(nameof(Models))]
    [Trait("Category", "Sweep")]
    public void Every_state_comes_back_from_hs_pv_and_Ts(Model model)
    {
        var random = new Random(8);
        var trips = new RoundTrips();
        foreach (Substance substance in Substance.All.Where((_, i) => Cases.FullSweep || i % 12 == (int)model))
        {
            var fluid = new Fluid(model, substance);
            foreach (FluidState state in States(fluid, random, Cases.FullSweep ? 10 : 1))
            {
                // Brennen's helium has a negative cv in its cold liquid, which the test above deals with.
                if (state.Stability == Stability.Stable)
                {
                    trips.Try(fluid, state);
                }
            }
        }

        output.WriteLine($"{model}: {trips}");
        trips.ShouldHaveNoFailure();
    }

    [Theory]
    [InlineData(Model.SoaveRedlichKwong, "methyl stearate")]
    [InlineData(Model.PengRobinson, "methyl linolenate")]
    [InlineData(Model.PengRobinson, "methyl oleate")]
    public void A_volume_is_found_on_an_isobar_that_dips_far_above_Tc(Model model, string name)
    {
        var random = new Random(9);
        var fluid = new Fluid(model, name);
        int shrinking = 0;
        for (int i = 0; i < 20_000; i++)
        {
            double temperature = random.LogUniform(3, 40) * fluid.CriticalPoint.Temperature,
                pressure = random.LogUniform(3, 100) * fluid.CriticalPoint.Pressure;
            FluidState state = fluid.AtTemperaturePressure(temperature, pressure),
                back = fluid.AtPressureVolume(pressure, state.MolarVolume);
            shrinking += state.IsobaricExpansivity < 0 ? 1 : 0;
            Assert.Equal(1, fluid.AtTemperatureVolume(back.Temperature, state.MolarVolume).Pressure / pressure, 1e-6);
        }

        shrinking.Should().BePositive();
    }

    private static IEnumerable<FluidState> States(Fluid fluid, Random random, int rounds)
    {
        (double tc, double pc) = (fluid.CriticalPoint.Temperature, fluid.CriticalPoint.Pressure);
        double Near() => 1 + (random.Uniform(-1, 1) * random.LogUniform(1e-13, 1e-6));

        yield return fluid.AtTemperaturePressure(tc, pc);
        yield return fluid.AtTemperaturePressure(0.5 * tc, 50 * pc);
        yield return fluid.AtTemperaturePressure(0.5 * tc, 1e-6 * pc);
        yield return fluid.AtTemperaturePressure(5 * tc, 50 * pc);
        yield return fluid.AtTemperaturePressure(5 * tc, 1e-6 * pc);
        for (int i = 0; i < rounds; i++)
        {
            double boiling = random.Uniform(0.5, 1) * tc;
            yield return fluid.AtTemperaturePressure(random.LogUniform(0.5, 5) * tc, random.LogUniform(1e-6, 50) * pc);
            yield return fluid.AtTemperaturePressure(random.Uniform(0.5, 1.5) * tc, random.LogUniform(0.1, 50) * pc);
            yield return fluid.AtTemperatureQuality(boiling, i % 2);
            yield return fluid.AtTemperatureQuality(boiling, random.NextDouble());
            yield return fluid.AtTemperaturePressure(boiling, fluid.SaturationAtTemperature(boiling).Pressure * Near());
            yield return fluid.AtTemperaturePressure(tc * Near(), pc * Near());
            yield return fluid.AtTemperatureQuality(tc * (1 - random.LogUniform(1e-13, 1e-6)), random.NextDouble());
        }
    }
}
