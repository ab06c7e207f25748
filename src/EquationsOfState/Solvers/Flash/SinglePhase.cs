namespace EquationsOfState;

/// <summary>The feed as one phase of a kind that the caller names.</summary>
internal static class SinglePhase
{
    /// <exception cref="NoSolutionException">That phase does not exist there, even as a metastable state.</exception>
    public static FluidState At(FlashSolver flash, double temperature, double pressure, Phase phase)
    {
        Feed feed = flash.Feed;
        feed.SetConditions(temperature, pressure);
        double density = feed.Density(feed.Z, phase == Phase.Vapor ? Root.Lightest : Root.Densest);
        Jet derivatives = feed.Isotherm.Derivatives(density);
        if (!double.IsFinite((1 / density) + derivatives.F + derivatives.XX) || !IsOfKind(feed, density, phase))
        {
            throw new NoSolutionException(
                Invariant($"The phase {phase} does not exist at {temperature} K and {pressure} Pa, even as a metastable state.")
            );
        }

        return flash.System.Describe(temperature, pressure, 1 / density, [.. feed.Z], derivatives) with { Phase = phase };
    }

    /// <summary>
    /// Where the isotherm has no loop, a fluid that is denser than its mean critical density passes for either kind.
    /// </summary>
    private static bool IsOfKind(Feed feed, double density, Phase phase)
    {
        if (feed.Isotherm.IsCondensed(density))
        {
            return phase == Phase.Liquid;
        }

        double criticalVolume = 0;
        for (int i = 0; i < feed.Count; i++)
        {
            criticalVolume += feed.Z[i] * feed.CriticalPoints[i].MolarVolume;
        }

        return phase == Phase.Vapor || density * criticalVolume > 1;
    }
}
