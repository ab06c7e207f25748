namespace EquationsOfState.Cli;

internal static class EnvelopeCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Subcommand(
            "envelope",
            "Show a mixture's phase envelope.",
            "envelope methane=0.85 ethane=0.15",
            "envelope CO2=0.9 nitrogen=0.1 --kij CO2:nitrogen=-0.012 --from 10bar"
        );
        var options = new MixtureOptions(command);
        var from = command.Quantity("--from", Dimension.Pressure, "The lowest pressure. The default is 1 bar.");
        return command.Prints(terminal, parsed =>
        {
            ChosenMixture chosen = options.Read(parsed);
            PhaseEnvelope envelope = terminal.WithProgress("Tracing", _ =>
                chosen.Mixture.Envelope(chosen.Amounts, from(parsed) ?? 1e5)
            );
            Report report = chosen.WarnOfGaps(terminal).Heading().Add(new Field("isClosed", "closed"), envelope.IsClosed);
            foreach (
                (string name, double? t, double? p) in new[]
                {
                    ("critical", envelope.CriticalPoint?.Temperature, envelope.CriticalPoint?.Pressure),
                    ("cricondenbar", envelope.Cricondenbar?.Temperature, envelope.Cricondenbar?.Pressure),
                    ("cricondentherm", envelope.Cricondentherm?.Temperature, envelope.Cricondentherm?.Pressure),
                }
            )
            {
                report
                    .Add(new Field($"{name}Temperature", $"{name} T", "K"), t)
                    .Add(Field.Pressure with { Key = $"{name}Pressure", Title = $"{name} p" }, p);
            }

            EnvelopePoint[] points = [.. envelope.Points, .. envelope.DetachedPoints];
            terminal.WarnIfFrozen(points.Min(point => point.Temperature), chosen.Mixture.Components);
            return report.Add(
                new Grid(
                    "points",
                    [Field.Temperature, Field.Pressure, new("kind", "kind"), new("isStable", "stable")],
                    points.Select(point =>
                        new object?[]
                        {
                            point.Temperature,
                            point.Pressure,
                            point.Kind.ToString().ToLowerInvariant(),
                            point.IsStable,
                        }
                    )
                )
            );
        });
    }
}
