namespace EquationsOfState;

/// <summary>The Helmholtz contract for mixtures. The equilibrium solvers know a model through this alone.</summary>
internal abstract class MixtureModel
{
    public const int MaximumComponents = 200;

    public abstract int Count { get; }

    /// <summary>R, in J/(mol K).</summary>
    public virtual double GasConstant => R;

    public abstract double MinimumVolume(ReadOnlySpan<double> x);

    /// <summary>A_residual/(nRT) at mole fractions x.</summary>
    public abstract T ResidualHelmholtz<T>(T temperature, T density, ReadOnlySpan<T> x)
        where T : struct, IDual<T>;

    public abstract MixtureIsotherm CreateIsotherm();
}
