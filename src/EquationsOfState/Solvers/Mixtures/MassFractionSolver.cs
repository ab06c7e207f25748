namespace EquationsOfState;

/// <summary>Finds the state on a line in which the vapour has a given share of the mass, by a search over its share of the moles.</summary>
internal static class MassFractionSolver
{
    private const double Hit = 1e-12,
        Match = 1e-9;

    /// <summary>The state, or null if there is none.</summary>
    public static MixtureState? Find(FlashSolver flash, FlashLine line, double share)
    {
        double[] z = [.. flash.Feed.Z];
        _ = flash.System.Ideal.KnownMolarMass(z);
        MixtureState? state = null;
        double Excess(double fraction)
        {
            flash.Feed.SetComposition(z);
            state = new VaporFractionSolver(flash, line, fraction).FindOrdinary();

            // Beside a critical point only the fractions from one end up to some value exist, and the answer lies towards that end.
            double excess = state?.VaporMassFraction - share ?? (HasBubblePoint() ? 1 : -1);
            return Math.Abs(excess) < Hit ? 0 : excess;
        }

        bool? hasBubblePoint = null;
        bool HasBubblePoint() => hasBubblePoint ??= new VaporFractionSolver(flash, line, 0).FindOrdinary() is not null;

        if (share is 0 or 1)
        {
            return new VaporFractionSolver(flash, line, share).FindOrdinary();
        }

        // Where neither end exists there is nothing between them either.
        if (Excess(share) != 0 && (state is not null || HasBubblePoint() || new VaporFractionSolver(flash, line, 1).FindOrdinary() is not null))
        {
            _ = Roots.Solve(Excess, 0, 1);
        }

        return Math.Abs(state?.VaporMassFraction - share ?? 1) < Match ? state : null;
    }
}
