namespace EquationsOfState;

/// <summary>A quantity of which, by which or at which <see cref="FluidState.PartialDerivative"/> differentiates.</summary>
public enum StateVariable
{
    /// <summary>In K.</summary>
    Temperature,

    /// <summary>In Pa.</summary>
    Pressure,

    /// <summary>In m³/mol.</summary>
    MolarVolume,

    /// <summary>In mol/m³.</summary>
    MolarDensity,

    /// <summary>In J/mol.</summary>
    MolarInternalEnergy,

    /// <summary>In J/mol.</summary>
    MolarEnthalpy,

    /// <summary>In J/(mol K).</summary>
    MolarEntropy,

    /// <summary>In m³/kg.</summary>
    SpecificVolume,

    /// <summary>In kg/m³.</summary>
    MassDensity,

    /// <summary>In J/kg.</summary>
    SpecificInternalEnergy,

    /// <summary>In J/kg.</summary>
    SpecificEnthalpy,

    /// <summary>In J/(kg K).</summary>
    SpecificEntropy,
}
