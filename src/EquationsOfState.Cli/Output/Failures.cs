using System.Text.RegularExpressions;

namespace EquationsOfState.Cli;

internal static partial class Failures
{
    private static readonly (string Library, string Tool)[] InToolsWords =
    [
        (nameof(Fluid.WithExtrapolation), "--extrapolate"),
        ($"a Substance whose {nameof(Substance.MolarMass)} is set", "--molar-mass"),
        ($"a Substance whose {nameof(Substance.IdealGasHeatCapacity)} is set", "--cp"),
        ($"a Substance whose {nameof(Substance.AcentricFactor)} is set", "--omega"),
    ];

    /// <summary>A message without the names of C#, which mean nothing on a command line.</summary>
    public static string Reason(string message) =>
        InToolsWords.Aggregate(
            ParameterName().Replace(message, ""),
            (text, words) => text.Replace(words.Library, words.Tool, StringComparison.Ordinal)
        );

    [GeneratedRegex(@" \(Parameter '[^']*'\)")]
    private static partial Regex ParameterName();
}
