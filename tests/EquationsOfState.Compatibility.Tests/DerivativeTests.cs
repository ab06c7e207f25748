namespace EquationsOfState.Compatibility.Tests;

public class DerivativeTests
{
    [Theory]
    [InlineData("Water", 300, 2e7)]
    [InlineData("CO2", 310, 8e6)]
    [InlineData("PR::Propane", 350, 1e6)]
    [InlineData("R410A", 260, 2e6)]
    [InlineData("R454B.mix", 330, 1e6)]
    public void Derivatives_are_the_slopes_of_the_states(string fluid, double t, double p)
    {
        double At(string key, double temperature, double pressure) => PropsSI(key, "T", temperature, "P", pressure, fluid);

        foreach (
            string key in new[] { "Dmass", "Hmolar", "S", "Umass", "Gmass", "Helmholtzmolar", "C", "Cvmolar", "A", "d(D)/d(T)|P" }
        )
        {
            At($"d({key})/d(T)|P", t, p).ShouldBeNear(Closeness.Derivative(x => At(key, x, p), t), 1e-5, key);
            At($"d({key})/d(P)|T", t, p).ShouldBeNear(Closeness.Derivative(x => At(key, t, x), p, 1e-3), 1e-5, key);
        }
    }

    [Fact]
    public void The_parameters_of_van_der_Waals_fluid_are_its_closed_forms()
    {
        var fluid = new Fluid(Model.VanDerWaals, "argon");
        (double tc, double pc) = (fluid.CriticalPoint.Temperature, fluid.CriticalPoint.Pressure);
        const double R = 8.31446261815324,
            T = 200,
            V = 2e-4;
        double a = 27 * R * R * tc * tc / (64 * pc),
            b = R * tc / (8 * pc);
        double Of(string key) => PropsSI(key, "T", T, "Dmolar", 1 / V, fluid);

        // p = RT/(v − b) − a/v², and along an isentrope of a monatomic gas T(v − b)^⅔ is constant.
        double Slope(double n) => (-n * R * T / Math.Pow(V - b, 2)) + (2 * a / Math.Pow(V, 3));
        double Bend(double n) => (n * (n + 1) * R * T / Math.Pow(V - b, 3)) - (6 * a / Math.Pow(V, 4));
        Of("PIP").ShouldBeNear(V * ((-1 / (V - b)) - (Bend(1) / Slope(1))), 1e-8);
        Of("fundamental_derivative_of_gas_dynamics").ShouldBeNear(-0.5 * V * Bend(5.0 / 3) / Slope(5.0 / 3), 1e-8);
        Of("d(d(P)/d(Dmolar)|T)/d(Dmolar)|T").ShouldBeNear((Math.Pow(V, 4) * Bend(1)) + (2 * Math.Pow(V, 3) * Slope(1)), 1e-8);
        Of("Bvirial").ShouldBeNear(b - (a / (R * T)), 1e-12);
        Of("dBvirial_dT").ShouldBeNear(a / (R * T * T), 1e-9);
        Of("Cvirial").ShouldBeNear(b * b, 1e-12);
    }

    [Theory]
    [InlineData("Water", 0)]
    [InlineData("R32", 1)]
    [InlineData("R407C", 1)]
    public void Derivatives_along_saturation_are_the_slopes_of_the_curve(string fluid, double quality)
    {
        foreach (string key in new[] { "T", "Dmass", "Hmass", "Smolar" })
        {
            double expected = Closeness.Derivative(p => PropsSI(key, "P", p, "Q", quality, fluid), 1e6, 1e-3);
            PropsSI($"d({key})/d(P)|sigma", "P", 1e6, "Q", quality, fluid).ShouldBeNear(expected, 1e-6, key);
        }
    }

    [Fact]
    public void Inside_the_dome_the_phases_stay_in_equilibrium()
    {
        double h = PropsSI("H", "P", 1e6, "Q", 0.3, "R32");
        PropsSI("d(D)/d(H)|P", "P", 1e6, "H", h, "R32")
            .ShouldBeNear(Closeness.Derivative(x => PropsSI("D", "P", 1e6, "H", x, "R32"), h), 1e-8);
        Action call = () => PropsSI("d(H)/d(T)|P", "P", 1e6, "H", h, "R32");
        call.Should().Throw<NoSolutionException>();
    }

    [Fact]
    public void A_brine_has_first_derivatives()
    {
        double At(string key, double t, double p) => PropsSI(key, "T", t, "P", p, "INCOMP::MCA-20%");

        At("d(D)/d(T)|P", 280, 1e5).ShouldBeNear(Closeness.Derivative(t => At("D", t, 1e5), 280), 1e-8);
        At("d(H)/d(P)|T", 280, 1e5).ShouldBeNear(Closeness.Derivative(p => At("H", 280, p), 1e5, 0.1), 1e-8);
        At("d(H)/d(T)|P", 280, 1e5).ShouldBeNear(At("C", 280, 1e5), 1e-14);
    }
}
