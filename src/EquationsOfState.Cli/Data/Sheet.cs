namespace EquationsOfState.Cli;

/// <summary>One way to see a file as rows of cells. The rows are made as they are read, and can be read again.</summary>
internal abstract class Sheet(string name)
{
    /// <summary>The file's path, and a workbook's sheet.</summary>
    public string Name => name;

    public abstract IEnumerable<Row> Rows { get; }

    /// <summary>What stands between cells, where a mark does.</summary>
    public virtual string? Delimiter => null;

    public virtual string RowWord => "line";

    /// <summary>
    /// Sets the rows of a possible header over the columns of the data that start with <paramref name="first"/>.
    /// </summary>
    public virtual Layout Arrange(Row[] header, Row first) => new([.. header.Select(row => row.Cells)], row => row);

    public ArgumentException Fault(Row row, string message) => new(Invariant($"{Name}, {RowWord} {row.Line}: {message}"));
}

/// <summary>
/// A header's cells, row by row, and the way to put a data row's cells under them. That gives null if it cannot tell.
/// </summary>
internal sealed record Layout(string[][] Header, Func<Row, Row?> Place);
