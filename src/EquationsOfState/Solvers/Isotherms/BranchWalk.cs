namespace EquationsOfState;

/// <summary>
/// Follows one rising branch of an isotherm to its end, in steps too short to cross a loop. It never looks beyond that end, so
/// it suits a model whose other branches are false.
/// </summary>
internal static class BranchWalk
{
    // Steps in ln ρ. They shrink with the distance over which the stiffness would fall to zero.
    private const double ShortestStep = 0.004,
        LongestStep = 0.06,
        DiluteStep = 0.4,
        Caution = 0.4;

    // Enough of the shortest steps to cross any liquid, and of the dilute ones to cross all densities.
    private const int MaximumSteps = 5000;

    // The search for the least stiffness goes on through a shallow loop, so that its result is smooth around Tc.
    private const double ClearlyUnstable = -0.02;

    /// <summary>A density on the gas's branch, at which it is nearly ideal.</summary>
    public static double DiluteDensity(Isotherm isotherm)
    {
        double density = 1;
        while (density > Isotherm.LeastDensity && !(Math.Abs(isotherm.At(density).Stiffness - 1) < 0.01))
        {
            density *= 0.01;
        }

        return density;
    }

    /// <summary>The spinodal that lies between a stable density and a limit on either side of it, or else that limit.</summary>
    public static double End(Isotherm isotherm, double from, double limit)
    {
        (IsothermPoint last, IsothermPoint softest) = Walk(isotherm, from, limit, whileAttracting: false);
        return softest.Stiffness < 0 ? isotherm.SpinodalBetween(last.Density, softest.Density) : last.Density;
    }

    /// <summary>The gas's least stiff point while Z is below 1, or the first that is clearly unstable.</summary>
    public static IsothermPoint Softest(Isotherm isotherm) =>
        Walk(isotherm, DiluteDensity(isotherm), isotherm.GreatestDensity, whileAttracting: true).Softest;

    /// <summary>
    /// Returns the last stable point, with the unstable one that stopped the walk or else the least stiff bend.
    /// </summary>
    private static (IsothermPoint Last, IsothermPoint Softest) Walk(
        Isotherm isotherm,
        double from,
        double limit,
        bool whileAttracting
    )
    {
        double direction = limit > from ? 1 : -1,
            floor = whileAttracting ? ClearlyUnstable : 0;
        IsothermPoint last = isotherm.At(from),
            softest = last;
        for (int step = 0; step < MaximumSteps && last.Density != limit; step++)
        {
            double density = last.Density * Math.Exp(direction * StepFrom(last));
            IsothermPoint next = isotherm.At(direction * (limit - density) > 0 ? density : limit);
            if (!next.IsFinite || (whileAttracting && last.Pressure > last.Density))
            {
                break;
            }

            if (direction * last.Curvature < 0 && direction * next.Curvature >= 0)
            {
                IsothermPoint bend = isotherm.BendBetween(last.Density, next.Density);
                softest = bend.Stiffness < softest.Stiffness ? bend : softest;
            }

            if (softest.Stiffness < floor || next.Stiffness < floor)
            {
                return (last, softest.Stiffness < floor ? softest : next);
            }

            last = next;
        }

        return (last, softest);
    }

    private static double StepFrom(IsothermPoint point)
    {
        bool isDilute = Math.Abs(point.Stiffness - 1) + Math.Abs(point.Curvature) < 0.4;

        // Near the critical point the stiffness is about the square of the distance, whatever a wrinkle does to its slope.
        double distance = Math.Min(Math.Abs(point.Stiffness / point.Curvature), Math.Sqrt(Math.Abs(point.Stiffness)));
        return isDilute ? DiluteStep : Math.Clamp(Caution * distance, ShortestStep, LongestStep);
    }
}
