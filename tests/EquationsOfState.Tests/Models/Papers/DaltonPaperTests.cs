namespace EquationsOfState.Tests;

/// <summary>J. P. Dalton, "On an experimental modification of van der Waals's equation" (1914), with k = 1.</summary>
public class DaltonPaperTests
{
    // With Tc = 1 K and pc = 1 Pa, temperatures and pressures are the reduced ones.
    private static readonly Fluid Modified = new(Dalton.FromCriticalPoint(1, 1, 1)),
        Original = new(VanDerWaals.FromCriticalPoint(1, 1));
    private static readonly double Vc = Modified.CriticalPoint.MolarVolume;

    // Table II: Tr, pr, the reduced volumes. Table III: f. Table VI: the total. Table VII: γ, with its misprint at 0.892
    // corrected.
    [Theory]
    [InlineData(0.4964, 0.0005275, 0.3698, 2506, 3.23, 21.36, 1.066)]
    [InlineData(0.5493, 0.002460, 0.3777, 592.6, 3.18, 20.76, 1.075)]
    [InlineData(0.5980, 0.007736, 0.3864, 203.6, 3.14, 20.08, 1.083)]
    [InlineData(0.6430, 0.01877, 0.3960, 89.15, 3.11, 19.34, 1.090)]
    [InlineData(0.6850, 0.03807, 0.4068, 45.98, 3.09, 18.61, 1.095)]
    [InlineData(0.7245, 0.06795, 0.4188, 26.61, 3.07, 17.80, 1.099)]
    [InlineData(0.7615, 0.1103, 0.4326, 16.73, 3.06, 16.90, 1.100)]
    [InlineData(0.7966, 0.1665, 0.4485, 11.18, 3.05, 15.94, 1.099)]
    [InlineData(0.8298, 0.2376, 0.4672, 7.811, 3.04, 14.85, 1.096)]
    [InlineData(0.8614, 0.3244, 0.4896, 5.643, 3.04, 13.64, 1.090)]
    [InlineData(0.8916, 0.4272, 0.5174, 4.173, 3.04, 12.27, 1.083)]
    [InlineData(0.9204, 0.5463, 0.5534, 3.128, 3.04, 10.69, 1.073)]
    [InlineData(0.9480, 0.6815, 0.6034, 2.349, 3.04, 8.77, 1.060)]
    [InlineData(0.9745, 0.8328, 0.6841, 1.727, 3.04, 6.23, 1.043)]
    [InlineData(1.0000, 1.0000, 1.0000, 1.000, 3.04, 0.00, 1.000)]
    public void Tables_II_III_VI_and_VII(double tr, double pr, double liquid, double vapor, double f, double heat, double gamma)
    {
        SaturationPoint s = Modified.SaturationAtTemperature(tr);

        s.Pressure.ShouldBeNear(pr, 0.0013);
        (s.LiquidMolarVolume / Vc).ShouldBeNear(liquid, 0.0013);
        (s.VaporMolarVolume / Vc).ShouldBeNear(vapor, 0.0013);
        Modified.VaporPressureFactor(tr).Should().BeApproximately(f, 0.01);
        (s.MolarLatentHeat / Vc).Should().BeApproximately(heat, 0.06);
        Modified.DryVaporHeatCapacityRatio(tr).Should().BeApproximately(gamma, 0.001);
    }

    [Fact]
    public void Table_I_gives_his_exponent_from_its_column_of_a_but_a_larger_one_from_its_column_A()
    {
        double[] t = [.. Enumerable.Range(0, 17).Select(i => 283.0 + (10 * i)), 449, 453, 456, 458, 459, 460, 460.4, 460.8];
        double[] integrand =
        [
            48.37,
            44.59,
            41.07,
            38.00,
            35.30,
            33.11,
            30.76,
            28.92,
            26.87,
            25.11,
            23.62,
            22.09,
            20.74,
            19.44,
            18.26,
            17.06,
            15.76,
            14.97,
            14.39,
            13.83,
            13.40,
            13.18,
            12.89,
            12.60,
            12.38,
        ];
        double[] printed =
        [
            2.1103,
            2.0598,
            2.0113,
            1.9637,
            1.9167,
            1.8705,
            1.8251,
            1.7802,
            1.7369,
            1.6942,
            1.6527,
            1.6117,
            1.5721,
            1.5335,
            1.4962,
            1.4605,
            1.4269,
            1.3907,
            1.3658,
        ];
        var recovery = new AttractionRecovery(t, integrand, 2964 * 460.8);

        AttractionRecovery.ExponentOf([.. t[..17], 453, 460.8], printed).Should().BeApproximately(1.127, 0.001);
        ((recovery.Points[0].Attraction / 283) - 2964).Should().BeApproximately(4825, 3);
        ((recovery.Points[16].Attraction / 443) - 2964).Should().BeApproximately(257, 1);
        recovery.Exponent.Should().BeApproximately(1.24, 0.01);
    }

    [Fact]
    public void Table_V_is_van_der_Waals_latent_heat()
    {
        double[] printed = [8.91, 8.87, 8.80, 8.71, 8.58, 8.40, 8.17, 7.88, 7.51, 7.05, 6.48, 5.76, 4.82, 3.50];
        Assert.All(printed, (heat, i) =>
            (Original.SaturationAtTemperature(0.3 + (0.05 * i)).MolarLatentHeat / Vc).Should().BeApproximately(heat, 0.01)
        );
    }

    [Theory]
    [InlineData(false, 1.42, 1.47, 0.70)]
    [InlineData(true, 1.57, 1.80, 0.76)]
    public void Section_5_gives_the_maxima_of_the_external_work(
        bool modified,
        double atSixTenths,
        double maximum,
        double temperature
    )
    {
        double Work(double tr) => (modified ? Modified : Original).SaturationAtTemperature(tr).MolarExternalLatentHeat / Vc;

        double best = Enumerable.Range(500, 500).Select(i => i / 1000.0).MaxBy(Work);
        Work(0.6).Should().BeApproximately(atSixTenths, 0.01);
        Work(best).Should().BeApproximately(maximum, 0.01);
        best.Should().BeApproximately(temperature, 0.02);
    }

    [Theory]
    [InlineData(1.08, 2)]
    [InlineData(1.0995, 2)]
    [InlineData(1.101, 0)]
    public void Section_6_a_fluid_below_the_peak_of_gamma_has_two_inversion_temperatures(double gamma, int count)
    {
        var fluid = new Fluid(
            Modified.EquationOfState,
            new Substance("any", 1, 1) { IdealGasHeatCapacity = IdealGasHeatCapacity.Constant(R * gamma / (gamma - 1)) }
        );
        IReadOnlyList<double> temperatures = fluid.SaturatedVaporInversionTemperatures();

        temperatures.Should().HaveCount(count);
        Assert.All(temperatures, t => fluid.DryVaporHeatCapacityRatio(t).ShouldBeNear(gamma, 1e-12));
    }

    [Fact]
    public void The_saturated_heat_capacities_are_T_ds_dT_and_class_water_as_wet_and_isopentane_as_dry()
    {
        var isopentane = new Fluid(Model.Dalton, "isopentane");
        double Slope(double quality) =>
            380 * Closeness.Derivative(t => isopentane.AtTemperatureQuality(t, quality).MolarEntropy, 380);

        isopentane.SaturatedLiquidMolarHeatCapacity(380).ShouldBeNear(Slope(0), 1e-8);
        isopentane.SaturatedVaporMolarHeatCapacity(380).ShouldBeNear(Slope(1), 1e-8);
        isopentane.SaturatedVaporInversionTemperatures().Should().HaveCount(2);
        new Fluid(Model.Dalton, "water").SaturatedVaporInversionTemperatures().Should().BeEmpty();
    }
}
