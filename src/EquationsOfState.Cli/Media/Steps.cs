namespace EquationsOfState.Cli;

/// <summary>A state of a process, with the step that led to it.</summary>
/// <param name="Step">The step's name, or null for a state that was given.</param>
/// <param name="State">The state after it.</param>
/// <param name="Work">What the step put in as work, in J/mol.</param>
/// <param name="Heat">What it put in as heat, in J/mol.</param>
internal sealed record Station(string? Step, State State, double? Work = null, double? Heat = null);

/// <summary>The values of --state and --step for a fluid or a blend.</summary>
internal static class Steps
{
    public const string StateHelp = "Two of T, p, v, density, u, h, s, quality and vapor-fraction, as in T=-10C,quality=1; "
        + "or p with superheat or subcooling.";

    public const string StepHelp =
        "What happens next: compress:p=10bar,efficiency=70%; pump or expand, likewise; throttle:p=2bar; heat or cool to a "
        + "T, h, s, quality, superheat or subcooling, or by a duty, with any pressure drop, as in "
        + "cool:subcooling=3K,drop=0.2bar; or mix with a second stream's state and its flow over this one's, as in "
        + "mix:T=20C,p=2bar,flow=0.5. Repeat it for several.";

    public static Station Start(Medium medium, string text)
    {
        var settings = new Settings("--state", text);
        return settings.Done(new Station(null, StateOf(medium, settings, null)), StateHelp);
    }

    public static Station Next(Medium medium, State inlet, string text)
    {
        (string name, Settings settings) = Settings.OfStep(text);
        double Outlet() => settings.Required(settings.Quantity(Dimension.Pressure, "p", "pressure"), "p");
        double Efficiency() => settings.Fraction("efficiency") ?? 1;

        State outlet = name switch
        {
            "compress" or "pump" => medium.Compress(inlet, Outlet(), Efficiency()),
            "expand" => medium.Expand(inlet, Outlet(), Efficiency()),
            "throttle" => medium.Throttle(inlet, Outlet()),
            "heat" => Exchange(medium, inlet, settings, 1),
            "cool" => Exchange(medium, inlet, settings, -1),
            "mix" => medium.Mix(inlet, StateOf(medium, settings, null), settings.Required(settings.Fraction("flow"), "flow")),
            _ => throw settings.Bad("it must start with compress, pump, expand, throttle, heat, cool or mix"),
        };
        double rise = outlet.MolarEnthalpy - inlet.MolarEnthalpy;
        Station station = name switch
        {
            "compress" or "pump" or "expand" => new(name, outlet, Work: rise),
            "heat" or "cool" => new(name, outlet, Heat: rise),
            _ => new(name, outlet),
        };
        return settings.Done(station, StepHelp);
    }

    /// <summary>The sign is that of the heat which the step's name promises.</summary>
    private static State Exchange(Medium medium, State inlet, Settings settings, int sign)
    {
        // In J/mol: far below any real duty, and far above the rounding of a step that changes nothing.
        const double Rounding = 1e-4;
        double pressure = inlet.Pressure - settings.PressureDrop(inlet.Pressure);
        State outlet = settings.Molar(Dimension.Energy, medium.MolarMass, "duty") is double duty
            ? medium.At(Input.Pressure, pressure, Input.Enthalpy, inlet.MolarEnthalpy + (sign * duty))
            : StateOf(medium, settings, pressure);
        return sign * (outlet.MolarEnthalpy - inlet.MolarEnthalpy) >= -Rounding
            ? outlet
            : throw settings.Bad($"that takes {(sign > 0 ? "cooling" : "heating")}");
    }

    /// <summary>The pressure is null unless the step has fixed it.</summary>
    private static State StateOf(Medium medium, Settings settings, double? pressure)
    {
        pressure ??= settings.Quantity(Dimension.Pressure, "p", "pressure");
        if (pressure is double level && settings.TemperatureDifference("superheat") is double superheat)
        {
            return OffSaturation(medium, level, 1, superheat);
        }

        if (pressure is double same && settings.TemperatureDifference("subcooling") is double subcooling)
        {
            return OffSaturation(medium, same, 0, -subcooling);
        }

        (Input Input, double? Value)[] inputs =
        [
            (Input.Temperature, settings.Quantity(Dimension.Temperature, "T", "temperature")),
            (Input.Pressure, pressure),
            (Input.Volume, settings.Molar(Dimension.Volume, medium.MolarMass, "v", "volume", "density")),
            (Input.InternalEnergy, settings.Molar(Dimension.Energy, medium.MolarMass, "u", "internal-energy")),
            (Input.Enthalpy, settings.Molar(Dimension.Energy, medium.MolarMass, "h", "enthalpy")),
            (Input.Entropy, settings.Molar(Dimension.Entropy, medium.MolarMass, "s", "entropy")),
            (Input.Quality, settings.Fraction("quality")),
            (Input.VaporFraction, settings.Fraction("vapor-fraction", "vapour-fraction")),
        ];
        Given[] given = [.. inputs.Where(one => one.Value is not null).Select(one => new Given(one.Input, one.Value!.Value))];
        return given.Length == 2
            ? medium.At(given)
            : throw settings.Bad($"that does not fix one state. {(settings.Option == "--state" ? StateHelp : StepHelp)[..^1]}");
    }

    private static State OffSaturation(Medium medium, double pressure, double quality, double difference)
    {
        State edge = medium.At(Input.Pressure, pressure, Input.VaporFraction, quality);
        return difference == 0 ? edge : medium.At(Input.Temperature, edge.Temperature + difference, Input.Pressure, pressure);
    }
}
