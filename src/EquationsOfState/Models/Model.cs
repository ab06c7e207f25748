namespace EquationsOfState;

/// <summary>
/// The bundled models, each calibrated from a <see cref="Substance"/>. docs/accuracy.md says how far to trust each.
/// </summary>
public enum Model
{
    /// <summary>Van der Waals' equation, from Tc and pc.</summary>
    VanDerWaals,

    /// <summary>Wang's equation with n = 1, from Tc and pc.</summary>
    Berthelot,

    /// <summary>Wang's equation, from Tc, pc and the critical slope.</summary>
    Wang,

    /// <summary>Dalton's equation, from Tc, pc and the critical slope.</summary>
    Dalton,

    /// <summary>Brennen's equation, from Tc, pc, vc and the critical slope.</summary>
    Brennen,

    /// <summary>Van Laar's association model, from Tc, pc, vc and the critical slope.</summary>
    VanLaar,

    /// <summary>Redlich and Kwong's equation, from Tc and pc.</summary>
    RedlichKwong,

    /// <summary>Soave's equation, from Tc, pc and the acentric factor.</summary>
    SoaveRedlichKwong,

    /// <summary>Peng and Robinson's equation, from Tc, pc and the acentric factor.</summary>
    PengRobinson,

    /// <summary>
    /// The substance's published reference equation, a <see cref="HelmholtzEquation"/>: the one to take for real numbers.
    /// </summary>
    Reference,
}
