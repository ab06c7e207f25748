using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>The part of a batch that is worked on at once.</summary>
internal static class Slots
{
    /// <summary>A multiple of every vector width, small enough for the stack and for the cache.</summary>
    public const int Count = 64;
}

/// <summary>One value for each of the <see cref="Slots"/>.</summary>
[InlineArray(Slots.Count)]
internal struct Slots<T>
    where T : unmanaged
{
    private T _first;
}
