namespace EquationsOfState;

/// <summary>
/// What a flash does below the triple points of fitted equations, which know no solids. A supercooled liquid is a phase for as
/// long as its equation is sound, but far below its triple point it is not sought beside another liquid, as it can fake an
/// instability. What cannot condense stays in the other phases, and a state in which a vapour would hold more than a trace of it
/// is refused.
/// </summary>
internal static class Freezing
{
    /// <summary>No reference equation reaches above this, in Pa.</summary>
    public const double HighestPressure = 2.2e9;

    // Above this many of them are extrapolated.
    private const double UsualHighestPressure = 2e8;

    // Far below a triple point is below the first share of it. Below the second no equation has a liquid.
    private const double FarBelow = 0.7,
        Senseless = 0.4;

    // A vapour may hold this share of the feed in excess of saturation.
    private const double Trace = 1e-3;

    // ln of the supersaturation, by Wilson's rough vapour pressure, beyond which it is not in doubt.
    private const double ClearlySupersaturated = 2;

    // A liquid's volume over its critical one, for Poynting's correction; and the packing above which a phase is a liquid.
    private const double LiquidVolume = 0.35,
        LiquidPacking = 0.4;

    /// <summary>Whether a phase is a liquid, and colder than the mean of its components' triple points.</summary>
    public static bool IsSupercooled(Feed feed, WorkPhase phase) =>
        feed.Temperature < feed.WarmestTriplePoint
        && feed.Temperature < feed.Model.FreezingTemperature(phase.X)
        && IsDense(feed, phase);

    public static bool HasSupercooledLiquid(Feed feed, PhaseSet phases)
    {
        for (int k = 0; k < phases.Count; k++)
        {
            if (IsSupercooled(feed, phases[k]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a trial is supercooled, and there is a liquid already.</summary>
    public static bool IsSecondLiquidSupercooled(Feed feed, PhaseSet phases, WorkPhase trial)
    {
        for (int k = 0; k < phases.Count && IsSupercooled(feed, trial); k++)
        {
            if (IsDense(feed, phases[k]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a liquid of this composition is too far below its triple point to be believed.</summary>
    public static bool IsFarTooCold(Feed feed, WorkPhase phase) =>
        feed.Temperature < FarBelow * feed.Model.FreezingTemperature(phase.X);

    /// <summary>The place of a component that a vapour holds only for want of a phase to condense into, or null.</summary>
    public static int? Frost(Feed feed, PhaseSet phases)
    {
        for (int k = 0; feed.Temperature < feed.WarmestTriplePoint && k < phases.Count; k++)
        {
            WorkPhase phase = phases[k];
            for (int i = 0; i < feed.Count; i++)
            {
                if (
                    feed.Temperature < feed.Model.TriplePoints[i]
                    && phase.Amount * phase.X[i] > Trace
                    && LogSupersaturation(feed, phase, i) > ClearlySupersaturated
                    && !IsDense(feed, phase)
                )
                {
                    return i;
                }
            }
        }

        return null;
    }

    public static NoSolutionException NoPhase(Feed feed) =>
        new(
            $"{Conditions(feed)} the model has no gas or liquid of this composition: it would freeze. That is far below the "
                + "components' triple points, or far above the pressures to which their equations were fitted."
        );

    /// <summary>Why a fitted equation has no equilibrium beside these phases, or null if it ought to have one.</summary>
    public static NoSolutionException? Excuse(Feed feed, PhaseSet phases)
    {
        if (feed.Model.HasFalseBranches && feed.Pressure > UsualHighestPressure)
        {
            return TooCompressed(feed);
        }

        // A liquid that has left its equation's range may have fallen back on the gas's branch, so the density is not asked.
        double t = feed.Temperature;
        bool isFrozen = Enumerable.Range(0, phases.Count).Any(k => t < feed.Model.FreezingTemperature(phases[k].X));
        return isFrozen || (feed.Model.HasFalseBranches && feed.Present.Any(i => t < Senseless * feed.Model.TriplePoints[i]))
            ? new($"{Conditions(feed)} a phase would freeze: it is too far below its components' triple points.")
            : null;
    }

    public static NoSolutionException TooCompressed(Feed feed) =>
        new($"{Conditions(feed)} the mixture is far above the pressures to which its equations were fitted, and may be solid.");

    public static NoSolutionException FrozenOut(Feed feed, string name) =>
        new($"{Conditions(feed)} {name} would freeze out: it is too far below its triple point for its equation.");

    private static bool IsDense(Feed feed, WorkPhase phase) => phase.Density * feed.Model.MinimumVolume(phase.X) > LiquidPacking;

    private static string Conditions(Feed feed) => Invariant($"At {feed.Temperature} K and {feed.Pressure} Pa");

    private static double LogSupersaturation(Feed feed, WorkPhase phase, int i) =>
        feed.LogZ[i]
        + phase.Potential(i)
        - feed.LogVolatility(i, feed.Temperature, feed.Pressure)
        - (LiquidVolume * feed.CriticalPoints[i].MolarVolume * feed.Pressure / (feed.R * feed.Temperature));
}
