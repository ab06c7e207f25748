using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EquationsOfState;

/// <summary>A <see cref="ScaledDerivatives"/> in each slot, by columns, so that a kernel can write whole vectors.</summary>
internal struct DerivativeSlots
{
    public Slots<double> F,
        X,
        Y,
        XX,
        XY,
        YY,
        YYY;

    public readonly ScaledDerivatives this[int slot]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(F[slot], X[slot], Y[slot], XX[slot], XY[slot], YY[slot], YYY[slot]);
    }

    /// <summary>A column as vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> InLanes<T>(ref Slots<double> column)
        where T : unmanaged, ILanes<T> => MemoryMarshal.Cast<double, T>((Span<double>)column);
}
