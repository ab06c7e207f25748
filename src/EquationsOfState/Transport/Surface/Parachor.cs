namespace EquationsOfState;

/// <summary>
/// One component's P in Weinaug and Katz's rule, σ^¼ = Σ Pᵢ (xᵢρ_liquid − yᵢρ_vapour). It comes from the pure fluid's σ and the
/// model's own densities, so the rule is exact for a pure fluid, and the model's error of density largely cancels.
/// </summary>
internal sealed class Parachor
{
    // T/Tc. Above the first, fits of σ are too near their zero. The second stands in for a triple point that is not known.
    private const double Hottest = 0.99,
        Coldest = 0.3;

    // The rounding of a contrast, below which the fluid counts as pure.
    private const double SameContrast = 1e-9;

    private readonly Component _component;
    private readonly Dome _dome;
    private readonly SurfaceTensionCurve _curve;
    private readonly double _coldest,
        _hottest;

    public Parachor(Component component, Dome dome)
    {
        _component = component;
        _dome = dome;
        _curve = SurfaceTensionCurve.Of(component, dome);
        CriticalVolume = dome.CriticalPoint.MolarVolume;
        double tc = Math.Min(dome.CriticalPoint.Temperature, _curve.CriticalTemperature);
        _hottest = Hottest * tc;
        _coldest = Math.Min(_hottest, component.Substance?.MinimumTemperature ?? (Coldest * tc));
    }

    /// <summary>In m³/mol.</summary>
    public double CriticalVolume { get; }

    /// <summary>P, in (N/m)^¼ m³/mol.</summary>
    /// <param name="temperature">The mixture's, in K.</param>
    /// <param name="contrast">
    /// The mixture's ρvc in the liquid less that in the vapour. A volatile component, whose own phases differ by less or are one,
    /// is taken at the lower temperature at which they differ by as much.
    /// </param>
    public double At(double temperature, double contrast)
    {
        double t = Math.Clamp(temperature, _coldest, _hottest);
        var shortfall = new Shortfall(this, contrast - SameContrast);
        if (shortfall.At(t).Value > 0)
        {
            t = shortfall.At(_coldest).Value >= 0 ? _coldest : Roots.Solve(ref shortfall, _coldest, t);
        }

        return _curve.TryAt(t, out double tension) ? Math.Sqrt(Math.Sqrt(tension)) / DensityGap(t) : throw NoLiquid(t);
    }

    private double DensityGap(double temperature) =>
        _dome.TryAtTemperature(temperature, out SaturationPoint s)
            ? (1 / s.LiquidMolarVolume) - (1 / s.VaporMolarVolume)
            : throw NoLiquid(temperature);

    private NoSolutionException NoLiquid(double temperature) =>
        new(Invariant($"There is no parachor for {_component}: it has no liquid with a surface tension at {temperature} K."));

    private readonly struct Shortfall(Parachor pure, double contrast) : IRootFunction
    {
        public (double Value, double Slope) At(double x) => (contrast - (pure.DensityGap(x) * pure.CriticalVolume), double.NaN);
    }
}
