namespace EquationsOfState.Cli;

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
                "There is no bundled kij for "
                    + string.Join(", ", Lacking.Select(pair => $"{Name(pair.First)}:{Name(pair.Second)}"))
                    + "; zero is used."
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
