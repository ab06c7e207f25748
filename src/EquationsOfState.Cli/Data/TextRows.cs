using System.Text.RegularExpressions;

namespace EquationsOfState.Cli;

/// <summary>
/// Judges the rows in a table that are not data: notes may be passed over, but not what could change the data's meaning.
/// </summary>
internal static partial class TextRows
{
    /// <summary>A row such as "Mean" or "Total", whose numbers are no measurements.</summary>
    public static bool IsSummary(Row row) => Summary().IsMatch(row.Cells.FirstOrDefault(cell => cell.Length > 0, ""));

    /// <summary>A sentence that happens to hold a number, such as a footnote.</summary>
    public static bool IsProse(Row row)
    {
        bool isOneText = row.Written is not null || row.FilledCells == 1;
        return isOneText
            && LongWord().Count(row.Text) > 0
            && Wording().Count(row.Text) > row.Text.Split(' ').Count(NumberStyle.IsNumber);
    }

    /// <summary>Why the data below a row cannot be read as if it were not there, or null if they can.</summary>
    public static string? Doubt(Row row, DataTable table, Headings headings)
    {
        if (table.HasFixedValue && Assignment().IsMatch(row.Text))
        {
            return "may give the rows below it another temperature or pressure. Give that a column";
        }

        if (NamesAnotherUnit(row, table))
        {
            return "may give the rows below it another unit or quantity. "
                + "Write a whole header there, or take the unit out of the note";
        }

        bool standsInColumns = row is { Written: null, IsComment: false, FilledCells: > 1 };
        bool isInUsedColumn = table.Used.Any(c => !NumberStyle.IsBlank(row[c.Index]) && (standsInColumns || c.Index > 0));
        int named = row.Cells.Count(cell => headings.Read(cell).IsKnown);
        bool fillsColumns = row.FilledCells > 1 && row.FilledCells == table.Header.Columns.Length;
        bool namesColumns = fillsColumns ? named > 0 : 2 * named > Math.Max(row.FilledCells, 2);
        return (row is { Written: null, IsComment: false } && isInUsedColumn) || namesColumns
            ? "is neither data nor a header that is understood. Write a whole header, or a comment that names no column"
            : null;
    }

    /// <summary>Looks for a unit that follows no number, as in "Pressures below in kPa".</summary>
    private static bool NamesAnotherUnit(Row row, DataTable table)
    {
        foreach (Match word in BareUnit().Matches(row.Text))
        {
            foreach (Dimension dimension in Enum.GetValues<ColumnKind>().Select(ColumnHeader.DimensionOf).OfType<Dimension>())
            {
                bool IsSame(Column column, Conversion other) =>
                    ColumnHeader.DimensionOf(column.Header.Kind) == dimension
                    && column.Header.Conversion!(2, () => 3) == other(2, () => 3);

                if (Units.Find(word.Value, dimension) is { } unit && !table.Used.Any(column => IsSame(column, unit)))
                {
                    return true;
                }
            }
        }

        return false;
    }

    [GeneratedRegex(
        @"^(?:(?:sub|grand )?totals?|sum|mean|average|avg|median|min(?:imum)?|max(?:imum)?|count|std|stdev)[.:]?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Summary();

    [GeneratedRegex(@"\p{L}{4}")]
    private static partial Regex LongWord();

    [GeneratedRegex(@"(?<!\S)\S*\p{L}\S*")]
    private static partial Regex Wording();

    [GeneratedRegex(@"[0-9]\s*°?\s*(?:[KCF]|[kM]?Pa|bar|atm|psia?)\b|\b[TtPp]\s*[=:]")]
    private static partial Regex Assignment();

    // A single letter counts only in brackets or after "in".
    [GeneratedRegex(@"(?<![0-9]\s*|[\p{L}°/])(?:[\p{L}°][\p{L}0-9/]+|(?<=[(\[]|in\s)[KCFR]\b)")]
    private static partial Regex BareUnit();
}
