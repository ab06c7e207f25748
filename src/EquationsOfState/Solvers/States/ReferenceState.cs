namespace EquationsOfState;

/// <summary>Where enthalpy and entropy have their zero. Differences between states do not depend on it.</summary>
public enum ReferenceState
{
    /// <summary>The saturated liquid has 200 kJ/kg and 1 kJ/(kg K) at 0 °C, as in most tables of refrigerants.</summary>
    Iir,

    /// <summary>The saturated liquid has zero enthalpy and entropy at −40 °C.</summary>
    Ashrae,

    /// <summary>The saturated liquid has zero enthalpy and entropy at 101 325 Pa.</summary>
    NormalBoilingPoint,

    /// <summary>
    /// The ideal gas has zero enthalpy and entropy at 298.15 K and 101 325 Pa. It is the default of the simple models.
    /// </summary>
    IdealGas,
}
