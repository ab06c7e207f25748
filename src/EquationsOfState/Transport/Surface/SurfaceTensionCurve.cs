namespace EquationsOfState;

/// <summary>A pure fluid's surface tension, σ = Σ σᵢ (1 − T/Tc)^nᵢ: a bundled fit, or a corresponding-states estimate.</summary>
internal sealed class SurfaceTensionCurve
{
    // Guggenheim's exponent, which the estimate has.
    private const double UniversalExponent = 11.0 / 9;

    // A fluid with hydrogen bonds and a higher ω is taken for an alcohol. Water's is lower.
    private const double LeastAlcohol = 0.5;

    // Sulfur dioxide's fit turns negative 13 K short of Tc. At this temperature it has the universal exponent, which takes over.
    private const double SulfurDioxideFitEnd = 326;

    private static readonly PropertySource Pitzer = new(PropertyMethod.CorrespondingStates, "Curl-IEC-1958"),
        Sastri = new(PropertyMethod.CorrespondingStates, "Sastri-CEJ-1995"),
        Guggenheim = new(PropertyMethod.CorrespondingStates, "Guggenheim-JCP-1945, continuing the fit");

    private readonly double[] _amplitudes,
        _exponents;
    private readonly double _fitEnd;
    private readonly PropertySource _source;

    private SurfaceTensionCurve(double tc, double[] amplitudes, double[] exponents, PropertySource source, double fitEnd)
    {
        CriticalTemperature = tc;
        _amplitudes = amplitudes;
        _exponents = exponents;
        _source = source;
        _fitEnd = fitEnd;
    }

    /// <summary>The curve's own, in K, from which it is zero.</summary>
    public double CriticalTemperature { get; }

    /// <exception cref="InvalidOperationException">The fluid has no fit, and lacks a constant for the estimate.</exception>
    public static SurfaceTensionCurve Of(Component component, Dome dome)
    {
        Substance? bundled = TransportSelection.Bundled(component);
        string? normal = TransportSelection.NormalIsomer(bundled?.Name);
        if (bundled is null || BundledTable.Rows("surface-tension.csv", normal ?? bundled.Name) is not [var cells])
        {
            return Estimate(component, dome);
        }

        double[] List(int column) => Array.ConvertAll(cells[column].Split('|'), BundledTable.Number);

        string paper = normal is null ? cells[4] : $"{cells[4]}, for normal {normal}";
        double tc = normal is null ? BundledTable.Number(cells[1]) : bundled.CriticalTemperature,
            fitEnd = bundled.Name == "sulfur dioxide" ? SulfurDioxideFitEnd : double.PositiveInfinity;
        return new(tc, List(2), List(3), new(PropertyMethod.Correlation, paper), fitEnd);
    }

    public PropertySource Source(double temperature) => temperature > _fitEnd ? Guggenheim : _source;

    /// <summary>In N/m. False far below the triple point, where a fit turns over.</summary>
    public bool TryAt(double temperature, out double tension)
    {
        tension = 0;
        if (temperature >= CriticalTemperature)
        {
            return true;
        }

        double distance = 1 - (Math.Min(temperature, _fitEnd) / CriticalTemperature),
            sum = 0,
            slope = 0;
        for (int i = 0; i < _amplitudes.Length; i++)
        {
            double term = _amplitudes[i] * Math.Pow(distance, _exponents[i]);
            sum += term;
            slope += term * _exponents[i];
        }

        if (temperature > _fitEnd)
        {
            sum *= Math.Pow((1 - (temperature / CriticalTemperature)) / distance, UniversalExponent);
        }

        // Some fits dip just below zero in the last kelvin.
        bool hasTurned = distance > 0.5 && slope <= 0;
        tension = hasTurned ? 0 : Math.Max(0, sum);
        return !hasTurned;
    }

    private static SurfaceTensionCurve Estimate(Component component, Dome dome)
    {
        double tc = component.Substance?.CriticalTemperature ?? dome.CriticalPoint.Temperature,
            pc = component.Substance?.CriticalPressure ?? dome.CriticalPoint.Pressure,
            omega = CorrespondingConstants.AcentricFactor(component, dome);
        bool isAlcohol = omega > LeastAlcohol && CorrespondingConstants.HasHydrogenBonds(tc, pc, omega);
        SurfaceTensionCurve curve = isAlcohol ? OfAlcohol(tc, 1e-5 * pc, omega) : OfNormalFluid(tc, 1e-5 * pc, omega);
        return Check.IsPositive(curve._amplitudes[0])
            ? curve
            : throw new NoSolutionException(Invariant($"No surface tension can be estimated for an acentric factor of {omega}."));
    }

    /// <summary>Curl and Pitzer's estimate, in its usual closed form, which gives mN/m.</summary>
    private static SurfaceTensionCurve OfNormalFluid(double tc, double bar, double omega)
    {
        double cohesion = bar * (3.75 + (0.91 * omega)) / (0.291 - (0.08 * omega)),
            amplitude = Math.Cbrt(tc) * Math.Pow(cohesion, 2.0 / 3) * (1.86 + (1.18 * omega)) / 19.05;
        return new(tc, [1e-3 * amplitude], [UniversalExponent], Pitzer, double.PositiveInfinity);
    }

    /// <summary>Sastri and Rao's estimate, with the normal boiling point of a straight ln p against 1/T.</summary>
    private static SurfaceTensionCurve OfAlcohol(double tc, double bar, double omega)
    {
        const double Exponent = 0.8;
        double boiling = 1 / (1 + (3.0 / 7 * Math.Log10(bar / 1.01325) / (1 + omega))),
            amplitude = 2.28 * Math.Pow(bar, 0.25) * Math.Pow(boiling * tc, 0.175) / Math.Pow(1 - boiling, Exponent);
        return new(tc, [1e-3 * amplitude], [Exponent], Sastri, double.PositiveInfinity);
    }
}
