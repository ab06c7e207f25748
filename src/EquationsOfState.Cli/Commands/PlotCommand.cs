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
        Option<string[]> temperatures = command.Option<string[]>(
            "--temperature",
            "An isotherm to draw. Repeat it for several.",
            "-T"
        );
        return Draws(command, terminal, parsed =>
        {
            ModelDefinition model = fluid.Read(parsed);
            double[] values =
            [
                .. (parsed.GetValue(temperatures) ?? [])
                    .Select(text => Quantities.Parse(text, Dimension.Temperature, "--temperature"))
                    .Order(),
            ];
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
        Option<string> data = command.Option<string>("--data", "A file of measurements, as for 'eos fit'.");
        return Draws(
            command,
            terminal,
            parsed =>
            {
                Substance substance = fluid.ReadSubstance(parsed);
                return ComparisonCharts.Saturation(
                    fluid.ReadAll(parsed, substance),
                    property,
                    parsed.GetValue(data) is { } path ? DataFile.Read(path, substance) : null
                );
            },
            parsed => parsed.GetValue(data)
        );
    }

    private static Subcommand OfFluid(
        Terminal terminal,
        Subcommand command,
        Func<IReadOnlyList<ModelDefinition>, Chart> draw,
        bool manyModels = false
    )
    {
        var fluid = new FluidOptions(command, manyModels: manyModels);
        return Draws(command, terminal, parsed => draw(fluid.ReadAll(parsed)));
    }

    private static Subcommand Envelope(Terminal terminal)
    {
        var command = new Subcommand(
            "envelope",
            "A mixture's phase envelope.",
            "plot envelope methane=0.8 propane=0.15 n-pentane=0.05 -o envelope.svg"
        );
        var mixture = new MixtureOptions(command);
        return Draws(command, terminal, parsed => MixtureCharts.Envelope(mixture.Read(parsed).WarnOfGaps(terminal)));
    }

    private static Subcommand Binary(Terminal terminal, bool isothermal)
    {
        Subcommand command = isothermal
            ? new("pxy", "A binary's p–x–y diagram.", "plot pxy CO2 ethane --kij CO2:ethane=0.13 --temperature 250K -o pxy.svg")
            : new("txy", "A binary's T–x–y diagram.", "plot txy benzene toluene --pressure 1atm -o txy.svg");
        var mixture = new MixtureOptions(command, withAmounts: false);
        Func<ParseResult, double?> level = isothermal ? command.Temperature() : command.Pressure();
        return Draws(command, terminal, parsed =>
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
        return Draws(command, terminal, parsed => ComparisonCharts.Residuals(request.Run(parsed, terminal)), request.DataPath);
    }

    private static Subcommand Draws(
        Subcommand command,
        Terminal terminal,
        Func<ParseResult, Chart> draw,
        Func<ParseResult, string?>? input = null
    )
    {
        Option<string> output = command.Option<string>(
            "--output",
            "The SVG file to write. The default is standard output.",
            "-o"
        );
        command.SetAction(parsed =>
        {
            string svg = draw(parsed).ToSvg();
            if (parsed.GetValue(output) is { } path)
            {
                File.WriteAllText(OutputPath.Checked(path, input?.Invoke(parsed)), svg);
            }
            else
            {
                terminal.Output.WriteLine(svg);
            }
        });
        return command;
    }
}
