namespace EquationsOfState.Cli;

/// <summary>What a column of a data file holds.</summary>
internal enum ColumnKind
{
    /// <summary>Nothing that a fit uses, as far as its heading tells.</summary>
    Unknown,

    /// <summary>Left out at the user's word.</summary>
    Ignored,
    Temperature,
    Pressure,
    Volume,
    LiquidVolume,
    VaporVolume,
    LatentHeat,
    LiquidEnthalpy,
    VaporEnthalpy,
    Weight,

    /// <summary>A mixture's composition: of the liquid, or of the only phase.</summary>
    Fraction,
    VaporFraction,
}

/// <summary>A heading such as "T [K]", "p/bar" or "Density (l, kg/m3)", taken apart.</summary>
/// <param name="Text">As written.</param>
/// <param name="Kind">The quantity.</param>
/// <param name="Unit">The unit as written, which may be empty or unknown.</param>
internal sealed record ColumnHeader(string Text, ColumnKind Kind, string Unit = "")
{
    /// <summary>Null if the unit is missing or unknown.</summary>
    public Conversion? Conversion { get; init; }

    /// <summary>
    /// What the heading means if it stands beside a liquid's column: the "v" of "Volume v" may be a symbol or a phase.
    /// </summary>
    public ColumnKind? BesideLiquid { get; init; }

    /// <summary>For a fraction, the component's name or number as written. Empty means the first.</summary>
    public string Component { get; init; } = "";

    public bool IsMassFraction { get; init; }

    /// <summary>Whether the user said what it is.</summary>
    public bool IsStated { get; init; }

    public bool IsKnown => Kind is not (ColumnKind.Unknown or ColumnKind.Ignored);

    public static Dimension? DimensionOf(ColumnKind kind) =>
        kind switch
        {
            ColumnKind.Temperature => Dimension.Temperature,
            ColumnKind.Pressure => Dimension.Pressure,
            ColumnKind.Volume or ColumnKind.LiquidVolume or ColumnKind.VaporVolume => Dimension.Volume,
            ColumnKind.LatentHeat or ColumnKind.LiquidEnthalpy or ColumnKind.VaporEnthalpy => Dimension.Energy,
            _ => null,
        };
}
