namespace EquationsOfState.Tests;

public class HumidAirProcessTests
{
    private static readonly HumidAir Summer = HumidAir.FromRelativeHumidity(303.15, 101325, 0.5),
        Winter = HumidAir.FromRelativeHumidity(263.15, 101325, 0.9);

    private static readonly Fluid Water = new(Model.Reference, "water");

    [Fact]
    public void Heating_keeps_the_water_and_adds_the_heat()
    {
        HumidAir warm = Winter.HeatToTemperature(293.15, 200);
        double heat = warm.EnthalpyPerDryAir - Winter.EnthalpyPerDryAir;

        warm.Pressure.Should().Be(101125);
        warm.HumidityRatio.ShouldBeNear(Winter.HumidityRatio, 1e-14);
        heat.ShouldBeNear(30 * (1006 + (1860 * Winter.HumidityRatio)), 1e-3);
        Winter.Heat(heat, 200).Temperature.ShouldBeNear(293.15, 1e-12);
    }

    [Fact]
    public void A_coil_balances_water_and_energy()
    {
        CooledAir cooled = Summer.CoolToTemperature(283.15);
        double liquid = Water.AtTemperaturePressure(283.15, 101325).SpecificEnthalpy;

        cooled.Air.RelativeHumidity.Should().Be(1);
        cooled.CondensatePerDryAir.Should().BeApproximately(0.0133 - 0.00766, 1e-4);
        (cooled.HeatRemovedPerDryAir + cooled.Air.EnthalpyPerDryAir + (cooled.CondensatePerDryAir * liquid)).ShouldBeNear(
            Summer.EnthalpyPerDryAir,
            1e-8
        );
    }

    [Theory]
    [InlineData(303.15, false)]
    [InlineData(295, false)]
    [InlineData(283.15, true)]
    [InlineData(253.15, true)]
    public void A_cooler_of_the_same_duty_reaches_the_same_temperature(double temperature, bool condenses)
    {
        CooledAir byTemperature = Summer.CoolToTemperature(temperature),
            byDuty = Summer.Cool(byTemperature.HeatRemovedPerDryAir);

        (byTemperature.CondensatePerDryAir > 0).Should().Be(condenses);
        byDuty.Air.Temperature.ShouldBeNear(temperature, 1e-12);
        byDuty.CondensatePerDryAir.Should().BeApproximately(byTemperature.CondensatePerDryAir, 1e-14);
    }

    [Fact]
    public void While_its_condensate_freezes_the_air_stays_at_the_triple_point()
    {
        CooledAir wet = Summer.CoolToTemperature(273.16);
        Summer.Cool(wet.HeatRemovedPerDryAir + (wet.CondensatePerDryAir * 150e3)).Air.Temperature.ShouldBeNear(273.16, 1e-12);
    }

    [Theory]
    [InlineData(63e3, 0.9)]
    [InlineData(63e3, 1)]
    [InlineData(2676e3, 0.9)]
    [InlineData(-340e3, 0.6)]
    public void Humidifying_balances_water_and_energy(double waterEnthalpy, double humidity)
    {
        foreach (HumidAir inlet in new[] { Summer, HumidAir.FromRelativeHumidity(280, 101325, 0) })
        {
            HumidAir outlet = inlet.HumidifyToRelativeHumidity(humidity, waterEnthalpy);
            double added = outlet.HumidityRatio - inlet.HumidityRatio;

            added.Should().BePositive();
            outlet.RelativeHumidity.ShouldBeNear(humidity, 1e-14);
            outlet.EnthalpyPerDryAir.Should().BeApproximately(inlet.EnthalpyPerDryAir + (added * waterEnthalpy), 1e-6);
            inlet.Humidify(added, waterEnthalpy).Temperature.ShouldBeNear(outlet.Temperature, 1e-11);
        }
    }

    [Fact]
    public void Evaporation_alone_ends_at_the_wet_bulb()
    {
        double wetBulb = Summer.WetBulbTemperature,
            liquid = Water.AtTemperaturePressure(wetBulb, 101325).SpecificEnthalpy;
        HumidAir part = Summer.HumidifyByEvaporation(0.8);

        Summer.HumidifyToRelativeHumidity(1, liquid).Temperature.ShouldBeNear(wetBulb, 1e-8);
        Summer.HumidifyByEvaporation(1).RelativeHumidity.ShouldBeNear(1, 1e-12);
        part.Temperature.ShouldBeNear(303.15 - (0.8 * (303.15 - wetBulb)), 1e-14);
        Summer.Humidify(part.HumidityRatio - Summer.HumidityRatio, liquid).Temperature.ShouldBeNear(part.Temperature, 1e-8);
    }

    [Fact]
    public void Mixing_follows_the_lever_rule()
    {
        HumidAir mixed = HumidAir.Mix(Summer, 3, Winter, 1);

        mixed.HumidityRatio.ShouldBeNear((0.75 * Summer.HumidityRatio) + (0.25 * Winter.HumidityRatio), 1e-14);
        mixed.EnthalpyPerDryAir.ShouldBeNear((0.75 * Summer.EnthalpyPerDryAir) + (0.25 * Winter.EnthalpyPerDryAir), 1e-12);
        HumidAir.Mix(Summer, 0, Winter, 1).Temperature.ShouldBeNear(Winter.Temperature, 1e-12);
    }

    [Fact]
    public void Breath_in_winter_forms_fog()
    {
        var breath = HumidAir.FromRelativeHumidity(307, 101325, 0.95);
        CooledAir fog = HumidAir.MixWithCondensation(breath, 1, Winter, 1);
        double liquid = Water.AtTemperaturePressure(fog.Air.Temperature, 101325).SpecificEnthalpy;

        fog.Air.RelativeHumidity.Should().Be(1);
        (fog.Air.HumidityRatio + fog.CondensatePerDryAir).ShouldBeNear((breath.HumidityRatio + Winter.HumidityRatio) / 2, 1e-14);
        (fog.Air.EnthalpyPerDryAir + (fog.CondensatePerDryAir * liquid)).ShouldBeNear(
            (breath.EnthalpyPerDryAir + Winter.EnthalpyPerDryAir) / 2,
            1e-8
        );
        breath.Invoking(b => HumidAir.Mix(b, 1, Winter, 1)).Should().Throw<NoSolutionException>().WithMessage("*fog*");
    }

    [Fact]
    public void Impossible_steps_are_refused()
    {
        Summer.Invoking(a => a.HeatToTemperature(290)).Should().Throw<ArgumentException>().WithParameterName("outletTemperature");
        Summer.Invoking(a => a.CoolToTemperature(310)).Should().Throw<ArgumentException>().WithParameterName("outletTemperature");
        Winter.Invoking(a => a.CoolTo(Summer)).Should().Throw<ArgumentException>().WithParameterName("outlet");
        Summer.Invoking(a => a.HumidifyToRelativeHumidity(0.3, 63e3)).Should().Throw<ArgumentException>();
        Summer.Invoking(a => a.HumidifyToRelativeHumidity(1, 3.5e6)).Should().Throw<NoSolutionException>();
        Summer.Invoking(a => a.Humidify(0.02, 63e3)).Should().Throw<NoSolutionException>().WithMessage("*supersaturated*");
        Summer.Invoking(a => a.Cool(1e6)).Should().Throw<NoSolutionException>().WithMessage("*colder*");
        default(HumidAir).Invoking(a => a.HumidityRatio).Should().Throw<InvalidOperationException>().WithMessage("*empty*");
    }
}
