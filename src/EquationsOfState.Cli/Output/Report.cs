namespace EquationsOfState.Cli;

internal enum OutputFormat
{
    Table,
    Csv,
    Json,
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

    /// <summary>A single value by its key, or null.</summary>
    public object? this[string key] => Values.Find(item => item.Field.Key == key).Value;

    public Report Add(Report more)
    {
        Values.AddRange(more.Values);
        Grids.AddRange(more.Grids);
        return this;
    }

    public Report Add(IEnumerable<Property> properties, State state)
    {
        Values.AddRange(properties.Select(property => (property.Field, property.Of(state))));
        return this;
    }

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
    public static double? IfDefined(Func<double> property) => IfExists<double?>(() => property());

    /// <summary>The same for a state, a text or any other result that may be null.</summary>
    public static T? IfExists<T>(Func<T> result)
    {
        try
        {
            return result();
        }
        catch (InvalidOperationException)
        {
            return default;
        }
    }
}
