namespace EquationsOfState.Cli;

internal static class PlotCommand
{
    public static Command Create(Terminal terminal) =>
        new Subcommand("plot", "Draw a diagram as SVG.")
        {
            Isotherms(terminal),
            Saturation(terminal, "vapor-pressure", MeasuredProperty.VaporPressure),
            Saturation(terminal, "latent-heat", MeasuredProperty.MolarLatentHeat),
            OfCycle(
                terminal,
                new(
                    "ph",
                    "A pressure–enthalpy chart with isotherms, and any cycle.",
                    "plot ph R134a -o ph.svg",
                    "plot ph R454B --state p=7bar,superheat=5K --step compress:p=24bar,efficiency=70% --step cool:subcooling=3K "
                        + "--step throttle:p=7bar --step heat:superheat=5K -o ph.svg"
                ),
                charts => charts.PressureEnthalpy()
            ),
            OfCycle(
                terminal,
                new("ts", "A temperature–entropy chart with isobars, and any cycle.", "plot ts water -m reference -o ts.svg"),
                charts => charts.TemperatureEntropy()
            ),
            Inversion(terminal),
            Psychrometric(terminal),
            Envelope(terminal),
            Binary(terminal, isothermal: true),
            Binary(terminal, isothermal: false),
            Residuals(terminal),
        };

    private static Subcommand Isotherms(Terminal terminal)
    {
        var command = new Subcommand(
            "isotherms",
            "p–v isotherms with the dome, the spinodal and Maxwell's equal areas.",
            "plot isotherms CO2 -m van-der-waals -T 0C -T 20C -T 40C -o isotherms.svg"
        );
        var options = new MediumOptions(command);
        var temperatures = command.Repeated(
            "--temperature",
            Dimension.Temperature,
            "An isotherm to draw. Repeat it for several.",
            "-T"
        );
        return command.Draws(terminal, parsed =>
        {
            Medium medium = options.Read(parsed, terminal);
            double[] values = [.. temperatures(parsed).Order()];
            Chart chart = IsothermChart.Draw(medium, options.Against(parsed, medium), values);
            medium.WarnIfFrozen(values.FirstOrDefault(double.NaN), terminal);
            return chart;
        });
    }

    private static Subcommand Saturation(Terminal terminal, string name, MeasuredProperty property)
    {
        var command = new Subcommand(
            name,
            $"The {FitCommands.Title(property)} of several models, over any measured points.",
            $"plot {name} argon -m van-der-waals -m dalton --data DATA.csv -o {name}.svg"
        );
        var options = new MediumOptions(command, MediumTraits.ManyModels);
        var path = command.Text("--data", "A file of measurements, as for 'eos fit'.");
        var data = new DataOptions(command);
        return command.Draws(terminal, parsed =>
        {
            IReadOnlyList<Medium> models = options.ReadAll(parsed, terminal);
            DataSubject Subject() =>
                models[0] is PureMedium { Critical: var critical } pure
                    ? new([pure.Substance], critical.Temperature, critical.Pressure)
                    : throw new ArgumentException($"--data is for a pure fluid, and {models[0].Name} is a blend.");

            DataSet? measured = path(parsed) is { } file ? data.Read(parsed, file, Subject(), terminal) : null;
            return ComparisonCharts.Saturation(models, options.Against(parsed, models), property, measured?.Measurements);
        });
    }

    private static Subcommand OfCycle(Terminal terminal, Subcommand command, Func<CycleCharts, Chart> draw)
    {
        var options = new MediumOptions(command, MediumTraits.Caloric);
        var cycle = ProcessOptions.OfFluid(command);
        var units = UnitsOption(command);
        return command.Draws(terminal, parsed =>
        {
            Medium medium = options.Read(parsed, terminal);
            return draw(new(new(medium, options.Against(parsed, medium), cycle.Read(parsed, medium), units(parsed))));
        });
    }

    private static Func<ParseResult, UnitSystem?> UnitsOption(Subcommand command) =>
        command.Choice<UnitSystem>("--units", $"The chart's units: {UnitSystems.Help}");

    private static Subcommand Inversion(Terminal terminal)
    {
        var command = new Subcommand(
            "inversion",
            "Joule–Thomson inversion curves.",
            "plot inversion nitrogen -m van-der-waals -m wang -m peng-robinson --against reference -o inversion.svg"
        );
        var options = new MediumOptions(command, MediumTraits.ManyModels);
        return command.Draws(terminal, parsed =>
        {
            IReadOnlyList<Medium> models = options.ReadAll(parsed, terminal);
            return ComparisonCharts.Inversion(models, options.Against(parsed, models), terminal);
        });
    }

    private static Subcommand Psychrometric(Terminal terminal)
    {
        var command = new Subcommand(
            "psychrometric",
            "The chart of humid air, with any states and steps.",
            "plot psychrometric --state T=32C,humidity=60% --step cool:T=12C --step heat:T=18C -o air.svg"
        );
        Func<ParseResult, double> pressure = AirCommand.PressureOption(command);
        var from = command.Quantity("--from", Dimension.Temperature, "The lowest dry bulb. The default is −10 °C.");
        var to = command.Quantity("--to", Dimension.Temperature, "The highest dry bulb. The default is 50 °C.");
        var process = new ProcessOptions(command, AirSteps.StateHelp, AirSteps.StepHelp);
        var units = UnitsOption(command);
        return command.Draws(terminal, parsed =>
        {
            double p = pressure(parsed);
            var way = process.Read(parsed, text => AirSteps.Start(p, text), (last, text) => AirSteps.Next(last.Air, text));
            HumidAir[] states = [.. way.Select(station => station.Air)];
            return new PsychrometricChart(p, from(parsed), to(parsed), states, units(parsed) ?? UnitSystem.Engineering).Draw();
        });
    }

    private static Subcommand Envelope(Terminal terminal)
    {
        var command = new Subcommand(
            "envelope",
            "A mixture's phase envelope.",
            "plot envelope methane=0.8 propane=0.15 n-pentane=0.05 -o envelope.svg"
        );
        var mixture = new MixtureOptions(command);
        return command.Draws(terminal, parsed => MixtureCharts.Envelope(mixture.Read(parsed).WarnOfGaps(terminal)));
    }

    private static Subcommand Binary(Terminal terminal, bool isothermal)
    {
        Subcommand command = isothermal
            ? new("pxy", "A binary's p–x–y diagram.", "plot pxy CO2 ethane --kij CO2:ethane=0.13 --temperature 250K -o pxy.svg")
            : new("txy", "A binary's T–x–y diagram.", "plot txy benzene toluene --pressure 1atm -o txy.svg");
        var mixture = new MixtureOptions(command, withAmounts: false);
        Func<ParseResult, double?> level = isothermal ? command.Temperature() : command.Pressure();
        return command.Draws(terminal, parsed =>
        {
            double value = level(parsed) ?? throw new ArgumentException($"Give {(isothermal ? "--temperature" : "--pressure")}.");
            return MixtureCharts.Binary(
                mixture.Read(parsed).WarnOfGaps(terminal),
                isothermal ? value : null,
                isothermal ? null : value
            );
        });
    }

    private static Subcommand Residuals(Terminal terminal)
    {
        var command = new Subcommand(
            "residuals",
            "A fit's deviations from its data.",
            "plot residuals DATA.csv --substance argon -m dalton -o residuals.svg"
        );
        var request = new FitRequest(command);
        return command.Draws(terminal, parsed =>
        {
            if (request.IsBinary(parsed))
            {
                (ChosenMixture chosen, FitResult<Mixture> binary, _) = request.FitBinary(parsed, terminal);
                return ComparisonCharts.Residuals(binary, $"{chosen.Name(0)} + {chosen.Name(1)}", chosen.ModelName);
            }

            FitResult<ModelDefinition> fit = request.FitFluid(parsed, terminal).Fit;
            return ComparisonCharts.Residuals(fit, fit.Model.Substance.Name, FluidOptions.Describe(fit.Model));
        });
    }
}
