namespace EquationsOfState.Cli;

internal static class ProcessCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Subcommand(
            "process",
            "Follow a steady stream of a fluid or a blend through compressors, turbines, valves, heat exchangers and mixers.",
            "process R454B --state p=7bar,superheat=5K --step compress:p=24bar,efficiency=70% --step cool:subcooling=3K "
                + "--step throttle:p=7bar --step heat:superheat=5K",
            "process water --model reference --state T=540C,p=160bar --step expand:p=0.05bar,efficiency=0.88"
        );
        var options = new MediumOptions(command, MediumTraits.Caloric);
        var process = ProcessOptions.OfFluid(command);
        var named = command.Texts("--properties", $"What to show of each state in place of the usual. {Properties.Help}");
        return command.Prints(terminal, parsed =>
        {
            Medium medium = options.Read(parsed, terminal);
            List<Station> stations = process.Read(parsed, medium);
            if (stations.Count == 0)
            {
                throw new ArgumentException("Give a --state, and a --step for each thing that happens to it.");
            }

            Property[] shown = Properties.Named(named(parsed));
            Properties.WarnIfEmpty(shown, stations.Select(station => station.State), terminal);
            bool isPerMass = medium.KnownMolarMass is not null;
            string usual = isPerMass ? "phase,T,p,quality,density,h,s" : "phase,T,p,quality,molar-v,molar-h,molar-s";
            shown = shown.Length > 0 ? shown : Properties.Named(usual);
            medium.WarnIfFrozen(stations.Min(station => station.State.Temperature), terminal);
            Report Results(List<Station> of) => new Report().Add(Table(of, shown, medium.KnownMolarMass));

            return options.Judged(parsed, terminal, medium, Results(stations), real => Results(process.Read(parsed, real)));
        });
    }

    private static Grid Table(List<Station> stations, Property[] shown, double? molarMass)
    {
        Field Transfer(string key, string title) =>
            (molarMass is null ? Field.Energy($"molar{key}", title) : Field.SpecificEnergy($"specific{key}", title)) with
            {
                IsJudged = true,
            };

        object?[] Row(Station station, int index) =>
            [
                index + 1,
                station.Step,
                .. shown.Select(property => property.Of(station.State)),
                station.Work / (molarMass ?? 1),
                station.Heat / (molarMass ?? 1),
            ];

        Field[] columns =
        [
            Field.Label("state", "state"),
            Field.Label("step", "after"),
            .. shown.Select(property => property.Field),
            Transfer("Work", "work in"),
            Transfer("Heat", "heat in"),
        ];
        return new("states", columns, stations.Select(Row));
    }
}
