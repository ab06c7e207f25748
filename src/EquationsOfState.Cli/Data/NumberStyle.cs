using System.Globalization;
using System.Text.RegularExpressions;

namespace EquationsOfState.Cli;

/// <summary>Reads the numbers of one file, which use a decimal point or a decimal comma throughout.</summary>
internal sealed partial class NumberStyle
{
    // Decimals may be grouped in threes, as in 0.000 657 1.
    private const string Decimals = "(?:[0-9]{3}(?: [0-9]{3})*(?: [0-9]{1,4})|[0-9]*)";
    private const string Exponent = "(?:[eE][-+]?[0-9]+)?";

    private static readonly HashSet<string> Blanks = new(
        ["", .. "- -- --- – — … ... . na n/a n.a. n.d. #n/a nan null none \\N <na> undefined infinite".Split(' ')],
        StringComparer.OrdinalIgnoreCase
    );

    private readonly char? _mark;

    /// <summary>Takes the decimal mark from the first cell that can be read in only one way.</summary>
    public NumberStyle(IEnumerable<string> cells, string? delimiter)
    {
        bool hasComma = false;
        foreach (string cell in cells.Select(Tidy))
        {
            bool withPoint = WithPoint().IsMatch(cell);
            if (withPoint != WithComma().IsMatch(cell))
            {
                _mark = withPoint ? '.' : ',';
                return;
            }

            hasComma |= withPoint && cell.Contains(',', StringComparison.Ordinal);
        }

        // With no such cell, a point is a decimal point unless the semicolons say that the file may group thousands with it.
        _mark = delimiter != ";" && !hasComma ? '.' : null;
    }

    public static bool IsBlank(string cell) => Blanks.Contains(cell);

    public static bool IsError(string cell) => SpreadsheetError().IsMatch(cell);

    /// <summary>True with either decimal mark.</summary>
    public static bool IsNumber(string cell) =>
        StartsAsNumber(cell) && Tidy(cell) is var text && (WithPoint().IsMatch(text) || WithComma().IsMatch(text));

    public static bool IsNumberOrBlank(string cell) => IsNumber(cell) || IsBlank(cell);

    /// <summary>True also for a number with something wrong about it, such as "1.3x" or "&lt;0.1".</summary>
    public static bool StartsAsNumber(string cell) => NumberStart().IsMatch(cell);

    /// <summary>How far off a number may be for being rounded to its digits, as a share of itself.</summary>
    public static double Rounding(string cell)
    {
        string mantissa = Tidy(cell).Split('e', 'E')[0];
        return Math.Pow(10, 1 - mantissa.Where(char.IsAsciiDigit).SkipWhile(digit => digit == '0').Count());
    }

    /// <summary>The number, or what is wrong with the cell.</summary>
    public (double Value, string? Fault) Read(string cell)
    {
        string text = Tidy(cell);
        if (_mark is null && text.AsSpan().IndexOfAny('.', ',') >= 0 && IsNumber(text))
        {
            const string Remedy = "Write one number in the file with more or fewer than three decimals";
            return (0, $"ambiguous, as its separator could mark decimals or thousands. {Remedy}");
        }

        if (!(_mark == ',' ? WithComma() : WithPoint()).IsMatch(text))
        {
            string mark = _mark == ',' ? "comma" : "point";
            return (0, IsNumber(text) ? $"not written with the decimal {mark} of the other cells" : "not a number");
        }

        string plain = text.Replace(" ", "", StringComparison.Ordinal)
            .Replace("'", "", StringComparison.Ordinal)
            .Replace(_mark == ',' ? "." : ",", "", StringComparison.Ordinal)
            .Replace(',', '.');
        double value = double.Parse(plain, CultureInfo.InvariantCulture);
        return (value, double.IsFinite(value) ? null : "too large");
    }

    /// <summary>Undoes typography, and what spreadsheets put round a number to keep it as text.</summary>
    private static string Tidy(string cell)
    {
        if (!Unusual().IsMatch(cell))
        {
            return cell;
        }

        string text = string.Concat(cell.Select(Plain)).TrimStart('\'', '=').Trim('"');

        // A raised digit belongs to a power of ten. Anywhere else it marks a footnote, and its caret keeps it out of the number.
        return TimesTen().Replace(text, power => $"e{power.Groups[1].Value.Replace("^", "", StringComparison.Ordinal)}");
    }

    private static string Plain(char c) =>
        c switch
        {
            '−' or '–' or '‐' or '‑' => "-",
            '\u00A0' or '\u2007' or '\u2009' or '\u202F' => " ",
            '’' => "'",
            >= '＋' and <= '９' => ((char)(c - '０' + '0')).ToString(),
            'D' or 'd' => "e",
            '⁻' => "^-",
            _ when "⁰¹²³⁴⁵⁶⁷⁸⁹".IndexOf(c, StringComparison.Ordinal) is var digit and >= 0 => Invariant($"^{digit}"),
            _ => c.ToString(),
        };

    [GeneratedRegex("[^-+0-9.,eE]")]
    private static partial Regex Unusual();

    [GeneratedRegex(@" ?[x×·*] ?10([-^][-+^0-9]+)$")]
    private static partial Regex TimesTen();

    [GeneratedRegex("^['=\"<>~≈ ]*[-+−–‐‑－]? ?[.,]?[0-9０-９]")]
    private static partial Regex NumberStart();

    [GeneratedRegex(@"^#(?:[A-Z/0]+[!?]|N/A|#{3,}$)")]
    private static partial Regex SpreadsheetError();

    [GeneratedRegex(@"^[-+]?(?:(?:[0-9]+|[1-9][0-9]{0,2}(?:[, '][0-9]{3})+)(?:\." + Decimals + @")?|\.[0-9]+)" + Exponent + "$")]
    private static partial Regex WithPoint();

    [GeneratedRegex("^[-+]?(?:(?:[0-9]+|[1-9][0-9]{0,2}(?:[. '][0-9]{3})+)(?:," + Decimals + ")?|,[0-9]+)" + Exponent + "$")]
    private static partial Regex WithComma();
}
