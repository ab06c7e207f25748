using System.Collections.ObjectModel;
using System.Text;

namespace EquationsOfState;

/// <summary>The bundled substances, and their look-up by name.</summary>
internal static class SubstanceCatalog
{
    private const int Suggestions = 3;

    // Only the start of a name is compared, so that a huge argument costs no more than a short one.
    private const int LongestComparedName = 64;

    private static readonly Dictionary<string, List<Substance>> ByKey = [];

    static SubstanceCatalog()
    {
        Substance[] all = Array.ConvertAll(BundledTable.Lines("substances.csv"), line => Parse(BundledTable.Cells(line)));
        All = new ReadOnlyCollection<Substance>(all);
        foreach (Substance substance in all)
        {
            string?[] names = [substance.Name, .. substance.Aliases, substance.Formula, substance.CasNumber];
            foreach (string? name in names)
            {
                if (name is not null)
                {
                    Index(Key(name), substance);
                }
            }
        }
    }

    public static IReadOnlyList<Substance> All { get; }

    public static IReadOnlyList<Substance> Match(string name) => ByKey.GetValueOrDefault(Key(name)) ?? [];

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
            .SelectMany(entry => entry.Value)
            .Distinct()
            .Take(Suggestions);
        return new($"There is no bundled substance '{name}'. The nearest are: {string.Join(", ", nearest)}.", nameof(name));
    }

    private static void Index(string key, Substance substance)
    {
        if (!ByKey.TryGetValue(key, out List<Substance>? list))
        {
            ByKey[key] = [substance];
        }
        else if (!ReferenceEquals(list[^1], substance))
        {
            list.Add(substance);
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
}
