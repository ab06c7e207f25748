namespace EquationsOfState;

/// <summary>A sum of terms in τ and δ: an equation's residual part, or a mixture's departure function.</summary>
internal abstract class ResidualSum(SmoothTerm[] smooth, CriticalTerm[] critical)
{
    public ReadOnlySpan<SmoothTerm> SmoothTerms => smooth;

    public ReadOnlySpan<CriticalTerm> CriticalTerms => critical;

    /// <summary>The sum in the widest lanes that the processor has.</summary>
    public static ResidualSum Of(SmoothTerm[] smooth, CriticalTerm[] critical) =>
        WidestLanes.Create<ResidualSum, Factory>(new(smooth, critical));

    /// <summary>The formula as the papers print it, for any dual number.</summary>
    public T At<T>(T tau, T delta)
        where T : struct, IDual<T>
    {
        T sum = 0;
        foreach (SmoothTerm term in smooth)
        {
            sum += term.At(tau, delta);
        }

        foreach (CriticalTerm term in critical)
        {
            sum += term.At(tau, delta);
        }

        return sum;
    }

    /// <summary>The same sum with its derivatives in T and ρ, not in τ, at a positive τ and δ.</summary>
    public abstract ScaledDerivatives Derivatives(double tau, double delta);

    /// <summary>The same for a whole number of vectors of states, each with τ = Tᵣ/T and δ = vᵣ/v.</summary>
    public abstract void DerivativesOfEach(
        (double Temperature, double Volume) reducing,
        ReadOnlySpan<double> temperatures,
        ReadOnlySpan<double> volumes,
        ref DerivativeSlots results
    );

    private readonly struct Factory(SmoothTerm[] smooth, CriticalTerm[] critical) : ILaneFactory<ResidualSum>
    {
        public ResidualSum Create<T>()
            where T : unmanaged, ILanes<T> => new ResidualLanes<T>(smooth, critical);
    }
}
