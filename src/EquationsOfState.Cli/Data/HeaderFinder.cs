using System.Text.RegularExpressions;

namespace EquationsOfState.Cli;

/// <summary>A table's columns, and the rows that name them.</summary>
/// <param name="Rows">None if the user has named the columns of a file with no header.</param>
/// <param name="Columns">From left to right.</param>
/// <param name="Place">Puts a data row's cells under the columns, or gives null.</param>
internal sealed record Header(Row[] Rows, ColumnHeader[] Columns, Func<Row, Row?> Place)
{
    /// <summary>The number of different quantities, of which those with a known unit count threefold.</summary>
    public int Score { get; } =
        Columns
            .Where(column => column.IsKnown)
            .GroupBy(column => column.Kind)
            .Sum(same => same.Any(column => column.Conversion is not null) ? 3 : 1);

    public bool Has(ColumnKind kind) => Array.Exists(Columns, column => column.Kind == kind);

    public bool HasValues => Array.Exists(Columns, c => c.IsKnown && c.Kind is not (ColumnKind.Temperature or ColumnKind.Weight));
}

/// <summary>Finds which of the rows of text above some data are its header.</summary>
internal sealed partial class HeaderFinder(Headings headings, StatedColumns stated)
{
    /// <summary>How many rows of text may stand between the top of a header and its data.</summary>
    public const int Reach = 40;

    private const int MostRows = 5;
    private const int MostColumns = 2000;

    /// <summary>The run of rows that names the most quantities; of equals, the longest and then the lowest.</summary>
    public Header? Find(Sheet sheet, IReadOnlyList<Row> above, Row first, bool mayLackRows = false)
    {
        Header? best = mayLackRows && !stated.IsEmpty ? Read(sheet, [], first) : null;
        for (int top = 0; top < above.Count; top++)
        {
            for (int end = top + 1; end <= Math.Min(above.Count, top + MostRows) && MayBeHeader(above[end - 1]); end++)
            {
                Header header = Read(sheet, [.. above.Take(top..end)], first);
                bool isBetter = best is null || (header.Score, header.Rows.Length).CompareTo((best.Score, best.Rows.Length)) >= 0;
                if (isBetter && !(top > 0 && Qualifies(sheet, above[top - 1], header, first)))
                {
                    best = header;
                }
            }
        }

        return best is { Score: > 0 } ? best : null;
    }

    private static bool MayBeHeader(Row row) =>
        row.Cells.Length <= MostColumns
        && row.Cells.Count(NumberStyle.StartsAsNumber) < row.FilledCells
        && 2 * row.Cells.Count(NumberStyle.IsNumber) < row.FilledCells;

    /// <summary>
    /// Whether a row holds a word, such as "Gauge" over "Pressure", that a header below it cannot be read without.
    /// </summary>
    private static bool Qualifies(Sheet sheet, Row row, Header header, Row first) =>
        Array.Exists(row.Cells, Qualifier().IsMatch)
        && sheet.Arrange([row], first).Header[0].Zip(header.Columns)
            .Any(pair => pair.Second.IsKnown && Qualifier().IsMatch(pair.First));

    /// <summary>
    /// Repeats each heading over the empty cells to its right, which it may span. A lone first cell is a title.
    /// </summary>
    private static string[] Spanned(string[] cells, int width)
    {
        string[] spanned = new string[width];
        bool isTitle = cells.Skip(1).All(cell => cell.Length == 0);
        for (int i = 0; i < width; i++)
        {
            string own = cells.ElementAtOrDefault(i) ?? "";
            spanned[i] = own.Length > 0 || i == 0 || isTitle ? own : spanned[i - 1];
        }

        return spanned;
    }

    /// <summary>R and pandas give no heading to the rows' names, so that a row has one cell more than the header.</summary>
    private static bool HasRowNames(Row first, int width) =>
        first.Cells.Length == width + 1
        && NumberStyle.IsNumber(first.Cells[^1])
        && (first.StartsWithLabel || first[0] is "0" or "1" || first[0] is [var start, ..] && char.IsLetter(start));

    private Header Read(Sheet sheet, Row[] rows, Row first)
    {
        (string[][] cells, Func<Row, Row?> place) = sheet.Arrange(rows, first);
        int width = cells.Length == 0 ? first.Cells.Length : cells.Max(row => row.Length);
        if (cells.Length > 0 && sheet.Delimiter is not null && HasRowNames(first, width))
        {
            cells = [.. cells.Select(row => (string[])["", .. row])];
            place = new RowNames(++width).Check;
        }

        string[][] spanned = [.. cells.Select((row, i) => i < cells.Length - 1 ? Spanned(row, width) : row)];
        ColumnHeader Column(int index)
        {
            ColumnHeader Under(string[][] header) =>
                headings.Read(string.Join(' ', header.Select(row => row.ElementAtOrDefault(index))).Trim());

            ColumnHeader wide = Under(spanned);
            return stated.Apply(index, wide.Conversion is null ? Under(cells) : wide);
        }

        return new(rows, [.. Enumerable.Range(0, Math.Min(width, MostColumns)).Select(Column)], place);
    }

    [GeneratedRegex(
        @"^(?:gauge|reduced|critical|partial|excess|apparent|log(?:10)?|ln"
            + @"|uncertainty|error|calculated|calc\.?|melting|sublimation)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Qualifier();

    /// <summary>
    /// A cell too many can also come of a decimal comma, so bare numbers pass for names only if they count the rows.
    /// </summary>
    private sealed class RowNames(int width)
    {
        private (int Line, long Number)? _last;

        public Row? Check(Row row)
        {
            if (row.StartsWithLabel || !long.TryParse(row[0], out long number))
            {
                return row.Cells.Length == width ? row : null;
            }

            bool counts = _last is not { } last || row.Line <= last.Line || number == last.Number + 1;
            _last = (row.Line, number);
            return counts && row.Cells.Length == width ? row : null;
        }
    }
}
