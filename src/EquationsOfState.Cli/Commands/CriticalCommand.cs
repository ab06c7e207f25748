namespace EquationsOfState.Cli;

internal static class CriticalCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Subcommand(
            "critical",
            "Show a model's critical point.",
            "critical CO2 --model van-laar",
            "critical CO2 --model dalton --against reference",
            "critical R407C"
        );
        var options = new MediumOptions(command);
        return command.Prints(terminal, parsed =>
        {
            Medium medium = options.Read(parsed, terminal);
            return options.Judged(parsed, terminal, medium, Results(medium), Results);
        });
    }

    private static Report Results(Medium medium)
    {
        (double t, double p, double v) = medium.Critical;
        CriticalPoint? pure = (medium as PureMedium)?.Fluid.CriticalPoint;
        double z = pure?.CompressibilityFactor ?? (p * v / (medium.AsFluid.EquationOfState.GasConstant * t));
        return new Report()
            .Add(Field.Temperature, t)
            .Add(Field.Pressure, p)
            .Add(Field.MolarVolume with { IsJudged = true }, v)
            .Add(new Field("compressibilityFactor", "Z"), z)
            .Add(new Field("slope", "(T/p)(dp/dT)") { IsJudged = true }, pure?.Slope);
    }
}
