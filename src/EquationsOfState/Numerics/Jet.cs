using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>A function of two variables, x and y, with its partial derivatives to the second order.</summary>
internal readonly struct Jet(double f, double fx, double fy, double fxx, double fxy, double fyy) : IDual<Jet>
{
    public readonly double F = f,
        X = fx,
        Y = fy,
        XX = fxx,
        XY = fxy,
        YY = fyy;

    public static int Order => 2;

    public double Value => F;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Jet(double x) => new(x, 0, 0, 0, 0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet operator -(Jet x) => new(-x.F, -x.X, -x.Y, -x.XX, -x.XY, -x.YY);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet operator +(Jet x, Jet y) => new(x.F + y.F, x.X + y.X, x.Y + y.Y, x.XX + y.XX, x.XY + y.XY, x.YY + y.YY);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet operator +(Jet x, double y) => new(x.F + y, x.X, x.Y, x.XX, x.XY, x.YY);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet operator +(double x, Jet y) => y + x;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet operator -(Jet x, Jet y) => new(x.F - y.F, x.X - y.X, x.Y - y.Y, x.XX - y.XX, x.XY - y.XY, x.YY - y.YY);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet operator -(Jet x, double y) => x + -y;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet operator -(double x, Jet y) => -y + x;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet operator *(Jet x, double y) => new(x.F * y, x.X * y, x.Y * y, x.XX * y, x.XY * y, x.YY * y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet operator *(double x, Jet y) => y * x;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet operator /(Jet x, double y) => x.Rescale(x.F / y, 1 / y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet operator /(double x, Jet y) => (Jet)x / y;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet operator *(Jet x, Jet y) =>
        new(
            x.F * y.F,
            (x.X * y.F) + (x.F * y.X),
            (x.Y * y.F) + (x.F * y.Y),
            (x.XX * y.F) + (2 * x.X * y.X) + (x.F * y.XX),
            (x.XY * y.F) + (x.X * y.Y) + (x.Y * y.X) + (x.F * y.XY),
            (x.YY * y.F) + (2 * x.Y * y.Y) + (x.F * y.YY)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet operator /(Jet x, Jet y)
    {
        double r = 1 / y.F,
            q = x.F / y.F,
            qx = (x.X - (q * y.X)) * r,
            qy = (x.Y - (q * y.Y)) * r;
        return new(
            q,
            qx,
            qy,
            (x.XX - (2 * qx * y.X) - (q * y.XX)) * r,
            (x.XY - (qx * y.Y) - (qy * y.X) - (q * y.XY)) * r,
            (x.YY - (2 * qy * y.Y) - (q * y.YY)) * r
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet Log(Jet x) => x.Relative().Compose(Math.Log(x.F), 1, -1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet Exp(Jet x)
    {
        double e = Math.Exp(x.F);
        return x.Compose(e, e, e);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet Sqrt(Jet x)
    {
        double root = Math.Sqrt(x.F);
        return x.Relative().Compose(root, 0.5 * root, -0.25 * root);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet Pow(Jet x, double exponent)
    {
        double power = Math.Pow(x.F, exponent),
            first = exponent,
            second = first * (exponent - 1);
        return x.F == 0
            ? x.Compose(power, Series.AtZero(first, exponent - 1), Series.AtZero(second, exponent - 2))
            : x.Relative().Compose(power, first * power, second * power);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Jet Rescale(double value, double factor) => new(value, X * factor, Y * factor, XX * factor, XY * factor, YY * factor);

    // Logarithms and powers go through x/x₀, because their derivatives in x itself overflow in a very dilute gas.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Jet Relative() => Rescale(1, 1 / F);

    /// <summary>The chain rule, for an outer function with value g and derivatives g1 and g2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Jet Compose(double g, double g1, double g2) =>
        new(g, g1 * X, g1 * Y, (g1 * XX) + (g2 * X * X), (g1 * XY) + (g2 * X * Y), (g1 * YY) + (g2 * Y * Y));
}
