using System.Collections.ObjectModel;
using System.Text;

namespace EquationsOfState;

/// <summary>The bundled substances, and their look-up by name.</summary>
internal static class SubstanceCatalog
{
    private const int Suggestions = 3;

    // Only the start of a name is compared, so that a huge argument costs no more than a short one.
    private const int LongestComparedName = 64;

    // The columns up to the CAS number, which are all that a look-up needs.
    private const int NameColumns = 4;

    private static readonly Dictionary<string, List<Row>> ByKey = [];
    private static readonly Row[] Rows;

    static SubstanceCatalog()
    {
        Rows = Array.ConvertAll(BundledTable.Lines("substances.csv"), line => new Row(line));
        foreach (Row row in Rows)
        {
            foreach (string cell in BundledTable.FirstCells(row.Line, NameColumns))
            {
                foreach (string name in cell.Split('|', StringSplitOptions.RemoveEmptyEntries))
                {
                    Index(Key(name), row);
                }
            }
        }
    }

    public static IReadOnlyList<Substance> All =>
        field ??= new ReadOnlyCollection<Substance>(Array.ConvertAll(Rows, row => row.Substance));

    public static List<Substance> Match(string name) =>
        ByKey.TryGetValue(Key(name), out List<Row>? rows) ? rows.ConvertAll(row => row.Substance) : [];

    public static ArgumentException NotFound(string name)
    {
        if (Match(name) is { Count: > 1 } candidates)
        {
            return new(
                $"'{name}' is the formula of several substances. Name one of: {string.Join(", ", candidates)}.",
                nameof(name)
            );
        }

        string key = Key(name);
        key = key[..Math.Min(key.Length, LongestComparedName)];
        IEnumerable<Substance> nearest = ByKey
            .OrderBy(entry => EditDistance(key, entry.Key))
            .SelectMany(entry => entry.Value, (_, row) => row.Substance)
            .Distinct()
            .Take(Suggestions);
        return new($"There is no bundled substance '{name}'. The nearest are: {string.Join(", ", nearest)}.", nameof(name));
    }

    private static void Index(string key, Row row)
    {
        if (!ByKey.TryGetValue(key, out List<Row>? list))
        {
            ByKey[key] = [row];
        }
        else if (list[^1] != row)
        {
            list.Add(row);
        }
    }

    // Letters and digits alone count, with subscripts as digits: "R-134a", "CO₂" and "carbon_dioxide" all match.
    private static string Key(string name)
    {
        var key = new StringBuilder(name.Length);
        foreach (char c in name)
        {
            if (c is >= '₀' and <= '₉')
            {
                key.Append((char)(c - '₀' + '0'));
            }
            else if (char.IsLetterOrDigit(c))
            {
                key.Append(char.ToLowerInvariant(c));
            }
        }

        return key.ToString();
    }

    private static Substance Parse(string[] cells)
    {
        double Number(int column) => BundledTable.Number(cells[column]);

        var terms = new (double, double)[4];
        for (int k = 0; k < terms.Length; k++)
        {
            terms[k] = (Number(13 + (2 * k)), Number(14 + (2 * k)));
        }

        return new Substance(cells[0], Number(5), Number(6))
        {
            Aliases = cells[1].Split('|', StringSplitOptions.RemoveEmptyEntries),
            Formula = cells[2].Length > 0 ? cells[2] : null,
            CasNumber = cells[3].Length > 0 ? cells[3] : null,
            MolarMass = Number(4),
            CriticalMolarVolume = Number(7),
            AcentricFactor = Number(8),
            CriticalSlope = Number(9),
            MinimumTemperature = Number(10),
            IdealGasHeatCapacity = IdealGasHeatCapacity.PlanckEinstein(Number(12), terms),
            Source = cells[21],
        };
    }

    /// <summary>Levenshtein's distance.</summary>
    private static int EditDistance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 0; i < a.Length; i++)
        {
            int diagonal = row[0]++;
            for (int j = 0; j < b.Length; j++)
            {
                int cost = Math.Min(Math.Min(row[j], row[j + 1]) + 1, diagonal + (a[i] == b[j] ? 0 : 1));
                (diagonal, row[j + 1]) = (row[j + 1], cost);
            }
        }

        return row[^1];
    }

    /// <summary>A line of the table. It is parsed on first use, so a process that needs one substance pays for one.</summary>
    private sealed class Row(string line)
    {
        private Substance? _substance;

        public string Line => line;

        public Substance Substance =>
            _substance ?? LazyInitializer.EnsureInitialized(ref _substance, () => Parse(BundledTable.Cells(line)));
    }
}
