namespace EquationsOfState.Cli;

internal static class PlotCommand
{
    public static Command Create(Terminal terminal) =>
        new Subcommand("plot", "Draw a diagram as SVG.")
        {
            Isotherms(terminal),
            Saturation(terminal, "vapor-pressure", MeasuredProperty.VaporPressure),
            Saturation(terminal, "latent-heat", MeasuredProperty.MolarLatentHeat),
            OfFluid(terminal, new("ph", "A pressure–enthalpy chart with isotherms.", "plot ph R134a -o ph.svg"), models =>
                FluidCharts.PressureEnthalpy(models[0])
            ),
            OfFluid(terminal, new("ts", "A temperature–entropy chart with isobars.", "plot ts water -o ts.svg"), models =>
                FluidCharts.TemperatureEntropy(models[0])
            ),
            OfFluid(
                terminal,
                new(
                    "inversion",
                    "Joule–Thomson inversion curves.",
                    "plot inversion nitrogen -m van-der-waals -m wang -m peng-robinson -o inversion.svg"
                ),
                ComparisonCharts.Inversion,
                manyModels: true
            ),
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
        var fluid = new FluidOptions(command);
        var temperatures = command.Repeated(
            "--temperature",
            Dimension.Temperature,
            "An isotherm to draw. Repeat it for several.",
            "-T"
        );
        return command.Draws(terminal, parsed =>
        {
            ModelDefinition model = fluid.Read(parsed);
            double[] values = [.. temperatures(parsed).Order()];
            Chart chart = FluidCharts.Isotherms(model, values);
            terminal.WarnIfFrozen(values.FirstOrDefault(double.NaN), model.Fluid);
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
        var fluid = new FluidOptions(command, manyModels: true);
        var path = command.Text("--data", "A file of measurements, as for 'eos fit'.");
        var data = new DataOptions(command);
        return command.Draws(terminal, parsed =>
        {
            IReadOnlyList<ModelDefinition> models = fluid.ReadAll(parsed);
            DataSet? measured = path(parsed) is { } file ? data.Read(parsed, file, new DataSubject(models[0]), terminal) : null;
            return ComparisonCharts.Saturation(models, property, measured?.Measurements);
        });
    }

    private static Subcommand OfFluid(
        Terminal terminal,
        Subcommand command,
        Func<IReadOnlyList<ModelDefinition>, Chart> draw,
        bool manyModels = false
    )
    {
        var fluid = new FluidOptions(command, manyModels: manyModels);
        return command.Draws(terminal, parsed => draw(fluid.ReadAll(parsed)));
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
