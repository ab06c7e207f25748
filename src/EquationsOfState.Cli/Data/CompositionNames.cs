using System.Text.RegularExpressions;

namespace EquationsOfState.Cli;

/// <summary>Knows the headings of a mixture's composition, such as "x1", "y(CO2)" or "Mass fraction of ethanol [%]".</summary>
internal static partial class CompositionNames
{
    /// <summary>Null if the heading is of something else.</summary>
    public static ColumnHeader? Find(string text)
    {
        string heading = QuantityNames.WithoutPrimes(text.Replace('₁', '1').Replace('₂', '2'));
        string bare = Words().Replace(Unit().Replace(heading, " "), " ");
        Match symbol = Symbol().Match(bare);
        bool isNamed = Unit().Matches(heading).Any(unit => unit.Groups["basis"].Success) || Name().IsMatch(heading);
        string letter = symbol.Groups["letter"].Value.ToLowerInvariant();
        string component = (symbol.Success ? symbol.Groups["component"].Value : bare).Trim(" _,:/-()[]".ToCharArray());

        // By themselves, w is a weight and Z a compressibility factor.
        if (!isNamed && (!symbol.Success || (letter is "w" or "z" && component.Length == 0)))
        {
            return null;
        }

        bool isPercent = Percent().IsMatch(heading);
        bool isVapor = letter == "y" || Vapor().IsMatch(heading);
        return new(text, isVapor ? ColumnKind.VaporFraction : ColumnKind.Fraction, isPercent ? "%" : "")
        {
            Conversion = (value, _) => isPercent ? value / 100 : value,
            Component = component,
            IsMassFraction = letter == "w" || ByMass().IsMatch(heading),
        };
    }

    [GeneratedRegex(
        @"(?<basis>(?<![a-z])(?:(?:mole?|mass|weight|wt)[\s_.-]*(?:%|percent)|mol/mol|k?g/k?g(?![a-z])))"
            + @"|%|\[[-1]\]|\(-\)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Unit();

    [GeneratedRegex(@"(?:mole?|molar|mass|weight|wt|amount)[\s_.-]*frac|composition|molality|salinity", RegexOptions.IgnoreCase)]
    private static partial Regex Name();

    [GeneratedRegex(
        @"(?:mole?|molar|mass|weight|wt|amount)[\s_.-]*frac(?:tion|\.)?"
            + @"|(?<![a-z])(?:composition|liquid|liq|vapou?r|gas|phase|component|of|in|the|exp)(?![a-z])",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Words();

    [GeneratedRegex(@"^[\s_,(]*(?<letter>[xyzwXYZW])(?<component>[0-9].*|[ab]|[\s_(\[,-].*|(?<=[xyzw])[A-Z].*)?$")]
    private static partial Regex Symbol();

    [GeneratedRegex("%|percent", RegexOptions.IgnoreCase)]
    private static partial Regex Percent();

    [GeneratedRegex("vapou?r|gas", RegexOptions.IgnoreCase)]
    private static partial Regex Vapor();

    [GeneratedRegex(@"(?<![a-z])(?:mass|weight|wt|k?g/k?g)", RegexOptions.IgnoreCase)]
    private static partial Regex ByMass();
}
