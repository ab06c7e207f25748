namespace EquationsOfState.Cli;

/// <summary>Tells the substances whose mixtures a cubic equation gets badly wrong without a kij.</summary>
internal static class Polarity
{
    /// <summary>
    /// By its formula: hydrogen beside oxygen, nitrogen, sulfur or a halogen gives a strong dipole, except in a siloxane.
    /// </summary>
    public static bool IsPolar(Substance substance) =>
        substance.Formula switch
        {
            null => false,
            "SO2" or "D2O" => true,
            var formula => formula.Contains('H', StringComparison.Ordinal)
                && !formula.Contains("Si", StringComparison.Ordinal)
                && (formula.IndexOfAny(['O', 'N', 'S', 'F']) >= 0 || formula.Contains("Cl", StringComparison.Ordinal)),
        };
}
