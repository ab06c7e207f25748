namespace EquationsOfState;

// The residuals and their Jacobian. Each block of rows equates one phase's chemical potentials and its sum of fractions with the
// first phase's. Then a row gives each phase the pressure, and a last one sums the amounts, where those are variables.
internal sealed partial class PhaseEquations
{
    // An absent component's ratio is unbounded, and may not overflow, as it is multiplied by zero.
    private const double LargestExponent = 600;

    private readonly double[] _jacobian,
        _residuals,
        _hessian,
        _amounts;

    // By phase and component: x/z, and the slope of the fractions of the phase in hand in that ln K.
    private readonly double[] _ratios,
        _byRatio;

    // By component: Σ βK over the phases is the total times e to the top.
    private readonly double[] _tops,
        _totals;
    private readonly double[] _fractions,
        _potentials,
        _slopes,
        _thermal;

    /// <summary>A copy of the residuals, which are NaN where the variables mean nothing.</summary>
    public double[] Residuals(ReadOnlySpan<double> variables) =>
        double.IsFinite(Evaluate(variables)) ? [.. _residuals] : [.. Enumerable.Repeat(double.NaN, _rows)];

    /// <summary>Writes the amounts and each x/z. Returns false where a negative amount leaves the fractions no meaning.</summary>
    private bool TryDistribute(ReadOnlySpan<double> variables)
    {
        if (IsBinary)
        {
            DistributeBinary(variables);
            return true;
        }

        if (Count == 2)
        {
            (_amounts[0], _amounts[1]) = (1 - Amount, Amount);
        }
        else
        {
            variables[FirstAmount..].CopyTo(_amounts.AsSpan(1));
        }

        bool positive = true;
        for (int i = 0; i < _n; i++)
        {
            double top = double.NegativeInfinity,
                total = 0;
            for (int k = 0; k < Count; k++)
            {
                top = _amounts[k] != 0 && Relative(variables, k, i) > top ? Relative(variables, k, i) : top;
            }

            for (int k = 0; k < Count; k++)
            {
                double exponent = Relative(variables, k, i) - top;
                _ratios[(k * _n) + i] = exponent == 0 ? 1 : Math.Exp(Math.Min(exponent, LargestExponent));
                total += _amounts[k] * _ratios[(k * _n) + i];
            }

            for (int k = 0; k < Count; k++)
            {
                _ratios[(k * _n) + i] /= total;
            }

            (_tops[i], _totals[i]) = (top, total);
            positive &= total > 0;
        }

        return positive;
    }

    private void DistributeBinary(ReadOnlySpan<double> variables)
    {
        for (int i = 0; i < 2; i++)
        {
            // −ln(x/z) of the first phase, in a form that cannot overflow.
            double other = i == 0 ? -variables[Share] : variables[Share];
            _tops[i] = Math.Max(other, 0) + Math.Log(0.5 * (1 + Math.Exp(-Math.Abs(other))));
            _totals[i] = 1;
            for (int k = 0; k < Count; k++)
            {
                _ratios[(k * _n) + i] = Math.Exp(Relative(variables, k, i) - _tops[i]);
            }
        }
    }

    /// <summary>Writes the residuals and the Jacobian, and returns the largest residual.</summary>
    private double Evaluate(ReadOnlySpan<double> variables)
    {
        double temperature = Math.Exp(variables[LogTemperature]),
            pressure = Math.Exp(variables[LogPressure]) / (_feed.R * temperature);
        if (!double.IsFinite(pressure + variables[LogDensity] + variables[Contrast]) || !TryDistribute(variables))
        {
            return double.NaN;
        }

        _feed.Isotherm.Temperature = temperature;
        Array.Clear(_jacobian);
        Array.Clear(_residuals);
        double largest = AddPhase(0, Math.Exp(variables[LogDensity]), pressure);
        for (int k = 2; k < Count; k++)
        {
            Array.Copy(_jacobian, 0, _jacobian, Block(k) * Size, (_n + 1) * Size);
            Array.Copy(_residuals, 0, _residuals, Block(k), _n + 1);
        }

        for (int k = 1; k < Count; k++)
        {
            int contrast = Block(k) + _n;
            largest = Math.Max(largest, AddPhase(k, Math.Exp(variables[LogDensity] + variables[contrast]), pressure));
            for (int row = Block(k); row < contrast; row++)
            {
                _residuals[row] += variables[row] + variables[contrast];
                _jacobian[(row * Size) + row] += 1;
                _jacobian[(row * Size) + contrast] += 1;

                // A large ln K carries a large rounding.
                largest = Math.Max(largest, Math.Abs(_residuals[row]) / (1 + (0.1 * Math.Abs(variables[row]))));
            }

            largest = Math.Max(largest, Math.Abs(_residuals[contrast]));
        }

        return Count > 2 ? Math.Max(largest, AddAmounts(variables)) : largest;
    }

    private double AddAmounts(ReadOnlySpan<double> variables)
    {
        int row = _rows - 1;
        _residuals[row] = -1;
        for (int k = FirstAmount; k < Size; k++)
        {
            _residuals[row] += variables[k];
            _jacobian[(row * Size) + k] = 1;
        }

        return Math.Abs(_residuals[row]);
    }

    /// <summary>Writes a phase's mole fractions and their slopes in each ln K. Returns their sum before it is made one.</summary>
    private double Compose(int phase)
    {
        double sum = 0;
        for (int i = 0; i < _n; i++)
        {
            sum += _fractions[i] = _feed.Z[i] * _ratios[(phase * _n) + i];
        }

        for (int i = 0; i < _n; i++)
        {
            _fractions[i] /= sum;
            for (int k = 1; k < Count; k++)
            {
                _byRatio[(k * _n) + i] = _fractions[i] * ((k == phase ? 1 : 0) - (_amounts[k] * _ratios[(k * _n) + i]));
            }
        }

        return sum;
    }

    /// <summary>
    /// Adds one phase's terms; the first's go to the first block. Returns its misfit of pressure, against its rounding.
    /// </summary>
    private double AddPhase(int phase, double density, double pressure)
    {
        int n = _n,
            block = Block(Math.Max(phase, 1));
        double sign = phase == 0 ? -1 : 1,
            sum = Compose(phase);
        double stiffness = _feed.PressureSlopes(_fractions, density, _hessian, _slopes);
        double z = 1 - _feed.Isotherm.Potentials(density, _potentials) + DenseSolver.Dot(_fractions, _potentials);
        double thermal = -_feed.Isotherm.TemperatureSlopes(density, _thermal) + DenseSolver.Dot(_fractions, _thermal),
            target = pressure / density;

        for (int i = 0; i < n; i++)
        {
            AddResponse(block + i, _hessian.AsSpan(i * n, n), sign, sign * (1 - _slopes[i]));
            AddTerms(block + i, phase, sign * _potentials[i], sign * (_slopes[i] - 1), sign * _thermal[i]);
        }

        AddResponse(block + n, _slopes, 0, sign);
        _residuals[block + n] += sign * Math.Log(sum);

        int last = LogDensity + phase;
        AddResponse(last, _slopes, 1, -stiffness);
        AddTerms(last, phase, z - target, stiffness - z + target, thermal + target);
        _jacobian[(last * Size) + LogPressure] = -target;
        return Math.Abs(z - target) / (1 + Math.Abs(stiffness));
    }

    private void AddTerms(int row, int phase, double value, double byDensity, double byTemperature)
    {
        _residuals[row] += value;
        _jacobian[(row * Size) + LogDensity] += byDensity;
        _jacobian[(row * Size) + LogTemperature] += byTemperature;
        if (phase > 0)
        {
            _jacobian[(row * Size) + Block(phase) + _n] += byDensity;
        }
    }

    /// <summary>The chain rule for a row whose slope in each unnormalised fraction is weight × response + offset.</summary>
    private void AddResponse(int index, ReadOnlySpan<double> response, double weight, double offset)
    {
        Span<double> row = _jacobian.AsSpan(index * Size, Size);
        for (int k = 1; k < Count; k++)
        {
            Span<double> block = row.Slice(Block(k), response.Length);
            ReadOnlySpan<double> byRatio = _byRatio.AsSpan(k * _n, response.Length);
            for (int j = 0; j < response.Length; j++)
            {
                block[j] += ((weight * response[j]) + offset) * byRatio[j];
            }
        }

        if (IsBinary || Count > 2)
        {
            AddResponseToAmounts(row, response, weight, offset);
        }
    }

    /// <summary>The same for a binary's share, or for the amounts of more than two phases.</summary>
    private void AddResponseToAmounts(Span<double> row, ReadOnlySpan<double> response, double weight, double offset)
    {
        if (IsBinary)
        {
            double first = ((weight * response[0]) + offset) * _fractions[0] * _ratios[1],
                second = ((weight * response[1]) + offset) * _fractions[1] * _ratios[0];
            row[Share] += 0.5 * (first - second);
            return;
        }

        for (int k = 1; k < Count; k++)
        {
            for (int j = 0; j < _n; j++)
            {
                row[FirstAmount + k - 1] -= ((weight * response[j]) + offset) * _fractions[j] * _ratios[(k * _n) + j];
            }
        }
    }
}
