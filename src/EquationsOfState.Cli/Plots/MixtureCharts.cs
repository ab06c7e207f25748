using OxyPlot;

namespace EquationsOfState.Cli;

/// <summary>
/// The diagrams of mixtures. Curves that run off to 1 GPa or into the cold are cut, so as not to flatten the rest.
/// </summary>
internal static class MixtureCharts
{
    private const double Bar = 1e-5;

    // The characters that fit in a title and a subtitle.
    private const int LongestFeed = 46,
        LongestInteractions = 66;

    // Curves end at 1 GPa.
    private const double OpenEnd = 0.999e9;

    /// <summary>What happens on a stretch of an envelope, in the order of the legend and the colours.</summary>
    private enum Stretch
    {
        Bubble,
        Dew,
        Water,
        Liquids,
    }

    public static Chart Envelope(ChosenMixture chosen)
    {
        PhaseEnvelope envelope = chosen.Mixture.Envelope(chosen.Amounts);
        EnvelopePoint[] points = [.. envelope.Branches.SelectMany(branch => branch.Points)];
        double top = Math.Min(1.05 * points.Max(point => point.Pressure), 1.25 * HighestOfInterest(chosen.Mixture, envelope));
        double[] shown = [.. points.Where(point => point.Pressure <= top).Select(point => point.Temperature)];
        double margin = 0.04 * (shown.Max() - shown.Min());
        var chart = new Chart(
            $"Phase envelope: {chosen.BlendName ?? Feed(chosen)}",
            Subtitle(chosen),
            new("temperature [K]", false, shown.Min() - margin, shown.Max() + margin),
            new("pressure [bar]", false, 0, top * Bar)
        );
        AddBranches(chart, chosen, envelope, top);

        void Mark(string title, EnvelopePoint? point, OxyColor color, MarkerType marker) =>
            chart.Marks(title, point is null ? [] : [(point.Temperature, point.Pressure * Bar)], color, marker);

        Mark("cricondenbar", envelope.Cricondenbar, Chart.Color(4), MarkerType.Triangle);
        Mark("cricondentherm", envelope.Cricondentherm, Chart.Color(6), MarkerType.Square);
        IEnumerable<MixtureCriticalPoint> critical = envelope.Branches.SelectMany(branch => branch.CriticalPoints);
        chart.Marks("critical point", critical.Select(point => (point.Temperature, point.Pressure * Bar)), OxyColors.Black);
        return chart;
    }

    public static Chart Binary(ChosenMixture chosen, double? temperature, double? pressure)
    {
        (BinaryDiagram diagram, string at) = temperature is double t
            ? (chosen.Mixture.DiagramAtTemperature(t), Invariant($"{t:G6} K"))
            : (chosen.Mixture.DiagramAtPressure(pressure!.Value), Invariant($"{pressure * Bar:G6} bar"));
        double Level(double kelvin, double pascal) => temperature is null ? kelvin : pascal * Bar;

        Tie[][] boiling =
        [
            .. diagram.Curves.Select(curve =>
                curve.Select(p => new Tie(Level(p.Temperature, p.Pressure), p.LiquidMoleFraction, p.VaporMoleFraction)).ToArray()
            ),
        ];
        Tie[][] liquids =
        [
            .. diagram.LiquidLiquidCurves.Select(curve =>
                curve.Select(p => new Tie(Level(p.Temperature, p.Pressure), p.LeanMoleFraction, p.RichMoleFraction)).ToArray()
            ),
        ];
        Scale axis = temperature is null ? TemperatureAxis(chosen.Mixture, boiling, liquids) : PressureAxis(boiling, liquids);
        bool IsShown(double level) => level >= axis.Minimum && level <= axis.Maximum;

        var chart = new Chart(
            $"{chosen.Name(0)} + {chosen.Name(1)} at {at}",
            Subtitle(chosen),
            new($"mole fraction of {chosen.Name(0)} [mol/mol]", false, -0.01, 1.01),
            axis
        );
        IEnumerable<(double, double)> Side(Tie[][] curves, Func<Tie, double> fraction) =>
            curves
                .Where(curve => curve.Any(tie => IsShown(tie.Level)))
                .SelectMany(curve => curve.Select(tie => (fraction(tie), tie.Level)).Append(Chart.Gap));

        chart.Line("liquid", Side(boiling, tie => tie.First), Chart.Color(0), 3);
        chart.Line("vapour", Side(boiling, tie => tie.Second), Chart.Color(1), 3);
        chart.Line("two liquids", Side(liquids, tie => tie.First).Concat(Side(liquids, tie => tie.Second)), Chart.Color(2), 3);
        IEnumerable<(double, double)> threePhases =
            from line in diagram.ThreePhaseLines
            let level = Level(line.Temperature, line.Pressure)
            where IsShown(level)
            from point in new[] { (line.LeanMoleFraction, level), (line.RichMoleFraction, level), Chart.Gap }
            select point;
        chart.Line("three phases", threePhases, OxyColors.Black, 2, LineStyle.Dash);
        var azeotropes = diagram.Azeotropes.Select(p => (p.LiquidMoleFraction, Level(p.Temperature, p.Pressure)));
        chart.Marks("azeotrope", azeotropes, OxyColors.Black);
        return chart;
    }

    private static string Subtitle(ChosenMixture chosen)
    {
        string kij = chosen.Interactions.Length <= LongestInteractions ? chosen.Interactions : "as given";
        return chosen.IsReal ? chosen.ModelName : $"{chosen.ModelName}; kij: {kij}";
    }

    private static string Feed(ChosenMixture chosen)
    {
        double total = chosen.Amounts.Sum();
        string Share(double amount, int i) => Invariant($"{chosen.Name(i)} {100 * amount / total:G3} %");

        string list = string.Join(", ", chosen.Amounts.Select(Share));
        return list.Length <= LongestFeed ? list : Invariant($"{chosen.Amounts.Length} components");
    }

    private static double HighestOfInterest(Mixture mixture, PhaseEnvelope envelope)
    {
        double summit = envelope.Cricondenbar?.Pressure ?? 2.4 * mixture.Components.Max(fluid => fluid.CriticalPoint.Pressure);
        return Math.Max(summit, Math.Max(envelope.Cricondentherm?.Pressure ?? 0, envelope.CriticalPoint?.Pressure ?? 0));
    }

    /// <summary>The colour tells what appears, and the dashes how many phases there then are.</summary>
    private static void AddBranches(Chart chart, ChosenMixture chosen, PhaseEnvelope envelope, double top)
    {
        int water = Enumerable.Range(0, chosen.Amounts.Length).FirstOrDefault(i => chosen.Name(i) == "water", -1);
        Stretch Of(EnvelopePoint point) =>
            point switch
            {
                { HasVapor: false } => Stretch.Liquids,
                { Kind: BoundaryKind.Bubble } => Stretch.Bubble,
                _ => water >= 0 && point.IncipientComposition[water] > 0.5 ? Stretch.Water : Stretch.Dew,
            };

        var chords =
            from branch in envelope.Branches
            from chord in branch.Points.Zip(branch.Points.Skip(1))
            where Math.Min(chord.First.Pressure, chord.Second.Pressure) < top
            group chord by (branch.PhaseCount, Stretch: branch.PhaseCount < 4 ? Of(chord.Second) : Stretch.Liquids);
        foreach (var alike in chords.OrderBy(alike => alike.Key))
        {
            string[] names = ["bubble points", "dew points", "water dew line", "liquid–liquid"];
            (string name, OxyColor color) = (names[(int)alike.Key.Stretch], Chart.Color((int)alike.Key.Stretch));
            (string title, OxyColor shade, LineStyle style) = alike.Key.PhaseCount switch
            {
                2 => (name, color, LineStyle.Solid),
                3 => ($"{name}, third phase", color, LineStyle.LongDash),
                _ => ("fourth phase", OxyColors.Gray, LineStyle.Dot),
            };
            chart.Line(title, Joined(alike), shade, 3, style);
        }
    }

    private static IEnumerable<(double, double)> Joined(IEnumerable<(EnvelopePoint First, EnvelopePoint Second)> chords)
    {
        EnvelopePoint? last = null;
        foreach ((EnvelopePoint first, EnvelopePoint second) in chords)
        {
            if (first != last)
            {
                yield return Chart.Gap;
                yield return (first.Temperature, first.Pressure * Bar);
            }

            yield return (second.Temperature, second.Pressure * Bar);
            last = second;
        }
    }

    /// <summary>
    /// It shows every curve down to where both components would be solid, and always the top of those with a vapour.
    /// </summary>
    private static Scale TemperatureAxis(Mixture mixture, Tie[][] boiling, Tie[][] liquids)
    {
        double[] critical = [.. mixture.Components.Select(fluid => fluid.CriticalPoint.Temperature)];
        double frozen = mixture.Components.Min(c => c.Substance?.MinimumTemperature ?? 0.3 * c.CriticalPoint.Temperature),
            coldEnd = 1.01 * Math.Max(0.1 * critical.Min(), 0.004 * critical.Max());
        Tie[][] main = boiling.Length > 0 ? boiling : liquids;
        double high = main.Max(curve => curve.Max(tie => tie.Level));
        IEnumerable<double> lowEnds = main.Select(curve => curve.Min(tie => tie.Level))
            .Select(level => level > coldEnd ? level : Math.Min(frozen, 0.7 * high));
        double low = Math.Min(lowEnds.Min(), high);

        // Two liquids that reach up to the boiling curves, or nearly, get some room below them.
        double span = Math.Max(high - low, 1e-3 * high);
        bool splits = boiling.Length > 0 && liquids.Any(curve => curve.Any(tie => tie.Level > low - (0.3 * span)));
        return new("temperature [K]", false, Math.Max(0, low - ((splits ? 0.35 : 0.04) * span)), high + (0.05 * span));
    }

    /// <summary>It is logarithmic where a curve with a vapour runs off, and otherwise ends a little above those curves.</summary>
    private static Scale PressureAxis(Tie[][] boiling, Tie[][] liquids)
    {
        const string Title = "pressure [bar]";
        double[] levels = [.. (boiling.Length > 0 ? boiling : liquids).SelectMany(curve => curve.Select(tie => tie.Level))];
        (double low, double high) = (levels.Min(), levels.Max());
        if (high > OpenEnd * Bar)
        {
            return new(Title, true, 0.7 * low, high);
        }

        double span = Math.Max(high - low, 1e-3 * high);
        bool splits = liquids.Any(curve => curve.Any(tie => tie.Level < high + (0.3 * span)));
        return new(Title, false, Math.Max(0, low - (0.04 * span)), high + ((splits ? 0.35 : 0.05) * span));
    }

    /// <summary>Two mole fractions at a temperature in K or a pressure in bar.</summary>
    private readonly record struct Tie(double Level, double First, double Second);
}
