namespace EquationsOfState.Cli;

/// <summary>Finds where a file's table is: the sheet of a workbook, or the way that a text is cut into cells.</summary>
internal sealed class SheetFinder(HeaderFinder headers, DataRequest request, DataNotes notes)
{
    private const int MostTitleRows = 1000;
    private const int SampleRows = 50;
    private const int LongestLine = 1 << 20;

    private Header? _nearest;
    private ArgumentException? _fault;

    /// <summary>The sheet, its first header, and the line of the first data below it.</summary>
    public Start Find(string path, byte[] bytes)
    {
        Start? start = WorkbookSheet.IsWorkbook(bytes) ? InWorkbook(path, bytes) : InText(path, TextDecoding.Decode(bytes));
        return start ?? throw NoTable(path);
    }

    private Start? InText(string path, string text)
    {
        if (request.Sheet is not null)
        {
            throw new ArgumentException($"--sheet is for a workbook, and {path} is text.");
        }

        foreach (ReadOnlySpan<char> line in text.AsSpan().EnumerateLines())
        {
            if (line.Length > LongestLine)
            {
                throw new ArgumentException($"{path} is not a table: it has a line of over a million characters.");
            }
        }

        // Spaces part the cells only if no mark does so cleanly.
        Start? delimited = Best(((string[])["\t", ";", ",", "|"]).Select(mark => Locate(new DelimitedSheet(path, text, mark))));
        return delimited is { Faults: 0 }
            ? delimited
            : Best([delimited, .. ((bool[])[true, false]).Select(wide => Locate(new AlignedSheet(path, text, wide)))]);
    }

    /// <summary>The best header, but none that would leave an earlier table, cut in another way, unread.</summary>
    private static Start? Best(IEnumerable<Start?> candidates)
    {
        Start[] starts = [.. candidates.OfType<Start>()];
        bool SkipsTable(Start start) =>
            start.Header.Rows is [var top, ..]
            && Array.Exists(starts, other => other.FirstLine < top.Line && other.Header.Columns.Count(HasUnit) > 1);

        static bool HasUnit(ColumnHeader column) => column is { Conversion: not null, IsStated: false };

        return starts.Where(start => !SkipsTable(start)).MinBy(start => (-start.Header.Score, start.Faults));
    }

    private Start? InWorkbook(string path, byte[] bytes)
    {
        List<WorkbookSheet> sheets = WorkbookSheet.All(path, bytes);
        if (request.Sheet is { } title)
        {
            string titles = string.Join(", ", sheets.Select(sheet => $"'{sheet.Title}'"));
            return Locate(
                sheets.Find(sheet => sheet.Title.Equals(title, StringComparison.OrdinalIgnoreCase))
                    ?? throw new ArgumentException($"{path} has no sheet '{title}'; it has {titles}.")
            );
        }

        Start? start = sheets.OrderBy(sheet => sheet.IsHidden).Select(Locate).FirstOrDefault(found => found is not null);
        foreach (WorkbookSheet other in sheets.Where(sheet => sheet != start?.Sheet && sheet.Rows.Any(row => row.HasNumber)))
        {
            notes.Ignore($"sheet '{other.Title}'", "only one sheet is read, which --sheet chooses");
        }

        return start;
    }

    private Start? Locate(Sheet sheet)
    {
        List<Row> above = [];
        try
        {
            foreach (Row row in sheet.Rows.Where(row => !row.IsEmpty).Take(MostTitleRows))
            {
                bool mayBeData = row.HasNumber && !row.IsComment;
                if (mayBeData && Usable(headers.Find(sheet, above, row, mayLackRows: true), row) is { } header)
                {
                    return new(sheet, header, row.Line, Faults(sheet, header, row.Line));
                }

                if (above.Count == HeaderFinder.Reach)
                {
                    above.RemoveAt(0);
                }

                above.Add(row);
            }
        }
        catch (ArgumentException e)
        {
            _fault ??= e;
            return null;
        }

        // A header with nothing below it still makes for the best message.
        _ = Usable(headers.Find(sheet, above, new(0, [])), new(0, []));
        return null;
    }

    private Header? Usable(Header? header, Row first)
    {
        if (header is null)
        {
            return null;
        }

        _nearest = header.Score > (_nearest?.Score ?? 0) ? header : _nearest;
        bool isComplete = header.HasValues && (header.Has(ColumnKind.Temperature) || request.Isotherm is not null);
        Row placed = header.Place(first) ?? first;
        bool hasData = header.Columns.Where((column, i) => column.IsKnown && NumberStyle.IsNumber(placed[i])).Any();
        bool isProse = !NumberStyle.IsNumber(first[0]) && TextRows.IsProse(first);
        return isComplete && hasData && !isProse ? header : null;
    }

    /// <summary>How many of the first rows of data could not be read.</summary>
    private static int Faults(Sheet sheet, Header header, int firstLine)
    {
        bool IsFaulty(Row row) =>
            header.Place(row) is not { } placed
            || header.Columns.Where((c, i) => c.IsKnown && !NumberStyle.IsNumberOrBlank(placed[i])).Any();

        int top = header.Rows.Length > 0 ? header.Rows[^1].Line + 1 : firstLine;
        try
        {
            return sheet
                .Rows.SkipWhile(row => row.Line < top)
                .Take(SampleRows)
                .Count(row => !row.IsComment && NumberStyle.StartsAsNumber(row.Text) && IsFaulty(row));
        }
        catch (ArgumentException)
        {
            // The reading proper meets this again, and reports it.
            return 0;
        }
    }

    private ArgumentException NoTable(string path)
    {
        const string Remedy = "or say what they are, as in --column \"1=T [K]\" --column \"2=p [bar]\".";
        if (_fault is not null)
        {
            return _fault;
        }

        if (_nearest is null || !(_nearest.Has(ColumnKind.Temperature) || request.Isotherm is not null))
        {
            string isotherm = _nearest is null ? "" : " If all rows are at one temperature, give --isotherm.";
            return new(
                $"{path} has no header row with a temperature column. "
                    + $"Name each column and its unit, such as 'T [K]' and 'p [bar]', {Remedy}{isotherm}"
            );
        }

        return new(
            _nearest.HasValues
                ? $"{path} has no measurements below its header."
                : $"{path} has no column of pressure, volume, density or latent heat. "
                    + $"Name them as in 'p [bar]' or 'Density (l, kg/m3)', {Remedy}"
        );
    }

    /// <summary>Where a file's first table starts, and how many of its first rows do not fit it.</summary>
    public sealed record Start(Sheet Sheet, Header Header, int FirstLine, int Faults);
}
