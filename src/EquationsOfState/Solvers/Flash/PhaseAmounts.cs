namespace EquationsOfState;

/// <summary>
/// Divides a feed among phases in which each component has a fixed weight κ, so that xᵢₖ ∝ κᵢₖ. The amounts minimise the convex
/// Q = Σ βₖ − Σ zᵢ ln Σ βₖκᵢₖ over β ≥ 0. M. L. Michelsen, Comput. Chem. Eng. 18 (1994) 545.
/// </summary>
internal sealed class PhaseAmounts(Feed feed)
{
    // Keeps a sum of weights from vanishing. The log ratios are not clamped, so no composition is changed by it.
    private const double LeastLogWeight = -300;

    private const int MaximumSteps = 60;

    private readonly int _n = feed.Count;
    private readonly double[] _weights = new double[PhaseSet.Capacity * feed.Count],
        _totals = new double[feed.Count];

    /// <summary>Reads ln κ from each phase's log ratios. Only their differences between phases count.</summary>
    public void Weigh(PhaseSet phases)
    {
        for (int i = 0; i < _n; i++)
        {
            double largest = phases[0].LogRatio[i];
            for (int k = 1; k < phases.Count; k++)
            {
                largest = phases[k].LogRatio[i] > largest ? phases[k].LogRatio[i] : largest;
            }

            for (int k = 0; k < phases.Count; k++)
            {
                double log = phases[k].LogRatio[i] -= largest;
                _weights[(k * _n) + i] = log == 0 ? 1 : Math.Exp(log < LeastLogWeight ? LeastLogWeight : log);
            }
        }
    }

    /// <summary>
    /// Sets compositions from the weights and amounts, and adjusts the amounts so that the mass balance is exact.
    /// </summary>
    public void Distribute(PhaseSet phases)
    {
        Total(phases);
        double[] z = feed.Z;
        for (int i = 0; i < _n; i++)
        {
            double share = z[i] / _totals[i],
                log = Math.Log(_totals[i]);
            for (int k = 0; k < phases.Count; k++)
            {
                WorkPhase phase = phases[k];
                double ratio = phase.LogRatio[i];
                phase.X[i] = ratio < LeastLogWeight ? share * Math.Exp(ratio) : share * _weights[(k * _n) + i];
                phase.LogRatio[i] = ratio - log;
            }
        }

        for (int k = 0; k < phases.Count; k++)
        {
            (double[] x, double[] ratios) = (phases[k].X, phases[k].LogRatio);
            double sum = 0;
            foreach (double fraction in x)
            {
                sum += fraction;
            }

            // Once the amounts are solved for, the sum is 1 but for rounding.
            double scale = 1 / sum,
                log = Math.Abs(sum - 1) < 1e-9 ? sum - 1 : Math.Log(sum);
            phases[k].Amount *= sum;
            for (int i = 0; i < x.Length; i++)
            {
                (x[i], ratios[i]) = (x[i] * scale, ratios[i] - log);
            }
        }
    }

    /// <summary>Sets the amounts, starting from the present ones. A phase that should not exist gets exactly zero.</summary>
    public void Solve(PhaseSet phases)
    {
        if (phases.Count == 2)
        {
            SolveTwo(phases[0], phases[1]);
            return;
        }

        for (int step = 0; step < MaximumSteps && TryNewtonStep(phases); step++) { }
    }

    private void Total(PhaseSet phases)
    {
        Array.Clear(_totals);
        for (int k = 0; k < phases.Count; k++)
        {
            DenseSolver.AddMultiple(_totals, phases[k].Amount, Weights(k));
        }
    }

    private ReadOnlySpan<double> Weights(int phase) => _weights.AsSpan(phase * _n, _n);

    /// <summary>Rachford and Rice's equation, solved for the smaller amount so that a tiny one keeps its digits.</summary>
    private void SolveTwo(WorkPhase first, WorkPhase second)
    {
        var balance = new Balance(feed.Z, _weights, 0, _n);
        (WorkPhase minor, WorkPhase major) = (first, second);
        if (balance.At(0.5).Value < 0)
        {
            (balance, minor, major) = (new Balance(feed.Z, _weights, _n, 0), second, first);
        }

        double least = balance.LeastAmount();
        minor.Amount =
            least == 0 && balance.At(0).Value >= 0
                ? 0
                : Roots.Solve(ref balance, 0.5 * least, 0.5000001, Math.Max(least, minor.Amount));
        major.Amount = 1 - minor.Amount;
    }

    private bool TryNewtonStep(PhaseSet phases)
    {
        int count = phases.Count;
        Span<double> gradient = stackalloc double[count],
            step = stackalloc double[count];
        Span<double> hessian = stackalloc double[count * count],
            factor = stackalloc double[count * count];
        double[] z = feed.Z;
        for (int k = 0; k < count; k++)
        {
            // No mole fraction may exceed 1. Going straight to that bound saves the many doublings that Newton would take.
            Total(phases);
            double shortfall = 0;
            for (int i = 0; i < _n; i++)
            {
                shortfall = Math.Max(shortfall, z[i] - (_totals[i] / _weights[(k * _n) + i]));
            }

            phases[k].Amount += shortfall;
        }

        Total(phases);
        gradient.Fill(1);
        hessian.Clear();
        for (int i = 0; i < _n; i++)
        {
            for (int k = 0; k < count; k++)
            {
                double x = z[i] * _weights[(k * _n) + i] / _totals[i];
                gradient[k] -= x;
                for (int l = 0; l <= k; l++)
                {
                    hessian[(k * count) + l] += x * _weights[(l * _n) + i] / _totals[i];
                }
            }
        }

        int held = 0;
        double residual = 0;
        for (int k = 0; k < count; k++)
        {
            bool absent = phases[k].Amount == 0 && gradient[k] >= 0;
            (held, residual) = absent ? (held | (1 << k), residual) : (held, Math.Max(residual, Math.Abs(gradient[k])));
        }

        // An absent phase is also held at zero if the step would take it below.
        for (int before = -1; held != before;)
        {
            before = held;
            for (int k = 0; k < count; k++)
            {
                for (int l = 0; l <= k; l++)
                {
                    // With more phases than components Q is flat along a line, and the small ridge sends the step to its end.
                    bool free = (held & ((1 << k) | (1 << l))) == 0;
                    factor[(k * count) + l] =
                        free ? hessian[(k * count) + l] * (k == l ? 1 + 1e-13 : 1)
                        : k == l ? 1
                        : 0;
                }

                step[k] = (held & (1 << k)) == 0 ? -gradient[k] : 0;
            }

            if (residual < 1e-15 || !DenseSolver.TryFactor(factor, count))
            {
                return false;
            }

            DenseSolver.SolveFactored(factor, step);
            for (int k = 0; k < count; k++)
            {
                held |= phases[k].Amount == 0 && step[k] < 0 ? 1 << k : 0;
            }
        }

        double length = 1;
        for (int k = 0; k < count; k++)
        {
            length = step[k] < 0 ? Math.Min(length, -phases[k].Amount / step[k]) : length;
        }

        for (int k = 0; k < count; k++)
        {
            bool emptied = step[k] < 0 && -phases[k].Amount / step[k] <= length;
            phases[k].Amount = emptied ? 0 : phases[k].Amount + (length * step[k]);
        }

        return length < 1 || residual > 1e-13;
    }

    /// <summary>Σ(x_major − x_minor) as a function of the minor phase's amount. It rises.</summary>
    private readonly struct Balance(double[] z, double[] weights, int minor, int major) : IRootFunction
    {
        /// <summary>The amount below which one of the minor phase's mole fractions would exceed 1.</summary>
        public double LeastAmount()
        {
            double least = 0;
            for (int i = 0; i < z.Length; i++)
            {
                double excess = (z[i] * weights[minor + i]) - weights[major + i];
                least = excess > 0 ? Math.Max(least, excess / (weights[minor + i] - weights[major + i])) : least;
            }

            return Math.Min(least, 0.5);
        }

        public (double Value, double Slope) At(double x)
        {
            double value = 0,
                slope = 0,
                size = 0;
            for (int i = 0; i < z.Length; i++)
            {
                double difference = weights[minor + i] - weights[major + i],
                    term = difference / (weights[major + i] + (x * difference));
                value -= z[i] * term;
                size += z[i] * Math.Abs(term);
                slope += z[i] * term * term;
            }

            return (Math.Abs(value) < 1e-15 * size ? 0 : value, slope);
        }
    }
}
