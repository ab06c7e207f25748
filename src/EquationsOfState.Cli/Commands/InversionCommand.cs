namespace EquationsOfState.Cli;

internal static class InversionCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Subcommand(
            "inversion",
            "Show where the Joule–Thomson coefficient changes sign: the curve, its pressure at one temperature, or its temperatures at one pressure.",
            "inversion nitrogen --model wang",
            "inversion nitrogen --pressure 200bar"
        );
        var options = new FluidOptions(command);
        (var temperature, var pressure, var points) = (command.Temperature(), command.Pressure(), command.Points(21));
        return command.Prints(terminal, parsed =>
        {
            ModelDefinition model = options.Read(parsed);
            Report report = FluidOptions.Heading(model);
            switch (temperature(parsed), pressure(parsed))
            {
                case (double t, null):
                    report.Add(Field.Temperature, t).Add(Field.Pressure, model.Fluid.InversionPressure(t));
                    terminal.WarnIfFrozen(t, model.Fluid);
                    return report;
                case (null, double p):
                    (double lower, double upper) = model.Fluid.InversionTemperatures(p);
                    terminal.WarnIfFrozen(lower, model.Fluid);
                    return report
                        .Add(Field.Pressure, p)
                        .Add(new Field("lowerTemperature", "lower T", "K"), lower)
                        .Add(new Field("upperTemperature", "upper T", "K"), upper);
                case (null, null):
                    InversionCurve curve = model.Fluid.InversionCurve(points(parsed));
                    return report
                        .Add(new Field("peakTemperature", "T at the peak", "K"), curve.Peak?.Temperature)
                        .Add(Field.Pressure with { Key = "peakPressure", Title = "p at the peak" }, curve.Peak?.Pressure)
                        .Add(new Field("maximumTemperature", "maximum T", "K"), curve.MaximumTemperature)
                        .Add(
                            new Grid(
                                "points",
                                [Field.Temperature, Field.Pressure],
                                curve.Points.Select(point => new object?[] { point.Temperature, point.Pressure })
                            )
                        );
                default:
                    throw new ArgumentException("Give --temperature or --pressure, not both.");
            }
        });
    }
}
