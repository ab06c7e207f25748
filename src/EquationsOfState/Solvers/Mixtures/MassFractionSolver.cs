namespace EquationsOfState;

/// <summary>
/// Finds the state on a line in which the vapour has a given share of the mass, by a search over its share of the moles.
/// </summary>
internal static class MassFractionSolver
{
    private const double Hit = 1e-12,
        Match = 1e-9;

    /// <summary>The state, or null if there is none.</summary>
    public static MixtureState? Find(FlashSolver flash, FlashLine line, double share)
    {
        _ = flash.System.Ideal.KnownMolarMass(flash.Feed.Z);
        MixtureState? At(double fraction) => new VaporFractionSolver(flash, line, fraction).FindOrdinary();

        MixtureState? state = At(share);
        if (share is 0 or 1)
        {
            return state;
        }

        // Beside a critical point only the fractions from one end up to some value exist, and the answer lies towards that end.
        Lazy<bool> hasBubblePoint = new(() => At(0) is not null);
        double Excess(double fraction)
        {
            state = At(fraction);
            double excess = state?.VaporMassFraction - share ?? (hasBubblePoint.Value ? 1 : -1);
            return Math.Abs(excess) < Hit ? 0 : excess;
        }

        if (state is not null || hasBubblePoint.Value || At(1) is not null)
        {
            _ = Roots.Solve(Excess, 0, 1);
        }

        return Math.Abs(state?.VaporMassFraction - share ?? 1) < Match ? state : null;
    }
}
