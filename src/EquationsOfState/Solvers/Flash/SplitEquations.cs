namespace EquationsOfState;

/// <summary>
/// Newton's method for two phases that meet any two <see cref="Specification"/>s. It is quick from a fair start and proves
/// nothing: the caller must know or test that the result is stable.
/// </summary>
/// <remarks>
/// The variables are each ln K, then the lighter phase's share β, ln T and ln p. An azeotrope is an ordinary case.
/// </remarks>
internal sealed class SplitEquations(FlashSolver flash)
{
    // On the residuals: the aim, and the most that is accepted once rounding has stopped all progress.
    private const double Tolerance = 1e-12,
        Acceptable = 2e-11;

    // Phases that are more alike than this are too near a critical point, or the trivial solution, for these variables.
    private const double Distinct = 0.03;

    // The longest steps in ln T, in ln p and in a ln K.
    private const double TemperatureStep = 0.1,
        PressureStep = 1,
        RatioStep = 3;

    private const int MaximumSteps = 16;

    private readonly Feed _feed = flash.Feed;
    private readonly int _n = flash.Feed.Count;
    private readonly PhaseResponse _dense = new(flash.Feed),
        _light = new(flash.Feed);

    // Of each component: xᵢyᵢ/zᵢ, which is how readily it moves between the phases, and K.
    private readonly double[] _mobilities = new double[flash.Feed.Count],
        _ratios = new double[flash.Feed.Count];

    // By rows, each with its negated residual at the end.
    private readonly double[] _system = new double[(flash.Feed.Count + 3) * (flash.Feed.Count + 4)];
    private Root _denseRoot,
        _lightRoot;
    private double _denseSum,
        _lightSum;

    /// <summary>The start, and then the solution.</summary>
    public double[] Variables { get; } = new double[flash.Feed.Count + 3];

    public ref double Share => ref Variables[_n];

    public ref double LogTemperature => ref Variables[_n + 1];

    public ref double LogPressure => ref Variables[_n + 2];

    private int Width => _n + 4;

    /// <summary>
    /// Solves for a vapour and a liquid from the <see cref="Variables"/>, into the solver's phases with the liquid first.
    /// </summary>
    public bool TrySolve(Specification first, Specification second) => TrySolve(first, second, Root.Densest, Root.Lightest);

    /// <summary>Solves from the solver's two phases, each of which keeps to its branch.</summary>
    public bool TrySolveFromPhases(Specification first, Specification second)
    {
        PhaseSet phases = flash.Phases;
        int lighter = PhaseLabels.Loosest(_feed, phases);
        (WorkPhase light, WorkPhase dense) = (phases[lighter], phases[1 - lighter]);
        for (int i = 0; i < _n; i++)
        {
            Variables[i] = light.LogRatio[i] - dense.LogRatio[i];
        }

        Share = light.Amount;
        LogTemperature = Math.Log(phases.Temperature);
        LogPressure = Math.Log(phases.Pressure);
        _feed.Isotherm.Select(light.X);
        return TrySolve(first, second, Root.Densest, _feed.Isotherm.IsCondensed(light.Density) ? Root.Densest : Root.Lightest);
    }

    /// <summary>A quantity of the last solution.</summary>
    public double Value(FlashTarget target)
    {
        Span<double> row = _system.AsSpan(0, Width);
        return WriteQuantity(target, row);
    }

    private bool TrySolve(Specification first, Specification second, Root denseRoot, Root lightRoot)
    {
        _denseRoot = denseRoot;
        _lightRoot = lightRoot;
        double last = double.PositiveInfinity;
        for (int step = 0; step < MaximumSteps; step++)
        {
            if (!TryLoadPhases(first, second) || !(flash.Phases[0].Distance(flash.Phases[1]) > Distinct))
            {
                return false;
            }

            WriteEquilibrium();
            WriteSpecification(first, _system.AsSpan((_n + 1) * Width, Width));
            WriteSpecification(second, _system.AsSpan((_n + 2) * Width, Width));
            double residual = LargestResidual();
            if (residual < Tolerance || (residual < Acceptable + flash.Phases.Noise() && residual > 0.1 * last))
            {
                return Share is >= 0 and <= 1;
            }

            last = residual;
            if (!double.IsFinite(residual) || !DenseSolver.TryEliminate(_system, _n + 3, Width))
            {
                return false;
            }

            TakeStep();
        }

        return false;
    }

    /// <summary>
    /// Makes the solver's phases from the variables. A variable that is given is taken as given, with no rounding.
    /// </summary>
    private bool TryLoadPhases(Specification first, Specification second)
    {
        double Given(FlashTarget target, double otherwise) =>
            first.Target == target ? first.Value
            : second.Target == target ? second.Value
            : otherwise;

        PhaseSet phases = flash.Phases;
        phases.Temperature = Given(FlashTarget.Temperature, Math.Exp(LogTemperature));
        phases.Pressure = Given(FlashTarget.Pressure, Math.Exp(LogPressure));
        phases.Count = 0;
        _feed.SetConditions(phases.Temperature, phases.Pressure);
        WorkPhase dense = phases.Add(),
            light = phases.Add();
        double share = Share = Given(FlashTarget.VaporFraction, Share);
        _denseSum = _lightSum = 0;
        for (int i = 0; i < _n; i++)
        {
            _ratios[i] = Math.Exp(Variables[i]);
            double depletion = 1 / (1 - share + (share * _ratios[i]));
            if (!(depletion > 0 && double.IsFinite(depletion)))
            {
                return false;
            }

            dense.LogRatio[i] = Math.Log(depletion);
            light.LogRatio[i] = dense.LogRatio[i] + Variables[i];
            _denseSum += dense.X[i] = _feed.Z[i] * depletion;
            _lightSum += light.X[i] = dense.X[i] * _ratios[i];
            _mobilities[i] = light.X[i] * depletion;
        }

        Finish(dense, _denseSum, 1 - share, _denseRoot, _dense);
        Finish(light, _lightSum, share, _lightRoot, _light);
        return true;
    }

    private void Finish(WorkPhase phase, double sum, double share, Root root, PhaseResponse response)
    {
        double scale = 1 / sum,
            log = Math.Log(sum);
        for (int i = 0; i < _n; i++)
        {
            phase.X[i] *= scale;
            phase.LogRatio[i] -= log;
        }

        phase.Amount = share;
        _feed.Evaluate(phase, root);
        response.Update(phase);
    }

    /// <summary>The rows that equate the fugacities, and the one that equates the sums of the mole fractions.</summary>
    private void WriteEquilibrium()
    {
        int n = _n;
        (WorkPhase dense, WorkPhase light) = (flash.Phases[0], flash.Phases[1]);
        double inDense = Share / _denseSum,
            inLight = (1 - Share) / _lightSum;
        Span<double> balance = _system.AsSpan(n * Width, Width);
        balance.Clear();
        for (int i = 0; i < n; i++)
        {
            Span<double> row = _system.AsSpan(i * Width, Width);
            double byShare = 0;
            for (int j = 0; j < n; j++)
            {
                (double ofDense, double ofLight) = (_dense.Slopes[(i * n) + j], _light.Slopes[(i * n) + j]);
                row[j] = _mobilities[j] * ((inLight * ofLight) + (inDense * ofDense));
                byShare += _mobilities[j] * (1 - _ratios[j]) * ((ofLight / _lightSum) - (ofDense / (_ratios[j] * _denseSum)));
            }

            row[i] += 1;
            row[n] = byShare;
            row[n + 1] = _dense.PartialEnthalpies[i] - _light.PartialEnthalpies[i];
            row[n + 2] = _light.PartialVolumes[i] - _dense.PartialVolumes[i];
            row[n + 3] = dense.LogCoefficient[i] - light.LogCoefficient[i] - Variables[i];
            balance[i] = _mobilities[i];
            balance[n] -= _mobilities[i] * (_ratios[i] - 1) * (1 - (1 / _ratios[i]));
        }

        balance[n + 3] = _denseSum - _lightSum;
    }

    private void WriteSpecification(Specification specification, Span<double> row)
    {
        double value = WriteQuantity(specification.Target, row),
            rt = _feed.R * _feed.Temperature;
        double scale = specification.Target switch
        {
            FlashTarget.Enthalpy or FlashTarget.InternalEnergy => 1 / (rt + (0.1 * Math.Abs(specification.Value))),
            FlashTarget.Entropy => 1 / (_feed.R + (0.1 * Math.Abs(specification.Value))),
            FlashTarget.Volume => 1 / value,
            _ => 1,
        };
        row[^1] = specification.Value - value;
        for (int k = 0; k < row.Length; k++)
        {
            row[k] *= scale;
        }
    }

    /// <summary>Returns a quantity of the whole, and writes its slope in each variable.</summary>
    private double WriteQuantity(FlashTarget target, Span<double> row)
    {
        row.Clear();
        switch (target)
        {
            case FlashTarget.VaporFraction:
                row[_n] = 1;
                return Share;
            case FlashTarget.Temperature:
                row[_n + 1] = 1;
                return _feed.Temperature;
            case FlashTarget.Pressure:
                row[_n + 2] = 1;
                return _feed.Pressure;
            case FlashTarget.VaporMassFraction:
                return WriteMassFraction(row);
            default:
                return WriteExtensive(target, row);
        }
    }

    private double WriteMassFraction(Span<double> row)
    {
        IdealMixture ideal = flash.System.Ideal;
        double whole = ideal.MolarMass(_feed.Z);
        for (int i = 0; i < _n; i++)
        {
            AddTransfer(row, i, _feed.Z[i] > 0 ? flash.System.Pure[i].MolarMass / whole : 0);
        }

        return Share * _lightSum * ideal.MolarMass(flash.Phases[1].X) / whole;
    }

    private double WriteExtensive(FlashTarget target, Span<double> row)
    {
        (WorkPhase dense, WorkPhase light) = (flash.Phases[0], flash.Phases[1]);
        for (int i = 0; i < _n; i++)
        {
            AddTransfer(row, i, _light.Partial(target, light, i) - _dense.Partial(target, dense, i));
        }

        IdealGasState ideal = target == FlashTarget.Volume ? default : flash.System.Ideal.Gas(_feed.Temperature, _feed.Z);
        PhaseQuantity ofDense = PhaseQuantity.Of(target, _feed, dense, _dense.Residuals, ideal),
            ofLight = PhaseQuantity.Of(target, _feed, light, _light.Residuals, ideal);
        double share = Share * _lightSum;
        row[_n + 1] = double.Lerp(ofDense.ByTemperature, ofLight.ByTemperature, share);
        row[_n + 2] = double.Lerp(ofDense.ByPressure, ofLight.ByPressure, share);
        return double.Lerp(ofDense.Value, ofLight.Value, share);
    }

    /// <summary>
    /// Adds the slopes of a quantity that gains so much for each mole of a component that enters the lighter phase.
    /// </summary>
    private void AddTransfer(Span<double> row, int i, double gain)
    {
        row[i] = Share * (1 - Share) * _mobilities[i] * gain;
        row[_n] += _mobilities[i] * gain;
    }

    private double LargestResidual()
    {
        double largest = 0;
        for (int k = 0; k < _n + 3; k++)
        {
            double size = k < _n ? 1 + (0.1 * Math.Abs(Variables[k])) : 1;
            largest = Math.Max(largest, Math.Abs(Step(k)) / size);
        }

        return largest;
    }

    private double Step(int variable) => _system[((variable + 1) * Width) - 1];

    private void TakeStep()
    {
        double excess = Math.Max(1, Math.Max(Math.Abs(Step(_n + 1)) / TemperatureStep, Math.Abs(Step(_n + 2)) / PressureStep));
        for (int i = 0; i < _n; i++)
        {
            // The share may leave 0 to 1 on the way, but must stop short of where a mole fraction has its pole.
            double loss = Step(_n) * (1 - _ratios[i]) / (1 - Share + (Share * _ratios[i]));
            excess = Math.Max(excess, Math.Max(Math.Abs(Step(i)) / RatioStep, loss / 0.8));
        }

        for (int k = 0; k < Variables.Length; k++)
        {
            Variables[k] += Step(k) / excess;
        }
    }
}
