namespace EquationsOfState.Tests;

/// <summary>
/// J. S. Wang, "Some properties of a van der Waals gas" (1945), with the misprints of docs/papers.md corrected.
/// </summary>
public class WangPaperTests
{
    private const double B = 4e-5,
        Cv = 2.5 * R;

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
            double tn = Math.Pow(t, n),
                free = v - B,
                elastic = (R * tn * t * v * v * v) - (2 * a * free * free);

            state.MolarInternalEnergy.ShouldBeNear((-(n + 1) * a / (tn * v)) + (Cv * t) + U0, 1e-12);
            state.MolarEntropy.ShouldBeNear((R * Math.Log(free)) - (n * a / (tn * t * v)) + (Cv * Math.Log(t)) + s0, 1e-12);
            state.MolarEnthalpy.ShouldBeNear((R * t * v / free) - ((n + 2) * a / (tn * v)) + (Cv * t) + U0, 1e-12);
            state.MolarGibbsEnergy.ShouldBeNear(
                (-R * t * Math.Log(free))
                    + (R * t * v / free)
                    - (2 * a / (tn * v))
                    + (Cv * t * (1 - Math.Log(t)))
                    - (t * s0)
                    + U0,
                1e-12
            );
            state.MolarIsochoricHeatCapacity.ShouldBeNear(Cv + (n * (n + 1) * a / (tn * t * v)), 1e-12);
            (state.MolarIsobaricHeatCapacity - state.MolarIsochoricHeatCapacity).ShouldBeNear(
                Math.Pow((R * tn * t * v * v) + (n * a * free), 2) / (tn * t * v * elastic),
                1e-12
            );
            (-state.MolarIsobaricHeatCapacity * state.JouleThomsonCoefficient).ShouldBeNear(
                v * ((R * tn * t * v * v * B) - ((n + 2) * a * free * free)) / elastic,
                1e-12
            );
        }
    }

    [Theory]
    [MemberData(nameof(Exponents))]
    public void Equations_17_to_19_22_and_23_give_the_coexisting_phases(double n)
    {
        (Fluid fluid, double a) = Make(n);
        foreach (double alpha in new[] { 1e-8, 1e-3, 0.05, 0.4 })
        {
            double log = Math.Log(alpha),
                denominator = ((1 + alpha) * log) + (2 * (1 - alpha));
            double vg = B * (1 - alpha) / alpha * (alpha - (alpha * log) - 1) / denominator,
                vl = B * (1 - alpha) * (log + 1 - alpha) / denominator;
            double power = a / R * (vg + vl) * (vg - B) * (vl - B) / (vg * vg * vl * vl),
                t = Math.Pow(power, 1 / (n + 1));
            SaturationPoint s = fluid.SaturationAtTemperature(t);

            s.LiquidMolarVolume.ShouldBeNear(vl, 1e-12);
            s.VaporMolarVolume.ShouldBeNear(vg, 1e-12);
            s.MolarLatentHeat.ShouldBeNear(
                R * t * (vg - vl) * (((n + 2) * a / (R * power * vg * vl)) - (B / ((vg - B) * (vl - B)))),
                1e-12
            );
            (
                fluid.AtTemperatureQuality(t, 0).MolarIsochoricHeatCapacity
                - fluid.AtTemperatureQuality(t, 1).MolarIsochoricHeatCapacity
            ).ShouldBeNear(n * (n + 1) * a / power * ((1 / vl) - (1 / vg)), 1e-12, floor: R);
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

    [Theory]
    [MemberData(nameof(Exponents))]
    public void Equations_28_to_32_give_a_mixtures_free_energy_and_fugacities(double n)
    {
        const double T = 300,
            P = 5e6;
        double tn = Math.Pow(T, n);
        double[,] a =
        {
            { 0.14 * tn, 0.2 * tn },
            { 0.2 * tn, 0.36 * tn },
        };
        double[] b = [B, 4.3e-5],
            x = [0.7, 0.3];
        var diatomic = new Substance("diatomic", 125, 3e6) { IdealGasHeatCapacity = IdealGasHeatCapacity.Constant(Cv + R) };
        Mixture mixture = Mixture.FromLinearCovolumes(a, b, n, [diatomic, diatomic]);
        MixturePhase gas = mixture.AtTemperaturePressure(T, P, x).Phases.Single();

        // The paper's aᵢⱼ are twice the usual ones.
        double Attraction(int i) => 2 * ((a[i, 0] * x[0]) + (a[i, 1] * x[1])) / tn;
        double v = gas.MolarVolume,
            free = v - (x[0] * b[0]) - (x[1] * b[1]),
            mixed = 0.5 * ((x[0] * Attraction(0)) + (x[1] * Attraction(1)));
        double standard = (Cv + R) * (T - 298.15 - (T * Math.Log(T / 298.15)));

        ((R * T / free) - (mixed / (v * v))).ShouldBeNear(P, 1e-12);
        gas.Properties.MolarHelmholtzEnergy.ShouldBeNear(
            x.Sum(xi => xi * R * T * Math.Log(xi * R * T / (free * 101325))) - (mixed / v) + standard - (R * T),
            1e-12
        );
        for (int i = 0; i < 2; i++)
        {
            double fugacity = x[i] * R * T / free * Math.Exp((b[i] / free) - (Attraction(i) / (v * R * T)));
            gas.Fugacities[i].ShouldBeNear(fugacity, 1e-12);
            gas.ChemicalPotentials[i].ShouldBeNear(standard + (R * T * Math.Log(fugacity / 101325)), 1e-12);
        }

        // At fixed composition it is a fluid with eq. 26's inversion curve.
        double root = Math.Sqrt((n + 2) * mixed / (R * T * (v - free)));
        new Fluid(mixture.EquationOfStateAt(x))
            .InversionPressure(T)
            .ShouldBeNear(R * T / ((n + 2) * (v - free)) * (root - 1) * (n + 3 - root), 1e-12);
    }

    private static (Fluid Fluid, double A) Make(double n)
    {
        double a = 0.14 * Math.Pow(125, n);
        return (
            new(
                new Wang(a, B, n),
                new Substance("diatomic", 125, 3e6) { IdealGasHeatCapacity = IdealGasHeatCapacity.Constant(Cv + R) }
            ),
            a
        );
    }
}
