using UnitsNet;

namespace EquationsOfState.Tests;

public class QuantityTests
{
    private static readonly Temperature Warm = Temperature.FromDegreesFahrenheit(80.33);
    private static readonly Pressure Forty = Pressure.FromBars(40);

    [Fact]
    public void A_fluid_gives_the_SI_answers_in_any_units()
    {
        var fluid = new Fluid(Model.PengRobinson, "propane");
        FluidState expected = fluid.AtTemperaturePressure(300, 4e6);
        FluidQuantities state = fluid.AtTemperaturePressure(Warm, Forty);
        FluidQuantities[] again =
        [
            fluid.AtPressureEnthalpy(Forty, state.MolarEnthalpy),
            fluid.AtPressureEnthalpy(Forty, state.SpecificEnthalpy),
            fluid.AtPressureEntropy(Forty, state.MolarEntropy),
            fluid.AtPressureEntropy(Forty, state.SpecificEntropy),
            fluid.AtTemperatureDensity(Warm, state.MassDensity),
            expected.ToQuantities(),
        ];

        again
            .Should()
            .OnlyContain(s =>
                Math.Abs(s.Temperature.DegreesCelsius - 26.85) < 1e-9 && Math.Abs(s.Pressure.Megapascals - 4) < 1e-9
            );
        state.SpeedOfSound.KilometersPerHour.Should().BeApproximately(3.6 * expected.SpeedOfSound, 1e-8);
        state
            .SpecificIsobaricHeatCapacity.KilojoulesPerKilogramKelvin.Should()
            .BeApproximately(1e-3 * expected.SpecificIsobaricHeatCapacity, 1e-12);
        state.MolarDensity.MolesPerLiter.Should().BeApproximately(1e-3 / expected.MolarVolume, 1e-10);
        fluid.AtCriticalPoint().Pressure.Pascals.Should().Be(fluid.Substance.CriticalPressure);
        fluid.InversionPressure(Temperature.FromKelvins(600)).Pascals.Should().Be(fluid.InversionPressure(600));
    }

    [Fact]
    public void The_latent_heat_is_the_difference_of_the_typed_enthalpies()
    {
        var fluid = new Fluid(Model.PengRobinson, "propane");
        SaturationQuantities s = fluid.SaturationAtPressure(fluid.SaturationAtTemperature(Warm).Pressure);

        s.Temperature.Kelvins.Should().BeApproximately(300, 1e-9);
        s.SpecificLatentHeat.KilojoulesPerKilogram.Should()
            .BeApproximately((s.Vapor.SpecificEnthalpy - s.Liquid.SpecificEnthalpy).KilojoulesPerKilogram, 1e-8);
        fluid
            .AtPressureQuality(s.Pressure, 0.5)
            .MolarEnthalpy.JoulesPerMole.Should()
            .BeApproximately((fluid.AtTemperatureQuality(Warm, 0).MolarEnthalpy + (0.5 * s.MolarLatentHeat)).JoulesPerMole, 1e-6);
    }

    [Fact]
    public void A_mixture_gives_the_SI_answers_in_any_units()
    {
        var gas = new Mixture(Model.PengRobinson, ["methane", "n-butane"]);
        double[] z = [6, 4];
        MixtureQuantities state = gas.AtTemperaturePressure(Warm, Forty, z);
        MixtureQuantities[] again =
        [
            gas.AtPressureEnthalpy(Forty, state.MolarEnthalpy, z),
            gas.AtPressureEnthalpy(Forty, state.SpecificEnthalpy, z),
            gas.AtPressureEntropy(Forty, state.MolarEntropy, z),
            gas.AtPressureEntropy(Forty, state.SpecificEntropy, z),
            gas.AtPressureVaporFraction(Forty, state.VaporFraction, z),
            gas.AtTemperatureVaporFraction(Warm, state.VaporFraction, z),
            gas.BubbleTemperature(Forty, state.Phases[1].Composition),
            gas.BubblePressure(Warm, state.Phases[1].Composition),
            gas.DewTemperature(Forty, state.Phases[0].Composition),
            gas.AtTemperaturePressure(300, 4e6, z).ToQuantities(),
        ];

        again
            .Should()
            .OnlyContain(s => Math.Abs(s.Temperature.Kelvins - 300) < 1e-7 && Math.Abs(s.Pressure.Megapascals - 4) < 1e-7);
        gas.DewPressure(Warm, z).Pressure.Pascals.Should().BeApproximately(gas.DewPressure(300, z).Pressure, 1e-4);
    }
}
