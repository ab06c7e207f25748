using System.Text.Json;

namespace EquationsOfState;

/// <summary>A member of a saved model, with the path that names it when its value is wrong.</summary>
internal readonly record struct SavedMember(JsonElement Value, string Path)
{
    private const int LongestQuote = 40;

    public bool IsMissing => Value.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null;

    public string Text => Of(JsonValueKind.String, "text in quotation marks").GetString()!;

    public double Number =>
        Of(JsonValueKind.Number, "a number, with no quotation marks").TryGetDouble(out double value) && double.IsFinite(value)
            ? value
            : throw Wrong("a finite number");

    public double Positive => Above(0) ?? throw Missing();

    public string? OptionalText => IsMissing ? null : Text;

    public IEnumerable<string> Names => Members.Select(member => member.Name);

    public SavedMember[] Items
    {
        get
        {
            string path = Path;
            JsonElement list = Of(JsonValueKind.Array, "a list");
            return [.. list.EnumerateArray().Select((item, i) => new SavedMember(item, Invariant($"{path}[{i}]")))];
        }
    }

    private JsonElement.ObjectEnumerator Members => Of(JsonValueKind.Object, "an object").EnumerateObject();

    public SavedMember this[string name]
    {
        get
        {
            string path = Path.Length == 0 ? name : $"{Path}.{name}";
            return Members.Where(member => member.NameEquals(name)).ToArray() switch
            {
                [] => new(default, path),
                [var only] => new(only.Value, path),
                _ => throw new JsonException($"\"{path}\" is given twice."),
            };
        }
    }

    public static string Shortened(string text) => text.Length > LongestQuote ? $"{text[..LongestQuote]}…" : text;

    /// <summary>A number above the limit, or null if the member is missing.</summary>
    public double? Above(double limit)
    {
        if (IsMissing)
        {
            return null;
        }

        return Number > limit ? Number : throw Wrong(Invariant($"above {limit}"));
    }

    public T OneOf<T>()
        where T : struct, Enum =>
        Enum.GetNames<T>().Contains(Text.Trim(), StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(Text, ignoreCase: true)
            : throw Wrong($"one of {string.Join(", ", Enum.GetNames<T>())}");

    public JsonException Wrong(string expected)
    {
        string shown = Shortened(Value.GetRawText());
        return new($"{(Path.Length == 0 ? "It" : $"\"{Path}\"")} is {shown}; it must be {expected}.");
    }

    private JsonException Missing()
    {
        int dot = Path.LastIndexOf('.');
        return new(dot < 0 ? $"\"{Path}\" is missing." : $"\"{Path[(dot + 1)..]}\" is missing from \"{Path[..dot]}\".");
    }

    private JsonElement Of(JsonValueKind kind, string expected)
    {
        if (IsMissing && Path.Length > 0)
        {
            throw Missing();
        }

        return Value.ValueKind == kind ? Value : throw Wrong(expected);
    }
}
