namespace EquationsOfState.Cli;

/// <summary>The models' names on the command line.</summary>
internal static class ModelNames
{
    public const string Gerg2008 = "gerg-2008",
        Usual = "The default is peng-robinson, but reference for air and for blends.";

    private static readonly (Model Model, string[] Names)[] All =
    [
        (Model.VanDerWaals, ["van-der-waals", "vdw"]),
        (Model.Berthelot, ["berthelot"]),
        (Model.Wang, ["wang"]),
        (Model.Dalton, ["dalton"]),
        (Model.Brennen, ["brennen"]),
        (Model.VanLaar, ["van-laar"]),
        (Model.RedlichKwong, ["redlich-kwong", "rk"]),
        (Model.SoaveRedlichKwong, ["soave-redlich-kwong", "soave", "srk"]),
        (Model.PengRobinson, ["peng-robinson", "pr"]),
        (Model.Reference, ["reference"]),

        // Its components are reference equations too, though shorter ones.
        (Model.Reference, [Gerg2008, "gerg"]),
    ];

    public static string List => string.Join(", ", All.Select(entry => entry.Names[0]));

    public static string Of(Model model) => Array.Find(All, entry => entry.Model == model).Names[0];

    public static bool IsGerg2008(string? name) => All[^1].Names.Any(known => Letters(known) == Letters(name ?? ""));

    public static Model? Find(string name) =>
        All.Where(entry => entry.Names.Any(known => Letters(known) == Letters(name)))
            .Select(entry => (Model?)entry.Model)
            .FirstOrDefault();

    public static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
