namespace EquationsOfState;

/// <summary>A refrigerant blend's recipe, as ASHRAE Standard 34 gives it.</summary>
internal sealed record BlendRecipe(string Name, string[] Substances, double[] MassPercent);

/// <summary>The recipes of blends.csv, and their look-up by name.</summary>
internal static class BundledBlends
{
    private const int Suggestions = 6,
        LongestComparedName = 16;

    private static readonly BlendRecipe[] All = Array.ConvertAll(BundledTable.Lines("blends.csv"), Parse);

    public static IReadOnlyList<string> Names { get; } = Array.AsReadOnly(Array.ConvertAll(All, recipe => recipe.Name));

    public static BlendRecipe? Match(string name)
    {
        string key = Key(name);
        return Array.Find(All, recipe => recipe.Name == key);
    }

    public static BlendRecipe Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (Match(name) is { } recipe)
        {
            return recipe;
        }

        if (Substance.TryFind(name, out Substance? substance))
        {
            throw new ArgumentException($"'{name}' is the single substance {substance.Name}. Make a Fluid of it.", nameof(name));
        }

        string key = Key(name);
        key = key[..Math.Min(key.Length, LongestComparedName)];
        IEnumerable<string> nearest = Names.OrderByDescending(known => known.AsSpan().CommonPrefixLength(key)).Take(Suggestions);
        string message = $"There is no bundled blend '{name}'. The nearest are: {string.Join(", ", nearest)}.";
        throw new ArgumentException(message, nameof(name));
    }

    // Letters and digits alone count, in either case: "R-410A" and "r410a" both match.
    private static string Key(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private static BlendRecipe Parse(string line)
    {
        string[] cells = BundledTable.Cells(line);
        return new(cells[0], cells[1].Split('|'), Array.ConvertAll(cells[2].Split('|'), BundledTable.Number));
    }
}
