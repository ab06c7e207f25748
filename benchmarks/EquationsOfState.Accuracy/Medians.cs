using MathNet.Numerics.Statistics;

namespace EquationsOfState.Accuracy;

/// <summary>Each model's median error over all fluids, as it is calibrated and after it is fitted to each.</summary>
internal static class Medians
{
    private static readonly double[] ReducedTemperatures = [0.5, 0.57, 0.64, 0.71, 0.78, 0.85, 0.92, 0.99];

    private static readonly MeasuredProperty[] Properties =
    [
        MeasuredProperty.VaporPressure,
        MeasuredProperty.LiquidMolarVolume,
        MeasuredProperty.VaporMolarVolume,
        MeasuredProperty.MolarLatentHeat,
    ];

    public static IEnumerable<Model> SimpleModels => Enum.GetValues<Model>().Where(model => model != Model.Reference);

    public static string Name(Model model) =>
        model switch
        {
            Model.VanDerWaals => "van der Waals",
            Model.VanLaar => "van Laar",
            Model.RedlichKwong => "Redlich–Kwong",
            Model.SoaveRedlichKwong => "Soave",
            Model.PengRobinson => "Peng–Robinson",
            _ => $"{model}",
        };

    public static void Print(Fluid[] fluids)
    {
        Console.WriteLine("| model | vapour pressure | liquid volume | vapour volume | latent heat |");
        Console.WriteLine("|---|--:|--:|--:|--:|");
        foreach (Model model in SimpleModels)
        {
            PrintRow(Name(model), fluids, substance => new(model, substance));
        }

        PrintRow("the same with Twu's alpha and a shift", fluids, WithTwuAndShift);
    }

    private static ModelDefinition WithTwuAndShift(Substance substance) =>
        new ModelDefinition(Model.PengRobinson, substance)
            .WithVolumeShift(PengRobinson.FromSubstance(substance).WithVolumeShift().VolumeShift)
            .WithAlpha(AlphaKind.Twu);

    private static void PrintRow(string name, Fluid[] fluids, Func<Substance, ModelDefinition> define)
    {
        Run[] runs = [.. fluids.AsParallel().Select(fluid => Run.Of(define(fluid.Substance!), Data(fluid)))];
        bool hasParameters = runs.Any(run => run.Fitted?.Parameters.Count > 0);
        string Cell(MeasuredProperty property)
        {
            string calibrated = Median(runs.Select(run => run.Calibrated), property);
            return hasParameters
                ? $"{calibrated} → {Median(runs.Select(run => run.Fitted ?? run.Calibrated), property)}"
                : calibrated;
        }

        Console.WriteLine($"| {name} | {string.Join(" | ", Properties.Select(Cell))} |");
        if (runs.Count(run => run.Fitted is null) is var failures and > 0)
        {
            Console.Error.WriteLine($"{name} has no best fit for {failures} fluids, which count as calibrated.");
        }
    }

    private static string Median(IEnumerable<FitResult<ModelDefinition>> fits, MeasuredProperty property)
    {
        double share = fits.SelectMany(fit => fit.Residuals)
            .Where(residual => residual.Measurement.Property == property)
            .Select(residual => Math.Abs(residual.RelativeDeviation))
            .Median();
        return share < 0.0995 ? $"{100 * share:0.0}" : $"{100 * share:0}";
    }

    private static Measurement[] Data(Fluid fluid)
    {
        List<Measurement> data = [];
        foreach (double reduced in ReducedTemperatures)
        {
            if (fluid.TrySaturationAtTemperature(reduced * fluid.CriticalPoint.Temperature, out SaturationPoint s))
            {
                data.Add(Measurement.VaporPressure(s.Temperature, s.Pressure));
                data.Add(Measurement.LiquidMolarVolume(s.Temperature, s.LiquidMolarVolume));
                data.Add(Measurement.VaporMolarVolume(s.Temperature, s.VaporMolarVolume));
                data.Add(Measurement.MolarLatentHeat(s.Temperature, s.MolarLatentHeat));
            }
        }

        return [.. data];
    }

    private sealed record Run(FitResult<ModelDefinition> Calibrated, FitResult<ModelDefinition>? Fitted)
    {
        public static Run Of(ModelDefinition start, Measurement[] data)
        {
            FitResult<ModelDefinition> calibrated = Fitter.Fit(start, data, new() { FreeParameters = [] });
            try
            {
                return new(calibrated, Fitter.Fit(start, data));
            }
            catch (NoSolutionException)
            {
                return new(calibrated, null);
            }
        }
    }
}
