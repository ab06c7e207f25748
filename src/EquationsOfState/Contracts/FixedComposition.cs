using System.Buffers;

namespace EquationsOfState;

/// <summary>A mixture that is not allowed to change its composition, as a pure fluid's model.</summary>
internal class FixedComposition(IMixtureEquationOfState model, double[] x) : IEquationOfState
{
    public double MinimumVolume { get; } = model.MinimumVolume(x);

    public double GasConstant => model.GasConstant;

    public bool HasFalseBranches => model.HasFalseBranches;

    public T ResidualHelmholtz<T>(T temperature, T density)
        where T : struct, IDual<T>
    {
        T[] fractions = ArrayPool<T>.Shared.Rent(x.Length);
        for (int i = 0; i < x.Length; i++)
        {
            fractions[i] = x[i];
        }

        T helmholtz = model.ResidualHelmholtz<T>(temperature, density, fractions.AsSpan(0, x.Length));
        ArrayPool<T>.Shared.Return(fractions);
        return helmholtz;
    }

    public override string ToString() => "mixture at fixed composition";
}
