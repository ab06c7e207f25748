namespace EquationsOfState.Tests;

public class FlashTests
{
    private static readonly Mixture MethaneButane = new(Model.PengRobinson, ["methane", "n-butane"]);

    [Theory]
    [InlineData(0)]
    [InlineData(1e-30)]
    [InlineData(1e-310)]
    public void Absent_and_trace_components_duplicates_and_order_change_nothing(double trace)
    {
        MixtureState expected = MethaneButane.AtTemperaturePressure(300, 4e6, [0.6, 0.4]);
        var padded = new Mixture(Model.PengRobinson, ["water", "n-butane", "methane", "helium", "CH4"]);
        double[] amounts = [trace, 4, 1, trace, 5];
        MixtureState state = padded.AtTemperaturePressure(300, 4e6, amounts);

        state
            .Phases.Select(phase => phase.MolarVolume)
            .Should()
            .Equal(expected.Phases.Select(phase => phase.MolarVolume), (a, b) => Math.Abs((a / b) - 1) < 1e-11);
        state.Phases.Sum(phase => phase.Fraction * phase.Composition[0]).ShouldBeNear(trace / 10, 1e-10);
        padded.AtPressureEnthalpy(4e6, expected.MolarEnthalpy, amounts).Temperature.ShouldBeNear(300, 1e-10);
        padded.DewPressure(300, amounts).Pressure.ShouldBeNear(MethaneButane.DewPressure(300, [0.6, 0.4]).Pressure, 1e-10);
        padded
            .Envelope(amounts)
            .Cricondenbar.Pressure.ShouldBeNear(MethaneButane.Envelope([0.6, 0.4]).Cricondenbar.Pressure, 1e-10);
        padded.CriticalPoint(amounts).Pressure.ShouldBeNear(MethaneButane.CriticalPoint([0.6, 0.4]).Pressure, 1e-10);
    }

    [Fact]
    public void Carbon_dioxide_with_nitrogen_expands_into_two_phases()
    {
        var mixture = new Mixture(Model.PengRobinson, ["CO2", "nitrogen"]);
        MixtureState outlet = mixture.AtPressureEntropy(
            5e6,
            mixture.AtTemperaturePressure(298.15, 15e6, [0.98, 0.02]).MolarEntropy,
            [0.98, 0.02]
        );

        outlet.Phases.Select(phase => phase.Phase).Should().Equal(Phase.Vapor, Phase.Liquid);
        outlet.Temperature.Should().BeApproximately(281, 1);
    }

    [Theory]
    [InlineData(2e-3)]
    [InlineData(1e-7)]
    [InlineData(1e-12)]
    [InlineData(1e-30)]
    public void A_narrow_boiling_mixture_survives_enthalpy_round_trips(double pentane)
    {
        var mixture = new Mixture(Model.PengRobinson, ["n-butane", "n-pentane"]);
        double[] z = [1 - pentane, pentane];
        (mixture.DewTemperature(2e6, z).Temperature - mixture.BubbleTemperature(2e6, z).Temperature)
            .Should()
            .BeApproximately(25 * pentane, (5 * pentane) + 1e-11);
        foreach (double fraction in new[] { 0.001, 0.3, 0.5, 0.999 })
        {
            MixtureState state = mixture.AtPressureVaporFraction(2e6, fraction, z),
                back = mixture.AtPressureEnthalpy(2e6, state.MolarEnthalpy, z);
            back.Temperature.ShouldBeNear(state.Temperature, 1e-10);
            back.VaporFraction.Should().BeApproximately(fraction, 1e-7);
            back.Phases[0].Fugacities[1].ShouldBeNear(back.Phases[1].Fugacities[1], 1e-9);
        }
    }

    [Fact]
    public void A_binary_holds_three_phases_while_it_boils_at_its_three_phase_temperature()
    {
        var mixture = new Mixture(
            Model.PengRobinson,
            ["water", "n-hexane"],
            new[,]
            {
                { 0, 0.48 },
                { 0.48, 0 },
            }
        );
        MixtureState bubble = mixture.BubbleTemperature(1e5, [1, 1]),
            boiling = mixture.AtPressureEnthalpy(1e5, bubble.MolarEnthalpy + 5000, [1, 1]);

        // Immiscible liquids boil where their vapour pressures add up to the pressure.
        mixture.Components.Sum(fluid => fluid.SaturationAtTemperature(bubble.Temperature).Pressure).ShouldBeNear(1e5, 0.01);
        bubble.Phases.Select(phase => phase.Phase).Should().Equal(Phase.Vapor, Phase.Liquid, Phase.Liquid);
        boiling.Phases.Should().HaveCount(3).And.OnlyContain(phase => phase.Fraction > 0.05);
        boiling.Temperature.ShouldBeNear(bubble.Temperature, 1e-10);
    }

    [Fact]
    public void A_dense_gas_is_the_vapour_even_where_the_liquid_has_the_larger_molar_volume() =>
        new Mixture(Model.PengRobinson, ["methane", "n-decane"])
            .AtTemperaturePressure(320, 2e7, [0.8, 0.2])
            .Phases.Select(phase => (phase.Phase, phase.Composition[0] > 0.9))
            .Should()
            .Equal((Phase.Liquid, false), (Phase.Vapor, true));

    [Fact]
    public void A_fourth_phase_is_reported_and_the_two_phase_limit_does_not_look()
    {
        double[,] kij =
        {
            { 0, 0.5, 0.5, 0.5 },
            { 0.5, 0, 0.3, 0 },
            { 0.5, 0.3, 0, 0 },
            { 0.5, 0, 0, 0 },
        };
        var mixture = new Mixture(Model.PengRobinson, ["water", "n-decane", "n-perfluorohexane", "nitrogen"], kij);

        Assert
            .Throws<NoSolutionException>(() => mixture.AtTemperaturePressure(290, 1e6, [1, 1, 1, 1]))
            .Message.Should()
            .Contain("fourth phase");
        mixture.WithPhaseLimit(2).AtTemperaturePressure(290, 1e6, [1, 1, 1, 1]).Phases.Should().HaveCount(2);
    }

    [Fact]
    public void Fugacities_beyond_a_doubles_range_are_refused_and_do_not_stop_a_search()
    {
        var mixture = new Mixture(Model.Brennen, ["helium", "m-xylene"]);

        Assert.Throws<NoSolutionException>(() => mixture.AtTemperaturePressure(6, 1e6, [1, 1])).Message.Should().Contain("range");
        mixture.DewTemperatures(1e6, [1, 1]).Should().ContainSingle();
    }

    [Fact]
    public void A_trace_liquid_splits_though_the_energy_is_too_coarse_to_show_it()
    {
        var sample = new RandomMixture(new Random(3809), 6);

        Assert
            .Throws<NoSolutionException>(() =>
                sample.Mixture.AtTemperaturePressure(13.101362021623725, 101530.90699677369, sample.Amounts)
            )
            .Message.Should()
            .Contain("fourth phase");
    }

    [Fact]
    public void One_trace_liquid_gives_way_to_another_though_the_energy_is_too_coarse_to_show_it()
    {
        var mixture = new Mixture(Model.PengRobinson, ["hydrogen chloride", "methyl stearate", "isobutene"]);
        double[] amounts = [0.999991, 1.10177e-10, 8.94554e-6];

        MixtureState state = mixture.AtTemperaturePressure(205.61009965550303, 245960.31111569505, amounts);

        MixturePhase vapor = state.Phases[0];
        state.Phases.Should().Contain(phase => phase.Phase == Phase.Liquid && phase.Composition[0] > 0.99);
        for (int i = 0; i < amounts.Length; i++)
        {
            state.Phases.Sum(phase => phase.Fraction * phase.Composition[i]).ShouldBeNear(amounts[i] / amounts.Sum(), 1e-12);
            state.Phases[^1].Fugacities[i].ShouldBeNear(vapor.Fugacities[i], 1e-9);
        }
    }

    [Fact]
    public void A_hundred_components_split_stably()
    {
        Substance[] substances = [.. Substance.All.Where(s => s.Name != "water").Take(100)];
        MixtureState state = new Mixture(Model.PengRobinson, substances).AtTemperaturePressure(
            400,
            2e6,
            [.. Enumerable.Repeat(1.0, 100)]
        );

        state.Phases.Should().HaveCount(2);
        state.Phases[0].Fugacities.Should().Equal(state.Phases[1].Fugacities, (a, b) => Math.Abs((a / b) - 1) < 1e-10);
        new TextbookCubic(Model.PengRobinson, substances, (_, _) => 0, 400, 2e6)
            .LeastTangentDistance(state, new Random(8), 20)
            .Should()
            .BeGreaterThan(-1e-9);
    }

    [Fact]
    public void Threads_get_identical_results_whatever_came_before()
    {
        double Fraction(int i) => MethaneButane.AtTemperaturePressure(250 + (i % 100), 4e6, [0.6, 0.4]).VaporFraction;

        ParallelEnumerable.Range(0, 2000).AsOrdered().Select(Fraction).Should().Equal(Enumerable.Range(0, 2000).Select(Fraction));
    }

    [Fact]
    public void A_flash_allocates_only_its_result()
    {
        double enthalpy = MethaneButane.AtTemperaturePressure(300, 4e6, [0.6, 0.4]).MolarEnthalpy;
        long result = MethaneButane.Use([0.6, 0.4], flash =>
        {
            PhaseSet phases = flash.Solve(300, 4e6);
            return Allocations.Of(() => _ = new MixtureState(flash, phases));
        });

        double[] z = [0.6, 0.4];
        Allocations.Of(() => MethaneButane.AtTemperaturePressure(300, 4e6, z)).Should().Be(result);
        Allocations.Of(() => MethaneButane.AtPressureEnthalpy(4e6, enthalpy, z)).Should().Be(result);
    }
}
