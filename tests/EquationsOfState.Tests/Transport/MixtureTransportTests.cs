using static EquationsOfState.Tests.TransportCases;

namespace EquationsOfState.Tests;

public class MixtureTransportTests
{
    public static TheoryData<Model> Cubics => [Model.PengRobinson, Model.SoaveRedlichKwong];

    private static List<ReferenceRow> Rows =>
        ReferenceTable.Read("entropy-scaling.csv").FindAll(row => row.Text("amounts") != "1");

    [Theory]
    [MemberData(nameof(Cubics))]
    public void Cubic_mixtures_are_near_the_reference_equations_values(Model model)
    {
        Rows.Count.Should().BeGreaterThan(70);
        foreach (ReferenceRow row in Rows)
        {
            var mixture = new Mixture(model, row.Text("substances").Split('|'));
            mixture.OnePhase(row["T"], row["p"], row.Numbers("amounts")).ShouldMeet(row, 0.12, $"{mixture}");
        }
    }

    [Fact]
    public void Each_phase_of_a_split_has_the_values_that_it_has_alone()
    {
        var mixture = new Mixture(Model.PengRobinson, ["methane", "n-butane"]);
        MixtureState split = mixture.AtTemperaturePressure(300, 4e6, [0.6, 0.4]);
        (MixturePhase vapor, MixturePhase liquid) = (split.Phases[0], split.Phases[1]);
        vapor.Properties.ShouldTransportLike(mixture.OnePhase(300.001, 4e6, [.. vapor.Composition]), 1e-4);
        liquid.Properties.ShouldTransportLike(mixture.OnePhase(299.999, 4e6, [.. liquid.Composition]), 1e-4);
    }

    [Fact]
    public void A_fluid_mixed_with_itself_is_that_fluid() =>
        new Mixture(Model.PengRobinson, ["CO2", "CO2"])
            .OnePhase(310, 8e6, 0.3, 0.7)
            .ShouldTransportLike(new Fluid(Model.PengRobinson, "CO2").AtTemperaturePressure(310, 8e6), 1e-9);

    [Fact]
    public void Shifts_and_alpha_functions_do_not_spoil_a_mixture()
    {
        Substance[] substances = [Substance.Find("propane"), Substance.Find("n-hexane")];
        MixingRule rule = MixingRule.QuadraticCovolume(new[,] { { 0, 0.03 }, { 0.03, 0 } }, new[,] { { 0, 0.02 }, { 0.02, 0 } });
        FluidState With(Func<CubicEquation, CubicEquation> change) =>
            new Mixture(substances.Select(s => new Fluid(change(PengRobinson.FromSubstance(s)), s)))
                .WithMixingRule(rule)
                .OnePhase(300, 3e6, 0.4, 0.6);

        With(cubic => cubic.WithVolumeShift(1e-5)).ShouldTransportLike(With(cubic => cubic), 1e-9);
        With(cubic => cubic.WithAlpha(AlphaFunction.Soave(0.9))).ShouldTransportLike(With(cubic => cubic), 1e-6);
    }

    [Theory]
    [InlineData(300, 3e6)]
    [InlineData(500, 1e5)]
    public void A_component_with_no_parameters_is_estimated(double temperature, double pressure)
    {
        FluidState known = new Mixture(Model.PengRobinson, ["propane", "n-hexane"]).OnePhase(temperature, pressure, 0.5, 0.5);
        var mixture = new Mixture(Model.PengRobinson, [Substance.Find("propane"), Disguised("n-hexane")]);
        FluidState estimated = mixture.OnePhase(temperature, pressure, 0.5, 0.5);
        estimated.ShouldTransportLike(known, 0.07);
        estimated.ViscositySource.Method.Should().Be(PropertyMethod.CorrespondingStates);
        known.ViscositySource.Method.Should().Be(PropertyMethod.EntropyScaling);
        foreach (int i in new[] { 0, 1 })
        {
            FluidState pure = mixture.Components[i].AtTemperaturePressure(temperature, pressure);
            mixture.OnePhase(temperature, pressure, 1 - i, i).ShouldTransportLike(pure, 1e-9);
            mixture.OnePhase(temperature, pressure, 1 - i + 1e-9, i + 1e-9).ShouldTransportLike(pure, 1e-6);
        }
    }

    [Fact]
    public void An_absent_component_needs_no_constants()
    {
        var bare = new Substance("bare", 600, 2e6) { AcentricFactor = 0.4 };
        var mixture = new Mixture(Model.PengRobinson, [Substance.Find("methane"), Substance.Find("ethane"), bare]);
        FluidState pair = new Mixture(Model.PengRobinson, ["methane", "ethane"]).OnePhase(300, 5e6, 0.8, 0.2);
        mixture.OnePhase(300, 5e6, 0.8, 0.2, 0).ShouldTransportLike(pair, 1e-12);
        FluidState present = mixture.OnePhase(600, 1e5, 0.8, 0.1, 0.1);
        FluentActions
            .Invoking(() => present.DynamicViscosity)
            .Should()
            .Throw<InvalidOperationException>()
            .WithMessage("*bare*MolarMass*");
    }

    [Fact]
    public void A_component_beyond_its_limit_is_borne_up_to_a_tenth()
    {
        var mixture = new Mixture(Model.PengRobinson, ["n-decane", "methane"]);
        mixture.OnePhase(290, 1e7, 0.91, 0.09).TryGetDynamicViscosity(out _).Should().BeTrue();
        FluidState rich = mixture.OnePhase(290, 1e7, 0.89, 0.11);
        FluentActions.Invoking(() => rich.DynamicViscosity).Should().Throw<NoSolutionException>().WithMessage("*of methane*");
    }

    [Theory]
    [InlineData("hydrogen")]
    [InlineData("helium")]
    public void A_dissolved_light_gas_is_refused_before_it_spoils_the_liquid(string gas)
    {
        var mixture = new Mixture(Model.PengRobinson, ["n-decane", gas]);
        double pure = mixture.OnePhase(300, 2e7, 1, 0).DynamicViscosity;
        mixture.OnePhase(300, 2e7, 1, 1e-6).DynamicViscosity.ShouldBeNear(pure, 1e-3);
        for (double amount = 1e-5; amount < 0.05; amount *= 2)
        {
            double viscosity = mixture.OnePhase(300, 2e7, 1, amount).ValueOrNaN(TransportProperty.Viscosity);
            viscosity.Should().Match(value => double.IsNaN(value) || Math.Abs((value / pure) - 1) < 0.15);
        }
    }

    [Fact]
    public void A_historical_mixture_says_that_it_has_none()
    {
        FluidState state = new Mixture(Model.VanDerWaals, ["methane", "ethane"]).OnePhase(300, 1e5, 1, 1);
        FluentActions
            .Invoking(() => state.DynamicViscosity)
            .Should()
            .Throw<InvalidOperationException>()
            .WithMessage("*historical*");
    }
}
