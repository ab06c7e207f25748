namespace EquationsOfState;

/// <summary>The checks and balances that the process steps of a pure fluid and of a blend share.</summary>
internal static class ProcessSteps
{
    /// <summary>An outlet pressure that is no higher than the inlet's.</summary>
    public static double Lower(double outletPressure, double inletPressure) =>
        Check.Between(Check.Positive(outletPressure, "Pa"), 0, inletPressure, "Pa", nameof(outletPressure));

    /// <summary>An outlet pressure that is no lower than the inlet's.</summary>
    public static double Higher(double outletPressure, double inletPressure) =>
        Check.Finite(outletPressure, "Pa") >= inletPressure
            ? outletPressure
            : throw Check.Invalid(outletPressure, "Pa", Invariant($"at least {inletPressure} Pa"), nameof(outletPressure));

    public static double AfterDrop(double inletPressure, double pressureDrop) =>
        pressureDrop >= 0 && pressureDrop < inletPressure
            ? inletPressure - pressureDrop
            : throw Check.Invalid(pressureDrop, "Pa", Invariant($"from 0 to below {inletPressure} Pa"), nameof(pressureDrop));

    public static double Efficiency(double isentropicEfficiency) =>
        isentropicEfficiency is > 0 and <= 1
            ? isentropicEfficiency
            : throw Check.Invalid(isentropicEfficiency, "", "above 0 and at most 1", nameof(isentropicEfficiency));

    /// <summary>The second stream's share of the two.</summary>
    public static double Share(double firstFlow, double secondFlow)
    {
        Check.Between(firstFlow, 0, double.MaxValue, "");
        Check.Between(secondFlow, 0, double.MaxValue, "");
        double larger = Math.Max(firstFlow, secondFlow);
        return larger > 0
            ? secondFlow / larger / ((firstFlow / larger) + (secondFlow / larger))
            : throw new ArgumentException("Both flows are zero; at least one must be positive.", nameof(secondFlow));
    }
}
