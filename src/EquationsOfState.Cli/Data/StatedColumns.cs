namespace EquationsOfState.Cli;

/// <summary>What the user says that columns are, as in <c>--column "3=liquid density [kg/m3]"</c>.</summary>
internal sealed class StatedColumns
{
    private readonly List<(string Key, string Meaning)> _statements = [];
    private readonly HashSet<string> _used = [];
    private readonly Headings _headings;
    private string[]? _firstHeader;

    public StatedColumns(IEnumerable<string> statements, Headings headings)
    {
        _headings = headings;
        foreach (string statement in statements)
        {
            int at = statement.LastIndexOf('=');
            if (at <= 0 || at == statement.Length - 1)
            {
                throw new ArgumentException(
                    $"--column is '{statement}'; it must be a column's number or heading, then = and what it holds: '2=p [bar]'."
                );
            }

            (string key, string meaning) = (statement[..at].Trim(), statement[(at + 1)..].Trim());
            if (!IsIgnore(meaning) && !headings.Read(meaning).IsKnown && !IsUnit(meaning))
            {
                throw new ArgumentException(
                    $"--column calls a column '{meaning}'; it must be 'ignore', a unit, or a heading such as 'T [K]', 'p [bar]', "
                        + "'density [kg/m3]', 'liquid volume [cm3/mol]', 'latent heat [kJ/kg]', 'weight' or 'x1'."
                );
            }

            _statements.Add((key, meaning));
        }
    }

    public bool IsEmpty => _statements.Count == 0;

    /// <summary>The option that would say what a column is, for a message.</summary>
    public static string Example(int index, string meaning) => Invariant($"--column \"{index + 1}={meaning}\"");

    /// <summary>The column as the user has stated it, or else as it was read.</summary>
    public ColumnHeader Apply(int index, ColumnHeader read)
    {
        if (Matching(index, read.Text).Select(statement => statement.Meaning).FirstOrDefault() is not { } meaning)
        {
            return read;
        }

        ColumnHeader stated = IsIgnore(meaning) ? new("", ColumnKind.Ignored) : _headings.Read(meaning);
        if (stated.Kind == ColumnKind.Unknown)
        {
            // A unit alone goes with the heading's own quantity.
            Conversion? conversion = ColumnHeader.DimensionOf(read.Kind) is { } own ? Units.Find(meaning, own) : null;
            stated = read with { Unit = meaning, Conversion = conversion };
        }
        else if (stated.Unit.Length == 0 && ColumnHeader.DimensionOf(stated.Kind) is { } dimension)
        {
            // And a quantity alone, with the heading's own unit.
            stated = Headings.UnitIn(read.Text, dimension) is { } unit ? _headings.Read($"{meaning} [{unit}]") : stated;
        }

        return stated with { Text = read.Text, IsStated = true };
    }

    /// <summary>Notes the statements that a table's header has used.</summary>
    public void Accept(ColumnHeader[] columns)
    {
        foreach ((int index, ColumnHeader column) in columns.Index())
        {
            (string Key, string Meaning)[] matching = [.. Matching(index, column.Text)];
            if (matching.Length > 1)
            {
                throw new ArgumentException(Invariant($"--column says more than once what column {index + 1} is."));
            }

            if (matching is [var statement] && column.Kind == ColumnKind.Unknown)
            {
                throw new ArgumentException($"--column gives '{statement.Key}' only a unit; it needs its quantity too.");
            }

            _used.UnionWith(matching.Select(match => match.Key));
        }

        _firstHeader ??= [.. columns.Select(column => column.Text)];
    }

    public void CheckAllUsed(string file)
    {
        if (_statements.Find(statement => !_used.Contains(statement.Key)).Key is { } unused)
        {
            throw new ArgumentException($"--column names '{unused}', but {file} has no column of that number or heading.");
        }
    }

    private static bool IsIgnore(string meaning) => meaning.ToLowerInvariant() is "ignore" or "skip";

    private static bool IsUnit(string meaning) =>
        Units.OfData.Any(known => Units.Find(meaning, known) is not null);

    private IEnumerable<(string Key, string Meaning)> Matching(int index, string heading)
    {
        // A number means a column of the first table. Under another heading further down, that place holds something else.
        bool isSameColumn = _firstHeader is null || _firstHeader.ElementAtOrDefault(index) == heading;
        string name = heading.Split('[', '(', '/', ',')[0].Trim();
        string[] keys = isSameColumn ? [heading, name, Invariant($"{index + 1}")] : [heading, name];
        return _statements.Where(statement => keys.Contains(statement.Key, StringComparer.OrdinalIgnoreCase));
    }
}
