namespace EquationsOfState;

/// <summary>How a substance's constants set each model's parameters.</summary>
internal static class Calibration
{
    public static IEquationOfState Create(Model model, Substance substance) =>
        model switch
        {
            Model.VanDerWaals => VanDerWaals.FromSubstance(substance),
            Model.Berthelot => Wang.Berthelot(Given(substance).CriticalTemperature, substance.CriticalPressure),
            Model.Wang => Wang.FromSubstance(substance),
            Model.Dalton => Dalton.FromSubstance(substance),
            Model.Brennen => Brennen.FromSubstance(substance),
            Model.VanLaar => VanLaar.FromSubstance(substance),
            Model.RedlichKwong => RedlichKwong.FromSubstance(substance),
            Model.SoaveRedlichKwong => SoaveRedlichKwong.FromSubstance(substance),
            Model.PengRobinson => PengRobinson.FromSubstance(substance),
            Model.Reference => HelmholtzEquation.FromSubstance(substance),
            _ => throw UnknownModel(model),
        };

    public static ArgumentException UnknownModel(Model model) =>
        new($"model is {model}; it must be one of {string.Join(", ", Enum.GetNames<Model>())}.", nameof(model));

    public static Substance Given(Substance substance) => substance ?? throw new ArgumentNullException(nameof(substance));

    public static double AcentricFactor(Substance substance) =>
        substance.AcentricFactor ?? throw Missing(substance, "acentric factor", nameof(Substance.AcentricFactor));

    public static double Slope(Substance substance) =>
        substance.CriticalSlope ?? throw Missing(substance, "critical slope", nameof(Substance.CriticalSlope));

    /// <summary>Wang's n or Dalton's k: both give the critical slope 4 + 3n.</summary>
    public static double Exponent(Substance substance) => (Slope(substance) - 4) / 3;

    public static double Compressibility(Substance substance) =>
        (substance.CriticalMolarVolume ?? throw Missing(substance, "critical volume", nameof(Substance.CriticalMolarVolume)))
        * substance.CriticalPressure
        / (R * substance.CriticalTemperature);

    private static ArgumentException Missing(Substance substance, string constant, string property) =>
        new($"This model needs the {constant} of '{substance.Name}', but its {property} is not set.", nameof(substance));
}
