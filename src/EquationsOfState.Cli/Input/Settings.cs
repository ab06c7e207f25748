namespace EquationsOfState.Cli;

/// <summary>An option's value that is a list such as "p=10bar,efficiency=70%". Every entry must be read.</summary>
internal sealed class Settings
{
    private readonly string _text;
    private readonly Dictionary<string, (string Name, string Value)> _unread = [];

    public Settings(string option, string text)
        : this(option, text, text) { }

    private Settings(string option, string text, string list)
    {
        Option = option;
        _text = text;
        foreach (string entry in list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            if (entry.Split('=', StringSplitOptions.TrimEntries) is not [var name, var value])
            {
                throw Bad($"'{entry}' must be name=value. Commas part the values, and numbers take a decimal point");
            }

            if (!_unread.TryAdd(ModelNames.Letters(name), (name, value)))
            {
                throw Bad($"it gives {name} twice");
            }
        }
    }

    public string Option { get; }

    /// <summary>The name and the settings of a step such as "compress:p=10bar".</summary>
    public static (string Name, Settings Settings) OfStep(string text)
    {
        string[] parts = text.Trim().Split([':', ' '], 2);
        return (parts[0].ToLowerInvariant(), new("--step", text, parts.ElementAtOrDefault(1) ?? ""));
    }

    public double? Quantity(Dimension dimension, params string[] names) => Molar(dimension, null, names);

    public double? Molar(Dimension dimension, Func<double>? molarMass, params string[] names) =>
        Take(names) is var (name, value) ? Quantities.Parse(value, dimension, $"{name} of {Option}", molarMass) : null;

    public double? Fraction(params string[] names) =>
        Take(names) is var (name, value) ? Quantities.Fraction(value, $"{name} of {Option}") : null;

    /// <summary>In K, and not negative.</summary>
    public double? TemperatureDifference(string key)
    {
        if (Take([key]) is not var (name, value))
        {
            return null;
        }

        double difference = Quantities.Difference(value, Dimension.Temperature, $"{name} of {Option}");
        return difference >= 0 ? difference : throw Bad($"{name} must not be negative");
    }

    /// <summary>In Pa. It is zero unless given.</summary>
    public double PressureDrop(double inletPressure)
    {
        double drop = Quantity(Dimension.Pressure, "drop") ?? 0;
        return drop >= 0 && drop < inletPressure ? drop : throw Bad("the drop must be from zero to below the inlet's pressure");
    }

    public double Required(double? value, string name) => value ?? throw Bad($"it needs {name}");

    /// <summary>Passes a result on, if every entry went into it.</summary>
    public T Done<T>(T result, string help) =>
        _unread.Count == 0 ? result : throw Bad($"{_unread.Values.First().Name} has no place there. {help[..^1]}");

    public ArgumentException Bad(string reason) => new($"{Option} is '{_text}'; {reason}.");

    private (string Name, string Value)? Take(string[] names)
    {
        foreach (string name in names)
        {
            if (_unread.Remove(ModelNames.Letters(name), out (string, string) entry))
            {
                return entry;
            }
        }

        return null;
    }
}
