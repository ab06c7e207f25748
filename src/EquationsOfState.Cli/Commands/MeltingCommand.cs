namespace EquationsOfState.Cli;

internal static class MeltingCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Subcommand(
            "melting",
            "Show where a pure fluid's solid melts: at one temperature or pressure, or the curve from the triple point.",
            "melting water --pressure 1000bar",
            "melting CO2 --points 11"
        );
        var options = new MediumOptions(command, MediumTraits.PrefersReference | MediumTraits.Descriptive);
        (var temperature, var pressure, var points) = (command.Temperature(), command.Pressure(), command.Points(21));
        return command.Prints(terminal, parsed =>
        {
            Medium medium = options.Read(parsed, terminal);
            Fluid fluid = (medium as PureMedium)?.Fluid
                ?? throw new ArgumentException($"{medium.Name} is a blend, and only a pure fluid has a melting curve.");
            Report report = medium.Heading();
            return (temperature(parsed), pressure(parsed)) switch
            {
                (double t, null) => report.Add(Field.Temperature, t).Add(Field.Pressure, fluid.MeltingPressure(t)),
                (null, double p) => report.Add(Field.Temperature, fluid.MeltingTemperature(p)).Add(Field.Pressure, p),
                (null, null) => report.Add(Curve(fluid, points(parsed))),
                _ => throw new ArgumentException("Give --temperature or --pressure, not both."),
            };
        });
    }

    /// <summary>Even steps in pressure, to the end of the curve or of the equation's range.</summary>
    private static Grid Curve(Fluid fluid, int count)
    {
        // In Pa. Every bundled curve passes through the second, helium's included.
        const double Lowest = 1e-9,
            Within = 1e7;

        // Where there is no curve, this throws the reason.
        fluid.MeltingTemperature(Within);
        double first = End(fluid, Within, Lowest),
            last = End(fluid, Within, Math.Max(Within, fluid.EquationOfState.Range!.MaximumPressure));
        var rows = Ranges.Evenly(first, last, count).Select(object?[] (p) => [fluid.MeltingTemperature(p), p]);
        return new("points", [Field.Temperature, Field.Pressure], rows);
    }

    /// <summary>The pressure nearest a limit at which the solid still melts.</summary>
    private static double End(Fluid fluid, double inside, double limit)
    {
        const int Halvings = 64;
        if (fluid.TryMeltingTemperature(limit, out _))
        {
            return limit;
        }

        for (int i = 0; i < Halvings; i++)
        {
            double middle = Math.Sqrt(inside * limit);
            (inside, limit) = fluid.TryMeltingTemperature(middle, out _) ? (middle, limit) : (inside, middle);
        }

        return inside;
    }
}
