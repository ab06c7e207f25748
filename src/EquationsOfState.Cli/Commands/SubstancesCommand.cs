namespace EquationsOfState.Cli;

internal static class SubstancesCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Subcommand(
            "substances",
            "List the bundled substances.",
            "substances",
            "substances butane",
            "substances C4H10 --format json"
        );
        Argument<string> filter = command.Argument<string>(
            "filter",
            "Part of a name, alias, formula or CAS number; or a saved model file.",
            ArgumentArity.ZeroOrOne
        );
        return command.Prints(terminal, parsed =>
        {
            string text = parsed.GetValue(filter) ?? "";
            bool Matches(Substance s) =>
                s
                    .Aliases.Concat([s.Name, s.Formula ?? "", s.CasNumber ?? ""])
                    .Any(name => ModelNames.Letters(name).Contains(ModelNames.Letters(text), StringComparison.Ordinal));

            Substance[] found = FluidOptions.IsFile(text)
                ? [command.Files.Model(text).Substance]
                : [.. Substance.All.Where(Matches)];
            if (found.Length == 0 && BlendsCommand.Matching(text) is [_, ..] blends)
            {
                return new Report().Add(BlendsCommand.Table(blends));
            }

            return new Report().Add(
                new Grid(
                    "substances",
                    [
                        new("name", "name"),
                        new("formula", "formula"),
                        new("casNumber", "CAS"),
                        new("molarMass", "M", "g/mol", 1e3),
                        new("criticalTemperature", "Tc", "K"),
                        new("criticalPressure", "pc", "bar", 1e-5),
                        new("acentricFactor", "ω"),
                        new("minimumTemperature", "T_min", "K"),
                        new("aliases", "aliases"),
                    ],
                    (found.Length > 0 ? found : [FluidOptions.Find(text)]).Select(s =>
                        new object?[]
                        {
                            s.Name,
                            s.Formula,
                            s.CasNumber,
                            s.MolarMass,
                            s.CriticalTemperature,
                            s.CriticalPressure,
                            s.AcentricFactor,
                            s.MinimumTemperature,
                            string.Join('|', s.Aliases),
                        }
                    )
                )
            );
        });
    }
}
