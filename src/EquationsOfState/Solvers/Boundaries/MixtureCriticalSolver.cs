namespace EquationsOfState;

/// <summary>
/// Finds a feed's critical points: on its limit of stability, where the cubic form of the Helmholtz energy vanishes along the
/// soft direction. R. A. Heidemann and A. M. Khalil, AIChE J. 26 (1980) 769.
/// </summary>
internal sealed class MixtureCriticalSolver(FlashSolver flash)
{
    // The longest and the shortest step down in temperature, as shares of it.
    private const double LongestStep = 0.07,
        ShortestStep = 3e-4;

    // A fitted equation turns stable again just inside its dome, on a false branch. So its steps are at most this share of the
    // Hessian's determinant, which falls to zero at up to about ten times the rate of ln T.
    private const double Caution = 0.05;

    private readonly Feed _feed = flash.Feed;
    private readonly int _n = flash.Feed.Count;
    private readonly double[] _hessian = new double[flash.Feed.Count * flash.Feed.Count],
        _matrix = new double[flash.Feed.Count * flash.Feed.Count];
    private readonly double[] _roots = Array.ConvertAll(flash.Feed.Z, Math.Sqrt);

    /// <summary>The least dense critical point that is stable, or null.</summary>
    public MixtureCriticalPoint? Find()
    {
        double top = 1 / _feed.Model.MinimumVolume(_feed.Z);
        double[] temperatures = [.. _feed.PresentCriticalPoints.Select(c => c.Temperature)];
        IEnumerable<double> packings = Enumerable.Range(1, 65).Select(k => 0.015 * k);
        if (!_feed.Model.HasFalseBranches)
        {
            return Scan(packings.Select(packing => packing * top), 2 * temperatures.Max(), 0.1 * temperatures.Min());
        }

        // A fitted equation can have several such points within a few per cent of its reducing density, at a packing of a
        // quarter.
        packings = packings.Concat(Enumerable.Range(0, 28).Select(k => 0.2163 + (0.0025 * k))).Order();
        return Scan(packings.Select(packing => packing * top), 2 * temperatures.Max(), Region.ColdestSearched(_feed));
    }

    /// <summary>The critical point beside an estimate, if it is stable.</summary>
    public MixtureCriticalPoint? Near(double temperature, double density)
    {
        MixtureCriticalPoint? Among(IEnumerable<double> densities) => Scan(densities, 1.05 * temperature, 0.9 * temperature);

        // A curve that has leapt across a fitted equation's ripples gives only a rough density.
        return Among([(1 - 1e-3) * density, (1 + 1e-3) * density])
            ?? Among(_feed.Model.HasFalseBranches ? Region.Spaced(0.95 * density, 1.05 * density, 20) : []);
    }

    private MixtureCriticalPoint? Scan(IEnumerable<double> densities, double hottest, double coldest)
    {
        Limit? last = null;
        foreach (double density in densities)
        {
            Limit? next = LimitAt(density, hottest, coldest, last?.Direction);
            if (last is { } a && next is { } b && a.Cubic < 0 != b.Cubic < 0)
            {
                Limit? root = null;
                double Cubic(double x) => (root = LimitAt(x, hottest, coldest, a.Direction))?.Cubic ?? 0;

                // A sign change can also be a jump from one soft direction to another.
                _ = Roots.SolveBetween(Cubic, a.Density, b.Density, a.Cubic);
                if (root is { } c && Math.Abs(c.Cubic) < 1e-7 * Math.Abs(a.Cubic - b.Cubic) && Stable(c) is { } point)
                {
                    return point;
                }
            }

            last = next;
        }

        return null;
    }

    private MixtureCriticalPoint? Stable(Limit limit)
    {
        double t = limit.Temperature,
            p = _feed.R * t * new Isotherm(_feed.Model.At(_feed.Z), t).At(limit.Density).Pressure;
        if (!(p > 0))
        {
            return null;
        }

        WorkPhase whole = flash.Undivided(t, p);
        _feed.Evaluate(whole, Root.LeastGibbsEnergy);
        return Math.Abs((whole.Density / limit.Density) - 1) < 1e-3 && !flash.Stability.FindsNewPhase(flash.Phases)
            ? new(t, p, 1 / limit.Density)
            : null;
    }

    /// <summary>Where cooling at a density first makes the feed unstable.</summary>
    private Limit? LimitAt(double density, double hottest, double coldest, double[]? orientation)
    {
        double stable = hottest;
        if (!TryFactor(stable, density))
        {
            return null;
        }

        double unstable = stable * (1 - Step());
        while (TryFactor(unstable, density))
        {
            if (unstable < coldest)
            {
                return null;
            }

            stable = unstable;
            unstable *= 1 - Step();
        }

        for (int i = 0; i < 50; i++)
        {
            double middle = 0.5 * (stable + unstable);
            (stable, unstable) = TryFactor(middle, density) ? (middle, unstable) : (stable, middle);
        }

        // The matrix is all but singular, so inverse iteration gives the soft direction at once.
        _ = TryFactor(stable, density);
        double[] direction = [.. _roots.Select((root, i) => root * (1 + (0.37 * i)))];
        for (int pass = 0; pass < 2; pass++)
        {
            DenseSolver.SolveFactored(_matrix, direction);
            double scale = Math.CopySign(
                1 / Math.Sqrt(DenseSolver.Dot(direction, direction)),
                DenseSolver.Dot(direction, orientation ?? _roots)
            );
            direction = Array.ConvertAll(direction, u => u * scale);
        }

        return new(stable, density, direction, CubicForm(stable, density, direction));
    }

    /// <summary>How far to cool from the temperature that was last factored.</summary>
    private double Step()
    {
        double determinant = 1;
        for (int i = 0; i < _n; i++)
        {
            determinant /= _matrix[(i * _n) + i];
        }

        return _feed.Model.HasFalseBranches ? Math.Clamp(Caution * determinant, ShortestStep, LongestStep) : LongestStep;
    }

    /// <summary>Whether I + √z F √z, the Helmholtz energy's Hessian in the amounts, is positive definite.</summary>
    private bool TryFactor(double temperature, double density)
    {
        _feed.Isotherm.Temperature = temperature;
        _feed.Isotherm.Select(_feed.Z);
        _feed.Isotherm.Hessian(density, _hessian);
        return DenseSolver.TryFactorScaled(_hessian, _roots, 1, _matrix);
    }

    private double CubicForm(double temperature, double density, double[] direction)
    {
        double[] change = [.. direction.Select((u, i) => u * _roots[i])];
        var total = new Series(1, change.Sum(), 0, 0);
        Series[] x = [.. _feed.Z.Select((z, i) => new Series(z, change[i], 0, 0) / total)];
        double cubic = 6 * (total * _feed.Model.ResidualHelmholtz<Series>(temperature, density * total, x)).C3;
        for (int i = 0; i < _n; i++)
        {
            // The ideal part is −Σ Δn³/z². The null vector's own equation gives Δn/z with no division by a trace.
            cubic += _feed.Z[i] * Math.Pow(DenseSolver.Dot(change, _hessian.AsSpan(i * _n, _n)), 3);
        }

        return cubic;
    }

    private readonly record struct Limit(double Temperature, double Density, double[] Direction, double Cubic);
}
