namespace EquationsOfState;

/// <summary>n Δᵇ δ exp(−C(δ − 1)² − D(τ − 1)²), with Δ = θ² + B|δ − 1|²ᵃ and θ = 1 − τ + A|δ − 1|^(1/β).</summary>
internal readonly record struct CriticalTerm(
    double N,
    double SmallA,
    double SmallB,
    double Beta,
    double A,
    double B,
    double C,
    double D
)
{
    /// <summary>
    /// Stands for δ − 1 on the critical isochore, where the formula has 0/0 but its limits exist. At the critical point itself it
    /// makes cv, which is infinite there, merely huge.
    /// </summary>
    public const double OnIsochore = 1e-20;

    public T At<T>(T tau, T delta)
        where T : struct, IDual<T>
    {
        T offset = delta.Value < 1 ? 1 - delta : delta - 1 + (delta.Value == 1 ? OnIsochore : 0);
        T theta = 1 - tau + (A * T.Pow(offset, 1 / Beta));
        T distance = (theta * theta) + (B * T.Pow(offset, 2 * SmallA));
        return N * T.Pow(distance, SmallB) * delta * T.Exp(-(C * offset * offset) - (D * (tau - 1) * (tau - 1)));
    }
}
