namespace EquationsOfState.Cli;

/// <summary>What a command lets the user say about its fluid or blend, besides the name and the model.</summary>
[Flags]
internal enum MediumTraits
{
    None = 0,

    /// <summary>It shows enthalpies or entropies, and so takes --reference-state.</summary>
    Caloric = 1,

    ManyModels = 2,

    /// <summary>Its default model is the reference equation.</summary>
    PrefersReference = 4,

    /// <summary>It has no use for --extrapolate and --against.</summary>
    Descriptive = 8,
}

/// <summary>The arguments that choose a pure fluid or a blend, and say whether to show the real one beside it.</summary>
internal sealed class MediumOptions
{
    private readonly Subcommand _command;
    private readonly bool _prefersReference;
    private readonly FluidOptions _fluid;
    private readonly Func<ParseResult, ReferenceState?> _zero = _ => null;
    private readonly Func<ParseResult, bool> _extrapolate = _ => false;
    private readonly Func<ParseResult, Standard?> _against = _ => null;
    private readonly Func<ParseResult, string[]> _kij;
    private readonly Func<ParseResult, bool> _estimate;

    public MediumOptions(Subcommand command, MediumTraits traits = MediumTraits.None)
    {
        _command = command;
        _prefersReference = traits.HasFlag(MediumTraits.PrefersReference);
        _fluid = new(command, manyModels: traits.HasFlag(MediumTraits.ManyModels), prefersReference: _prefersReference);
        _kij = MixtureOptions.Interactions(command);
        _estimate = MixtureOptions.Estimate(command);
        if (traits.HasFlag(MediumTraits.Caloric))
        {
            _zero = MixtureOptions.Zero(command);
        }

        if (!traits.HasFlag(MediumTraits.Descriptive))
        {
            _extrapolate = command.Flag("--extrapolate", "Answer beyond the range of a pure fluid's reference equation.");
            _against = command.Choice<Standard>("--against", "Show the reference equation's values beside the model's.");
        }
    }

    /// <summary>What a model can be set against.</summary>
    private enum Standard
    {
        Reference,
    }

    public Medium Read(ParseResult parsed, Terminal terminal) => ReadAll(parsed, terminal)[0];

    /// <summary>One for each --model.</summary>
    public IReadOnlyList<Medium> ReadAll(ParseResult parsed, Terminal terminal)
    {
        IEnumerable<Medium> media = _fluid.Names(parsed) is [var name] && IsMixture(name, parsed)
            ? Blends(name, parsed, terminal)
            : PureFluids(parsed);
        return [.. media.Select(medium => _zero(parsed) is { } zero ? medium.WithReferenceState(zero) : medium)];
    }

    /// <summary>Says that --reference-state has no effect, unless one of the properties depends on it.</summary>
    public void NeedsZeroFor(ParseResult parsed, IEnumerable<Property> shown)
    {
        if (_zero(parsed) is not null && !shown.Any(property => property.Field.Likeness == Likeness.Difference))
        {
            _command.Ignores("--reference-state", "no enthalpy or entropy is shown");
        }
    }

    /// <summary>The same on the reference equations, if --against asks for it and it is not among the models already.</summary>
    public Medium? Against(ParseResult parsed, params IReadOnlyList<Medium> media)
    {
        if (_against(parsed) is null)
        {
            return null;
        }

        if (media.Any(medium => medium.ModelName == ModelNames.Of(Model.Reference)))
        {
            _command.Ignores("--against", "the model is the reference equation itself");
            return null;
        }

        return media[0].OnReference();
    }

    /// <summary>A command's report: with the real values if --against asks, and else a warning if far off them.</summary>
    /// <param name="parsed">The arguments.</param>
    /// <param name="terminal">Takes the warnings.</param>
    /// <param name="medium">The user's fluid or blend.</param>
    /// <param name="results">Its results, without the heading.</param>
    /// <param name="again">Gives the same results of the real one.</param>
    public Report Judged(ParseResult parsed, Terminal terminal, Medium medium, Report results, Func<Medium, Report> again)
    {
        if (Against(parsed, medium) is { } real)
        {
            Report truth = Attempt(() => again(real), reason => terminal.Warn($"The reference equation has no answer. {reason}"));
            return medium.Heading().Add(Comparison.Beside(results, truth));
        }

        Report quiet = medium.IsReal ? new() : Attempt(() => again(medium.OnReference()), _ => { });
        if (string.Join("; ", Comparison.LargeErrors(results, quiet)) is { Length: > 0 } errors)
        {
            terminal.Warn(
                $"{medium.ModelName} is more than 10 % off for {medium.Name}: {errors}. --model reference gives the real values."
            );
        }

        return medium.Heading().Add(results);
    }

    /// <summary>The model's own answer stands whatever becomes of the reference equation's.</summary>
    private static Report Attempt(Func<Report> report, Action<string> failed)
    {
        try
        {
            return report();
        }
        catch (Exception e) when (e is ArgumentException or InvalidOperationException or ConvergenceException)
        {
            failed(Failures.Reason(e.Message));
            return new();
        }
    }

    // With --tc and --pc any name is the user's own fluid.
    private static bool IsMixture(string name, ParseResult parsed) =>
        (Blend.IsBundled(name) || (name.Contains('=', StringComparison.Ordinal) && !FluidOptions.IsFile(name)))
        && !FluidOptions.HasCriticalPoint(parsed);

    private IEnumerable<Medium> Blends(string name, ParseResult parsed, Terminal terminal)
    {
        string? usual = _prefersReference ? ModelNames.Of(Model.Reference) : null;
        foreach (string? model in _fluid.Models(parsed).DefaultIfEmpty(usual))
        {
            var request = new MixtureRequest(name.Split('+'), model) { Pairs = _kij(parsed), EstimatesPairs = _estimate(parsed) };
            yield return new BlendMedium(MixtureBuilder.Build(_command, request).WarnOfGaps(terminal));
        }
    }

    private IEnumerable<Medium> PureFluids(ParseResult parsed)
    {
        PureMedium Define(ModelDefinition definition, string model) =>
            ModelNames.IsGerg2008(model)
                ? new(Mixture.FromGerg2008([definition.Substance.Name]).Components[0], definition.Substance, ModelNames.Gerg2008)
                : new(definition.Fluid, definition.Substance, FluidOptions.Describe(definition));

        PureMedium[] media = [.. _fluid.ReadAll(parsed).Zip(_fluid.ModelTexts(parsed), Define)];
        bool hasRange = Array.Exists(media, medium => medium.IsReal) || _against(parsed) is not null;
        return hasRange && _extrapolate(parsed) ? media.Select(medium => medium.WithExtrapolation()) : media;
    }
}
