using MathNet.Numerics;

namespace EquationsOfState.Tests;

public class SubstanceTests
{
    [Theory]
    [InlineData("R-134a", "R134a")]
    [InlineData("CarbonDioxide", "carbon dioxide")]
    [InlineData(" co2 ", "carbon dioxide")]
    [InlineData("CO₂", "carbon dioxide")]
    [InlineData("124-38-9", "carbon dioxide")]
    [InlineData("r290", "propane")]
    [InlineData("nButane", "n-butane")]
    [InlineData("1,2-Dichloroethane", "1,2-dichloroethane")]
    [InlineData("R1234ze(Z)", "R1234ze(Z)")]
    [InlineData("H2", "hydrogen")]
    public void Finds_a_substance_however_it_is_written(string written, string name) =>
        Substance.Find(written).Name.Should().Be(name);

    [Fact]
    public void Every_name_alias_and_cas_number_finds_its_own_substance()
    {
        Substance.All.Should().HaveCount(132);
        foreach (Substance substance in Substance.All)
        {
            foreach (string name in substance.Aliases.Append(substance.Name).Append(substance.CasNumber ?? substance.Name))
            {
                Substance.Find(name.ToUpperInvariant()).Should().BeSameAs(substance);
            }
        }
    }

    [Fact]
    public void An_unknown_name_suggests_the_nearest() =>
        FluentActions
            .Invoking(() => Substance.Find("propaen"))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*propaen*propane*");

    [Fact]
    public void An_ambiguous_formula_lists_its_candidates()
    {
        FluentActions
            .Invoking(() => Substance.Find("C4H10"))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*isobutane, n-butane*");
        Substance.TryFind("C4H10", out _).Should().BeFalse();
    }

    [Fact]
    public void A_missing_constant_is_named_by_whatever_needs_it()
    {
        var bare = new Substance("mine", 400, 4e6);
        FluidState state = new Fluid(Model.VanDerWaals, bare).AtTemperaturePressure(300, 1e5);

        state.CompressibilityFactor.Should().BeInRange(0.9, 1);
        FluentActions
            .Invoking(() => new Fluid(Model.PengRobinson, bare))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*AcentricFactor*");
        FluentActions
            .Invoking(() => new Fluid(Model.Dalton, bare))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*CriticalSlope*");
        FluentActions
            .Invoking(() => new Fluid(Model.Brennen, bare))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*CriticalMolarVolume*");
        state.Invoking(s => s.MassDensity).Should().Throw<InvalidOperationException>().WithMessage("*MolarMass*");
        state.Invoking(s => s.MolarEnthalpy).Should().Throw<InvalidOperationException>().WithMessage("*IdealGasHeatCapacity*");
    }

    [Fact]
    public void Impossible_constants_are_refused()
    {
        Assert.Throws<ArgumentException>(() => new Substance("x", -1, 1e6));
        Assert.Throws<ArgumentException>(() => new Substance("x", 300, double.NaN));
        Assert.Throws<ArgumentException>(() => new Substance("x", 300, 1e6) { MolarMass = 0 });
        Assert.Throws<ArgumentException>(() => IdealGasHeatCapacity.Constant(5));
        Assert.Throws<ArgumentException>(() => IdealGasHeatCapacity.Polynomial());
    }

    // NIST-JANAF Thermochemical Tables, 4th edition, at 298.15 K.
    [Theory]
    [InlineData("water", 33.590)]
    [InlineData("nitrogen", 29.124)]
    [InlineData("CO2", 37.129)]
    [InlineData("argon", 20.786)]
    public void Bundled_heat_capacities_match_the_tables(string name, double expected) =>
        Substance.Find(name).IdealGasHeatCapacity.MolarHeatCapacity(298.15).ShouldBeNear(expected, 1e-3);

    [Fact]
    public void Enthalpy_and_entropy_are_the_integrals_of_each_form()
    {
        IdealGasHeatCapacity[] forms =
        [
            IdealGasHeatCapacity.Constant(30),
            IdealGasHeatCapacity.Polynomial(20, 0.1, -2e-5, 1e-9),
            IdealGasHeatCapacity.PlanckEinstein(3.5, (1, 3000)),
            IdealGasHeatCapacity.PlanckEinstein(3, (1, 200), (2, 500), (1, 900), (3, 1500), (2, 2500), (1, 4000)),
            Substance.Find("propane").IdealGasHeatCapacity,
        ];
        forms[1].MolarHeatCapacity(1000).ShouldBeNear(101, 1e-14);
        foreach (IdealGasHeatCapacity form in forms)
        {
            form.At(700).Enthalpy.ShouldBeNear(Integrate.GaussLegendre(form.MolarHeatCapacity, 298.15, 700, 32), 1e-12);
            form.At(700)
                .Entropy.ShouldBeNear(Integrate.GaussLegendre(t => form.MolarHeatCapacity(t) / t, 298.15, 700, 32), 1e-12);
        }
    }
}
