namespace EquationsOfState;

/// <summary>Two phases that are alike.</summary>
/// <param name="First">The place of one.</param>
/// <param name="Second">The later place of the other.</param>
/// <param name="Widest">The place in a block at which they differ most.</param>
/// <param name="Bulk">Their largest contrast, with each ln K weighed by the root of its mole fraction.</param>
internal readonly record struct PhasePair(int First, int Second, int Widest, double Bulk);

/// <summary>
/// The equilibrium of two or more phases. The densities are unknowns, so no root has to be chosen, and azeotropes and pure
/// fluids are ordinary cases. Two variables are held and the rest solved for.
/// </summary>
/// <remarks>
/// Each phase after the first has a block of variables: every ln K = ln(y/x) against the first phase, and the like contrast of
/// the densities. A block passes through zero at a critical point. Then come <see cref="LogDensity"/> to <see cref="Share"/>.
/// Of more than two phases the first is incipient, and the amounts of the others are the last variables.
/// </remarks>
internal sealed partial class PhaseEquations
{
    // After a Newton step this small the error is rounding. Towards a critical point steps are noise, and the end is a
    // small residual that has stopped falling, if the noise is no greater than the last of these.
    private const double FinalStep = 3e-8,
        SmallResidual = 1e-12,
        LargestNoise = 1e-7;

    // Below the first contrast the near-critical solver takes over from a failure. Below the second it does all the work.
    private const double NearCritical = 0.05,
        NearlyCritical = 0.003;
    private const int MaximumSteps = 12;

    private readonly Feed _feed;
    private readonly int _n,
        _rows;
    private readonly double[] _system,
        _ones;

    /// <summary>A feed in two phases, of which the second has a fixed share of the moles.</summary>
    public PhaseEquations(FlashSolver flash, double amount)
        : this(flash, 2, amount, isBinary: false) { }

    private PhaseEquations(FlashSolver flash, int count, double amount, bool isBinary)
    {
        Flash = flash;
        Count = count;
        Amount = amount;
        IsBinary = isBinary;
        _feed = flash.Feed;
        _n = _feed.Count;
        LogDensity = (count - 1) * (_n + 1);
        Size = FirstAmount + (count > 2 ? count - 1 : 0);
        _rows = Size - 2;
        _system = new double[_rows * Size];
        _ones = [.. Enumerable.Repeat(1.0, Size)];
        _jacobian = new double[_rows * Size];
        _residuals = new double[_rows];
        _hessian = new double[_n * _n];
        _amounts = new double[count];
        _ratios = new double[count * _n];
        _byRatio = new double[count * _n];
        _tops = new double[_n];
        _totals = new double[_n];
        _fractions = new double[_n];
        _potentials = new double[_n];
        _slopes = new double[_n];
        _thermal = new double[_n];
    }

    public FlashSolver Flash { get; }

    /// <summary>The number of phases.</summary>
    public int Count { get; }

    /// <summary>Of two phases, the share of the second.</summary>
    public double Amount { get; }

    /// <summary>Whether the phases are a binary's, with no feed to balance. The solver's feed is then equimolar.</summary>
    public bool IsBinary { get; }

    /// <summary>The second phase's ln(ρy/ρx).</summary>
    public int Contrast => _n;

    /// <summary>Of the first phase.</summary>
    public int LogDensity { get; }

    public int LogTemperature => LogDensity + 1;

    public int LogPressure => LogDensity + 2;

    /// <summary>
    /// ln(x₁/x₂) in a binary's first phase, which keeps the digits of any solubility. A feed's equations hold it.
    /// </summary>
    public int Share => LogDensity + 3;

    /// <summary>The second phase's amount, if there are more than two.</summary>
    public int FirstAmount => LogDensity + 4;

    public int Size { get; }

    /// <summary>A feed's boundary, at which the first of the phases appears.</summary>
    public static PhaseEquations OfBoundary(FlashSolver flash, int count) => new(flash, count, 1, isBinary: false);

    public static PhaseEquations OfBinary(FlashSolver flash) => new(flash, 2, 0, isBinary: true);

    /// <summary>The same problem with one phase more.</summary>
    public PhaseEquations Extended() => new(Flash, Count + 1, Amount, IsBinary);

    /// <summary>The variable that is constant along a line.</summary>
    public int Along(FlashLine line) => line.IsIsobar ? LogPressure : LogTemperature;

    /// <summary>The variable that changes along a line.</summary>
    public int Across(FlashLine line) => line.IsIsobar ? LogTemperature : LogPressure;

    /// <summary>The largest variable of the block that is nearest to a critical point.</summary>
    public int WidestContrast(ReadOnlySpan<double> variables)
    {
        int nearest = -1;
        for (int block = 0; block < LogDensity; block += _n + 1)
        {
            int widest = block + _n;
            for (int i = block; i < block + _n; i++)
            {
                widest = Math.Abs(variables[i]) > Math.Abs(variables[widest]) ? i : widest;
            }

            nearest = nearest < 0 || Math.Abs(variables[widest]) < Math.Abs(variables[nearest]) ? widest : nearest;
        }

        return nearest;
    }

    /// <summary>
    /// By how much the widest contrast overstates the distance from a critical point. A trace's ln K can be many times the
    /// contrast of the bulk, and it is the bulk that makes the equations singular.
    /// </summary>
    public double Exaggeration(ReadOnlySpan<double> variables)
    {
        int widest = WidestContrast(variables);
        if (Math.Abs(variables[widest]) > 1 || !TryDistribute(variables))
        {
            return 1;
        }

        double bulk = Compare(variables, 0, 1 + (widest / (_n + 1))).Bulk;
        return bulk > 0 ? Math.Clamp(0.4 * Math.Abs(variables[widest]) / bulk, 1, 20) : 1;
    }

    /// <summary>
    /// What makes the variables' changes comparable. An amount is measured against the most that the feed allows.
    /// </summary>
    public double[] Weights(ReadOnlySpan<double> variables)
    {
        if (Count == 2 || IsBinary || !TryDistribute(variables))
        {
            return _ones;
        }

        double[] weights = [.. _ones];
        for (int k = 1; k < Count; k++)
        {
            for (int i = 0; i < _n; i++)
            {
                weights[FirstAmount + k - 1] = Math.Max(weights[FirstAmount + k - 1], _feed.Z[i] > 0 ? _ratios[(k * _n) + i] : 0);
            }
        }

        return weights;
    }

    public double[] Pack(BoundaryState state)
    {
        double[] variables = new double[Size];
        BoundaryPhase first = state.Phases[0];
        for (int k = 1; k < Count; k++)
        {
            BoundaryPhase phase = state.Phases[k];
            for (int i = 0; i < _n; i++)
            {
                variables[Block(k) + i] = phase.LogRatio[i] - first.LogRatio[i];
            }

            variables[Block(k) + _n] = Math.Log(phase.Density / first.Density);
            if (Count > 2)
            {
                variables[FirstAmount + k - 1] = phase.Amount;
            }
        }

        variables[LogDensity] = Math.Log(first.Density);
        variables[LogTemperature] = Math.Log(state.Temperature);
        variables[LogPressure] = Math.Log(state.Pressure);
        variables[Share] = IsBinary ? first.LogRatio[0] - first.LogRatio[1] : 0;
        return variables;
    }

    public BoundaryState Unpack(ReadOnlySpan<double> variables)
    {
        _ = TryDistribute(variables);
        var phases = new BoundaryPhase[Count];
        for (int k = 0; k < Count; k++)
        {
            double[] logRatios = new double[_n],
                x = new double[_n];
            for (int i = 0; i < _n; i++)
            {
                logRatios[i] = Relative(variables, k, i) - _tops[i] - (_totals[i] == 1 ? 0 : Math.Log(_totals[i]));
                x[i] = Math.Min(1, _feed.Z[i] * _ratios[(k * _n) + i]);
            }

            phases[k] = new(logRatios, x, Math.Exp(variables[LogDensity] + Relative(variables, k, _n)), _amounts[k]);
        }

        return new(Math.Exp(variables[LogTemperature]), Math.Exp(variables[LogPressure]), phases);
    }

    /// <summary>
    /// Newton's method with two variables held. Also writes each variable's slope in <paramref name="moving"/>.
    /// </summary>
    public bool TrySolve(Span<double> variables, int pinned, int moving, Span<double> tangent)
    {
        if (ClosePair(variables) is not { } pair)
        {
            // Phases that were far apart and end all but the same are the trivial solution.
            return TryNewton(variables, pinned, moving, tangent, double.MaxValue)
                && ClosePair(variables) is not { Bulk: < NearlyCritical };
        }

        double[] estimate = [.. variables];
        if (
            pair.Bulk >= NearlyCritical
            && TryNewton(variables, pinned, moving, tangent, LargestNoise)
            && ClosePair(variables) is not { Bulk: < NearlyCritical }
        )
        {
            return true;
        }

        estimate.CopyTo(variables);
        return new NearCriticalSolver(this, pair, pinned, moving).TrySolve(variables, tangent)
            && (ClosePair(variables) is not null || TryNewton(variables, pinned, moving, tangent, double.MaxValue));
    }

    /// <summary>A feed's solution on a line, from an estimate near it.</summary>
    public double[]? SolveOn(FlashLine line, ReadOnlySpan<double> estimate)
    {
        double[] variables = [.. estimate];
        variables[Along(line)] = Math.Log(line.Value);
        return TrySolve(variables, Share, Along(line), new double[Size]) ? variables : null;
    }

    /// <summary>The place of a phase's first variable, and of its first row.</summary>
    public int Block(int phase) => (phase - 1) * (_n + 1);

    /// <summary>A phase's ln K, or for i = n its contrast of density.</summary>
    public double Relative(ReadOnlySpan<double> variables, int phase, int i) => phase == 0 ? 0 : variables[Block(phase) + i];

    private static bool IsSettled(int step, double residual, double last)
    {
        if (step > 4)
        {
            return residual < 30 * SmallResidual;
        }

        return residual < (residual > 0.3 * last ? SmallResidual : 0.01 * SmallResidual);
    }

    private bool TryNewton(Span<double> variables, int pinned, int moving, Span<double> tangent, double largestNoise)
    {
        double residual = double.PositiveInfinity;
        double[] weights = Weights(variables);
        for (int step = 0; step < MaximumSteps; step++)
        {
            double last = residual;
            residual = Evaluate(variables);
            if (!double.IsFinite(residual) || !TryEliminate(pinned, moving))
            {
                return false;
            }

            bool settled = IsSettled(step, residual, last);
            double largest = 0;
            for (int k = 0, row = 0; k < Size; k++)
            {
                bool held = k == pinned || k == moving;
                double change = held ? 0 : _system[(row * Size) + _rows];
                tangent[k] = held ? (k == moving ? 1 : 0) : _system[(row++ * Size) + _rows + 1];
                variables[k] += settled ? 0 : change;
                largest = Math.Max(largest, weights[k] * Math.Abs(change));
            }

            // The tangent is the previous iterate's, and towards a critical point it grows very sensitive to that.
            double contrast = Math.Min(1, 2 * Math.Abs(variables[WidestContrast(variables)])),
                final = settled ? largestNoise : FinalStep * contrast * contrast * contrast;
            if (settled || !(largest > final && largest < 10))
            {
                return largest <= final;
            }
        }

        return false;
    }

    /// <summary>The two phases that are most alike, if they are near to a critical point.</summary>
    private PhasePair? ClosePair(ReadOnlySpan<double> variables)
    {
        PhasePair? closest = null;
        for (int second = 1; second < Count; second++)
        {
            for (int first = 0; first < second; first++)
            {
                double contrast = Math.Abs(Relative(variables, second, _n) - Relative(variables, first, _n));
                if (contrast < NearCritical && TryDistribute(variables) && Compare(variables, first, second) is var pair)
                {
                    closest = pair.Bulk < (closest?.Bulk ?? NearCritical) ? pair : closest;
                }
            }
        }

        return closest;
    }

    /// <summary>It needs the ratios of these variables.</summary>
    private PhasePair Compare(ReadOnlySpan<double> variables, int first, int second)
    {
        double bulk = Math.Abs(Relative(variables, second, _n) - Relative(variables, first, _n)),
            largest = bulk;
        int widest = _n;
        for (int i = 0; i < _n; i++)
        {
            double contrast = Math.Abs(Relative(variables, second, i) - Relative(variables, first, i)),
                fraction = _feed.Z[i] * Math.Max(_ratios[(first * _n) + i], _ratios[(second * _n) + i]);
            bulk = Math.Max(bulk, Math.Sqrt(fraction) * contrast);
            (widest, largest) = contrast > largest ? (i, contrast) : (widest, largest);
        }

        return new(first, second, widest, bulk);
    }

    /// <summary>Solves for Newton's step and the tangent, which end as the last two columns of the system.</summary>
    private bool TryEliminate(int pinned, int moving)
    {
        (int low, int high) = (Math.Min(pinned, moving), Math.Max(pinned, moving));
        for (int row = 0; row < _rows; row++)
        {
            ReadOnlySpan<double> full = _jacobian.AsSpan(row * Size, Size);
            Span<double> packed = _system.AsSpan(row * Size, Size);
            full[..low].CopyTo(packed);
            full[(low + 1)..high].CopyTo(packed[low..]);
            full[(high + 1)..].CopyTo(packed[(high - 1)..]);
            (packed[_rows], packed[_rows + 1]) = (-_residuals[row], -full[moving]);
        }

        return DenseSolver.TryEliminate(_system, _rows, Size);
    }
}
