namespace EquationsOfState;

/// <summary>
/// Soave's equation, p = RT/(v − b) − a α/(v(v + b)), with α = (1 + m(1 − √Tr))².
/// G. Soave, Chem. Eng. Sci. 27 (1972) 1197.
/// </summary>
/// <remarks>For its errors against real fluids, see docs/accuracy.md.</remarks>
public sealed class SoaveRedlichKwong : CubicEquation
{
    private const string Name = "Soave–Redlich–Kwong";

    /// <summary>The equation in the paper's constants.</summary>
    /// <param name="a">The attraction at Tc, in Pa m⁶/mol².</param>
    /// <param name="b">In m³/mol.</param>
    /// <param name="m">The slope of √α, above −1.</param>
    public SoaveRedlichKwong(double a, double b, double m)
        : base(Name, CubicForm.RedlichKwong, Critical(CubicForm.RedlichKwong, a, b), AlphaFunction.Soave(m)) => AlphaSlope = m;

    private SoaveRedlichKwong(double tc, double pc, double omega, double m)
        : base(Name, CubicForm.RedlichKwong, tc, pc, AlphaFunction.Soave(m), omega) => AlphaSlope = m;

    /// <summary>m.</summary>
    public double AlphaSlope { get; }

    /// <summary>The equation that meets a critical point, with m = 0.480 + 1.574ω − 0.176ω².</summary>
    /// <param name="tc">In K.</param>
    /// <param name="pc">In Pa.</param>
    /// <param name="omega">The acentric factor ω, from −0.7 to 5.</param>
    public static SoaveRedlichKwong FromCriticalPoint(double tc, double pc, double omega) =>
        new(tc, pc, omega, SlopeFor(Check.Between(omega, -0.7, 5, "")));

    /// <summary>The equation for a substance's Tc, pc and acentric factor.</summary>
    public static SoaveRedlichKwong FromSubstance(Substance substance) =>
        FromCriticalPoint(
            Calibration.Given(substance).CriticalTemperature,
            substance.CriticalPressure,
            Calibration.AcentricFactor(substance)
        );

    private static double SlopeFor(double omega) => 0.480 + (1.574 * omega) - (0.176 * omega * omega);
}
