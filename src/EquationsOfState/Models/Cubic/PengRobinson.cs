namespace EquationsOfState;

/// <summary>
/// Peng and Robinson's equation, p = RT/(v − b) − a α/(v² + 2bv − b²), with α = (1 + m(1 − √Tr))².
/// D.-Y. Peng and D. B. Robinson, Ind. Eng. Chem. Fundam. 15 (1976) 59.
/// </summary>
/// <remarks>For its errors against real fluids, see docs/accuracy.md.</remarks>
public sealed class PengRobinson : CubicEquation
{
    private const string Name = "Peng–Robinson";

    /// <summary>The equation in the paper's constants.</summary>
    /// <param name="a">The attraction at Tc, in Pa m⁶/mol².</param>
    /// <param name="b">In m³/mol.</param>
    /// <param name="m">The slope of √α, above −1.</param>
    public PengRobinson(double a, double b, double m)
        : base(Name, CubicForm.PengRobinson, Critical(CubicForm.PengRobinson, a, b), AlphaFunction.Soave(m)) => AlphaSlope = m;

    private PengRobinson(double tc, double pc, double omega, double m)
        : base(Name, CubicForm.PengRobinson, tc, pc, AlphaFunction.Soave(m), omega) => AlphaSlope = m;

    /// <summary>m.</summary>
    public double AlphaSlope { get; }

    /// <summary>The equation that meets a critical point, with m = 0.37464 + 1.54226ω − 0.26992ω².</summary>
    /// <param name="tc">In K.</param>
    /// <param name="pc">In Pa.</param>
    /// <param name="omega">The acentric factor ω, from −0.7 to 5.</param>
    public static PengRobinson FromCriticalPoint(double tc, double pc, double omega) =>
        new(tc, pc, omega, SlopeFor(Check.Between(omega, -0.7, 5, "")));

    /// <summary>The equation for a substance's Tc, pc and acentric factor.</summary>
    public static PengRobinson FromSubstance(Substance substance) =>
        FromCriticalPoint(
            Calibration.Given(substance).CriticalTemperature,
            substance.CriticalPressure,
            Calibration.AcentricFactor(substance)
        );

    internal static double SlopeFor(double omega) => 0.37464 + (1.54226 * omega) - (0.26992 * omega * omega);
}
