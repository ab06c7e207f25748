namespace EquationsOfState;

/// <summary>
/// Where a fitted equation's liquid lies, in reduced terms. No one isotherm tells which branch is the liquid's, so it is followed
/// from the critical point into the cold. By corresponding states, the mean of its components' guides serves a mixture.
/// </summary>
internal sealed class LiquidGuide
{
    // In T/Tc.
    private const double Step = 0.01;

    // The liquid is followed along about the critical isobar, where Z would be this at the critical point.
    private const double CriticalCompressibility = 0.27;

    // Down to this share of Tc every equation has a liquid.
    private const double SurelyLiquid = 0.8;

    // Near Tc the guide stays at this δ, clear of the loop.
    private const double WarmLiquid = 1.8;

    // Below its triple point the liquid is trusted while it stays sound, but not below these shares of that point and of Tc.
    private const double BelowTriplePoint = 0.4,
        BelowCritical = 0.14;

    // Stands in for a triple point that is not known, as a share of Tc.
    private const double UsualTriplePoint = 0.4;

    private readonly double[] _densities;

    /// <summary>Follows a pure fluid's liquid.</summary>
    /// <param name="model">The fluid.</param>
    /// <param name="temperature">The critical or the reducing temperature.</param>
    /// <param name="density">The critical or the reducing density.</param>
    /// <param name="triplePoint">In K, if it is known.</param>
    public LiquidGuide(IEquationOfState model, double temperature, double density, double? triplePoint)
    {
        TriplePoint = triplePoint ?? UsualTriplePoint * temperature;
        double coldest = Math.Max(BelowCritical, BelowTriplePoint * TriplePoint / temperature),
            fittedHeatCapacity = 0;
        List<double> densities = [WarmLiquid];
        Coldest = 1;
        while (Coldest > coldest)
        {
            double reduced = 1 - (Step * densities.Count);
            var isotherm = new PureIsotherm(model, reduced * temperature, density);
            double start = densities.Count < 2 ? WarmLiquid : Math.Max(densities[^1], (2 * densities[^1]) - densities[^2]);
            double delta = new OuterBranches(isotherm, 1 / reduced, start).LiquidDensity(CriticalCompressibility / reduced);
            if (reduced > SurelyLiquid || (Coldest * temperature > TriplePoint && delta > 0))
            {
                fittedHeatCapacity = isotherm.ResidualHeatCapacity(delta);
            }
            else if (!IsSound(isotherm, reduced, delta, densities[^1], fittedHeatCapacity))
            {
                break;
            }

            densities.Add(delta > WarmLiquid ? delta : WarmLiquid);
            Coldest = reduced;
        }

        _densities = [.. densities];
    }

    /// <summary>In K.</summary>
    public double TriplePoint { get; }

    /// <summary>T/Tc below which the equation's liquid means nothing.</summary>
    public double Coldest { get; }

    /// <summary>A δ on the liquid's branch of a mixture at its own T/Tc, or NaN where that is too cold.</summary>
    public static double Mean(LiquidGuide[] guides, ReadOnlySpan<double> x, double reducedTemperature)
    {
        double delta = 0,
            coldest = 0;
        for (int i = 0; i < x.Length; i++)
        {
            delta += x[i] * guides[i].At(reducedTemperature);
            coldest += x[i] * guides[i].Coldest;
        }

        return reducedTemperature >= coldest ? delta : double.NaN;
    }

    /// <summary>The liquid's δ at T/Tc, held constant beyond both ends.</summary>
    private double At(double reducedTemperature)
    {
        double[] densities = _densities;
        double place = (1 - reducedTemperature) * (1 / Step);
        if (!(place > 0 && place < densities.Length - 1))
        {
            return place > 0 ? densities[^1] : densities[0];
        }

        int row = (int)place;
        return densities[row] + ((place - row) * (densities[row + 1] - densities[row]));
    }

    /// <summary>
    /// Far below its data an equation's liquid jumps, or vanishes at low pressures, or its heat capacity turns negative or soars.
    /// The last bends the Gibbs energy down, and so fakes a stable phase.
    /// </summary>
    private static bool IsSound(PureIsotherm isotherm, double reduced, double delta, double last, double fittedHeatCapacity)
    {
        const double Jump = 0.05,
            LeastIdealHeatCapacity = 1.5,
            Growth = 4;
        double heatCapacity = isotherm.ResidualHeatCapacity(delta);
        return Math.Abs(delta - last) < Jump * last
            && heatCapacity > -LeastIdealHeatCapacity
            && heatCapacity < Growth * (fittedHeatCapacity + LeastIdealHeatCapacity)
            && new OuterBranches(isotherm, 1 / reduced, delta).LiquidDensity(0) > 0;
    }

    private sealed class PureIsotherm(IEquationOfState model, double temperature, double scale) : IReducedIsotherm
    {
        public Series Helmholtz(double delta) =>
            model is IOwnDerivatives own
                ? own.Derivatives(temperature, delta * scale).Series
                : model.ResidualHelmholtz(temperature, new Series(delta * scale, delta * scale, 0, 0));

        public double ResidualHeatCapacity(double delta)
        {
            Jet a = model is IOwnDerivatives own
                ? own.Derivatives(temperature, delta * scale).Jet
                : model.ResidualHelmholtz<Jet>(new(temperature, temperature, 0, 0, 0, 0), delta * scale);
            return -((2 * a.X) + a.XX);
        }
    }
}
