namespace EquationsOfState;

/// <summary>A phase while it is being solved for.</summary>
/// <remarks>
/// Its composition is held as ln(xᵢ/zᵢ) against the feed z, beside xᵢ itself. That ratio is well defined for a trace, for
/// an absent component, and where xᵢ underflows, so none of them is a special case.
/// </remarks>
internal sealed class WorkPhase(int count)
{
    public double[] X { get; } = new double[count];

    public double[] LogRatio { get; } = new double[count];

    /// <summary>ln φᵢ.</summary>
    public double[] LogCoefficient { get; } = new double[count];

    public double Amount { get; set; }

    public double Density { get; set; }

    /// <summary>See <see cref="MixtureIsotherm.Rounding"/>.</summary>
    public double Rounding { get; set; }

    /// <summary>ln(fᵢ/(zᵢp)), which all phases share at equilibrium.</summary>
    public double Potential(int i) => LogRatio[i] + LogCoefficient[i];

    /// <summary>Zero for the same phase, and of the order of 1 for phases that have nothing in common.</summary>
    public double Distance(WorkPhase other)
    {
        double sum = Math.Abs(Density - other.Density) / (Density + other.Density);
        for (int i = 0; i < X.Length; i++)
        {
            sum += Math.Abs(X[i] - other.X[i]);
        }

        return sum;
    }

    public void CopyFrom(WorkPhase other)
    {
        (Amount, Density) = (other.Amount, other.Density);
        Rounding = other.Rounding;
        other.X.AsSpan().CopyTo(X);
        other.LogRatio.AsSpan().CopyTo(LogRatio);
        other.LogCoefficient.AsSpan().CopyTo(LogCoefficient);
    }
}
