namespace EquationsOfState;

/// <summary>A user's mixture model, whose derivatives in the amounts come from dual numbers.</summary>
internal sealed class DualMixture : MixtureModel
{
    // A model with no pole is taken to be close-packed at this multiple of its components' critical densities.
    private const double PackedDensity = 4;

    // The mean of the critical points tells only roughly where a composition's loop closes and where its liquid lies. So its
    // isotherm is taken for this much colder when judging what shapes it may have, and the liquid is followed from this much
    // denser.
    private const double ColdMargin = 1.3,
        DenseMargin = 1.08;

    private readonly IMixtureEquationOfState _model;
    private readonly Dome[] _domes;
    private readonly Lazy<CriticalPoint[]> _criticalPoints;
    private readonly Lazy<LiquidGuide[]> _guides;
    private readonly Lazy<double[]> _triplePoints;

    public DualMixture(IMixtureEquationOfState model, Component[] components, Dome[] domes)
    {
        _model = model;
        _domes = domes;
        GasConstant = model.GasConstant;
        HasFalseBranches = model.HasFalseBranches;
        _criticalPoints = new(() => Array.ConvertAll(domes, MixtureSystem.CriticalPointOf));
        _guides = new(() => [.. _criticalPoints.Value.Select((critical, i) => Guide(components[i], critical))]);
        _triplePoints = new(() => HasFalseBranches ? Array.ConvertAll(_guides.Value, guide => guide.TriplePoint) : []);
    }

    public override int Count => _domes.Length;

    public override double GasConstant { get; }

    public override bool HasFalseBranches { get; }

    public override ReadOnlySpan<double> TriplePoints => _triplePoints.Value;

    public IMixtureEquationOfState Source => _model;

    public override double MinimumVolume(ReadOnlySpan<double> x) =>
        PoleVolume(x) is var pole and > 0 ? pole : MeanCriticalPoint(x).Volume / PackedDensity;

    public override double PoleVolume(ReadOnlySpan<double> x) => _model.MinimumVolume(x);

    public override T ResidualHelmholtz<T>(T temperature, T density, ReadOnlySpan<T> x) =>
        _model.ResidualHelmholtz(temperature, density, x);

    public override MixtureIsotherm CreateIsotherm() => new DualIsotherm(this);

    public override string ToString() => $"{_model}";

    /// <summary>The true branches of a composition's isotherm, whose δ is the density times the mean critical volume.</summary>
    public OuterBranches TrueBranches(IReducedIsotherm isotherm, ReadOnlySpan<double> x, double temperature)
    {
        double reduced = temperature / MeanCriticalPoint(x).Temperature;
        return new(isotherm, ColdMargin / reduced, DenseMargin * LiquidGuide.Mean(_guides.Value, x, reduced));
    }

    public (double Temperature, double Volume) MeanCriticalPoint(ReadOnlySpan<double> x)
    {
        CriticalPoint[] points = _criticalPoints.Value;
        double volume = 0,
            energy = 0;
        for (int i = 0; i < x.Length; i++)
        {
            volume += x[i] * points[i].MolarVolume;
            energy += x[i] * Math.Sqrt(points[i].Temperature * points[i].MolarVolume);
        }

        // As van der Waals' a ∝ Tc vc would mix.
        return (energy * energy / volume, volume);
    }

    private static LiquidGuide Guide(Component component, CriticalPoint critical) =>
        new(component.Model, critical.Temperature, 1 / critical.MolarVolume, component.Substance?.MinimumTemperature);
}
