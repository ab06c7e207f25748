namespace EquationsOfState;

/// <summary>
/// Brings a set of phases to a minimum of the Gibbs energy, dropping those that vanish or merge. Substitution starts it and
/// Newton's method ends it. Every step lowers the energy, so it cannot fall back to a trivial split.
/// </summary>
internal sealed class GibbsMinimizer(Feed feed)
{
    // On PhaseSet.Imbalance: the aim, and the most that is accepted once rounding has stopped all progress.
    private const double Tolerance = 1e-12,
        Acceptable = 1e-10;

    // Substitution goes on while each step leaves less than this share of the imbalance, or while that is above Far.
    private const double QuickRate = 0.05,
        Far = 0.3;

    // Beside a critical point the energy is flat to rounding along the tie line, and undamped steps wander there for ever.
    // After this many steps with no gain they are damped, which leaves the other directions to converge.
    private const int FlatSteps = 12;

    private const int StuckSteps = 4;

    // A split that gains this much, in RT, is no rounding.
    private const double ClearGain = 1e-6;

    private const double Near = 1e-4;
    private const double Alike = 1e-6;
    private const int MaximumSteps = 300;

    private readonly PhaseSet _origin = new(feed.Count);
    private readonly SplitNewtonStep _newton = new(feed);
    private double _energy;

    // Of the last accepted phases, while they are being minimised.
    private double _imbalance;

    // Whether the last Newton step would have emptied a phase.
    private bool _shrinking;

    public PhaseAmounts Amounts { get; } = new(feed);

    /// <summary>Adds a phase that lies below the present tangent plane, and finds the new equilibrium.</summary>
    public void AddAndMinimize(PhaseSet phases, WorkPhase trial)
    {
        (_energy, _imbalance, _shrinking) = (phases.GibbsEnergy(), double.MaxValue, false);
        WorkPhase added = phases.Add();
        added.CopyFrom(trial);
        added.Amount = 0;
        if (!TrySubstitute(phases))
        {
            Seed(phases, phases[phases.Count - 1]);
        }

        Minimize(phases);
    }

    /// <summary>
    /// Puts a new phase in the place of the smallest, whatever that costs, and finds the equilibrium from there.
    /// </summary>
    public void ReplaceSmallest(PhaseSet phases, WorkPhase trial)
    {
        WorkPhase smallest = phases[0];
        for (int k = 1; k < phases.Count; k++)
        {
            smallest = phases[k].Amount < smallest.Amount ? phases[k] : smallest;
        }

        smallest.CopyFrom(trial);
        smallest.Amount = 0;
        _energy = _imbalance = double.MaxValue;
        _shrinking = false;
        if (!TrySubstitute(phases))
        {
            throw Failure(phases, "could not exchange a phase");
        }

        Minimize(phases);
    }

    /// <summary>
    /// Splits a lone phase by Wilson's K-values. If that lowers the energy, it proves instability and is a good start.
    /// </summary>
    public void TrySplitByVolatility(PhaseSet phases)
    {
        (_energy, _imbalance, _shrinking) = (phases.GibbsEnergy() - ClearGain, double.MaxValue, false);
        _origin.CopyFrom(phases);
        WorkPhase vapor = phases.Add();
        feed.LogVolatilities.CopyTo(vapor.LogRatio);
        vapor.Amount = 0;
        Amounts.Weigh(phases);
        Amounts.Solve(phases);
        if (vapor.Amount is not (> 0 and < 1))
        {
            phases.CopyFrom(_origin);
        }
        else if (TryAccept(phases))
        {
            Minimize(phases);
        }
    }

    /// <summary>
    /// The error of a flash that is stuck at these phases. Beyond a fitted equation's range, that is the model's doing.
    /// </summary>
    public Exception Failure(PhaseSet phases, string how) =>
        Freezing.Excuse(feed, phases)
        ?? (Exception)new ConvergenceException(Invariant($"The flash at {feed.Temperature} K and {feed.Pressure} Pa {how}."));

    private void Minimize(PhaseSet phases)
    {
        double last = double.PositiveInfinity;
        (bool substitute, int flatSteps, double lowest) = (true, 0, _energy);
        for (int step = 0; step < MaximumSteps; step++)
        {
            // Where two phases are close, the same imbalance means a larger error in their amounts.
            double closest = MergeAlike(phases),
                imbalance = _imbalance = phases.Imbalance();
            bool stalled = imbalance > 0.5 * last && imbalance < phases.Noise() + ((step > 30 ? 10 : 0.01) * Tolerance);
            if (imbalance < Tolerance * Math.Min(1, 100 * closest * closest) || stalled || phases.Count == 1)
            {
                return;
            }

            bool quick = imbalance < QuickRate * last || (imbalance > Far && step < 8);
            last = imbalance;
            if (substitute && quick && TrySubstitute(phases))
            {
                continue;
            }

            // Far from the answer, substitution often succeeds where Newton's step had to be damped or cut short.
            substitute = false;
            (flatSteps, lowest) = _energy < lowest - (1e-14 * (1 + Math.Abs(lowest))) ? (0, _energy) : (flatSteps + 1, lowest);
            if (!TryNewton(phases, flatSteps > FlatSteps ? 1e-3 : 0, imbalance, out bool whole) || !whole)
            {
                _ = TrySubstitute(phases);
            }

            // A phase that is pressed against the end of its branch gets nowhere.
            if (flatSteps > StuckSteps && imbalance > Near && Freezing.HasSupercooledLiquid(feed, phases))
            {
                break;
            }
        }

        if (!(phases.Imbalance() < Acceptable + phases.Noise()))
        {
            throw Failure(phases, "did not converge");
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

        throw Failure(phases, "could not add a phase");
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

    private bool TryNewton(PhaseSet phases, double damping, double imbalance, out bool whole)
    {
        whole = false;
        if (!_newton.TryFind(phases, imbalance, ref damping))
        {
            return false;
        }

        (double length, int limiting) = (1, -1);
        for (int k = 0; k < phases.Count; k++)
        {
            double reach = -phases[k].Amount / _newton.AmountStep(k);
            (length, limiting) = reach > 0 && reach <= length ? (reach, k) : (length, limiting);
        }

        // A phase that a step would empty is first only shrunk. It is dropped if the next step agrees.
        bool drop = limiting >= 0 && _shrinking;
        _shrinking = limiting >= 0;
        length *= _shrinking && !drop ? 0.99 : 1;
        _origin.CopyFrom(phases);
        for (int attempt = 0; attempt < 12; attempt++, length *= 0.3)
        {
            for (int k = 0; k < phases.Count; k++)
            {
                phases[k].Amount =
                    drop && attempt == 0 && k == limiting ? 0 : Math.Max(0, phases[k].Amount + (length * _newton.AmountStep(k)));
                DenseSolver.AddMultiple(phases[k].LogRatio, length, _newton.LogRatioStep(k));
            }

            Amounts.Weigh(phases);
            if (TryAccept(phases, drop))
            {
                whole = length == 1 && damping == 0;
                _shrinking &= attempt == 0;
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Evaluates the weighed phases and keeps them if the energy has not risen. Otherwise goes back to the origin.
    /// </summary>
    /// <remarks>
    /// Unless <paramref name="mayDrop"/>, losing a phase must gain more than rounding, or a true split could be undone.
    /// </remarks>
    private bool TryAccept(PhaseSet phases, bool mayDrop = false)
    {
        Amounts.Distribute(phases);
        (double size, int count) = (1, phases.Count);
        double cancellation = 0;
        for (int k = phases.Count - 1; k >= 0; k--)
        {
            WorkPhase phase = phases[k];
            if (phase.Amount == 0)
            {
                phases.RemoveAt(k);
                continue;
            }

            feed.Evaluate(phase, Root.LeastGibbsEnergy);
            cancellation += phase.Amount * phase.Rounding;
            size +=
                phase.Amount
                * (
                    (feed.Pressure / (phase.Density * feed.R * feed.Temperature))
                    + Math.Abs(DenseSolver.Dot(phase.X, phase.LogCoefficient))
                );
        }

        double energy = phases.GibbsEnergy(),
            rounding = (3e-14 + (4e-15 * size) + cancellation) * (mayDrop || phases.Count == count ? 1 : -1);

        // The energy cannot judge a step in a tiny phase, so such a step must at least not spoil a near balance.
        bool spoiled = energy > _energy - Math.Abs(rounding) && _imbalance < Near && phases.Imbalance() > Near;
        if (phases.Count > 0 && energy <= _energy + rounding && !spoiled)
        {
            _energy = energy;
            return true;
        }

        phases.CopyFrom(_origin);
        return false;
    }

    /// <summary>Merges two phases that have become one. Returns the least distance between phases.</summary>
    private double MergeAlike(PhaseSet phases)
    {
        double closest = double.MaxValue;
        for (int k = phases.Count - 1; k > 0; k--)
        {
            for (int l = 0; l < k; l++)
            {
                closest = Math.Min(closest, phases[k].Distance(phases[l]));
                if (closest < Alike)
                {
                    phases[l].Amount += phases[k].Amount;
                    phases.RemoveAt(k);
                    Amounts.Weigh(phases);
                    _energy = double.MaxValue;
                    _ = TryAccept(phases);
                    return MergeAlike(phases);
                }
            }
        }

        return closest;
    }
}
