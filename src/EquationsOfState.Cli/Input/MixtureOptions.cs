namespace EquationsOfState.Cli;

/// <summary>The arguments that choose a mixture: its components and amounts, its model and its kij.</summary>
internal sealed class MixtureOptions(Subcommand command, bool withAmounts = true)
{
    private readonly Argument<string[]> _components = command.Argument<string[]>(
        "components",
        $"Each a substance or a saved model file{(withAmounts ? ", with its amount: methane=0.6" : "")}.",
        ArgumentArity.OneOrMore
    );

    private readonly Option<string> _model = command.Option<string>(
        "--model",
        $"One of {ModelNames.List} (the default), but not van-laar; or a saved model of one component.",
        "-m"
    );
    private readonly Option<string[]> _kij = command.Option<string[]>(
        "--kij",
        "'bundled' (peng-robinson only), or a pair such as methane:CO2=0.1. Repeat it for several. The default is zero."
    );
    private readonly Option<bool>? _byMass = withAmounts
        ? command.Option<bool>("--mass", "The amounts are masses, not moles.")
        : null;

    public ChosenMixture Read(ParseResult parsed)
    {
        (string Name, double Amount)[] parts =
        [
            .. parsed
                .GetRequiredValue(_components)
                .Select(text =>
                    text.LastIndexOf('=') is var at and > 0
                        ? (text[..at], Quantities.Number(text[(at + 1)..], $"The amount of {text[..at]}"))
                    : withAmounts
                        ? throw new ArgumentException(
                            $"'{text}' has no amount. Write each component as name=amount, such as methane=0.6."
                        )
                    : (text, 1)
                ),
        ];
        string? modelName = parsed.GetValue(_model);
        ModelDefinition? saved = modelName is not null && FluidOptions.IsFile(modelName) ? command.Files.Model(modelName) : null;
        ModelDefinition?[] files =
        [
            .. parts.Select(part => FluidOptions.IsFile(part.Name) ? command.Files.Model(part.Name) : null),
        ];
        Model model = saved?.Model
            ?? (
                modelName is null
                    ? files.OfType<ModelDefinition>().FirstOrDefault()?.Model ?? Model.PengRobinson
                    : FluidOptions.Named(modelName)
            );
        ModelDefinition[] definitions =
        [
            .. parts.Select(
                (part, i) =>
                    files[i]
                    ?? (saved is not null && Names(saved.Substance, part.Name) ? saved : new(model, Substance.Find(part.Name)))
            ),
        ];
        if (saved is not null && !definitions.Contains(saved))
        {
            throw new ArgumentException($"{modelName} is a model of {saved.Substance}, which is not one of the components.");
        }

        var mixture = new Mixture(definitions.Select(definition => definition.Fluid));
        string[] pairs = parsed.GetValue(_kij) ?? [];
        bool bundled = pairs.Contains("bundled", StringComparer.OrdinalIgnoreCase);
        mixture = bundled ? mixture.WithBundledInteractions() : mixture;
        double[,] kij = new double[parts.Length, parts.Length];
        for (int k = 0; k < kij.Length; k++)
        {
            kij[k / parts.Length, k % parts.Length] = mixture.MixingRule.AttractionInteraction(
                k / parts.Length,
                k % parts.Length
            );
        }

        List<(int, int)> lacking = bundled ? [.. mixture.PairsWithoutBundledInteraction()] : [];
        foreach (string pair in pairs.Where(pair => !pair.Equals("bundled", StringComparison.OrdinalIgnoreCase)))
        {
            int Place(string name) =>
                Array.FindIndex(definitions, definition => Names(definition.Substance, name)) is var place and >= 0
                    ? place
                    : throw new ArgumentException($"--kij names '{name}', which is not one of the components.");

            (int i, int j, double value) = pair.Split(':', '=') is [var first, var second, var number]
                ? (Place(first), Place(second), Quantities.Number(number, "--kij"))
                : throw new ArgumentException($"--kij is '{pair}'; it must be 'bundled', or a pair such as methane:CO2=0.1.");
            kij[i, j] = kij[j, i] = value;
            lacking.Remove((Math.Min(i, j), Math.Max(i, j)));
        }

        mixture = mixture.WithMixingRule(MixingRule.LinearCovolume(kij));
        double[] amounts = [.. parts.Select(part => part.Amount)];
        return new(
            mixture,
            _byMass is not null && parsed.GetValue(_byMass) ? [.. mixture.MoleFractionsFromMasses(amounts)] : amounts,
            definitions,
            lacking
        );
    }

    private static bool Names(Substance substance, string name) =>
        ModelNames.Letters(substance.Name) == ModelNames.Letters(name)
        || (Substance.TryFind(name, out Substance? found) && found.Name == substance.Name);
}

/// <summary>A mixture from the command line, with what is needed to name it in the output.</summary>
internal sealed record ChosenMixture(
    Mixture Mixture,
    double[] Amounts,
    ModelDefinition[] Definitions,
    List<(int First, int Second)> Lacking
)
{
    public string ModelName => string.Join(", ", Definitions.Select(FluidOptions.Describe).Distinct());

    public string Interactions =>
        string.Join(
            ", ",
            from i in Enumerable.Range(0, Definitions.Length)
            from j in Enumerable.Range(i + 1, Definitions.Length - i - 1)
            where Mixture.MixingRule.AttractionInteraction(i, j) != 0
            select Invariant($"{Name(i)}:{Name(j)}={Mixture.MixingRule.AttractionInteraction(i, j)}")
        )
            is { Length: > 0 } pairs
            ? pairs
            : "all zero";

    /// <summary>A component's name, numbered if it is listed more than once.</summary>
    public string Name(int i) =>
        Definitions.Take(i).Count(d => d.Substance.Name == Definitions[i].Substance.Name) is var before and > 0
            ? Invariant($"{Definitions[i].Substance.Name} ({before + 1})")
            : Definitions[i].Substance.Name;

    public ChosenMixture WarnOfGaps(Terminal terminal)
    {
        if (Lacking.Count > 0)
        {
            terminal.Warn(
                $"There is no bundled kij for {string.Join(", ", Lacking.Select(pair => $"{Name(pair.First)}:{Name(pair.Second)}"))}; zero is used."
            );
        }

        return this;
    }

    public Report Heading() =>
        new Report()
            .Add(new Field("components", "components"), string.Join(" + ", Definitions.Select((_, i) => Name(i))))
            .Add(Field.Model, ModelName)
            .Add(new Field("kij", "kij"), Interactions);
}
