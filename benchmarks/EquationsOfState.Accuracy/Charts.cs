using EquationsOfState.Cli;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using OxyPlot;

namespace EquationsOfState.Accuracy;

/// <summary>The simple models beside the reference equations, as SVG.</summary>
internal static class Charts
{
    private static readonly Model[] Papers =
    [
        Model.VanDerWaals,
        Model.Berthelot,
        Model.Wang,
        Model.Dalton,
        Model.Brennen,
        Model.VanLaar,
    ];

    /// <summary>Each model's median error in one saturated property, against the reduced temperature.</summary>
    public static string Errors(Fluid[] fluids, string property, Func<SaturationPoint, double> read, double worst)
    {
        var chart = new Chart(
            $"{property}: each model against the real fluids",
            $"Median over {fluids.Length} fluids, as calibrated from their critical constants",
            new("T/Tc", Minimum: 0.45, Maximum: 1),
            new("|model/real − 1|, %", IsLogarithmic: true, Minimum: 0.1, Maximum: worst)
        );
        foreach (Model model in Medians.SimpleModels)
        {
            (Fluid Real, Fluid Simple)[] pairs = [.. fluids.Select(real => (real, new Fluid(model, real.Substance!)))];
            double Median(double reduced) =>
                pairs.Select(pair => Error(pair.Real, pair.Simple, reduced, read)).OfType<double>().Median();

            IEnumerable<(double, double)> curve = Generate
                .LinearSpaced(55, 0.45, 0.99)
                .Select(reduced => (reduced, 100 * Median(reduced)));
            chart.Line(
                Medians.Name(model),
                curve,
                Chart.Color((int)model),
                style: Papers.Contains(model) ? LineStyle.Solid : LineStyle.Dash
            );
        }

        return chart.ToSvg();
    }

    /// <summary>The Joule–Thomson inversion curves of the papers' models and of the real fluid.</summary>
    public static string Inversion(Substance substance)
    {
        var chart = new Chart(
            $"The inversion curve of {substance}",
            "Throttling cools to the left of a curve",
            new("pressure, MPa", Minimum: 0, Maximum: 70),
            new("temperature, K", Minimum: 0, Maximum: 1000)
        );
        IEnumerable<(double, double)> Curve(Model model) =>
            new Fluid(model, substance).InversionCurve(300).Points.Select(point => (point.Pressure / 1e6, point.Temperature));

        chart.Line("real", Curve(Model.Reference), OxyColors.Black, width: 5);
        foreach (Model model in Papers)
        {
            chart.Line(Medians.Name(model), Curve(model), Chart.Color((int)model));
        }

        return chart.ToSvg();
    }

    /// <summary>Null below the fluid's triple point.</summary>
    private static double? Error(Fluid real, Fluid simple, double reduced, Func<SaturationPoint, double> read) =>
        real.TrySaturationAtTemperature(reduced * real.CriticalPoint.Temperature, out SaturationPoint truth)
            ? Math.Abs((read(simple.SaturationAtTemperature(truth.Temperature)) / read(truth)) - 1)
            : null;
}
