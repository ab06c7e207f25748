namespace EquationsOfState.Cli;

/// <summary>The arguments that choose a mixture: its components and amounts, its model and its kij.</summary>
internal sealed class MixtureOptions(Subcommand command, bool withAmounts = true)
{
    private readonly Argument<string[]> _components = command.Argument<string[]>(
        "components",
        $"Each a substance or a saved model file{(withAmounts ? ", with its amount: methane=0.6" : "")}.",
        ArgumentArity.OneOrMore
    );

    private readonly Func<ParseResult, string?> _model = command.Text(
        "--model",
        $"One of {ModelNames.List} (the default), but not van-laar; or a saved model of one component.",
        "-m"
    );
    private readonly Func<ParseResult, string[]> _kij = command.Texts(
        "--kij",
        "'bundled' (peng-robinson only), or a pair such as methane:CO2=0.1. Repeat it for several. The default is zero."
    );
    private readonly Func<ParseResult, bool> _byMass = withAmounts
        ? command.Flag("--mass", "The amounts are masses, not moles.")
        : _ => false;

    /// <summary>The mixture of named components, with equal amounts.</summary>
    public static ChosenMixture Choose(Subcommand command, string[] names, string? modelName, string[] pairs)
    {
        ModelDefinition[] definitions = Define(command, names, modelName);
        var mixture = new Mixture(definitions.Select(definition => definition.Fluid));
        bool bundled = pairs.Any(IsBundled);
        mixture = bundled ? mixture.WithBundledInteractions() : mixture;
        double[,] kij = new double[names.Length, names.Length];
        for (int i = 0; i < names.Length; i++)
        {
            for (int j = 0; j < names.Length; j++)
            {
                kij[i, j] = mixture.MixingRule.AttractionInteraction(i, j);
            }
        }

        List<(int, int)> lacking = bundled ? [.. mixture.PairsWithoutBundledInteraction()] : [];
        HashSet<(int, int)> given = [];
        foreach (string pair in pairs.Where(pair => !IsBundled(pair)))
        {
            (int i, int j, double value) = Interaction(pair, definitions);
            if (!given.Add((i, j)) && kij[i, j] != value)
            {
                throw new ArgumentException($"--kij gives two values for the pair of '{pair}'.");
            }

            kij[i, j] = kij[j, i] = value;
            lacking.Remove((i, j));
        }

        return new(mixture.WithMixingRule(MixingRule.LinearCovolume(kij)), [.. names.Select(_ => 1.0)], definitions, lacking);
    }

    public static bool Names(Substance substance, string name) =>
        ModelNames.Letters(substance.Name) == ModelNames.Letters(name)
        || (Substance.TryFind(name, out Substance? found) && found.Name == substance.Name);

    public ChosenMixture Read(ParseResult parsed)
    {
        (string Name, string? Amount)[] parts = [.. parsed.GetRequiredValue(_components).Select(Part)];
        double[] amounts = Amounts(parts);
        ChosenMixture chosen = Choose(command, [.. parts.Select(part => part.Name)], _model(parsed), _kij(parsed));
        return chosen with { Amounts = _byMass(parsed) ? [.. chosen.Mixture.MoleFractionsFromMasses(amounts)] : amounts };
    }

    private static bool IsBundled(string pair) => pair.Equals("bundled", StringComparison.OrdinalIgnoreCase);

    private static (string Name, string? Amount) Part(string text) =>
        text.LastIndexOf('=') is var at and > 0 ? (text[..at], text[(at + 1)..]) : (text, null);

    private static ModelDefinition[] Define(Subcommand command, string[] names, string? modelName)
    {
        ModelDefinition? Saved(string? name) => name is not null && FluidOptions.IsFile(name) ? command.Files.Model(name) : null;

        ModelDefinition? saved = Saved(modelName);
        Model? named = saved is null && modelName is not null ? FluidOptions.Named(modelName) : null;
        Model? ofComponent = names.Select(Saved).FirstOrDefault(file => file is not null)?.Model;
        Model model = saved?.Model ?? named ?? ofComponent ?? Model.PengRobinson;
        ModelDefinition Component(string name) =>
            Saved(name) ?? (saved is not null && Names(saved.Substance, name) ? saved : new(model, Substance.Find(name)));

        ModelDefinition[] definitions = [.. names.Select(Component)];
        if (saved is not null && !definitions.Contains(saved))
        {
            throw new ArgumentException($"{modelName} is a model of {saved.Substance}, which is not one of the components.");
        }

        if (!Array.Exists(definitions, definition => definition.Model == model))
        {
            command.Ignores("--model", "every component is a saved model of its own");
        }

        return definitions;
    }

    /// <summary>The places of a pair's components, the lower first, and its value.</summary>
    private static (int, int, double) Interaction(string pair, ModelDefinition[] definitions)
    {
        int Place(string name) =>
            Array.FindIndex(definitions, definition => Names(definition.Substance, name)) is var place and >= 0
                ? place
                : throw new ArgumentException($"--kij names '{name}', which is not one of the components.");

        if (pair.Split(':', '=') is not [var first, var second, var number])
        {
            throw new ArgumentException($"--kij is '{pair}'; it must be 'bundled', or a pair such as methane:CO2=0.1.");
        }

        (int i, int j) = (Place(first), Place(second));
        return (Math.Min(i, j), Math.Max(i, j), Quantities.Number(number, "--kij"));
    }

    private double[] Amounts((string Name, string? Amount)[] parts)
    {
        if (!withAmounts)
        {
            foreach ((string name, _) in parts.Where(part => part.Amount is not null))
            {
                command.Ignores($"The amount of {name}", "this diagram covers every composition");
            }

            return [.. parts.Select(_ => 1.0)];
        }

        if (Array.Find(parts, part => part.Amount is null).Name is { } bare)
        {
            throw new ArgumentException($"'{bare}' has no amount. Write each component as name=amount, such as methane=0.6.");
        }

        if (parts.DistinctBy(part => part.Amount!.Contains('%', StringComparison.Ordinal)).Count() > 1)
        {
            throw new ArgumentException("Give all the amounts as percentages, or none.");
        }

        return [.. parts.Select(part => Quantities.Fraction(part.Amount!, $"The amount of {part.Name}"))];
    }
}
