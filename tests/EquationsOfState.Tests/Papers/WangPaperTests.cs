namespace EquationsOfState.Tests;

/// <summary>J. S. Wang, "Some properties of a van der Waals gas" (1945), with the misprints of docs/papers.md corrected.</summary>
public class WangPaperTests
{
    private const double B = 4e-5, Cv = 2.5 * R;

    public static TheoryData<double> Exponents => [0, 0.5, 1];

    [Theory]
    [MemberData(nameof(Exponents))]
    public void Equations_3_to_8_and_24_give_the_thermodynamic_functions(double n)
    {
        (Fluid fluid, double a) = Make(n);

        // The paper's constants U₀ and S₀, at this library's reference state.
        const double U0 = -(Cv + R) * 298.15;
        double s0 = -(Cv * Math.Log(298.15)) - (R * Math.Log(R * 298.15 / 101325));
        foreach ((double t, double v) in new[] { (90, 5e-5), (140, 1.3e-4), (400, 2e-3) })
        {
            FluidState state = fluid.SinglePhaseAtTemperatureVolume(t, v);
            double tn = Math.Pow(t, n), free = v - B, elastic = (R * tn * t * v * v * v) - (2 * a * free * free);

            state.MolarInternalEnergy.ShouldBeNear((-(n + 1) * a / (tn * v)) + (Cv * t) + U0, 1e-12);
            state.MolarEntropy.ShouldBeNear((R * Math.Log(free)) - (n * a / (tn * t * v)) + (Cv * Math.Log(t)) + s0, 1e-12);
            state.MolarEnthalpy.ShouldBeNear((R * t * v / free) - ((n + 2) * a / (tn * v)) + (Cv * t) + U0, 1e-12);
            state.MolarGibbsEnergy.ShouldBeNear(
                (-R * t * Math.Log(free)) + (R * t * v / free) - (2 * a / (tn * v)) + (Cv * t * (1 - Math.Log(t))) - (t * s0) + U0, 1e-12);
            state.MolarIsochoricHeatCapacity.ShouldBeNear(Cv + (n * (n + 1) * a / (tn * t * v)), 1e-12);
            (state.MolarIsobaricHeatCapacity - state.MolarIsochoricHeatCapacity)
                .ShouldBeNear(Math.Pow((R * tn * t * v * v) + (n * a * free), 2) / (tn * t * v * elastic), 1e-12);
            (-state.MolarIsobaricHeatCapacity * state.JouleThomsonCoefficient)
                .ShouldBeNear(v * ((R * tn * t * v * v * B) - ((n + 2) * a * free * free)) / elastic, 1e-12);
        }
    }

    [Theory]
    [MemberData(nameof(Exponents))]
    public void Equations_17_to_19_22_and_23_give_the_coexisting_phases(double n)
    {
        (Fluid fluid, double a) = Make(n);
        foreach (double alpha in new[] { 1e-8, 1e-3, 0.05, 0.4 })
        {
            double log = Math.Log(alpha), denominator = ((1 + alpha) * log) + (2 * (1 - alpha));
            double vg = B * (1 - alpha) / alpha * (alpha - (alpha * log) - 1) / denominator, vl = B * (1 - alpha) * (log + 1 - alpha) / denominator;
            double power = a / R * (vg + vl) * (vg - B) * (vl - B) / (vg * vg * vl * vl), t = Math.Pow(power, 1 / (n + 1));
            SaturationPoint s = fluid.SaturationAtTemperature(t);

            s.LiquidMolarVolume.ShouldBeNear(vl, 1e-12);
            s.VaporMolarVolume.ShouldBeNear(vg, 1e-12);
            s.MolarLatentHeat.ShouldBeNear(R * t * (vg - vl) * (((n + 2) * a / (R * power * vg * vl)) - (B / ((vg - B) * (vl - B)))), 1e-12);
            (fluid.AtTemperatureQuality(t, 0).MolarIsochoricHeatCapacity - fluid.AtTemperatureQuality(t, 1).MolarIsochoricHeatCapacity)
                .ShouldBeNear(n * (n + 1) * a / power * ((1 / vl) - (1 / vg)), 1e-12, floor: R);
        }
    }

    [Theory]
    [MemberData(nameof(Exponents))]
    public void Equations_25_and_26_give_the_inversion_curve(double n)
    {
        (Fluid fluid, double a) = Make(n);
        foreach (double t in new[] { 130.0, 200, 350 })
        {
            double root = Math.Sqrt((n + 2) * a / (R * Math.Pow(t, n + 1) * B));
            fluid.TryInversionAtTemperature(t, out InversionPoint point).Should().BeTrue();

            (1 - (B / point.MolarVolume)).ShouldBeNear(1 / root, 1e-12);
            point.Pressure.ShouldBeNear(R * t / ((n + 2) * B) * (root - 1) * (n + 3 - root), 1e-12);
        }
    }

    private static (Fluid Fluid, double A) Make(double n)
    {
        double a = 0.14 * Math.Pow(125, n);
        return (new(new Wang(a, B, n), new Substance("diatomic", 125, 3e6) { IdealGasHeatCapacity = IdealGasHeatCapacity.Constant(Cv + R) }), a);
    }
}
