namespace EquationsOfState;

/// <summary>
/// One state of a <see cref="Brine"/>. Its enthalpy and entropy are zero at 20 °C and 101 325 Pa, at every strength.
/// </summary>
public readonly struct BrineState
{
    private readonly BrineLiquid? _liquid;

    internal BrineState(BrineLiquid liquid, double temperature, double pressure)
    {
        _liquid = liquid;
        Temperature = temperature;
        Pressure = pressure;
    }

    /// <summary>In K.</summary>
    public double Temperature { get; }

    /// <summary>In Pa.</summary>
    public double Pressure { get; }

    /// <summary>In kg/m³.</summary>
    public double MassDensity => Liquid.Density(Temperature);

    /// <summary>In m³/kg.</summary>
    public double SpecificVolume => 1 / MassDensity;

    /// <summary>(∂v/∂T)ₚ/v, in 1/K.</summary>
    public double IsobaricExpansivity => Liquid.Expansivity(Temperature);

    /// <summary>cp, in J/(kg K).</summary>
    public double SpecificIsobaricHeatCapacity => Liquid.HeatCapacity(Temperature);

    /// <summary>In J/kg.</summary>
    public double SpecificEnthalpy => Liquid.Enthalpy(Temperature, Pressure);

    /// <summary>In J/kg.</summary>
    public double SpecificInternalEnergy => SpecificEnthalpy - (Pressure * SpecificVolume);

    /// <summary>In J/(kg K).</summary>
    public double SpecificEntropy => Liquid.Entropy(Temperature, Pressure);

    /// <summary>In Pa s.</summary>
    public double DynamicViscosity => Liquid.Viscosity(Temperature);

    /// <summary>In m²/s.</summary>
    public double KinematicViscosity => DynamicViscosity / MassDensity;

    /// <summary>In W/(m K).</summary>
    public double ThermalConductivity => Liquid.Conductivity(Temperature);

    /// <summary>In m²/s.</summary>
    public double ThermalDiffusivity => ThermalConductivity / (MassDensity * SpecificIsobaricHeatCapacity);

    /// <summary>The kinematic viscosity over the thermal diffusivity.</summary>
    public double PrandtlNumber => DynamicViscosity * SpecificIsobaricHeatCapacity / ThermalConductivity;

    private BrineLiquid Liquid => _liquid ?? throw new InvalidOperationException("This state is empty. Take one from a Brine.");

    /// <summary>The temperature and pressure.</summary>
    public override string ToString() => Invariant($"{Temperature:G8} K, {Pressure:G8} Pa");
}
