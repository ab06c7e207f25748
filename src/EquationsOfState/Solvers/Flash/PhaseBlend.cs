namespace EquationsOfState;

/// <summary>The lever rule between two equilibrium states whose temperatures and pressures differ by a rounding.</summary>
internal sealed class PhaseBlend(FlashSolver flash)
{
    // Phases this near are one phase seen from both sides. Where one side has fewer phases a wider net is cast, because
    // beside a critical point the first split that can be detected is already this far apart.
    private const double SamePhase = 1e-5,
        Parent = 0.03;

    /// <summary>
    /// Writes the blend into the solver's result. A phase that one side alone has keeps its place even with no amount.
    /// </summary>
    public PhaseSet Of(PhaseSet first, PhaseSet second, double shareOfSecond)
    {
        (PhaseSet rich, PhaseSet poor, double richShare) =
            second.Count > first.Count ? (second, first, shareOfSecond) : (first, second, 1 - shareOfSecond);
        PhaseSet blend = flash.Phases;
        blend.CopyFrom(rich);
        for (int k = 0; k < rich.Count; k++)
        {
            blend[k].Amount *= richShare;
        }

        for (int l = 0; l < poor.Count; l++)
        {
            double reach = rich.Count > poor.Count ? Parent : SamePhase,
                heirs = 0;
            for (int k = 0; k < rich.Count; k++)
            {
                heirs += rich[k].Distance(poor[l]) < reach ? rich[k].Amount : 0;
            }

            double amount = (1 - richShare) * poor[l].Amount;
            if (heirs == 0)
            {
                WorkPhase added = blend.Add();
                added.CopyFrom(poor[l]);
                added.Amount = amount;
            }

            for (int k = 0; k < rich.Count && heirs > 0; k++)
            {
                if (rich[k].Distance(poor[l]) < reach)
                {
                    Absorb(blend[k], poor[l], amount * rich[k].Amount / heirs);
                }
            }
        }

        flash.Feed.SetConditions(blend.Temperature, blend.Pressure);
        Settle(blend);
        return blend;
    }

    private static void Absorb(WorkPhase phase, WorkPhase other, double amount)
    {
        phase.Amount += amount;
        for (int i = 0; i < phase.X.Length && amount > 0; i++)
        {
            phase.LogCoefficient[i] += amount / phase.Amount * (other.LogCoefficient[i] - phase.LogCoefficient[i]);
        }
    }

    /// <summary>Lets the components find their places at the blended amounts. Traces are the ones that move.</summary>
    private void Settle(PhaseSet blend)
    {
        for (int pass = 0; pass < 2 || (pass < 20 && blend.Imbalance() > 1e-12); pass++)
        {
            for (int k = 0; k < blend.Count; k++)
            {
                Array.Clear(blend[k].LogRatio);
                DenseSolver.AddMultiple(blend[k].LogRatio, -1, blend[k].LogCoefficient);
            }

            flash.Minimizer.Amounts.Weigh(blend);
            flash.Minimizer.Amounts.Distribute(blend);
            for (int k = 0; k < blend.Count; k++)
            {
                flash.Feed.EvaluateNearby(blend[k]);
            }
        }
    }
}
