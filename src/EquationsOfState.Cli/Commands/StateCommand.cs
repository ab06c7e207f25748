namespace EquationsOfState.Cli;

internal static class StateCommand
{
    private static readonly (Field Field, Func<FluidState, double> Read)[] Properties =
    [
        (Field.Temperature, s => s.Temperature),
        (Field.Pressure, s => s.Pressure),
        (Field.MolarVolume, s => s.MolarVolume),
        (Field.MassDensity, s => s.MassDensity),
        (new("compressibilityFactor", "Z"), s => s.CompressibilityFactor),
        (Field.Energy("molarInternalEnergy", "u"), s => s.MolarInternalEnergy),
        (Field.MolarEnthalpy, s => s.MolarEnthalpy),
        (new("specificEnthalpy", "h", "kJ/kg", 1e-3), s => s.SpecificEnthalpy),
        (Field.MolarEntropy, s => s.MolarEntropy),
        (new("specificEntropy", "s", "kJ/(kg K)", 1e-3), s => s.SpecificEntropy),
        (Field.Energy("molarGibbsEnergy", "g"), s => s.MolarGibbsEnergy),
        (new("molarIsochoricHeatCapacity", "cv", "J/(mol K)"), s => s.MolarIsochoricHeatCapacity),
        (new("molarIsobaricHeatCapacity", "cp", "J/(mol K)"), s => s.MolarIsobaricHeatCapacity),
        (new("speedOfSound", "speed of sound", "m/s"), s => s.SpeedOfSound),
        (new("isothermalCompressibility", "compressibility", "1/bar", 1e5), s => s.IsothermalCompressibility),
        (new("isobaricExpansivity", "expansivity", "1/K"), s => s.IsobaricExpansivity),
        (new("jouleThomsonCoefficient", "Joule–Thomson", "K/bar", 1e5), s => s.JouleThomsonCoefficient),
        (new("fugacity", "fugacity", "bar", 1e-5), s => s.Fugacity),
    ];

    public static Command Create(Terminal terminal)
    {
        var command = new Subcommand(
            "state",
            "Show a pure fluid's stable state, from two of its properties.",
            "state CO2 --temperature 300K --pressure 80bar",
            "state R134a --temperature -10C --quality 1",
            "state water --pressure 1atm --enthalpy -1000kJ/kg"
        );
        var options = new FluidOptions(command);
        (var temperature, var pressure) = (command.Temperature(), command.Pressure());
        var volume = command.Molar("--volume", Dimension.Volume, "Per mole or per mass, such as 250cm3/mol.");
        var density = command.Molar("--density", Dimension.Volume, "Such as 500kg/m3.");
        var enthalpy = command.Molar(
            "--enthalpy",
            Dimension.Energy,
            "Such as -5kJ/mol. It is zero for the ideal gas at 298.15 K."
        );
        var entropy = command.Molar(
            "--entropy",
            Dimension.Entropy,
            "Such as -40J/mol/K. It is zero for the ideal gas at 298.15 K and 1 atm."
        );
        var energy = command.Molar("--internal-energy", Dimension.Energy, "Such as -200kJ/kg.");
        var quality = command.Fraction("--quality", "The vapour's share, from 0 to 1 or as a percentage.");
        return command.Prints(terminal, parsed =>
        {
            ModelDefinition model = options.Read(parsed);
            (Fluid fluid, Func<double> mass) = (model.Fluid, FluidOptions.MolarMassOf(model.Substance));
            double?[] volumes = [volume(parsed, mass), density(parsed, mass)];
            FluidState state = (
                temperature(parsed),
                pressure(parsed),
                volumes.OfType<double>().ToArray(),
                enthalpy(parsed, mass),
                entropy(parsed, mass),
                energy(parsed, mass),
                quality(parsed)
            ) switch
            {
                (double t, double p, [], null, null, null, null) => fluid.AtTemperaturePressure(t, p),
                (double t, null, [double v], null, null, null, null) => fluid.AtTemperatureVolume(t, v),
                (double t, null, [], null, null, null, double q) => fluid.AtTemperatureQuality(t, q),
                (null, double p, [], double h, null, null, null) => fluid.AtPressureEnthalpy(p, h),
                (null, double p, [], null, double s, null, null) => fluid.AtPressureEntropy(p, s),
                (null, double p, [], null, null, null, double q) => fluid.AtPressureQuality(p, q),
                (null, null, [double v], null, null, double u, null) => fluid.AtInternalEnergyVolume(u, v),
                _ => throw new ArgumentException(
                    "Give --temperature with one of --pressure, --volume or --quality; --pressure with one of --enthalpy, "
                        + "--entropy or --quality; or --internal-energy with --volume."
                ),
            };
            terminal.WarnIfFrozen(state.Temperature, fluid);
            Report report = FluidOptions
                .Heading(model)
                .Add(Field.Phase, state.Phase == Phase.TwoPhase ? "two-phase" : state.Phase.ToString().ToLowerInvariant())
                .Add(new Field("vaporQuality", "quality"), state.VaporQuality);
            report.Values.AddRange(
                Properties.Select(property => (property.Field, (object?)Report.IfDefined(() => property.Read(state))))
            );
            return report;
        });
    }
}
