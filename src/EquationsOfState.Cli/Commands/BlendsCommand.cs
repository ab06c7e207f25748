namespace EquationsOfState.Cli;

internal static class BlendsCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Subcommand("blends", "List the bundled refrigerant blends.", "blends R454");
        Argument<string> filter = command.Argument<string>("filter", "Part of a name.", ArgumentArity.ZeroOrOne);
        return command.Prints(terminal, parsed =>
        {
            string text = parsed.GetValue(filter) ?? "";
            string[] found = Matching(text);
            return found.Length > 0
                ? new Report().Add(Table(found))
                : throw new ArgumentException($"No bundled blend has '{text}' in its name.");
        });
    }

    public static string[] Matching(string text) =>
        [.. Blend.Names.Where(name => ModelNames.Letters(name).Contains(ModelNames.Letters(text), StringComparison.Ordinal))];

    public static Grid Table(IEnumerable<string> names)
    {
        static object?[] Row(Blend blend) =>
            [
                blend.Name,
                string.Join('|', blend.Mixture.Components.Select(fluid => fluid.Substance!.Name)),
                string.Join('|', blend.MassComposition.Select(share => Invariant($"{100 * share:G6}"))),
                blend.MolarMass,
                blend.EstimatedPairs.Count,
            ];

        Field[] columns =
        [
            new("name", "name"),
            new("components", "components"),
            new("massPercentages", "% by mass"),
            Field.MolarMass with { Title = "M" },
            new("estimatedPairCount", "estimated pairs"),
        ];
        return new("blends", columns, names.Select(name => Row(new(name))));
    }
}
