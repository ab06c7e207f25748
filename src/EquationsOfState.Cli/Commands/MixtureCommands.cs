namespace EquationsOfState.Cli;

internal static class MixtureCommands
{
    public static Command Flash(Terminal terminal)
    {
        var command = new Subcommand(
            "flash",
            "Show a mixture's stable phases, from two of its properties.",
            "flash methane=0.6 n-butane=0.4 --temperature 300K --pressure 40bar",
            "flash CO2=98 nitrogen=2 --kij bundled --pressure 5MPa --vapor-fraction 0"
        );
        var options = new MixtureOptions(command);
        (var temperature, var pressure) = (command.Temperature(), command.Pressure());
        var volume = command.Molar("--volume", Dimension.Volume, "Of the whole, or its density.");
        var enthalpy = command.Molar("--enthalpy", Dimension.Energy, "Of the whole, such as -5kJ/mol.");
        var entropy = command.Molar("--entropy", Dimension.Entropy, "Of the whole, such as -40J/mol/K.");
        var fraction = command.Fraction(
            "--vapor-fraction",
            "From 0 (the bubble point) to 1 (the dew point).",
            "--vapour-fraction"
        );
        return command.Prints(terminal, parsed =>
        {
            ChosenMixture chosen = options.Read(parsed);
            (Mixture mixture, double[] z) = (chosen.Mixture, chosen.Amounts);
            double Mass() =>
                chosen.Definitions.Zip(z, (definition, amount) => amount * FluidOptions.MolarMassOf(definition.Substance)()).Sum()
                / z.Sum();

            MixtureState state = (
                temperature(parsed),
                pressure(parsed),
                volume(parsed, Mass),
                enthalpy(parsed, Mass),
                entropy(parsed, Mass),
                fraction(parsed)
            ) switch
            {
                (double t, double p, null, null, null, null) => mixture.AtTemperaturePressure(t, p, z),
                (double t, null, double v, null, null, null) => mixture.AtTemperatureVolume(t, v, z),
                (double t, null, null, null, null, double f) => mixture.AtTemperatureVaporFraction(t, f, z),
                (null, double p, null, double h, null, null) => mixture.AtPressureEnthalpy(p, h, z),
                (null, double p, null, null, double s, null) => mixture.AtPressureEntropy(p, s, z),
                (null, double p, null, null, null, double f) => mixture.AtPressureVaporFraction(p, f, z),
                _ => throw new ArgumentException(
                    "Give --temperature with one of --pressure, --volume or --vapor-fraction; "
                        + "or --pressure with one of --enthalpy, --entropy or --vapor-fraction."
                ),
            };
            terminal.WarnIfFrozen(state.Temperature, mixture.Components.Where((_, i) => z[i] > 0));
            return chosen
                .WarnOfGaps(terminal)
                .Heading()
                .Add(Field.Temperature, state.Temperature)
                .Add(Field.Pressure, state.Pressure)
                .Add(new Field("vaporFraction", "vapour fraction"), state.VaporFraction)
                .Add(Field.MolarVolume, state.MolarVolume)
                .Add(Field.MolarEnthalpy, Report.IfDefined(() => state.MolarEnthalpy))
                .Add(Field.MolarEntropy, Report.IfDefined(() => state.MolarEntropy))
                .Add(
                    new Grid(
                        "phases",
                        [
                            Field.Phase,
                            new("fraction", "fraction"),
                            Field.MolarVolume,
                            Field.MassDensity,
                            .. z.Select((_, i) => new Field($"x({chosen.Name(i)})", chosen.Name(i))),
                        ],
                        state.Phases.Select(
                            object?[] (phase) =>
                                [
                                    phase.Phase.ToString().ToLowerInvariant(),
                                    phase.Fraction,
                                    phase.MolarVolume,
                                    Report.IfDefined(() => phase.Properties.MassDensity),
                                    .. phase.Composition,
                                ]
                        )
                    )
                );
        });
    }
}
