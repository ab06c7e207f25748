using static EquationsOfState.Tests.TransportCases;

namespace EquationsOfState.Tests;

public class ChungEstimateTests
{
    [Theory]
    [InlineData("ethane")]
    [InlineData("propane")]
    [InlineData("n-butane")]
    [InlineData("n-hexane")]
    [InlineData("oxygen")]
    [InlineData("toluene")]
    public void A_users_substance_is_near_the_real_one(string name)
    {
        Substance own = Disguised(name);
        foreach (Model model in new[] { Model.PengRobinson, Model.SoaveRedlichKwong })
        {
            foreach ((double tr, double pr, double tolerance) in new[] { (0.55, 1, 0.2), (0.7, 2, 0.2), (1.1, 0.05, 0.05) })
            {
                (double t, double p) = (tr * own.CriticalTemperature, pr * own.CriticalPressure);
                FluidState state = new Fluid(model, own).AtTemperaturePressure(t, p);
                state.ShouldTransportLike(Real(name).AtTemperaturePressure(t, p), tolerance);
                state.ViscositySource.Method.Should().Be(PropertyMethod.CorrespondingStates);
            }
        }
    }

    [Fact]
    public void The_least_constants_will_do()
    {
        Substance hexane = Substance.Find("n-hexane");
        var least = new Substance("hexane", 507.6, 3.025e6) { MolarMass = hexane.MolarMass };
        FluidState state = new Fluid(PengRobinson.FromCriticalPoint(507.6, 3.025e6, 0.3), least).AtTemperaturePressure(300, 1e5);
        state.ViscositySource.Paper.Should().Be("Chung-IECR-1988");
        state.DynamicViscosity.ShouldBeNear(Real("n-hexane").AtTemperaturePressure(300, 1e5).DynamicViscosity, 0.1);
    }

    [Fact]
    public void A_users_model_is_estimated_from_its_own_states()
    {
        Substance propane = Substance.Find("propane");
        FluidState state = new Fluid(new Wrapped(PengRobinson.FromSubstance(propane)), propane).AtTemperaturePressure(250, 1e6);
        state.ShouldTransportLike(new Fluid(Model.PengRobinson, Disguised("propane")).AtTemperaturePressure(250, 1e6), 1e-8);
    }

    [Theory]
    [InlineData("propylene glycol", 0.6, 1, "hydrogen bonds")]
    [InlineData("ethanol", 0.6, 1, "hydrogen bonds")]
    [InlineData("water", 0.6, 1, "hydrogen bonds")]
    [InlineData("helium", 0.6, 1, "quantum")]
    [InlineData("methyl stearate", 0.6, 1, "above 0.85")]
    [InlineData("propane", 0.3, 1, "below 0.4 Tc")]
    [InlineData("propane", 0.8, 100, "above 50 pc")]
    public void A_liquid_that_it_gets_far_wrong_is_refused(string name, double tr, double pr, string reason)
    {
        Substance own = Disguised(name);
        var fluid = new Fluid(Model.PengRobinson, own);
        FluidState liquid = fluid.AtTemperaturePressure(tr * own.CriticalTemperature, pr * own.CriticalPressure);
        FluentActions.Invoking(() => liquid.DynamicViscosity).Should().Throw<NoSolutionException>().WithMessage($"*{reason}*");
        FluidState gas = fluid.AtTemperaturePressure(own.CriticalTemperature, 1e3);
        gas.DynamicViscosity.ShouldBeNear(Real(name).AtTemperaturePressure(gas.Temperature, 1e3).DynamicViscosity, 0.33);
    }

    [Fact]
    public void Only_the_waters_and_the_alcohols_count_as_having_hydrogen_bonds() =>
        Substance
            .All.Where(s =>
                CorrespondingConstants.HasHydrogenBonds(s.CriticalTemperature, s.CriticalPressure, s.AcentricFactor.Value)
            )
            .Select(s => s.Name)
            .Should()
            .BeEquivalentTo("water", "heavy water", "methanol", "ethanol", "propylene glycol");

    private sealed class Wrapped(IEquationOfState inner) : IEquationOfState
    {
        public double MinimumVolume => inner.MinimumVolume;

        public T ResidualHelmholtz<T>(T temperature, T density)
            where T : struct, IDual<T> => inner.ResidualHelmholtz(temperature, density);
    }
}
