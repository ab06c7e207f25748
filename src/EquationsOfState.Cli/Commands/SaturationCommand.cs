namespace EquationsOfState.Cli;

internal static class SaturationCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Subcommand(
            "saturation",
            "Show coexisting liquid and vapour: at one temperature or pressure, or as a table up to the critical point.",
            "saturation propane --model peng-robinson --temperature 26.85C --format json",
            "saturation propane --model brennen --against reference",
            "saturation R134a --from -40C --to 60C --points 11",
            "saturation water --model reference --properties h,s,surface-tension --units engineering",
            "saturation R407C --pressure 10bar"
        );
        var options = new MediumOptions(command, MediumTraits.Caloric);
        (var temperature, var pressure, var points) = (command.Temperature(), command.Pressure(), command.Points(21));
        var from = command.Quantity(
            "--from",
            Dimension.Temperature,
            "The table's first temperature. The default is T_min, or 0.4 Tc if that is higher, and for a blend 0.55 Tc."
        );
        var to = command.Quantity("--to", Dimension.Temperature, "The table's last temperature. The default is Tc.");
        var named = command.Texts("--properties", $"What to add of the liquid and of the vapour. {Properties.Help}");
        return command.Prints(terminal, parsed =>
        {
            Medium medium = options.Read(parsed, terminal);
            Given? single = (temperature(parsed), pressure(parsed), from(parsed) ?? to(parsed)) switch
            {
                (null, null, _) => null,
                (double t, null, null) => new Given(Input.Temperature, t),
                (null, double p, null) => new Given(Input.Pressure, p),
                _ => throw new ArgumentException("Give one of --temperature, --pressure, or a range with --from and --to."),
            };
            Property[] added = Properties.Named(named(parsed));
            options.NeedsZeroFor(parsed, added);
            Given[] levels = single is { } level ? [level] : Range(medium, from(parsed), to(parsed), points(parsed));
            State[] ends = [.. new[] { levels[0], levels[^1] }.Distinct().SelectMany(end => BothPhases(medium, end))];
            medium.WarnIfFrozen(ends.Min(state => state.Temperature), terminal);
            Properties.WarnIfEmpty(added, ends, terminal);

            Report Results(Medium of) =>
                single is null
                    ? new Report().Add(SaturationTable.Of(of, levels, added))
                    : SaturationTable.One(of, levels[0], added);

            Report results = Results(medium);
            if (results.Grids.Any(grid => grid.Rows.Any(row => row[1] is null || row[2] is null)))
            {
                throw new NoSolutionException("The model has no saturation over part of that range.");
            }

            return options.Judged(parsed, terminal, medium, results, Results);
        });
    }

    private static State[] BothPhases(Medium medium, Given level) =>
        [medium.At(level, new(Input.VaporFraction, 0)), medium.At(level, new(Input.VaporFraction, 1))];

    private static Given[] Range(Medium medium, double? from, double? to, int count)
    {
        // A blend's bubble and dew points meet at its critical point, which is neither.
        (double coldest, double hottest) = medium is PureMedium ? (0.4, 1) : (0.55, 0.995);
        double tc = medium.Summit.Temperature,
            last = to ?? (hottest * tc),
            usual = Math.Min(Math.Max(medium.MinimumTemperature, coldest * tc), 0.9 * last),
            first = from ?? Math.Max(usual, medium.Range?.MinimumTemperature ?? 0);
        return [.. Ranges.Evenly(first, last, count).Select(t => new Given(Input.Temperature, t))];
    }
}
