namespace EquationsOfState;

/// <summary>The constants that the library's formulas use.</summary>
public static class PhysicalConstants
{
    /// <summary>The molar gas constant R, in J/(mol K). It is exact in the SI.</summary>
    public const double GasConstant = 8.31446261815324;

    internal const double R = GasConstant;
}
