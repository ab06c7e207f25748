namespace EquationsOfState.Cli;

/// <summary>The options that say how to read a data file.</summary>
internal sealed class DataOptions(Subcommand command)
{
    private readonly Func<ParseResult, string[]> _columns = command.Texts(
        "--column",
        "What a column of the data is, by its number or heading: \"3=liquid density [kg/m3]\", p=bar or 4=ignore. "
            + "Repeat it for several."
    );
    private readonly Func<ParseResult, string?> _sheet = command.Text(
        "--sheet",
        "The name of a workbook's sheet. The default is the first that has a table."
    );
    private readonly Func<ParseResult, double?> _isotherm = command.Quantity(
        ColumnDescriptions.Isotherm,
        Dimension.Temperature,
        "The temperature of data that have no column for it."
    );
    private readonly Func<ParseResult, double?> _isobar = command.Quantity(
        ColumnDescriptions.Isobar,
        Dimension.Pressure,
        "The pressure of data that have no column for it."
    );

    public static string Help =>
        Invariant($"A table as text or an Excel workbook, of up to {CommandFiles.MostDataBytes >> 20} MiB, ")
        + "whose headings give units: 'T [K]', 'p [bar]'. Or a bundled substance, whose reference equation gives the data.";

    /// <summary>Reads the file, and warns of what in it is ignored or doubtful.</summary>
    public DataSet Read(ParseResult parsed, string path, DataSubject subject, Terminal terminal)
    {
        var request = new DataRequest(subject)
        {
            Columns = _columns(parsed),
            Sheet = _sheet(parsed),
            Isotherm = _isotherm(parsed),
            Isobar = _isobar(parsed),
        };
        DataSet data = DataFile.Parse(command.Files.Data(path), path, request);
        foreach ((string what, string reason, _) in data.Notes.Ignored.Where(entry => !entry.IsExpected))
        {
            terminal.Warn($"{path}: ignored {what}: {reason}.");
        }

        data.Notes.Warnings.ForEach(terminal.Warn);
        CheckUsed(ColumnDescriptions.Isotherm, request.Isotherm, data);
        CheckUsed(ColumnDescriptions.Isobar, request.Isobar, data);
        return data;
    }

    private void CheckUsed(string option, double? value, DataSet data)
    {
        if (value is not null && !data.Notes.Columns.Any(column => column.Number is null && column.Header.Text == option))
        {
            command.Ignores(option, "the data have a column for it, or do not need it");
        }
    }
}
