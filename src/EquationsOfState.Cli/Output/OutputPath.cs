namespace EquationsOfState.Cli;

internal static class OutputPath
{
    /// <summary>A path to write to, unless it would overwrite the data or lies in no folder.</summary>
    public static string Checked(string path, string? input)
    {
        string full = Path.GetFullPath(path);
        return input is not null && string.Equals(full, Path.GetFullPath(input), StringComparison.OrdinalIgnoreCase)
                ? throw new ArgumentException($"{path} is the data file; choose another name for the output.")
            : Directory.Exists(Path.GetDirectoryName(full)) ? path
            : throw new ArgumentException($"The folder of {path} does not exist.");
    }
}
