namespace EquationsOfState.Tests;

public class HumidAirModelTests
{
    [Fact]
    public void Every_reference_row_is_met()
    {
        List<ReferenceRow> rows = ReferenceTable.Read("humid-air.csv");
        rows.Should().HaveCount(100);
        foreach (ReferenceRow row in rows)
        {
            var air = HumidAir.FromRelativeHumidity(row["T"], row["p"], row["relative_humidity"]);
            air.HumidityRatio.ShouldBeNear(row["humidity_ratio"], 5e-4, air);
            air.VolumePerDryAir.ShouldBeNear(row["v"], 5e-4, air);
            air.WetBulbTemperature.Should().BeApproximately(row["wet_bulb"], 0.01);
            air.DewPointTemperature.Should().BeApproximately(row["dew_point"], 0.01);
            air.EnthalpyPerDryAir.Should().BeApproximately(row["h"], 20);
        }
    }

    [Fact]
    public void Dry_air_at_the_ice_point_has_no_enthalpy_and_no_entropy()
    {
        var air = HumidAir.FromHumidityRatio(273.15, 101325, 0);
        air.EnthalpyPerDryAir.Should().BeApproximately(0, 1e-9);
        air.EntropyPerDryAir.Should().BeApproximately(0, 1e-11);
    }

    [Theory]
    [InlineData(213.15, 1e5, 1e-4)]
    [InlineData(300, 1e6, 1e-4)]
    [InlineData(473.15, 1e6, 1e-4)]
    [InlineData(300, 1e7, 1e-2)]
    public void Dry_air_is_that_of_the_reference_equation(double temperature, double pressure, double tolerance)
    {
        FluidState expected = new Fluid(Model.Reference, "air").AtTemperaturePressure(temperature, pressure);
        var air = HumidAir.FromRelativeHumidity(temperature, pressure, 0);
        air.MassDensity.ShouldBeNear(expected.MassDensity, tolerance);
        air.SpecificIsobaricHeatCapacity.ShouldBeNear(expected.SpecificIsobaricHeatCapacity, tolerance);
        air.SpecificIsochoricHeatCapacity.ShouldBeNear(expected.SpecificIsochoricHeatCapacity, tolerance);
        air.SpeedOfSound.ShouldBeNear(expected.SpeedOfSound, tolerance);
    }

    [Fact]
    public void Nearly_pure_steam_is_that_of_the_steam_tables()
    {
        FluidState steam = new Fluid(Model.Reference, "water").AtTemperaturePressure(450, 1e5);
        var air = HumidAir.FromHumidityRatio(450, 1e5, 1e6);
        air.MassDensity.ShouldBeNear(steam.MassDensity, 2e-5);
        air.SpecificEnthalpy.ShouldBeNear(steam.SpecificEnthalpy, 2e-5);
        air.SpecificEntropy.ShouldBeNear(steam.SpecificEntropy, 2e-5);
    }

    [Theory]
    [InlineData(250, 1e5, 2e-4)]
    [InlineData(300, 1e6, 1e-3)]
    [InlineData(450, 1e6, 1)]
    public void The_properties_obey_the_identities(double t, double p, double water)
    {
        HumidAir At(double temperature, double pressure) => HumidAir.FromHumidityRatio(temperature, pressure, water);
        double Gibbs(double pressure) => At(t, pressure).EnthalpyPerDryAir - (t * At(t, pressure).EntropyPerDryAir);
        HumidAir air = At(t, p);
        HumidAir Isentropic(double pressure) =>
            HumidAir.From(pressure, HumidAirVariable.HumidityRatio, water, HumidAirVariable.SpecificEntropy, air.SpecificEntropy);

        Closeness.Derivative(x => At(x, p).EnthalpyPerDryAir, t).ShouldBeNear(air.IsobaricHeatCapacityPerDryAir, 1e-8);
        Closeness.Derivative(x => At(x, p).SpecificEntropy, t).ShouldBeNear(air.SpecificIsobaricHeatCapacity / t, 1e-8);
        Closeness.Derivative(Gibbs, p).ShouldBeNear(air.VolumePerDryAir, 1e-8);
        Closeness.Derivative(x => Isentropic(x).MassDensity, p, 1e-3).ShouldBeNear(Math.Pow(air.SpeedOfSound, -2), 1e-8);
    }

    [Theory]
    [InlineData(300, 3536.58941)]
    [InlineData(500, 2.63889776e6)]
    [InlineData(600, 12.3443146e6)]
    [InlineData(230, 8.94735274)]
    public void The_vapour_pressure_is_that_of_the_releases(double temperature, double pressure) =>
        new MoistIsotherm(temperature).Condensed.VaporPressure.ShouldBeNear(pressure, 1e-8);

    [Fact]
    public void Ice_is_that_of_the_release()
    {
        CondensedWater ice = MoistIsotherm.WarmestIce.Condensed;
        (ice.Enthalpy(611.657) / CondensedWater.MolarMass).ShouldBeNear(-333444.253966, 1e-8);
        (CondensedWater.MolarMass / ice.CompressionWork(ice.VaporPressure + 1)).ShouldBeNear(916.709492200, 1e-5);
    }

    [Theory]
    [InlineData(274, 1e5)]
    [InlineData(350, 1e6)]
    [InlineData(450, 1e6)]
    public void The_liquid_is_that_of_the_reference_equation(double temperature, double pressure)
    {
        FluidState water = new Fluid(Model.Reference, "water").AtTemperaturePressure(temperature, pressure);
        new MoistIsotherm(temperature).Condensed.Enthalpy(pressure).Should().BeApproximately(water.MolarEnthalpy, 0.02);
    }

    [Theory]
    [InlineData(-500, 107478)]
    [InlineData(0, 101325)]
    [InlineData(1000, 89875)]
    [InlineData(11000, 22632)]
    public void The_pressure_is_that_of_the_standard_atmosphere(double altitude, double pressure) =>
        HumidAir.PressureAtAltitude(altitude).Should().BeApproximately(pressure, 1);

    [Theory]
    [InlineData(260)]
    [InlineData(300)]
    public void A_wet_bulb_and_a_dew_point_allocate_nothing(double temperature) =>
        Allocations
            .Of(() =>
            {
                var air = HumidAir.FromRelativeHumidity(temperature, 101325, 0.5);
                _ = air.WetBulbTemperature + air.DewPointTemperature;
            })
            .Should()
            .Be(0);
}
