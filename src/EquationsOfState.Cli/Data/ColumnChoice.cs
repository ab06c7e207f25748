using System.Text.RegularExpressions;

namespace EquationsOfState.Cli;

/// <summary>A column and its place, counted from 0.</summary>
internal sealed record Column(int Index, ColumnHeader Header)
{
    public string Name => Header.Text.Length > 0 ? $"column '{Header.Text}'" : Invariant($"column {Index + 1}");
}

/// <summary>
/// A column that is not used. If it proves to hold numbers, it is named with the reason, or the file is refused.
/// </summary>
internal sealed record UnusedColumn(Column Column, string Reason, bool Refuses = false);

/// <summary>Gives each column of a table its part: used, a repeat of one that is used, or unused.</summary>
internal sealed partial class ColumnChoice
{
    private readonly string _file;
    private readonly DataRequest _request;

    public ColumnChoice(string file, Header header, DataRequest request)
    {
        _file = file;
        _request = request;
        Column[] all = [.. header.Columns.Select((column, i) => new Column(i, InContext(column, header)))];
        foreach (IGrouping<ColumnKind, Column> same in all.Where(c => c.Header.IsKnown).GroupBy(c => c.Header.Kind))
        {
            if (Unusable(same.Key, all) is { } reason)
            {
                Unused.AddRange(same.Select(column => reason with { Column = column }));
            }
            else
            {
                Choose([.. same]);
            }
        }

        Unused.AddRange(all.Where(column => !column.Header.IsKnown).Select(Explain));
        CheckComplete();
    }

    public Dictionary<ColumnKind, Column> Used { get; } = [];

    /// <summary>Columns that must agree with the used one of their kind. The WebBook gives both a density and a volume.</summary>
    public List<Column> Repeats { get; } = [];

    public List<UnusedColumn> Unused { get; } = [];

    public bool Has(ColumnKind kind) => Used.ContainsKey(kind);

    /// <summary>Which of a binary's components a fraction is of: 0 or 1.</summary>
    public int ComponentOf(Column column)
    {
        string name = column.Header.Component;
        Substance[] both = _request.Subject.Components;
        int place = name switch
        {
            "" or "1" or "a" or "A" => 0,
            "2" or "b" or "B" => 1,
            _ => Array.FindIndex(both, substance => MixtureBuilder.Names(substance, name)),
        };
        return place >= 0
            ? place
            : throw new ArgumentException(
                $"{_file}: the {column.Name} names neither {both[0]} nor {both[1]}. "
                    + $"Say whose fraction it is: {StatedColumns.Example(column.Index, "x1")} for {both[0]}, or x2."
            );
    }

    private static bool IsVolume(ColumnKind kind) => ColumnHeader.DimensionOf(kind) == Dimension.Volume;

    private static string Ignoring(Column column) => StatedColumns.Example(column.Index, "ignore");

    private ColumnHeader InContext(ColumnHeader column, Header header)
    {
        // R calls a nameless first column X.
        if (column is { Text: "X", IsStated: false } && ReferenceEquals(column, header.Columns[0]) && !_request.Subject.IsBinary)
        {
            return column with { Kind = ColumnKind.Unknown };
        }

        bool hasPressure = header.Has(ColumnKind.Pressure) || _request.Isobar is not null;
        bool isVapor = column.BesideLiquid switch
        {
            ColumnKind.VaporVolume => !header.Has(ColumnKind.VaporVolume)
                && (header.Has(ColumnKind.LiquidVolume) || !hasPressure),
            ColumnKind.VaporEnthalpy => !header.Has(ColumnKind.VaporEnthalpy) && header.Columns.Any(IsLiquidEnthalpyInWords),
            _ => false,
        };
        if (isVapor)
        {
            return column with { Kind = column.BesideLiquid!.Value };
        }

        // At a pressure given on the command line, or in a mixture with no second phase, "liquid" does not mean saturated.
        bool isOnePhase = _request.Subject.IsBinary
            ? !header.Has(ColumnKind.VaporFraction)
            : _request.Isobar is not null && !header.Has(ColumnKind.Pressure);
        return isOnePhase && IsVolume(column.Kind) ? column with { Kind = ColumnKind.Volume } : column;
    }

    private static bool IsLiquidEnthalpyInWords(ColumnHeader column) =>
        column.Kind == ColumnKind.LiquidEnthalpy && column.Text.Contains("liq", StringComparison.OrdinalIgnoreCase);

    /// <summary>Why columns of a known kind cannot be used, or null if they can.</summary>
    private UnusedColumn? Unusable(ColumnKind kind, Column[] all)
    {
        Column first = all.First(column => column.Header.Kind == kind);
        bool Lacks(ColumnKind other) => !Array.Exists(all, column => column.Header.Kind == other);

        return (kind, _request.Subject.IsBinary) switch
        {
            (ColumnKind.Fraction or ColumnKind.VaporFraction, false) => new(
                first,
                "is a composition, so these are a mixture's data. To fit a binary's kij, give 'eos fit' both components: "
                    + $"--substance A --substance B. If the fluid is pure, give {Ignoring(first)}",
                Refuses: true
            ),
            (ColumnKind.VaporFraction, true) => new(first, "kij is fitted to the liquid's bubble pressure"),
            (ColumnKind.Temperature or ColumnKind.Pressure or ColumnKind.Volume, _) => null,
            (ColumnKind.Weight or ColumnKind.Fraction, _) => null,
            (_, true) => new(first, "kij is fitted to bubble pressures and to the volumes of one phase"),
            (ColumnKind.LiquidEnthalpy or ColumnKind.VaporEnthalpy, _)
                when Lacks(ColumnKind.LiquidEnthalpy) || Lacks(ColumnKind.VaporEnthalpy) => new(
                    first,
                    "a latent heat needs the enthalpies of both phases"
                ),
            _ => null,
        };
    }

    private void Choose(Column[] same)
    {
        Column chosen = Array.Find(same, column => column.Header.Conversion is not null) ?? throw NoUnit(same[0]);
        Used[chosen.Header.Kind] = chosen;
        foreach (Column other in same.Where(column => column != chosen))
        {
            if (other.Header.Conversion is null)
            {
                Unused.Add(other.Header.IsStated ? throw NoUnit(other) : new(other, "the unit is missing or unknown"));
            }
            else if (
                other.Header.Kind != ColumnKind.Fraction
                && other.Header.Unit.Equals(chosen.Header.Unit, StringComparison.OrdinalIgnoreCase)
            )
            {
                throw new ArgumentException(
                    $"{_file}: the {chosen.Name} and the {other.Name} hold the same quantity. "
                        + $"Leave one out, as with {Ignoring(other)}, or say with --column what it is."
                );
            }
            else
            {
                Repeats.Add(other);
                Unused.Add(new(other, "another column gives the same values"));
            }
        }
    }

    private ArgumentException NoUnit(Column column)
    {
        ColumnHeader header = column.Header;
        string examples = Units.Examples(ColumnHeader.DimensionOf(header.Kind) ?? Dimension.Temperature);
        string remedy =
            $"in the file or with {StatedColumns.Example(column.Index, "UNIT")}: {examples}. Or give {Ignoring(column)}.";
        return new(
            header.Unit.Length == 0
                ? $"{_file}: the {column.Name} has no unit. Add one, {remedy}"
                : $"{_file}: the {column.Name} has the unknown or ambiguous unit '{header.Unit}'. Give another, {remedy}"
        );
    }

    private UnusedColumn Explain(Column column)
    {
        string text = column.Header.Text;
        if (column.Header.Kind == ColumnKind.Ignored)
        {
            return new(column, "--column says so");
        }

        // With no volume beside it a pressure is a vapour pressure, so to pass over a volume would change what it means.
        bool isSaturationAssumed = Has(ColumnKind.Pressure) && !Used.Keys.Any(IsVolume);
        bool mayBeVolume = text.Length == 0
            ? column.Index > Used.Values.Select(used => used.Index).DefaultIfEmpty().Min()
            : VolumeWord().IsMatch(text) || Headings.UnitIn(text, Dimension.Volume) is not null;
        if (isSaturationAssumed && mayBeVolume)
        {
            string remedy =
                $"Say what it is, as with {StatedColumns.Example(column.Index, "density [kg/m3]")}, or give {Ignoring(column)}";
            return new(
                column,
                "may be a volume or density, but is not understood. "
                    + $"Without it the pressures would be taken for those of saturation. {remedy}",
                Refuses: true
            );
        }

        const string NotKnown = "not known as a quantity that a fit uses; --column can say what it is";
        return new(column, text.Length == 0 ? "there is no heading" : NotKnown);
    }

    private void CheckComplete()
    {
        if (!_request.Subject.IsBinary)
        {
            return;
        }

        if (!Has(ColumnKind.Fraction))
        {
            throw new ArgumentException(
                $"{_file} has no column of the liquid's composition, such as 'x1', which a binary's data need."
            );
        }

        if (!Has(ColumnKind.Pressure) && _request.Isobar is null)
        {
            throw new ArgumentException($"{_file} has no column of pressure. If all rows are at one pressure, give --isobar.");
        }
    }

    [GeneratedRegex(
        @"dens|dicht|rho|[ρϱ]|volum|gravity|compressibility.factor|^(?:z|sg|vol|v|vm)(?![a-z])",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex VolumeWord();
}
