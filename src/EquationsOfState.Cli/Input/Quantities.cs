using System.Globalization;
using System.Text.RegularExpressions;

namespace EquationsOfState.Cli;

/// <summary>Reads a value from the command line, such as "-40C" or "1.2 MPa".</summary>
internal static partial class Quantities
{
    public static double Parse(string text, Dimension dimension, string option, Func<double>? molarMass = null)
    {
        Match match = NumberAndUnit().Match(text.Replace('−', '-'));
        if (!match.Success)
        {
            throw new ArgumentException(
                $"{option} is '{text}'; it must be a number with a decimal point, followed by a unit: {Units.Examples(dimension)}."
            );
        }

        string unit = match.Groups[2].Value;
        Conversion convert = Units.Find(unit, dimension)
            ?? throw new ArgumentException(
                unit.Length == 0
                    ? $"{option} is '{text}', with no unit. Add one: {Units.Examples(dimension)}."
                    : $"{option} has the unit '{unit}'; it must be one such as {Units.Examples(dimension)}."
            );
        double value = double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);
        return double.IsFinite(value)
            ? convert(value, molarMass ?? (() => double.NaN))
            : throw new ArgumentException($"{option} is '{text}', which is too large.");
    }

    public static double Number(string text, string what) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : throw new ArgumentException($"{what} is '{text}'; it must be a number with a decimal point.");

    [GeneratedRegex(@"^\s*([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)\s*([^0-9,.].*)?$")]
    private static partial Regex NumberAndUnit();
}
