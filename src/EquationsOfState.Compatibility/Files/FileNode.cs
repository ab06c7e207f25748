using System.Text.Json;

namespace EquationsOfState.Compatibility;

/// <summary>A value of a fluid file with its path, so that every fault says where it is.</summary>
internal readonly struct FileNode(JsonElement element, string path)
{
    public FileNode this[string name] => Find(name) ?? throw Fault($"has no '{name}'");

    public FileNode? Find(string name) =>
        Of(JsonValueKind.Object, "an object").TryGetProperty(name, out JsonElement found) ? new(found, $"{path}.{name}") : null;

    public FileNode[] Items()
    {
        string parent = path;
        return
        [
            .. Of(JsonValueKind.Array, "an array")
                .EnumerateArray()
                .Select((item, i) => new FileNode(item, Invariant($"{parent}[{i}]"))),
        ];
    }

    public double Number() =>
        Of(JsonValueKind.Number, "a number").TryGetDouble(out double value) && double.IsFinite(value)
            ? value
            : throw Fault("must be finite");

    public string Text() => Of(JsonValueKind.String, "a string").GetString()!;

    /// <summary>The rows of a table whose columns are this object's arrays of the given names.</summary>
    public IEnumerable<double[]> Rows(params string[] names)
    {
        FileNode node = this;
        double[][] columns = Array.ConvertAll(names, name => Array.ConvertAll(node[name].Items(), item => item.Number()));
        return Array.TrueForAll(columns, column => column.Length == columns[0].Length)
            ? columns[0].Select((_, i) => Array.ConvertAll(columns, column => column[i]))
            : throw Fault($"must have as many of each of {string.Join(", ", names)}");
    }

    /// <summary>Builds something from this value, and reports what the library refuses in it as a fault of the file.</summary>
    public T Checked<T>(Func<T> build)
    {
        try
        {
            return build();
        }
        catch (Exception e) when (e is ArgumentException or NoSolutionException)
        {
            throw new FormatException($"In the fluid file, {path} is refused: {e.Message}", e);
        }
    }

    public FormatException Fault(string problem) => new($"In the fluid file, {path} {problem}.");

    private JsonElement Of(JsonValueKind kind, string description) =>
        element.ValueKind == kind ? element : throw Fault($"must be {description}");
}
