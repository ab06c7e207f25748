namespace EquationsOfState.Cli;

/// <summary>The models' names on the command line.</summary>
internal static class ModelNames
{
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
    ];

    public static string List => string.Join(", ", All.Select(entry => entry.Names[0]));

    public static string Of(Model model) =>
        Array.Find(All, entry => entry.Model == model).Names?[0] ?? model.ToString().ToLowerInvariant();

    public static Model? Find(string name) =>
        All.Where(entry => entry.Names.Any(known => Letters(known) == Letters(name)))
            .Select(entry => (Model?)entry.Model)
            .FirstOrDefault();

    public static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
