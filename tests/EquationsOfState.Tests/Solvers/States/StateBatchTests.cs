namespace EquationsOfState.Tests;

[Trait("Category", "Vector")]
public class StateBatchTests
{
    private const int Count = 203;

    private delegate int Batch(ReadOnlySpan<double> first, ReadOnlySpan<double> second, in StateOutputs outputs);

    [Fact]
    public void Batches_of_every_reference_fluid_agree_with_the_scalar_calls()
    {
        var random = new Random(17);
        IEnumerable<Substance> substances = Substance.All.Where(
            (s, i) => Cases.FullSweep || i % 8 == 0 || s.Name is "water" or "air" or "methanol"
        );
        Assert.All(substances, substance => ShouldAgree(new Fluid(Model.Reference, substance), random));
    }

    [Fact]
    public void Batches_follow_the_reference_state_the_extrapolation_and_any_model()
    {
        var random = new Random(18);
        ShouldAgree(new Fluid(Model.Reference, "CO2").WithReferenceState(ReferenceState.Ashrae).WithExtrapolation(), random);
        ShouldAgree(new Fluid(Model.PengRobinson, "propane"), random);
    }

    [Fact]
    public void Batches_allocate_nothing_and_check_their_spans_first()
    {
        var water = new Fluid(Model.Reference, "water");
        double[] t = [.. Enumerable.Range(0, 100).Select(i => 300.0 + (5 * i))],
            p = [.. t.Select((_, i) => 1e4 * Math.Pow(1.09, i))],
            h = new double[100],
            u = new double[100],
            v = new double[100],
            back = new double[100];
        void Run()
        {
            water.EvaluateAtTemperaturePressure(
                t,
                p,
                new StateOutputs
                {
                    MolarEnthalpies = h,
                    MolarInternalEnergies = u,
                    MolarVolumes = v,
                }
            );
            water.EvaluateAtPressureEnthalpy(p, h, new() { Temperatures = back });
            water.EvaluateAtInternalEnergyVolume(u, v, new() { Temperatures = back });
        }

        Allocations.Of(Run).Should().Be(0);
        double before = back[0];
        Assert.Throws<ArgumentException>(() => water.EvaluateAtPressureEnthalpy(p, h.AsSpan(1), new() { Temperatures = back }));
        Assert.Throws<ArgumentException>(() =>
            water.EvaluateAtPressureEnthalpy(p, h, new() { MolarVolumes = back, Pressures = p })
        );
        Assert.Throws<ArgumentException>(() =>
            water.EvaluateAtPressureEnthalpy(p, h, new() { MolarVolumes = back, Pressures = back })
        );
        back[0].Should().Be(before);
    }

    [Theory]
    [InlineData(Model.Reference, "water")]
    [InlineData(Model.Reference, "propane")]
    [InlineData(Model.Wang, "propane")]
    [InlineData(Model.VanLaar, "argon")]
    [InlineData(Model.PengRobinson, "n-decane")]
    public void Boiling_temperatures_invert_the_curve_to_rounding_with_the_scalar_calls_bits(Model model, string name)
    {
        var random = new Random(3);
        var fluid = new Fluid(model, name);
        double tc = fluid.CriticalPoint.Temperature,
            coldest = fluid.Range?.MinimumTemperature ?? (0.3 * tc);
        double[] t = [tc, coldest, .. Enumerable.Range(0, 1001).Select(_ => random.Uniform(coldest, tc))],
            p = Array.ConvertAll(t, x => fluid.SaturationAtTemperature(x).Pressure),
            first = new double[t.Length],
            second = new double[t.Length];

        // The first call fits the inverse's pieces, and the second finds them.
        fluid.SaturationCurve.EvaluateTemperature(p, first).Should().Be(0);
        fluid.SaturationCurve.EvaluateTemperature(p, second).Should().Be(0);
        second.Should().Equal(first).And.Equal(p.Select(x => fluid.SaturationAtPressure(x).Temperature));
        Assert.All(t.Zip(first), pair => pair.Second.ShouldBeNear(pair.First, 1e-13));

        double[] bad = [0, -1, double.NaN, double.PositiveInfinity, 2 * p[0], 1e-320, p[5], double.Epsilon];
        fluid.SaturationCurve.EvaluateTemperature(bad, first.AsSpan(0, 8)).Should().Be(7);
    }

    private static void ShouldAgree(Fluid fluid, Random random)
    {
        FluidState[] states = [.. Enumerable.Range(0, Count).Select(_ => AnyState(fluid.WithExtrapolation(), random))];
        double[] Column(Func<FluidState, double> read)
        {
            double[] column = Array.ConvertAll(states, state => read(state));
            column[random.Next(Count)] = double.NaN;
            column[random.Next(Count)] = -1e9;
            column[random.Next(Count)] = double.PositiveInfinity;
            return column;
        }

        FluidState[] all = states;
        states = Array.ConvertAll(all, s =>
            s.Phase == Phase.TwoPhase || s.VaporQuality is not null ? all.First(x => x.VaporQuality is null) : s
        );
        ShouldAgree(
            Column(s => s.Temperature),
            Column(s => s.Pressure),
            fluid.EvaluateAtTemperaturePressure,
            fluid.AtTemperaturePressure
        );
        states = all;
        ShouldAgree(
            Column(s => s.Pressure),
            Column(s => s.MolarEnthalpy),
            fluid.EvaluateAtPressureEnthalpy,
            fluid.AtPressureEnthalpy
        );

        // From u and v, rounding decides on which side of the dome's edge a saturated phase lands.
        states = Array.ConvertAll(all, s => s.VaporQuality == 1 ? all.First(x => x.VaporQuality != 1) : s);
        ShouldAgree(
            Column(s => s.MolarInternalEnergy),
            Column(s => s.MolarVolume),
            fluid.EvaluateAtInternalEnergyVolume,
            fluid.AtInternalEnergyVolume
        );
    }

    private static FluidState AnyState(Fluid fluid, Random random)
    {
        CriticalPoint c = fluid.CriticalPoint;
        double coldest = fluid.EquationOfState.Range?.MinimumTemperature ?? (0.4 * c.Temperature);
        return random.Next(4) == 0
            ? fluid.AtTemperatureQuality(random.Uniform(coldest, c.Temperature), random.Next(8) == 0 ? 1 : random.NextDouble())
            : fluid.AtTemperaturePressure(random.Uniform(coldest, 1.6 * c.Temperature), c.Pressure * random.LogUniform(1e-4, 5));
    }

    private static void ShouldAgree(double[] first, double[] second, Batch batch, Func<double, double, FluidState> scalar)
    {
        double[][] c = [.. Enumerable.Range(0, 12).Select(_ => new double[Count])];
        var outputs = new StateOutputs
        {
            Temperatures = c[0],
            Pressures = c[1],
            MolarVolumes = c[2],
            MolarInternalEnergies = c[3],
            MolarEnthalpies = c[4],
            MolarEntropies = c[5],
            VaporQualities = c[6],
            MolarIsochoricHeatCapacities = c[7],
            MolarIsobaricHeatCapacities = c[8],
            SpeedsOfSound = c[9],
            DynamicViscosities = c[10],
            ThermalConductivities = c[11],
        };
        int unsolved = batch(first, second, outputs),
            expectedUnsolved = 0;
        for (int i = 0; i < Count; i++)
        {
            double[] expected = Expected(() => scalar(first[i], second[i]));
            expectedUnsolved += double.IsNaN(expected[0]) ? 1 : 0;

            // A liquid's pressure is as sharp as its volume times the stiffness. Energies and the entropy pass through zero.
            double[] floors = [0, 10 * R * expected[0] / expected[2], 0, 1e4, 1e4, 100, 1, 0, 0, 0, 0, 0];
            for (int k = 0; k < c.Length; k++)
            {
                if (!double.IsNaN(expected[k]) || !double.IsNaN(c[k][i]))
                {
                    c[k][i].ShouldBeNear(expected[k], k < 7 ? 1e-10 : 1e-8, (k, first[i], second[i]), floors[k]);
                }
            }
        }

        unsolved.Should().Be(expectedUnsolved).And.BeInRange(3, Count * 3 / 4);
    }

    private static double[] Expected(Func<FluidState> find)
    {
        static double OrNaN(Func<double> read)
        {
            try
            {
                return read();
            }
            catch (Exception e) when (e is NoSolutionException or ArgumentException)
            {
                return double.NaN;
            }
        }

        FluidState s = default;
        if (double.IsNaN(OrNaN(() => (s = find()).Temperature)))
        {
            return [.. Enumerable.Repeat(double.NaN, 12)];
        }

        bool isWet = s.Phase == Phase.TwoPhase;
        return
        [
            s.Temperature,
            s.Pressure,
            s.MolarVolume,
            s.MolarInternalEnergy,
            s.MolarEnthalpy,
            s.MolarEntropy,
            s.VaporQuality ?? double.NaN,
            s.MolarIsochoricHeatCapacity,
            isWet ? double.NaN : s.MolarIsobaricHeatCapacity,
            isWet ? double.NaN : s.SpeedOfSound,
            isWet ? double.NaN : OrNaN(() => s.DynamicViscosity),
            isWet ? double.NaN : OrNaN(() => s.ThermalConductivity),
        ];
    }
}
