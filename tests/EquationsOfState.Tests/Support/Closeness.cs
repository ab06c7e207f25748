namespace EquationsOfState.Tests;

internal static class Closeness
{
    /// <summary>Asserts |actual − expected| ≤ relative × (|expected| + floor). NaN fails.</summary>
    public static void ShouldBeNear(this double actual, double expected, double relative, object context = null, double floor = 0)
    {
        if (!(Math.Abs(actual - expected) <= relative * (Math.Abs(expected) + floor)))
        {
            Assert.Fail(
                $"Expected {expected:R} within {relative:G2}, but found {actual:R}, off by {(actual / expected) - 1:G2}. {context}"
            );
        }
    }

    /// <summary>A five-point central difference: the tests' independent check on exact derivatives.</summary>
    public static double Derivative(Func<double, double> f, double x, double relativeStep = 1e-4)
    {
        double h = relativeStep * x;
        return ((8 * (f(x + h) - f(x - h))) - (f(x + (2 * h)) - f(x - (2 * h)))) / (12 * h);
    }
}
