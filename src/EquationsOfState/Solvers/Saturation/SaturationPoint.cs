namespace EquationsOfState;

/// <summary>A liquid and its vapour in equilibrium.</summary>
public readonly record struct SaturationPoint
{
    internal SaturationPoint(double temperature, double pressure, double liquidVolume, double vaporVolume, double logSlope) =>
        (Temperature, Pressure, LiquidMolarVolume, VaporMolarVolume, LogSlope) = (
            temperature,
            pressure,
            liquidVolume,
            vaporVolume,
            logSlope
        );

    /// <summary>In K.</summary>
    public double Temperature { get; }

    /// <summary>The vapour pressure, in Pa.</summary>
    public double Pressure { get; }

    /// <summary>In m³/mol.</summary>
    public double LiquidMolarVolume { get; }

    /// <summary>In m³/mol.</summary>
    public double VaporMolarVolume { get; }

    /// <summary>The enthalpy of vaporisation, in J/mol.</summary>
    public double MolarLatentHeat => MolarExternalLatentHeat * LogSlope;

    /// <summary>The part of the latent heat that raises the internal energy, in J/mol.</summary>
    public double MolarInternalLatentHeat => MolarExternalLatentHeat * (LogSlope - 1);

    /// <summary>The part of the latent heat that is work of expansion, p(v_g − v_l), in J/mol.</summary>
    public double MolarExternalLatentHeat => Pressure * (VaporMolarVolume - LiquidMolarVolume);

    /// <summary>dp/dT along the curve, in Pa/K. It stays finite at the critical point.</summary>
    public double ClapeyronSlope => Pressure * LogSlope / Temperature;

    /// <summary>d ln p/d ln T.</summary>
    internal double LogSlope { get; }
}
