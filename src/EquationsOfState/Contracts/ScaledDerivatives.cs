namespace EquationsOfState;

/// <summary>αʳ with its derivatives in T and ρ, scaled: X is T ∂/∂T, Y is ρ ∂/∂ρ, YY is ρ² ∂²/∂ρ², and so on.</summary>
internal readonly record struct ScaledDerivatives(double F, double X, double Y, double XX, double XY, double YY, double YYY)
{
    public Jet Jet => new(F, X, Y, XX, XY, YY);

    /// <summary>Taylor's series in the relative change of the density.</summary>
    public Series Series => new(F, Y, 0.5 * YY, YYY * (1.0 / 6));

    /// <summary>These and a multiple of others.</summary>
    public ScaledDerivatives Plus(double weight, in ScaledDerivatives a) =>
        new(
            F + (weight * a.F),
            X + (weight * a.X),
            Y + (weight * a.Y),
            XX + (weight * a.XX),
            XY + (weight * a.XY),
            YY + (weight * a.YY),
            YYY + (weight * a.YYY)
        );
}
