namespace EquationsOfState;

/// <summary>Van der Waals' equation, p = RT/(v − b) − a/v² (dissertation, Leiden, 1873).</summary>
/// <remarks>It is right in kind and far off in number: see docs/accuracy.md.</remarks>
public sealed class VanDerWaals : CubicEquation
{
    /// <summary>The equation in its own constants.</summary>
    /// <param name="a">In Pa m⁶/mol².</param>
    /// <param name="b">In m³/mol.</param>
    public VanDerWaals(double a, double b)
        : this(Critical(CubicForm.VanDerWaals, a, b)) { }

    private VanDerWaals((double, double) critical)
        : base("van der Waals", CubicForm.VanDerWaals, critical, AlphaForms.One) { }

    /// <summary>The equation that meets a critical point.</summary>
    /// <param name="tc">In K.</param>
    /// <param name="pc">In Pa.</param>
    public static VanDerWaals FromCriticalPoint(double tc, double pc) => new((tc, pc));

    /// <summary>The equation that meets a substance's Tc and pc.</summary>
    public static VanDerWaals FromSubstance(Substance substance) =>
        FromCriticalPoint(Calibration.Given(substance).CriticalTemperature, substance.CriticalPressure);
}
