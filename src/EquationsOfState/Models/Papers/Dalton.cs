namespace EquationsOfState;

/// <summary>
/// Dalton's equation, p = RT/(v − b) − a exp(k(1 − Tr))/v².
/// J. P. Dalton, "On an experimental modification of van der Waals's equation" (1914).
/// </summary>
/// <remarks>For its errors against real fluids, see docs/accuracy.md.</remarks>
public sealed class Dalton : CubicEquation
{
    /// <summary>The equation in the paper's constants: the attraction is a exp(−βT), his eq. 6.</summary>
    /// <param name="a">The attraction at 0 K, in Pa m⁶/mol².</param>
    /// <param name="b">In m³/mol.</param>
    /// <param name="beta">β in 1/K, zero or positive.</param>
    public Dalton(double a, double b, double beta)
        : this(Solve(a, b, beta)) { }

    private Dalton((double Tc, double Pc, double K) constants)
        : base(
            "Dalton",
            CubicForm.VanDerWaals,
            (constants.Tc, constants.Pc),
            AlphaForms.Of(new AlphaForms.Dalton(constants.K))
        ) => Exponent = constants.K;

    /// <summary>k = βTc. The paper takes 1, and finds 1.127 for isopentane.</summary>
    public double Exponent { get; }

    /// <summary>The equation that meets a critical point. Its critical slope is 4 + 3k.</summary>
    /// <param name="tc">In K.</param>
    /// <param name="pc">In Pa.</param>
    /// <param name="k">Above −1.</param>
    public static Dalton FromCriticalPoint(double tc, double pc, double k) => new((tc, pc, Check.Above(k, -1, "")));

    /// <summary>The equation that meets a substance's Tc, pc and critical slope.</summary>
    public static Dalton FromSubstance(Substance substance) =>
        FromCriticalPoint(
            Calibration.Given(substance).CriticalTemperature,
            substance.CriticalPressure,
            Calibration.Exponent(substance)
        );

    private static (double Tc, double Pc, double K) Solve(double a, double b, double beta)
    {
        (double t0, double p0) = Critical(CubicForm.VanDerWaals, a, b);
        Check.Between(beta, 0, double.MaxValue, "1/K");
        double tc = Roots.Solve(t => t - (t0 * Math.Exp(-beta * t)), 0, 2 * t0);
        return (tc, p0 * tc / t0, beta * tc);
    }
}
