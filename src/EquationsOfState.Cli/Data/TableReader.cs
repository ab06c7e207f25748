namespace EquationsOfState.Cli;

/// <summary>Goes down a sheet, and accounts for every row: as data, as a header, or as ignored with a reason.</summary>
internal sealed class TableReader(
    SheetFinder.Start start,
    DataRequest request,
    DataNotes notes,
    Headings headings,
    StatedColumns stated
)
{
    private readonly Sheet _sheet = start.Sheet;
    private readonly HeaderFinder _headers = new(headings, stated);

    // The rows of text since the last data, which may yet prove to be a header, a note or a footer.
    private readonly List<Row> _waiting = [];
    private ArgumentException? _doubt;
    private NumberStyle? _style;

    public IEnumerable<Measurement> Read()
    {
        DataTable table = Open(start.Header);
        int headerEnd = start.Header.Rows.Length > 0 ? start.Header.Rows[^1].Line : start.FirstLine - 1;
        foreach (Row row in _sheet.Rows.Where(row => !row.IsEmpty))
        {
            if (row.Line <= headerEnd)
            {
                PassTitle(row);
                continue;
            }

            if (!row.IsComment && row.HasNumber && NewHeader(row) is { } header)
            {
                table = SwitchTo(header, table);
            }

            if (AsData(row, table) is not { } data)
            {
                continue;
            }

            PassWaiting(table);
            foreach (Measurement measurement in table.Measure(data))
            {
                yield return measurement;
            }
        }

        foreach (Row footer in _waiting)
        {
            PassText(footer, "text below the table", isExpected: true);
        }
    }

    private DataTable Open(Header header)
    {
        stated.Accept(header.Columns);
        _style ??= new(TextCells(header), _sheet.Delimiter);
        return new(_sheet, header, _style, request, notes);
    }

    /// <summary>The cells that the decimal mark is learnt from.</summary>
    private IEnumerable<string> TextCells(Header header) =>
        from row in _sheet.Rows
        where row.Line >= start.FirstLine && !row.IsComment
        let placed = header.Place(row)
        where placed is not null
        from index in Enumerable.Range(0, header.Columns.Length)
        where header.Columns[index].IsKnown && row.Numbers?.ElementAtOrDefault(index) is null
        select placed[index];

    private Header? NewHeader(Row first)
    {
        if (first.Line <= start.FirstLine || !_waiting.Exists(row => row.FilledCells > 1) || TextRows.IsProse(first))
        {
            return null;
        }

        Header? header = _headers.Find(_sheet, _waiting, first);

        // Stated columns make a header of any text, so a new one must name a quantity by itself.
        bool namesQuantity = header is not null && header.Columns.Any(column => headings.Read(column.Text).IsKnown);
        bool isRepeat = header?.Rows.Select(row => row.Text).SequenceEqual(start.Header.Rows.Select(row => row.Text)) == true;
        bool hasTemperature = header?.Has(ColumnKind.Temperature) == true || request.Isotherm is not null;
        return header is { HasValues: true } && hasTemperature && (namesQuantity || isRepeat) ? header : null;
    }

    private DataTable SwitchTo(Header header, DataTable previous)
    {
        DataTable table = Open(header);
        if (table.HasFixedValue && previous.HasFixedValue)
        {
            throw _sheet.Fault(header.Rows[0], "a second table starts here, and --isotherm and --isobar cannot hold for both.");
        }

        foreach (Row title in _waiting.Where(row => row.Line < header.Rows[0].Line))
        {
            PassText(title, "text between tables", isExpected: false);
        }

        _waiting.RemoveAll(row => row.Line <= header.Rows[^1].Line);
        _doubt = null;
        return table;
    }

    /// <summary>The row with its cells under the columns, or null if it is not data.</summary>
    private Row? AsData(Row row, DataTable table)
    {
        if (!row.IsComment && row.HasNumber && TextRows.IsSummary(row))
        {
            notes.Ignore(_sheet, row, "a summary of other rows");
            return null;
        }

        if (row.IsComment || !Array.Exists(row.Cells, cell => NumberStyle.StartsAsNumber(cell) || NumberStyle.IsError(cell)))
        {
            return Wait(row, table);
        }

        Row? placed = table.Header.Place(row);
        bool HasCell(Func<string, bool> test) => placed is not null && table.Used.Any(column => test(placed[column.Index]));

        bool isAllNumbers = placed is not null && !HasCell(cell => !NumberStyle.IsNumberOrBlank(cell));
        if (isAllNumbers && HasCell(NumberStyle.IsNumber))
        {
            return placed;
        }

        if (TextRows.IsProse(row))
        {
            return Wait(row, table);
        }

        if (placed is null)
        {
            throw _sheet.Fault(row, $"the cells of '{Row.Shortened(row.Text)}' do not match the columns of the header.");
        }

        return HasCell(cell => NumberStyle.StartsAsNumber(cell) || NumberStyle.IsError(cell)) ? placed : Wait(row, table);
    }

    private Row? Wait(Row row, DataTable table)
    {
        if (_waiting.Count == HeaderFinder.Reach)
        {
            PassNote(_waiting[0], table);
            _waiting.RemoveAt(0);
        }

        _waiting.Add(row);
        return null;
    }

    /// <summary>Data follow with no new header, so the waiting rows were notes.</summary>
    private void PassWaiting(DataTable table)
    {
        foreach (Row note in _waiting)
        {
            PassNote(note, table);
        }

        _waiting.Clear();
        if (_doubt is not null)
        {
            throw _doubt;
        }
    }

    private void PassNote(Row row, DataTable table)
    {
        if (_doubt is null && TextRows.Doubt(row, table, headings) is { } doubt)
        {
            _doubt = _sheet.Fault(row, $"'{Row.Shortened(row.Text)}' {doubt}.");
        }

        PassText(row, row.IsComment ? "a comment" : "a note among the data", isExpected: row.IsComment);
    }

    private void PassTitle(Row row)
    {
        if (!Array.Exists(start.Header.Rows, own => own.Line == row.Line))
        {
            PassText(row, "text above the header", isExpected: true);
        }
    }

    private void PassText(Row row, string reason, bool isExpected)
    {
        bool holdsNumbers = !row.IsComment && !TextRows.IsProse(row) && row.Text.Split(' ').Any(NumberStyle.StartsAsNumber);
        if (holdsNumbers)
        {
            notes.Ignore(_sheet, row, "numbers that stand under no heading that is used");
        }
        else if (!isExpected || row.Text.Any(char.IsAsciiDigit))
        {
            notes.Ignore(_sheet, row, reason, isExpected);
        }
    }
}
