namespace EquationsOfState.Tests;

[Trait("Category", "Vector")]
public class SaturationReferenceTests
{
    public static TheoryData<string> Models => ReferenceTable.Models("saturation.csv");

    [Theory]
    [MemberData(nameof(Models))]
    public void The_critical_point_matches_by_the_shortcut_and_by_search(string key)
    {
        ReferenceRow row = ReferenceTable.Rows("critical.csv", key).Single();
        IEquationOfState model = ReferenceTable.Model(key);
        foreach (CriticalPoint c in new[] { new Fluid(model).CriticalPoint, new Fluid(new Opaque(model)).CriticalPoint })
        {
            c.Temperature.ShouldBeNear(row["T"], 1e-11);
            c.Pressure.ShouldBeNear(row["p"], 1e-11);
            c.MolarVolume.ShouldBeNear(row["v"], 1e-11);
            c.Slope.ShouldBeNear(row["slope"], 1e-11);
        }
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void The_scalar_call_and_the_exact_solver_match(string key)
    {
        var fluid = new Fluid(ReferenceTable.Model(key));
        foreach (ReferenceRow row in ReferenceTable.Rows("saturation.csv", key))
        {
            SaturationCurve
                .TryExactly(fluid.EquationOfState, fluid.Critical, row["T"], out SaturationPoint exact)
                .Should()
                .BeTrue();
            foreach (SaturationPoint s in new[] { fluid.SaturationAtTemperature(row["T"]), exact })
            {
                Compare(fluid, row, s.Pressure, s.LiquidMolarVolume, s.VaporMolarVolume, s.MolarLatentHeat);
            }

            fluid.SaturationAtPressure(row["p"]).Temperature.ShouldBeNear(row["T"], row["tolerance"]);
        }
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void The_batch_call_matches_at_every_width(string key)
    {
        var fluid = new Fluid(ReferenceTable.Model(key));
        List<ReferenceRow> rows = [.. Enumerable.Repeat(ReferenceTable.Rows("saturation.csv", key), 3).SelectMany(r => r)];
        double[] t = [.. rows.Select(row => row["T"])];
        SaturationCurve curve = fluid.SaturationCurve;
        Func<double[], double[], double[], double[], int>[] widths =
        [
            (p, l, v, h) => curve.Evaluate(t, p, l, v) + curve.EvaluateLatentHeat(t, h),
            (p, l, v, h) => curve.Evaluate<Lanes512>(t, p, l, v, []) + curve.Evaluate<Lanes512>(t, [], [], [], h),
            (p, l, v, h) => curve.Evaluate<Lanes256>(t, p, l, v, []) + curve.Evaluate<Lanes256>(t, [], [], [], h),
            (p, l, v, h) => curve.Evaluate<Lanes128>(t, p, l, v, []) + curve.Evaluate<Lanes128>(t, [], [], [], h),
            (p, l, v, h) => curve.Evaluate<Lanes64>(t, p, l, v, []) + curve.Evaluate<Lanes64>(t, [], [], [], h),
        ];
        foreach (var evaluate in widths)
        {
            double[] p = new double[t.Length],
                liquid = new double[t.Length],
                vapor = new double[t.Length],
                heat = new double[t.Length];
            evaluate(p, liquid, vapor, heat).Should().Be(0);
            for (int i = 0; i < t.Length; i++)
            {
                Compare(fluid, rows[i], p[i], liquid[i], vapor[i], heat[i]);
            }
        }
    }

    private static void Compare(Fluid fluid, ReferenceRow row, double p, double liquid, double vapor, double heat)
    {
        double tolerance = row["tolerance"];
        p.ShouldBeNear(row["p"], tolerance, row["T"]);
        liquid.ShouldBeNear(row["v_liquid"], tolerance, row["T"]);
        vapor.ShouldBeNear(row["v_vapor"], tolerance, row["T"]);
        heat.ShouldBeNear(row["latent_heat"], 10 * tolerance, row["T"], floor: R * fluid.CriticalPoint.Temperature);
    }
}
