namespace EquationsOfState;

/// <summary>
/// Newton's step for the Gibbs energy of several phases. Each component's amount in the phase that holds most of it follows
/// from the mass balance. Its other amounts are the unknowns, scaled by their square roots so that traces do no harm.
/// </summary>
internal sealed class SplitNewtonStep(Feed feed)
{
    // Keeps the matrix definite where a phase is so small that the curvature in its amount is below rounding.
    private const double Ridge = 2e-15;

    private readonly int _n = feed.Count;
    private readonly int[] _home = new int[feed.Count];
    private readonly double[] _amountSteps = new double[PhaseSet.Capacity];
    private readonly double[] _moleSteps = new double[PhaseSet.Capacity * feed.Count],
        _ratioSteps = new double[PhaseSet.Capacity * feed.Count];
    private readonly double[] _solution = new double[PhaseSet.Capacity * feed.Count];
    private readonly Unknown[] _unknowns = new Unknown[PhaseSet.Capacity * feed.Count];
    private double[] _slopes = [],
        _matrix = [];

    public double AmountStep(int phase) => _amountSteps[phase];

    public ReadOnlySpan<double> LogRatioStep(int phase) => _ratioSteps.AsSpan(phase * _n, _n);

    public bool TryFind(PhaseSet phases, double imbalance, ref double damping)
    {
        int n = _n,
            size = ChooseUnknowns(phases);
        if (_matrix.Length < size * size)
        {
            (_matrix, _slopes) = (new double[size * size], new double[phases.Count * n * n]);
        }

        for (int k = 0; k < phases.Count; k++)
        {
            feed.CoefficientSlopes(phases[k], _slopes.AsSpan(k * n * n, n * n));
        }

        while (!(phases.Count == 2 ? TryFactorTwo(phases, 1 + damping) : TryFactor(phases, size, 1 + damping)))
        {
            if (!Damping.TryRaise(ref damping, imbalance))
            {
                return false;
            }
        }

        Span<double> solution = _solution.AsSpan(0, size);
        for (int a = 0; a < size; a++)
        {
            (int i, int k, double scale, _) = _unknowns[a];
            solution[a] = scale * (phases[_home[i]].Potential(i) - phases[k].Potential(i));
        }

        DenseSolver.SolveFactored(_matrix, solution);
        Array.Clear(_moleSteps, 0, phases.Count * n);
        Array.Clear(_amountSteps);
        for (int a = 0; a < size; a++)
        {
            (int i, int k, double scale, _) = _unknowns[a];
            double moved = scale * solution[a];
            _moleSteps[(k * n) + i] = moved;
            _moleSteps[(_home[i] * n) + i] -= moved;
            _amountSteps[k] += moved;
            _amountSteps[_home[i]] -= moved;
        }

        // The steps in ln xᵢ come from the Newton equations themselves, up to a constant for each component.
        for (int k = 0; k < phases.Count; k++)
        {
            double inverse = 1 / phases[k].Amount,
                damped = 1 / (1 + damping);
            for (int i = 0; i < n; i++)
            {
                double response = inverse * DenseSolver.Dot(_moleSteps.AsSpan(k * n, n), _slopes.AsSpan(((k * n) + i) * n, n));
                _ratioSteps[(k * n) + i] = damped * (phases[_home[i]].Potential(i) - phases[k].Potential(i) - response);
            }
        }

        return true;
    }

    private int ChooseUnknowns(PhaseSet phases)
    {
        int size = 0;
        for (int i = 0; i < _n; i++)
        {
            int home = 0;
            for (int k = 1; k < phases.Count; k++)
            {
                home = Moles(phases[k], i) > Moles(phases[home], i) ? k : home;
            }

            _home[i] = home;
            double most = Moles(phases[home], i);
            for (int k = 0; k < phases.Count; k++)
            {
                if (k != home)
                {
                    double moles = Moles(phases[k], i);
                    _unknowns[size++] = new(i, k, Math.Sqrt(moles), most > 0 ? Math.Sqrt(moles / most) : 0);
                }
            }
        }

        return size;
    }

    private static double Moles(WorkPhase phase, int i) => phase.Amount * phase.X[i];

    /// <summary>Assembles and factors the Hessian, with its ideal-mixing part multiplied by <paramref name="ideal"/>.</summary>
    private bool TryFactor(PhaseSet phases, int size, double ideal)
    {
        int n = _n;
        for (int a = 0; a < size; a++)
        {
            (int i, int k, double scale, double relative) = _unknowns[a];
            int home = _home[i];
            double gaining = scale / phases[k].Amount,
                losing = scale / phases[home].Amount;
            ReadOnlySpan<double> inGaining = _slopes.AsSpan(((k * n) + i) * n, n),
                inLosing = _slopes.AsSpan(((home * n) + i) * n, n);
            Span<double> row = _matrix.AsSpan(a * size, a + 1);
            for (int b = 0; b < row.Length; b++)
            {
                // Two transfers interact in each phase that both touch, with the sign of their directions there.
                (int j, int l, double otherScale, double otherRelative) = _unknowns[b];
                int otherHome = _home[j],
                    first = (l == k ? 1 : 0) - (otherHome == k ? 1 : 0),
                    second = (otherHome == home ? 1 : 0) - (l == home ? 1 : 0);
                row[b] =
                    (otherScale * ((first * gaining * (inGaining[j] - ideal)) + (second * losing * (inLosing[j] - ideal))))
                    + (i == j ? ideal * relative * otherRelative : 0);
            }

            row[a] += ideal + Ridge;
        }

        return DenseSolver.TryFactor(_matrix, size);
    }

    /// <summary>
    /// <see cref="TryFactor"/> for two phases, where each component has one unknown and every pair meets in both.
    /// </summary>
    private bool TryFactorTwo(PhaseSet phases, double ideal)
    {
        int n = _n;
        double first = 1 / phases[0].Amount,
            second = 1 / phases[1].Amount,
            common = ideal * (first + second);
        Span<double> scales = _solution.AsSpan(0, n);
        for (int i = 0; i < n; i++)
        {
            (_, int k, double scale, double relative) = _unknowns[i];
            scale = scales[i] = k == 0 ? scale : -scale;
            ReadOnlySpan<double> inFirst = _slopes.AsSpan(i * n, i + 1),
                inSecond = _slopes.AsSpan((n + i) * n, i + 1);
            Span<double> row = _matrix.AsSpan(i * n, i + 1);
            for (int j = 0; j < row.Length; j++)
            {
                row[j] = scale * scales[j] * ((first * inFirst[j]) + (second * inSecond[j]) - common);
            }

            row[i] += (ideal * (1 + (relative * relative))) + Ridge;
        }

        return DenseSolver.TryFactor(_matrix, n);
    }

    /// <summary>A component's amount in one phase, with its square root, and that root relative to its home phase's.</summary>
    private readonly record struct Unknown(int Component, int Phase, double Scale, double Relative);
}
