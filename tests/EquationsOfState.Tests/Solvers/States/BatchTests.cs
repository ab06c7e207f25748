namespace EquationsOfState.Tests;

[Trait("Category", "Vector")]
public class BatchTests
{
    public static TheoryData<Model> Models => Cases.AllModels;

    [Theory]
    [MemberData(nameof(Models))]
    public void A_batch_of_states_agrees_with_the_scalar_call(Model model)
    {
        var random = new Random(10);
        for (int round = 0; round < 6; round++)
        {
            var fluid = new Fluid(model, random.AnySubstance());
            fluid =
                round % 2 == 1 && fluid.EquationOfState is CubicEquation cubic
                    ? new(cubic.WithAlpha(AlphaFunction.MathiasCopeman(0.7, -0.1, 0.3)).WithVolumeShift(3e-6))
                    : fluid;
            (double tc, double pc) = (fluid.CriticalPoint.Temperature, fluid.CriticalPoint.Pressure);
            const int Count = 403;
            double[] t =
            [
                tc,
                double.NaN,
                -1,
                tc,
                -tc,
                0.5 * tc,
                .. Enumerable
                    .Range(6, Count - 6)
                    .Select(i => tc * (i % 3 == 0 ? random.Uniform(0.9, 1.1) : random.LogUniform(0.3, 20))),
            ];
            double[] p =
            [
                1.001 * pc,
                pc,
                pc,
                double.PositiveInfinity,
                -pc,
                1e-150,
                .. Enumerable
                    .Range(6, Count - 6)
                    .Select(i => pc * (i % 3 == 0 ? random.Uniform(0.4, 1.6) : random.LogUniform(1e-8, 100))),
            ];
            double[] v = new double[Count],
                h = new double[Count],
                s = new double[Count],
                cp = new double[Count],
                f = new double[Count],
                alone = new double[1];

            fluid.EvaluateAtTemperaturePressure(t, p, v, h, s, cp, f).Should().Be(4);
            v[1..5].Concat(h[1..5]).Should().OnlyContain(value => double.IsNaN(value));
            foreach (int i in Enumerable.Range(5, Count - 5).Append(0))
            {
                FluidState state = fluid.AtTemperaturePressure(t[i], p[i]);
                v[i].ShouldBeNear(state.MolarVolume, 1e-12, state);
                h[i].ShouldBeNear(state.MolarResidualEnthalpy, 1e-11, state, floor: 0.01 * R * t[i]);
                s[i].ShouldBeNear(state.MolarResidualEntropy, 1e-11, state, floor: 0.01 * R);
                cp[i].ShouldBeNear(state.MolarResidualIsobaricHeatCapacity, 1e-10, state, floor: R);
                f[i].ShouldBeNear(state.LogFugacityCoefficient, 1e-11, state, floor: 0.1);
                _ = fluid.EvaluateAtTemperaturePressure([t[i]], [p[i]], alone);
                Assert.Equal(v[i], alone[0]);
            }

            Allocations.Of(() => fluid.EvaluateAtTemperaturePressure(t, p, v, residualEntropies: s)).Should().Be(0);
            Assert.Throws<ArgumentException>(() => fluid.EvaluateAtTemperaturePressure(t, p, v, h, h));
            Assert.Throws<ArgumentException>(() => fluid.EvaluateAtTemperaturePressure(t, p, v, alone));
        }
    }

    [Fact]
    public void A_batch_of_flashes_gives_the_single_calls_results_and_can_be_cancelled()
    {
        var mixture = new Mixture(Model.PengRobinson, ["methane", "n-butane"]);
        double[] t = [double.NaN, .. Enumerable.Range(1, 299).Select(i => 200.0 + i)],
            p = [.. t.Select(_ => 4e6)],
            feeds = [.. t.SelectMany((_, i) => new double[] { i + 1, 100 })];
        var states = new MixtureState[t.Length];

        Assert.Throws<OperationCanceledException>(() =>
            mixture.EvaluateAtTemperaturePressure(t, p, feeds, states, new CancellationToken(canceled: true))
        );
        Assert.Throws<ArgumentException>(() => mixture.EvaluateAtTemperaturePressure(t, p, [1, -1], states));
        Assert.Throws<ArgumentException>(() => mixture.EvaluateAtTemperaturePressure(t, p, [1, 1, 1], states));
        states.Should().OnlyContain(state => state == null);
        mixture.EvaluateAtTemperaturePressure(t, p, feeds, states).Should().Be(1);
        states
            .Skip(1)
            .Select(state => state.MolarVolume)
            .Should()
            .Equal(Enumerable.Range(1, 299).Select(i => mixture.AtTemperaturePressure(t[i], 4e6, [i + 1, 100]).MolarVolume));
    }
}
