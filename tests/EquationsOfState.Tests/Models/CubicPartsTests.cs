namespace EquationsOfState.Tests;

public class CubicPartsTests
{
    [Fact]
    public void The_closed_form_derivatives_are_those_of_the_dual_numbers()
    {
        var random = new Random(6);
        CubicEquation[] plain =
        [
            VanDerWaals.FromCriticalPoint(300, 4e6),
            RedlichKwong.FromCriticalPoint(300, 4e6),
            PengRobinson.FromCriticalPoint(300, 4e6, 0.3).WithAlpha(AlphaFunction.Twu(0.3, 0.9, 2)),
        ];
        foreach (CubicEquation model in plain.Concat(plain.Select(cubic => cubic.WithVolumeShift(-9e-6))))
        {
            for (int i = 0; i < 20; i++)
            {
                (double t, double density) = (random.Uniform(100, 900), random.LogUniform(1e-6, 0.99) / model.MinimumVolume);
                ScaledDerivatives a = new Isotherm(model, t).AllDerivatives(density),
                    b = new Isotherm(new Opaque(model), t).AllDerivatives(density);
                (double, double)[] pairs =
                [
                    (a.F, b.F),
                    (a.X, b.X),
                    (a.Y, b.Y),
                    (a.XX, b.XX),
                    (a.XY, b.XY),
                    (a.YY, b.YY),
                    (a.YYY, b.YYY),
                ];
                Assert.All(pairs, pair =>
                    pair.Item1.ShouldBeNear(pair.Item2, 1e-11, model, floor: density * model.MinimumVolume)
                );
            }
        }
    }

    private static readonly PengRobinson Propane = PengRobinson.FromSubstance(Substance.Find("propane"));

    [Fact]
    public void Alpha_functions_follow_their_formulas()
    {
        const double Tr = 0.64,
            X = 0.2;
        Alpha(AlphaFunction.Twu(0.3, 0.87, 2.1), Tr)
            .ShouldBeNear(Math.Pow(Tr, 2.1 * -0.13) * Math.Exp(0.3 * (1 - Math.Pow(Tr, 2.1 * 0.87))), 1e-14);
        Alpha(AlphaFunction.MathiasCopeman(0.6, -0.1, 0.4), Tr)
            .ShouldBeNear(Math.Pow(1 + (0.6 * X) - (0.1 * X * X) + (0.4 * X * X * X), 2), 1e-14);
        Alpha(AlphaFunction.MathiasCopeman(0.6, -0.1, 0.4), 1.44).ShouldBeNear(Math.Pow(1 - (0.6 * X), 2), 1e-14);
        Alpha(AlphaFunction.PengRobinson1978(0.4), Tr).ShouldBeNear(Math.Pow(1 + (0.9483568 * X), 2), 1e-14);
        Alpha(AlphaFunction.PengRobinson1978(1), Tr).ShouldBeNear(Math.Pow(1 + (1.716915 * X), 2), 1e-14);
    }

    [Fact]
    [Trait("Category", "Vector")]
    public void Every_alpha_with_a_shift_keeps_the_vector_core_and_agrees_with_the_general_path()
    {
        AlphaFunction[] alphas =
        [
            AlphaFunction.Twu(0.3, 0.87, 2.1),
            AlphaFunction.MathiasCopeman(0.6, -0.1, 0.4),
            AlphaFunction.PengRobinson1978(0.8),
            new Stepped(),
        ];
        double[] t = [500, .. Enumerable.Range(0, 63).Select(i => 100 + (4.27 * i))],
            p = new double[64],
            liquid = new double[64],
            vapor = new double[64];
        foreach (CubicEquation model in alphas.Select(alpha => Propane.WithVolumeShift(-4e-6).WithAlpha(alpha)))
        {
            (Fluid fluid, Fluid general) = (new(model), new(new Opaque(model)));
            fluid.CriticalPoint.MolarVolume.ShouldBeNear(general.CriticalPoint.MolarVolume, 1e-12);
            fluid.CriticalPoint.Slope.ShouldBeNear(general.CriticalPoint.Slope, 1e-12);
            fluid.SaturationCurve.Evaluate(t, p, liquid, vapor).Should().Be(1);
            for (int i = 1; i < t.Length; i++)
            {
                SaturationCurve.TryExactly(model, general.Critical, t[i], out SaturationPoint exact).Should().BeTrue();
                p[i].ShouldBeNear(exact.Pressure, 1e-11);
                liquid[i].ShouldBeNear(exact.LiquidMolarVolume, 1e-11);
                vapor[i].ShouldBeNear(exact.VaporMolarVolume, 1e-11);
                fluid.SaturationAtTemperature(t[i]).MolarLatentHeat.ShouldBeNear(exact.MolarLatentHeat, 1e-10);
            }
        }
    }

    [Fact]
    public void A_shift_moves_volumes_and_leaves_the_vapour_pressure()
    {
        SaturationPoint plain = new Fluid(Propane).SaturationAtTemperature(300);
        SaturationPoint shifted = new Fluid(Propane.WithVolumeShift(3e-6)).SaturationAtTemperature(300);
        shifted.Pressure.Should().Be(plain.Pressure);
        shifted.LiquidMolarVolume.ShouldBeNear(plain.LiquidMolarVolume - 3e-6, 1e-14);
        shifted.MolarLatentHeat.ShouldBeNear(plain.MolarLatentHeat, 1e-14);
    }

    [Theory]
    [InlineData("propane")]
    [InlineData("n-octane")]
    public void Peneloux_shift_brings_the_liquid_to_Racketts_volume(string name)
    {
        Substance s = Substance.Find(name);
        double rackett =
            R
            * s.CriticalTemperature
            / s.CriticalPressure
            * Math.Pow(0.29056 - (0.08775 * s.AcentricFactor.Value), 1 + Math.Pow(0.3, 2.0 / 7));
        foreach (
            CubicEquation model in new[]
            {
                SoaveRedlichKwong.FromSubstance(s).WithVolumeShift(),
                PengRobinson.FromSubstance(s).WithVolumeShift(),
            }
        )
        {
            new Fluid(model)
                .SaturationAtTemperature(0.7 * s.CriticalTemperature)
                .LiquidMolarVolume.ShouldBeNear(rackett, 0.025, model);
        }
    }

    [Fact]
    public void Parts_that_would_spoil_the_model_are_refused()
    {
        Assert.Throws<ArgumentException>(() => Propane.WithAlpha(new Stepped(1.1)));
        Assert.Throws<ArgumentException>(() => Propane.WithVolumeShift(Propane.Covolume));
        Assert.Throws<InvalidOperationException>(() => VanDerWaals.FromCriticalPoint(300, 4e6).WithVolumeShift());
    }

    private static double Alpha(AlphaFunction alpha, double tr) => alpha.Evaluate<Real>(tr).Value;

    /// <summary>A user's function with a kink below Tc, which no polynomial fits.</summary>
    private sealed class Stepped(double scale = 1) : AlphaFunction
    {
        public override T Evaluate<T>(T tr) => scale * (tr.Value > 0.7 ? 1.6 - (0.6 * tr) : 1.81 - (0.9 * tr));
    }
}
