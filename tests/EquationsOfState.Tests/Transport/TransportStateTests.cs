using static EquationsOfState.Tests.TransportCases;

namespace EquationsOfState.Tests;

public class TransportStateTests
{
    [Fact]
    public void The_derived_properties_follow_their_definitions()
    {
        FluidState water = Real("water").AtTemperaturePressure(350, 101325);
        water.PrandtlNumber.ShouldBeNear(2.324552234436, 1e-5, "CoolProp 8");
        water.KinematicViscosity.ShouldBeNear(water.DynamicViscosity / water.MassDensity, 1e-14);
        water.ThermalDiffusivity.ShouldBeNear(water.KinematicViscosity / water.PrandtlNumber, 1e-14);
    }

    [Theory]
    [InlineData(Model.Reference, "water", "correlation, Huber-JPCRD-2009", "correlation, Huber-JPCRD-2012")]
    [InlineData(Model.Reference, "R1234yf", "entropy scaling, Martinek-JCED-2025", "correlation, Perkins-JCED-2011")]
    [InlineData(Model.Reference, "neopentane", "entropy scaling, Martinek-JCED-2025", "corresponding states, Chung-IECR-1988")]
    [InlineData(Model.PengRobinson, "water", "entropy scaling, Martinek*refitted*", "entropy scaling, Li-IECR-2024, refitted*")]
    [InlineData(Model.SoaveRedlichKwong, "air", "entropy scaling, *", "entropy scaling, *")]
    [InlineData(Model.Reference, "paradeuterium", "entropy scaling, *for normal deuterium", "*for normal deuterium")]
    [InlineData(Model.PengRobinson, "D5", "corresponding states, Chung-IECR-1988", "corresponding states, Chung-IECR-1988")]
    public void A_state_names_its_methods(Model model, string name, string viscosity, string conductivity)
    {
        FluidState state = new Fluid(model, name).AtTemperaturePressure(400, 1e5);
        state.ViscositySource.ToString().Should().Match(viscosity);
        state.ConductivitySource.ToString().Should().Match(conductivity);
    }

    [Fact]
    public void Two_phases_are_asked_one_at_a_time()
    {
        Fluid water = Real("water");
        FluidState wet = water.AtPressureQuality(1e5, 0.5);
        Func<double>[] reads =
        [
            () => wet.DynamicViscosity,
            () => wet.KinematicViscosity,
            () => wet.ThermalConductivity,
            () => wet.ThermalDiffusivity,
            () => wet.PrandtlNumber,
        ];
        reads.Should().AllSatisfy(read =>
            read.Should().Throw<NoSolutionException>().WithMessage("*two phases*saturated liquid*")
        );
        wet.TryGetDynamicViscosity(out _).Should().BeFalse();
        water.AtPressureQuality(1e5, 0).ShouldTransportLike(water.AtTemperaturePressure(wet.Temperature - 1e-6, 1e5), 1e-6);
        water.AtPressureQuality(1e5, 1).ShouldTransportLike(water.AtTemperaturePressure(wet.Temperature + 1e-6, 1e5), 1e-6);
    }

    [Fact]
    public void A_metastable_state_has_transport_properties_and_an_unstable_one_has_none()
    {
        Fluid water = Real("water");
        FluidState superheated = water.MetastableAtTemperaturePressure(380, 1e5, Phase.Liquid);
        superheated.ShouldTransportLike(water.AtTemperatureQuality(380, 0), 1e-3);
        FluidState unstable = water.SinglePhaseAtTemperatureVolume(500, water.CriticalPoint.MolarVolume);
        FluentActions.Invoking(() => unstable.DynamicViscosity).Should().Throw<NoSolutionException>().WithMessage("*unstable*");
    }

    [Fact]
    public void Every_way_to_a_state_gives_the_same_values()
    {
        Fluid fluid = Real("R134a").WithReferenceState(ReferenceState.Ashrae);
        FluidState state = Real("R134a").AtTemperaturePressure(380, 5e6),
            shifted = fluid.AtTemperaturePressure(380, 5e6);
        fluid.AtPressureEnthalpy(5e6, shifted.MolarEnthalpy).ShouldTransportLike(state, 1e-8);
        fluid.AtInternalEnergyVolume(shifted.MolarInternalEnergy, state.MolarVolume).ShouldTransportLike(state, 1e-8);
        new Fluid(fluid.EquationOfState).AtTemperaturePressure(380, 5e6).ShouldTransportLike(state, 0);
    }

    [Theory]
    [InlineData(Model.VanDerWaals)]
    [InlineData(Model.Berthelot)]
    [InlineData(Model.Wang)]
    [InlineData(Model.Dalton)]
    [InlineData(Model.Brennen)]
    [InlineData(Model.VanLaar)]
    [InlineData(Model.RedlichKwong)]
    public void A_historical_model_says_that_it_has_none(Model model)
    {
        FluidState state = new Fluid(model, "argon").AtTemperaturePressure(300, 1e5);
        Action[] reads = [() => _ = state.DynamicViscosity, () => _ = state.ThermalConductivity, () => _ = state.ViscositySource];
        reads.Should().AllSatisfy(read => read.Should().ThrowExactly<InvalidOperationException>().WithMessage("*historical*"));
    }

    [Fact]
    public void A_missing_constant_is_named()
    {
        FluidState bare = new Fluid(PengRobinson.FromCriticalPoint(500, 3e6, 0.3)).AtTemperaturePressure(300, 1e6);
        FluentActions
            .Invoking(() => bare.DynamicViscosity)
            .Should()
            .Throw<InvalidOperationException>()
            .WithMessage("*MolarMass*");

        Substance partial = Disguised("n-hexane") with { IdealGasHeatCapacity = null };
        FluidState state = new Fluid(Model.PengRobinson, partial).AtTemperaturePressure(300, 1e6);
        state.DynamicViscosity.ShouldBeNear(Real("n-hexane").AtTemperaturePressure(300, 1e6).DynamicViscosity, 0.1);
        FluentActions
            .Invoking(() => state.ThermalConductivity)
            .Should()
            .Throw<InvalidOperationException>()
            .WithMessage("*HeatCapacity*");
    }

    [Fact]
    public void Reading_a_property_allocates_nothing()
    {
        Substance propane = Substance.Find("propane");
        FluidState[] states =
        [
            Real("water").AtTemperaturePressure(650, 2.3e7),
            Real("R1234yf").AtTemperaturePressure(370, 3.5e6),
            Real("R32").AtTemperaturePressure(355, 6e6),
            Real("tetrahydrofuran").AtTemperaturePressure(300, 1e5),
            new Fluid(PengRobinson.FromSubstance(propane).WithVolumeShift(), propane).AtTemperaturePressure(375, 4.5e6),
            new Mixture(Model.PengRobinson, ["methane", "ethane", "D5"]).OnePhase(250, 2e7, 0.9, 0.1, 0),
            new Mixture(Model.Reference, ["methane", "ethane"]).OnePhase(250, 8e6, 0.9, 0.1),
            new Mixture(Model.Reference, ["methane", "ethane"]).OnePhase(250, 8e6, 0.999, 0.001),
        ];
        foreach (FluidState state in states)
        {
            Allocations.Of(() => _ = state.PrandtlNumber + (int)state.ViscositySource.Method).Should().Be(0, $"at {state}");
        }
    }
}
