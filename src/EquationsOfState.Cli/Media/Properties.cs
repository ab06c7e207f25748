namespace EquationsOfState.Cli;

/// <summary>All the properties that the tool can show of a state.</summary>
internal static class Properties
{
    public static readonly Field Viscosity = new("dynamicViscosity", "viscosity", "µPa s", 1e6) { IsJudged = true },
        KinematicViscosity = new("kinematicViscosity", "kinematic viscosity", "mm²/s", 1e6),
        Conductivity = new("thermalConductivity", "conductivity", "mW/(m K)", 1e3) { IsJudged = true },
        Diffusivity = new("thermalDiffusivity", "thermal diffusivity", "mm²/s", 1e6),
        Prandtl = new("prandtlNumber", "Prandtl number"),
        Enthalpy = Level(Field.SpecificEnergy("specificEnthalpy", "h")),
        Entropy = Level(Field.SpecificEntropy("specificEntropy", "s")),
        HeatCapacity = Field.SpecificEntropy("specificIsobaricHeatCapacity", "cp"),
        SpeedOfSound = new("speedOfSound", "speed of sound", "m/s") { IsJudged = true };

    private static readonly Property[] All =
    [
        new(Field.Phase, "phase", s => s.PhaseName),
        new(Level(new("vaporQuality", "quality")), "quality", s => s.Quality),
        new(Level(new("vaporFraction", "vapour's share of moles")), "vapor-fraction", s => s.VaporFraction),
        new(Field.Temperature, "T", s => s.Temperature),
        new(Field.Pressure, "p", s => s.Pressure),
        new(Field.MassDensity, "density", s => s.MolarMass / s.MolarVolume),
        new(new("molarDensity", "density", "mol/L", 1e-3), "molar-density", s => 1 / s.MolarVolume),
        new(new("specificVolume", "v", "m³/kg") { IsJudged = true }, "v", s => s.MolarVolume / s.MolarMass),
        new(Field.MolarVolume, "molar-v", s => s.MolarVolume),
        new(new("compressibilityFactor", "Z"), "Z", s => s.CompressibilityFactor),
        .. BothWays("InternalEnergy", "u", Level(Field.Energy("", "u")), s => s.MolarInternalEnergy),
        .. BothWays("Enthalpy", "h", Field.MolarEnthalpy, s => s.MolarEnthalpy),
        .. BothWays("Entropy", "s", Field.MolarEntropy, s => s.MolarEntropy),
        .. BothWays("GibbsEnergy", "g", Level(Field.Energy("", "g")), s => s.MolarGibbsEnergy),
        .. BothWays("IsochoricHeatCapacity", "cv", Capacity("cv"), s => s.Whole.MolarIsochoricHeatCapacity),
        .. BothWays("IsobaricHeatCapacity", "cp", Capacity("cp"), s => s.Whole.MolarIsobaricHeatCapacity),
        .. BothWays("IdealGasHeatCapacity", "cp0", Capacity("ideal-gas cp"), s => s.Whole.MolarIdealGasHeatCapacity),
        new(SpeedOfSound, "speed-of-sound", s => s.Whole.SpeedOfSound),
        new(new("isentropicExponent", "isentropic exponent"), "isentropic-exponent", s => s.Whole.IsentropicExponent),
        new(
            new("isothermalCompressibility", "compressibility", "1/bar", 1e5),
            "compressibility",
            s => s.Whole.IsothermalCompressibility
        ),
        new(new("isobaricExpansivity", "expansivity", "1/K"), "expansivity", s => s.Whole.IsobaricExpansivity),
        new(new("jouleThomsonCoefficient", "Joule–Thomson", "K/bar", 1e5), "joule-thomson", s => s.Whole.JouleThomsonCoefficient),
        new(new("fugacity", "fugacity", "bar", 1e-5), "fugacity", s => s.Fugacity),
        new(Viscosity, "viscosity", s => s.Whole.DynamicViscosity),
        new(KinematicViscosity, "kinematic-viscosity", s => s.Whole.KinematicViscosity),
        new(Conductivity, "conductivity", s => s.Whole.ThermalConductivity),
        new(Diffusivity, "diffusivity", s => s.Whole.ThermalDiffusivity),
        new(Prandtl, "prandtl", s => s.Whole.PrandtlNumber),
        new(new("surfaceTension", "surface tension", "mN/m", 1e3), "surface-tension", s => s.SurfaceTension),
        Source("viscosity", "viscosity", s => s.Whole.DynamicViscosity, s => s.Whole.ViscositySource.ToString()),
        Source("conductivity", "conductivity", s => s.Whole.ThermalConductivity, s => s.Whole.ConductivitySource.ToString()),
        Source("surfaceTension", "surface tension", s => s.SurfaceTension, s => s.SurfaceTensionSource),
    ];

    private static readonly Dictionary<string, string> Aliases = new()
    {
        ["rho"] = "density",
        ["volume"] = "v",
        ["internalenergy"] = "u",
        ["enthalpy"] = "h",
        ["entropy"] = "s",
    };

    public static string Help =>
        $"Names with commas between: {string.Join(", ", All.Select(property => property.Name))}; "
        + "or a partial derivative, such as dh/dT@p.";

    /// <summary>The properties of a list with commas.</summary>
    public static Property[] Named(params IEnumerable<string> lists) =>
        [
            .. lists
                .SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
                .Select(name => Derivatives.Find(name) ?? One(name))
                .DistinctBy(property => property.Field.Key),
        ];

    /// <summary>By its short name or its key, in any letter case.</summary>
    public static Property One(string name)
    {
        string letters = ModelNames.Letters(name);
        letters = Aliases.GetValueOrDefault(letters, letters);
        bool Matches(Property known) =>
            ModelNames.Letters(known.Name) == letters || ModelNames.Letters(known.Field.Key) == letters;

        return Array.Find(All, Matches)
            ?? throw new ArgumentException($"There is no property '{name}'. {Help}");
    }

    /// <summary>Warns of each property that was asked for by name and that none of the states has, with the reason.</summary>
    public static void WarnIfEmpty(IEnumerable<Property> properties, IEnumerable<State?> states, Terminal terminal)
    {
        foreach (Property property in properties.Where(property => states.All(state => property.Of(state) is null)))
        {
            if (states.OfType<State>().FirstOrDefault() is { } state)
            {
                string reason = Failures.Reason(property.Refusal(state)?.Message ?? "");
                terminal.Warn($"There is no value of {property.Name}. {reason}".TrimEnd());
            }
        }
    }

    /// <summary>A quantity whose zero means nothing, so that two values have no ratio.</summary>
    private static Field Level(Field field) => field with { Likeness = Likeness.Difference };

    private static Field Capacity(string title) => new("", title, "J/(mol K)") { IsJudged = title == "cp" };

    /// <summary>A property per mass, and per mole.</summary>
    private static Property[] BothWays(string key, string name, Field molar, Func<State, double> read)
    {
        string unit = molar.Unit == "kJ/mol" ? "kJ/kg" : "kJ/(kg K)";
        return
        [
            new(molar with { Key = $"specific{key}", Unit = unit, Scale = 1e-3 }, name, s => read(s) / s.MolarMass),
            new(molar with { Key = $"molar{key}" }, $"molar-{name}", s => read(s)),
        ];
    }

    /// <summary>The method and the paper behind a value, wherever there is one.</summary>
    private static Property Source(string key, string title, Func<State, double> value, Func<State, string> source) =>
        new(
            Field.Label($"{key}Source", $"{title} from") with { IsNote = true },
            $"{title.Replace(' ', '-')}-source",
            s => double.IsFinite(value(s)) ? source(s) : null
        );
}
