using static EquationsOfState.Tests.TransportCases;

namespace EquationsOfState.Tests;

public class SurfaceTensionTests
{
    [Theory]
    [InlineData("water", 536, 0.02281548632278)]
    [InlineData("CO2", 249, 0.009236689138994)]
    [InlineData("R32", 306, 0.005562098475626)]
    public void A_fit_gives_CoolProps_value_on_every_model(string name, double temperature, double expected)
    {
        foreach (Model model in Enum.GetValues<Model>().Where(model => model != Model.VanLaar))
        {
            var fluid = new Fluid(model, name);
            fluid.SurfaceTension(temperature).ShouldBeNear(expected, 1e-9, model);
            fluid.SurfaceTensionSource(temperature).ToString().Should().Be("correlation, Mulero-JPCRD-2012");
        }
    }

    [Fact]
    public void Every_substances_falls_steadily_from_its_triple_point_to_zero()
    {
        foreach (Substance substance in Substance.All)
        {
            var fluid = new Fluid(Model.PengRobinson, substance);
            (double coldest, double tc) = (substance.MinimumTemperature.Value, substance.CriticalTemperature);
            double step = ((0.99 * tc) - coldest) / 99;
            double[] curve = [.. Enumerable.Range(0, 100).Select(i => fluid.SurfaceTension(coldest + (i * step)))];
            curve.Should().BeInDescendingOrder().And.OnlyHaveUniqueItems().And.OnlyContain(value => value > 0 && value < 0.08);
            fluid.SurfaceTension(tc).Should().BeInRange(0, 2e-5, substance.Name);
            fluid.SurfaceTension(1.01 * tc).Should().Be(0);
        }
    }

    [Fact]
    public void Sulfur_dioxides_fit_is_continued_smoothly_to_the_critical_point()
    {
        Fluid fluid = Real("SO2");
        fluid.SurfaceTensionSource(300).Method.Should().Be(PropertyMethod.Correlation);
        fluid.SurfaceTensionSource(420).Method.Should().Be(PropertyMethod.CorrespondingStates);
        double joint = fluid.SurfaceTension(326);
        (fluid.SurfaceTension(326.1) - joint).ShouldBeNear(joint - fluid.SurfaceTension(325.9), 5e-3);
        fluid.SurfaceTension(425).ShouldBeNear(new Fluid(Model.PengRobinson, Disguised("SO2")).SurfaceTension(425), 0.1);
    }

    [Theory]
    [InlineData("argon")]
    [InlineData("n-hexane")]
    [InlineData("benzene")]
    [InlineData("R134a")]
    [InlineData("ethanol")]
    [InlineData("methanol")]
    public void An_estimate_is_within_a_tenth_of_the_real_fluid(string name)
    {
        var own = new Fluid(Model.PengRobinson, Disguised(name));
        double temperature = 0.58 * own.CriticalPoint.Temperature;
        own.SurfaceTension(temperature).ShouldBeNear(Real(name).SurfaceTension(temperature), 0.1);
        own.SurfaceTensionSource(temperature).Method.Should().Be(PropertyMethod.CorrespondingStates);
    }

    [Fact]
    public void A_model_alone_gives_the_constants_unless_it_is_historical()
    {
        var bare = new Fluid(PengRobinson.FromSubstance(Substance.Find("n-hexane")));
        bare.SurfaceTension(300).ShouldBeNear(Real("n-hexane").SurfaceTension(300), 0.05);
        var historical = new Fluid(VanDerWaals.FromCriticalPoint(500, 3e6));
        historical
            .Invoking(fluid => fluid.SurfaceTension(300))
            .Should()
            .Throw<InvalidOperationException>()
            .WithMessage("*AcentricFactor*");
    }

    [Fact]
    public void A_temperature_with_no_liquid_is_refused()
    {
        Fluid water = Real("water");
        water
            .Invoking(fluid => fluid.SurfaceTension(double.NaN))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("temperature is NaN*");
        water.Invoking(fluid => fluid.SurfaceTension(260)).Should().Throw<NoSolutionException>().WithMessage("*triple point*");
        water.WithExtrapolation().SurfaceTension(260).Should().BeGreaterThan(water.SurfaceTension(273.16));
        water.WithExtrapolation()
            .Invoking(fluid => fluid.SurfaceTension(50))
            .Should()
            .Throw<NoSolutionException>()
            .WithMessage("*turns over*");
    }
}
