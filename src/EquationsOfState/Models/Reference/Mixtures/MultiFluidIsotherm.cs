namespace EquationsOfState;

/// <summary>
/// The derivatives of a <see cref="MultiFluidModel"/> in its amounts. An amount acts in three ways: on the functions' weights, on
/// s = ln(T/Tᵣ) and on λ = ln δ.
/// </summary>
internal sealed class MultiFluidIsotherm(MultiFluidModel model) : MixtureIsotherm, IReducedIsotherm
{
    // A term is the exponential of a sum that may reach tens, and so is good to several ulps only.
    private const double TermRounding = 2e-15;

    private readonly int _n = model.Count;
    private readonly double[] _x = new double[model.Count],
        _weights = new double[model.FunctionCount];

    // At this composition: ∂s/∂nᵢ and ∂λ/∂nᵢ.
    private readonly double[] _byTemperature = new double[model.Count],
        _byDensity = new double[model.Count];

    // At this density: each function, and the derivative of their weighted sum in nᵢ at constant s and λ.
    private readonly FirstDerivatives[] _each = new FirstDerivatives[model.FunctionCount],
        _direct = new FirstDerivatives[model.Count];
    private ScaledDerivatives _total;
    private double _density = double.NaN;
    private double _reducingTemperature,
        _reducingVolume;
    private bool _hasGradients,
        _countsRipples;

    public override double Temperature
    {
        get;
        set
        {
            _density = value == field ? _density : double.NaN;
            field = value;
        }
    }

    private double Tau => _reducingTemperature / Temperature;

    private OuterBranches Branches => new(this, Tau, model.Liquid(_x, Tau));

    public override void Select(ReadOnlySpan<double> x)
    {
        if (x.SequenceEqual(_x))
        {
            return;
        }

        x.CopyTo(_x);
        model.Weigh(x, _weights);
        _reducingTemperature = model.Temperature.Value(x);
        _reducingVolume = model.Volume.Value(x);
        _hasGradients = false;
        _density = double.NaN;
    }

    public override void Suit(ReadOnlySpan<double> feed)
    {
        Select(feed);
        _countsRipples = Branches.IsRippled();
    }

    public override double Density(double pressure, Root root) =>
        Branches.Density(pressure * _reducingVolume, root, _countsRipples) / _reducingVolume;

    public override double Potentials(double density, Span<double> potentials)
    {
        Evaluate(density);
        WritePotentials(_total.Y, 0, potentials);
        return _total.F;
    }

    public override void LogCoefficients(double pressure, double density, Span<double> coefficients)
    {
        // In a liquid the pressure gives Z − 1 more sharply than the model does.
        Evaluate(density);
        double z = pressure / density;
        WritePotentials(z - 1, -Math.Log(z), coefficients);
        double size = 0;
        for (int g = 0; g < _each.Length; g++)
        {
            size += Math.Abs(_weights[g]) * _each[g].Size;
        }

        Rounding = TermRounding * size;
    }

    public override void Hessian(double density, Span<double> hessian)
    {
        Evaluate(density);
        int n = _n;
        (double x, double y, double xy) = (_total.X, _total.Y, _total.XY);
        (double[] s, double[] l, FirstDerivatives[] direct) = (_byTemperature, _byDensity, _direct);

        // ∂²s/∂nᵢ∂nⱼ = (sᵢ − 2)(sⱼ − 2) − 2 − Tᵣ,ᵢⱼ/Tᵣ and ∂²λ/∂nᵢ∂nⱼ = 1 − (λᵢ + 1)(λⱼ + 1) + vᵣ,ᵢⱼ/vᵣ.
        for (int i = 0; i < n; i++)
        {
            double byS = direct[i].X + ((_total.XX + x) * s[i]) + (xy * l[i]) + (x * (s[i] - 2)),
                byL = direct[i].Y + ((_total.YY + y) * l[i]) + (xy * s[i]) - (y * (l[i] + 1)),
                constant = _each[i].F - direct[i].F + (x * (2 - (2 * s[i]))) - (y * l[i]);
            for (int j = 0; j <= i; j++)
            {
                double ofWeights = _each[j].F - direct[j].F + (s[i] * direct[j].X) + (l[i] * direct[j].Y);
                hessian[(i * n) + j] = hessian[(j * n) + i] = constant + ofWeights + (byS * s[j]) + (byL * l[j]);
            }
        }

        foreach ((int i, int j, double weight, int function) in model.Departures)
        {
            hessian[(i * n) + j] += weight * _each[function].F;
            hessian[(j * n) + i] += weight * _each[function].F;
        }

        model.Temperature.AddHessian(_x, -x / _reducingTemperature, hessian);
        model.Volume.AddHessian(_x, y / _reducingVolume, hessian);
    }

    public override double TemperatureSlopes(double density, Span<double> slopes)
    {
        Evaluate(density);
        for (int i = 0; i < _n; i++)
        {
            slopes[i] = _direct[i].X + ((_total.XX + _total.X) * _byTemperature[i]) + (_total.XY * _byDensity[i]);
        }

        return _total.X;
    }

    public override Jet Derivatives(double density) =>
        density == _density ? _total.Jet : model.Sums.Sum(_weights, Tau, density * _reducingVolume, []).Jet;

    public override bool IsCondensed(double density) => Branches.IsCondensed(density * _reducingVolume);

    public Series Helmholtz(double delta) => model.Sums.Sum(_weights, Tau, delta, []).Series;

    private void WritePotentials(double byDensity, double common, Span<double> potentials)
    {
        for (int i = 0; i < potentials.Length; i++)
        {
            potentials[i] = common + _direct[i].F + (_total.X * _byTemperature[i]) + (byDensity * _byDensity[i]);
        }
    }

    private void Evaluate(double density)
    {
        if (density == _density)
        {
            return;
        }

        if (!_hasGradients)
        {
            WriteGradients();
        }

        _density = density;
        _total = model.Sums.Sum(_weights, Tau, density * _reducingVolume, _each);

        // A departure function's weight is nᵢnⱼF/n, so every amount dilutes it.
        FirstDerivatives dilution = default;
        for (int g = _n; g < _each.Length; g++)
        {
            dilution = Add(dilution, _weights[g], _each[g]);
        }

        for (int i = 0; i < _n; i++)
        {
            _direct[i] = Add(_each[i], -1, dilution);
        }

        foreach ((int i, int j, double weight, int function) in model.Departures)
        {
            _direct[i] = Add(_direct[i], weight * _x[j], _each[function]);
            _direct[j] = Add(_direct[j], weight * _x[i], _each[function]);
        }
    }

    private void WriteGradients()
    {
        model.Temperature.Gradient(_x, _byTemperature);
        model.Volume.Gradient(_x, _byDensity);
        double perTemperature = 1 / _reducingTemperature,
            perVolume = 1 / _reducingVolume;
        for (int i = 0; i < _n; i++)
        {
            _byTemperature[i] = 2 - (_byTemperature[i] * perTemperature);
            _byDensity[i] = (_byDensity[i] * perVolume) - 1;
        }

        _hasGradients = true;
    }

    private static FirstDerivatives Add(in FirstDerivatives sum, double factor, in FirstDerivatives term) =>
        new(sum.F + (factor * term.F), sum.X + (factor * term.X), sum.Y + (factor * term.Y));
}
