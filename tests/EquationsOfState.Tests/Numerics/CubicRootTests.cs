namespace EquationsOfState.Tests;

public class CubicRootTests
{
    // The roots are short binary fractions, so the coefficients are exact and the expected root is too.
    private static double Short(Random random) => random.Next(1, 1 << 14) / (double)(1 << 14);

    [Fact]
    public void It_finds_the_largest_of_three_real_roots_as_closely_as_rounding_allows()
    {
        var random = new Random(1);
        for (int i = 0; i < 100_000; i++)
        {
            double top = Short(random),
                middle = top - Math.ScaleB(random.Next(1, 32), -random.Next(4, 15)),
                bottom = middle - (i % 5 == 0 ? 0 : Short(random));
            double found = CubicRoot.Largest(
                -(top + middle + bottom),
                (top * middle) + (top * bottom) + (middle * bottom),
                -top * middle * bottom
            );

            // A residual's rounding, over the slope at the root.
            double terms = 2 * top * (top + Math.Abs(middle)) * (top + Math.Abs(bottom));
            Assert.InRange(Math.Abs(found - top), 0, 2.3e-16 * (top + (terms / ((top - middle) * (top - bottom)))));
        }
    }

    [Fact]
    public void It_finds_a_lone_real_root_of_any_size()
    {
        var random = new Random(2);
        for (int i = 0; i < 100_000; i++)
        {
            double scale = Math.ScaleB(1, random.Next(-40, 40)),
                root = scale * Math.ScaleB(Short(random), -random.Next(0, 8)),
                real = scale * (Short(random) - 0.5),
                imaginary = scale * (0.25 + Short(random)),
                square = (real * real) + (imaginary * imaginary);
            CubicRoot.Largest(-(root + (2 * real)), square + (2 * real * root), -root * square).ShouldBeNear(root, 1e-14);
        }
    }

    [Fact]
    public void A_triple_root_is_found() => Assert.Equal(0.25, CubicRoot.Largest(-0.75, 0.1875, -0.015625));

    [Fact]
    public void Coefficients_that_are_no_numbers_give_none() => Assert.Equal(double.NaN, CubicRoot.Largest(double.NaN, 1, -1));
}
