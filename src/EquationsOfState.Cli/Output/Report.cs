namespace EquationsOfState.Cli;

internal enum OutputFormat
{
    Table,
    Csv,
    Json,
}

/// <summary>A named output. CSV and JSON use its key and SI; a table uses its title and its handy unit.</summary>
internal sealed record Field(string Key, string Title, string Unit = "", double Scale = 1)
{
    public static readonly Field Temperature = new("temperature", "T", "K"),
        Pressure = new("pressure", "p", "bar", 1e-5);
    public static readonly Field MolarVolume = Volume("molarVolume", "v"),
        MassDensity = new("massDensity", "density", "kg/m³");
    public static readonly Field Phase = new("phase", "phase"),
        Substance = new("substance", "substance"),
        Model = new("model", "model");
    public static readonly Field MolarEnthalpy = Energy("molarEnthalpy", "h"),
        MolarEntropy = new("molarEntropy", "s", "J/(mol K)");

    public string Heading => Unit.Length == 0 ? Title : $"{Title} [{Unit}]";

    public static Field Volume(string key, string title) => new(key, title, "cm³/mol", 1e6);

    public static Field Energy(string key, string title) => new(key, title, "kJ/mol", 1e-3);

    public static Field Percent(string key, string title) => new(key, title, "%", 100);
}

/// <summary>Rows under a key. A cell is a string, a number, a truth value or null.</summary>
internal sealed record Grid(string Key, IReadOnlyList<Field> Columns, IEnumerable<object?[]> Rows)
{
    /// <summary>Left out of the table for people, which it would swamp.</summary>
    public bool IsDetail { get; init; }
}

/// <summary>
/// What a command has to say, in no format yet: single values, then grids. CSV holds the first grid, if there is one.
/// </summary>
internal sealed class Report
{
    public List<(Field Field, object? Value)> Values { get; } = [];

    public List<Grid> Grids { get; } = [];

    public Report Add(Field field, object? value)
    {
        Values.Add((field, value));
        return this;
    }

    public Report Add(Grid grid)
    {
        // A detail may have millions of rows, so they are made as they are written.
        Grids.Add(grid.IsDetail ? grid : grid with { Rows = [.. grid.Rows] });
        return this;
    }

    /// <summary>Null for a property that this state or substance does not have.</summary>
    public static double? IfDefined(Func<double> property)
    {
        try
        {
            return property();
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }
}
