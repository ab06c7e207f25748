namespace EquationsOfState.Cli;

internal static class InversionCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Subcommand(
            "inversion",
            "Show where the Joule–Thomson coefficient changes sign: the curve, its pressure at one temperature, or its "
                + "temperatures at one pressure.",
            "inversion nitrogen --model wang --against reference",
            "inversion nitrogen --pressure 200bar"
        );
        var options = new MediumOptions(command);
        (var temperature, var pressure, var points) = (command.Temperature(), command.Pressure(), command.Points(21));
        return command.Prints(terminal, parsed =>
        {
            Medium medium = options.Read(parsed, terminal);
            Report Judged(Func<Medium, Report> results, string coldest)
            {
                Report own = results(medium);
                medium.WarnIfFrozen(own[coldest] as double? ?? double.NaN, terminal);
                return options.Judged(parsed, terminal, medium, own, results);
            }

            switch (temperature(parsed), pressure(parsed))
            {
                case (double t, null):
                    return Judged(of => AtTemperature(of.AsFluid, t), Field.Temperature.Key);
                case (null, double p):
                    return Judged(of => AtPressure(of.AsFluid, p), "lowerTemperature");
                case (null, null):
                    InversionCurve curve = medium.AsFluid.InversionCurve(points(parsed));
                    WarnIfCutShort(medium, curve, terminal);
                    Report results = Whole(curve, curve.Points.Select(point => (point.Temperature, (double?)point.Pressure)));
                    return options.Judged(parsed, terminal, medium, results, real => AlongWith(curve, real.AsFluid));
                default:
                    throw new ArgumentException("Give --temperature or --pressure, not both.");
            }
        });
    }

    public static void WarnIfCutShort(Medium medium, InversionCurve curve, Terminal terminal)
    {
        if (curve.IsCutShort)
        {
            terminal.Warn($"The real curve stops at a limit of its equation, {medium.Range}. --extrapolate lifts that.");
        }
    }

    private static Report AtTemperature(Fluid fluid, double temperature) =>
        new Report().Add(Field.Temperature.AsGiven(), temperature).Add(Field.Pressure, fluid.InversionPressure(temperature));

    private static Report AtPressure(Fluid fluid, double pressure)
    {
        (double lower, double upper) = fluid.InversionTemperatures(pressure);
        return new Report()
            .Add(Field.Pressure.AsGiven(), pressure)
            .Add(Field.Temperature.As("lowerTemperature", "lower T"), lower)
            .Add(Field.Temperature.As("upperTemperature", "upper T"), upper);
    }

    /// <summary>Another fluid's curve, at the temperatures of this one.</summary>
    private static Report AlongWith(InversionCurve curve, Fluid other)
    {
        double? Pressure(double t) => other.TryInversionAtTemperature(t, out InversionPoint point) ? point.Pressure : null;

        return Whole(other.InversionCurve(2), curve.Points.Select(point => (point.Temperature, Pressure(point.Temperature))));
    }

    private static Report Whole(InversionCurve curve, IEnumerable<(double Temperature, double? Pressure)> points)
    {
        // The curve ends at zero pressure, where any error is a large one, so only its peak and its end are judged.
        Field[] columns = [Field.Temperature.AsGiven(), Field.Pressure with { IsJudged = false }];
        return new Report()
            .Add(Field.Temperature.As("peakTemperature", "T at the peak"), curve.Peak?.Temperature)
            .Add(Field.Pressure.As("peakPressure", "p at the peak"), curve.Peak?.Pressure)
            .Add(Field.Temperature.As("maximumTemperature", "maximum T"), curve.MaximumTemperature)
            .Add(new Grid("points", columns, points.Select(point => new object?[] { point.Temperature, point.Pressure })));
    }
}
