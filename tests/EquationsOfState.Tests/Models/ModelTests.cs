namespace EquationsOfState.Tests;

public class ModelTests
{
    private const double T = 350,
        V = 4e-4,
        B = 5e-5;

    [Fact]
    public void Each_model_in_its_papers_constants_gives_its_papers_pressure()
    {
        const double Repulsion = R * T / (V - B);
        Pressure(new VanDerWaals(0.5, B)).ShouldBeNear(Repulsion - (0.5 / (V * V)), 1e-13);
        Pressure(new Wang(20, B, 0.6)).ShouldBeNear(Repulsion - (20 / (Math.Pow(T, 0.6) * V * V)), 1e-13);
        Pressure(new Dalton(1.4, B, 0.003)).ShouldBeNear(Repulsion - (1.4 * Math.Exp(-0.003 * T) / (V * V)), 1e-13);
        Pressure(new RedlichKwong(9, B)).ShouldBeNear(Repulsion - (9 / (Math.Sqrt(T) * V * (V + B))), 1e-13);
        Pressure(new Brennen(5, B, 1.7, 120)).ShouldBeNear(Repulsion - (5 * Math.Exp(120 / T) / Math.Pow(V, 1.7)), 1e-13);
        Pressure(new Brennen(9, B, 1.7, -40)).ShouldBeNear(Repulsion - (9 * Math.Exp(-40 / T) / Math.Pow(V, 1.7)), 1e-13);

        var soave = new SoaveRedlichKwong(0.5, B, 0.7);
        double alpha = Math.Pow(1 + (0.7 * (1 - Math.Sqrt(T / soave.CriticalTemperature))), 2);
        Pressure(soave).ShouldBeNear(Repulsion - (0.5 * alpha / (V * (V + B))), 1e-13);
        Pressure(new PengRobinson(0.5, B, 0)).ShouldBeNear(Repulsion - (0.5 / ((V * V) + (2 * B * V) - (B * B))), 1e-13);
    }

    [Fact]
    public void Van_Laars_beta_obeys_the_law_of_mass_action_and_gives_the_pressure()
    {
        var random = new Random(2);
        for (int i = 0; i < 500; i++)
        {
            double size = random.Uniform(1.05, 8),
                x = size - 1,
                contraction = random.Uniform(0.05, 0.9) * B;
            double c = random.LogUniform(1e-4, 1e2),
                heat = random.Uniform(-5e3, 2e4),
                gamma = random.Uniform(-1, 1.5);
            var model = new VanLaar(0.5, B, contraction, size, c, heat, gamma);
            double v = model.MinimumVolume * (1 + random.LogUniform(0.02, 30));
            double beta = model.SingleFractionAt(T, v),
                b = model.CovolumeAt(T, v),
                phi = (1 + (x * beta)) * contraction / (v - b);
            double theta = c * Math.Pow(T, gamma) * Math.Exp(-heat / (R * T));

            model.DissociationConstant.ShouldBeNear(c, 1e-12);
            b.ShouldBeNear(B - ((1 - beta) * contraction), 1e-14);
            (Math.Pow(beta, size) * Math.Pow(phi / (1 + (x * beta)), x) * Math.Exp(phi) / theta).ShouldBeNear(
                1 - beta,
                1e-10,
                floor: 1e-5
            );
            (R * T * new Isotherm(model, T).At(1 / v).Pressure).ShouldBeNear(
                ((1 + (x * beta)) * R * T / (size * (v - b))) - (0.5 / (v * v)),
                1e-11,
                floor: 0.5 / (v * v)
            );
        }
    }

    [Fact]
    public void Impossible_parameters_are_refused()
    {
        Action[] calls =
        [
            () => VanDerWaals.FromCriticalPoint(0, 1e6),
            () => VanDerWaals.FromCriticalPoint(300, double.PositiveInfinity),
            () => _ = new VanDerWaals(-1, B),
            () => Wang.FromCriticalPoint(300, 1e6, -1),
            () => Dalton.FromCriticalPoint(300, 1e6, double.NaN),
            () => Brennen.FromCriticalPoint(300, 1e6, 0, 7),
            () => Brennen.FromCriticalPoint(300, 1e6, 0.27, 1),
            () => _ = new Brennen(5, B, 1, 0),
            () => VanLaar.FromCriticalPoint(300, 1e6, 0.9, 7),
            () => VanLaar.FromStationaryPoint(300, 1e6, 1, 0.9, 1, 0),
            () => VanLaar.FromStationaryPoint(300, 1e6, 2, 1, 1, 0),
            () => VanLaar.FromStationaryPoint(300, 1e6, 2, 0.9, 9, 0),
            () => _ = new VanLaar(0.5, B, B, 2, 1),
            () => PengRobinson.FromCriticalPoint(300, 1e6, double.NaN),
            () => SoaveRedlichKwong.FromCriticalPoint(300, -1, 0.1),
            () => _ = new Fluid((Model)99, "water"),
            () => _ = new Fluid(new HardCore(double.NaN)),
        ];
        calls.Should().AllSatisfy(call => Assert.Throws<ArgumentException>(call).Message.Should().Contain("must be"));
    }

    [Fact]
    public void The_closed_form_volume_agrees_with_a_search_of_the_isotherm()
    {
        var random = new Random(3);
        for (int i = 0; i < 3000; i++)
        {
            Substance substance = random.AnySubstance();
            CubicEquation model = (i % 3) switch
            {
                0 => Wang.FromSubstance(substance),
                1 => SoaveRedlichKwong.FromSubstance(substance).WithVolumeShift(),
                _ => PengRobinson.FromSubstance(substance),
            };
            double t = substance.CriticalTemperature * random.LogUniform(0.15, 50);
            double p = substance.CriticalPressure * (i % 5 == 0 ? random.LogUniform(1e-200, 1) : random.LogUniform(1e-4, 1e4));
            new Fluid(model)
                .AtTemperaturePressure(t, p)
                .MolarDensity.ShouldBeNear(
                    new Branches(new Isotherm(model, t)).StableDensity(p / (R * t)),
                    1e-11,
                    (substance, model, t, p)
                );
        }
    }

    private static double Pressure(IEquationOfState model) => new Fluid(model).SinglePhaseAtTemperatureVolume(T, V).Pressure;
}
