namespace EquationsOfState.Tests;

internal static class Allocations
{
    /// <summary>The bytes that a warm call allocates. The least of a few runs leaves out the runtime's own caches.</summary>
    public static long Of(Action action) =>
        Enumerable
            .Range(0, 4)
            .Min(_ =>
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                action();
                return GC.GetAllocatedBytesForCurrentThread() - before;
            });
}
