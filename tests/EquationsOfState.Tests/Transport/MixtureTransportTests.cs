using static EquationsOfState.Tests.TransportCases;

namespace EquationsOfState.Tests;

public class MixtureTransportTests
{
    public static TheoryData<Model> Cubics => [Model.PengRobinson, Model.SoaveRedlichKwong];

    private static List<ReferenceRow> Rows =>
        ReferenceTable.Read("entropy-scaling.csv").FindAll(row => row.Text("amounts") != "1");

    [Fact]
    public void Reference_mixtures_meet_the_table()
    {
        Rows.Count.Should().Be(83);
        foreach (ReferenceRow row in Rows)
        {
            var mixture = new Mixture(Model.Reference, row.Text("substances").Split('|'));
            mixture.OnePhase(row["T"], row["p"], row.Numbers("amounts")).ShouldMeet(row, 1e-5, $"{mixture}");
        }
    }

    [Fact]
    public void Gerg_2008_takes_the_reference_rows()
    {
        List<ReferenceRow> gases = Rows.FindAll(row => row.Text("substances").StartsWith("methane|", StringComparison.Ordinal));
        gases.Count.Should().BeGreaterThan(15);
        foreach (ReferenceRow row in gases)
        {
            Mixture gas = Mixture.FromGerg2008(row.Text("substances").Split('|'));
            FluidState state = gas.OnePhase(row["T"], row["p"], row.Numbers("amounts"));
            state.ShouldMeet(row, 0.01, row.Text("substances"));
            state.ViscositySource.Paper.Should().Be("Martinek-JCED-2025");
        }

        Mixture all = Mixture.FromGerg2008(Mixture.Gerg2008Substances);
        FluidState even = all.SinglePhaseAtTemperaturePressure(450, 1e5, Phase.Vapor, [.. all.Components.Select(_ => 1.0)]);
        even.ConductivitySource.Paper.Should().Be("Li-IECR-2024");
        even.PrandtlNumber.Should().BeInRange(0.5, 1);
    }

    [Fact]
    public void Measurements_are_met_as_closely_as_the_manual_says()
    {
        foreach (ReferenceRow row in ReferenceTable.Read("transport-measured.csv"))
        {
            string names = row.Text("substances");
            Mixture mixture = Mixture.FromReferenceEquations(names.Split('|'), estimateMissingPairs: true);
            double tolerance = names switch
            {
                "n-decane|methane" => 0.8,
                "ethanol|water" => 0.13,
                _ => 0.1,
            };

            // The estimated pair of carbon dioxide and methyl oleate drops a trace of liquid.
            MixtureState state = mixture.AtTemperaturePressure(row["T"], row["p"], row.Numbers("amounts"));
            state.Phases.MaxBy(phase => phase.Fraction).Properties.ShouldMeet(row, tolerance, names);
        }
    }

    [Theory]
    [InlineData("water", "ethanol", 300, 1e5)]
    [InlineData("CO2", "nitrogen", 310, 8e6)]
    [InlineData("methane", "ethane", 120, 1e6)]
    [InlineData("nitrogen", "hydrogen", 300, 1e5)]
    public void A_mixture_tends_to_the_pure_fluids_correlation(string main, string other, double temperature, double pressure)
    {
        var mixture = new Mixture(Model.Reference, [main, other]);
        FluidState With(double impurity) => mixture.OnePhase(temperature, pressure, 1 - impurity, impurity);

        FluidState pure = Real(main).AtTemperaturePressure(temperature, pressure);
        With(0).ShouldTransportLike(pure, 1e-3);
        With(0).ViscositySource.Should().Be(pure.ViscositySource);
        With(1e-10).ShouldTransportLike(With(0), 1e-3);
        With(0.01 - 1e-8).ShouldTransportLike(With(0.01 + 1e-8), 1e-5);
        With(0.02).ViscositySource.Method.Should().Be(PropertyMethod.EntropyScaling);
    }

    [Fact]
    public void Every_blend_has_both_properties_in_both_phases_and_a_surface_tension()
    {
        var random = new Random(14);
        string[] estimated = ["R468A", "R474A", "R514A"];
        foreach (string name in Blend.Names.Where(name => Cases.FullSweep || estimated.Contains(name) || random.Next(12) == 0))
        {
            MixtureState boiling = new Blend(name).AtPressureVaporFraction(5e5, 0.5);
            (FluidState vapor, FluidState liquid) = (boiling.Phases[0].Properties, boiling.Phases[1].Properties);
            vapor.DynamicViscosity.Should().BeInRange(6e-6, 1.6e-5, name);
            vapor.ThermalConductivity.Should().BeInRange(0.007, 0.025, name);
            liquid.ThermalConductivity.Should().BeInRange(0.045, 0.2, name);
            boiling.SurfaceTension.Should().BeInRange(0.006, 0.025, name);
            if (name is not ("R508A" or "R508B"))
            {
                liquid.DynamicViscosity.Should().BeInRange(1e-4, 4e-4, name);
            }
        }
    }

    [Fact]
    public void A_users_mixture_model_is_estimated()
    {
        Substance[] substances = [Substance.Find("propane"), Substance.Find("n-hexane")];
        var bundled = new Mixture(Model.PengRobinson, substances);
        FluidState own = new Mixture(bundled.EquationOfState, substances).OnePhase(300, 3e6, 0.5, 0.5);
        own.ViscositySource.Method.Should().Be(PropertyMethod.CorrespondingStates);
        own.ShouldTransportLike(bundled.OnePhase(300, 3e6, 0.5, 0.5), 0.1);
    }

    [Theory]
    [MemberData(nameof(Cubics))]
    public void Cubic_mixtures_are_near_the_reference_equations_values(Model model)
    {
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
