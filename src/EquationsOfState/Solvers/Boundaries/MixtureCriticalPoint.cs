namespace EquationsOfState;

/// <summary>The point at which two phases of a mixture become one.</summary>
public readonly record struct MixtureCriticalPoint
{
    internal MixtureCriticalPoint(double temperature, double pressure, double molarVolume) =>
        (Temperature, Pressure, MolarVolume) = (temperature, pressure, molarVolume);

    /// <summary>In K.</summary>
    public double Temperature { get; }

    /// <summary>In Pa.</summary>
    public double Pressure { get; }

    /// <summary>In m³/mol.</summary>
    public double MolarVolume { get; }
}
