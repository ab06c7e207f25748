namespace EquationsOfState.Tests;

/// <summary>The reference equations against published values and an independent implementation.</summary>
[Trait("Category", "Vector")]
public class ReferenceTableTests
{
    [Fact]
    public void Water_meets_the_nine_digits_of_the_IAPWS_release()
    {
        var water = new Fluid(Model.Reference, "water");
        Assert.All(ReferenceTable.Read("iapws-95.csv"), row =>
        {
            FluidState state = water.AtTemperatureMassDensity(row["T"], row["mass_density"]);
            double[] ours = [state.Pressure, state.SpecificIsochoricHeatCapacity, state.SpeedOfSound, state.SpecificEntropy];
            double[] published = [row["p"], row["specific_cv"], row["speed_of_sound"], row["specific_entropy"]];
            ours.Select(value => ReferenceRow.Parse(FormattableString.Invariant($"{value:G9}"))).Should().Equal(published);
        });
    }

    [Fact]
    public void Every_state_is_met()
    {
        List<ReferenceRow> rows = ReferenceTable.Read("helmholtz-states.csv");
        rows.Select(row => row.Text("substance")).Distinct().Should().HaveCount(Substance.All.Count);
        Assert.All(rows, row =>
        {
            string name = row.Text("substance");
            FluidState state = new Fluid(Model.Reference, name).AtTemperaturePressure(row["T"], row["p"]);
            state.MolarDensity.ShouldBeNear(row["molar_density"], 1e-9, name);
            state.MolarEnthalpy.Should().BeApproximately(row["h"], 1e-8 * R * row["T"], name);
            state.MolarEntropy.Should().BeApproximately(row["s"], 1e-8 * R, name);
            state.MolarIsobaricHeatCapacity.ShouldBeNear(row["cp"], 1e-6, name);
            state.SpeedOfSound.ShouldBeNear(row["speed_of_sound"], 1e-7, name);
        });
    }

    [Fact]
    public void Every_saturation_point_is_met_singly_and_at_every_width()
    {
        Assert.All(ReferenceTable.Read("helmholtz-saturation.csv"), row =>
        {
            var fluid = new Fluid(Model.Reference, row.Text("substance"));
            SaturationPoint s = fluid.SaturationAtTemperature(row["T"]);
            s.Pressure.ShouldBeNear(row["p"], row["tolerance"], fluid);
            (1 / s.LiquidMolarVolume).ShouldBeNear(row["liquid_density"], row["tolerance"], fluid);
            (1 / s.VaporMolarVolume).ShouldBeNear(row["vapor_density"], row["tolerance"], fluid);
            fluid.SaturationAtPressure(row["p"]).Temperature.ShouldBeNear(row["T"], 1e-9, fluid);
            ShouldMatchBatch<Lanes512>(fluid, s);
            ShouldMatchBatch<Lanes256>(fluid, s);
            ShouldMatchBatch<Lanes128>(fluid, s);
            ShouldMatchBatch<Lanes64>(fluid, s);
        });
    }

    [Fact]
    public void The_critical_points_are_those_of_the_substance_table()
    {
        Assert.All(Substance.All, substance =>
        {
            CriticalPoint c = new Fluid(Model.Reference, substance).CriticalPoint;
            c.Temperature.ShouldBeNear(substance.CriticalTemperature, 5e-7, substance);
            c.Pressure.ShouldBeNear(substance.CriticalPressure, 3e-6, substance);
            c.MolarVolume.ShouldBeNear(substance.CriticalMolarVolume.Value, 1e-5, substance);
            c.Slope.ShouldBeNear(substance.CriticalSlope.Value, 2e-3, substance);
        });
    }

    [Fact]
    public void The_lanes_of_every_width_agree_with_the_printed_formula()
    {
        var random = new Random(11);
        Assert.All(Substance.All, substance =>
        {
            ResidualSum sum = HelmholtzEquation.FromSubstance(substance).Residual;
            (SmoothTerm[] smooth, CriticalTerm[] critical) = (sum.SmoothTerms.ToArray(), sum.CriticalTerms.ToArray());
            ResidualSum[] widths =
            [
                new ResidualLanes<Lanes512>(smooth, critical),
                new ResidualLanes<Lanes256>(smooth, critical),
                new ResidualLanes<Lanes128>(smooth, critical),
                new ResidualLanes<Lanes64>(smooth, critical),
            ];
            foreach (double delta in new[] { 1, random.LogUniform(1e-6, 1), random.Uniform(0.7, 1.3), random.Uniform(1, 3.5) })
            {
                // A few equations have terms that cancel at zero density, whose rounding does not shrink with δ.
                double tau = random.Uniform(0.85, 1.05),
                    floor = delta + 1e-3;
                Jet jet = sum.At(tau / new Jet(1, 1, 0, 0, 0, 0), new Jet(delta, 0, delta, 0, 0, 0));
                double third = 6 * sum.At<Series>(tau, new(delta, delta, 0, 0)).C3;
                foreach (ScaledDerivatives a in widths.Select(width => width.Derivatives(tau, delta)))
                {
                    (double, double)[] pairs =
                    [
                        (a.F, jet.F),
                        (a.X, jet.X),
                        (a.Y, jet.Y),
                        (a.XX, jet.XX),
                        (a.XY, jet.XY),
                        (a.YY, jet.YY),
                        (a.YYY, third),
                    ];
                    Assert.All(pairs, pair => pair.Item1.ShouldBeNear(pair.Item2, 1e-10, (substance, tau, delta), floor));
                }
            }
        });
    }

    private static void ShouldMatchBatch<T>(Fluid fluid, SaturationPoint s)
        where T : unmanaged, ILanes<T>
    {
        double[] t = [.. Enumerable.Repeat(s.Temperature, T.Count)],
            p = new double[T.Count],
            liquid = new double[T.Count],
            vapor = new double[T.Count];
        fluid.SaturationCurve.Evaluate<T>(t, p, liquid, vapor, []).Should().Be(0);

        // The bits are the same, except at a width that the processor lacks, whose multiplications and additions are not fused.
        double rounding = T.Count <= WidestLanes.Count ? 0 : 1e-14;
        p[^1].ShouldBeNear(s.Pressure, rounding);
        liquid[^1].ShouldBeNear(s.LiquidMolarVolume, rounding);
        vapor[^1].ShouldBeNear(s.VaporMolarVolume, rounding);
    }
}
