using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>A vector as an <see cref="IDual{T}"/>, so that one formula serves the solvers and the vector kernels.</summary>
/// <remarks><see cref="Value"/> is the first lane, so a formula that branches on it must take one branch in all lanes.</remarks>
internal readonly struct Wide<T>(T lanes) : IDual<Wide<T>>
    where T : unmanaged, ILanes<T>
{
    public readonly T Lanes = lanes;

    public static int Order => 0;

    public double Value => Lanes[0];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Wide<T>(double x) => new(x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide<T> operator -(Wide<T> x) => new(0.0 - x.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide<T> operator +(Wide<T> x, Wide<T> y) => new(x.Lanes + y.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide<T> operator +(Wide<T> x, double y) => new(x.Lanes + y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide<T> operator +(double x, Wide<T> y) => new(x + y.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide<T> operator -(Wide<T> x, Wide<T> y) => new(x.Lanes - y.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide<T> operator -(Wide<T> x, double y) => new(x.Lanes - y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide<T> operator -(double x, Wide<T> y) => new(x - y.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide<T> operator *(Wide<T> x, Wide<T> y) => new(x.Lanes * y.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide<T> operator *(Wide<T> x, double y) => new(x.Lanes * y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide<T> operator *(double x, Wide<T> y) => new(x * y.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide<T> operator /(Wide<T> x, Wide<T> y) => new(x.Lanes / y.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide<T> operator /(Wide<T> x, double y) => new(x.Lanes / y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide<T> operator /(double x, Wide<T> y) => new(x / y.Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide<T> Log(Wide<T> x) => new(LaneMath.Log(x.Lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide<T> LogP1(Wide<T> x)
    {
        T sum = x.Lanes + 1.0;
        return new(LaneMath.Log(sum) + ((x.Lanes - (sum - 1.0)) / sum));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide<T> Exp(Wide<T> x) => new(LaneMath.ExpOrNaN(x.Lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide<T> Sqrt(Wide<T> x) => new(T.Sqrt(x.Lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide<T> Pow(Wide<T> x, double exponent) => new(LaneMath.ExpOrNaN(exponent * LaneMath.Log(x.Lanes)));
}
