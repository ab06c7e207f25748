namespace EquationsOfState;

/// <summary>
/// The Helmholtz contract for mixtures, with its derivatives. The equilibrium solvers know a model through this alone.
/// </summary>
internal abstract class MixtureModel : IMixtureEquationOfState
{
    public const int MaximumComponents = 200;

    public abstract int Count { get; }

    /// <summary>R, in J/(mol K).</summary>
    public virtual double GasConstant => R;

    /// <summary>If true, a composition may also have no density at all at some temperatures and pressures.</summary>
    public virtual bool HasFalseBranches => false;

    /// <summary>
    /// Of a model with false branches: each component's triple point, below which its liquid is extrapolated. Else empty.
    /// </summary>
    public virtual ReadOnlySpan<double> TriplePoints => [];

    int IMixtureEquationOfState.ComponentCount => Count;

    /// <summary>The volume at close packing, by which phases are compared. A model with no pole gives a nominal one.</summary>
    public abstract double MinimumVolume(ReadOnlySpan<double> x);

    /// <summary>The volume at which the repulsion diverges, or zero if it does not.</summary>
    public virtual double PoleVolume(ReadOnlySpan<double> x) => MinimumVolume(x);

    /// <summary>
    /// The mean of the <see cref="TriplePoints"/>, below which a liquid would probably freeze. Zero if there are none.
    /// </summary>
    public double FreezingTemperature(ReadOnlySpan<double> x) => DenseSolver.Dot(TriplePoints, x);

    /// <summary>A_residual/(nRT) at mole fractions x.</summary>
    public abstract T ResidualHelmholtz<T>(T temperature, T density, ReadOnlySpan<T> x)
        where T : struct, IDual<T>;

    /// <summary>The model held at mole fractions, which it keeps.</summary>
    public virtual IEquationOfState At(double[] x) => new FixedComposition(this, x);

    public abstract MixtureIsotherm CreateIsotherm();

    double IMixtureEquationOfState.MinimumVolume(ReadOnlySpan<double> moleFractions) => PoleVolume(moleFractions);
}
