namespace EquationsOfState;

/// <summary>
/// Brennen's equation, p = RT/(v − b) − c exp(A/T)/vⁿ, which meets Tc, pc, vc and the critical slope exactly.
/// H. J. Brennen, "A new equation of state", Proc. Natl. Acad. Sci. 15 (1929) 11.
/// </summary>
/// <remarks>
/// Real fluids have n &lt; 2, so the second virial coefficient diverges: there is no Boyle temperature and no maximum
/// inversion temperature. For its errors against real fluids, see docs/accuracy.md.
/// </remarks>
public sealed class Brennen : IEquationOfState, IUniversalCurve
{
    private readonly CriticalPoint _critical;
    private readonly Brennen _prototype;

    /// <summary>The equation in the constants of the paper's eq. 24.</summary>
    /// <param name="c">In Pa (m³/mol)ⁿ.</param>
    /// <param name="b">In m³/mol.</param>
    /// <param name="n">Above 1.</param>
    /// <param name="a">A, in K.</param>
    public Brennen(double c, double b, double n, double a)
        : this(Solve(Check.Positive(c, "Pa (m³/mol)ⁿ"), Check.Positive(b, "m³/mol"), Check.Above(n, 1, ""), Check.Finite(a, "K")))
    { }

    private Brennen((double Tc, double Pc, double N, double ReducedA) constants)
    {
        (double tc, double pc, Exponent, ReducedTemperatureCoefficient) = constants;
        ReducedCovolume = (Exponent - 1) / (Exponent + 1);
        double volume = ((Exponent * Exponent) - 1) / (4 * Exponent) * R * tc / pc;
        _critical = new(tc, pc, volume, 1 + ((1 + ReducedTemperatureCoefficient) / ReducedCovolume));
        Covolume = Check.Positive(ReducedCovolume * volume, "m³/mol", nameof(Covolume));
        Alpha = AlphaForms.Of(new AlphaForms.Brennen(ReducedTemperatureCoefficient));
        _prototype = ReducedTemperatureCoefficient == 0 ? this : new((tc, pc, Exponent, 0));
    }

    /// <summary>n.</summary>
    public double Exponent { get; }

    /// <summary>a_r = a(Tc)/(pc vcⁿ).</summary>
    public double ReducedAttraction => 1 / ReducedCovolume;

    /// <summary>b_r = b/vc.</summary>
    public double ReducedCovolume { get; }

    /// <summary>A_r = A/Tc.</summary>
    public double ReducedTemperatureCoefficient { get; }

    /// <summary>b, in m³/mol.</summary>
    public double Covolume { get; }

    /// <inheritdoc/>
    public double MinimumVolume => Covolume;

    internal AlphaFunction Alpha { get; }

    /// <summary>a b¹⁻ⁿ/(R Tc) at Tc: the strength of the attraction, without units.</summary>
    internal double CriticalCohesion => _critical.CompressibilityFactor * Math.Pow(ReducedCovolume, -Exponent);

    IAttractionFactor IUniversalCurve.Alpha => Alpha;

    double IUniversalCurve.VolumeShift => 0;

    IEquationOfState IUniversalCurve.Prototype => _prototype;

    CriticalPoint IStationaryPoint.StationaryPoint => _critical;

    /// <summary>The equation that meets a critical point.</summary>
    /// <param name="tc">In K.</param>
    /// <param name="pc">In Pa.</param>
    /// <param name="zc">pc vc/(R Tc), from 0.05 to 1.</param>
    /// <param name="slope">(T/p)(dp/dT) at the critical point, above 1.</param>
    public static Brennen FromCriticalPoint(double tc, double pc, double zc, double slope)
    {
        // The paper's eqs. 17 and 29, with K = 1/Zc.
        double n = Math.Sqrt(1 + (4 * Check.Between(zc, 0.05, 1, "") * zc)) + (2 * zc);
        double reducedA = ((Check.Above(slope, 1, "") - 1) * (n - 1) / (n + 1)) - 1;
        return new((Check.Positive(tc, "K"), Check.Positive(pc, "Pa"), n, reducedA));
    }

    /// <summary>Dieterici's equation of 1899, p = RT/(v − b) − a/v^(5/3): the case n = 5/3 and A = 0.</summary>
    /// <param name="tc">In K.</param>
    /// <param name="pc">In Pa.</param>
    public static Brennen Dieterici(double tc, double pc) => new((Check.Positive(tc, "K"), Check.Positive(pc, "Pa"), 5.0 / 3, 0));

    /// <summary>The equation that meets a substance's Tc, pc, vc and critical slope.</summary>
    public static Brennen FromSubstance(Substance substance) =>
        FromCriticalPoint(
            Calibration.Given(substance).CriticalTemperature,
            substance.CriticalPressure,
            Calibration.Compressibility(substance),
            Calibration.Slope(substance)
        );

    /// <summary>c exp(A/T), in Pa (m³/mol)ⁿ.</summary>
    /// <param name="temperature">In K.</param>
    public double AttractionAt(double temperature) =>
        ReducedAttraction
        * _critical.Pressure
        * Math.Pow(_critical.MolarVolume, Exponent)
        * Alpha.Evaluate<Real>(Check.Positive(temperature, "K") / _critical.Temperature).Value;

    /// <inheritdoc/>
    public T ResidualHelmholtz<T>(T temperature, T density)
        where T : struct, IDual<T>
    {
        T tr = temperature / _critical.Temperature;
        T cohesion = _critical.CompressibilityFactor / (ReducedCovolume * (Exponent - 1)) * (Alpha.Evaluate(tr) / tr);
        return -T.LogP1(-Covolume * density) - (cohesion * T.Pow(_critical.MolarVolume * density, Exponent - 1));
    }

    /// <summary>The model's name.</summary>
    public override string ToString() => "Brennen";

    private static (double Tc, double Pc, double N, double ReducedA) Solve(double c, double b, double n, double a)
    {
        // ∂p/∂v = 0 at vc gives T = T₀ exp(A/T). For A < 0 the critical point is the root above −A.
        double vc = b * (n + 1) / (n - 1),
            t0 = n * c * (vc - b) * (vc - b) / (R * Math.Pow(vc, n + 1));
        Check.Above(a, -t0 / Math.E, "K");
        double tc = Roots.Solve(t => Math.Log(t / t0) - (a / t), a < 0 ? -a : 0.5 * t0, 3 * Math.Max(t0, a));
        return (tc, ((n * n) - 1) / (4 * n) * R * tc / vc, n, a / tc);
    }
}
