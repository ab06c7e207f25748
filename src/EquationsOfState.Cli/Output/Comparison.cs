namespace EquationsOfState.Cli;

/// <summary>Sets a model's report beside the same report from the reference equation.</summary>
internal static class Comparison
{
    private const double Tolerated = 0.1;

    /// <summary>The model's report, with the real value and the deviation of each field added after its own fields.</summary>
    /// <param name="model">The model's results.</param>
    /// <param name="real">The reference equation's, in the same order. Any may be missing or null.</param>
    public static Report Beside(Report model, Report real)
    {
        var both = new Report();
        both.Values.AddRange(model.Values);
        foreach ((Field field, object? value) in model.Values)
        {
            both.Values.AddRange(Added(field).Zip(Cells(field, value, real[field.Key])));
        }

        foreach ((int place, Grid grid) in model.Grids.Index())
        {
            object?[] Longer(object?[] row, object?[]? truth) =>
                [.. row, .. grid.Columns.SelectMany((field, i) => Cells(field, row[i], truth?[i]))];

            IEnumerable<Field> added = grid.Columns.SelectMany(Added);
            both.Add(grid with { Columns = [.. grid.Columns, .. added], Rows = grid.Rows.Zip(RowsOf(real, place), Longer) });
        }

        return both;
    }

    /// <summary>The worst deviation of each field that is more than 10 % off, in words, the largest first.</summary>
    public static IEnumerable<string> LargeErrors(Report model, Report real)
    {
        IEnumerable<Error> ofValues = model.Values.Select(item =>
            new Error(item.Field, Deviation(item.Value, real[item.Field.Key]), null)
        );
        IEnumerable<Error> ofRows =
            from grid in model.Grids.Index()
            let temperature = grid.Item.Columns.ToList().FindIndex(column => column.Key == Field.Temperature.Key)
            from rows in grid.Item.Rows.Zip(RowsOf(real, grid.Index))
            from column in grid.Item.Columns.Index()
            let deviation = Deviation(rows.First[column.Index], rows.Second?[column.Index])
            select new Error(column.Item, deviation, temperature < 0 ? null : rows.First[temperature] as double?);
        return ofValues
            .Concat(ofRows)
            .Where(error => error.Field is { IsJudged: true, Likeness: Likeness.Ratio } && error.Size > Tolerated)
            .OrderByDescending(error => error.Size)
            .DistinctBy(error => error.Field.Title)
            .Select(error => error.ToString());
    }

    private static IEnumerable<object?[]?> RowsOf(Report report, int grid) =>
        (report.Grids.ElementAtOrDefault(grid)?.Rows ?? []).Concat(Enumerable.Repeat<object?[]?>(null, int.MaxValue));

    private static Field[] Added(Field field)
    {
        Field real = field.Of("reference", "") with { Title = "reference" };
        Field[] added = field.Likeness switch
        {
            Likeness.Ratio => [real, Field.Percent($"{field.Key}Deviation", "off by") with { Decimals = 2 }],
            Likeness.Difference => [real, field.As($"{field.Key}Difference", "off by") with { IsDifference = true }],
            Likeness.Text => [real],
            _ => [],
        };
        return Array.ConvertAll(added, more => more with { Beside = field.Key });
    }

    private static object?[] Cells(Field field, object? value, object? real) =>
        field.Likeness switch
        {
            Likeness.Ratio => [real, Deviation(value, real)],
            Likeness.Difference => [real, (value as double?) - (real as double?)],
            Likeness.Text => [real],
            _ => [],
        };

    private static double? Deviation(object? value, object? real) =>
        value is double model && real is double truth && double.IsFinite(model / truth) ? (model / truth) - 1 : null;

    private readonly record struct Error(Field Field, double? Deviation, double? Temperature)
    {
        public double Size => Math.Abs(Deviation ?? 0);

        public override string ToString()
        {
            // Beyond this a percentage says little: −99.8 % is a factor of 500.
            const double LargeFactor = 10;
            double ratio = 1 + Deviation.GetValueOrDefault();
            string amount = ratio is > LargeFactor or (>= 0 and < 1 / LargeFactor)
                ? Invariant($"{ratio:G3} times the real value")
                : Invariant($"{100 * Size:0} % too {(Deviation > 0 ? "high" : "low")}");
            return $"{Field.Title} is {amount}{(Temperature is double t ? Invariant($" at {t:G4} K") : "")}";
        }
    }
}
