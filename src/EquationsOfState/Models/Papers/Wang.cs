namespace EquationsOfState;

/// <summary>
/// Wang's equation, p = RT/(v − b) − a/(Tⁿv²): van der Waals' for n = 0 and Berthelot's for n = 1.
/// J. S. Wang, "Some properties of a van der Waals gas" (1945).
/// </summary>
/// <remarks>For its errors against real fluids, see docs/accuracy.md.</remarks>
public sealed class Wang : CubicEquation
{
    /// <summary>The equation in the paper's constants.</summary>
    /// <param name="a">In Pa m⁶ Kⁿ/mol².</param>
    /// <param name="b">In m³/mol.</param>
    /// <param name="n">Above −1.</param>
    public Wang(double a, double b, double n)
        : this(Critical(CubicForm.VanDerWaals, a, b, n), n) { }

    private Wang((double, double) critical, double n)
        : base(n == 1 ? "Berthelot" : "Wang", CubicForm.VanDerWaals, critical, AlphaForms.InversePower(Check.Above(n, -1, ""))) =>
        Exponent = n;

    /// <summary>n.</summary>
    public double Exponent { get; }

    /// <summary>The equation that meets a critical point. Its critical slope is 4 + 3n.</summary>
    /// <param name="tc">In K.</param>
    /// <param name="pc">In Pa.</param>
    /// <param name="n">Above −1.</param>
    public static Wang FromCriticalPoint(double tc, double pc, double n) => new((tc, pc), n);

    /// <summary>Berthelot's equation, the case n = 1.</summary>
    /// <param name="tc">In K.</param>
    /// <param name="pc">In Pa.</param>
    public static Wang Berthelot(double tc, double pc) => FromCriticalPoint(tc, pc, 1);

    /// <summary>The equation that meets a substance's Tc, pc and critical slope.</summary>
    public static Wang FromSubstance(Substance substance) =>
        FromCriticalPoint(
            Calibration.Given(substance).CriticalTemperature,
            substance.CriticalPressure,
            Calibration.Exponent(substance)
        );
}
