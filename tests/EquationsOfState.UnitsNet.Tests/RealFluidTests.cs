using UnitsNet;

namespace EquationsOfState.Tests;

/// <summary>Expected values are from IAPWS' releases, and from the library's tables of blends, humid air and brines.</summary>
public class RealFluidTests
{
    private static readonly Fluid Water = new(Model.Reference, "water");
    private static readonly Blend R407C = new("R407C");
    private static readonly Pressure Atmosphere = Pressure.FromAtmospheres(1),
        Condenser = Pressure.FromBars(20.871);

    [Fact]
    public void Every_pair_finds_a_state_of_water()
    {
        var t = Temperature.FromDegreesRankine(900);
        FluidQuantities s = Water.AtTemperatureDensity(t, Density.FromGramsPerLiter(838.025));
        FluidQuantities[] again =
        [
            Water.AtTemperatureDensity(t, s.MolarDensity),
            Water.AtPressureDensity(s.Pressure, s.MassDensity),
            Water.AtPressureDensity(s.Pressure, s.MolarDensity),
            Water.AtPressureEnthalpy(s.Pressure, s.SpecificEnthalpy),
            Water.AtTemperatureEntropy(t, s.SpecificEntropy),
            Water.AtTemperatureEntropy(t, s.MolarEntropy),
            Water.AtEnthalpyEntropy(s.SpecificEnthalpy, s.SpecificEntropy),
            Water.AtEnthalpyEntropy(s.MolarEnthalpy, s.MolarEntropy),
            Water.AtInternalEnergyDensity(s.SpecificInternalEnergy, s.MassDensity),
            Water.AtInternalEnergyDensity(s.MolarInternalEnergy, s.MolarDensity),
        ];

        Assert.All(again, state => Near(state.Pressure.Megapascals, 10.0003858, 1e-8));
        Assert.All(again, state => Near(state.Temperature.Kelvins, 500, 1e-9));
    }

    [Fact]
    public void Water_has_typed_transport_properties_and_limits()
    {
        var warm = Temperature.FromDegreesCelsius(25);
        FluidQuantities s = Water.AtTemperaturePressure(warm, Atmosphere);

        Near(s.DynamicViscosity.Centipoise, 0.89002, 1e-5);
        Near(s.KinematicViscosity.Centistokes, 0.89266, 1e-5);
        Near(s.ThermalConductivity.WattsPerMeterKelvin, 0.6065, 1e-4);
        Near(s.KinematicViscosity / s.ThermalDiffusivity, s.PrandtlNumber, 1e-12);
        Near(s.IsobaricExpansivity.PerKelvin, 257.29e-6, 1e-4);
        Near(s.SpecificIdealGasHeatCapacity.KilojoulesPerKilogramKelvin, 1.8644, 1e-4);
        double cp = s.PartialDerivative(StateVariable.SpecificEnthalpy, StateVariable.Temperature, StateVariable.Pressure);
        Near(cp, 4181.3, 1e-5);
        s.ViscositySource.Method.Should().Be(PropertyMethod.Correlation);
        Near(Water.SurfaceTension(warm).NewtonsPerMeter, 0.07197, 2e-3);
        Near(Water.AtTriplePoint().SurfaceTension.NewtonsPerMeter, 0.07565, 2e-3);
        Near(Water.AtTriplePoint().Pressure.Millibars, 6.11655, 1e-6);
        Near(Water.MeltingPressure(Temperature.FromKelvins(260)).Megapascals, 138.268, 1e-5);
        Near(Water.MeltingTemperature(Pressure.FromMegapascals(138.268)).Kelvins, 260, 1e-5);
        Near(Water.Range.ToQuantities().MaximumPressure.Gigapascals, 1, 1e-12);
        Near(new Fluid(Model.Reference, "air").AtCriticalPoint().Temperature.Kelvins, 132, 1e-2);
    }

    [Fact]
    public void The_steps_of_a_dilute_noble_gas_follow_the_ideal_laws()
    {
        var argon = new Fluid(Model.Reference, "argon");
        FluidQuantities hot = argon.AtTemperaturePressure(Temperature.FromKelvins(800), Pressure.FromPascals(32)),
            cold = argon.Expand(hot, Pressure.FromMillibars(0.01));

        Near(cold.Temperature.Kelvins, 200, 1e-5);
        Near(argon.Compress(cold, hot.Pressure, 0.5).Temperature.Kelvins, 1400, 1e-5);
        Near(argon.Throttle(hot, cold.Pressure).Temperature.Kelvins, 800, 1e-5);
        Near(argon.Heat(cold, SpecificEnergy.FromKilojoulesPerKilogram(52.033)).Temperature.Kelvins, 300, 1e-5);
        Near(argon.Heat(cold, MolarEnergy.FromKilojoulesPerMole(2.0786)).Temperature.Kelvins, 300, 1e-5);
        Near(argon.HeatToTemperature(hot, cold.Temperature, Pressure.FromPascals(2)).Pressure.Pascals, 30, 1e-12);
        FluidQuantities mixed = argon.Mix(hot, MassFlow.FromKilogramsPerHour(3600), cold, MassFlow.FromKilogramsPerSecond(2));
        Near(mixed.Temperature.Kelvins, 400, 1e-5);
    }

    [Fact]
    public void Every_pair_finds_a_boiling_blend_and_its_mixture()
    {
        MixtureQuantities s = R407C.AtPressureVaporFraction(Condenser, 0.38);
        (Temperature t, Mixture mixture, double[] z) = (s.Temperature, R407C.Mixture, [.. R407C.Composition]);
        MixtureQuantities[] again =
        [
            R407C.AtTemperaturePressure(t, Condenser),
            R407C.AtTemperatureVaporFraction(t, 0.38),
            R407C.AtTemperatureVaporMassFraction(t, s.VaporMassFraction),
            R407C.AtPressureVaporMassFraction(Condenser, s.VaporMassFraction),
            R407C.AtPressureEnthalpy(Condenser, s.SpecificEnthalpy),
            R407C.AtPressureEnthalpy(Condenser, s.MolarEnthalpy),
            R407C.AtPressureEntropy(Condenser, s.SpecificEntropy),
            R407C.AtPressureEntropy(Condenser, s.MolarEntropy),
            R407C.AtPressureDensity(Condenser, s.MassDensity),
            R407C.AtTemperatureDensity(t, s.MolarDensity),
            R407C.AtTemperatureEntropy(t, s.SpecificEntropy),
            R407C.AtEnthalpyEntropy(s.SpecificEnthalpy, s.SpecificEntropy),
            R407C.AtInternalEnergyDensity(s.SpecificInternalEnergy, s.MassDensity),
            mixture.AtInternalEnergyDensity(s.MolarInternalEnergy, s.MolarDensity, z),
            mixture.AtEnthalpyEntropy(s.MolarEnthalpy, s.MolarEntropy, z),
            mixture.AtTemperatureDensity(t, s.MassDensity, z),
            mixture.AtTemperatureEntropy(t, s.MolarEntropy, z),
            mixture.AtPressureDensity(Condenser, s.MolarDensity, z),
            mixture.AtPressureVaporMassFraction(Condenser, s.VaporMassFraction, z),
        ];

        Near(t.Kelvins, 322.2619215708, 1e-7);
        Assert.All(again, state => Near(state.VaporFraction, 0.38, 1e-6));
    }

    [Fact]
    public void A_blend_has_a_glide_phases_and_steps()
    {
        MixtureQuantities bubble = R407C.BubbleTemperature(Condenser),
            dew = R407C.DewTemperature(Condenser),
            thin = R407C.Expand(dew, Atmosphere);

        Near(R407C.TemperatureGlide(Condenser).DegreesFahrenheit, 1.8 * 4.5754094713, 1e-5);
        Near(R407C.BubblePressure(bubble.Temperature).Pressure.Bars, 20.871, 1e-8);
        Near(R407C.DewPressure(dew.Temperature).Pressure.Bars, 20.871, 1e-8);
        Near(bubble.Liquid.MolarDensity.MolesPerLiter, 1e-3 / 8.380955876173e-05, 3e-5);
        Near(dew.Vapor.MolarDensity.MolesPerLiter, 1e-3 / 0.0008921617587977, 3e-5);
        Near(R407C.SurfaceTension(bubble.Temperature).NewtonsPerMeter, bubble.SI.SurfaceTension, 1e-7);
        Near(R407C.Heat(bubble, MolarEnergy.FromJoulesPerMole(5013.228)).VaporFraction, 0.38, 3e-4);
        Near(R407C.Compress(thin, Condenser).Temperature.Kelvins, dew.Temperature.Kelvins, 1e-8);
        Near(R407C.Throttle(bubble, Atmosphere).SI.MolarEnthalpy, bubble.SI.MolarEnthalpy, 1e-8);
        R407C.AtTemperaturePressure(dew.Temperature, Atmosphere).Liquid.Should().BeNull();
        FluidQuantities gas = R407C.SinglePhaseAtTemperaturePressure(Temperature.FromKelvins(333.96), Condenser, Phase.Vapor);
        Near(gas.SI.MolarVolume, 0.0009750085384192, 3e-5);
    }

    [Fact]
    public void Humid_air_is_found_from_each_measure_of_its_water()
    {
        var t = Temperature.FromKelvins(313.98);
        HumidAirQuantities[] same =
        [
            HumidAirQuantities.FromRelativeHumidity(t, Atmosphere, RelativeHumidity.FromPercent(44.7)),
            HumidAirQuantities.FromHumidityRatio(t, Atmosphere, MassFraction.FromGramsPerKilogram(22.031756)),
            HumidAirQuantities.FromWetBulbTemperature(t, Atmosphere, Temperature.FromKelvins(302.8460846)),
            HumidAirQuantities.FromDewPointTemperature(t, Atmosphere, Temperature.FromKelvins(299.586888)),
            HumidAirQuantities.FromEnthalpy(t, Atmosphere, SpecificEnergy.FromKilojoulesPerKilogram(97.829138)),
            HumidAir.FromRelativeHumidity(313.98, 101325, 0.447).ToQuantities(),
        ];

        Assert.All(same, air => Near(air.RelativeHumidity.Percent, 44.7, 5e-4));
        Near(same[0].HumidityRatio.GramsPerKilogram, 22.031756, 5e-4);
        Near(same[0].VolumePerDryAir.CubicMetersPerKilogram, 0.92070622, 5e-4);
        Near(HumidAirQuantities.PressureAtAltitude(Length.FromKilometers(2)).Pascals, 79495, 2e-4);
    }

    [Fact]
    public void The_steps_of_humid_air_keep_its_water_and_energy()
    {
        HumidAirQuantities air = HumidAir.FromRelativeHumidity(305, 101325, 0.6).ToQuantities();
        CooledAirQuantities coil = air.CoolToTemperature(Temperature.FromDegreesCelsius(12));
        var duty = SpecificEnergy.FromKilojoulesPerKilogram(20);
        HumidAirQuantities warm = coil.Air.Heat(duty),
            mixed = HumidAirQuantities.Mix(air, MassFlow.FromTonnesPerHour(3.6), warm, MassFlow.FromKilogramsPerSecond(1));

        Near((coil.Air.HumidityRatio + coil.CondensatePerDryAir).DecimalFractions, air.SI.HumidityRatio, 1e-9);
        Near(air.Cool(coil.HeatRemovedPerDryAir).Air.Temperature.DegreesCelsius, 12, 1e-6);
        Near((warm.EnthalpyPerDryAir - coil.Air.EnthalpyPerDryAir) / duty, 1, 1e-8);
        Near(mixed.SI.HumidityRatio, (air.SI.HumidityRatio + warm.SI.HumidityRatio) / 2, 1e-9);
        Near(warm.Humidify(MassFraction.FromGramsPerKilogram(1), duty).SI.HumidityRatio, warm.SI.HumidityRatio + 1e-3, 1e-9);
        Near(warm.HumidifyToRelativeHumidity(RelativeHumidity.FromPercent(50), duty).SI.RelativeHumidity, 0.5, 1e-8);
    }

    [Fact]
    public void A_brine_has_typed_properties()
    {
        Brine brine = BrineQuantities.Solution("MEG", MassFraction.FromPercent(44.1));
        BrineQuantities s = brine.AtTemperaturePressure(Temperature.FromKelvins(336.19), Atmosphere);

        Near(brine.FreezingPoint().Kelvins, 244.7092952681, 1e-9);
        Near(BrineQuantities.Solution("MEG", brine.FreezingPoint()).MassFraction, 0.441, 1e-8);
        Near(s.MassDensity.GramsPerLiter, 1031.828805977, 1e-8);
        Near(s.DynamicViscosity.Centipoise, 1.126826721095, 1e-8);
        Near(s.SpecificIsobaricHeatCapacity.KilojoulesPerKilogramKelvin, 3.613388886191, 1e-8);
        Near(brine.AtPressureEnthalpy(Atmosphere, s.SpecificEnthalpy).Temperature.Kelvins, 336.19, 1e-9);
        Near(brine.AtPressureEntropy(Atmosphere, s.SpecificEntropy).Temperature.Kelvins, 336.19, 1e-9);
        Near(brine.AtPressureDensity(Atmosphere, s.MassDensity).Temperature.Kelvins, 336.19, 1e-9);
    }

    private static void Near(double actual, double expected, double relative) =>
        actual.Should().BeApproximately(expected, relative * Math.Abs(expected));
}
