namespace EquationsOfState;

/// <summary>
/// Redlich and Kwong's equation, p = RT/(v − b) − a/(√T v(v + b)).
/// O. Redlich and J. N. S. Kwong, Chem. Rev. 44 (1949) 233.
/// </summary>
/// <remarks>For its errors against real fluids, see docs/accuracy.md.</remarks>
public sealed class RedlichKwong : CubicEquation
{
    /// <summary>The equation in the paper's constants.</summary>
    /// <param name="a">In Pa m⁶ √K/mol².</param>
    /// <param name="b">In m³/mol.</param>
    public RedlichKwong(double a, double b)
        : this(Critical(CubicForm.RedlichKwong, a, b, 0.5)) { }

    private RedlichKwong((double, double) critical)
        : base("Redlich–Kwong", CubicForm.RedlichKwong, critical, AlphaForms.InversePower(0.5)) { }

    /// <summary>The equation that meets a critical point.</summary>
    /// <param name="tc">In K.</param>
    /// <param name="pc">In Pa.</param>
    public static RedlichKwong FromCriticalPoint(double tc, double pc) => new((tc, pc));

    /// <summary>The equation that meets a substance's Tc and pc.</summary>
    public static RedlichKwong FromSubstance(Substance substance) =>
        FromCriticalPoint(Calibration.Given(substance).CriticalTemperature, substance.CriticalPressure);
}
