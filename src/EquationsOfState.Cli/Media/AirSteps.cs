namespace EquationsOfState.Cli;

/// <summary>A state of an air-handling process, with the step that led to it.</summary>
/// <param name="Step">The step's name, or null for a state that was given.</param>
/// <param name="Air">The air after it.</param>
/// <param name="Heat">What the step put in as heat, in J per kg of dry air.</param>
/// <param name="Water">What it put in as water, in kg per kg of dry air. Condensate is negative.</param>
internal sealed record AirStation(string? Step, HumidAir Air, double? Heat = null, double? Water = null);

/// <summary>The values of --state and --step for humid air.</summary>
internal static class AirSteps
{
    public const string StateHelp = "Two of T, humidity, wet-bulb, dew-point, humidity-ratio and h, as in T=30C,humidity=50%.";

    public const string StepHelp =
        "What happens next: heat or cool to a T or by a duty, with any pressure drop, as in cool:T=12C,drop=150Pa; humidify "
        + "with steam at 100 °C, or with water of the enthalpy h, to a humidity or by an amount, as in humidify:humidity=45% or "
        + "humidify:water=2g/kg,h=63kJ/kg; evaporate:effectiveness=80%; or mix with a second stream's state and its flow of dry "
        + "air over this one's, as in mix:T=24C,humidity=50%,flow=3. Repeat it for several.";

    // Saturated steam at 100 °C, in J/kg.
    private const double SteamEnthalpy = 2675.6e3;

    /// <summary>The air of exactly two of the values.</summary>
    public static HumidAir? From(double pressure, params (HumidAirVariable Variable, double? Value)[] values) =>
        Array.FindAll(values, entry => entry.Value is not null) is [(var first, double x), (var second, double y)]
            ? HumidAir.From(pressure, first, x, second, y)
            : null;

    public static AirStation Start(double pressure, string text)
    {
        var settings = new Settings("--state", text);
        return settings.Done(new AirStation(null, StateOf(pressure, settings)), StateHelp);
    }

    public static AirStation Next(HumidAir inlet, string text)
    {
        (string name, Settings settings) = Settings.OfStep(text);
        AirStation station = name switch
        {
            "heat" => Heat(inlet, settings),
            "cool" => Cool(inlet, settings),
            "humidify" => Wetted(name, inlet, Humidify(inlet, settings)),
            "evaporate" => Wetted(name, inlet, inlet.HumidifyByEvaporation(settings.Fraction("effectiveness") ?? 1)),
            "mix" => Mix(inlet, settings),
            _ => throw settings.Bad("it must start with heat, cool, humidify, evaporate or mix"),
        };
        return settings.Done(station, StepHelp);
    }

    private static HumidAir StateOf(double pressure, Settings settings) =>
        From(
            pressure,
            (HumidAirVariable.Temperature, settings.Quantity(Dimension.Temperature, "T", "temperature", "dry-bulb")),
            (HumidAirVariable.RelativeHumidity, settings.Fraction("humidity", "relative-humidity", "rh")),
            (HumidAirVariable.WetBulbTemperature, settings.Quantity(Dimension.Temperature, "wet-bulb")),
            (HumidAirVariable.DewPointTemperature, settings.Quantity(Dimension.Temperature, "dew-point")),
            (HumidAirVariable.HumidityRatio, settings.Quantity(Dimension.MassRatio, "humidity-ratio")),
            (HumidAirVariable.EnthalpyPerDryAir, settings.Quantity(Dimension.SpecificEnergy, "h", "enthalpy"))
        ) ?? throw settings.Bad($"that does not fix one state. {StateHelp[..^1]}");

    private static double Target(Settings settings) =>
        settings.Required(settings.Quantity(Dimension.Temperature, "T", "temperature"), "T or duty");

    private static AirStation Heat(HumidAir inlet, Settings settings)
    {
        double drop = settings.PressureDrop(inlet.Pressure);
        HumidAir outlet = settings.Quantity(Dimension.SpecificEnergy, "duty") is double duty
            ? inlet.Heat(duty, drop)
            : inlet.HeatToTemperature(Target(settings), drop);
        return new("heat", outlet, outlet.EnthalpyPerDryAir - inlet.EnthalpyPerDryAir);
    }

    private static AirStation Cool(HumidAir inlet, Settings settings)
    {
        double drop = settings.PressureDrop(inlet.Pressure);
        CooledAir outlet = settings.Quantity(Dimension.SpecificEnergy, "duty") is double duty
            ? inlet.Cool(duty, drop)
            : inlet.CoolToTemperature(Target(settings), drop);
        return new("cool", outlet.Air, -outlet.HeatRemovedPerDryAir, Condensate(outlet));
    }

    private static HumidAir Humidify(HumidAir inlet, Settings settings)
    {
        double enthalpy = settings.Quantity(Dimension.SpecificEnergy, "h", "enthalpy") ?? SteamEnthalpy;
        return settings.Quantity(Dimension.MassRatio, "water") is double water
            ? inlet.Humidify(water, enthalpy)
            : inlet.HumidifyToRelativeHumidity(settings.Required(settings.Fraction("humidity"), "humidity or water"), enthalpy);
    }

    private static AirStation Mix(HumidAir inlet, Settings settings)
    {
        HumidAir other = StateOf(inlet.Pressure, settings);
        CooledAir mixed = HumidAir.MixWithCondensation(inlet, 1, other, settings.Required(settings.Fraction("flow"), "flow"));
        return new("mix", mixed.Air, Water: Condensate(mixed));
    }

    private static AirStation Wetted(string name, HumidAir inlet, HumidAir outlet) =>
        new(name, outlet, Water: outlet.HumidityRatio - inlet.HumidityRatio);

    private static double? Condensate(CooledAir outlet) => outlet.CondensatePerDryAir > 0 ? -outlet.CondensatePerDryAir : null;
}
