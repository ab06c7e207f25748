namespace EquationsOfState;

/// <summary>The multiple of the ideal-mixing Hessian that is added to a Newton matrix until it is positive definite.</summary>
internal static class Damping
{
    // Near a critical point the curvatures are tiny, and more damping than they need would stall the iteration.
    private const double Least = 1e-8, Greatest = 1e8, Factor = 4;

    /// <summary>Where the next step's search starts: a little below the last value.</summary>
    public static double Relax(double damping) => damping > 64 * Least ? damping / 64 : 0;

    public static bool TryRaise(ref double damping) => (damping = Math.Max(Least, damping * Factor)) < Greatest;
}
