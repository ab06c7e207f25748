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

    public static Chart Saturation(
        IReadOnlyList<ModelDefinition> models,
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
            $"{(pressure ? "Vapour pressure" : "Latent heat")} of {models[0].Substance}",
            "",
            new("temperature [K]"),
            pressure ? new("pressure [bar]", IsLogarithmic: true) : new("latent heat [kJ/mol]", Minimum: 0)
        );
        foreach ((int i, ModelDefinition model) in models.Index())
        {
            double tc = model.Fluid.CriticalPoint.Temperature;
            double from =
                coldest is double first
                    ? Math.Min(first, 0.9 * tc)
                    : Math.Clamp(model.Substance.MinimumTemperature ?? 0, 0.5 * tc, 0.9 * tc);
            chart.Line(
                FluidOptions.Describe(model),
                FluidCharts
                    .UpToCritical(from, tc)
                    .Select(model.Fluid.SaturationAtTemperature)
                    .Select(s => (s.Temperature, unit * (pressure ? s.Pressure : s.MolarLatentHeat))),
                Chart.Color(i)
            );
        }

        chart.Marks("measured", measured, OxyColors.Black);
        return chart;
    }

    public static Chart Inversion(IReadOnlyList<ModelDefinition> models)
    {
        // Some curves never end, so those that do set the frame.
        InversionCurve[] curves = [.. models.Select(model => model.Fluid.InversionCurve(300))];
        CriticalPoint c = models[0].Fluid.CriticalPoint;
        double hottest = curves.Max(curve => curve.MaximumTemperature) ?? (8 * c.Temperature),
            highest = curves.Max(curve => curve.Peak?.Pressure) ?? (30 * c.Pressure);
        var chart = new Chart(
            $"Joule–Thomson inversion of {models[0].Substance}",
            "throttling cools below each curve",
            new("temperature [K]", false, 0, 1.05 * hottest),
            new("pressure [bar]", false, 0, 1.1e-5 * highest)
        );
        foreach ((int i, InversionCurve curve) in curves.Index())
        {
            chart.Line(
                FluidOptions.Describe(models[i]),
                curve.Points.Select(point => (point.Temperature, 1e-5 * point.Pressure)),
                Chart.Color(i)
            );
        }

        chart.Marks("critical point", [(c.Temperature, 1e-5 * c.Pressure)], OxyColors.Black);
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
}
