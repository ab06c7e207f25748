namespace EquationsOfState.Tests;

/// <summary>H. J. Brennen, "A new equation of state" (1929).</summary>
public class BrennenPaperTests
{
    [Theory]
    [InlineData(3.1)]
    [InlineData(3.77)]
    [InlineData(5.0)]
    public void Equations_15_to_22_relate_the_constants_to_the_critical_ratio(double k)
    {
        var model = Brennen.FromCriticalPoint(400, 4e6, 1 / k, 7);
        (double a, double b, double n) = (model.ReducedAttraction, model.ReducedCovolume, model.Exponent);
        double root = Math.Sqrt((k * k) + 4),
            theta = Math.Atan(k / 2);

        Assert.All([1 / b, (n + 1) / (n - 1), (root + k) / 2, (1 / Math.Cos(theta)) + Math.Tan(theta)], x =>
            a.ShouldBeNear(x, 1e-14)
        );
        Assert.All([(n - 1) / (n + 1), (root - k) / 2, (1 / Math.Cos(theta)) - Math.Tan(theta)], x => b.ShouldBeNear(x, 1e-14));
        Assert.All([(a + 1) / (a - 1), (1 + b) / (1 - b), (root + 2) / k, (1 / Math.Sin(theta)) + (1 / Math.Tan(theta))], x =>
            n.ShouldBeNear(x, 1e-14)
        );
        Assert.All([(1 - (b * b)) / b, ((a * a) - 1) / a, 4 * n / ((n * n) - 1)], x => x.ShouldBeNear(k, 1e-14));
        new Fluid(new Opaque(model)).CriticalPoint.CompressibilityFactor.ShouldBeNear(1 / k, 1e-13);
    }

    [Fact]
    public void Equations_28_and_29_relate_the_temperature_coefficient_to_the_slope()
    {
        var model = Brennen.FromCriticalPoint(400, 4e6, 0.27, 7);
        (double b, double coefficient) = (model.ReducedCovolume, model.ReducedTemperatureCoefficient);

        coefficient.ShouldBeNear((6 * b) - 1, 1e-14);
        new Fluid(new Opaque(model)).CriticalPoint.Slope.ShouldBeNear((1 + b + coefficient) / b, 1e-13);
    }

    [Theory]
    [InlineData(8.0 / 3, 3, 2)]
    [InlineData(15.0 / 4, 4, 5.0 / 3)]
    public void The_two_special_cases_are_van_der_Waals_and_Dieterici(double k, double a, double n)
    {
        var model = Brennen.FromCriticalPoint(400, 4e6, 1 / k, 1 + a);
        IEquationOfState named = n == 2 ? VanDerWaals.FromCriticalPoint(400, 4e6) : Brennen.Dieterici(400, 4e6);

        model.ReducedAttraction.ShouldBeNear(a, 1e-14);
        model.Exponent.ShouldBeNear(n, 1e-14);
        model.ReducedTemperatureCoefficient.Should().BeApproximately(0, 1e-14);
        new Fluid(model)
            .SaturationAtTemperature(280)
            .Pressure.ShouldBeNear(new Fluid(named).SaturationAtTemperature(280).Pressure, 1e-13);
    }
}
