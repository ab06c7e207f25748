using System.Globalization;
using System.Text.RegularExpressions;

namespace EquationsOfState.Cli;

/// <summary>Reads the numbers of one file, which use a decimal point or a decimal comma throughout.</summary>
internal sealed partial class NumberStyle
{
    private readonly char? _mark;

    /// <summary>Takes the decimal mark from the first cell that can be read in only one way.</summary>
    public NumberStyle(IEnumerable<string> cells, string delimiter)
    {
        string[] all = [.. cells.Select(Tidy)];
        _mark = all.Select(cell => (Point: WithPoint().IsMatch(cell), Comma: WithComma().IsMatch(cell)))
            .Where(reading => reading.Point != reading.Comma)
            .Select(reading => (char?)(reading.Point ? '.' : ','))
            .FirstOrDefault();

        // With no such cell, a point is a decimal point unless the semicolons say that the file may group thousands with it.
        _mark ??= delimiter != ";" && !all.Any(cell => cell.Contains(',', StringComparison.Ordinal)) ? '.' : null;
    }

    public static bool IsBlank(string cell) =>
        cell.ToLowerInvariant()
            is ""
                or "-"
                or "--"
                or "–"
                or "—"
                or "na"
                or "n/a"
                or "n.a."
                or "#n/a"
                or "nan"
                or "null"
                or "undefined"
                or "infinite";

    /// <summary>The number, or what is wrong with the cell.</summary>
    public (double Value, string? Fault) Read(string cell)
    {
        string text = Tidy(cell);
        if (_mark is null && text.AsSpan().IndexOfAny('.', ',') >= 0 && WithPoint().IsMatch(text))
        {
            return (
                0,
                "ambiguous, as its separator could mark decimals or thousands. Write one number in the file with more or fewer than three decimals"
            );
        }

        if (!(_mark == ',' ? WithComma() : WithPoint()).IsMatch(text))
        {
            return (
                0,
                WithPoint().IsMatch(text) || WithComma().IsMatch(text)
                    ? $"not written with the decimal {(_mark == ',' ? "comma" : "point")} of the other cells"
                    : "not a number"
            );
        }

        string plain = string.Concat(text.Where(c => c is not (' ' or '\'') && c != (_mark == ',' ? '.' : ',')))
            .Replace(',', '.');
        double value = double.Parse(plain, CultureInfo.InvariantCulture);
        return (value, double.IsFinite(value) ? null : "too large");
    }

    private static string Tidy(string cell) =>
        cell.Replace('−', '-').Replace('\u00A0', ' ').Replace('\u202F', ' ').Replace('’', '\'').TrimStart('\'');

    [GeneratedRegex(@"^[-+]?(?:(?:[0-9]+|[1-9][0-9]{0,2}(?:[, '][0-9]{3})+)(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?$")]
    private static partial Regex WithPoint();

    [GeneratedRegex(@"^[-+]?(?:(?:[0-9]+|[1-9][0-9]{0,2}(?:[. '][0-9]{3})+)(?:,[0-9]*)?|,[0-9]+)(?:[eE][-+]?[0-9]+)?$")]
    private static partial Regex WithComma();
}
