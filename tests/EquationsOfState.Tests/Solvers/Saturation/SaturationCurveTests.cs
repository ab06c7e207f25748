namespace EquationsOfState.Tests;

[Trait("Category", "Vector")]
public class SaturationCurveTests
{
    public static TheoryData<Model> Models => Cases.AllModels;

    [Theory]
    [MemberData(nameof(Models))]
    public void An_element_has_the_scalar_calls_bits_whatever_its_neighbours(Model model)
    {
        var fluid = new Fluid(model, "propane");
        var random = new Random(4);
        double[] odd = [double.NaN, double.PositiveInfinity, double.NegativeInfinity, 0, -5, 1e-320, 0.5, 370, 1e9, 369.89, 25];
        foreach (int length in Enumerable.Range(0, 20).Concat([127, 128, 129, 1000]))
        {
            double[] t =
            [
                .. Enumerable
                    .Range(0, length)
                    .Select(_ => random.Next(6) == 0 ? odd[random.Next(odd.Length)] : random.Uniform(60, 369.89)),
            ];
            double[] p = new double[length],
                liquid = new double[length],
                vapor = new double[length],
                heat = new double[length];
            int unsolved = fluid.SaturationCurve.Evaluate(t, p, liquid, vapor);
            fluid.SaturationCurve.EvaluateLatentHeat(t, heat).Should().Be(unsolved);
            for (int i = 0; i < length; i++)
            {
                SaturationPoint s = default;
                bool exists = t[i] is > 0 and < double.PositiveInfinity && fluid.TrySaturationAtTemperature(t[i], out s);
                unsolved -= exists ? 0 : 1;
                Assert.Equal(
                    exists
                        ? (s.Pressure, s.LiquidMolarVolume, s.VaporMolarVolume, s.MolarLatentHeat)
                        : (double.NaN, double.NaN, double.NaN, double.NaN),
                    (p[i], liquid[i], vapor[i], heat[i])
                );
            }

            unsolved.Should().Be(0);
        }
    }

    [Fact]
    public void Temperatures_come_back_from_pressures()
    {
        var water = new Fluid(Model.Brennen, "water");
        double[] t = [150, 300, 500, 647, 647.096],
            back = new double[8];
        double[] p = [.. t.Select(x => water.SaturationAtTemperature(x).Pressure), 3e7, -1, double.NaN];

        water.SaturationCurve.EvaluateTemperature(p, back).Should().Be(3);
        back[..5].Should().Equal(t, (a, b) => Math.Abs(a - b) < 1e-11);
        back[5..].Should().OnlyContain(x => double.IsNaN(x));
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_batch_allocates_nothing(Model model)
    {
        SaturationCurve curve = new Fluid(model, "argon").SaturationCurve;
        double[] t = [.. Enumerable.Range(0, 300).Select(i => 10 + (0.5 * i))],
            a = new double[300],
            b = new double[300],
            c = new double[300];
        Allocations
            .Of(() => _ = curve.Evaluate(t, a, b, c) + curve.EvaluateLatentHeat(t, b) + curve.EvaluateTemperature(a, c))
            .Should()
            .Be(0);
    }

    [Fact]
    public void Spans_that_differ_in_length_or_overlap_are_refused_before_anything_is_written()
    {
        SaturationCurve curve = new Fluid(Model.VanDerWaals, "argon").SaturationCurve;
        double[] t = [100, 120],
            p = new double[2],
            v = new double[2];

        Assert
            .Throws<ArgumentException>(() => curve.Evaluate(t, p, v, new double[3]))
            .Message.Should()
            .Contain("vaporVolumes has 3");
        Assert.Throws<ArgumentException>(() => curve.Evaluate(t, p, v, v));
        Assert.Throws<ArgumentException>(() => curve.EvaluateLatentHeat(t, t));
        Assert.Throws<ArgumentException>(() => curve.EvaluateTemperature(t, []));
        t.Concat(p).Concat(v).Should().Equal(100, 120, 0, 0, 0, 0);
    }

    [Fact]
    public void Models_that_share_a_curve_share_its_table()
    {
        static CoexistenceTable Table(Model model, string name) => new Fluid(model, name).SaturationCurve.Kernel.Table;

        Table(Model.Dalton, "water").Should().BeSameAs(Table(Model.Berthelot, "argon"));
        Table(Model.RedlichKwong, "water").Should().BeSameAs(Table(Model.SoaveRedlichKwong, "argon"));
        Table(Model.PengRobinson, "water").Should().BeSameAs(Table(Model.PengRobinson, "argon"));
    }
}
