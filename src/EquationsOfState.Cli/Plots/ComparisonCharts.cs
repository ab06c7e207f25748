using OxyPlot;

namespace EquationsOfState.Cli;

/// <summary>The diagrams that set models beside each other or beside measurements.</summary>
internal static class ComparisonCharts
{
    private static readonly MarkerType[] Markers =
    [
        MarkerType.Circle,
        MarkerType.Square,
        MarkerType.Triangle,
        MarkerType.Diamond,
        MarkerType.Circle,
        MarkerType.Square,
    ];

    /// <summary>The real one, if there is one, is drawn last.</summary>
    public static Chart Saturation(
        IReadOnlyList<Medium> models,
        Medium? real,
        MeasuredProperty property,
        IReadOnlyList<Measurement>? data
    )
    {
        bool pressure = property == MeasuredProperty.VaporPressure;
        double unit = pressure ? 1e-5 : 1e-3;
        IEnumerable<(double T, double Value)> measured = (data ?? [])
            .Where(m => m.Property == property)
            .Select(m => (m.Temperature, m.Value * unit));
        double? coldest = measured.Min(m => (double?)m.T);
        if (data is not null && coldest is null)
        {
            throw new ArgumentException($"The data file has no {FitCommands.Title(property)}.");
        }

        var chart = new Chart(
            $"{(pressure ? "Vapour pressure" : "Latent heat")} of {models[0].Name}",
            "",
            new("temperature [K]"),
            pressure ? new("pressure [bar]", IsLogarithmic: true) : new("latent heat [kJ/mol]", Minimum: 0)
        );
        IEnumerable<(double, double)> Curve(Medium model)
        {
            double tc = model.Summit.Temperature,
                usual = Math.Clamp(model.MinimumTemperature, (model is PureMedium ? 0.5 : 0.55) * tc, 0.9 * tc),
                from = Math.Max(Math.Min(coldest ?? usual, 0.9 * tc), model.Range?.MinimumTemperature ?? 0);
            return pressure
                ? VaporPressures(model, from).Select(point => (point.T, unit * point.Value))
                : LatentHeats(model, from).Select(point => (point.T, unit * point.Value));
        }

        DrawEach(chart, models, real, Curve);
        chart.Marks("measured", measured, OxyColors.Black);
        return chart;
    }

    public static Chart Inversion(IReadOnlyList<Medium> models, Medium? real, Terminal terminal)
    {
        Dictionary<Medium, InversionCurve> curves = [];
        foreach (Medium model in real is null ? models : [.. models, real])
        {
            curves[model] = model.AsFluid.InversionCurve(300);
            InversionCommand.WarnIfCutShort(model, curves[model], terminal);
        }

        // Some curves never end, so those that do set the frame.
        static double? End(InversionCurve curve, Func<InversionPoint, double> read) =>
            curve.IsCutShort ? curve.Points.Max(point => (double?)read(point)) : null;

        (double tc, double pc, _) = models[0].Summit;
        double hottest = curves.Values.Max(curve => curve.MaximumTemperature ?? End(curve, p => p.Temperature)) ?? (8 * tc),
            highest = curves.Values.Max(curve => curve.Peak?.Pressure ?? End(curve, p => p.Pressure)) ?? (30 * pc);
        var chart = new Chart(
            $"Joule–Thomson inversion of {models[0].Name}",
            "throttling cools below each curve",
            new("temperature [K]", false, 0, 1.05 * hottest),
            new("pressure [bar]", false, 0, 1.1e-5 * highest)
        );
        DrawEach(chart, models, real, model => curves[model].Points.Select(point => (point.Temperature, 1e-5 * point.Pressure)));
        chart.Marks("critical point", Curves.HasCriticalPoint(models[0]) ? [(tc, 1e-5 * pc)] : [], OxyColors.Black);
        return chart;
    }

    public static Chart Residuals<TModel>(FitResult<TModel> fit, string subject, string model)
    {
        string parameters = string.Concat(fit.Parameters.Select(p => Invariant($", {p.Name} = {p.Value:G4}")));
        var chart = new Chart(
            $"Residuals for {subject}",
            model + parameters,
            new("temperature [K]"),
            new("calculated/measured − 1 [%]")
        );
        chart.Line(
            null,
            [(fit.Residuals.Min(r => r.Measurement.Temperature), 0), (fit.Residuals.Max(r => r.Measurement.Temperature), 0)],
            OxyColors.Gray,
            1.5
        );
        foreach (MeasuredProperty property in fit.AverageDeviations.Keys)
        {
            chart.Marks(
                FitCommands.Title(property),
                fit.Residuals.Where(r => r.Measurement.Property == property)
                    .Select(r => (r.Measurement.Temperature, 100 * r.RelativeDeviation)),
                Chart.Color((int)property),
                Markers[(int)property]
            );
        }

        return chart;
    }

    private static void DrawEach(
        Chart chart,
        IReadOnlyList<Medium> models,
        Medium? real,
        Func<Medium, IEnumerable<(double, double)>> curve
    )
    {
        foreach ((int i, Medium model) in models.Index())
        {
            chart.Line(model.ModelName, curve(model), Chart.Color(i));
        }

        if (real is not null)
        {
            chart.Line(real.ModelName, curve(real), OxyColors.Black, 3, Chart.RealStyle);
        }
    }

    /// <summary>Of a blend or of air, both the bubble and the dew pressure.</summary>
    private static IEnumerable<(double T, double Value)> VaporPressures(Medium model, double cold) =>
        model is PureMedium pure && !Curves.IsPseudoPure(model)
            ? Saturated(pure.Fluid, cold).Select(point => (point.Temperature, point.Pressure))
            : Curves.Dome(model, cold).Select(state => state is null ? Chart.Gap : (state.Temperature, state.Pressure));

    /// <summary>Of a blend, from its bubble point to its dew point at one temperature.</summary>
    private static IEnumerable<(double T, double Value)> LatentHeats(Medium model, double cold)
    {
        const int BlendSamples = 60;
        const double NearlyCritical = 0.999;
        if (model is PureMedium pure)
        {
            return Saturated(pure.Fluid, cold).Select(point => (point.Temperature, point.MolarLatentHeat));
        }

        double? Enthalpy(double t, double fraction) =>
            model.TryAt(Input.Temperature, t, Input.VaporFraction, fraction)?.MolarEnthalpy;

        double[] temperatures = Curves.UpToCritical(cold, NearlyCritical * model.Summit.Temperature, BlendSamples);
        return temperatures.Select(t => (t, Enthalpy(t, 1) - Enthalpy(t, 0) ?? double.NaN));
    }

    private static IEnumerable<SaturationPoint> Saturated(Fluid fluid, double cold) =>
        Curves.UpToCritical(cold, fluid.CriticalPoint.Temperature).Select(fluid.SaturationAtTemperature);
}
