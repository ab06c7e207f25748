namespace EquationsOfState;

/// <summary>Halley's method for the density at a pressure, from a start on the right branch. It never leaves that branch.</summary>
internal static class BranchDensity
{
    // In ln ρ. A step longer than the first could leap a gap between branches; one shorter than the second is the last.
    private const double LongestStep = 0.3,
        FinalStep = 3e-6;

    private const int MaximumSteps = 40;

    /// <summary>Searches between two densities. Fails if the isotherm is not plain there.</summary>
    /// <param name="isotherm">The model and the temperature.</param>
    /// <param name="pressure">Over RT.</param>
    /// <param name="low">The least density.</param>
    /// <param name="high">The greatest density.</param>
    /// <param name="density">The start, and then the answer.</param>
    /// <param name="a">The model's derivatives at the answer.</param>
    public static bool TryFind(Isotherm isotherm, double pressure, double low, double high, ref double density, out Jet a)
    {
        bool isLast = false;
        a = default;
        for (int i = 0; i < MaximumSteps; i++)
        {
            ScaledDerivatives d = isotherm.AllDerivatives(density);
            double stiffness = 1 + (2 * d.Y) + d.YY,
                softness = 1 / stiffness;
            double newton = ((pressure / density) - 1 - d.Y) * softness,
                bend = ((2 * d.Y) + (4 * d.YY) + d.YYY) * softness;
            if (!(stiffness > 0 && double.IsFinite(newton + bend)))
            {
                return false;
            }

            if (isLast || Math.Abs(newton) < 2 * Roots.Resolution)
            {
                a = d.Jet;
                return true;
            }

            (low, high) = newton > 0 ? (density, high) : (low, density);
            double step = newton / Math.Max(0.5, 1 + (0.5 * newton * bend)),
                next = density * (1 + Math.Clamp(step, -LongestStep, LongestStep));
            isLast = Math.Abs(step) * (1 + Math.Abs(bend)) < FinalStep;
            density = isLast || (next > low && next < high) ? next : 0.5 * (low + high);
        }

        return false;
    }
}
