using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>A plain double as an <see cref="IDual{T}"/>: a value with no derivatives.</summary>
internal readonly struct Real(double value) : IDual<Real>
{
    public static int Order => 0;

    public double Value => value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Real(double x) => new(x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator -(Real x) => new(-x.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator +(Real x, Real y) => new(x.Value + y.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator +(Real x, double y) => new(x.Value + y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator +(double x, Real y) => new(x + y.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator -(Real x, Real y) => new(x.Value - y.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator -(Real x, double y) => new(x.Value - y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator -(double x, Real y) => new(x - y.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator *(Real x, Real y) => new(x.Value * y.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator *(Real x, double y) => new(x.Value * y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator *(double x, Real y) => new(x * y.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator /(Real x, Real y) => new(x.Value / y.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator /(Real x, double y) => new(x.Value / y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator /(double x, Real y) => new(x / y.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real Log(Real x) => new(Math.Log(x.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real Exp(Real x) => new(Math.Exp(x.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real Sqrt(Real x) => new(Math.Sqrt(x.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real Pow(Real x, double exponent) => new(Math.Pow(x.Value, exponent));
}
