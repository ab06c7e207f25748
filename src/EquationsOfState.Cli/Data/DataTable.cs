using System.Text.RegularExpressions;

namespace EquationsOfState.Cli;

/// <summary>The rows under one header, turned into measurements in SI.</summary>
internal sealed partial class DataTable
{
    // Two columns of one quantity may differ by this share, besides their rounding.
    private const double RepeatTolerance = 0.01;

    private readonly Sheet _sheet;
    private readonly DataRequest _request;
    private readonly DataNotes _notes;
    private readonly NumberStyle _style;
    private readonly ColumnChoice _columns;
    private readonly List<UnusedColumn> _unnamed;
    private readonly Column? _substanceColumn;
    private string? _substance;

    public DataTable(Sheet sheet, Header header, NumberStyle style, DataRequest request, DataNotes notes)
    {
        _sheet = sheet;
        _request = request;
        _notes = notes;
        _style = style;
        _columns = new(sheet.Name, header, request);
        _unnamed = [.. _columns.Unused];
        _substanceColumn = _unnamed
            .Select(unused => unused.Column)
            .FirstOrDefault(column => !column.Header.IsStated && SubstanceHeading().IsMatch(column.Header.Text));
        Header = header;
        ColumnDescriptions.Note(_columns, request, notes);
    }

    public Header Header { get; }

    public IEnumerable<Column> Used => _columns.Used.Values;

    /// <summary>Whether the command line gives its temperature or pressure.</summary>
    public bool HasFixedValue =>
        !_columns.Has(ColumnKind.Temperature) || (!_columns.Has(ColumnKind.Pressure) && _request.Isobar is not null);

    /// <summary>The measurements of a row whose cells stand under the columns.</summary>
    public List<Measurement> Measure(Row row)
    {
        AccountForUnusedCells(row);
        if (IsZeroPressureLimit(row))
        {
            return LeftOut(row, "the pressure is zero");
        }

        double? x = Value(row, ColumnKind.Fraction, null);
        if (_request.Subject.IsBinary && x is null && HasValues(row))
        {
            throw _sheet.Fault(row, "the composition is missing.");
        }

        CheckRepeats(row, x);
        double? temperature = _columns.Has(ColumnKind.Temperature) ? Value(row, ColumnKind.Temperature, x) : _request.Isotherm;
        if (temperature is not double t)
        {
            return HasValues(row)
                ? throw _sheet.Fault(row, "the temperature is missing.")
                : LeftOut(row, "there is no measurement");
        }

        List<Measurement> measurements = x is double fraction ? OfBinary(row, t, fraction) : OfFluid(row, t);
        return Value(row, ColumnKind.Weight, x) switch
        {
            _ when measurements.Count == 0 => LeftOut(row, "there is no measurement"),
            0 => LeftOut(row, "the weight is zero"),
            double weight => measurements.ConvertAll(measurement => measurement with { Weight = weight }),
            null => measurements,
        };
    }

    private List<Measurement> OfFluid(Row row, double t)
    {
        double? pressure = Value(row, ColumnKind.Pressure, null);
        List<Measurement> measurements = [];
        if (Value(row, ColumnKind.LiquidVolume, null) is double liquid)
        {
            measurements.Add(Measurement.LiquidMolarVolume(t, liquid));
        }

        if (Value(row, ColumnKind.VaporVolume, null) is double vapor)
        {
            measurements.Add(Measurement.VaporMolarVolume(t, vapor));
        }

        if (LatentHeat(row) is double heat)
        {
            measurements.Add(Measurement.MolarLatentHeat(t, heat));
        }

        // Beside a column of plain volumes, a pressure is a vapour pressure only in a row that has other saturation data.
        if (Value(row, ColumnKind.Volume, null) is double volume)
        {
            measurements.Insert(0, Measurement.MolarVolume(t, pressure ?? FixedPressure(row), volume));
        }
        else if (pressure is double p && (!_columns.Has(ColumnKind.Volume) || measurements.Count > 0))
        {
            measurements.Insert(0, Measurement.VaporPressure(t, p));
        }

        return measurements;
    }

    private List<Measurement> OfBinary(Row row, double t, double x)
    {
        double? pressure = _columns.Has(ColumnKind.Pressure) ? Value(row, ColumnKind.Pressure, x) : _request.Isobar;
        if (Value(row, ColumnKind.Volume, x) is double volume)
        {
            return [Measurement.MixtureMolarVolume(t, pressure ?? FixedPressure(row), x, volume)];
        }

        return pressure is double p && !_columns.Has(ColumnKind.Volume) ? [Measurement.BubblePressure(t, x, p)] : [];
    }

    private double FixedPressure(Row row) =>
        (_columns.Has(ColumnKind.Pressure) ? null : _request.Isobar)
        ?? throw _sheet.Fault(
            row, "a volume needs its pressure, in a column or by --isobar, or a heading that says liquid or vapour."
        );

    private double? LatentHeat(Row row)
    {
        double? heat = Value(row, ColumnKind.LatentHeat, null)
            ?? (Value(row, ColumnKind.VaporEnthalpy, null) - Value(row, ColumnKind.LiquidEnthalpy, null));
        if (heat == 0)
        {
            string cell = Invariant($"the latent heat of {_sheet.RowWord} {row.Line}");
            _notes.Ignore(cell, "it is zero, as at the critical point", isExpected: true);
            return null;
        }

        return heat < 0 ? throw _sheet.Fault(row, "the vapour's enthalpy is below the liquid's.") : heat;
    }

    /// <summary>The WebBook's isotherms start at no pressure and no density.</summary>
    private bool IsZeroPressureLimit(Row row) =>
        _columns.Has(ColumnKind.Volume)
        && _columns.Used.TryGetValue(ColumnKind.Pressure, out Column? pressure)
        && Number(row, pressure) == 0
        && Number(row, _columns.Used[ColumnKind.Volume]) is null or 0;

    private bool HasValues(Row row) =>
        Used.Any(c => c.Header.Kind is not (ColumnKind.Temperature or ColumnKind.Weight) && !NumberStyle.IsBlank(row[c.Index]));

    private List<Measurement> LeftOut(Row row, string reason)
    {
        _notes.Ignore(_sheet, row, reason);
        return [];
    }

    private double? Value(Row row, ColumnKind kind, double? moleFraction) =>
        _columns.Used.TryGetValue(kind, out Column? column) ? Value(row, column, moleFraction) : null;

    private double? Value(Row row, Column column, double? moleFraction)
    {
        if (Number(row, column) is not double number)
        {
            return null;
        }

        double value = Converted(column, number, moleFraction);
        bool isPossible = column.Header.Kind switch
        {
            ColumnKind.LiquidEnthalpy or ColumnKind.VaporEnthalpy => true,
            ColumnKind.LatentHeat or ColumnKind.Weight => value >= 0,
            ColumnKind.Fraction => value is >= 0 and <= 1,
            _ => value > 0,
        };
        if (!isPossible || !double.IsFinite(value))
        {
            throw BadCell(row, column, "not a possible value");
        }

        return column.Header.Kind == ColumnKind.Fraction ? FirstMoleFraction(column, value) : value;
    }

    private double Converted(Column column, double number, double? moleFraction) =>
        column.Header.Conversion!(number, () => _request.Subject.MolarMass(moleFraction));

    private double FirstMoleFraction(Column column, double fraction)
    {
        double first = _columns.ComponentOf(column) == 0 ? fraction : 1 - fraction;
        if (!column.Header.IsMassFraction)
        {
            return first;
        }

        double moles = first / _request.Subject.MolarMass(1);
        return moles / (moles + ((1 - first) / _request.Subject.MolarMass(0)));
    }

    private double? Number(Row row, Column column)
    {
        if (row.Numbers?.ElementAtOrDefault(column.Index) is double stored)
        {
            return stored;
        }

        if (NumberStyle.IsBlank(row[column.Index]))
        {
            return null;
        }

        (double number, string? fault) = _style.Read(row[column.Index]);
        return fault is null ? number : throw BadCell(row, column, fault);
    }

    private ArgumentException BadCell(Row row, Column column, string fault) =>
        _sheet.Fault(row, $"'{Row.Shortened(row[column.Index])}' in the {column.Name} is {fault}.");

    private void CheckRepeats(Row row, double? moleFraction)
    {
        foreach (Column repeat in _columns.Repeats.Where(column => NumberStyle.IsNumber(row[column.Index])))
        {
            Column used = _columns.Used[repeat.Header.Kind];
            if (Value(row, used, moleFraction) is not double first)
            {
                _notes.Ignore(_sheet, row, $"the {repeat.Name} has a value where the {used.Name}, which is read, has none");
                continue;
            }

            // A value per mass cannot be compared without a molar mass.
            bool mayBePerMass = ColumnHeader.DimensionOf(used.Header.Kind) is Dimension.Volume or Dimension.Energy;
            if (mayBePerMass && _request.Subject.Components[0].MolarMass is null)
            {
                continue;
            }

            // A zero has no digits to judge its rounding by.
            double second = Number(row, repeat) == 0 ? first : Value(row, repeat, moleFraction)!.Value;
            double rounding = NumberStyle.Rounding(row[used.Index]) + NumberStyle.Rounding(row[repeat.Index]);
            double allowed = used.Header.Kind == ColumnKind.Fraction
                ? RepeatTolerance
                : (RepeatTolerance + rounding) * Math.Abs(first);
            if (Math.Abs(first - second) > allowed)
            {
                throw _sheet.Fault(
                    row,
                    $"the {used.Name} and the {repeat.Name} were taken for the same quantity, but they disagree. "
                        + $"Leave one out, as with {StatedColumns.Example(repeat.Index, "ignore")}."
                );
            }
        }
    }

    private void AccountForUnusedCells(Row row)
    {
        int width = Header.Columns.Length;
        if (row.Cells.Length > width && row.Cells.Skip(width).Any(NumberStyle.StartsAsNumber))
        {
            string commas =
                _sheet.Delimiter == "," ? " If the commas are decimal marks, separate the cells with semicolons." : "";
            throw _sheet.Fault(row, $"there are more cells than columns. Give every column a heading.{commas}");
        }

        if (_substanceColumn is { } names && row[names.Index] is { Length: > 0 } name && (_substance ??= name) != name)
        {
            throw _sheet.Fault(
                row,
                $"the {names.Name} changes from '{Row.Shortened(_substance)}' to '{Row.Shortened(name)}', and a fit is of one "
                    + $"substance. If that is no other substance, give {StatedColumns.Example(names.Index, "ignore")}."
            );
        }

        foreach (UnusedColumn unused in _unnamed.FindAll(unused => NumberStyle.StartsAsNumber(row[unused.Column.Index])))
        {
            if (unused.Refuses)
            {
                throw new ArgumentException($"{_sheet.Name}: the {unused.Column.Name} {unused.Reason}.");
            }

            bool isExpected = unused.Column.Header.Kind == ColumnKind.Ignored || _columns.Repeats.Contains(unused.Column);
            _notes.Ignore(unused.Column.Name, unused.Reason, isExpected);
            _unnamed.Remove(unused);
        }
    }

    [GeneratedRegex(
        @"^(?:substance|fluid|compound|component|species|chemical|refrigerant|cas)(?:[\s_]*(?:name|number))?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex SubstanceHeading();
}
