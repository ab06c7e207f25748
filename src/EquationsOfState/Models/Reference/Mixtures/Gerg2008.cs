namespace EquationsOfState;

/// <summary>The components of GERG-2008. O. Kunz and W. Wagner, J. Chem. Eng. Data (2012).</summary>
internal static class Gerg2008
{
    /// <summary>The R with which it was fitted, in J/(mol K).</summary>
    public const double GasConstant = 8.314472;

    private const string Prefix = "GERG ";

    /// <summary>In the order of the paper.</summary>
    public static IReadOnlyList<string> Names { get; } =
        Array.AsReadOnly([
            "methane",
            "nitrogen",
            "carbon dioxide",
            "ethane",
            "propane",
            "n-butane",
            "isobutane",
            "n-pentane",
            "isopentane",
            "n-hexane",
            "n-heptane",
            "n-octane",
            "n-nonane",
            "n-decane",
            "hydrogen",
            "oxygen",
            "carbon monoxide",
            "water",
            "hydrogen sulfide",
            "helium",
            "argon",
        ]);

    public static bool Includes(HelmholtzEquation equation) =>
        equation.BundledName?.StartsWith(Prefix, StringComparison.Ordinal) == true;

    /// <summary>GERG-2008's own, shorter equation of a substance.</summary>
    public static HelmholtzEquation Equation(Substance substance) =>
        Names.Contains(substance.Name)
            ? BundledEquations.Find(Prefix + substance.Name)
            : throw new ArgumentException($"GERG-2008 has no {substance.Name}. Its components are: {string.Join(", ", Names)}.");
}
