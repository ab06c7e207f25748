namespace EquationsOfState.Tests;

public class ParachorTests
{
    // σ = σ₀ (1 − T/Tc)ⁿ, as CoolProp 4 gives it for the blend taken as one fluid.
    [Theory]
    [InlineData("R404A", 0.0538534, 345.27, 1.259)]
    [InlineData("R407C", 0.0583286, 359.345, 1.237)]
    public void A_blend_is_near_its_own_fit(string name, double amplitude, double tc, double exponent)
    {
        foreach (Model model in TransportCases.Models)
        {
            var blend = new Blend(model, name);
            for (double t = 230; t <= 310; t += 20)
            {
                blend.SurfaceTension(t).ShouldBeNear(amplitude * Math.Pow(1 - (t / tc), exponent), 0.06, $"{blend} at {t} K");
            }
        }
    }

    [Theory]
    [InlineData(Model.Reference)]
    [InlineData(Model.PengRobinson)]
    [InlineData(Model.VanDerWaals)]
    public void It_runs_steadily_from_one_pure_fluid_to_the_other(Model model)
    {
        var mixture = new Mixture(model, ["propane", "n-hexane"]);
        double At(double propane) => mixture.BubblePressure(320, [propane, 1 - propane]).SurfaceTension;

        At(1e-9).ShouldBeNear(mixture.Components[1].SurfaceTension(320), 1e-3);
        At(1 - 1e-9).ShouldBeNear(mixture.Components[0].SurfaceTension(320), 1e-3);
        Enumerable.Range(0, 11).Select(i => At(i / 10.0)).Should().BeInDescendingOrder();
    }

    [Fact]
    public void It_vanishes_at_the_mixtures_critical_point_with_a_supercritical_component()
    {
        var blend = new Blend(new Mixture(Model.PengRobinson, ["methane", "n-butane"]), [0.4, 0.6]);
        double tc = blend.CriticalPoint().Temperature;
        double[] tensions = [.. new[] { 150, 100, 50, 10, 1 }.Select(below => blend.SurfaceTension(tc - below))];
        tensions.Should().BeInDescendingOrder();
        tensions[0].Should().BeInRange(0.004, 0.02);
        tensions[^1].Should().BeInRange(double.Epsilon, 1e-5);
    }

    [Fact]
    public void Water_under_air_has_the_tension_of_water()
    {
        var mixture = new Mixture(Model.Reference, ["nitrogen", "water"]);
        foreach (double t in new[] { 275.0, 280, 300, 350 })
        {
            MixtureState wet = mixture.AtTemperaturePressure(t, 1e5, [1, 1]);
            wet.SurfaceTension.ShouldBeNear(mixture.Components[1].SurfaceTension(t), 0.01);
        }
    }

    [Theory]
    [InlineData(500, 1e5)]
    [InlineData(300, 1e6)]
    public void A_state_that_is_not_a_liquid_with_its_vapour_has_none(double temperature, double pressure)
    {
        var mixture = new Mixture(Model.PengRobinson, ["n-hexane", "water"]);
        MixtureState state = mixture.AtTemperaturePressure(temperature, pressure, [1, 1]);
        state.Invoking(s => s.SurfaceTension).Should().Throw<NoSolutionException>().WithMessage("*one liquid and its vapour*");
    }
}
