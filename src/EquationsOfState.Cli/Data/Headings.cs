using System.Text.RegularExpressions;

namespace EquationsOfState.Cli;

/// <summary>Reads the headings of one file. It never guesses a unit.</summary>
/// <param name="substanceNames">Words that a heading may hold besides its quantity, as in "Vapour pressure of water".</param>
internal sealed partial class Headings(IEnumerable<string> substanceNames)
{
    private const int LongestHeading = 160;
    private const int MostWords = 24;
    private const int MostRemembered = 10_000;

    private readonly Dictionary<string, ColumnHeader> _known = [];
    private readonly Regex _substance = new(
        @"(?<![\p{L}\d])(?:"
            + string.Join('|', substanceNames.Where(name => name.Length > 2).Select(Regex.Escape).Append("(?!)"))
            + @")(?![\p{L}\d])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>The longest part of a heading that is a unit of that dimension.</summary>
    public static string? UnitIn(string text, Dimension dimension) =>
        Cuts(text).Select(cut => cut.Unit).FirstOrDefault(unit => Convert(unit, dimension) is not null);

    public ColumnHeader Read(string text)
    {
        if (_known.Count > MostRemembered)
        {
            _known.Clear();
        }

        return _known.TryGetValue(text, out ColumnHeader? known) ? known : _known[text] = Parse(text);
    }

    /// <summary>Where a name cannot hold a slash, "kg_m3" and "kg.m3" stand for kg/m3.</summary>
    private static Conversion? Convert(string unit, Dimension dimension) =>
        Units.Find(unit, dimension) ?? Units.Find(unit.Replace('_', '/').Replace('.', '/'), dimension);

    /// <summary>Every way to take a run of words out of the text as its unit, the longest first.</summary>
    private static IEnumerable<(string Name, string Unit)> Cuts(string text)
    {
        Match[] words = text.Length > LongestHeading ? [] : [.. Word().Matches(text).Take(MostWords)];
        for (int count = words.Length; count > 0; count--)
        {
            for (int first = words.Length - count; first >= 0; first--)
            {
                Match last = words[first + count - 1];
                (int start, int end) = (words[first].Index, last.Index + last.Length);
                string unit = text[start..end];
                if (unit.Count('(') > unit.Count(')') && text[end..] is [')', ..])
                {
                    unit += ")";
                }

                yield return ($"{text[..start]} {text[end..]}", unit);
            }
        }
    }

    private ColumnHeader Parse(string written)
    {
        string text = Spaces().Replace(Markup().Replace(written, ""), " ").Trim();
        text = Quoted().Match(text) is { Success: true } quoted ? quoted.Groups[1].Value : text;
        if (text.Length is 0 or > LongestHeading)
        {
            return new(Row.Shortened(text), ColumnKind.Unknown);
        }

        // In the NIST WebBook's "Volume (v, l/mol)", the v is a phase.
        string plain = WebBookVapor().Replace(_substance.Replace(text, " "), "(vapor,");
        return WithUnit(text, plain) ?? CompositionNames.Find(text) ?? WithoutUnit(text, plain);
    }

    private static ColumnHeader? WithUnit(string text, string plain)
    {
        foreach ((string name, string unit) in Cuts(plain))
        {
            (ColumnKind kind, ColumnKind? besideLiquid) = QuantityNames.Find(name);
            if (ColumnHeader.DimensionOf(kind) is { } dimension && Convert(unit, dimension) is { } conversion)
            {
                return new(text, kind, unit) { Conversion = conversion, BesideLiquid = besideLiquid };
            }
        }

        return null;
    }

    private static ColumnHeader WithoutUnit(string text, string plain)
    {
        ColumnKind whole = QuantityNames.Find(plain).Kind;
        if (whole != ColumnKind.Unknown)
        {
            return new(text, whole) { Conversion = whole == ColumnKind.Weight ? (value, _) => value : null };
        }

        Match parts = NameAndUnit().Match(plain);
        ColumnKind kind = parts.Success ? QuantityNames.Find(parts.Groups["name"].Value).Kind : ColumnKind.Unknown;
        return ColumnHeader.DimensionOf(kind) is null
            ? new(text, ColumnKind.Unknown)
            : new(text, kind, parts.Groups["unit"].Value.Trim());
    }

    // Words end at punctuation, and where a capital follows a small letter as in "TempK".
    [GeneratedRegex(@"(?:(?!(?<=\p{Ll})\p{Lu})[^\s_/,:;.()\[\]{}*'′’""″”])+|\p{Lu}[^\s_/,:;.()\[\]{}*'′’""″”\p{Lu}]*")]
    private static partial Regex Word();

    [GeneratedRegex(
        @"^(?<name>.*?[(\[]\s*(?:l|vapor),)(?<unit>.*)[)\]]$"
            + @"|^(?<name>[^(\[/]+)(?:/\s*)?[(\[](?<unit>.*)[)\]]$|^(?<name>[^/]+)/(?<unit>.*)$"
    )]
    private static partial Regex NameAndUnit();

    [GeneratedRegex(@"^\s*(?:#+|%+|//)|</?(?:sub|sup|b|i|br)>|\\(?:mathrm|text)|[$\\\u200B]|(?<![a-z])\*\*|\*\*(?![-0-9])")]
    private static partial Regex Markup();

    [GeneratedRegex("^['\"‘“`](.*)['\"’”`]$")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"[(\[]\s*[vV]\s*[,;]")]
    private static partial Regex WebBookVapor();
}
