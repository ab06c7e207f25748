using System.Collections.Concurrent;

namespace EquationsOfState;

/// <summary>
/// Chooses the parameters of each pair of a reference mixture: the caller's, those of pairs.csv, or the estimate.
/// </summary>
internal static class BundledPairs
{
    // An error lists this many of the missing pairs.
    private const int Listed = 10;

    // Pairs that share a departure function get one instance, so that it is summed once.
    private static readonly ConcurrentDictionary<string, ResidualSum> Departures = new();

    /// <summary>One for each pair, in the order (0, 1), (0, 2) and so on.</summary>
    public static PairParameters[] Of(Component[] components, IEnumerable<PairParameters>? pairs, bool estimateMissing)
    {
        int n = components.Length;
        PairParameters?[,] given = Table(pairs ?? [], n);
        string?[] names = Array.ConvertAll(components, component => ((HelmholtzEquation)component.Model).BundledName);
        string[][][] rows = Array.ConvertAll(names, name => name is null ? [] : BundledTable.Rows("pairs.csv", name));
        PairParameters? Bundled(int i, int j) =>
            Array.Find(rows[i], row => row[1] == names[j]) is { } row ? Parse(i, j, row) : null;

        List<PairParameters> chosen = [];
        for (int i = 0; i < n; i++)
        {
            for (int j = i + 1; j < n; j++)
            {
                // For a fluid with itself the estimate is exact.
                bool isSame = components[i].Model == components[j].Model;
                chosen.Add(given[i, j] ?? Bundled(i, j) ?? Bundled(j, i) ?? new(i, j) { IsEstimated = !isSame });
            }
        }

        List<PairParameters> missing = chosen.FindAll(pair => pair.IsEstimated && given[pair.First, pair.Second] is null);
        return missing.Count == 0 || estimateMissing ? [.. chosen] : throw Refusal(missing, components);
    }

    private static PairParameters?[,] Table(IEnumerable<PairParameters> pairs, int count)
    {
        var table = new PairParameters?[count, count];
        foreach (PairParameters pair in pairs)
        {
            ArgumentNullException.ThrowIfNull(pair, nameof(pairs));
            (int low, int high) = (Math.Min(pair.First, pair.Second), Math.Max(pair.First, pair.Second));
            if (high >= count || table[low, high] is not null)
            {
                string fault = high >= count ? Invariant($"is not among the places 0 to {count - 1}") : "is given twice";
                throw new ArgumentException(Invariant($"The pair ({pair.First}, {pair.Second}) {fault}."), nameof(pairs));
            }

            table[low, high] = pair;
        }

        return table;
    }

    private static PairParameters Parse(int first, int second, string[] cells)
    {
        double Number(int column) => BundledTable.Number(cells[column]);

        bool hasDeparture = Number(6) != 0 && cells[7].Length > 0;
        return new(first, second, Number(2), Number(3), Number(4), Number(5))
        {
            DepartureWeight = hasDeparture ? Number(6) : 0,
            Departure = hasDeparture ? Departures.GetOrAdd(cells[7], BundledEquations.Residual) : null,
            Source = cells[8],
        };
    }

    private static ArgumentException Refusal(List<PairParameters> missing, Component[] components)
    {
        IEnumerable<string> names = missing
            .Take(Listed)
            .Select(pair => $"{components[pair.First].NameAt(pair.First)} with {components[pair.Second].NameAt(pair.Second)}");
        string more = missing.Count > Listed ? Invariant($", and {missing.Count - Listed} more pairs") : "";
        return new(
            $"There are no mixing parameters for {string.Join("; ", names)}{more}. Give them to Mixture.FromReferenceEquations, "
                + "or ask it for the usual estimate with estimateMissingPairs: true."
        );
    }
}
