namespace EquationsOfState.Cli;

internal static class InfoCommand
{
    private const double Atmosphere = 101325;

    public static Command Create(Terminal terminal)
    {
        var command = new Subcommand(
            "info",
            "Show a fluid's equation with its source and range, and its fixed points; or a blend's recipe.",
            "info CO2",
            "info R454B"
        );
        var options = new MediumOptions(command, MediumTraits.PrefersReference | MediumTraits.Descriptive);
        return command.Prints(terminal, parsed =>
        {
            Medium medium = options.Read(parsed, terminal);
            Report report = medium.Heading().Add(Field.MolarMass, medium.KnownMolarMass);
            AddPoint(report, "critical", "critical", Report.IfExists<(double, double, double)?>(() => medium.Critical));
            return medium is BlendMedium blend ? OfBlend(report, blend) : OfFluid(report, (PureMedium)medium);
        });
    }

    private static void AddPoint(Report report, string key, string name, (double T, double P, double V)? point) =>
        report
            .Add(Field.Temperature.As($"{key}Temperature", $"{name} T"), point?.T)
            .Add(Field.Pressure.As($"{key}Pressure", $"{name} p"), point?.P)
            .Add(Field.Volume($"{key}MolarVolume", $"{name} v"), point?.V);

    private static double? Boiling(Medium medium, double fraction) =>
        medium.TryAt(Input.Pressure, Atmosphere, Input.VaporFraction, fraction)?.Temperature;

    private static Report OfFluid(Report report, PureMedium medium)
    {
        Fluid fluid = medium.Fluid;
        SaturationPoint? triple = fluid.TryTriplePoint(out SaturationPoint point) ? point : null;

        // Any state tells the methods, which are the same for all.
        double tc = medium.Critical.Temperature,
            warm = 0.9 * tc;
        bool boils = fluid.TrySaturationAtTemperature(warm, out _);
        FluidState gas = fluid.AtTemperaturePressure(tc, 0.01 * medium.Critical.Pressure);
        string? Source(Func<PropertySource> source) => Report.IfExists(() => source().ToString());

        return report
            .Add(Field.Temperature.As("tripleTemperature", "triple-point T"), triple?.Temperature)
            .Add(Field.Pressure.As("triplePressure", "triple-point p"), triple?.Pressure)
            .Add(Field.Temperature.As("normalBoilingTemperature", "boils at 1 atm"), Boiling(medium, 0))
            .Add(
                Field.Temperature.As("normalMeltingTemperature", "melts at 1 atm"),
                fluid.TryMeltingTemperature(Atmosphere, out double melting) ? melting : null
            )
            .Add(Field.Temperature.As("minimumTemperature", "lowest T"), fluid.Range?.MinimumTemperature)
            .Add(Field.Temperature.As("maximumTemperature", "highest T"), fluid.Range?.MaximumTemperature)
            .Add(Field.Pressure.As("maximumPressure", "highest p"), fluid.Range?.MaximumPressure)
            .Add(Field.Label("source", "equation from"), (fluid.EquationOfState as HelmholtzEquation)?.Source)
            .Add(Properties.One("viscosity-source").Field, Source(() => gas.ViscositySource))
            .Add(Properties.One("conductivity-source").Field, Source(() => gas.ConductivitySource))
            .Add(Properties.One("surface-tension-source").Field, boils ? Source(() => fluid.SurfaceTensionSource(warm)) : null);
    }

    private static Report OfBlend(Report report, BlendMedium medium)
    {
        (Blend blend, ChosenMixture chosen) = (medium.Blend, medium.Chosen);
        object?[] Component(Fluid fluid, int i) =>
            [
                chosen.Name(i),
                Report.IfDefined(() => blend.MassComposition[i]),
                blend.Composition[i],
                (fluid.EquationOfState as HelmholtzEquation)?.Source,
            ];

        object?[] Pair(PairParameters pair) => [chosen.Name(pair.First), chosen.Name(pair.Second), pair.IsEstimated, pair.Source];

        Field[] components =
        [
            new("name", "component"),
            Field.Percent("massFraction", "by mass"),
            Field.Percent("moleFraction", "by moles"),
            new("source", "equation from"),
        ];
        Field[] pairs = [new("first", "pair"), new("second", "with"), new("isEstimated", "estimated"), new("source", "from")];
        return report
            .Add(Field.Temperature.As("normalBubbleTemperature", "bubble point at 1 atm"), Boiling(medium, 0))
            .Add(Field.Temperature.As("normalDewTemperature", "dew point at 1 atm"), Boiling(medium, 1))
            .Add(new Grid("components", components, blend.Mixture.Components.Select(Component)))
            .Add(new Grid("pairs", pairs, blend.Mixture.Pairs.Select(Pair)));
    }
}
