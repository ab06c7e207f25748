namespace EquationsOfState;

/// <summary>
/// Brings a set of phases to a minimum of the Gibbs energy, dropping those that vanish or merge. Substitution starts it and
/// Newton's method ends it. Every step lowers the energy, so it cannot fall back to a trivial split.
/// </summary>
internal sealed class GibbsMinimizer(Feed feed)
{
    // On PhaseSet.Imbalance: the aim, and the most that is accepted once rounding has stopped all progress.
    private const double Tolerance = 1e-12, Acceptable = 5e-11;

    // Substitution goes on while each step leaves less than this share of the imbalance, or while that is above Far.
    private const double QuickRate = 0.05, Far = 0.3;

    private const double Alike = 1e-6;
    private const int MaximumSteps = 300;

    private readonly PhaseSet _origin = new(feed.Count);
    private readonly SplitNewtonStep _newton = new(feed);
    private double _energy;

    public PhaseAmounts Amounts { get; } = new(feed);

    /// <summary>Adds a phase that lies below the present tangent plane, and finds the new equilibrium.</summary>
    public void AddAndMinimize(PhaseSet phases, WorkPhase trial)
    {
        _energy = phases.GibbsEnergy();
        WorkPhase added = phases.Add();
        added.CopyFrom(trial);
        added.Amount = 0;
        if (!TrySubstitute(phases))
        {
            Seed(phases, phases[phases.Count - 1]);
        }

        double last = double.PositiveInfinity, damping = 0;
        bool substitute = true;
        for (int step = 0; step < MaximumSteps; step++)
        {
            MergeAlike(phases);
            double imbalance = phases.Imbalance();
            if (imbalance < Tolerance || (imbalance < Acceptable && imbalance > 0.9 * last && step > 10))
            {
                return;
            }

            bool quick = imbalance < QuickRate * last || (imbalance > Far && step < 8);
            last = imbalance;
            if (substitute && quick && TrySubstitute(phases))
            {
                continue;
            }

            // Only substitution can remove a phase, so it follows any Newton step that was cut short.
            substitute = false;
            if (!TryNewton(phases, ref damping, out bool whole) || !whole)
            {
                _ = TrySubstitute(phases);
            }
        }

        if (!(phases.Imbalance() < Acceptable))
        {
            throw new ConvergenceException(Invariant($"The flash at {feed.Temperature} K and {feed.Pressure} Pa did not converge."));
        }
    }

    /// <summary>Brings in a little of a new phase: the sure way down, where substitution overshoots.</summary>
    private void Seed(PhaseSet phases, WorkPhase added)
    {
        double most = 0.5 * Math.Exp(-added.LogRatio.Where((_, i) => feed.Z[i] > 0).Max());
        _origin.CopyFrom(phases);
        for (int i = 0; i < 40; i++, most *= 0.25)
        {
            phases[phases.Count - 1].Amount = most;
            Amounts.Weigh(phases);
            if (TryAccept(phases))
            {
                return;
            }
        }

        throw new ConvergenceException(Invariant($"The flash at {feed.Temperature} K and {feed.Pressure} Pa could not add a phase."));
    }

    private bool TrySubstitute(PhaseSet phases)
    {
        _origin.CopyFrom(phases);
        for (int k = 0; k < phases.Count; k++)
        {
            (double[] ratios, double[] coefficients) = (phases[k].LogRatio, phases[k].LogCoefficient);
            for (int i = 0; i < ratios.Length; i++)
            {
                ratios[i] = -coefficients[i];
            }
        }

        Amounts.Weigh(phases);
        Amounts.Solve(phases);
        return TryAccept(phases);
    }

    private bool TryNewton(PhaseSet phases, ref double damping, out bool whole)
    {
        whole = false;
        if (!_newton.TryFind(phases, ref damping))
        {
            return false;
        }

        double length = 1;
        for (int k = 0; k < phases.Count; k++)
        {
            length = _newton.AmountStep(k) < 0 ? Math.Min(length, -0.99 * phases[k].Amount / _newton.AmountStep(k)) : length;
        }

        _origin.CopyFrom(phases);
        for (int attempt = 0; attempt < 12; attempt++, length *= 0.3)
        {
            for (int k = 0; k < phases.Count; k++)
            {
                phases[k].Amount += length * _newton.AmountStep(k);
                DenseSolver.AddMultiple(phases[k].LogRatio, length, _newton.LogRatioStep(k));
            }

            Amounts.Weigh(phases);
            if (TryAccept(phases))
            {
                whole = length == 1 && damping == 0;
                return true;
            }
        }

        return false;
    }

    /// <summary>Evaluates the weighed phases and keeps them if the energy has not risen. Otherwise goes back to the origin.</summary>
    private bool TryAccept(PhaseSet phases)
    {
        Amounts.Distribute(phases);
        double size = 1;
        for (int k = phases.Count - 1; k >= 0; k--)
        {
            WorkPhase phase = phases[k];
            if (phase.Amount == 0)
            {
                phases.RemoveAt(k);
                continue;
            }

            feed.Evaluate(phase, Root.LeastGibbsEnergy);
            size += phase.Amount * Math.Abs(Math.Log(feed.Pressure / (phase.Density * R * feed.Temperature)));
        }

        double energy = phases.GibbsEnergy();
        if (phases.Count > 0 && energy <= _energy + (1e-14 * (size + Math.Abs(energy)) * size))
        {
            _energy = energy;
            return true;
        }

        phases.CopyFrom(_origin);
        return false;
    }

    private void MergeAlike(PhaseSet phases)
    {
        for (int k = phases.Count - 1; k > 0; k--)
        {
            for (int l = 0; l < k; l++)
            {
                if (phases[k].Distance(phases[l]) < Alike)
                {
                    phases[l].Amount += phases[k].Amount;
                    phases.RemoveAt(k);
                    Amounts.Weigh(phases);
                    _energy = double.MaxValue;
                    _ = TryAccept(phases);
                    return;
                }
            }
        }
    }
}
