namespace EquationsOfState.Cli;

/// <summary>How a value is set beside the reference equation's.</summary>
internal enum Likeness
{
    /// <summary>With their ratio less 1.</summary>
    Ratio,

    /// <summary>With their difference, because the zero is arbitrary.</summary>
    Difference,

    /// <summary>As it is.</summary>
    Text,

    /// <summary>Not at all.</summary>
    None,
}

/// <summary>A named output. CSV and JSON use its key and SI; a table uses its title and its handy unit.</summary>
internal sealed record Field(string Key, string Title, string Unit = "", double Scale = 1)
{
    public static readonly Field Temperature = new("temperature", "T", "K") { IsJudged = true },
        Pressure = new("pressure", "p", "bar", 1e-5) { IsJudged = true };
    public static readonly Field MolarVolume = Volume("molarVolume", "v"),
        MassDensity = new("massDensity", "density", "kg/m³") { IsJudged = true };
    public static readonly Field Phase = new("phase", "phase") { Likeness = Likeness.Text },
        Substance = Label("substance", "substance"),
        Model = Label("model", "model");
    public static readonly Field MolarEnthalpy = Energy("molarEnthalpy", "h") with { Likeness = Likeness.Difference },
        MolarEntropy = new("molarEntropy", "s", "J/(mol K)") { Likeness = Likeness.Difference };
    public static readonly Field MolarMass = new("molarMass", "molar mass", "g/mol", 1e3);

    public string Heading => Unit.Length == 0 ? Title : $"{Title} [{Unit}]";

    /// <summary>What a table adds after scaling, as for °C.</summary>
    public double Offset { get; init; }

    /// <summary>The decimals to which a table rounds it, if six digits would show noise.</summary>
    public int? Decimals { get; init; }

    /// <summary>Whether it is a difference, which a change of unit must not offset.</summary>
    public bool IsDifference { get; init; }

    /// <summary>The two quantities of which a derivative is the quotient.</summary>
    public (Field Top, Field Bottom)? Parts { get; private init; }

    /// <summary>Whether it is a text about one value, which CSV does not repeat on the rows of a grid.</summary>
    public bool IsNote { get; init; }

    public Likeness Likeness { get; init; }

    /// <summary>Whether a large error in it earns a warning. One that passes through zero does not.</summary>
    public bool IsJudged { get; init; }

    /// <summary>The key of the field beside which a table shows this one.</summary>
    public string? Beside { get; init; }

    public static Field Label(string key, string title) => new(key, title) { Likeness = Likeness.None };

    public static Field Volume(string key, string title) => new(key, title, "cm³/mol", 1e6);

    public static Field Energy(string key, string title) => new(key, title, "kJ/mol", 1e-3);

    public static Field SpecificEnergy(string key, string title) => new(key, title, "kJ/kg", 1e-3);

    public static Field SpecificEntropy(string key, string title) => new(key, title, "kJ/(kg K)", 1e-3);

    public static Field Percent(string key, string title) => new(key, title, "%", 100);

    public static Field Quotient(string key, string title, Field top, Field bottom)
    {
        static string Group(string unit) => unit.Contains('/', StringComparison.Ordinal) ? $"({unit})" : unit;

        return new(key, title, $"{Group(top.Unit)}/{Group(bottom.Unit)}", top.Scale / bottom.Scale) { Parts = (top, bottom) };
    }

    /// <summary>The same quantity under another name.</summary>
    public Field As(string key, string title) => this with { Key = key, Title = title };

    /// <summary>The same of one phase or point, as "liquid" makes liquidMolarVolume of molarVolume.</summary>
    public Field Of(string prefix, string word) => As($"{prefix}{char.ToUpperInvariant(Key[0])}{Key[1..]}", $"{Title} {word}");

    /// <summary>The same as an input, which has nothing to be compared with.</summary>
    public Field AsGiven() => this with { Likeness = Likeness.None };

    public double InUnit(double si) => (si * Scale) + Offset;

    public double ToSi(double shown) => (shown - Offset) / Scale;
}
