namespace EquationsOfState;

/// <summary>A state at which the Joule–Thomson coefficient is zero.</summary>
public readonly record struct InversionPoint
{
    internal InversionPoint(double temperature, double pressure, double molarVolume) =>
        (Temperature, Pressure, MolarVolume) = (temperature, pressure, molarVolume);

    /// <summary>In K.</summary>
    public double Temperature { get; }

    /// <summary>In Pa.</summary>
    public double Pressure { get; }

    /// <summary>In m³/mol.</summary>
    public double MolarVolume { get; }
}

/// <summary>The Joule–Thomson inversion curve. Throttling cools the fluid at pressures below it.</summary>
public sealed class InversionCurve
{
    internal InversionCurve(InversionPoint[] points, InversionPoint? peak, double? maximumTemperature, bool isCutShort)
    {
        Points = Array.AsReadOnly(points);
        Peak = peak;
        MaximumTemperature = maximumTemperature;
        IsCutShort = isCutShort;
    }

    /// <summary>
    /// Whether the curve stops at a limit of the model's range. Then <see cref="MaximumTemperature"/> is null, and so is
    /// <see cref="Peak"/> if it lies beyond; a fluid with extrapolation has both.
    /// </summary>
    public bool IsCutShort { get; }

    /// <summary>
    /// The curve by rising temperature, from where it leaves the saturated liquid to <see cref="MaximumTemperature"/>,
    /// or to 30 Tc if there is none.
    /// </summary>
    public IReadOnlyList<InversionPoint> Points { get; }

    /// <summary>The point of highest pressure, or null if the pressure rises to the curve's end.</summary>
    public InversionPoint? Peak { get; }

    /// <summary>
    /// The temperature above which throttling never cools, in K. Null if there is none, as for Brennen's n &lt; 2.
    /// </summary>
    public double? MaximumTemperature { get; }
}
