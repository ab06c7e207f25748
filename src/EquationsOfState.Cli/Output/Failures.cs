using System.Text.RegularExpressions;

namespace EquationsOfState.Cli;

internal static partial class Failures
{
    /// <summary>A message without the names of C#, which mean nothing on a command line.</summary>
    public static string Reason(string message) =>
        ParameterName().Replace(message, "").Replace(nameof(Fluid.WithExtrapolation), "--extrapolate", StringComparison.Ordinal);

    [GeneratedRegex(@" \(Parameter '[^']*'\)")]
    private static partial Regex ParameterName();
}
