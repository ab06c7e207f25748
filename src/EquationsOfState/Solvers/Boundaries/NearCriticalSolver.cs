namespace EquationsOfState;

/// <summary>
/// Solves <see cref="PhaseEquations"/> where two phases differ by a small δ. There the potentials agree to the order of δ and the
/// pressures to δ³ whatever the conditions, so differences lose their digits and Newton's method slides to δ = 0.
/// </summary>
/// <remarks>
/// The differences are taken as integrals of the Hessian from one phase to the other, and divided by those powers of δ. What is
/// left has no trivial solution, and at δ = 0 is Gibbs's two conditions for a critical point. The unknowns of one phase become δ
/// and the direction of the difference. The Jacobian is taken by differences, which is slow, but few solutions need it.
/// </remarks>
internal sealed class NearCriticalSolver
{
    private const int MaximumSteps = 12;
    private const double Increment = 1e-5,
        FinalStep = 1e-9;

    // The residuals carry a rounding of about this over the contrast of the bulk. Below the least, that is too much.
    private const double Noise = 3e-13,
        LeastContrast = 1e-5;

    // Gauss and Legendre's four points, about the middle of a unit interval.
    private static readonly (double Offset, double Weight)[] Quadrature =
    [
        (-0.4305681557970263, 0.17392742256872693),
        (-0.16999052179242813, 0.32607257743127307),
        (0.16999052179242813, 0.32607257743127307),
        (0.4305681557970263, 0.17392742256872693),
    ];

    private readonly PhaseEquations _equations;
    private readonly Feed _feed;
    private readonly int _n,
        _pinned,
        _moving;

    // The phase that keeps its variables, the one that is measured from it, and the place in its block that holds δ.
    private readonly int _near,
        _far,
        _pivot;
    private readonly double _bulk;
    private readonly double[] _hessian;

    public NearCriticalSolver(PhaseEquations equations, PhasePair pair, int pinned, int moving)
    {
        _equations = equations;
        _feed = equations.Flash.Feed;
        _n = _feed.Count;
        _pinned = pinned;
        _moving = moving;
        _bulk = pair.Bulk;
        _hessian = new double[_n * _n];

        // A variable that is held has to stay a variable.
        int place = moving - equations.Block(pair.Second);
        bool held = place >= 0 && place <= _n;
        (_near, _far) = held && pair.First > 0 ? (pair.Second, pair.First) : (pair.First, pair.Second);
        _pivot = held && pair.First == 0 ? place : pair.Widest;
    }

    private int Delta => _equations.Block(_far) + _pivot;

    public bool TrySolve(Span<double> variables, Span<double> tangent)
    {
        int size = _equations.Size,
            rows = size - 2;
        int[] free = [.. Enumerable.Range(0, size).Where(k => k != _pinned && k != _moving)];
        double[] scaled = Scale(variables),
            weights = Weights(variables, scaled),
            system = new double[rows * size];
        for (int step = 0; step < MaximumSteps && _bulk > 0; step++)
        {
            if (!TryLinearize(scaled, [.. free, _moving], weights, system))
            {
                return false;
            }

            double largest = 0;
            double[] slopes = new double[size];
            slopes[_moving] = 1;
            for (int row = 0; row < rows; row++)
            {
                slopes[free[row]] = -system[(row * size) + rows];
                scaled[free[row]] -= system[(row * size) + rows + 1];
                largest = Math.Max(largest, weights[free[row]] * Math.Abs(system[(row * size) + rows + 1]));
            }

            double contrast = weights[Delta] * Math.Abs(scaled[Delta]);
            if (largest < FinalStep + (step * Noise / contrast))
            {
                Unscale(scaled).CopyTo(variables);
                WriteTangent(scaled, slopes, tangent);
                return contrast > LeastContrast;
            }

            if (!(largest < 2))
            {
                return false;
            }
        }

        return false;
    }

    private static double ExpM1(double x) => 2 * Math.Exp(0.5 * x) * Math.Sinh(0.5 * x);

    /// <summary>g − 2 tanh(g/2).</summary>
    private static double IdealCubic(double g) =>
        Math.Abs(g) < 0.03 ? g * g * g / 12 * (1 - (g * g * (0.1 - (g * g * 17 / 1680)))) : g - (2 * Math.Tanh(0.5 * g));

    /// <summary>
    /// Solves the Jacobian of all but the last of the columns against that last one, and against the residuals.
    /// </summary>
    private bool TryLinearize(double[] scaled, int[] columns, double[] weights, double[] system)
    {
        int size = _equations.Size;
        double[] residuals = Residuals(scaled);
        for (int column = 0; column < columns.Length; column++)
        {
            int k = columns[column];
            double increment = Increment / weights[k];
            double[] moved = [.. scaled];
            moved[k] = scaled[k] + increment;
            double[] above = Residuals(moved);
            moved[k] = scaled[k] - increment;
            double[] below = Residuals(moved);
            for (int row = 0; row < residuals.Length; row++)
            {
                system[(row * size) + column] = (above[row] - below[row]) / (2 * increment);
                system[(row * size) + size - 1] = residuals[row];
            }
        }

        return DenseSolver.TryEliminate(system, residuals.Length, size);
    }

    /// <summary>
    /// δ may be a trace's ln K, and many times the contrast of the bulk. Then it weighs less, and the direction more.
    /// </summary>
    private double[] Weights(ReadOnlySpan<double> variables, double[] scaled)
    {
        double[] weights = [.. _equations.Weights(variables)];
        double share = _bulk / Math.Abs(scaled[Delta]);
        for (int k = _equations.Block(_far); k <= _equations.Block(_far) + _n; k++)
        {
            weights[k] = k == Delta ? share : 1 / Math.Max(share, Math.Abs(scaled[k]));
        }

        return weights;
    }

    private double[] Scale(ReadOnlySpan<double> variables)
    {
        double[] scaled = [.. variables];
        double delta = variables[Delta] - _equations.Relative(variables, _near, _pivot);
        for (int i = 0; i <= _n; i++)
        {
            double difference = _equations.Relative(variables, _far, i) - _equations.Relative(variables, _near, i);
            scaled[_equations.Block(_far) + i] = i == _pivot ? delta : difference / delta;
        }

        return scaled;
    }

    private double Difference(double[] scaled, int i) => scaled[Delta] * (i == _pivot ? 1 : scaled[_equations.Block(_far) + i]);

    private double[] Unscale(double[] scaled)
    {
        double[] variables = [.. scaled];
        for (int i = 0; i <= _n; i++)
        {
            variables[_equations.Block(_far) + i] = _equations.Relative(scaled, _near, i) + Difference(scaled, i);
        }

        return variables;
    }

    private void WriteTangent(double[] scaled, double[] slopes, Span<double> tangent)
    {
        slopes.CopyTo(tangent);
        for (int i = 0; i <= _n; i++)
        {
            int k = _equations.Block(_far) + i;
            double slope = i == _pivot ? slopes[k] : (slopes[Delta] * scaled[k]) + (scaled[Delta] * slopes[k]);
            tangent[k] = _equations.Relative(slopes, _near, i) + slope;
        }
    }

    /// <summary>
    /// The equations' own residuals, with the far phase's replaced by its scaled differences from the near one.
    /// </summary>
    private double[] Residuals(double[] scaled)
    {
        double[] variables = Unscale(scaled),
            residuals = _equations.Residuals(variables);
        if (!double.IsFinite(residuals[0]))
        {
            return residuals;
        }

        BoundaryPhase near = _equations.Unpack(variables).Phases[_near];
        double total = near.X.Sum(),
            excess = 0;
        for (int i = 0; i < _n; i++)
        {
            excess += near.X[i] / total * ExpM1(Difference(scaled, i));
        }

        // Each component's density halfway and its rise, over the near phase's density. The ideal gas's terms are exact.
        double logSum = 2 * Math.Atanh(excess / (2 + excess)),
            cubic = 0;
        double[] middle = new double[_n],
            rise = new double[_n];
        Span<double> rows = residuals.AsSpan(_equations.Block(_far), _n + 1);
        for (int i = 0; i < _n; i++)
        {
            rows[i] = Difference(scaled, i) + Difference(scaled, _n) - logSum;
            rise[i] = near.X[i] / total * ExpM1(rows[i]);
            middle[i] = (near.X[i] / total) + (0.5 * rise[i]);
            cubic -= middle[i] * IdealCubic(rows[i]);
        }

        rows[_n] = logSum;
        cubic += Integrate(near.Density, middle, rise, rows);
        double delta = scaled[Delta];
        for (int i = 0; i <= _n; i++)
        {
            rows[i] /= delta;
        }

        residuals[_equations.LogDensity + _far] = cubic / (delta * delta * delta);
        return residuals;
    }

    /// <summary>Adds the residual part of each Δμ/RT, and returns that of (Δp − Σ ρᵢΔμᵢ)/(ρRT), with the ρᵢ halfway.</summary>
    private double Integrate(double density, double[] middle, double[] rise, Span<double> potentials)
    {
        double cubic = 0;
        double[] x = new double[_n];
        foreach ((double offset, double weight) in Quadrature)
        {
            double total = middle.Sum() + (offset * rise.Sum());
            for (int i = 0; i < _n; i++)
            {
                x[i] = (middle[i] + (offset * rise[i])) / total;
            }

            _feed.Isotherm.Select(x);
            _feed.Isotherm.Hessian(density * total, _hessian);
            for (int i = 0; i < _n; i++)
            {
                double slope = weight * DenseSolver.Dot(rise, _hessian.AsSpan(i * _n, _n)) / total;
                potentials[i] += slope;
                cubic += offset * rise[i] * slope;
            }
        }

        return cubic;
    }
}
