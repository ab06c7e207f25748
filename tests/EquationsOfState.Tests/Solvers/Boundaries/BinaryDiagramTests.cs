namespace EquationsOfState.Tests;

public class BinaryDiagramTests
{
    [Theory]
    [InlineData("methane", "water", 298.15)]
    [InlineData("water", "methane", 298.15)]
    [InlineData("methane", "n-decane", 280)]
    [InlineData("hydrogen", "toluene", 280)]
    public void A_gas_over_a_heavy_liquid_has_one_curve_with_no_hole(string first, string second, double temperature)
    {
        var mixture = new Mixture(Model.PengRobinson, [first, second]);
        BinaryDiagram diagram = mixture.DiagramAtTemperature(temperature);
        IReadOnlyList<BinaryPoint> curve = diagram.Curves.Single();

        curve.Zip(curve.Skip(1), (a, b) => Math.Abs(a.VaporMoleFraction - b.VaporMoleFraction)).Max().Should().BeLessThan(0.03);
        curve[0].VaporMoleFraction.Should().Be(first == "water" ? 1 : 0);
        FlashJudge.Misplaced(mixture, FlashLine.Isotherm(temperature), diagram, new(1), flashes: 500).Should().BeEmpty();
    }

    [Fact]
    public void Methane_and_water_have_a_diagram_above_both_critical_pressures()
    {
        var mixture = new Mixture(Model.PengRobinson, ["methane", "water"]);
        IReadOnlyList<BinaryPoint> curve = mixture.DiagramAtPressure(250e5).Curves.Single();
        (BinaryPoint a, BinaryPoint b) = curve
            .Zip(curve.Skip(1))
            .Single(step => step.First.Temperature < 560 != step.Second.Temperature < 560);
        double share = (560 - a.Temperature) / (b.Temperature - a.Temperature),
            x = double.Lerp(a.LiquidMoleFraction, b.LiquidMoleFraction, share),
            y = double.Lerp(a.VaporMoleFraction, b.VaporMoleFraction, share);

        ((0.2 - x) / (y - x)).Should().BeApproximately(0.3564, 5e-4);
    }

    [Fact]
    public void Water_and_hexane_boil_together_on_a_three_phase_line_above_their_two_liquids()
    {
        var mixture = new Mixture(Model.PengRobinson, ["water", "n-hexane"], new[,] { { 0, 0.48 }, { 0.48, 0 } });
        BinaryDiagram diagram = mixture.DiagramAtPressure(1e5);
        ThreePhaseLine line = diagram.ThreePhaseLines.Single();
        MixtureState bubble = mixture.BubbleTemperature(1e5, [1, 1]);

        line.Temperature.ShouldBeNear(bubble.Temperature, 1e-9);
        line.VaporMoleFraction.Should().Be(line.MiddleMoleFraction);
        new[] { line.LeanMoleFraction, line.MiddleMoleFraction, line.RichMoleFraction }
            .Should()
            .Equal(bubble.Phases.Select(phase => phase.Composition[0]).Order(), (a, b) => Math.Abs(a - b) < 1e-8);

        LiquidLiquidPoint tie = diagram.LiquidLiquidCurves.Single()[10];
        MixtureState liquids = mixture.AtTemperaturePressure(tie.Temperature, 1e5, [1, 1]);
        liquids.VaporFraction.Should().Be(0);
        tie.LeanMoleFraction.ShouldBeNear(liquids.Phases.Min(phase => phase.Composition[0]), 1e-8);
    }

    [Fact]
    public void A_diagram_may_hold_liquids_alone()
    {
        var mixture = new Mixture(Model.PengRobinson, ["methanol", "n-hexane"], new[,] { { 0, 0.05 }, { 0.05, 0 } });
        BinaryDiagram diagram = mixture.DiagramAtPressure(500e5);

        diagram.Curves.Should().BeEmpty();
        LiquidLiquidPoint top = diagram.LiquidLiquidCurves.Single().MaxBy(tie => tie.Temperature);
        top.RichMoleFraction.ShouldBeNear(top.LeanMoleFraction, 1e-6);
        FlashJudge.Misplaced(mixture, FlashLine.Isobar(500e5), diagram, new(1), flashes: 500).Should().BeEmpty();
    }

    [Theory]
    [InlineData(1e-2)]
    [InlineData(1e-4)]
    public void The_island_just_below_the_top_of_the_critical_locus_is_found(double depth)
    {
        var mixture = new Mixture(Model.PengRobinson, ["methane", "n-butane"]);
        double highest = Enumerable.Range(120, 50).Max(i => mixture.CriticalPoint([i, 200 - i]).Pressure);
        IReadOnlyList<BinaryPoint> curve = mixture.DiagramAtPressure((1 - depth) * highest).Curves.Single();

        Assert.All([curve[0], curve[^1]], end =>
            mixture.CriticalPoint([end.LiquidMoleFraction, 1 - end.LiquidMoleFraction]).Pressure.ShouldBeNear(end.Pressure, 1e-6)
        );
    }
}
