using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace EquationsOfState;

/// <summary>One double: the scalar fallback, which also serves single calls and the tail of a batch.</summary>
internal readonly struct Lanes64(double v) : ILanes<Lanes64>
{
    private readonly double _v = v;

    public static int Count => 1;

    private ulong Bits => BitConverter.DoubleToUInt64Bits(_v);

    public double this[int lane] => _v;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Lanes64(double x) => new(x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 operator +(Lanes64 x, Lanes64 y) => new(x._v + y._v);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 operator -(Lanes64 x, Lanes64 y) => new(x._v - y._v);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 operator *(Lanes64 x, Lanes64 y) => new(x._v * y._v);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 operator /(Lanes64 x, Lanes64 y) => new(x._v / y._v);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 operator &(Lanes64 x, Lanes64 y) => new(BitConverter.UInt64BitsToDouble(x.Bits & y.Bits));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 operator <<(Lanes64 x, int count) => new(BitConverter.UInt64BitsToDouble(x.Bits << count));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 operator >>(Lanes64 x, int count) => new(BitConverter.UInt64BitsToDouble(x.Bits >> count));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 AddBits(Lanes64 x, Lanes64 y) => new(BitConverter.UInt64BitsToDouble(x.Bits + y.Bits));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 Sqrt(Lanes64 x) => new(Math.Sqrt(x._v));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 MultiplyAdd(Lanes64 x, Lanes64 y, Lanes64 z) =>
        new(Fma.IsSupported || AdvSimd.Arm64.IsSupported ? Math.FusedMultiplyAdd(x._v, y._v, z._v) : (x._v * y._v) + z._v);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 IfAtMost(Lanes64 x, Lanes64 limit, Lanes64 then, Lanes64 otherwise) =>
        x._v <= limit._v ? then : otherwise;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(Lanes64 x) => x._v;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AnyNaN(Lanes64 x) => double.IsNaN(x._v);
}
