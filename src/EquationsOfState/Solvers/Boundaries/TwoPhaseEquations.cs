namespace EquationsOfState;

/// <summary>
/// The equilibrium of two phases, x and y, of which y has a fixed share of the moles. The densities are unknowns, so no root
/// has to be chosen, and azeotropes and pure fluids are ordinary cases.
/// </summary>
/// <remarks>
/// The variables are each ln K = ln(y/x), then <see cref="Contrast"/> to <see cref="Share"/>. Two are held and the rest solved for.
/// </remarks>
internal sealed class TwoPhaseEquations
{
    // After a Newton step this small the error is rounding. Beside a critical point steps are noise, and the end is a
    // small residual that has stopped falling.
    private const double FinalStep = 3e-8,
        SmallResidual = 1e-12;

    private const double NearCritical = 0.05;
    private const int MaximumSteps = 12;

    private readonly FlashSolver _flash;
    private readonly Feed _feed;
    private readonly int _n,
        _rows;
    private readonly double[] _jacobian,
        _residuals,
        _system,
        _hessian;
    private readonly double[] _ratios,
        _z,
        _fractions,
        _byRatio,
        _potentials,
        _slopes,
        _thermal;

    public TwoPhaseEquations(FlashSolver flash, double amount)
    {
        (_flash, _feed, _n, _rows, Amount) = (flash, flash.Feed, flash.Feed.Count, flash.Feed.Count + 3, amount);
        (_jacobian, _residuals, _system, _hessian) = (
            new double[_rows * Size],
            new double[_rows],
            new double[_rows * Size],
            new double[_n * _n]
        );
        (_ratios, _z, _fractions, _byRatio) = (new double[_n], [.. _feed.Z], new double[_n], new double[_n]);
        (_potentials, _slopes, _thermal) = (new double[_n], new double[_n], new double[_n]);
    }

    /// <summary>The share of phase y.</summary>
    public double Amount { get; }

    /// <summary>In a binary whose feed varies, the component whose mole fraction is <see cref="Share"/>.</summary>
    public int? Varying { get; init; }

    /// <summary>ln(ρy/ρx). It and every ln K pass through zero together at a critical point.</summary>
    public int Contrast => _n;

    public int LogDensity => _n + 1;

    public int LogTemperature => _n + 2;

    public int LogPressure => _n + 3;

    public int Share => _n + 4;

    public int Size => _n + 5;

    /// <summary>The variable that is constant along a line.</summary>
    public int Along(FlashLine line) => line.IsIsobar ? LogPressure : LogTemperature;

    /// <summary>The temperature and pressure of a solution on a line, with the line's own value kept exact.</summary>
    public (double Temperature, double Pressure) Conditions(FlashLine line, ReadOnlySpan<double> variables) =>
        line.At(Math.Exp(variables[line.IsIsobar ? LogTemperature : LogPressure]));

    /// <summary>The largest of the variables that vanish at a critical point.</summary>
    public int WidestContrast(ReadOnlySpan<double> variables)
    {
        int widest = Contrast;
        for (int i = 0; i < _n; i++)
        {
            widest = Math.Abs(variables[i]) > Math.Abs(variables[widest]) ? i : widest;
        }

        return widest;
    }

    /// <summary>Newton's method with two variables held. Also writes each variable's slope in <paramref name="moving"/>.</summary>
    public bool TrySolve(Span<double> variables, int pinned, int moving, Span<double> tangent)
    {
        double residual = double.PositiveInfinity;
        for (int step = 0; step < MaximumSteps; step++)
        {
            double last = residual;
            if (
                last > 1e-10
                && moving != Contrast
                && moving != LogDensity
                && WidestContrast(variables) is var widest
                && widest != Contrast
                && Math.Abs(variables[widest]) < NearCritical
            )
            {
                // Here the equations are so ill-conditioned that a small misfit of the densities would throw the step far off.
                _ = TryLoad(variables, Math.Exp(variables[LogTemperature]), Math.Exp(variables[LogPressure]), isSolution: false);
                (variables[LogDensity], variables[Contrast]) = (
                    Math.Log(_flash.Phases[0].Density),
                    Math.Log(_flash.Phases[1].Density / _flash.Phases[0].Density)
                );
            }

            residual = Evaluate(variables);
            bool settled =
                residual
                < (
                    step > 4 ? 30 * SmallResidual
                    : residual > 0.3 * last ? SmallResidual
                    : 0.01 * SmallResidual
                );
            for (int row = 0; row < _rows; row++)
            {
                ReadOnlySpan<double> full = _jacobian.AsSpan(row * Size, Size);
                Span<double> packed = _system.AsSpan(row * Size, Size);
                (int low, int high) = (Math.Min(pinned, moving), Math.Max(pinned, moving));
                full[..low].CopyTo(packed);
                full[(low + 1)..high].CopyTo(packed[low..]);
                full[(high + 1)..].CopyTo(packed[(high - 1)..]);
                (packed[_rows], packed[_rows + 1]) = (-_residuals[row], -full[moving]);
            }

            if (!double.IsFinite(residual) || !DenseSolver.TryEliminate(_system, _rows, Size))
            {
                return false;
            }

            double largest = 0;
            for (int k = 0, row = 0; k < Size; k++)
            {
                bool held = k == pinned || k == moving;
                double change = held || settled ? 0 : _system[(row * Size) + _rows];
                tangent[k] = held ? (k == moving ? 1 : 0) : _system[(row++ * Size) + _rows + 1];
                variables[k] += change;
                largest = Math.Max(largest, Math.Abs(change));
            }

            // The tangent is the previous iterate's, and towards a critical point it grows very sensitive to that.
            double contrast = Math.Min(1, 2 * Math.Abs(variables[WidestContrast(variables)])),
                final = FinalStep * contrast * contrast * contrast;
            if (!(largest > final && largest < 10))
            {
                return largest <= final;
            }
        }

        return false;
    }

    /// <summary>Makes the solver's phases from a solution. Returns false unless they are distinct and in equilibrium.</summary>
    public bool TryLoad(ReadOnlySpan<double> variables, double temperature, double pressure, bool isSolution = true)
    {
        SetFeed(variables);
        _feed.SetComposition(_z);
        _feed.SetConditions(temperature, pressure);
        PhaseSet phases = _flash.Phases;
        (phases.Temperature, phases.Pressure, phases.Count) = (temperature, pressure, 0);
        for (int k = 0; k < 2; k++)
        {
            WorkPhase phase = phases.Add();
            for (int i = 0; i < _n; i++)
            {
                phase.LogRatio[i] = (k * variables[i]) - Math.Log(1 - Amount + (Amount * Math.Exp(variables[i])));
            }

            (phase.Amount, phase.Density) = (
                k == 0 ? 1 - Amount : Amount,
                Math.Exp(variables[LogDensity] + (k * variables[Contrast]))
            );
            _feed.Normalize(phase);
            _feed.EvaluateNearby(phase);
        }

        // Beside a pure fluid's critical point T and p hardly fix the densities, and the solution's own are the better.
        double contrast = Math.Abs(variables[Contrast]),
            misfit = Math.Abs(Math.Log(phases[1].Density / phases[0].Density) - variables[Contrast]);
        bool nearlyPure = phases[0].X.Zip(phases[1].X, (a, b) => Math.Abs(a - b)).Sum() < 0.01 * contrast;
        if (isSolution && nearlyPure && contrast < NearCritical && (phases.Imbalance() > 1e-10 || misfit > 0.1 * contrast))
        {
            for (int k = 0; k < 2; k++)
            {
                _feed.EvaluateAt(phases[k], Math.Exp(variables[LogDensity] + (k * variables[Contrast])));
            }
        }

        return phases.Imbalance() < 1e-9 && phases[0].Distance(phases[1]) > 1e-9;
    }

    /// <summary>Whether a solution is the stable state.</summary>
    public bool IsStable(ReadOnlySpan<double> variables) =>
        TryLoad(variables, Math.Exp(variables[LogTemperature]), Math.Exp(variables[LogPressure]))
        && !_flash.Stability.FindsNewPhase(_flash.Phases);

    private void SetFeed(ReadOnlySpan<double> variables)
    {
        if (Varying is int varying)
        {
            (_z[varying], _z[1 - varying]) = (variables[Share], 1 - variables[Share]);
        }
    }

    /// <summary>Writes the residuals and the Jacobian, and returns the largest residual.</summary>
    private double Evaluate(ReadOnlySpan<double> variables)
    {
        SetFeed(variables);
        double temperature = _feed.Isotherm.Temperature = Math.Exp(variables[LogTemperature]);
        double pressure = Math.Exp(variables[LogPressure]) / (_feed.R * temperature);
        Array.Clear(_jacobian);
        Array.Clear(_residuals);
        for (int i = 0; i < _n; i++)
        {
            _ratios[i] = Math.Exp(variables[i]);
            _residuals[i] = variables[i] + variables[Contrast];
            _jacobian[(i * Size) + i] = _jacobian[(i * Size) + Contrast] = 1;
        }

        double largest = Math.Max(
            AddPhase(isY: false, Math.Exp(variables[LogDensity]), pressure),
            AddPhase(isY: true, Math.Exp(variables[LogDensity] + variables[Contrast]), pressure)
        );
        for (int i = 0; i <= _n; i++)
        {
            largest = Math.Max(largest, Math.Abs(_residuals[i]));
        }

        return largest;
    }

    /// <summary>
    /// Adds one phase's terms. The first n rows equate the chemical potentials, the next the sums of the fractions, and the
    /// last two give each phase the pressure. Returns that last residual, relative to its rounding.
    /// </summary>
    private double AddPhase(bool isY, double density, double pressure)
    {
        int n = _n;
        double sign = isY ? 1 : -1,
            sum = 0;
        double Ratio(int i) => (isY ? _ratios[i] : 1) / (1 - Amount + (Amount * _ratios[i]));

        for (int i = 0; i < n; i++)
        {
            sum += _fractions[i] = _z[i] * Ratio(i);
        }

        for (int i = 0; i < n; i++)
        {
            _fractions[i] /= sum;
            _byRatio[i] = _fractions[i] * (isY ? 1 - Amount : -Amount * _ratios[i]) / (1 - Amount + (Amount * _ratios[i]));
        }

        double stiffness = _feed.PressureSlopes(_fractions, density, _hessian, _slopes);
        double z = 1 - _feed.Isotherm.Potentials(density, _potentials) + DenseSolver.Dot(_fractions, _potentials);
        double thermal = -_feed.Isotherm.TemperatureSlopes(density, _thermal) + DenseSolver.Dot(_fractions, _thermal),
            target = pressure / density;

        // Each row's response to the unnormalised fractions, weighted by their response to each ln K and to the feed.
        for (int i = 0; i <= n + 1; i++)
        {
            int index =
                i <= n ? i
                : isY ? n + 2
                : n + 1;
            Span<double> row = _jacobian.AsSpan(index * Size, Size);
            ReadOnlySpan<double> response = i < n ? _hessian.AsSpan(i * n, n) : _slopes;
            (double weight, double offset) =
                i < n ? (sign, sign * (1 - _slopes[i]))
                : i == n ? (0, sign)
                : (1, -stiffness);
            for (int j = 0; j < n; j++)
            {
                row[j] += ((weight * response[j]) + offset) * _byRatio[j];
            }

            if (Varying is int v)
            {
                row[Share] +=
                    ((((weight * response[v]) + offset) * Ratio(v)) - (((weight * response[1 - v]) + offset) * Ratio(1 - v)))
                    / sum;
            }

            (double value, double byDensity, double byTemperature) =
                i < n ? (sign * _potentials[i], sign * (_slopes[i] - 1), sign * _thermal[i])
                : i == n ? (sign * Math.Log(sum), 0, 0)
                : (z - target, stiffness - z + target, thermal + target);
            _residuals[index] += value;
            row[LogDensity] += byDensity;
            row[Contrast] += isY ? byDensity : 0;
            row[LogTemperature] += byTemperature;
            row[LogPressure] -= i > n ? target : 0;
        }

        return Math.Abs(z - target) / (1 + Math.Abs(stiffness));
    }
}
