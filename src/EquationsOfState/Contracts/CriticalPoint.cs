namespace EquationsOfState;

/// <summary>The point at which a pure fluid's liquid and vapour become one.</summary>
public readonly record struct CriticalPoint
{
    private readonly double _gasConstant;

    internal CriticalPoint(double temperature, double pressure, double molarVolume, double slope, double gasConstant = R)
    {
        Temperature = temperature;
        Pressure = pressure;
        MolarVolume = molarVolume;
        Slope = slope;
        _gasConstant = gasConstant;
    }

    /// <summary>Tc, in K.</summary>
    public double Temperature { get; }

    /// <summary>pc, in Pa.</summary>
    public double Pressure { get; }

    /// <summary>vc, in m³/mol.</summary>
    public double MolarVolume { get; }

    /// <summary>Zc = pc vc/(R Tc).</summary>
    public double CompressibilityFactor => Pressure * MolarVolume / (_gasConstant * Temperature);

    /// <summary>The reduced slope of the vapour-pressure curve, (T/p)(dp/dT).</summary>
    public double Slope { get; }
}
