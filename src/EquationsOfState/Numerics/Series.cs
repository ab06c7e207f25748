using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>A Taylor series in one variable, to the third order: Cₖ is the k-th derivative over k!.</summary>
internal readonly struct Series(double c0, double c1, double c2, double c3) : IDual<Series>
{
    public readonly double C0 = c0,
        C1 = c1,
        C2 = c2,
        C3 = c3;

    public static int Order => 3;

    public double Value => C0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Series(double x) => new(x, 0, 0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Series operator -(Series x) => new(-x.C0, -x.C1, -x.C2, -x.C3);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Series operator +(Series x, Series y) => new(x.C0 + y.C0, x.C1 + y.C1, x.C2 + y.C2, x.C3 + y.C3);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Series operator +(Series x, double y) => new(x.C0 + y, x.C1, x.C2, x.C3);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Series operator +(double x, Series y) => y + x;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Series operator -(Series x, Series y) => new(x.C0 - y.C0, x.C1 - y.C1, x.C2 - y.C2, x.C3 - y.C3);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Series operator -(Series x, double y) => x + -y;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Series operator -(double x, Series y) => -y + x;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Series operator *(Series x, double y) => new(x.C0 * y, x.C1 * y, x.C2 * y, x.C3 * y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Series operator *(double x, Series y) => y * x;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Series operator /(Series x, double y) => x.Rescale(x.C0 / y, 1 / y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Series operator /(double x, Series y) => (Series)x / y;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Series operator *(Series x, Series y) =>
        new(
            x.C0 * y.C0,
            (x.C1 * y.C0) + (x.C0 * y.C1),
            (x.C2 * y.C0) + (x.C1 * y.C1) + (x.C0 * y.C2),
            (x.C3 * y.C0) + (x.C2 * y.C1) + (x.C1 * y.C2) + (x.C0 * y.C3)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Series operator /(Series x, Series y)
    {
        double r = 1 / y.C0,
            q0 = x.C0 / y.C0,
            q1 = (x.C1 - (q0 * y.C1)) * r,
            q2 = (x.C2 - (q1 * y.C1) - (q0 * y.C2)) * r;
        return new(q0, q1, q2, (x.C3 - (q2 * y.C1) - (q1 * y.C2) - (q0 * y.C3)) * r);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Series Log(Series x) => x.Relative().Compose(Math.Log(x.C0), 1, -0.5, 1.0 / 3);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Series Exp(Series x)
    {
        double e = Math.Exp(x.C0);
        return x.Compose(e, e, e / 2, e / 6);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Series Sqrt(Series x)
    {
        double root = Math.Sqrt(x.C0);
        return x.Relative().Compose(root, root / 2, -root / 8, root / 16);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Series Pow(Series x, double exponent)
    {
        double power = Math.Pow(x.C0, exponent),
            first = exponent,
            second = first * (exponent - 1) / 2;
        double third = second * (exponent - 2) / 3;
        return x.C0 == 0
            ? x.Compose(power, AtZero(first, exponent - 1), AtZero(second, exponent - 2), AtZero(third, exponent - 3))
            : x.Relative().Compose(power, first * power, second * power, third * power);
    }

    /// <summary>A derivative of a power at zero. Those past a whole exponent vanish, where the plain product is 0 × ∞.</summary>
    public static double AtZero(double factor, double exponent) => factor == 0 ? 0 : factor * Math.Pow(0, exponent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Series Rescale(double value, double factor) => new(value, C1 * factor, C2 * factor, C3 * factor);

    // Logarithms and powers go through x/x₀, because their derivatives in x itself overflow in a very dilute gas.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Series Relative() => Rescale(1, 1 / C0);

    /// <summary>The chain rule, for an outer function with Taylor coefficients g0 to g3.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Series Compose(double g0, double g1, double g2, double g3) =>
        new(g0, g1 * C1, (g1 * C2) + (g2 * C1 * C1), (g1 * C3) + (2 * g2 * C1 * C2) + (g3 * C1 * C1 * C1));
}
