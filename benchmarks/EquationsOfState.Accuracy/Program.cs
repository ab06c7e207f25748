using EquationsOfState;
using EquationsOfState.Accuracy;

// Prints the tables of docs/accuracy.md.
List<RealFluid> fluids = RealFluid.ReadAll();
(string Name, Func<Substance, ModelDefinition> Define)[] models =
[
    .. Enum.GetValues<Model>()
        .Select(model => ($"{model}", (Func<Substance, ModelDefinition>)(substance => new(model, substance)))),
    ("PengRobinson, Twu, shift", substance =>
        new ModelDefinition(Model.PengRobinson, substance)
            .WithVolumeShift(PengRobinson.FromSubstance(substance).WithVolumeShift().VolumeShift)
            .WithAlpha(AlphaKind.Twu)
    ),
];
var results = models
    .Select(model =>
        (
            model.Name,
            Runs: fluids
                .AsParallel()
                .AsOrdered()
                .Select(fluid =>
                {
                    ModelDefinition start = model.Define(fluid.Substance);
                    FitResult<ModelDefinition> calibrated = Fitter.Fit(start, fluid.Data, new() { FreeParameters = [] });
                    try
                    {
                        return (Fluid: fluid, Calibrated: calibrated, Fitted: Fitter.Fit(start, fluid.Data));
                    }
                    catch (NoSolutionException)
                    {
                        return (Fluid: fluid, Calibrated: calibrated, Fitted: calibrated);
                    }
                })
                .ToList()
        )
    )
    .ToList();

(string Title, Func<RealFluid, double, bool> Holds)[] groups =
[
    ("all", (_, _) => true),
    ("Tr < 0.65", (_, tr) => tr < 0.65),
    ("0.65–0.92", (_, tr) => tr is >= 0.65 and < 0.92),
    ("Tr > 0.92", (_, tr) => tr >= 0.92),
    .. RealFluid.Classes.Select(name =>
        (
            $"{name} ({fluids.Count(fluid => fluid.Class == name)})",
            (Func<RealFluid, double, bool>)((fluid, _) => fluid.Class == name)
        )
    ),
];
foreach (
    (MeasuredProperty property, string title) in Enum.GetValues<MeasuredProperty>()
        .Zip(["Vapour pressure", "Liquid volume", "Vapour volume", "Latent heat"])
)
{
    Console.WriteLine(
        $"### {title}\n\n| model | {string.Join(" | ", groups.Select(group => group.Title))} |\n|---|{string.Concat(groups.Select(_ => "--:|"))}"
    );
    foreach (var (name, runs) in results)
    {
        string Error(Func<RealFluid, double, bool> holds, bool fitted) =>
            Percent(
                runs.SelectMany(run =>
                        (fitted ? run.Fitted : run.Calibrated).Residuals.Where(r =>
                            r.Measurement.Property == property
                            && holds(run.Fluid, r.Measurement.Temperature / run.Fluid.Substance.CriticalTemperature)
                        )
                    )
                    .Average(r => Math.Abs(r.RelativeDeviation))
            );

        bool hasFit = runs.Exists(run => run.Fitted.Parameters.Count > 0);
        Console.WriteLine(
            $"| {name} | {string.Join(" | ", groups.Select(group => Error(group.Holds, false) + (hasFit ? $" → {Error(group.Holds, true)}" : "")))} |"
        );
    }

    Console.WriteLine();
}

foreach (var (name, runs) in results.Where(result => result.Runs.Exists(run => run.Fitted == run.Calibrated)))
{
    Console.WriteLine(
        $"- {name}: no fit for {string.Join(", ", runs.Where(run => run.Fitted == run.Calibrated).Select(run => run.Fluid.Substance))}. These count as calibrated."
    );
}

static string Percent(double share) =>
    share switch
    {
        < 0.0995 => $"{100 * share:0.0}",
        < 100 => $"{100 * share:0}",
        _ => $"{100 * share:0e0}",
    };
