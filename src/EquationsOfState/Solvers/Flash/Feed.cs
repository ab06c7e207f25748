namespace EquationsOfState;

/// <summary>A feed at a temperature and pressure, and the evaluation of phases under those conditions.</summary>
internal sealed class Feed(MixtureModel model, CriticalPoint[] criticalPoints)
{
    private readonly double[] _pressureSlopes = new double[model.Count],
        _volatilities = new double[model.Count];
    private readonly double[] _logCriticalPressures = Array.ConvertAll(criticalPoints, c => Math.Log(c.Pressure));
    private double _molarPressure,
        _suitedTemperature;

    public MixtureModel Model => model;

    /// <summary>The model's own gas constant.</summary>
    public double R { get; } = model.GasConstant;

    public MixtureIsotherm Isotherm { get; } = model.CreateIsotherm();

    public CriticalPoint[] CriticalPoints => criticalPoints;

    /// <summary>Above this nothing can be supercooled. It is zero for a model that holds at any temperature.</summary>
    public double WarmestTriplePoint { get; } = model.TriplePoints.IsEmpty ? 0 : model.TriplePoints.ToArray().Max();

    /// <summary>The places of the components that the feed contains.</summary>
    public IEnumerable<int> Present => Enumerable.Range(0, Count).Where(i => Z[i] > 0);

    /// <summary>The critical points of the components that the feed contains.</summary>
    public IEnumerable<CriticalPoint> PresentCriticalPoints => Present.Select(i => criticalPoints[i]);

    public int Count { get; } = model.Count;

    /// <summary>Mole fractions.</summary>
    public double[] Z { get; } = new double[model.Count];

    /// <summary>Their logarithms, which are −∞ for absent components.</summary>
    public double[] LogZ { get; } = new double[model.Count];

    public double Temperature => Isotherm.Temperature;

    public double Pressure { get; private set; }

    /// <summary>The mean of the components' critical temperatures, as a scale.</summary>
    public double TemperatureScale
    {
        get
        {
            double sum = 0;
            for (int i = 0; i < Count; i++)
            {
                sum += Z[i] * criticalPoints[i].Temperature;
            }

            return sum;
        }
    }

    /// <summary><see cref="LogVolatility"/> of each component at the present conditions.</summary>
    public ReadOnlySpan<double> LogVolatilities
    {
        get
        {
            double logPressure = Math.Log(Pressure),
                inverse = 1 / Temperature;
            for (int i = 0; i < Count; i++)
            {
                _volatilities[i] =
                    _logCriticalPressures[i]
                    - logPressure
                    + (criticalPoints[i].Slope * (1 - (criticalPoints[i].Temperature * inverse)));
            }

            return _volatilities;
        }
    }

    public void SetComposition(ReadOnlySpan<double> z)
    {
        _suitedTemperature = double.NaN;
        for (int i = 0; i < z.Length; i++)
        {
            (Z[i], LogZ[i]) = (z[i], Math.Log(z[i]));
        }
    }

    public void SetConditions(double temperature, double pressure)
    {
        Isotherm.Temperature = temperature;
        Pressure = pressure;
        _molarPressure = pressure / (R * temperature);
        if (temperature != _suitedTemperature)
        {
            Isotherm.Suit(Z);
            _suitedTemperature = temperature;
        }
    }

    /// <summary>Wilson's estimate of ln(yᵢ/xᵢ), with the model's own critical slope in place of the acentric factor.</summary>
    public double LogVolatility(int i, double temperature, double pressure) =>
        _logCriticalPressures[i]
        - Math.Log(pressure)
        + (criticalPoints[i].Slope * (1 - (criticalPoints[i].Temperature / temperature)));

    /// <summary>Selects a composition, and returns its density at the present conditions.</summary>
    public double Density(ReadOnlySpan<double> x, Root root)
    {
        Isotherm.Select(x);
        return Isotherm.Density(_molarPressure, root);
    }

    /// <summary>Sets a phase's density and fugacity coefficients from its composition.</summary>
    public void Evaluate(WorkPhase phase, Root root)
    {
        phase.Density = Density(phase.X, root);
        Isotherm.LogCoefficients(_molarPressure, phase.Density, phase.LogCoefficient);
        phase.Rounding = Isotherm.Rounding;
    }

    /// <summary>Evaluates a phase at a density that is known to have the pressure.</summary>
    public void EvaluateAt(WorkPhase phase, double density)
    {
        Isotherm.Select(phase.X);
        Isotherm.LogCoefficients(_molarPressure, phase.Density = density, phase.LogCoefficient);
        phase.Rounding = Isotherm.Rounding;
    }

    /// <summary>Evaluates a phase on the branch nearest to the density that it has.</summary>
    public void EvaluateNearby(WorkPhase phase)
    {
        double densest = Density(phase.X, Root.Densest),
            lightest = Isotherm.Density(_molarPressure, Root.Lightest);
        EvaluateAt(phase, phase.Density > Math.Sqrt(densest) * Math.Sqrt(lightest) ? densest : lightest);
    }

    /// <summary>Makes a phase's mole fractions from its log ratios, and shifts those so that the fractions sum to one.</summary>
    public void Normalize(WorkPhase phase)
    {
        (double[] x, double[] ratios, double[] logZ) = (phase.X, phase.LogRatio, LogZ);
        double largest = double.NegativeInfinity,
            sum = 0;
        for (int i = 0; i < x.Length; i++)
        {
            x[i] = ratios[i] + logZ[i];
            largest = x[i] > largest ? x[i] : largest;
        }

        for (int i = 0; i < x.Length; i++)
        {
            sum += x[i] = x[i] == largest ? 1 : Math.Exp(x[i] - largest);
        }

        double scale = 1 / sum,
            shift = largest + Math.Log(sum);
        for (int i = 0; i < x.Length; i++)
        {
            (x[i], ratios[i]) = (x[i] * scale, ratios[i] - shift);
        }
    }

    /// <summary>Writes n ∂ln φᵢ/∂nⱼ at constant T and p, by rows.</summary>
    public void CoefficientSlopes(WorkPhase phase, Span<double> matrix) => CoefficientSlopes(phase, matrix, _pressureSlopes);

    /// <summary>The same, and the slopes of <see cref="PressureSlopes"/>.</summary>
    public void CoefficientSlopes(WorkPhase phase, Span<double> matrix, double[] slopes)
    {
        int n = Count;
        double softness = 1 / PressureSlopes(phase.X, phase.Density, matrix, slopes);
        for (int i = 0; i < n; i++)
        {
            Span<double> row = matrix.Slice(i * n, n);
            double factor = slopes[i] * softness;
            for (int j = 0; j < row.Length; j++)
            {
                row[j] += 1 - (factor * slopes[j]);
            }
        }
    }

    /// <summary>
    /// Writes the Hessian of F and (V/RT) ∂p/∂nᵢ, which follows from it as F is extensive. Returns (∂p/∂ρ)/(RT).
    /// </summary>
    public double PressureSlopes(ReadOnlySpan<double> x, double density, Span<double> hessian, Span<double> slopes)
    {
        Isotherm.Select(x);
        Isotherm.Hessian(density, hessian);
        for (int i = 0; i < Count; i++)
        {
            slopes[i] = 1 + DenseSolver.Dot(x, hessian.Slice(i * Count, Count));
        }

        return DenseSolver.Dot(x, slopes);
    }
}
