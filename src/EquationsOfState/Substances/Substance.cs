using System.Diagnostics.CodeAnalysis;

namespace EquationsOfState;

/// <summary>
/// The constants of a pure substance: one of the bundled 132 from <see cref="Find"/>, or your own.
/// Only the critical temperature and pressure are required. A call that needs a missing constant names it.
/// </summary>
public sealed record Substance
{
    /// <summary>Defines a substance. Set any further constants in an object initializer.</summary>
    /// <param name="name">A name for messages and output.</param>
    /// <param name="criticalTemperature">In K.</param>
    /// <param name="criticalPressure">In Pa.</param>
    public Substance(string name, double criticalTemperature, double criticalPressure)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        CriticalTemperature = Check.Positive(criticalTemperature, "K");
        CriticalPressure = Check.Positive(criticalPressure, "Pa");
    }

    /// <summary>The bundled substances, by name.</summary>
    public static IReadOnlyList<Substance> All => SubstanceCatalog.All;

    /// <summary>The usual name.</summary>
    public string Name { get; }

    /// <summary>The critical temperature, in K.</summary>
    public double CriticalTemperature { get; }

    /// <summary>The critical pressure, in Pa.</summary>
    public double CriticalPressure { get; }

    /// <summary>Other names, such as the refrigerant number.</summary>
    public IReadOnlyList<string> Aliases
    {
        get;
        init => field = [.. value];
    } = [];

    /// <summary>The molecular formula.</summary>
    public string? Formula { get; init; }

    /// <summary>The CAS registry number.</summary>
    public string? CasNumber { get; init; }

    /// <summary>Where the constants come from.</summary>
    public string? Source { get; init; }

    /// <summary>The molar mass, in kg/mol. Properties per mass and the speed of sound need it.</summary>
    public double? MolarMass
    {
        get;
        init => field = Above(value, 0, "kg/mol", nameof(MolarMass));
    }

    /// <summary>The critical molar volume, in m³/mol. Brennen's and van Laar's models need it.</summary>
    public double? CriticalMolarVolume
    {
        get;
        init => field = Above(value, 0, "m³/mol", nameof(CriticalMolarVolume));
    }

    /// <summary>Pitzer's acentric factor ω. Soave's and Peng and Robinson's models need it.</summary>
    public double? AcentricFactor
    {
        get;
        init => field = Above(value, -1, "", nameof(AcentricFactor));
    }

    /// <summary>(T/p)(dp/dT) at the critical point. Wang's, Dalton's, Brennen's and van Laar's models need it.</summary>
    public double? CriticalSlope
    {
        get;
        init => field = Above(value, 1, "", nameof(CriticalSlope));
    }

    /// <summary>
    /// The triple point, or the lower limit of the source's data, in K. The models know no solid, and go on below it.
    /// </summary>
    public double? MinimumTemperature
    {
        get;
        init => field = Above(value, 0, "K", nameof(MinimumTemperature));
    }

    /// <summary>The heat capacity of the ideal gas. Enthalpy, entropy and the other caloric properties need it.</summary>
    public IdealGasHeatCapacity? IdealGasHeatCapacity { get; init; }

    /// <summary>Finds a bundled substance by name, alias, formula or CAS number, ignoring case, spaces and hyphens.</summary>
    /// <exception cref="ArgumentException">The name is unknown, or is a formula that several substances share.</exception>
    public static Substance Find(string name) =>
        TryFind(name, out Substance? found) ? found : throw SubstanceCatalog.NotFound(name);

    /// <summary>Like <see cref="Find"/>, but returns false for an unknown name or an ambiguous formula.</summary>
    public static bool TryFind(string name, [NotNullWhen(true)] out Substance? substance)
    {
        ArgumentNullException.ThrowIfNull(name);
        substance = SubstanceCatalog.Match(name) is [Substance only] ? only : null;
        return substance is not null;
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>The error of a call that needs a constant which was not given.</summary>
    internal static InvalidOperationException Missing(string constant, string property) =>
        new($"This needs the {constant}. Give a Substance whose {property} is set.");

    private static double? Above(double? value, double limit, string unit, string name) =>
        value is double given ? Check.Above(given, limit, unit, name) : null;
}
