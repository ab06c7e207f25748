namespace EquationsOfState;

// Amounts and masses.
public sealed partial class Mixture
{
    /// <summary>The mole fractions of given masses. Pass the result wherever amounts are taken.</summary>
    /// <param name="masses">In kg, or any multiple such as mass fractions.</param>
    public ComponentValues MoleFractionsFromMasses(ReadOnlySpan<double> masses) =>
        new(System.Ideal.MoleFractions(Normalized(masses)));

    /// <summary>The mass fractions of given amounts.</summary>
    public ComponentValues MassFractions(ReadOnlySpan<double> amounts) => new(System.Ideal.MassFractions(Normalized(amounts)));

    internal double[] Normalized(ReadOnlySpan<double> amounts) => Amounts.Normalized(amounts, _components.Length);
}
