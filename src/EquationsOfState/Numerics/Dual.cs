using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>Adds one more first derivative to any number type.</summary>
internal readonly struct Dual<T>(T level, T slope) : IDual<Dual<T>>
    where T : struct, IDual<T>
{
    public readonly T Level = level;
    public readonly T Slope = slope;

    public static int Order => T.Order + 1;

    public double Value => Level.Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Dual<T>(double x) => new(x, default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual<T> operator -(Dual<T> x) => new(-x.Level, -x.Slope);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual<T> operator +(Dual<T> x, Dual<T> y) => new(x.Level + y.Level, x.Slope + y.Slope);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual<T> operator +(Dual<T> x, double y) => new(x.Level + y, x.Slope);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual<T> operator +(double x, Dual<T> y) => new(x + y.Level, y.Slope);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual<T> operator -(Dual<T> x, Dual<T> y) => new(x.Level - y.Level, x.Slope - y.Slope);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual<T> operator -(Dual<T> x, double y) => new(x.Level - y, x.Slope);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual<T> operator -(double x, Dual<T> y) => new(x - y.Level, -y.Slope);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual<T> operator *(Dual<T> x, Dual<T> y) => new(x.Level * y.Level, (x.Slope * y.Level) + (x.Level * y.Slope));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual<T> operator *(Dual<T> x, double y) => new(x.Level * y, x.Slope * y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual<T> operator *(double x, Dual<T> y) => new(x * y.Level, x * y.Slope);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual<T> operator /(Dual<T> x, Dual<T> y)
    {
        T quotient = x.Level / y.Level;
        return new(quotient, (x.Slope - (quotient * y.Slope)) / y.Level);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual<T> operator /(Dual<T> x, double y) => new(x.Level / y, x.Slope / y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual<T> operator /(double x, Dual<T> y) => (Dual<T>)x / y;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual<T> Log(Dual<T> x) => new(T.Log(x.Level), x.Slope / x.Level);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual<T> Exp(Dual<T> x)
    {
        T level = T.Exp(x.Level);
        return new(level, level * x.Slope);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual<T> Sqrt(Dual<T> x)
    {
        T level = T.Sqrt(x.Level);
        return new(level, 0.5 * x.Slope / level);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual<T> Pow(Dual<T> x, double exponent)
    {
        T level = T.Pow(x.Level, exponent);
        return new(level, exponent * (x.Value == 0 ? T.Pow(x.Level, exponent - 1) * x.Slope : level * (x.Slope / x.Level)));
    }
}
