using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace EquationsOfState.Cli;

/// <summary>Text with a mark between its cells: CSV and its kin, or a Markdown table.</summary>
internal sealed class DelimitedSheet(string path, string text, string delimiter) : Sheet(path)
{
    public override string Delimiter => delimiter;

    public override IEnumerable<Row> Rows
    {
        get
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
                string raw = parser.RawRecord;
                var row = new Row(line, Cells(parser.Record ?? [], raw)) { StartsWithLabel = StartsWithLabel(raw) };

                // A quotation mark that is never closed would swallow all the rows below it.
                if (parser.RawRow > line && raw.Count('"') % 2 == 1)
                {
                    throw Fault(row, "a quotation mark is never closed.");
                }

                yield return row;
            }
        }
    }

    public override Layout Arrange(Row[] header, Row first) => new([.. header.Select(JoinBrackets)], row => row);

    private string[] Cells(string[] record, string raw)
    {
        bool isFramed = delimiter == "|" && raw.AsSpan().TrimStart() is ['|', ..];
        return Array.ConvertAll(isFramed ? record[1..] : record, cell => cell.Trim());
    }

    private bool StartsWithLabel(string raw) =>
        raw is ['"', ..]
        && raw.IndexOf($"\"{delimiter}", StringComparison.Ordinal) is var end and > 0
        && raw.AsSpan(end + 2) is not ['"', ..];

    /// <summary>An unquoted "Density (l, kg/m3)" is one heading, though a comma stands inside it.</summary>
    private string[] JoinBrackets(Row row)
    {
        List<string> joined = [];
        foreach (string cell in row.Cells)
        {
            bool isOpen = joined.Count > 0 && joined[^1].LastIndexOfAny(['(', '[']) > joined[^1].LastIndexOfAny([')', ']']);
            if (isOpen && cell.IndexOfAny([')', ']']) >= 0)
            {
                joined[^1] += $"{delimiter} {cell}";
            }
            else
            {
                joined.Add(cell);
            }
        }

        return [.. joined];
    }
}
