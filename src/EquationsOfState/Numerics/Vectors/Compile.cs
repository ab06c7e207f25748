using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>How the JIT is to treat a method.</summary>
internal static class Compile
{
    /// <summary>
    /// For a method that does its work in lanes, each operation of which is a call until it is inlined. It skips the JIT's first
    /// tier, which inlines nothing. Nor is it inlined itself, as its operations would then depend on what is left of its caller's
    /// inlining budget, and its speed on the program that calls it.
    /// </summary>
    public const MethodImplOptions Kernel = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;

    /// <summary>
    /// For a hot loop of scalar work, which gains from the JIT's tiers but needs an inlining budget of its own too.
    /// </summary>
    public const MethodImplOptions Apart = MethodImplOptions.NoInlining;
}
