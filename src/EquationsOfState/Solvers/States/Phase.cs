namespace EquationsOfState;

/// <summary>The state of aggregation.</summary>
public enum Phase
{
    /// <summary>A liquid. In a pure fluid: below Tc and denser than the vapour, at any pressure.</summary>
    Liquid,

    /// <summary>A vapour or gas. In a pure fluid: below the vapour pressure, or above Tc and below pc.</summary>
    Vapor,

    /// <summary>A pure fluid at or above both Tc and pc.</summary>
    Supercritical,

    /// <summary>Two phases of a pure fluid in equilibrium.</summary>
    TwoPhase,
}
