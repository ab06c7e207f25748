namespace EquationsOfState.Cli;

internal static class SaturationCommands
{
    private static readonly Field[] Columns =
    [
        Field.Temperature,
        Field.Pressure,
        Field.Volume("liquidMolarVolume", "v liquid"),
        Field.Volume("vaporMolarVolume", "v vapour"),
        Field.Energy("molarLatentHeat", "latent heat"),
    ];

    public static Command Critical(Terminal terminal)
    {
        var command = new Subcommand("critical", "Show a model's critical point.", "critical CO2 --model van-laar");
        var fluid = new FluidOptions(command);
        return command.Prints(terminal, parsed =>
        {
            ModelDefinition model = fluid.Read(parsed);
            CriticalPoint c = model.Fluid.CriticalPoint;
            return FluidOptions
                .Heading(model)
                .Add(Field.Temperature, c.Temperature)
                .Add(Field.Pressure, c.Pressure)
                .Add(Field.MolarVolume, c.MolarVolume)
                .Add(new Field("compressibilityFactor", "Z"), c.CompressibilityFactor)
                .Add(new Field("slope", "(T/p)(dp/dT)"), c.Slope);
        });
    }

    public static Command Saturation(Terminal terminal)
    {
        var command = new Subcommand(
            "saturation",
            "Show coexisting liquid and vapour: at one temperature or pressure, or as a table up to the critical point.",
            "saturation propane --model peng-robinson --temperature 26.85C --format json",
            "saturation propane --model brennen",
            "saturation R134a --from -40C --to 60C --points 11"
        );
        var fluid = new FluidOptions(command);
        (var temperature, var pressure, var points) = (command.Temperature(), command.Pressure(), command.Points(21));
        var from = command.Quantity(
            "--from",
            Dimension.Temperature,
            "The table's first temperature. The default is T_min, or 0.4 Tc if that is higher."
        );
        var to = command.Quantity("--to", Dimension.Temperature, "The table's last temperature. The default is Tc.");
        return command.Prints(terminal, parsed =>
        {
            ModelDefinition model = fluid.Read(parsed);
            Report report = FluidOptions.Heading(model);
            SaturationPoint? single = (temperature(parsed), pressure(parsed), from(parsed) ?? to(parsed)) switch
            {
                (null, null, _) => null,
                (double t, null, null) => model.Fluid.SaturationAtTemperature(t),
                (null, double p, null) => model.Fluid.SaturationAtPressure(p),
                _ => throw new ArgumentException("Give one of --temperature, --pressure, or a range with --from and --to."),
            };
            if (single is { } s)
            {
                terminal.WarnIfFrozen(s.Temperature, model.Fluid);
                report.Values.AddRange(
                    Columns.Zip<Field, object?>([
                        s.Temperature,
                        s.Pressure,
                        s.LiquidMolarVolume,
                        s.VaporMolarVolume,
                        s.MolarLatentHeat,
                    ])
                );
                return report;
            }

            double[] temperatures = Range(model.Fluid, from(parsed), to(parsed), points(parsed));
            terminal.WarnIfFrozen(temperatures.Min(), model.Fluid);
            return report.Add(Table(model.Fluid, temperatures));
        });
    }

    /// <summary>Evenly spaced temperatures, with both ends checked so that a table has no gaps.</summary>
    private static double[] Range(Fluid fluid, double? from, double? to, int count)
    {
        double tc = fluid.CriticalPoint.Temperature;
        double first = fluid
            .SaturationAtTemperature(
                from ?? Math.Min(Math.Max(fluid.Substance?.MinimumTemperature ?? 0, 0.4 * tc), 0.9 * (to ?? tc))
            )
            .Temperature;
        double last = fluid.SaturationAtTemperature(to ?? tc).Temperature;
        return [.. Enumerable.Range(0, count).Select(i => i == count - 1 ? last : first + ((last - first) * i / (count - 1)))];
    }

    private static Grid Table(Fluid fluid, double[] t)
    {
        double[] p = new double[t.Length],
            liquid = new double[t.Length],
            vapor = new double[t.Length],
            heat = new double[t.Length];
        return fluid.SaturationCurve.Evaluate(t, p, liquid, vapor) + fluid.SaturationCurve.EvaluateLatentHeat(t, heat) == 0
            ? new("points", Columns, t.Select((_, i) => new object?[] { t[i], p[i], liquid[i], vapor[i], heat[i] }))
            : throw new NoSolutionException("The model has no saturation over part of that range.");
    }
}
