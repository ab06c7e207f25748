using System.CommandLine.Parsing;

namespace EquationsOfState.Cli;

/// <summary>A command with examples for its help, and the only ways to give it options.</summary>
/// <remarks>
/// Each way returns a function that reads the option. An option that the user gave and the run never read gets a warning, so
/// call a reader only where its value counts. Numbers go through <see cref="Quantities"/>, and files through <see cref="Files"/>.
/// </remarks>
internal sealed class Subcommand(string name, string description, params string[] examples) : Command(name, description)
{
    private readonly HashSet<Option> _read = [];
    private readonly Dictionary<string, Dimension> _dimensions = [];
    private readonly List<Option<string>> _outputs = [];
    private readonly List<string> _warnings = [];

    public IReadOnlyList<string> Examples => examples;

    public CommandFiles Files => field ??= new(_warnings.Add);

    public Argument<T> Argument<T>(string name, string description, ArgumentArity arity)
    {
        var argument = new Argument<T>(name) { Description = description, Arity = arity };
        Arguments.Add(argument);
        return argument;
    }

    public Func<ParseResult, bool> Flag(string name, string description) => Reader(Declare<bool>(name, description, []));

    public Func<ParseResult, string?> Text(string name, string description, params string[] aliases) =>
        Reader(Declare<string>(name, description, aliases));

    /// <summary>An option that may be repeated.</summary>
    public Func<ParseResult, string[]> Texts(string name, string description, params string[] aliases)
    {
        Func<ParseResult, string[]?> texts = Reader(Declare<string[]>(name, description, aliases));
        return parsed => texts(parsed) ?? [];
    }

    /// <summary>One of an enum's names, in any letter case and with or without hyphens.</summary>
    public Func<ParseResult, T?> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        string[] names = [.. Enum.GetNames<T>().Select(System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName)];
        Option<string> option = Declare<string>(name, description, []);
        option.HelpName = string.Join('|', names);
        return Converted(Reader(option), text =>
        {
            int index = Array.FindIndex(names, known => ModelNames.Letters(known) == ModelNames.Letters(text));
            return index >= 0
                ? Enum.GetValues<T>()[index]
                : throw new ArgumentException($"{name} is '{text}'; it must be one of {string.Join(", ", names)}.");
        });
    }

    public Func<ParseResult, double?> Number(string name, string description) =>
        Converted(Text(name, description), text => Quantities.Number(text, name));

    /// <summary>A number or a percentage.</summary>
    public Func<ParseResult, double?> Fraction(string name, string description, params string[] aliases) =>
        Converted(Text(name, description, aliases), text => Quantities.Fraction(text, name));

    /// <summary>An option that takes one value with a unit.</summary>
    public Func<ParseResult, double?> Quantity(string name, Dimension dimension, string description, params string[] aliases)
    {
        Measures(dimension, [name, .. aliases]);
        return Converted(Text(name, description, aliases), text => Quantities.Parse(text, dimension, name));
    }

    /// <summary>An option that takes a value with a unit, and may be repeated.</summary>
    public Func<ParseResult, double[]> Repeated(string name, Dimension dimension, string description, params string[] aliases)
    {
        Measures(dimension, [name, .. aliases]);
        Func<ParseResult, string[]> texts = Texts(name, description, aliases);
        return parsed => [.. texts(parsed).Select(text => Quantities.Parse(text, dimension, name))];
    }

    /// <summary>
    /// An option that takes a value per mole or per mass. Reading it needs the molar mass only in the second case.
    /// </summary>
    public Func<ParseResult, Func<double>, double?> Molar(string name, Dimension dimension, string description)
    {
        Measures(dimension, [name]);
        Func<ParseResult, string?> text = Text(name, description);
        return (parsed, molarMass) => text(parsed) is { } given ? Quantities.Parse(given, dimension, name, molarMass) : null;
    }

    /// <summary>An option whose texts the caller reads as values with a unit, or as fractions if it has no dimension.</summary>
    public Func<ParseResult, string[]> Measured(
        string name,
        Dimension? dimension,
        string description,
        bool isRepeated,
        params string[] aliases
    )
    {
        if (dimension is { } known)
        {
            Measures(known, [name, .. aliases]);
        }

        if (isRepeated)
        {
            return Texts(name, description, aliases);
        }

        Func<ParseResult, string?> text = Text(name, description, aliases);
        return parsed => text(parsed) is { } given ? [given] : [];
    }

    public Func<ParseResult, double?> Temperature() =>
        Quantity("--temperature", Dimension.Temperature, "Such as 300K, 26.85C or -40F.", "-T");

    public Func<ParseResult, double?> Pressure() =>
        Quantity("--pressure", Dimension.Pressure, "Absolute, such as 40bar, 4MPa or 580psia.", "-p");

    public Func<ParseResult, int> Points(int usual, string meaning = "The number of rows.")
    {
        Func<ParseResult, string?> text = Text("--points", Invariant($"{meaning} The default is {usual}."));
        return parsed => text(parsed) is { } given ? Quantities.Count(given, "--points", 2, Ranges.MostValues) : usual;
    }

    /// <summary>An option that names a file to write. Its reader gives the guarded way to write it, or null.</summary>
    public Func<ParseResult, Action<string>?> OutputFile(
        string name,
        string extension,
        string description,
        params string[] aliases
    )
    {
        Option<string> option = Declare<string>(name, description, aliases);
        _outputs.Add(option);
        return parsed => Reader(option)(parsed) is { } path ? text => Files.Write(path, extension, text) : null;
    }

    /// <summary>
    /// Says that something which was read has no effect after all, such as a constant that the model does not use.
    /// </summary>
    public void Ignores(string what, string why) => _warnings.Add($"{what} is ignored: {why}.");

    /// <summary>Each use of some of its options, in the order in which they were typed.</summary>
    public IEnumerable<string> Order(ParseResult parsed, params string[] names) =>
        parsed.Tokens.Where(token => token.Type == TokenType.Option)
            .Select(token => Options.FirstOrDefault(option => option.Name == token.Value)?.Name ?? "")
            .Where(names.Contains);

    public Dimension? DimensionOf(string option) => _dimensions.TryGetValue(option, out Dimension dimension) ? dimension : null;

    /// <summary>Adds --format and --units, and makes the command print a report.</summary>
    public Subcommand Prints(Terminal terminal, Func<ParseResult, Report> report, UnitSystem? usualUnits = null)
    {
        var format = Choice<OutputFormat>("--format", "A table in handy units, or CSV or JSON in SI at full precision.");
        var units = Choice<UnitSystem>("--units", $"The units of a table: {UnitSystems.Help}");
        return Runs(terminal, parsed =>
        {
            OutputFormat chosen = format(parsed) ?? OutputFormat.Table;
            UnitSystem? system = units(parsed);
            if (system is not (null or UnitSystem.Si) && chosen != OutputFormat.Table)
            {
                Ignores("--units", "CSV and JSON are always in SI");
            }

            Report result = report(parsed);
            terminal.Cancellation.ThrowIfCancellationRequested();
            ReportWriter.Write(result, chosen, system ?? usualUnits, terminal.Output);
        });
    }

    /// <summary>Adds --output, and makes the command draw a chart.</summary>
    public Subcommand Draws(Terminal terminal, Func<ParseResult, Chart> draw)
    {
        var output = OutputFile("--output", ".svg", "The SVG file to write. The default is standard output.", "-o");
        return Runs(terminal, parsed =>
        {
            string svg = draw(parsed).ToSvg();
            terminal.Cancellation.ThrowIfCancellationRequested();
            (output(parsed) ?? terminal.Output.WriteLine)(svg);
        });
    }

    private static Func<ParseResult, T?> Converted<T>(Func<ParseResult, string?> text, Func<string, T> convert)
        where T : struct => parsed => text(parsed) is { } given ? convert(given) : null;

    private Subcommand Runs(Terminal terminal, Action<ParseResult> work)
    {
        SetAction(parsed =>
        {
            // An output that cannot be written is refused before the work, which may be long.
            foreach (string path in _outputs.Select(parsed.GetValue).OfType<string>())
            {
                WholeFile.CheckWritable(path);
            }

            work(parsed);
            bool IsGiven(Option option) => parsed.GetResult(option) is OptionResult { Implicit: false };

            foreach (Option unread in Options.Except(_read).Where(IsGiven))
            {
                Ignores(unread.Name, "it has no effect beside the other arguments");
            }

            foreach (string warning in _warnings.Distinct())
            {
                terminal.Warn(warning);
            }
        });
        return this;
    }

    private Option<T> Declare<T>(string name, string description, string[] aliases)
    {
        var option = new Option<T>(name, aliases) { Description = description };
        Options.Add(option);
        return option;
    }

    private Func<ParseResult, T?> Reader<T>(Option<T> option) =>
        parsed =>
        {
            _read.Add(option);
            return parsed.GetValue(option);
        };

    private void Measures(Dimension dimension, string[] names)
    {
        foreach (string option in names)
        {
            _dimensions[option] = dimension;
        }
    }
}
