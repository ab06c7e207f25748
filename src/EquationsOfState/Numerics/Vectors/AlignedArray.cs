using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EquationsOfState;

/// <summary>An array of doubles, or of records of them, that starts on a <see cref="CacheLine"/> and is pinned there.</summary>
internal readonly struct AlignedArray<T>
    where T : unmanaged
{
    private readonly double[] _storage;
    private readonly int _start;

    public AlignedArray(int length)
    {
        _storage = GC.AllocateArray<double>((length * Unsafe.SizeOf<T>() / sizeof(double)) + CacheLine.Doubles, pinned: true);
        _start = CacheLine.DoublesToNext(ref _storage[0]);
        Length = length;
    }

    public int Length { get; }

    public Span<T> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref Unsafe.As<double, T>(ref _storage[_start]), Length);
    }
}
