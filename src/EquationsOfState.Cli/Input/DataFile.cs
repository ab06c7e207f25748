namespace EquationsOfState.Cli;

/// <summary>Turns a file of measurements, as people save them, into SI. It never guesses a unit.</summary>
internal static class DataFile
{
    public static List<Measurement> Read(string path, Substance substance) => Parse(TextFile.Read(path), path, substance);

    public static List<Measurement> Parse(string text, string path, Substance substance)
    {
        var table = DataTable.Parse(text, path);
        Dictionary<ColumnKind, Column> columns = Choose(table, path);
        List<DataTable.Row> rows = [.. table.Rows.Where(row => IsData(row, columns))];
        var style = new NumberStyle(rows.SelectMany(row => columns.Values.Select(column => column.Cell(row))), table.Delimiter);
        Func<double> molarMass = FluidOptions.MolarMassOf(substance);
        List<Measurement> measurements = [];
        foreach (DataTable.Row row in rows)
        {
            double? Value(ColumnKind kind)
            {
                if (!columns.TryGetValue(kind, out Column? column) || NumberStyle.IsBlank(column.Cell(row)))
                {
                    return null;
                }

                (double number, string? fault) = style.Read(column.Cell(row));
                double value = fault is null ? column.Convert(number, molarMass) : 0;
                bool allowed =
                    kind is ColumnKind.LiquidEnthalpy or ColumnKind.VaporEnthalpy
                    || value > 0
                    || (value == 0 && kind is ColumnKind.LatentHeat or ColumnKind.Weight);
                return fault is null && allowed && double.IsFinite(value)
                    ? value
                    : throw new ArgumentException(
                        Invariant(
                            $"{path}, line {row.Line}: '{Shortened(column.Cell(row))}' in the column '{column.Header.Text}' is {fault ?? "not a possible value"}."
                        )
                    );
            }

            if (
                table.Delimiter == ","
                && row.Cells.Skip(table.Headers.Length).Any(cell => cell.Length > 0 && char.IsAsciiDigit(cell[^1]))
            )
            {
                throw new ArgumentException(
                    Invariant(
                        $"{path}, line {row.Line}: there are more cells than columns. If the commas are decimal marks, separate the cells with semicolons."
                    )
                );
            }

            measurements.AddRange(Measure(Value, columns.ContainsKey(ColumnKind.Volume), Invariant($"{path}, line {row.Line}")));
        }

        return measurements.Count > 0
            ? measurements
            : throw new ArgumentException($"{path} has no measurements below its header.");
    }

    private static IEnumerable<Measurement> Measure(Func<ColumnKind, double?> value, bool isVolumetric, string place)
    {
        (double? pressure, double? volume, double? liquid, double? vapor) = (
            value(ColumnKind.Pressure),
            value(ColumnKind.Volume),
            value(ColumnKind.LiquidVolume),
            value(ColumnKind.VaporVolume)
        );
        double? heat = value(ColumnKind.LatentHeat) ?? (value(ColumnKind.VaporEnthalpy) - value(ColumnKind.LiquidEnthalpy));
        double weight = value(ColumnKind.Weight) ?? 1;
        if (value(ColumnKind.Temperature) is not double t)
        {
            return (pressure ?? volume ?? liquid ?? vapor ?? heat) is null
                ? []
                : throw new ArgumentException($"{place}: the temperature is missing.");
        }

        // Beside a column of plain volumes, a pressure is a vapour pressure only in a row that has other saturation data.
        bool saturated = volume is null && (!isVolumetric || (liquid ?? vapor ?? heat) is not null);
        Measurement?[] all =
        [
            volume is double v
                ? Measurement.MolarVolume(
                    t,
                    pressure
                        ?? throw new ArgumentException(
                            $"{place}: a volume needs its pressure, or a header that says liquid or vapour."
                        ),
                    v
                )
                : null,
            saturated && pressure is double p ? Measurement.VaporPressure(t, p) : null,
            liquid is double vl ? Measurement.LiquidMolarVolume(t, vl) : null,
            vapor is double vg ? Measurement.VaporMolarVolume(t, vg) : null,
            heat is double l and not 0
                ? (
                    l > 0
                        ? Measurement.MolarLatentHeat(t, l)
                        : throw new ArgumentException($"{place}: the vapour's enthalpy is below the liquid's.")
                )
                : null,
        ];
        return weight == 0 ? [] : all.OfType<Measurement>().Select(measurement => measurement with { Weight = weight });
    }

    /// <summary>False for empty rows, comments, repeated headers, and notes that have no number where one belongs.</summary>
    private static bool IsData(DataTable.Row row, Dictionary<ColumnKind, Column> columns)
    {
        // A spreadsheet's error, such as #DIV/0!, starts like a comment and is a bad cell.
        string first = row.Cells.FirstOrDefault("");
        bool isComment = first is ['#', ..] and not [.., '!' or '?'] && !NumberStyle.IsBlank(first);
        bool isNote = first is [var letter, ..] && !char.IsAsciiDigit(letter) && row.Cells.Count(cell => cell.Length > 0) == 1;
        return !isComment && !isNote && columns[ColumnKind.Temperature].Cell(row) != columns[ColumnKind.Temperature].Header.Text;
    }

    private static Dictionary<ColumnKind, Column> Choose(DataTable table, string path)
    {
        Dictionary<ColumnKind, Column> columns = [];
        foreach (var same in table.Headers.Index().Where(entry => entry.Item is not null).GroupBy(entry => entry.Item!.Kind))
        {
            // The WebBook gives both a density and a volume. Two pressures, though, may be different things.
            (int Index, ColumnHeader? Item)[] known = [.. same.Where(entry => entry.Item!.Conversion is not null)];
            ColumnHeader header = (known.Length > 0 ? known[0] : same.First()).Item!;
            if (known.Length == 0)
            {
                throw new ArgumentException(
                    header.Unit.Length == 0
                        ? $"{path}: the column '{header.Text}' has no unit. Add one, as in '{header.Text} [unit]': {Units.Examples(header.Dimension)}."
                        : $"{path}: the column '{header.Text}' has the unknown or ambiguous unit '{header.Unit}'. Use one such as {Units.Examples(header.Dimension)}."
                );
            }

            if (
                known
                    .Skip(1)
                    .FirstOrDefault(entry => entry.Item!.Unit.Equals(header.Unit, StringComparison.OrdinalIgnoreCase))
                    .Item is
                { } twin
            )
            {
                throw new ArgumentException(
                    $"{path}: the columns '{header.Text}' and '{twin.Text}' hold the same quantity. Remove or rename one."
                );
            }

            columns[same.Key] = new(known[0].Index, header, header.Conversion!);
        }

        return columns.Keys.Any(kind => kind is not (ColumnKind.Temperature or ColumnKind.Weight))
            ? columns
            : throw new ArgumentException(
                $"{path} has no column of pressure, volume, density or latent heat. Name them as in 'p [bar]' or 'Density (l, kg/m3)'."
            );
    }

    private static string Shortened(string cell) => cell.Length <= 40 ? cell : $"{cell[..40]}…";

    private sealed record Column(int Index, ColumnHeader Header, Conversion Convert)
    {
        public string Cell(DataTable.Row row) => Index < row.Cells.Length ? row.Cells[Index] : "";
    }
}
