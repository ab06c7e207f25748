using MathNet.Numerics.RootFinding;

namespace EquationsOfState.Tests;

public class BoundaryTests
{
    private static readonly Mixture MethaneEthane = new(Model.PengRobinson, ["methane", "ethane"]);

    [Theory]
    [InlineData(4e6)]
    [InlineData(8e6)]
    [InlineData(12e6)]
    public void Synthesis_gas_has_a_dew_point_but_no_bubble_point(double pressure)
    {
        var mixture = new Mixture(Model.PengRobinson, ["nitrogen", "hydrogen", "ammonia"]);

        Assert
            .Throws<NoSolutionException>(() => mixture.BubbleTemperature(pressure, [1, 1, 1]))
            .Message.Should()
            .Contain("no stable bubble point");
        mixture.TryBubbleTemperature(pressure, [1, 1, 1], out _).Should().BeFalse();
        ShouldBeABoundary(mixture, mixture.DewTemperature(pressure, [1, 1, 1]));
        mixture.Envelope([1, 1, 1]).IsClosed.Should().BeFalse();
    }

    [Fact]
    public void A_lean_gas_has_a_closed_envelope_with_its_turning_points_and_two_retrograde_dew_points()
    {
        double[] z = [0.85, 0.15];
        PhaseEnvelope envelope = MethaneEthane.Envelope(z);
        (MixtureCriticalPoint critical, EnvelopePoint hottest, EnvelopePoint highest) = (
            envelope.CriticalPoint.Value,
            envelope.Cricondentherm,
            envelope.Cricondenbar
        );

        envelope.IsClosed.Should().BeTrue();
        envelope.Points.Should().OnlyContain(point => point.IsStable);
        envelope.Points[^1].Temperature.ShouldBeNear(MethaneEthane.BubbleTemperature(1e5, z).Temperature, 1e-10);
        envelope
            .Points.Should()
            .OnlyContain(point =>
                point.Kind == (point.MolarVolume < critical.MolarVolume ? BoundaryKind.Bubble : BoundaryKind.Dew)
            );
        MethaneEthane.DewPressures(hottest.Temperature * (1 + 1e-8), z).Should().BeEmpty();
        MethaneEthane.DewPressures(hottest.Temperature * (1 - 1e-8), z).Should().HaveCount(2);
        MethaneEthane.AtTemperaturePressure(highest.Temperature, highest.Pressure * (1 - 1e-4), z).Phases.Should().HaveCount(2);
        MethaneEthane.DewTemperatures(highest.Pressure * (1 + 1e-8), z).Should().BeEmpty();

        double between = 0.5 * (critical.Temperature + hottest.Temperature);
        IReadOnlyList<MixtureState> dews = MethaneEthane.DewPressures(between, z);
        dews.Should().HaveCount(2).And.AllSatisfy(state => ShouldBeABoundary(MethaneEthane, state));
        MethaneEthane.DewPressure(between, z).Pressure.ShouldBeNear(dews[0].Pressure, 1e-10);
    }

    [Fact]
    public void There_is_a_bubble_pressure_at_every_composition_up_to_the_critical_one()
    {
        double critical = Brent.FindRoot(x => MethaneEthane.CriticalPoint([x, 1 - x]).Temperature - 280, 0.1, 0.5, 1e-12),
            last = 0;
        foreach (
            double x in Enumerable
                .Range(0, 100)
                .Select(i => 0.01 * i * critical)
                .Concat(Enumerable.Range(6, 14).Select(i => critical * (1 - Math.Pow(10, -i / 3.0))))
                .Distinct()
                .Order()
        )
        {
            MixtureState bubble = MethaneEthane.BubblePressure(280, [x, 1 - x]);
            bubble.Pressure.Should().BeGreaterThan(last * (1 - 1e-7), $"x = {x}");
            bubble.Phases[0].MolarVolume.Should().BeGreaterThan(bubble.Phases[1].MolarVolume);
            bubble.Phases[0].Fugacities[1].ShouldBeNear(bubble.Phases[1].Fugacities[1], 1e-9);
            last = bubble.Pressure;
        }

        last.ShouldBeNear(MethaneEthane.CriticalPoint([critical, 1 - critical]).Pressure, 1e-7);
        MethaneEthane.TryBubblePressure(280, [critical + 1e-5, 1 - critical - 1e-5], out _).Should().BeFalse();
        MethaneEthane.DiagramAtTemperature(280).Curves.Single()[^1].LiquidMoleFraction.ShouldBeNear(critical, 1e-6);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-13)]
    public void A_nearly_pure_feed_boils_like_the_pure_fluid_up_to_its_critical_point(double trace)
    {
        Fluid ethane = MethaneEthane.Components[1];
        foreach (double t in Enumerable.Range(2, 15).Select(i => ethane.CriticalPoint.Temperature * (1 - Math.Pow(10, -0.5 * i))))
        {
            MethaneEthane.BubblePressure(t, [trace, 1]).Pressure.ShouldBeNear(ethane.SaturationAtTemperature(t).Pressure, 1e-9);
        }
    }

    [Fact]
    public void The_critical_point_is_where_the_Gibbs_energy_has_no_second_or_third_derivative()
    {
        MixtureCriticalPoint c = MethaneEthane.CriticalPoint([0.4, 0.6]);
        var textbook = new TextbookCubic(
            Model.PengRobinson,
            [Substance.Find("methane"), Substance.Find("ethane")],
            (_, _) => 0,
            c.Temperature,
            c.Pressure
        );
        double Potential(double x) => Math.Log(x) + textbook.LogCoefficients([x, 1 - x])[0];

        Closeness.Derivative(Potential, 0.4, 1e-3).Should().BeApproximately(0, 1e-7);
        Closeness.Derivative(x => Closeness.Derivative(Potential, x, 1e-3), 0.4, 1e-3).Should().BeApproximately(0, 1e-5);
        Assert.Throws<NoSolutionException>(() =>
            new Mixture(Model.PengRobinson, ["helium", "water"]).CriticalPoint([0.99, 0.01])
        );
    }

    [Fact]
    public void Carbon_dioxide_and_ethane_form_an_azeotrope()
    {
        var mixture = new Mixture(
            Model.PengRobinson,
            ["CO2", "ethane"],
            new[,]
            {
                { 0, 0.13 },
                { 0.13, 0 },
            }
        );
        BinaryDiagram isothermal = mixture.DiagramAtTemperature(250);
        BinaryPoint azeotrope = isothermal.Azeotropes.Single();
        double[] z = [azeotrope.LiquidMoleFraction, 1 - azeotrope.LiquidMoleFraction];

        // Gibbs and Konovalov: it is the extremum of the pressure.
        azeotrope.VaporMoleFraction.ShouldBeNear(z[0], 1e-10);
        isothermal.Curves.Single().Max(point => point.Pressure).Should().Be(azeotrope.Pressure);
        isothermal.Curves[0][^1].Pressure.ShouldBeNear(mixture.Components[0].SaturationAtTemperature(250).Pressure, 1e-11);
        mixture.DewPressure(250, z).Pressure.ShouldBeNear(azeotrope.Pressure, 1e-10);
        mixture.DiagramAtPressure(azeotrope.Pressure).Azeotropes.Single().Temperature.ShouldBeNear(250, 1e-10);
        mixture.Envelope(z).IsClosed.Should().BeTrue();
    }

    [Fact]
    public void Above_both_critical_pressures_a_diagram_runs_between_two_critical_points()
    {
        var mixture = new Mixture(Model.PengRobinson, ["methane", "n-butane"]);
        IReadOnlyList<BinaryPoint> curve = mixture.DiagramAtPressure(8e6).Curves.Single();

        Assert.All([curve[0], curve[^1]], end =>
            mixture.CriticalPoint([end.LiquidMoleFraction, 1 - end.LiquidMoleFraction]).Pressure.ShouldBeNear(8e6, 1e-5)
        );
        Assert.Throws<NoSolutionException>(() => mixture.DiagramAtTemperature(500));
    }

    [Fact]
    public void Water_makes_part_of_an_envelope_unstable_and_the_points_say_so()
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
        PhaseEnvelope envelope = mixture.Envelope([0.3, 0.7]);

        envelope.Points.Should().Contain(point => !point.IsStable);
        mixture
            .DiagramAtPressure(1e5)
            .Curves.Should()
            .HaveCount(2)
            .And.AllSatisfy(curve =>
                curve[^1].Temperature.ShouldBeNear(mixture.BubbleTemperature(1e5, [1, 1]).Temperature, 1e-8)
            );
    }

    private static void ShouldBeABoundary(Mixture mixture, MixtureState state)
    {
        int Phases(double factor) =>
            mixture.AtTemperaturePressure(state.Temperature, factor * state.Pressure, state.Composition).Phases.Count;

        (Phases(1 - 1e-5) + Phases(1 + 1e-5)).Should().Be(3);
        state.Phases.Select(phase => phase.Fraction).Order().Should().Equal(0, 1);
    }
}
