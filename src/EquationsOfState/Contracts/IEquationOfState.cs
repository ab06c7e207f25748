namespace EquationsOfState;

/// <summary>A model of a fluid, given by its residual Helmholtz energy. Every solver works from this alone.</summary>
/// <remarks>An implementation must be immutable, because the solvers keep what they learn about it.</remarks>
public interface IEquationOfState
{
    /// <summary>The molar volume above which the model holds, in m³/mol. Zero if it has no such limit.</summary>
    double MinimumVolume { get; }

    /// <summary>R, in J/(mol K). An equation that was fitted with an older value gives that value here.</summary>
    double GasConstant => PhysicalConstants.GasConstant;

    /// <summary>
    /// True for a fitted equation that swings inside the dome. Then only the gas's and the liquid's branch of an isotherm are
    /// phases. By default every branch counts, as van Laar's do.
    /// </summary>
    bool HasFalseBranches => false;

    /// <summary>Where the model holds, or null if it has no stated limits. A <c>Fluid</c> refuses states outside it.</summary>
    ValidRange? Range => null;

    /// <summary>The residual Helmholtz energy over RT, against the ideal gas at the same temperature and density.</summary>
    /// <typeparam name="T">A number that carries derivatives. The solvers choose it.</typeparam>
    /// <param name="temperature">Temperature in K.</param>
    /// <param name="density">Molar density in mol/m³.</param>
    T ResidualHelmholtz<T>(T temperature, T density)
        where T : struct, IDual<T>;
}
