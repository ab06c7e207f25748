namespace EquationsOfState.Tests;

public class ProcessTests
{
    // A monatomic ideal gas, whose processes have closed forms.
    private static readonly Fluid Gas = new(
        new HardCore(0),
        new("gas", 1, 1) { MolarMass = 0.04, IdealGasHeatCapacity = IdealGasHeatCapacity.Constant(2.5 * R) }
    );

    private static readonly FluidState Inlet = Gas.AtTemperaturePressure(300, 1e6);

    [Fact]
    public void Compression_and_expansion_follow_the_closed_forms()
    {
        Gas.Compress(Inlet, 4e6).Temperature.ShouldBeNear(300 * Math.Pow(4, 0.4), 1e-12);
        Gas.Compress(Inlet, 4e6, 0.8).Temperature.ShouldBeNear(300 * (1 + ((Math.Pow(4, 0.4) - 1) / 0.8)), 1e-12);
        Gas.Expand(Inlet, 2e5, 0.7).Temperature.ShouldBeNear(300 * (1 - (0.7 * (1 - Math.Pow(0.2, 0.4)))), 1e-12);
    }

    [Fact]
    public void Heating_and_mixing_keep_the_energy()
    {
        FluidState heated = Gas.Heat(Inlet, 250 * R, pressureDrop: 1e5);
        heated.Temperature.ShouldBeNear(400, 1e-12);
        heated.Pressure.Should().Be(9e5);
        Gas.HeatPerMass(Inlet, -250 * R / 0.04).Temperature.ShouldBeNear(200, 1e-12);
        Gas.HeatToTemperature(Inlet, 350, 5e4).MolarVolume.ShouldBeNear(R * 350 / 9.5e5, 1e-12);

        FluidState mixed = Gas.Mix(Inlet, 3, heated, 1);
        mixed.Temperature.ShouldBeNear(325, 1e-12);
        mixed.Pressure.Should().Be(9e5);
    }

    [Fact]
    public void A_turbine_ends_in_wet_steam_whatever_the_inlets_reference_state()
    {
        var water = new Fluid(Model.Reference, "water");
        FluidState steam = water.WithReferenceState(ReferenceState.IdealGas).AtTemperaturePressure(773.15, 1e7),
            liquid = water.AtPressureQuality(1e4, 0),
            vapor = water.AtPressureQuality(1e4, 1);
        double entropy = water.AtTemperaturePressure(773.15, 1e7).MolarEntropy;

        water
            .Expand(steam, 1e4)
            .VaporQuality.Value.ShouldBeNear((entropy - liquid.MolarEntropy) / (vapor.MolarEntropy - liquid.MolarEntropy), 1e-12);
    }

    [Fact]
    public void Bad_steps_are_refused_by_name()
    {
        (string Name, Action Step)[] steps =
        [
            ("outletPressure", () => Gas.Compress(Inlet, 1e5)),
            ("outletPressure", () => Gas.Expand(Inlet, 2e6)),
            ("isentropicEfficiency", () => Gas.Compress(Inlet, 2e6, 80)),
            ("isentropicEfficiency", () => Gas.Expand(Inlet, 1e5, 0)),
            ("pressureDrop", () => Gas.Heat(Inlet, 10, 1e6)),
            ("pressureDrop", () => Gas.HeatToTemperature(Inlet, 400, -1)),
            ("firstFlow", () => Gas.Mix(Inlet, -1, Inlet, 2)),
            ("secondFlow", () => Gas.Mix(Inlet, 0, Inlet, 0)),
        ];
        Assert.All(steps, step => Assert.Throws<ArgumentException>(step.Step).ParamName.Should().Be(step.Name));
    }
}
