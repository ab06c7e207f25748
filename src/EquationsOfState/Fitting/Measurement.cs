namespace EquationsOfState;

/// <summary>What a <see cref="Measurement"/> is of.</summary>
public enum MeasuredProperty
{
    /// <summary>A pure fluid's vapour pressure, in Pa.</summary>
    VaporPressure,

    /// <summary>The saturated liquid's volume, in m³/mol.</summary>
    LiquidMolarVolume,

    /// <summary>The saturated vapour's volume, in m³/mol.</summary>
    VaporMolarVolume,

    /// <summary>The enthalpy of vaporisation, in J/mol.</summary>
    MolarLatentHeat,

    /// <summary>The volume at a temperature and pressure, in m³/mol.</summary>
    MolarVolume,

    /// <summary>A binary's bubble pressure, in Pa.</summary>
    BubblePressure,
}

/// <summary>One measured value, in SI units. Set its weight with <c>with { Weight = … }</c>.</summary>
public sealed record Measurement
{
    internal Measurement(MeasuredProperty property, double temperature, double value) =>
        (Property, Temperature, Value) = (property, Check.Positive(temperature, "K"), value);

    /// <summary>What was measured.</summary>
    public MeasuredProperty Property { get; }

    /// <summary>In K.</summary>
    public double Temperature { get; }

    /// <summary>The measured value, in the unit of <see cref="Property"/>.</summary>
    public double Value { get; }

    /// <summary>The pressure of a p–v–T point, in Pa.</summary>
    public double? Pressure { get; internal init; }

    /// <summary>For a binary, the first component's mole fraction.</summary>
    public double? MoleFraction { get; internal init; }

    /// <summary>
    /// What its squared relative deviation is multiplied by: 1/σ² for a relative uncertainty σ. It is 1 unless set.
    /// </summary>
    public double Weight
    {
        get;
        init => field = Check.Positive(value, "", nameof(Weight));
    } = 1;

    /// <summary>A vapour pressure in Pa, at a temperature in K.</summary>
    public static Measurement VaporPressure(double temperature, double pressure) =>
        new(MeasuredProperty.VaporPressure, temperature, Check.Positive(pressure, "Pa"));

    /// <summary>A saturated liquid's volume in m³/mol, at a temperature in K.</summary>
    public static Measurement LiquidMolarVolume(double temperature, double molarVolume) =>
        new(MeasuredProperty.LiquidMolarVolume, temperature, Check.Positive(molarVolume, "m³/mol"));

    /// <summary>A saturated vapour's volume in m³/mol, at a temperature in K.</summary>
    public static Measurement VaporMolarVolume(double temperature, double molarVolume) =>
        new(MeasuredProperty.VaporMolarVolume, temperature, Check.Positive(molarVolume, "m³/mol"));

    /// <summary>A latent heat in J/mol, at a temperature in K.</summary>
    public static Measurement MolarLatentHeat(double temperature, double latentHeat) =>
        new(MeasuredProperty.MolarLatentHeat, temperature, Check.Positive(latentHeat, "J/mol"));

    /// <summary>A pure fluid's p–v–T point, in K, Pa and m³/mol.</summary>
    public static Measurement MolarVolume(double temperature, double pressure, double molarVolume) =>
        new(MeasuredProperty.MolarVolume, temperature, Check.Positive(molarVolume, "m³/mol"))
        {
            Pressure = Check.Positive(pressure, "Pa"),
        };

    /// <summary>A binary's p–v–T point, in K, Pa and m³/mol, at the first component's mole fraction.</summary>
    public static Measurement MixtureMolarVolume(double temperature, double pressure, double moleFraction, double molarVolume) =>
        MolarVolume(temperature, pressure, molarVolume) with
        {
            MoleFraction = Check.Between(moleFraction, 0, 1, ""),
        };

    /// <summary>
    /// A binary's bubble pressure in Pa, at a temperature in K and the first component's mole fraction in the liquid.
    /// </summary>
    public static Measurement BubblePressure(double temperature, double moleFraction, double pressure) =>
        new(MeasuredProperty.BubblePressure, temperature, Check.Positive(pressure, "Pa"))
        {
            MoleFraction = Check.Between(moleFraction, 0, 1, ""),
        };

    /// <summary>The property and the temperature.</summary>
    public override string ToString() => Invariant($"{Property} {Value} at {Temperature} K");
}
