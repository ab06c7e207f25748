namespace EquationsOfState.Tests;

public class EnvelopeBranchTests
{
    private static readonly Mixture WetGas = PengRobinson("water methane ethane propane n-butane n-hexane");
    private static readonly double[] Wet = [0.0005, 0.85, 0.08, 0.04, 0.02, 0.005];

    [Fact]
    public void A_wet_gas_has_a_water_dew_line_and_the_loop_of_its_hydrocarbons()
    {
        PhaseEnvelope envelope = WetGas.Envelope(Wet);
        EnvelopeBranch[] water = [.. envelope.Branches.Where(branch => branch.Points[0].IncipientComposition[0] > 0.99)];

        water.Should().Contain(branch => branch.PhaseCount == 2 && FlashJudge.Passes(branch, 280.3, 100e5));
        water.Should().Contain(branch => branch.PhaseCount == 3);
        FlashJudge.Uncrossed(WetGas, Wet, envelope, new(1), lines: 20).Should().BeEmpty();

        // The loop's top and its critical point lie beside liquid water.
        EnvelopePoint top = envelope.Cricondenbar;
        (top.IncipientPhase, top.HasVapor).Should().Be((Phase.Liquid, true));
        top.IncipientComposition[0].Should().BeLessThan(0.01);
        (Phases(WetGas, Wet, top, 1 - 1e-5), Phases(WetGas, Wet, top, 1 + 1e-5)).Should().Be((3, 2));
        envelope.CriticalPoint.Should().BeNull();
        MixtureCriticalPoint critical = envelope.Branches.SelectMany(branch => branch.CriticalPoints).Single();
        critical.Temperature.ShouldBeNear(WetGas.CriticalPoint([0, .. Wet[1..]]).Temperature, 1e-3);
    }

    [Fact]
    public void Four_branches_meet_where_two_phases_appear_at_once()
    {
        IReadOnlyList<EnvelopeBranch> branches = WetGas.Envelope(Wet).Branches;
        EnvelopePoint junction = branches[0].Points[^1];
        bool IsThere(EnvelopePoint point) => Math.Abs((point.Pressure / junction.Pressure) - 1) < 1e-9;

        branches[0].Points[0].Temperature.ShouldBeNear(WetGas.DewTemperature(1e5, Wet).Temperature, 1e-10);
        branches
            .Where(branch => IsThere(branch.Points[0]) || IsThere(branch.Points[^1]))
            .Select(branch => branch.PhaseCount)
            .Should()
            .BeEquivalentTo([2, 2, 3, 3]);
    }

    [Fact]
    public void Above_the_loop_an_envelope_is_the_water_dew_line_alone()
    {
        PhaseEnvelope envelope = WetGas.Envelope(Wet, 150e5);

        envelope.Points[0].Temperature.ShouldBeNear(WetGas.DewTemperature(150e5, Wet).Temperature, 1e-10);
        envelope.Cricondenbar.Should().BeNull();
        Assert.Throws<NoSolutionException>(() => PengRobinson("methane ethane").Envelope([1, 1], 150e5));
    }

    [Fact]
    public void A_trace_of_water_does_not_hide_the_loop_of_carbon_dioxide()
    {
        Mixture mixture = PengRobinson("CO2 nitrogen water");
        double[] z = [0.95995, 0.04, 0.00005];
        PhaseEnvelope bundled = mixture.WithBundledInteractions().Envelope(z);

        bundled.Cricondentherm.Temperature.Should().BeApproximately(301.41, 0.005);
        bundled.Cricondenbar.Pressure.Should().BeApproximately(79.51e5, 500);
        bundled.Cricondenbar.IncipientPhase.Should().Be(Phase.Vapor);
        mixture.Envelope(z).CriticalPoint.Value.Temperature.Should().BeApproximately(301.36, 0.005);
        FlashJudge.Uncrossed(mixture, z, mixture.Envelope(z), new(2), lines: 20).Should().BeEmpty();
    }

    [Fact]
    public void A_cold_tail_of_helium_does_not_hide_the_cricondenbar()
    {
        Mixture mixture = PengRobinson("helium hydrogen nitrogen CO2 H2S methane ethane").WithBundledInteractions();
        EnvelopePoint top = mixture.Envelope([0.012, 0.028, 0.52, 8.64, 15.16, 75.52, 0.12]).Cricondenbar;

        top.Pressure.Should().BeApproximately(87.55e5, 500);
        top.Temperature.Should().BeApproximately(244.5, 0.05);
    }

    [Fact]
    public void A_water_dew_line_that_never_turns_does_not_hide_the_cricondentherm()
    {
        double[,] kij = { { 0, 0.5, 0.5 }, { 0.5, 0, 0 }, { 0.5, 0, 0 } };
        var mixture = new Mixture(Model.PengRobinson, ["water", "methane", "n-pentane"], kij);
        PhaseEnvelope envelope = mixture.Envelope([0.001, 0.95, 0.05]);

        envelope.Branches.SelectMany(branch => branch.Points).MaxBy(point => point.Temperature).Pressure.ShouldBeNear(1e9, 1e-9);
        envelope.Cricondentherm.Temperature.ShouldBeNear(mixture.Envelope([0, 0.95, 0.05]).Cricondentherm.Temperature, 1e-3);
    }

    [Fact]
    public void Reference_equations_have_whole_boundaries_too()
    {
        var gas = new Mixture(Model.Reference, ["methane", "ethane"]);
        var carbonated = new Mixture(Model.Reference, ["CO2", "water"]);
        BinaryDiagram diagram = carbonated.DiagramAtTemperature(290);

        FlashJudge.Uncrossed(gas, [0.85, 0.15], gas.Envelope([0.85, 0.15]), new(1), lines: 4).Should().BeEmpty();
        (diagram.Curves.Count, diagram.LiquidLiquidCurves.Count, diagram.ThreePhaseLines.Count).Should().Be((2, 1, 1));
        FlashJudge.Misplaced(carbonated, FlashLine.Isotherm(290), diagram, new(1), flashes: 100).Should().BeEmpty();
    }

    [Fact]
    public void Hydrogen_over_a_heavy_liquid_has_no_cricondenbar() =>
        PengRobinson("hydrogen toluene").Envelope([0.9, 0.1]).Cricondenbar.Should().BeNull();

    [Theory]
    [InlineData("CO2 water")]
    [InlineData("propane nitrogen")]
    [InlineData("methane n-decane")]
    [InlineData("water helium")]
    public void A_nearly_pure_feed_has_a_thin_loop_through_nearly_the_pure_critical_point(string names)
    {
        Mixture mixture = PengRobinson(names);
        CriticalPoint pure = mixture.Components[0].CriticalPoint;
        foreach (double trace in new[] { 0, 1e-12, 1e-9, 2e-7 })
        {
            PhaseEnvelope envelope = mixture.Envelope([1, trace]);
            envelope.CriticalPoint.Value.Temperature.ShouldBeNear(pure.Temperature, 1e-4);
            double critical = envelope.CriticalPoint.Value.Pressure;
            envelope.Cricondenbar.Pressure.Should().BeInRange((1 - 1e-9) * critical, 1.01 * pure.Pressure);
            Phases(mixture, [1, trace], envelope.Cricondenbar, 1 + 1e-6).Should().Be(1);
            envelope.Branches.Should().Contain(branch => FlashJudge.Passes(branch, pure.Temperature, pure.Pressure));
        }
    }

    [Fact]
    public void A_fluid_that_dissolves_its_trace_of_water_has_its_critical_pressure_as_cricondenbar() =>
        Assert.All(Substance.All.Where(s => s.CriticalTemperature > 200), substance =>
            new Mixture(Model.PengRobinson, [substance.Name, "water"])
                .Envelope([1, 2e-12])
                .Cricondenbar.Pressure.ShouldBeNear(substance.CriticalPressure, 1e-6)
        );

    [Fact]
    public void A_simple_gas_has_one_branch_with_a_vapour_and_it_is_the_classic_curve()
    {
        PhaseEnvelope envelope = PengRobinson("methane ethane propane").Envelope([0.8, 0.15, 0.05]);
        EnvelopeBranch branch = envelope.Branches.Single(branch => branch.Points[0].HasVapor);

        envelope.Points.Should().OnlyContain(point => FlashJudge.Passes(branch, point.Temperature, point.Pressure));
        branch.Points.Max(point => point.Pressure).ShouldBeNear(envelope.Cricondenbar.Pressure, 1e-10);
        branch.CriticalPoints.Single().Temperature.ShouldBeNear(envelope.CriticalPoint.Value.Temperature, 1e-7);
    }

    [Fact]
    public void With_a_limit_of_two_phases_only_the_outer_boundary_is_traced() =>
        WetGas.WithPhaseLimit(2).Envelope(Wet).Branches.Select(branch => branch.PhaseCount).Should().Equal(2, 2, 2);

    [Fact]
    public void There_is_a_bubble_point_at_every_pressure_up_to_the_critical_one()
    {
        Mixture mixture = PengRobinson("methane n-butane");
        double[] z = [0.97, 0.03];
        MixtureCriticalPoint critical = mixture.CriticalPoint(z);

        mixture.BubbleTemperature(61.475e5, z).Temperature.Should().BeApproximately(203.991, 5e-4);
        Enumerable
            .Range(0, 40)
            .Select(i => mixture.BubbleTemperature(critical.Pressure * (1 - (0.01 * Math.Pow(0.75, i))), z).Temperature)
            .Append(critical.Temperature)
            .Should()
            .BeInAscendingOrder();
    }

    private static Mixture PengRobinson(string names) => new(Model.PengRobinson, names.Split(' '));

    private static int Phases(Mixture mixture, double[] z, EnvelopePoint point, double factor) =>
        mixture.AtTemperaturePressure(point.Temperature, factor * point.Pressure, z).Phases.Count;
}
