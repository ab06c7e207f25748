namespace EquationsOfState.Tests;

public class JouleThomsonTests
{
    private const double A = 0.137,
        B = 3.87e-5;

    private static readonly Fluid VanDerWaalsGas = new(new VanDerWaals(A, B), Substance.Find("nitrogen"));

    public static TheoryData<string> ReferenceModels => ReferenceTable.Models("inversion.csv");

    public static TheoryData<Model> Models => Cases.AllModels;

    [Theory]
    [MemberData(nameof(ReferenceModels))]
    public void Inversion_points_match_the_reference(string key)
    {
        var fluid = new Fluid(ReferenceTable.Model(key));
        foreach (ReferenceRow row in ReferenceTable.Rows("inversion.csv", key))
        {
            fluid.InversionPressure(row["T"]).ShouldBeNear(row["p"], 1e-10);
            fluid.TryInversionAtTemperature(row["T"], out InversionPoint point).Should().BeTrue();
            point.MolarVolume.ShouldBeNear(row["v"], 1e-10);
        }
    }

    [Fact]
    public void The_curve_of_van_der_Waals_follows_its_closed_form()
    {
        CriticalPoint c = VanDerWaalsGas.CriticalPoint;
        InversionCurve curve = VanDerWaalsGas.InversionCurve(50);
        (double lower, double upper) = VanDerWaalsGas.InversionTemperatures(5 * c.Pressure);

        curve.Peak.Value.Temperature.ShouldBeNear(3 * c.Temperature, 1e-12);
        curve.Peak.Value.Pressure.ShouldBeNear(9 * c.Pressure, 1e-12);
        curve.MaximumTemperature.Value.ShouldBeNear(6.75 * c.Temperature, 1e-12);
        lower.ShouldBeNear(4.0 / 3 * c.Temperature, 1e-12);
        upper.ShouldBeNear(16.0 / 3 * c.Temperature, 1e-12);
        foreach (InversionPoint point in curve.Points)
        {
            double tr = point.Temperature / c.Temperature;
            (point.Pressure / c.Pressure).ShouldBeNear((24 * Math.Sqrt(3 * tr)) - (12 * tr) - 27, 1e-11, floor: 1);
        }

        Assert.Throws<NoSolutionException>(() => VanDerWaalsGas.InversionTemperatures(9.01 * c.Pressure));
        Assert.Throws<NoSolutionException>(() => VanDerWaalsGas.InversionPressure(6.76 * c.Temperature));
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void The_coefficient_vanishes_along_every_curve(Model model)
    {
        foreach (
            Substance substance in Substance.All.Where(
                (s, i) => Cases.FullSweep || i % 16 == 0 || s.Name is "helium" or "methyl oleate"
            )
        )
        {
            var fluid = new Fluid(model, substance);
            InversionCurve curve = fluid.InversionCurve(12);
            curve
                .Points[0]
                .Pressure.ShouldBeNear(fluid.SaturationAtTemperature(curve.Points[0].Temperature).Pressure, 1e-8, fluid);

            // In van Laar's dense fluid expansion dissociates the complexes, which cools it at any temperature.
            Assert.True(
                curve.Points.All(point => point.Pressure <= curve.Peak?.Pressure) || (model, curve.Peak) is (Model.VanLaar, null),
                $"{fluid}"
            );
            if (!fluid.TryInversionTemperatures(substance.CriticalPressure, out double lower, out double upper))
            {
                // Its heat of association is negative, so this isobar meets a second condensation before it inverts.
                Assert.Equal((Model.VanLaar, "helium"), (model, substance.Name));
                continue;
            }

            Assert.All([lower, upper], t =>
                (t * fluid.AtTemperaturePressure(t, substance.CriticalPressure).IsobaricExpansivity).ShouldBeNear(1, 1e-10, fluid)
            );
            foreach (InversionPoint point in curve.Points.Skip(1).SkipLast(1))
            {
                FluidState state = fluid.AtTemperaturePressure(point.Temperature, point.Pressure);
                (state.IsobaricExpansivity * state.Temperature).ShouldBeNear(1, 1e-10, fluid);
            }
        }
    }

    [Fact]
    public void A_throttle_keeps_the_enthalpy_and_cools_nitrogen_but_warms_hydrogen()
    {
        foreach ((string name, int sign) in new[] { ("nitrogen", -1), ("hydrogen", 1) })
        {
            var fluid = new Fluid(Model.RedlichKwong, name);
            FluidState inlet = fluid.AtTemperaturePressure(300, 2e7),
                outlet = fluid.Throttle(inlet, 1e5);
            outlet.MolarEnthalpy.ShouldBeNear(inlet.MolarEnthalpy, 1e-10);
            Math.Sign(outlet.Temperature - 300).Should().Be(sign);
            Assert.Throws<ArgumentException>(() => fluid.Throttle(inlet, 3e7));
        }
    }

    [Fact]
    public void Virial_coefficients_follow_their_closed_forms()
    {
        foreach (
            (Fluid fluid, double tolerance) in new[] { (VanDerWaalsGas, 1e-13), (new Fluid(new CarelessVanDerWaals(A, B)), 1e-6) }
        )
        {
            fluid.SecondVirialCoefficient(200).ShouldBeNear(B - (A / (R * 200)), tolerance);
            fluid.ThirdVirialCoefficient(200).ShouldBeNear(B * B, tolerance);
            fluid.BoyleTemperature().ShouldBeNear(A / (R * B), tolerance);
        }

        // Van Laar's threefold complexes leave B alone. Pairs lower it by Δb/(2θ).
        new Fluid(new VanLaar(A, B, 0.4 * B, 3, 5)).SecondVirialCoefficient(200).ShouldBeNear(B - (A / (R * 200)), 1e-13);
        new Fluid(new VanLaar(A, B, 0.4 * B, 2, 5))
            .SecondVirialCoefficient(200)
            .ShouldBeNear(B - (A / (R * 200)) - (0.4 * B / 10), 1e-13);
    }

    [Fact]
    public void Brennens_real_fluids_have_no_virial_series_and_no_maximum_inversion_temperature()
    {
        var fluid = new Fluid(Model.Brennen, "nitrogen");
        Assert.Throws<NoSolutionException>(() => fluid.SecondVirialCoefficient(300));
        Assert.Throws<NoSolutionException>(() => fluid.ThirdVirialCoefficient(300));
        Assert.Throws<NoSolutionException>(() => fluid.BoyleTemperature());
        fluid.InversionCurve().MaximumTemperature.Should().BeNull();
    }
}
