using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace EquationsOfState.Cli;

/// <summary>A data file cut into cells: its delimiter and header found, and the title rows above them left out.</summary>
internal sealed class DataTable
{
    private const int MostTitleRows = 200;

    private DataTable(string delimiter, ColumnHeader?[] headers, IEnumerable<Row> rows) =>
        (Delimiter, Headers, Rows) = (delimiter, headers, rows);

    public string Delimiter { get; }

    /// <summary>One for each cell of the header row; null for a column that is not used.</summary>
    public ColumnHeader?[] Headers { get; }

    public IEnumerable<Row> Rows { get; }

    /// <summary>Takes the delimiter and the row that give the most columns with a known name and unit.</summary>
    public static DataTable Parse(string text, string path)
    {
        string[] lines = text.Split(["\r\n", "\n", "\r"], MostTitleRows + 1, StringSplitOptions.None);
        var best = (Score: 0, Line: 0, Delimiter: "", Headers: Array.Empty<ColumnHeader?>(), UnitRows: 0);
        for (int line = 0; line < Math.Min(lines.Length, MostTitleRows); line++)
        {
            foreach (string delimiter in (string[])["\t", ";", ",", "|"])
            {
                string[] names = Split(lines[line], delimiter),
                    below = line + 1 < Math.Min(lines.Length, MostTitleRows) ? Split(lines[line + 1], delimiter) : [];
                for (int unitRows = 0; unitRows < 2; unitRows++)
                {
                    // Some files put the units in a row of their own.
                    ColumnHeader?[] headers =
                    [
                        .. names.Select(
                            (name, i) =>
                                ColumnHeader.Parse(
                                    unitRows == 1 && i < below.Length && below[i].Length > 0
                                        ? $"{name} [{below[i].Trim('[', ']', '(', ')')}]"
                                        : name
                                )
                        ),
                    ];
                    int named = headers.Count(header => header is not null),
                        complete = headers.Count(header => header?.Conversion is not null);
                    int score =
                        headers.Any(header => header?.Kind == ColumnKind.Temperature) && (unitRows == 0 || complete > 1)
                            ? named + (2 * complete)
                            : 0;
                    best = score > best.Score ? (score, line, delimiter, headers, unitRows) : best;
                }
            }
        }

        if (best.Score == 0)
        {
            throw new ArgumentException(
                $"{path} has no header row with a temperature column. Name each column and its unit, such as 'T [K]' and 'p [bar]'."
            );
        }

        int skipped = best.Line + 1 + best.UnitRows;
        return new(best.Delimiter, best.Headers, Read(string.Join('\n', lines.Skip(skipped)), best.Delimiter, skipped, path));
    }

    private static string[] Split(string line, string delimiter)
    {
        const int LongestHeaderRow = 20_000;
        string[] cells = line.Length > LongestHeaderRow ? [] : Read(line, delimiter, 0, path: null).FirstOrDefault().Cells ?? [];

        // An unquoted "Density (l, kg/m3)" is one header, though a comma stands inside it.
        List<string> joined = [];
        foreach (string cell in cells)
        {
            if (
                joined.Count > 0
                && joined[^1].LastIndexOfAny(['(', '[']) > joined[^1].LastIndexOfAny([')', ']'])
                && cell.IndexOfAny([')', ']']) >= 0
            )
            {
                joined[^1] += delimiter + cell;
            }
            else
            {
                joined.Add(cell);
            }
        }

        return [.. joined];
    }

    private static IEnumerable<Row> Read(string text, string delimiter, int linesBefore, string? path)
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
        };
        using var parser = new CsvParser(new StringReader(text), configuration);
        for (int line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            // A quotation mark that is never closed would swallow all the rows below it.
            if (path is not null && parser.RawRow > line && parser.RawRecord.Count('"') % 2 == 1)
            {
                throw new ArgumentException(Invariant($"{path}, line {linesBefore + line}: a quotation mark is never closed."));
            }

            yield return new(linesBefore + line, Array.ConvertAll(parser.Record ?? [], cell => cell.Trim()));
        }
    }

    public readonly record struct Row(int Line, string[] Cells);
}
