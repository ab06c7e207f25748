namespace EquationsOfState;

/// <summary>
/// Halley's method for the density at a pressure, from a start on the right branch. It never leaves that branch.
/// </summary>
/// <param name="pressure">Over RT.</param>
/// <param name="low">The least density.</param>
/// <param name="high">The greatest density.</param>
/// <param name="start">The first density to try.</param>
internal struct BranchDensity(double pressure, double low, double high, double start)
{
    // In ln ρ. A step longer than the first could leap a gap between branches; one shorter than the second is the last.
    private const double LongestStep = 0.3,
        FinalStep = 3e-6;

    private const int MaximumSteps = 40;

    private int _steps;
    private bool _isLast;

    public double Low { get; private set; } = low;

    public double High { get; private set; } = high;

    /// <summary>The density to try next, and in the end the answer.</summary>
    public double Density { get; private set; } = start;

    /// <summary>Takes the model's derivatives at <see cref="Density"/>. Fails if the isotherm is not plain there.</summary>
    public Progress Advance(in ScaledDerivatives a)
    {
        double stiffness = 1 + (2 * a.Y) + a.YY,
            softness = 1 / stiffness;
        double newton = ((pressure / Density) - 1 - a.Y) * softness,
            bend = ((2 * a.Y) + (4 * a.YY) + a.YYY) * softness;
        if (!(stiffness > 0 && double.IsFinite(newton + bend)) || ++_steps > MaximumSteps)
        {
            return Progress.Failed;
        }

        if (_isLast || Math.Abs(newton) < 2 * Roots.Resolution)
        {
            return Progress.Converged;
        }

        (Low, High) = newton > 0 ? (Density, High) : (Low, Density);
        double step = newton / Math.Max(0.5, 1 + (0.5 * newton * bend)),
            next = Density * (1 + Math.Clamp(step, -LongestStep, LongestStep));
        _isLast = Math.Abs(step) * (1 + Math.Abs(bend)) < FinalStep;
        Density = _isLast || (next > Low && next < High) ? next : 0.5 * (Low + High);
        return Progress.Going;
    }
}
