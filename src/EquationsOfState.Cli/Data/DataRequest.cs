namespace EquationsOfState.Cli;

/// <summary>What a data file is said to be of: a pure fluid, or the two components of a binary.</summary>
internal sealed record DataSubject(Substance[] Components, double CriticalTemperature, double CriticalPressure)
{
    public DataSubject(params Substance[] components)
        : this(components, components[0].CriticalTemperature, components[0].CriticalPressure) { }

    public DataSubject(ModelDefinition model)
        : this([model.Substance], model["Tc"], model["pc"]) { }

    public bool IsBinary => Components.Length == 2;

    public IEnumerable<string> Names => Components.SelectMany(s => s.Aliases.Concat([s.Name, s.Formula ?? ""]));

    /// <summary>Of a pure fluid, or of a binary at the first component's mole fraction.</summary>
    public double MolarMass(double? moleFraction)
    {
        double first = FluidOptions.MolarMassOf(Components[0])();
        return moleFraction is double x ? (x * first) + ((1 - x) * FluidOptions.MolarMassOf(Components[1])()) : first;
    }
}

/// <summary>All that the user has said about a data file.</summary>
internal sealed record DataRequest(DataSubject Subject)
{
    /// <summary>The values of --column.</summary>
    public string[] Columns { get; init; } = [];

    public string? Sheet { get; init; }

    /// <summary>The temperature of a table that has no column for it.</summary>
    public double? Isotherm { get; init; }

    /// <summary>The pressure of a table that has no column for it.</summary>
    public double? Isobar { get; init; }
}
