namespace EquationsOfState.Compatibility;

/// <summary>The mixtures other than refrigerants that CoolProp knows by name: air, and sample natural gases.</summary>
internal static class GasCompositions
{
    private static readonly string[] NaturalGas =
    [
        "methane",
        "nitrogen",
        "CO2",
        "ethane",
        "propane",
        "isobutane",
        "n-butane",
        "isopentane",
        "n-pentane",
        "n-hexane",
    ];

    private static readonly string GulfCoast = Gas(
            0.965222,
            0.002595,
            0.005956,
            0.018186,
            0.004596,
            0.000977,
            0.001007,
            0.000473,
            0.000324,
            0.000664
        ),
        Typical = Gas(0.95123, 0.00089, 0.02555, 0.01835, 0.00238, 0.0004, 0.00016, 0.00014, 0.00011, 0.00079);

    private static readonly Dictionary<string, string> ByName = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Air"] = "nitrogen[0.7812]&argon[0.0092]&oxygen[0.2096]",
        ["Amarillo"] = Gas(0.906724, 0.031284, 0.004676, 0.045279, 0.00828, 0.001037, 0.001563, 0.000321, 0.000443, 0.000393),
        ["Ekofisk"] = Gas(0.859063, 0.010068, 0.014954, 0.084919, 0.023015, 0.003486, 0.003506, 0.000509, 0.00048),
        ["GulfCoast"] = GulfCoast,
        ["GulfCoastGas(NIST1)"] = GulfCoast,
        ["HighCO2"] = Gas(0.81212, 0.05702, 0.07585, 0.04303, 0.00895, 0.00151, 0.00152),
        ["HighN2"] = Gas(0.81441, 0.13465, 0.00985, 0.033, 0.00605, 0.001, 0.00104),
        ["NaturalGasSample"] = Typical,
        ["TypicalNaturalGas"] = Typical,
    };

    public static string Names => string.Join(", ", ByName.Keys);

    /// <summary>The composition in the form A[x]&amp;B[y], or null.</summary>
    public static string? Find(string name) => ByName.GetValueOrDefault(name);

    private static string Gas(params double[] fractions) =>
        string.Join('&', NaturalGas.Zip(fractions, (name, x) => Invariant($"{name}[{x}]")));
}
