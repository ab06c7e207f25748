using System.Buffers;

namespace EquationsOfState;

/// <summary>
/// A mixture of reference equations: αʳ = Σ xᵢ αʳᵢ(τ, δ) + Σ_pairs xᵢxⱼ Fᵢⱼ αʳᵢⱼ(τ, δ), with τ = Tᵣ(x)/T and δ = ρ vᵣ(x).
/// O. Kunz and W. Wagner, J. Chem. Eng. Data (2012).
/// </summary>
internal sealed class MultiFluidModel : MixtureModel
{
    // Close packing is taken to be at this δ, as it about is for a cubic equation.
    private const double PackedDensity = 4;

    // The components' equations, and then each departure function once.
    private readonly ResidualSum[] _functions;
    private readonly LiquidGuide[] _guides;
    private readonly double[] _triplePoints;
    private readonly bool _isGerg;

    public MultiFluidModel(Component[] components, PairParameters[] pairs)
    {
        HelmholtzEquation[] equations = Array.ConvertAll(components, component => (HelmholtzEquation)component.Model);
        Pairs = Array.AsReadOnly(pairs);
        _isGerg = Array.TrueForAll(equations, Gerg2008.Includes);
        Temperature = ReducingFunction.OfTemperature(Array.ConvertAll(equations, e => e.ReducingTemperature), pairs);
        Volume = ReducingFunction.OfVolume(Array.ConvertAll(equations, e => 1 / e.ReducingMolarDensity), pairs);
        List<ResidualSum> departures = [.. pairs.Select(pair => pair.Departure).OfType<ResidualSum>().Distinct()];
        _functions = [.. equations.Select(equation => equation.Residual), .. departures];
        Departures =
        [
            .. from pair in pairs
            where pair.Departure is not null
            let function = equations.Length + departures.IndexOf(pair.Departure!)
            select new Departure(pair.First, pair.Second, pair.DepartureWeight, function),
        ];
        Sums = WeightedSums.Of(_functions);
        _guides = [.. equations.Select((equation, i) => Guide(equation, components[i].Substance))];
        _triplePoints = Array.ConvertAll(_guides, guide => guide.TriplePoint);
    }

    public override int Count => _guides.Length;

    public override double GasConstant => _isGerg ? Gerg2008.GasConstant : R;

    public override bool HasFalseBranches => true;

    public override ReadOnlySpan<double> TriplePoints => _triplePoints;

    public IReadOnlyList<PairParameters> Pairs { get; }

    public ReducingFunction Temperature { get; }

    public ReducingFunction Volume { get; }

    public Departure[] Departures { get; }

    public WeightedSums Sums { get; }

    public int FunctionCount => _functions.Length;

    public override double MinimumVolume(ReadOnlySpan<double> x) => Volume.Value(x) / PackedDensity;

    public override double PoleVolume(ReadOnlySpan<double> x) => 0;

    public override T ResidualHelmholtz<T>(T temperature, T density, ReadOnlySpan<T> x)
    {
        T tau = Temperature.At(x) / temperature,
            delta = density * Volume.At(x),
            sum = 0;
        T[] values = ArrayPool<T>.Shared.Rent(_functions.Length);
        for (int g = 0; g < _functions.Length; g++)
        {
            values[g] = _functions[g].At(tau, delta);
            sum += g < x.Length ? x[g] * values[g] : 0;
        }

        foreach ((int i, int j, double weight, int function) in Departures)
        {
            sum += weight * x[i] * x[j] * values[function];
        }

        ArrayPool<T>.Shared.Return(values);
        return sum;
    }

    public override IEquationOfState At(double[] x) => new Fixed(this, x);

    public override MixtureIsotherm CreateIsotherm() => new MultiFluidIsotherm(this);

    public override string ToString() => _isGerg ? "GERG-2008" : "reference equations";

    /// <summary>Writes the factor of each function.</summary>
    public void Weigh(ReadOnlySpan<double> x, Span<double> weights)
    {
        x.CopyTo(weights);
        weights[x.Length..].Clear();
        foreach ((int i, int j, double weight, int function) in Departures)
        {
            weights[function] += weight * x[i] * x[j];
        }
    }

    /// <summary>A δ on the liquid's branch, or NaN where it is too cold.</summary>
    public double Liquid(ReadOnlySpan<double> x, double tau) => LiquidGuide.Mean(_guides, x, 1 / tau);

    // GERG-2008 gives all its components one range, so the substance's own triple point comes first.
    private static LiquidGuide Guide(HelmholtzEquation equation, Substance? substance) =>
        new(
            equation,
            equation.ReducingTemperature,
            equation.ReducingMolarDensity,
            substance?.MinimumTemperature ?? equation.Range?.MinimumTemperature
        );

    /// <summary>A pair's F, and the place of its function.</summary>
    internal readonly record struct Departure(int First, int Second, double Weight, int Function);

    private sealed class Fixed : FixedComposition, IOwnDerivatives
    {
        private readonly WeightedSums _sums;
        private readonly double[] _weights;
        private readonly double _temperature,
            _volume;

        public Fixed(MultiFluidModel model, double[] x)
            : base(model, x)
        {
            _sums = model.Sums;
            _weights = new double[model.FunctionCount];
            model.Weigh(x, _weights);
            _temperature = model.Temperature.Value(x);
            _volume = model.Volume.Value(x);
        }

        public ScaledDerivatives Derivatives(double temperature, double density) =>
            _sums.Sum(_weights, _temperature / temperature, density * _volume, []);
    }
}
