using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace EquationsOfState.Tests;

public class CoexistenceTests
{
    public static TheoryData<Model> Models => Cases.AllModels;

    [Theory]
    [MemberData(nameof(Models))]
    public void Every_substance_coexists_from_a_tenth_of_Tc_to_Tc_itself(Model model)
    {
        foreach (Substance substance in Substance.All)
        {
            var fluid = new Fluid(model, substance);
            double tc = substance.CriticalTemperature;
            SaturationPoint top = fluid.SaturationAtTemperature(tc);
            Assert.Equal(
                (substance.CriticalPressure, fluid.CriticalPoint.MolarVolume, 0),
                (top.Pressure, top.VaporMolarVolume, top.MolarLatentHeat)
            );
            fluid.TrySaturationAtTemperature(Math.BitIncrement(tc), out _).Should().BeFalse();
            fluid.SaturationAtTemperature(Math.BitDecrement(tc)).Pressure.ShouldBeNear(top.Pressure, 1e-13);

            ShouldCoexist(fluid, substance.MinimumTemperature.Value, 1e-11);
            double lowest = fluid.TrySaturationAtTemperature(0.1 * tc, out _)
                ? 0.1 * tc
                : fluid.SaturationAtPressure(1e-250).Temperature;
            foreach (double t in Generate.LinearSpaced(100, lowest, 0.9999 * tc))
            {
                ShouldCoexist(fluid, t, 1e-11);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Areas_are_equal_and_Clapeyron_holds(Model model)
    {
        var random = new Random(5);
        for (int i = 0; i < 12; i++)
        {
            var fluid = new Fluid(model, random.AnySubstance());
            ShouldObeyMaxwellAndClapeyron(fluid, random.Uniform(0.45, 0.99) * fluid.CriticalPoint.Temperature);
        }
    }

    [Fact]
    public void A_users_model_gets_every_solver()
    {
        const double A = 0.4,
            B = 1.2e-4;
        var fluid = new Fluid(new CarnahanStarling(A, B));

        // ∂p/∂ρ = ∂²p/∂ρ² = 0 reduces to a quintic in the packing.
        double eta = Brent.FindRoot(e => Polynomial.Evaluate(e, 1, -5, -20, -4, 5, -1), 0.1, 0.2, 1e-16);
        double tc = 8 * A * eta * Math.Pow(1 - eta, 4) / (B * R * Polynomial.Evaluate(eta, 1, 4, 4, -4, 1));
        fluid.CriticalPoint.Temperature.ShouldBeNear(tc, 1e-12);
        fluid.CriticalPoint.MolarVolume.ShouldBeNear(B / (4 * eta), 1e-12);
        fluid.SaturationAtTemperature(tc).MolarLatentHeat.Should().BeLessThan(1e-3);
        foreach (double tr in new[] { 0.05, 0.1, 0.2, 0.5, 0.8, 0.95, 0.999 })
        {
            SaturationPoint s = ShouldCoexist(fluid, tr * tc, 1e-11);
            fluid.SaturationAtPressure(s.Pressure).Temperature.ShouldBeNear(tr * tc, 1e-13);
            ShouldObeyMaxwellAndClapeyron(fluid, Math.Clamp(tr, 0.3, 0.99) * tc);
        }
    }

    [Fact]
    public void A_model_written_in_the_volume_with_no_stated_limit_works_too()
    {
        (Fluid careless, Fluid bundled) = (new(new CarelessVanDerWaals(0.5, 5e-5)), new(new VanDerWaals(0.5, 5e-5)));
        careless.CriticalPoint.Temperature.ShouldBeNear(8 * 0.5 / (27 * R * 5e-5), 1e-12);
        careless.SaturationAtTemperature(300).Pressure.ShouldBeNear(bundled.SaturationAtTemperature(300).Pressure, 1e-10);
        careless.SaturationAtTemperature(60).Pressure.ShouldBeNear(bundled.SaturationAtTemperature(60).Pressure, 1e-10);
        careless
            .AtTemperaturePressure(300, 1e8)
            .MolarVolume.ShouldBeNear(bundled.AtTemperaturePressure(300, 1e8).MolarVolume, 1e-12);
    }

    [Fact]
    public void The_search_ignores_the_loop_that_Soaves_alpha_reopens_far_above_Tc()
    {
        Substance heavy = Substance.Find("methyl linolenate");
        new Fluid(new Opaque(SoaveRedlichKwong.FromSubstance(heavy))).CriticalPoint.Temperature.ShouldBeNear(
            heavy.CriticalTemperature,
            1e-12
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3e-5)]
    public void A_model_with_no_critical_point_says_so_and_still_has_states(double b)
    {
        var fluid = new Fluid(new HardCore(b));
        Assert.Throws<NoSolutionException>(() => fluid.CriticalPoint);
        Assert.Throws<NoSolutionException>(() => fluid.SaturationAtTemperature(100));
        Assert.Throws<NoSolutionException>(() => fluid.SaturationCurve);
        fluid.TrySaturationAtPressure(1e5, out _).Should().BeFalse();
        fluid.AtTemperaturePressure(300, 1e7).MolarVolume.ShouldBeNear(b + (R * 300 / 1e7), 1e-13);
    }

    [Fact]
    public void The_spinodal_of_van_der_Waals_follows_its_closed_form()
    {
        var fluid = new Fluid(VanDerWaals.FromCriticalPoint(300, 4e6));
        foreach (double tr in new[] { 0.05, 0.5, 0.9, 1 - 1e-9, 1 })
        {
            SpinodalPoint s = fluid.SpinodalAtTemperature(300 * tr);
            s.LiquidMolarVolume.Should().BeLessThanOrEqualTo(s.VaporMolarVolume);
            foreach (
                (double volume, double pressure) in new[]
                {
                    (s.LiquidMolarVolume, s.LiquidPressure),
                    (s.VaporMolarVolume, s.VaporPressure),
                }
            )
            {
                double v = volume / fluid.CriticalPoint.MolarVolume;
                (Math.Pow((3 * v) - 1, 2) / (4 * v * v * v)).ShouldBeNear(tr, 1e-13);
                pressure.ShouldBeNear(4e6 * ((3 * v) - 2) / (v * v * v), 1e-12);
            }
        }

        Assert.Throws<NoSolutionException>(() => fluid.SpinodalAtTemperature(301));
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(0)]
    [InlineData(-3)]
    public void Bad_input_is_named_with_its_unit(double value)
    {
        var fluid = new Fluid(Model.PengRobinson, "CO2");
        Assert
            .Throws<ArgumentException>(() => fluid.SaturationAtTemperature(value))
            .Message.Should()
            .Match("temperature is * K; it must be *above 0 K*");
        Assert
            .Throws<ArgumentException>(() => fluid.TrySaturationAtPressure(value, out _))
            .Message.Should()
            .Match("pressure is * Pa*");
        Assert.Throws<ArgumentException>(() => fluid.SpinodalAtTemperature(value));
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Every_pressure_down_to_the_end_of_the_range_has_its_temperature(Model model)
    {
        foreach (Fluid fluid in "D4 RC318 water".Split(' ').Select(name => new Fluid(model, name)))
        {
            for (double p = 1e5; p > 1e-250; p *= 1e-7)
            {
                fluid.SaturationAtTemperature(fluid.SaturationAtPressure(p).Temperature).Pressure.ShouldBeNear(p, 1e-10, fluid);
            }
        }
    }

    [Fact]
    public void Saturation_outside_the_curve_has_no_solution()
    {
        var fluid = new Fluid(Model.PengRobinson, "CO2");
        Assert
            .Throws<NoSolutionException>(() => fluid.SaturationAtTemperature(305))
            .Message.Should()
            .Contain("above the critical point");
        Assert.Throws<NoSolutionException>(() => fluid.SaturationAtPressure(8e6));
        Assert.Throws<NoSolutionException>(() => fluid.SaturationAtTemperature(1));
        Assert.Throws<NoSolutionException>(() => fluid.SaturationAtPressure(1e-305));
        Assert.Throws<NoSolutionException>(() => new Fluid(Model.Wang, "methyl oleate").SaturationAtTemperature(0.34));
    }

    private static SaturationPoint ShouldCoexist(Fluid fluid, double t, double tolerance)
    {
        SaturationPoint s = fluid.SaturationAtTemperature(t);
        var isotherm = new Isotherm(fluid.EquationOfState, t);
        (IsothermPoint liquid, IsothermPoint vapor) = (isotherm.At(1 / s.LiquidMolarVolume), isotherm.At(1 / s.VaporMolarVolume));
        double p = s.Pressure / (R * t);

        Assert.True(liquid.Density > vapor.Density && liquid.Stiffness > 0 && vapor.Stiffness > 0, $"{fluid} at {t}");
        vapor.Pressure.ShouldBeNear(p, tolerance, (fluid, t));
        liquid.Pressure.ShouldBeNear(p, tolerance, (fluid, t), floor: liquid.Density * liquid.Stiffness);
        (liquid.Helmholtz + Math.Log(liquid.Density) + (p / liquid.Density)).ShouldBeNear(
            vapor.Helmholtz + Math.Log(vapor.Density) + (p / vapor.Density),
            tolerance,
            (fluid, t),
            floor: 1
        );
        return s;
    }

    private static void ShouldObeyMaxwellAndClapeyron(Fluid fluid, double t)
    {
        SaturationPoint s = fluid.SaturationAtTemperature(t);
        var isotherm = new Isotherm(fluid.EquationOfState, t);
        double least = fluid.EquationOfState.MinimumVolume,
            width = s.VaporMolarVolume - s.LiquidMolarVolume;
        double area =
            R
            * t
            * Integrate.GaussLegendre(
                x => isotherm.At(1 / (least + Math.Exp(x))).Pressure * Math.Exp(x),
                Math.Log(s.LiquidMolarVolume - least),
                Math.Log(s.VaporMolarVolume - least),
                512
            );
        double slope = s.Pressure * Closeness.Derivative(x => Math.Log(fluid.SaturationAtTemperature(x).Pressure), t, 3e-4);

        area.ShouldBeNear(s.Pressure * width, 1e-10, (fluid, t));
        s.ClapeyronSlope.ShouldBeNear(slope, 1e-9, (fluid, t));
        s.MolarLatentHeat.ShouldBeNear(t * width * slope, 1e-9, (fluid, t));
        s.MolarExternalLatentHeat.ShouldBeNear(area, 1e-10);
        s.MolarInternalLatentHeat.ShouldBeNear((t * width * slope) - area, 1e-8);
    }
}
