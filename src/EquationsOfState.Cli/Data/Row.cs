namespace EquationsOfState.Cli;

/// <summary>One row of a data file, cut into trimmed cells.</summary>
internal sealed record Row(int Line, string[] Cells)
{
    /// <summary>The line as written, where the places of its cells matter.</summary>
    public string? Written { get; init; }

    /// <summary>For a workbook, the values of the cells that are stored as numbers.</summary>
    public double?[]? Numbers { get; init; }

    /// <summary>Only the first cell is in quotation marks, as R writes a row's name.</summary>
    public bool StartsWithLabel { get; init; }

    /// <summary>A spreadsheet's error, such as #DIV/0!, starts like a comment and is a bad cell.</summary>
    public bool IsComment =>
        (Written?.TrimStart() ?? this[0]) is var start and (['#' or '%', ..] or ['/', '/', ..]) && !NumberStyle.IsError(start);

    /// <summary>True also for a rule, such as a row of dashes.</summary>
    public bool IsEmpty => !Array.Exists(Cells, cell => cell.Any(char.IsLetterOrDigit));

    public bool HasNumber => Array.Exists(Cells, NumberStyle.IsNumber);

    public int FilledCells => Cells.Count(cell => cell.Length > 0);

    public string Text => string.Join(' ', Cells.Where(cell => cell.Length > 0));

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public static string Shortened(string text) => text.Length <= 40 ? text : $"{text[..40]}…";
}
