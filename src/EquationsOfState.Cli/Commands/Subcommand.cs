namespace EquationsOfState.Cli;

/// <summary>A command with examples for its help, and short ways to add the usual options.</summary>
internal sealed class Subcommand(string name, string description, params string[] examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;

    public CommandFiles Files { get; } = new();

    public Option<T> Option<T>(string name, string description, params string[] aliases)
    {
        var option = new Option<T>(name, aliases) { Description = description };
        Options.Add(option);
        return option;
    }

    public Argument<T> Argument<T>(string name, string description, ArgumentArity arity)
    {
        var argument = new Argument<T>(name) { Description = description, Arity = arity };
        Arguments.Add(argument);
        return argument;
    }

    /// <summary>An option that takes one value with a unit.</summary>
    public Func<ParseResult, double?> Quantity(string name, Dimension dimension, string description, params string[] aliases)
    {
        Option<string> option = Option<string>(name, description, aliases);
        return parsed => parsed.GetValue(option) is { } text ? Quantities.Parse(text, dimension, name) : null;
    }

    public Func<ParseResult, double?> Temperature() =>
        Quantity("--temperature", Dimension.Temperature, "Such as 300K, 26.85C or -40F.", "-T");

    public Func<ParseResult, double?> Pressure() =>
        Quantity("--pressure", Dimension.Pressure, "Absolute, such as 40bar, 4MPa or 580psia.", "-p");

    /// <summary>An option that takes a value per mole or per mass. Reading it needs the molar mass only in the second case.</summary>
    public Func<ParseResult, Func<double>, double?> Molar(string name, Dimension dimension, string description)
    {
        Option<string> option = Option<string>(name, description);
        return (parsed, molarMass) =>
            parsed.GetValue(option) is { } text ? Quantities.Parse(text, dimension, name, molarMass) : null;
    }

    public Func<ParseResult, int> Points(int usual)
    {
        const int Most = 100_000;
        Option<int?> option = Option<int?>("--points", Invariant($"The number of rows. The default is {usual}."));
        return parsed =>
            (parsed.GetValue(option) ?? usual) is var count and >= 2 and <= Most
                ? count
                : throw new ArgumentException(Invariant($"--points must be from 2 to {Most}."));
    }

    /// <summary>Adds --format, and makes the command print a report.</summary>
    public Subcommand Prints(Terminal terminal, Func<ParseResult, Report> report)
    {
        Option<OutputFormat> format = Option<OutputFormat>(
            "--format",
            "A table in handy units, or CSV or JSON in SI at full precision."
        );
        format.HelpName = "table|csv|json";
        SetAction(parsed => ReportWriter.Write(report(parsed), parsed.GetValue(format), terminal.Output));
        return this;
    }
}
