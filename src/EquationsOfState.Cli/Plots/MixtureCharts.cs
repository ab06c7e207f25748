using OxyPlot;

namespace EquationsOfState.Cli;

/// <summary>The diagrams of mixtures.</summary>
internal static class MixtureCharts
{
    private const double Bar = 1e-5;

    private static readonly (double, double) Gap = (double.NaN, double.NaN);

    public static Chart Envelope(ChosenMixture chosen)
    {
        PhaseEnvelope envelope = chosen.Mixture.Envelope(chosen.Amounts);
        string feed =
            chosen.Amounts.Length > 3
                ? Invariant($"{chosen.Amounts.Length} components")
                : string.Join(
                    ", ",
                    chosen.Amounts.Select(
                        (amount, i) => Invariant($"{chosen.Name(i)} {100 * amount / chosen.Amounts.Sum():G3} %")
                    )
                );

        // An open envelope runs off to 1 GPa, which would flatten the part of interest.
        double top = envelope.Cricondenbar is null
            ? 3
                * Bar
                * Math.Max(
                    envelope.CriticalPoint?.Pressure ?? 0,
                    chosen.Mixture.Components.Max(fluid => fluid.CriticalPoint.Pressure)
                )
            : double.NaN;
        var chart = new Chart(
            $"Phase envelope: {feed}",
            Subtitle(chosen),
            new("temperature [K]"),
            new("pressure [bar]", false, 0, top)
        );
        (EnvelopePoint Point, bool Stable)[][] curves =
        [
            .. new[] { envelope.Points, envelope.DetachedPoints }.Select(points =>
                points.Select(point => (point, point.IsStable)).ToArray()
            ),
        ];

        // Each stretch also takes the point before it, so that the stretches join.
        IEnumerable<(double, double)> Where(Func<(EnvelopePoint Point, bool Stable), bool> chosenPart) =>
            curves.SelectMany(curve =>
                curve
                    .Select(
                        (entry, i) =>
                            chosenPart(entry) || (i + 1 < curve.Length && chosenPart(curve[i + 1]))
                                ? (entry.Point.Temperature, entry.Point.Pressure * Bar)
                                : Gap
                    )
                    .Append(Gap)
            );

        chart.Line("bubble points", Where(entry => entry.Stable && entry.Point.Kind == BoundaryKind.Bubble), Chart.Color(0), 3);
        chart.Line("dew points", Where(entry => entry.Stable && entry.Point.Kind == BoundaryKind.Dew), Chart.Color(1), 3);
        chart.Line("not stable", Where(entry => !entry.Stable), OxyColors.Gray, 2, LineStyle.Dash);
        chart.Marks(
            "cricondenbar",
            envelope.Cricondenbar is { } b ? [(b.Temperature, b.Pressure * Bar)] : [],
            Chart.Color(2),
            MarkerType.Triangle
        );
        chart.Marks(
            "cricondentherm",
            envelope.Cricondentherm is { } t ? [(t.Temperature, t.Pressure * Bar)] : [],
            Chart.Color(3),
            MarkerType.Square
        );
        chart.Marks(
            "critical point",
            envelope.CriticalPoint is { } c ? [(c.Temperature, c.Pressure * Bar)] : [],
            OxyColors.Black
        );
        return chart;
    }

    public static Chart Binary(ChosenMixture chosen, double? temperature, double? pressure)
    {
        (BinaryDiagram diagram, string at) = temperature is double t
            ? (chosen.Mixture.DiagramAtTemperature(t), Invariant($"{t:G6} K"))
            : (chosen.Mixture.DiagramAtPressure(pressure!.Value), Invariant($"{pressure * Bar:G6} bar"));
        double Level(BinaryPoint point) => temperature is null ? point.Temperature : point.Pressure * Bar;

        var chart = new Chart(
            $"{chosen.Name(0)} + {chosen.Name(1)} at {at}",
            Subtitle(chosen),
            new($"mole fraction of {chosen.Name(0)} [mol/mol]", false, 0, 1),
            new(temperature is null ? "temperature [K]" : "pressure [bar]")
        );
        chart.Line(
            "liquid",
            diagram.Curves.SelectMany(curve => curve.Select(point => (point.LiquidMoleFraction, Level(point))).Append(Gap)),
            Chart.Color(0),
            3
        );
        chart.Line(
            "vapour",
            diagram.Curves.SelectMany(curve => curve.Select(point => (point.VaporMoleFraction, Level(point))).Append(Gap)),
            Chart.Color(1),
            3
        );
        chart.Marks("azeotrope", diagram.Azeotropes.Select(point => (point.LiquidMoleFraction, Level(point))), OxyColors.Black);
        return chart;
    }

    private static string Subtitle(ChosenMixture chosen) => $"{chosen.ModelName}; kij: {chosen.Interactions}";
}
