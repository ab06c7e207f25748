using System.Text.Json;

namespace EquationsOfState.Cli;

internal static class FitCommands
{
    private static readonly Field Deviation = Field.Percent("rootMeanSquareDeviation", "rms deviation");
    private static readonly Field Count = new("count", "measurements");

    public static string Title(MeasuredProperty property) =>
        property switch
        {
            MeasuredProperty.VaporPressure => "vapour pressure",
            MeasuredProperty.LiquidMolarVolume => "liquid volume",
            MeasuredProperty.VaporMolarVolume => "vapour volume",
            MeasuredProperty.MolarLatentHeat => "latent heat",
            MeasuredProperty.BubblePressure => "bubble pressure",
            _ => "volume",
        };

    public static Command Fit(Terminal terminal)
    {
        var command = new Subcommand(
            "fit",
            "Fit a model to measurements or to the reference equation, or fit a binary's kij.",
            "fit propane --model dalton",
            "fit propane --model wang --from 200K --to 350K --properties vapor-pressure,latent-heat",
            "fit DATA.csv --substance argon --model dalton --save argon.json",
            "fit DATA.csv --tc 150.687K --pc 48.63bar --molar-mass 39.948g/mol --alpha twu --volume-shift",
            "fit BINARY.csv --substance CO2 --substance ethane"
        );
        var request = new FitRequest(command);
        var save = command.OutputFile(
            "--save",
            ".json",
            "Write the fitted model to this .json file, which every command takes as a substance or as --model."
        );
        return command.Prints(terminal, parsed =>
        {
            if (request.IsBinary(parsed))
            {
                return save(parsed) is null
                    ? BinaryReport(request, parsed, terminal)
                    : throw new ArgumentException("--save is for a pure fluid. Pass a fitted kij to other commands with --kij.");
            }

            (FitResult<ModelDefinition> fit, FitData data) = request.FitFluid(parsed, terminal);
            save(parsed)?.Invoke(fit.Model.ToJson());
            return data.AddTo(FitReport(FluidOptions.Heading(fit.Model), fit, fit.Model.Parameters));
        });
    }

    public static Command Compare(Terminal terminal)
    {
        var command = new Subcommand(
            "compare",
            "Fit every simple model to measurements or to the reference equation, and rank them.",
            "compare propane",
            "compare propane --no-fit --from 230K --to 330K",
            "compare DATA.csv --substance argon",
            "compare DATA.csv --substance argon --no-fit --model argon.json"
        );
        var fluid = new FluidOptions(command, isForFits: true, manyModels: true);
        var reading = new FitDataOptions(command);
        var noFit = command.Flag(
            "--no-fit",
            "Rank the models as the substance's constants calibrate them. Any --model is always ranked as it is."
        );
        return command.Prints(terminal, parsed =>
        {
            Substance substance = fluid.ReadSubstance(parsed);
            IReadOnlyList<ModelDefinition> given = fluid.HasModel(parsed) ? fluid.ReadAll(parsed, substance) : [];
            FitData data = reading.Read(parsed, fluid.DataPath(parsed), new(substance), terminal);
            Entry[] ranked = terminal.WithProgress("Fitting", options =>
                Rank(substance, given, data.Measurements, options with { FreeParameters = noFit(parsed) ? [] : null })
            );
            FitResult<ModelDefinition> best = ranked[0].Fit ?? throw new NoSolutionException(ranked[0].Failure!);
            terminal.WarnIfFrozen(data.Measurements.Min(measurement => measurement.Temperature), best.Model.Fluid);
            Report report = new Report().Add(Field.Substance, substance.Name).Add(Count, data.Measurements.Count);
            return data.AddTo(report.Add(Ranking(ranked, [.. best.AverageDeviations.Keys])));
        });
    }

    private static Report BinaryReport(FitRequest request, ParseResult parsed, Terminal terminal)
    {
        (ChosenMixture fitted, FitResult<Mixture> fit, FitData data) = request.FitBinary(parsed, terminal);
        ModelParameter kij = new("kij", fit.Model.MixingRule.AttractionInteraction(0, 1));
        return data.AddTo(FitReport(fitted.Heading(), fit, [kij]));
    }

    private static Report FitReport<TModel>(Report heading, FitResult<TModel> fit, IEnumerable<ModelParameter> parameters)
    {
        double? StandardError(string name) =>
            fit.Parameters.Where(p => p.Name == name).Select(p => (double?)p.StandardError).FirstOrDefault();

        return heading
            .Add(Count, fit.Residuals.Count)
            .Add(Deviation, fit.RootMeanSquareDeviation)
            .Add(
                new Grid(
                    "parameters",
                    [new("name", "parameter"), new("value", "value [SI]"), new("standardError", "standard error")],
                    parameters.Select(p => new object?[] { p.Name, p.Value, StandardError(p.Name) })
                )
            )
            .Add(
                new Grid(
                    "deviations",
                    [new("property", "property"), Field.Percent("averageDeviation", "average deviation")],
                    fit.AverageDeviations.Select(entry => new object?[] { Key(entry.Key), entry.Value })
                )
            )
            .Add(Residuals(fit.Residuals, isBinary: fit.Model is Mixture));
    }

    private static Grid Residuals(IReadOnlyList<FitResidual> residuals, bool isBinary)
    {
        List<(Field Field, Func<FitResidual, object?> Read)> columns =
        [
            (new("property", ""), r => Key(r.Measurement.Property)),
            (Field.Temperature, r => r.Measurement.Temperature),
            (Field.Pressure, r => r.Measurement.Pressure),
            (new("measured", ""), r => r.Measurement.Value),
            (new("calculated", ""), r => r.Calculated),
            (new("relativeDeviation", ""), r => r.RelativeDeviation),
        ];
        if (isBinary)
        {
            columns.Add((new("moleFraction", ""), r => r.Measurement.MoleFraction));
        }

        IEnumerable<object?[]> rows = residuals.Select(residual => columns.Select(column => column.Read(residual)).ToArray());
        return new("residuals", [.. columns.Select(column => column.Field)], rows) { IsDetail = true };
    }

    /// <summary>The best first, and those with no fit last.</summary>
    private static Entry[] Rank(
        Substance substance,
        IEnumerable<ModelDefinition> given,
        MeasurementTable data,
        FitOptions options
    )
    {
        IEnumerable<Entry> bundled = Fitter
            .Rank(substance, data, options)
            .Select(ranked => new Entry(ModelNames.Of(ranked.Model), ranked.Fit, ranked.Failure));
        IEnumerable<Entry> own = given.Select(model =>
            new Entry(
                $"{FluidOptions.Describe(model)}, as given", Fitter.Fit(model, data, options with { FreeParameters = [] }), null
            )
        );
        return [.. bundled.Concat(own).OrderBy(entry => entry.Fit?.RootMeanSquareDeviation ?? double.MaxValue)];
    }

    private static Grid Ranking(Entry[] ranked, MeasuredProperty[] properties)
    {
        object?[] Cells(Entry entry) =>
            [
                entry.Name,
                entry.Fit?.RootMeanSquareDeviation,
                .. properties.Select(property => entry.Fit?.AverageDeviations[property]),
                string.Join(" ", entry.Fit?.Parameters.Select(p => Invariant($"{p.Name}={p.Value:G6}")) ?? []),
                entry.Failure is null ? null : Failures.Reason(entry.Failure),
            ];

        IEnumerable<Field> deviations = properties.Select(p => Field.Percent($"{Key(p)}Deviation", Title(p)));
        return new(
            "models",
            [Field.Model, Deviation, .. deviations, new("parameters", "fitted"), new("failure", "failure")],
            ranked.Select(Cells)
        );
    }

    private static string Key(MeasuredProperty property) => JsonNamingPolicy.CamelCase.ConvertName(property.ToString());

    private sealed record Entry(string Name, FitResult<ModelDefinition>? Fit, string? Failure);
}
