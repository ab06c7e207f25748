using System.Text.Json;

namespace EquationsOfState.Cli;

internal static class FitCommands
{
    private static readonly Field Deviation = Field.Percent("rootMeanSquareDeviation", "rms deviation");

    public static string Title(MeasuredProperty property) =>
        property switch
        {
            MeasuredProperty.VaporPressure => "vapour pressure",
            MeasuredProperty.LiquidMolarVolume => "liquid volume",
            MeasuredProperty.VaporMolarVolume => "vapour volume",
            MeasuredProperty.MolarLatentHeat => "latent heat",
            _ => "volume",
        };

    public static Command Fit(Terminal terminal)
    {
        var command = new Subcommand(
            "fit",
            "Fit a model to measurements.",
            "fit DATA.csv --substance argon --model dalton --save argon.json",
            "fit DATA.csv --tc 150.687K --pc 48.63bar --molar-mass 39.948g/mol --alpha twu --volume-shift"
        );
        var request = new FitRequest(command);
        Option<string> save = command.Option<string>(
            "--save",
            "Write the fitted model to this .json file, which every command takes as a substance or as --model."
        );
        return command.Prints(terminal, parsed =>
        {
            FitResult<ModelDefinition> fit = request.Run(parsed, terminal);
            if (parsed.GetValue(save) is { } path)
            {
                fit.Model.Save(OutputPath.Checked(path, request.DataPath(parsed)));
            }

            return FluidOptions
                .Heading(fit.Model)
                .Add(new Field("count", "measurements"), fit.Residuals.Count)
                .Add(Deviation, fit.RootMeanSquareDeviation)
                .Add(
                    new Grid(
                        "parameters",
                        [new("name", "parameter"), new("value", "value [SI]"), new("standardError", "standard error")],
                        fit.Model.Parameters.Select(p =>
                            new object?[]
                            {
                                p.Name,
                                p.Value,
                                fit
                                    .Parameters.Where(f => f.Name == p.Name)
                                    .Select(f => (double?)f.StandardError)
                                    .FirstOrDefault(),
                            }
                        )
                    )
                )
                .Add(
                    new Grid(
                        "deviations",
                        [new("property", "property"), Field.Percent("averageDeviation", "average deviation")],
                        fit.AverageDeviations.Select(entry => new object?[] { Key(entry.Key), entry.Value })
                    )
                )
                .Add(
                    new Grid(
                        "residuals",
                        [
                            new("property", ""),
                            Field.Temperature,
                            Field.Pressure,
                            new("measured", ""),
                            new("calculated", ""),
                            new("relativeDeviation", ""),
                        ],
                        fit.Residuals.Select(r =>
                            new object?[]
                            {
                                Key(r.Measurement.Property),
                                r.Measurement.Temperature,
                                r.Measurement.Pressure,
                                r.Measurement.Value,
                                r.Calculated,
                                r.RelativeDeviation,
                            }
                        )
                    )
                    {
                        IsDetail = true,
                    }
                );
        });
    }

    public static Command Compare(Terminal terminal)
    {
        var command = new Subcommand(
            "compare",
            "Fit every model to measurements, and rank them.",
            "compare DATA.csv --substance argon",
            "compare DATA.csv --substance argon --no-fit --model argon.json"
        );
        Argument<string> path = FitRequest.DataArgument(command);
        var fluid = new FluidOptions(command, substanceIsOption: true, manyModels: true);
        Option<bool> noFit = command.Option<bool>(
            "--no-fit",
            "Rank the models as the substance's constants calibrate them. Any --model is always ranked as it is."
        );
        return command.Prints(terminal, parsed =>
        {
            Substance substance = fluid.ReadSubstance(parsed);
            List<Measurement> data = FitRequest.ReadData(
                parsed.GetRequiredValue(path),
                substance,
                substance.CriticalTemperature,
                terminal
            );
            (string Name, FitResult<ModelDefinition>? Fit, string? Failure)[] ranked =
            [
                .. terminal
                    .WithProgress("Fitting", options =>
                        Fitter.Rank(substance, data, options with { FreeParameters = parsed.GetValue(noFit) ? [] : null })
                    )
                    .Select(entry => (ModelNames.Of(entry.Model), entry.Fit, entry.Failure)),
                .. (fluid.HasModel(parsed) ? fluid.ReadAll(parsed, substance) : []).Select(model =>
                    (
                        $"{FluidOptions.Describe(model)}, as given",
                        Fitter.Fit(model, data, new() { FreeParameters = [] }),
                        (string?)null
                    )
                ),
            ];
            if (Array.TrueForAll(ranked, entry => entry.Fit is null))
            {
                throw new NoSolutionException(ranked[0].Failure!);
            }

            terminal.WarnIfFrozen(
                data.Min(measurement => measurement.Temperature),
                ranked.First(entry => entry.Fit is not null).Fit!.Model.Fluid
            );
            MeasuredProperty[] properties = [.. data.Select(measurement => measurement.Property).Distinct().Order()];
            return new Report()
                .Add(Field.Substance, substance.Name)
                .Add(new Field("count", "measurements"), data.Count)
                .Add(
                    new Grid(
                        "models",
                        [
                            Field.Model,
                            Deviation,
                            .. properties.Select(property => Field.Percent($"{Key(property)}Deviation", Title(property))),
                            new("parameters", "fitted"),
                            new("failure", "failure"),
                        ],
                        ranked
                            .OrderBy(entry => entry.Fit?.RootMeanSquareDeviation ?? double.MaxValue)
                            .Select(
                                object?[] (entry) =>
                                    [
                                        entry.Name,
                                        entry.Fit?.RootMeanSquareDeviation,
                                        .. properties.Select(property => entry.Fit?.AverageDeviations[property]),
                                        string.Join(
                                            " ",
                                            entry.Fit?.Parameters.Select(p => Invariant($"{p.Name}={p.Value:G6}")) ?? []
                                        ),
                                        entry.Failure,
                                    ]
                            )
                    )
                );
        });
    }

    private static string Key(MeasuredProperty property) => JsonNamingPolicy.CamelCase.ConvertName(property.ToString());
}
