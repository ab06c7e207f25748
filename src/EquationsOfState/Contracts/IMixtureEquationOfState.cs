namespace EquationsOfState;

/// <summary>A model of a mixture, given by its residual Helmholtz energy. Every mixture solver works from this alone.</summary>
/// <remarks>An implementation must be immutable, and must hold where some mole fractions are zero.</remarks>
public interface IMixtureEquationOfState
{
    /// <summary>The number of components.</summary>
    int ComponentCount { get; }

    /// <summary>R, in J/(mol K). An equation that was fitted with an older value gives that value here.</summary>
    double GasConstant => PhysicalConstants.GasConstant;

    /// <summary>
    /// True for a fitted equation that swings inside the dome. Then only the gas's and the liquid's branch of each composition's
    /// isotherm are phases. By default every branch counts.
    /// </summary>
    bool HasFalseBranches => false;

    /// <summary>The molar volume above which the model holds, in m³/mol. Zero if it has no such limit.</summary>
    /// <param name="moleFractions">One for each component. They sum to 1.</param>
    double MinimumVolume(ReadOnlySpan<double> moleFractions);

    /// <summary>
    /// The residual Helmholtz energy of one mole over RT, against the ideal gas at the same temperature and density.
    /// </summary>
    /// <typeparam name="T">A number that carries derivatives. The solvers choose it.</typeparam>
    /// <param name="temperature">Temperature in K.</param>
    /// <param name="density">Molar density in mol/m³.</param>
    /// <param name="moleFractions">One for each component. They sum to 1.</param>
    T ResidualHelmholtz<T>(T temperature, T density, ReadOnlySpan<T> moleFractions)
        where T : struct, IDual<T>;
}
