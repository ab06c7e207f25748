namespace EquationsOfState.Cli;

/// <summary>A mixture from the command line, with what is needed to name it in the output.</summary>
internal sealed record ChosenMixture(Mixture Mixture, double[] Amounts, Substance[] Substances, string ModelName)
{
    /// <summary>The name of the bundled blend that it is, if it is one.</summary>
    public string? BlendName { get; init; }

    /// <summary>The pairs for which --kij bundled found none.</summary>
    public IReadOnlyList<(int First, int Second)> Lacking { get; init; } = [];

    /// <summary>The pairs whose kij was given or found, even if it is zero.</summary>
    public IReadOnlyList<(int First, int Second)> Settled { get; init; } = [];

    /// <summary>The zero of enthalpy and entropy of this composition. Null if each component has its own.</summary>
    public ReferenceState? Zero { get; init; }

    public bool IsReal => Mixture.Components[0].EquationOfState is HelmholtzEquation;

    public string Title => BlendName ?? Components;

    public string Interactions
    {
        get
        {
            string pairs = string.Join(", ", Pairs.Where(pair => Kij(pair) != 0).Select(p => Invariant($"{Name(p)}={Kij(p)}")));
            return pairs.Length > 0 ? pairs : IsReal ? "none" : "all zero";
        }
    }

    private string Components => string.Join(" + ", Substances.Select((_, i) => Name(i)));

    private IEnumerable<(int First, int Second)> Pairs =>
        from i in Enumerable.Range(0, Substances.Length)
        from j in Enumerable.Range(i + 1, Substances.Length - i - 1)
        select (i, j);

    /// <summary>A component's name, numbered if it is listed more than once.</summary>
    public string Name(int i) =>
        Substances.Take(i).Count(substance => substance.Name == Substances[i].Name) is var before and > 0
            ? Invariant($"{Substances[i].Name} ({before + 1})")
            : Substances[i].Name;

    public double MolarMass()
    {
        double Own(int i) => IsReal ? Mixture.Components[i].MolarMass : FluidOptions.MolarMassOf(Substances[i])();

        return Amounts.Select((amount, i) => amount * Own(i)).Sum() / Amounts.Sum();
    }

    public ChosenMixture WithReferenceState(ReferenceState zero) =>
        this with { Mixture = Mixture.WithReferenceState(zero, Amounts), Zero = zero };

    /// <summary>The same composition on the reference equations, with the same zero of enthalpy and entropy.</summary>
    public ChosenMixture OnReference()
    {
        Substance[] bundled = Array.ConvertAll(Substances, PureMedium.Bundled);
        var mixture = Mixture.FromReferenceEquations(bundled.Select(substance => substance.Name), null, BlendName is not null);
        var real = new ChosenMixture(mixture, Amounts, bundled, ModelNames.Of(Model.Reference)) { BlendName = BlendName };
        return Zero is { } zero
            ? real.WithReferenceState(zero)
            : real with { Mixture = mixture.WithReferenceState(ReferenceState.IdealGas) };
    }

    /// <summary>Warns of the pairs of components that have no parameters of their own.</summary>
    public ChosenMixture WarnOfGaps(Terminal terminal)
    {
        if (Lacking.Count > 0)
        {
            terminal.Warn($"There is no bundled kij for {string.Join(", ", Lacking.Select(Name))}; zero is used.");
        }

        if (string.Join(", ", Pairs.Where(IsPolarWithoutKij).Select(Name)) is { Length: > 0 } polar)
        {
            terminal.Warn(
                $"{ModelName} can be far off for a polar mixture with no kij, and there is none for {polar}. "
                    + "Give --kij, or take --model reference."
            );
        }

        if (Mixture.EstimatedPairs.Count > 0)
        {
            terminal.Warn($"There are no data for {Estimates()}, so the usual estimate is used. Expect larger errors.");
        }

        return this;
    }

    public void WarnIfFrozen(double temperature, Terminal terminal) =>
        terminal.WarnIfFrozen(temperature, Mixture.Components.Where((_, i) => Amounts[i] > 0));

    public Report Heading()
    {
        Report report = new Report()
            .Add(Field.Label("components", "components"), Components)
            .Add(Field.Model, ModelName)
            .Add(Field.Label("kij", "kij"), Interactions);
        return AddEstimates(BlendName is null ? report : report.Add(Field.Label("blend", "blend"), BlendName));
    }

    public Report AddEstimates(Report report) =>
        IsReal ? report.Add(Field.Label("estimatedPairs", "estimated pairs"), Estimates()) : report;

    private string Estimates() =>
        string.Join(", ", Mixture.EstimatedPairs.Select(pair => $"{pair.First}:{pair.Second}").DefaultIfEmpty("none"));

    private string Name((int First, int Second) pair) => $"{Name(pair.First)}:{Name(pair.Second)}";

    private double Kij((int First, int Second) pair) => Mixture.MixingRule.AttractionInteraction(pair.First, pair.Second);

    private bool IsPolarWithoutKij((int First, int Second) pair)
    {
        (Substance first, Substance second) = (Substances[pair.First], Substances[pair.Second]);
        bool isPresent = Amounts[pair.First] > 0 && Amounts[pair.Second] > 0 && first.Name != second.Name;
        bool hasKij = IsReal || Kij(pair) != 0 || Settled.Contains(pair);
        return isPresent && !hasKij && (Polarity.IsPolar(first) || Polarity.IsPolar(second));
    }
}
