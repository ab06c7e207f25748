namespace EquationsOfState.Cli;

internal static class AirCommand
{
    public static readonly Field DryBulb = Field.Temperature with { Title = "dry bulb" },
        WetBulb = Field.Temperature.As("wetBulbTemperature", "wet bulb"),
        HumidityRatio = new("humidityRatio", "humidity ratio", "g/kg", 1e3),
        Enthalpy = Field.SpecificEnergy("enthalpyPerDryAir", "h per dry air"),
        Volume = new("volumePerDryAir", "v per dry air", "m³/kg");

    private static readonly (Field Field, Func<HumidAir, double?> Read)[] Psychrometric =
    [
        (DryBulb, air => air.Temperature),
        (Field.Pressure, air => air.Pressure),
        (WetBulb, air => air.WetBulbTemperature),
        (Field.Temperature.As("dewPointTemperature", "dew point"), air => air.TryDewPointTemperature(out double t) ? t : null),
        (Field.Percent("relativeHumidity", "relative humidity"), air => air.RelativeHumidity),
        (HumidityRatio, air => air.HumidityRatio),
        (Enthalpy, air => air.EnthalpyPerDryAir),
        (Volume, air => air.VolumePerDryAir),
    ];

    private static readonly (Field Field, Func<HumidAir, double?> Read)[] Further =
    [
        (Field.SpecificEntropy("entropyPerDryAir", "s per dry air"), air => air.EntropyPerDryAir),
        (new("waterMoleFraction", "water's mole fraction"), air => air.WaterMoleFraction),
        (Field.Pressure.As("waterPartialPressure", "water's pressure"), air => air.WaterPartialPressure),
        (Field.MassDensity, air => air.MassDensity),
        (Properties.HeatCapacity, air => air.SpecificIsobaricHeatCapacity),
        (Properties.SpeedOfSound, air => air.SpeedOfSound),
        (Properties.Viscosity, air => air.DynamicViscosity),
        (Properties.KinematicViscosity, air => air.KinematicViscosity),
        (Properties.Conductivity, air => air.ThermalConductivity),
        (Properties.Prandtl, air => air.PrandtlNumber),
    ];

    public static Command Create(Terminal terminal)
    {
        var command = new Subcommand(
            "air",
            "Show humid air, from two of its properties, and follow it through coils, humidifiers and mixers.",
            "air --temperature 25C --humidity 50%",
            "air -T 95F --wet-bulb 75F --altitude 5280ft --units us",
            "air -T 32C --humidity 60% --step mix:T=24C,humidity=50%,flow=3 --step cool:T=12C --step heat:T=18C"
        );
        Func<ParseResult, double> pressure = PressureOption(command);
        (HumidAirVariable Variable, Func<ParseResult, double?> Read)[] inputs = Inputs(command);
        var steps = command.Texts("--step", AirSteps.StepHelp);
        Report Show(ParseResult parsed)
        {
            HumidAir air = AirSteps.From(pressure(parsed), [.. inputs.Select(input => (input.Variable, input.Read(parsed)))])
                ?? throw new ArgumentException(
                    "Give two of --temperature, --humidity, --wet-bulb, --dew-point, --humidity-ratio and --enthalpy."
                );
            List<AirStation> stations = [new(null, air)];
            foreach (string step in steps(parsed))
            {
                stations.Add(AirSteps.Next(stations[^1].Air, step));
            }

            return stations.Count == 1 ? One(air) : new Report().Add(Table(stations));
        }

        return command.Prints(terminal, Show, UnitSystem.Engineering);
    }

    /// <summary>Adds --pressure and --altitude. Their reader gives the pressure.</summary>
    public static Func<ParseResult, double> PressureOption(Subcommand command)
    {
        var pressure = command.Quantity("--pressure", Dimension.Pressure, "Absolute. The default is 1 atm.", "-p");
        var altitude = command.Quantity("--altitude", Dimension.Length, "Takes the standard atmosphere's pressure there.");
        return parsed =>
            (pressure(parsed), altitude(parsed)) switch
            {
                (double given, null) => given,
                (null, var height) => HumidAir.PressureAtAltitude(height ?? 0),
                _ => throw new ArgumentException("Give --pressure or --altitude, not both."),
            };
    }

    private static (HumidAirVariable, Func<ParseResult, double?>)[] Inputs(Subcommand command)
    {
        Func<ParseResult, double?> Temperature(string name, string help, params string[] aliases) =>
            command.Quantity(name, Dimension.Temperature, help, aliases);

        return
        [
            (HumidAirVariable.Temperature, Temperature("--temperature", "The dry bulb, such as 25C or 77F.", "-T", "--dry-bulb")),
            (
                HumidAirVariable.RelativeHumidity,
                command.Fraction("--humidity", "The relative humidity, from 0 to 1 or as a percentage.", "--relative-humidity")
            ),
            (HumidAirVariable.WetBulbTemperature, Temperature("--wet-bulb", "Below 0.01 °C it is the ice bulb.")),
            (HumidAirVariable.DewPointTemperature, Temperature("--dew-point", "Below 0.01 °C it is the frost point.")),
            (
                HumidAirVariable.HumidityRatio,
                command.Quantity("--humidity-ratio", Dimension.MassRatio, "Water per dry air, such as 8g/kg or 56gr/lb.")
            ),
            (
                HumidAirVariable.EnthalpyPerDryAir,
                command.Quantity("--enthalpy", Dimension.SpecificEnergy, "Per dry air, which has none at 0 °C in any unit.")
            ),
        ];
    }

    private static Report One(HumidAir air)
    {
        var report = new Report();
        foreach ((Field field, Func<HumidAir, double?> read) in Psychrometric.Concat(Further))
        {
            report.Add(field, Report.IfExists(() => read(air)));
        }

        return report;
    }

    private static Grid Table(List<AirStation> stations)
    {
        static object?[] Row(AirStation station, int index) =>
            [index + 1, station.Step, .. Psychrometric.Select(column => column.Read(station.Air)), station.Heat, station.Water];

        Field[] columns =
        [
            new("state", "state"),
            new("step", "after"),
            .. Psychrometric.Select(column => column.Field),
            Field.SpecificEnergy("heatPerDryAir", "heat in"),
            HumidityRatio.As("waterPerDryAir", "water in"),
        ];
        return new("states", columns, stations.Select(Row));
    }
}
