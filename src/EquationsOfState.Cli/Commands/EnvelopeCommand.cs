namespace EquationsOfState.Cli;

internal static class EnvelopeCommand
{
    private static readonly Field[] Columns =
    [
        Field.Temperature,
        Field.Pressure,
        new("kind", "kind"),
        new("isStable", "stable"),
        new("branch", "branch"),
        new("phaseCount", "phases"),
        new("hasVapor", "has vapour"),
        new("appears", "appears"),
    ];

    public static Command Create(Terminal terminal)
    {
        var command = new Subcommand(
            "envelope",
            "Show a mixture's phase envelope: every stable boundary, and the phase that appears there.",
            "envelope methane=0.85 ethane=0.15",
            "envelope CO2=0.9 nitrogen=0.1 --kij CO2:nitrogen=-0.012 --from 10bar",
            "envelope methane=0.9 ethane=0.07 n-butane=0.03 --model gerg-2008 --from 20bar"
        );
        var options = new MixtureOptions(command);
        var from = command.Quantity("--from", Dimension.Pressure, "The lowest pressure. The default is 1 bar.");
        var twoPhase = command.Flag(
            "--two-phase",
            "List the classic curve of two phases instead, with the points at which a third has formed first."
        );
        return command.Prints(terminal, parsed =>
        {
            ChosenMixture chosen = options.Read(parsed);
            (PhaseEnvelope envelope, Curve[] curves) = terminal.WithProgress("Tracing", _ =>
            {
                PhaseEnvelope traced = chosen.Mixture.Envelope(chosen.Amounts, from(parsed) ?? 1e5);
                return (traced, Curves(traced, twoPhase(parsed)));
            });
            Report report = Summary(chosen.WarnOfGaps(terminal), envelope);
            double coldest = curves.SelectMany(curve => curve.Points).Min(point => point.Temperature);
            chosen.WarnIfFrozen(coldest, terminal);
            IEnumerable<object?[]> rows = curves.SelectMany(
                (curve, index) => curve.Points.Select(point => Row(chosen, point, index + 1, curve.PhaseCount))
            );
            return report.Add(new Grid("points", Columns, rows));
        });
    }

    private static Curve[] Curves(PhaseEnvelope envelope, bool twoPhase) =>
        twoPhase || envelope.Branches.Count == 0
            ? [new(envelope.Points, 2), new(envelope.DetachedPoints, 2)]
            : [.. envelope.Branches.Select(branch => new Curve(branch.Points, branch.PhaseCount))];

    private static Report Summary(ChosenMixture chosen, PhaseEnvelope envelope)
    {
        Report report = chosen.Heading().Add(new Field("isClosed", "closed"), envelope.IsClosed);
        void AddConditions(string name, double? temperature, double? pressure) =>
            report
                .Add(new Field($"{name}Temperature", $"{name} T", "K"), temperature)
                .Add(Field.Pressure with { Key = $"{name}Pressure", Title = $"{name} p" }, pressure);

        void AddExtreme(string name, EnvelopePoint? point)
        {
            AddConditions(name, point?.Temperature, point?.Pressure);
            report.Add(new Field($"{name}Phase", $"{name} phase"), point is null ? null : NewPhase(chosen, point));
        }

        AddConditions("critical", envelope.CriticalPoint?.Temperature, envelope.CriticalPoint?.Pressure);
        AddExtreme("cricondenbar", envelope.Cricondenbar);
        AddExtreme("cricondentherm", envelope.Cricondentherm);
        return report;
    }

    private static object?[] Row(ChosenMixture chosen, EnvelopePoint point, int branch, int phaseCount) =>
        [
            point.Temperature,
            point.Pressure,
            point.Kind.ToString().ToLowerInvariant(),
            point.IsStable,
            branch,
            phaseCount,
            point.HasVapor,
            NewPhase(chosen, point),
        ];

    /// <summary>Such as "water-rich liquid".</summary>
    private static string NewPhase(ChosenMixture chosen, EnvelopePoint point)
    {
        int main = Enumerable.Range(0, chosen.Amounts.Length).MaxBy(i => point.IncipientComposition[i]);
        return $"{chosen.Name(main)}-rich {point.IncipientPhase.ToString().ToLowerInvariant()}";
    }

    private sealed record Curve(IReadOnlyList<EnvelopePoint> Points, int PhaseCount);
}
