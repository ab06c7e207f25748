using System.Globalization;
using System.Text.RegularExpressions;

namespace EquationsOfState.Cli;

/// <summary>The one reader of numbers on the command line, such as "-40C", "1.2 MPa", "0.5" or "50%".</summary>
/// <remarks>A comma is never read, because it may mark decimals or thousands.</remarks>
internal static partial class Quantities
{
    public static double Parse(string text, Dimension dimension, string option, Func<double>? molarMass = null)
    {
        string examples = Units.Examples(dimension);
        (double value, string unit) = Split(text, option, $"a number with a decimal point, followed by a unit: {examples}");
        Conversion convert = Units.Find(unit, dimension)
            ?? throw new ArgumentException(
                unit.Length == 0
                    ? $"{option} is '{text}', with no unit. Add one: {examples}."
                    : $"{option} has the unit '{unit}'; it must be one such as {examples}."
            );
        return convert(value, molarMass ?? (() => double.NaN));
    }

    /// <summary>A difference, so that "5C" is 5 K.</summary>
    public static double Difference(string text, Dimension dimension, string option) =>
        Parse(text, dimension, option) - Parse($"0{UnitOf(text)}", dimension, option);

    public static double Number(string text, string what)
    {
        const string Expected = "a number with a decimal point";
        return Split(text, what, Expected) is (double value, "") ? value : throw Unreadable(text, what, Expected);
    }

    /// <summary>A number, or a percentage.</summary>
    public static double Fraction(string text, string what)
    {
        const string Expected = "a number with a decimal point, or a percentage";
        return Split(text, what, Expected) switch
        {
            (double value, "") => value,
            (double value, "%") => value / 100,
            _ => throw Unreadable(text, what, Expected),
        };
    }

    public static int Count(string text, string what, int least, int most)
    {
        string expected = Invariant($"a whole number from {least} to {most}");
        (double value, string unit) = Split(text, what, expected);

        // 2.000 may be two thousand.
        bool isWhole = double.IsInteger(value) && !text.Contains('.', StringComparison.Ordinal);
        return unit.Length == 0 && isWhole && value >= least && value <= most
            ? (int)value
            : throw Unreadable(text, what, expected);
    }

    /// <summary>What follows the number, or null if the text does not start with one.</summary>
    public static string? UnitOf(string text) => Match(text) is { Success: true } match ? match.Groups["unit"].Value : null;

    private static (double Value, string Unit) Split(string text, string what, string expected)
    {
        Match match = Match(text);
        if (!match.Success)
        {
            throw Unreadable(text, what, expected);
        }

        double value = double.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture);
        return double.IsFinite(value)
            ? (value, match.Groups["unit"].Value)
            : throw new ArgumentException($"{what} is '{text}', which is too large.");
    }

    private static Match Match(string text) => NumberAndUnit().Match(text.Replace('−', '-').Replace('–', '-').Trim());

    private static ArgumentException Unreadable(string text, string what, string expected) =>
        new($"{what} is '{text}'; it must be {expected}.");

    [GeneratedRegex(@"^(?<number>[-+]?(?>[0-9]+\.?[0-9]*|\.[0-9]+)(?>[eE][-+]?[0-9]+)?)\s*(?<unit>[^0-9,.\s].*)?$")]
    private static partial Regex NumberAndUnit();
}
