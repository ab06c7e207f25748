using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>Aligns memory, as a vector that straddles two cache lines takes twice as long to load or store.</summary>
internal static class CacheLine
{
    /// <summary>How many doubles one holds, and so how many to allocate beyond those that are needed.</summary>
    public const int Doubles = 8;

    /// <summary>The distance to the next line's start, from a place that is pinned or on the stack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe int DoublesToNext(ref double place) =>
        (int)(-(nint)Unsafe.AsPointer(ref place) & ((Doubles * sizeof(double)) - 1)) / sizeof(double);

    /// <summary>Scratch space on the stack, from its first whole line and less the spare one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<double> Align(Span<double> stack) => stack.Slice(DoublesToNext(ref stack[0]), stack.Length - Doubles);
}
