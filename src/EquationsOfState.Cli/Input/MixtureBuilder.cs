namespace EquationsOfState.Cli;

/// <summary>Makes the mixture that a request describes.</summary>
internal static class MixtureBuilder
{
    public static ChosenMixture Build(Subcommand command, MixtureRequest request)
    {
        MixturePart[] parts = MixtureParts.Read(command, request);
        Model usual = Array.Exists(parts, part => part.Blend is not null) ? Model.Reference : Model.PengRobinson;
        ModelDefinition[] definitions = Define(command, [.. parts.Select(part => part.Name)], request.Model, usual);
        ChosenMixture chosen = Array.Exists(definitions, definition => definition.Model == Model.Reference)
            ? OfReferenceEquations(definitions, parts, request)
            : OfSimpleModels(definitions, request.Pairs);
        if (request.EstimatesPairs && !chosen.IsReal)
        {
            command.Ignores("--estimate-pairs", "it is for --model reference");
        }

        double[] amounts = [.. parts.Select(part => part.Amount)];
        chosen = chosen with
        {
            Amounts = request.IsByMass ? [.. chosen.Mixture.MoleFractionsFromMasses(amounts)] : amounts,
            BlendName = MixtureParts.OnlyBlend(request),
        };
        return chosen.BlendName is null ? chosen : chosen.WithReferenceState(ReferenceState.Iir);
    }

    public static bool Names(Substance substance, string name) =>
        ModelNames.Letters(substance.Name) == ModelNames.Letters(name)
        || (Substance.TryFind(name, out Substance? found) && found.Name == substance.Name);

    private static ChosenMixture OfReferenceEquations(ModelDefinition[] definitions, MixturePart[] parts, MixtureRequest request)
    {
        bool isGerg = ModelNames.IsGerg2008(request.Model);
        string model = isGerg ? ModelNames.Gerg2008 : ModelNames.Of(Model.Reference);
        if (request.Pairs.Length > 0)
        {
            throw new ArgumentException($"The model {model} has no kij. Leave out --kij, or give --model peng-robinson.");
        }

        if (Array.Find(definitions, definition => definition.Model != Model.Reference) is { } other)
        {
            throw new ArgumentException($"The saved model of {other.Substance} does not mix with {model}. Leave out --model.");
        }

        Substance[] substances = Array.ConvertAll(definitions, definition => definition.Substance);
        IEnumerable<string> names = substances.Select(substance => substance.Name);
        Mixture mixture = isGerg
            ? Mixture.FromGerg2008(names)
            : Mixture.FromReferenceEquations(names, estimateMissingPairs: true);

        // A bundled blend's own pairs are estimated without asking, as the library does.
        bool IsOfOneBlend(PairParameters pair) => parts[pair.First].Blend is { } blend && blend == parts[pair.Second].Blend;

        string[] missing =
        [
            .. mixture.Pairs.Where(pair => pair.IsEstimated && !IsOfOneBlend(pair))
                .Select(pair => $"{substances[pair.First]}:{substances[pair.Second]}"),
        ];
        return missing.Length == 0 || request.EstimatesPairs
            ? new(mixture, [], substances, model)
            : throw new ArgumentException(
                $"There are no data to mix the reference equations of {string.Join(", ", missing)}. "
                    + "Give --estimate-pairs for the usual estimate, or take --model peng-robinson."
            );
    }

    private static ChosenMixture OfSimpleModels(ModelDefinition[] definitions, string[] pairs)
    {
        var mixture = new Mixture(definitions.Select(definition => definition.Fluid));
        bool bundled = pairs.Any(IsBundled);
        mixture = bundled ? mixture.WithBundledInteractions() : mixture;
        double[,] kij = new double[definitions.Length, definitions.Length];
        for (int i = 0; i < definitions.Length; i++)
        {
            for (int j = 0; j < definitions.Length; j++)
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

        Substance[] substances = Array.ConvertAll(definitions, definition => definition.Substance);
        string model = string.Join(", ", definitions.Select(FluidOptions.Describe).Distinct());
        return new(mixture.WithMixingRule(MixingRule.LinearCovolume(kij)), [], substances, model)
        {
            Lacking = lacking,
            Settled = [.. given],
        };
    }

    private static bool IsBundled(string pair) => pair.Equals("bundled", StringComparison.OrdinalIgnoreCase);

    private static ModelDefinition[] Define(Subcommand command, string[] names, string? modelName, Model usual)
    {
        ModelDefinition? Saved(string? name) => name is not null && FluidOptions.IsFile(name) ? command.Files.Model(name) : null;

        ModelDefinition? saved = Saved(modelName);
        Model? named = saved is null && modelName is not null ? FluidOptions.Named(modelName) : null;
        Model? ofComponent = names.Select(Saved).FirstOrDefault(file => file is not null)?.Model;
        Model model = saved?.Model ?? named ?? ofComponent ?? usual;
        ModelDefinition Component(string name) =>
            Saved(name) ?? (saved is not null && Names(saved.Substance, name) ? saved : new(model, FluidOptions.Find(name)));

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
}
