namespace EquationsOfState;

/// <summary>The multiple of the ideal-mixing Hessian that is added to a Newton matrix until it is positive definite.</summary>
internal static class Damping
{
    private const double Least = 1e-8,
        Greatest = 1e8,
        Factor = 4;

    /// <summary>
    /// Starts in step with the gradient: near a critical point both are tiny, and more damping would stall the iteration.
    /// </summary>
    public static bool TryRaise(ref double damping, double gradient) =>
        (damping = Math.Max(Math.Clamp(0.1 * gradient, Least, 0.01), damping * Factor)) < Greatest;
}
