using CsCheck;

namespace EquationsOfState.Tests;

public class DualTests
{
    [Fact]
    public void Series_carries_the_derivatives_of_every_function()
    {
        Gen.Double[0.2, 3]
            .Sample(
                x =>
                {
                    Series s = Mixed<Series>(new(x, 1, 0, 0), 0.7);
                    s.C0.ShouldBeNear(Plain(x, 0.7), 1e-13, floor: 1);
                    s.C1.ShouldBeNear(Closeness.Derivative(t => Plain(t, 0.7), x), 1e-8, floor: 1);
                    (2 * s.C2).ShouldBeNear(Closeness.Derivative(t => Mixed<Series>(new(t, 1, 0, 0), 0.7).C1, x), 1e-8, floor: 1);
                    (3 * s.C3).ShouldBeNear(Closeness.Derivative(t => Mixed<Series>(new(t, 1, 0, 0), 0.7).C2, x), 1e-8, floor: 1);
                },
                seed: "0000000000aa",
                threads: 1
            );
    }

    [Fact]
    public void Jet_agrees_with_nested_first_order_duals()
    {
        const double X = 1.3,
            Y = 0.6;
        static Dual<Dual<Real>> Seed(double value, double inner, double outer) => new(new(value, inner), new(outer, 0));

        Jet jet = Mixed(new Jet(X, 1, 0, 0, 0, 0), new Jet(Y, 0, 1, 0, 0, 0));
        jet.X.ShouldBeNear(Closeness.Derivative(t => Plain(t, Y), X), 1e-9);
        jet.Y.ShouldBeNear(Closeness.Derivative(t => Plain(X, t), Y), 1e-9);
        jet.XX.ShouldBeNear(Mixed(Seed(X, 1, 1), Seed(Y, 0, 0)).Slope.Slope.Value, 1e-13);
        jet.XY.ShouldBeNear(Mixed(Seed(X, 1, 0), Seed(Y, 0, 1)).Slope.Slope.Value, 1e-13);
        jet.YY.ShouldBeNear(Mixed(Seed(X, 0, 0), Seed(Y, 1, 1)).Slope.Slope.Value, 1e-13);
    }

    [Fact]
    public void LogP1_keeps_the_digits_of_a_small_argument() =>
        Elementary.LogP1<Real>(1e-12).Value.ShouldBeNear(1e-12 - 5e-25, 1e-15);

    [Fact]
    public void Vector_functions_match_the_scalar_library()
    {
        var random = new Random(1);
        for (int i = 0; i < 20_000; i++)
        {
            double x = random.Uniform(-700, 700) * random.LogUniform(1e-4, 1),
                y = Math.Exp(x);
            LaneMath.Exp<Lanes256>(x)[3].ShouldBeNear(y, 6e-16);
            LaneMath.Log<Lanes256>(y)[3].ShouldBeNear(Math.Log(y), 6e-16);
        }

        double.IsNaN(LaneMath.ExpOrNaN<Lanes128>(800)[0]).Should().BeTrue();
        double.IsNaN(LaneMath.Log<Lanes128>(double.NaN)[0]).Should().BeTrue();
    }

    private static double Plain(double x, double y) =>
        (Math.Log(x + y) * Math.Exp(-x * y) / (2 - (y / 3)))
        + Math.Sqrt(x * y)
        - Math.Pow(x, 1.7)
        + (1 / x)
        + Math.Pow(x, y)
        + Math.Log(1 + y)
        + (Math.Sinh(x) / Math.Cosh(y))
        + Math.Tanh(x - 1);

    private static T Mixed<T>(T x, T y)
        where T : struct, IDual<T> =>
        (T.Log(x + y) * T.Exp(-x * y) / (2 - (y / 3)))
        + T.Sqrt(x * y)
        - T.Pow(x, 1.7)
        + (1 / x)
        + T.Pow(x, y)
        + T.LogP1(y)
        + (T.Sinh(x) / T.Cosh(y))
        + T.Tanh(x - 1);
}
