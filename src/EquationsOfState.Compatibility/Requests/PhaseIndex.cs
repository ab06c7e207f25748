namespace EquationsOfState.Compatibility;

/// <summary>The phases, with the numbers that the key "Phase" gives.</summary>
internal enum PhaseIndex
{
    Liquid,
    Supercritical,
    SupercriticalGas,
    SupercriticalLiquid,
    CriticalPoint,
    Gas,
    TwoPhase,
}

internal static class PhaseNames
{
    private static readonly string[] Names =
    [
        "liquid",
        "supercritical",
        "supercritical_gas",
        "supercritical_liquid",
        "critical_point",
        "gas",
        "twophase",
    ];

    public static string Of(PhaseIndex phase) => Names[(int)phase];

    /// <summary>Reads "liquid", "phase_liquid" or "iphase_liquid". Null if the name imposes nothing.</summary>
    public static PhaseIndex? Parse(string name, string parameter)
    {
        string bare = name.Replace("iphase_", "", StringComparison.Ordinal).Replace("phase_", "", StringComparison.Ordinal);
        if (bare is "not_imposed" or "unknown")
        {
            return null;
        }

        int index = Array.IndexOf(Names, bare);
        return index >= 0
            ? (PhaseIndex)index
            : throw new ArgumentException($"'{name}' is not a phase. They are: {string.Join(", ", Names)}.", parameter);
    }
}
