namespace EquationsOfState.Tests;

public class HumidAirTransportTests
{
    [Theory]
    [InlineData("air", 0, 213.15, 1e6)]
    [InlineData("air", 0, 300, 1e5)]
    [InlineData("water", 1e6, 473.15, 1e6)]
    public void The_ends_are_the_pure_gases(string gas, double humidityRatio, double temperature, double pressure)
    {
        FluidState pure = new Fluid(Model.Reference, gas).AtTemperaturePressure(temperature, pressure);
        var air = HumidAir.FromHumidityRatio(temperature, pressure, humidityRatio);
        air.DynamicViscosity.ShouldBeNear(pure.DynamicViscosity, 1e-5);
        air.ThermalConductivity.ShouldBeNear(pure.ThermalConductivity, 1e-5);
    }

    [Fact]
    public void The_rule_gives_the_weights_of_a_hand_calculation()
    {
        // With equal viscosities, φ = (1 + (Mⱼ/Mᵢ)^¼)²/√(8(1 + Mᵢ/Mⱼ)) is 0.780445 for air, and 1.254845 for water.
        var rule = new WilkeRule(0.5, 1e-5, 1e-5);
        rule.Mix(1, 0).ShouldBeNear(1 / 1.780445, 1e-4);
        rule.Mix(0, 1).ShouldBeNear(1 / 2.254845, 1e-4);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(101325)]
    [InlineData(1e6)]
    [InlineData(1e7)]
    public void The_wettest_air_has_smooth_values_over_the_whole_range(double pressure)
    {
        HumidAir? last = null;
        for (double t = 170; t < 623; t += 0.5)
        {
            double humidity = Math.Min(1, 0.5 * pressure / new MoistIsotherm(t).Condensed.VaporPressure);
            var air = HumidAir.FromRelativeHumidity(t, pressure, humidity);
            air.DynamicViscosity.ShouldBeNear((last ?? air).DynamicViscosity, 0.02, air);
            air.ThermalConductivity.ShouldBeNear((last ?? air).ThermalConductivity, 0.02, air);
            air.PrandtlNumber.ShouldBeNear(air.KinematicViscosity / air.ThermalDiffusivity, 1e-14);
            air.PrandtlNumber.Should().BeInRange(0.6, 1.6);
            last = air;
        }
    }
}
