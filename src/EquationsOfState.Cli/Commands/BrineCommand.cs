namespace EquationsOfState.Cli;

internal static class BrineCommand
{
    private const double Atmosphere = 101325;

    private static readonly Field Solute = new("solute", "solute"),
        Freezing = Field.Temperature.As("freezingTemperature", "freezes at"),
        Hottest = Field.Temperature.As("maximumTemperature", "highest T");

    private static readonly (Field Field, Func<BrineState, double> Read)[] Columns =
    [
        (Field.Temperature, s => s.Temperature),
        (Field.Pressure, s => s.Pressure),
        (Field.MassDensity, s => s.MassDensity),
        (Properties.HeatCapacity, s => s.SpecificIsobaricHeatCapacity),
        (Properties.Enthalpy, s => s.SpecificEnthalpy),
        (Properties.Entropy, s => s.SpecificEntropy),
        (Properties.Viscosity, s => s.DynamicViscosity),
        (Properties.KinematicViscosity, s => s.KinematicViscosity),
        (Properties.Conductivity, s => s.ThermalConductivity),
        (Properties.Prandtl, s => s.PrandtlNumber),
        (Properties.One("expansivity").Field, s => s.IsobaricExpansivity),
    ];

    public static Command Create(Terminal terminal)
    {
        var command = new Subcommand(
            "brine",
            "Show an antifreeze or a salt in water: one state, or a table from its freezing point. With no solute, list them.",
            "brine MEG --mass-fraction 30% --temperature -5C",
            "brine propylene-glycol --freezing-point -20C -T -20:40:10C",
            "brine"
        );
        Argument<string> solute = command.Argument<string>("solute", "A name, a formula or a code.", ArgumentArity.ZeroOrOne);
        var fraction = command.Fraction("--mass-fraction", "The solute's share of the mass, from 0 to 1 or as a percentage.");
        var freezing = command.Quantity("--freezing-point", Dimension.Temperature, "Takes the strength that freezes there.");
        var temperatures = command.Measured("--temperature", Dimension.Temperature, "One, or a range from:to:step.", true, "-T");
        var enthalpy = command.Quantity("--enthalpy", Dimension.SpecificEnergy, "In place of the temperature.");
        var pressure = command.Quantity("--pressure", Dimension.Pressure, "Absolute. The default is 1 atm.", "-p");
        var points = command.Points(11, "The number of rows in a range that has no step.");
        double[] Range(ParseResult parsed, string text) =>
            Ranges.Parse(text, "--temperature", Temperature, () => points(parsed));

        static double Temperature(string text) => Quantities.Parse(text, Dimension.Temperature, "--temperature");

        Report Show(ParseResult parsed)
        {
            if (parsed.GetValue(solute) is not { } name)
            {
                return new Report().Add(Solutes());
            }

            Brine brine = Choose(name, fraction(parsed), freezing(parsed));
            double p = pressure(parsed) ?? Atmosphere;
            BrineState[] At(IEnumerable<double> values) => [.. values.Select(t => brine.AtTemperaturePressure(t, p))];

            BrineState[] states = (temperatures(parsed), enthalpy(parsed)) switch
            {
                ([], null) => At(Ranges.Evenly(brine.FreezingTemperature, brine.MaximumTemperature, points(parsed))),
                ([], double h) => [brine.AtPressureSpecificEnthalpy(p, h)],
                (var texts, null) => At(texts.SelectMany(text => Range(parsed, text))),
                _ => throw new ArgumentException("Give --temperature or --enthalpy, not both."),
            };
            return Results(brine, states);
        }

        return command.Prints(terminal, Show, UnitSystem.Engineering);
    }

    private static Brine Choose(string solute, double? fraction, double? freezing) =>
        (fraction, freezing) switch
        {
            (double share, null) => new(solute, share),
            (null, double temperature) => Brine.FromFreezingTemperature(solute, temperature),
            _ => throw new ArgumentException("Give one of --mass-fraction and --freezing-point."),
        };

    private static Report Results(Brine brine, BrineState[] states)
    {
        Field share = Field.Percent("massFraction", "by mass");
        Report report = new Report()
            .Add(Solute, brine.Solute)
            .Add(share, brine.MassFraction)
            .Add(Freezing, brine.FreezingTemperature)
            .Add(Hottest, brine.MaximumTemperature);
        if (states is [var only])
        {
            report.Values.AddRange(Columns.Select(column => (column.Field, (object?)column.Read(only))));
            return report;
        }

        // CSV holds the rows alone, so each says the strength.
        object?[] Row(BrineState state) => [.. Columns.Select(column => column.Read(state)), brine.MassFraction];

        return report.Add(new Grid("states", [.. Columns.Select(column => column.Field), share], states.Select(Row)));
    }

    private static Grid Solutes()
    {
        static object?[] Row(string solute)
        {
            var strongest = new Brine(solute, new Brine(solute, 0).MaximumMassFraction);
            return [solute, strongest.MassFraction, strongest.FreezingTemperature, strongest.MaximumTemperature];
        }

        Field[] columns =
        [
            Solute,
            Field.Percent("maximumMassFraction", "strongest"),
            Freezing.As("lowestFreezingTemperature", "which freezes at"),
            Hottest,
        ];
        return new("solutes", columns, Brine.Solutes.Select(Row));
    }
}
