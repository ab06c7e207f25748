using System.Text.RegularExpressions;

namespace EquationsOfState.Cli;

internal static partial class Failures
{
    /// <summary>A message without the name of a C# parameter, which means nothing on a command line.</summary>
    public static string Reason(string message) => ParameterName().Replace(message, "");

    [GeneratedRegex(@" \(Parameter '[^']*'\)")]
    private static partial Regex ParameterName();
}
