using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EquationsOfState;

/// <summary>Aligns scratch space, as a vector that straddles two cache lines takes twice as long to load or store.</summary>
internal static class CacheLine
{
    /// <summary>How many doubles one holds, and so how many to allocate beyond those that are needed.</summary>
    public const int Doubles = 8;

    /// <summary>The part of some memory on the stack that starts at its first whole cache line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe Span<double> Align(Span<double> stack)
    {
        nint address = (nint)Unsafe.AsPointer(ref MemoryMarshal.GetReference(stack));
        return stack.Slice((int)(-address / sizeof(double)) & (Doubles - 1), stack.Length - Doubles);
    }
}
