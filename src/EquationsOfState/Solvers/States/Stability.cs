namespace EquationsOfState;

/// <summary>Whether a state lasts.</summary>
public enum Stability
{
    /// <summary>The equilibrium state.</summary>
    Stable,

    /// <summary>A superheated liquid or a supercooled vapour: it withstands small disturbances only.</summary>
    Metastable,

    /// <summary>Inside the spinodal, where the pressure falls on compression, or wherever a model gives a negative cv.</summary>
    Unstable,
}
