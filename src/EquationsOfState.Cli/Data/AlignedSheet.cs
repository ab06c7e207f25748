using System.Text.RegularExpressions;

namespace EquationsOfState.Cli;

/// <summary>Text whose columns are set apart by spaces.</summary>
/// <param name="path">The file.</param>
/// <param name="text">Its text.</param>
/// <param name="wide">Whether it takes two spaces to part cells, so that one may group digits.</param>
internal sealed partial class AlignedSheet(string path, string text, bool wide) : Sheet(path)
{
    public override IEnumerable<Row> Rows
    {
        get
        {
            using var reader = new StringReader(text);
            int line = 0;
            while (reader.ReadLine() is { } written)
            {
                yield return new(++line, Texts(Cut(written, wide))) { Written = written };
            }
        }
    }

    public override Layout Arrange(Row[] header, Row first)
    {
        Cell[] columns = Cut(first.Written ?? "", wide);
        bool isAligned = header.Append(first).Any(row => row.Written.AsSpan().Trim().Contains("  ", StringComparison.Ordinal));

        // Where the first row has an empty cell, the header shows the columns better.
        if (isAligned && !Array.Exists(header, row => CountedHeadings(row, columns.Length) is not null))
        {
            columns = header.Select(row => Cut(row.Written!, wide: true)).Prepend(columns).MaxBy(cells => cells.Length)!;
        }

        return new(
            [.. header.Select(row => CountedHeadings(row, columns.Length) ?? HeadingsByPlace(row, columns))],
            row => Place(row, columns, isAligned)
        );
    }

    private static Cell[] Cut(string line, bool wide) => Cut(line, wide ? Phrase() : Word());

    private static Cell[] Cut(string line, Regex cell)
    {
        string bare = line.AsSpan().ContainsAny("#%/") ? Remark().Replace(line, match => new string(' ', match.Length)) : line;
        return [.. cell.Matches(bare).Select(match => new Cell(Unquoted(match.Value), match.Index, match.Index + match.Length))];
    }

    private static string Unquoted(string cell) => cell is ['"', .. var inside, '"'] && !inside.Contains('"') ? inside : cell;

    private static string[] Texts(Cell[] cells) => Array.ConvertAll(cells, cell => cell.Text);

    /// <summary>
    /// Headings hold spaces too, so each way to cut them is tried for one that gives a heading to every column.
    /// </summary>
    private static string[]? CountedHeadings(Row row, int count)
    {
        // R quotes its headings, and gives none to the rows' names.
        if (row.Written is ['"', ..] && Texts(Cut(row.Written, wide: false)) is var quoted && quoted.Length <= count)
        {
            return quoted.Length < count - 1 ? null : [.. Enumerable.Repeat("", count - quoted.Length), .. quoted];
        }

        foreach (Regex way in (Regex[])[Phrase(), WordWithUnit(), UpToUnit(), Word()])
        {
            string[] headings = Texts(Cut(row.Written!, way));
            if (headings.Length == count)
            {
                return headings;
            }
        }

        return null;
    }

    /// <summary>Gives each phrase to the columns under it, or else to the nearest.</summary>
    private static string[] HeadingsByPlace(Row row, Cell[] columns)
    {
        string[] headings = [.. columns.Select(_ => "")];
        foreach (Cell phrase in columns.Length == 0 ? [] : Cut(row.Written!, wide: true))
        {
            int nearest = Math.Max(columns.Min(phrase.Gap), -1);
            for (int i = 0; i < columns.Length; i++)
            {
                headings[i] = phrase.Gap(columns[i]) <= nearest ? $"{headings[i]} {phrase.Text}".Trim() : headings[i];
            }
        }

        return headings;
    }

    /// <summary>Null unless each cell stands under one column of its own.</summary>
    private static string[]? CellsByPlace(Cell[] cells, Cell[] columns)
    {
        string[] placed = [.. columns.Select(_ => "")];
        foreach (Cell cell in cells)
        {
            int[] under = [.. Enumerable.Range(0, columns.Length).Where(i => cell.Gap(columns[i]) < 0)];
            if (under is not [int column] || placed[column].Length > 0)
            {
                return null;
            }

            placed[column] = cell.Text;
        }

        return placed;
    }

    private Row? Place(Row row, Cell[] columns, bool isAligned)
    {
        if (row.Cells.Length == columns.Length)
        {
            return row;
        }

        if (isAligned && CellsByPlace(Cut(row.Written!, wide), columns) is { } placed)
        {
            return row with { Cells = placed };
        }

        Cell[] otherwise = Cut(row.Written!, !wide);
        return otherwise.Length == columns.Length ? row with { Cells = Texts(otherwise) } : null;
    }

    // The mark that opens a comment, or a comment that follows data.
    [GeneratedRegex(@"^\s*(?:#+|%+|//)|(?<=[0-9]\s+)#\s.*$")]
    private static partial Regex Remark();

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\S+(?:[^\S\t]\S+)*")]
    private static partial Regex Phrase();

    [GeneratedRegex(@"[^\s(\[]+(?:\s*[(\[][^)\]]*[)\]]+|\s+/\s+\S+)?")]
    private static partial Regex WordWithUnit();

    [GeneratedRegex(@"\S[^)\]]*(?:[)\]]+|$)")]
    private static partial Regex UpToUnit();

    private readonly record struct Cell(string Text, int Start, int End)
    {
        /// <summary>Negative where the two overlap.</summary>
        public int Gap(Cell other) => Math.Max(Start, other.Start) - Math.Min(End, other.End);
    }
}
