namespace EquationsOfState;

/// <summary>
/// n δᵈ τᵗ exp(−g δˡ − w τᵐ − η(δ − ε)² − κ(δ − λ) + X), where X = −β(τ − γ)², or 1/(b + β(τ − γ)²) if b is not zero.
/// </summary>
internal readonly record struct SmoothTerm(
    double N,
    double D,
    double T,
    double G = 0,
    double L = 0,
    double W = 0,
    double M = 0,
    double Eta = 0,
    double Epsilon = 0,
    double Beta = 0,
    double Gamma = 0,
    double Kappa = 0,
    double Lambda = 0,
    double B = 0
)
{
    public bool IsBellShaped => Eta != 0 || Beta != 0 || Kappa != 0;

    /// <summary>Whether it has one of the forms that only a few equations use.</summary>
    public bool IsRare => W != 0 || B != 0 || !double.IsInteger(L) || L > 7;

    public TDual At<TDual>(TDual tau, TDual delta)
        where TDual : struct, IDual<TDual>
    {
        TDual width = Beta * (tau - Gamma) * (tau - Gamma);
        TDual exponent = B == 0 ? -width : 1 / (B + width);
        exponent -= (Eta * (delta - Epsilon) * (delta - Epsilon)) + (Kappa * (delta - Lambda));
        exponent -= (G * Power(delta, L)) + (W * Power(tau, M));
        return N * Power(delta, D) * Power(tau, T) * TDual.Exp(exponent);
    }

    private static TDual Power<TDual>(TDual x, double exponent)
        where TDual : struct, IDual<TDual> =>
        exponent switch
        {
            0 => 1,
            1 => x,
            _ => TDual.Pow(x, exponent),
        };
}
