namespace EquationsOfState.Tests;

public class BrineTests
{
    public static TheoryData<string> Solutes => [.. Brine.Solutes];

    [Fact]
    public void Every_reference_row_is_met()
    {
        List<ReferenceRow> rows = ReferenceTable.Read("brines.csv");
        rows.Select(row => row.Text("solute")).Distinct().Should().BeEquivalentTo(Brine.Solutes).And.HaveCount(13);
        foreach (ReferenceRow row in rows)
        {
            var brine = new Brine(row.Text("solute"), row["mass_fraction"]);
            BrineState state = brine.AtTemperaturePressure(row["T"], 2e5);
            brine.FreezingTemperature.ShouldBeNear(row["freezing_temperature"], 1e-8, brine);
            state.MassDensity.ShouldBeNear(row["density"], 1e-8, brine);
            state.SpecificIsobaricHeatCapacity.ShouldBeNear(row["cp"], 1e-8, brine);
            state.ThermalConductivity.ShouldBeNear(row["conductivity"], 1e-8, brine);
            state.DynamicViscosity.ShouldBeNear(row["viscosity"], 1e-8, brine);
            state.PrandtlNumber.ShouldBeNear(state.KinematicViscosity / state.ThermalDiffusivity, 1e-14);
        }
    }

    [Theory]
    [MemberData(nameof(Solutes))]
    public void Enthalpy_and_entropy_obey_the_identities(string solute)
    {
        var brine = new Brine(solute, 0.2);
        BrineState At(double t, double p) => brine.AtTemperaturePressure(t, p);
        double Gibbs(double t, double p) => At(t, p).SpecificEnthalpy - (t * At(t, p).SpecificEntropy);

        At(293.15, 101325).SpecificEnthalpy.Should().Be(0);
        At(293.15, 101325).SpecificEntropy.Should().Be(0);
        Closeness.Derivative(t => At(t, 1).SpecificEnthalpy, 280).ShouldBeNear(At(280, 1).SpecificIsobaricHeatCapacity, 1e-8);
        Closeness.Derivative(t => Gibbs(t, 1e6), 280).ShouldBeNear(-At(280, 1e6).SpecificEntropy, 1e-7);
        Closeness.Derivative(p => Gibbs(280, p), 1e6, 0.1).ShouldBeNear(At(280, 1e6).SpecificVolume, 1e-9);
        Closeness.Derivative(t => Math.Log(At(t, 1).SpecificVolume), 280).ShouldBeNear(At(280, 1).IsobaricExpansivity, 1e-7);
    }

    [Theory]
    [MemberData(nameof(Solutes))]
    public void States_and_strengths_are_found_again_up_to_the_limits(string solute)
    {
        foreach (double strength in new[] { 0, 0.05, 0.5, 1 })
        {
            var brine = new Brine(solute, strength * new Brine(solute, 0).MaximumMassFraction);
            var again = Brine.FromFreezingTemperature(solute, brine.FreezingTemperature);
            again.MassFraction.Should().BeApproximately(brine.MassFraction, 1e-12);
            again.FreezingTemperature.Should().BeLessThanOrEqualTo(brine.FreezingTemperature);
            foreach (double share in new[] { 0, 0.02, 0.4, 1 })
            {
                double t = double.Lerp(brine.FreezingTemperature, brine.MaximumTemperature, share);
                BrineState state = brine.AtTemperaturePressure(t, 3e5),
                    sameDensity = brine.AtPressureMassDensity(3e5, state.MassDensity);
                brine.AtPressureSpecificEnthalpy(3e5, state.SpecificEnthalpy).Temperature.ShouldBeNear(t, 1e-12, brine);
                brine.AtPressureSpecificEntropy(3e5, state.SpecificEntropy).Temperature.ShouldBeNear(t, 1e-12, brine);
                sameDensity.MassDensity.ShouldBeNear(state.MassDensity, 1e-14, brine);
                sameDensity.Temperature.Should().BeGreaterThan(t - 1e-8);
            }
        }
    }

    [Theory]
    [InlineData("Ethylene-Glycol", "ethylene glycol")]
    [InlineData("mpg", "propylene glycol")]
    [InlineData("CaCl2", "calcium chloride")]
    public void A_solute_has_several_names(string name, string solute) => new Brine(name, 0.1).Solute.Should().Be(solute);

    [Fact]
    public void What_the_fits_do_not_cover_is_refused_with_the_reason()
    {
        var brine = new Brine("ethylene glycol", massFraction: 0.3);

        brine
            .Invoking(b => b.AtTemperaturePressure(250, 2e5))
            .Should()
            .Throw<NoSolutionException>()
            .WithMessage("*freezing*258.57 K*");
        brine
            .Invoking(b => b.AtPressureSpecificEnthalpy(2e5, -2e5))
            .Should()
            .Throw<NoSolutionException>()
            .WithMessage("*freezing*");
        brine
            .Invoking(b => b.AtPressureSpecificEnthalpy(2e5, 1e6))
            .Should()
            .Throw<NoSolutionException>()
            .WithMessage("*373.15 K*");
        brine.Invoking(b => b.AtPressureMassDensity(2e5, 1200)).Should().Throw<NoSolutionException>().WithMessage("*1200 kg/m³*");
        brine.Invoking(b => b.AtTemperaturePressure(400, 2e5)).Should().Throw<ArgumentException>().WithMessage("*373.15 K*");
        brine
            .Invoking(b => b.AtTemperaturePressure(300, double.NaN))
            .Should()
            .Throw<ArgumentException>()
            .WithParameterName("pressure");
        FluentActions.Invoking(() => new Brine("MEG", 30)).Should().Throw<ArgumentException>().WithMessage("*0 to 0.6*");
        FluentActions.Invoking(() => new Brine("sugar", 0.1)).Should().Throw<ArgumentException>().WithMessage("*sugar*glycerol*");
        FluentActions
            .Invoking(() => Brine.FromFreezingTemperature("NaCl", 240))
            .Should()
            .Throw<NoSolutionException>()
            .WithMessage("*252.64 K*");
        FluentActions.Invoking(() => Brine.FromFreezingTemperature("NaCl", 280)).Should().Throw<NoSolutionException>();
    }
}
