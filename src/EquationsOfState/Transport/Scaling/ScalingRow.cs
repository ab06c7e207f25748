namespace EquationsOfState;

/// <summary>The constants of entropy scaling for one property of one substance on one equation of state.</summary>
/// <param name="Dilute">The gas's value at zero density, by temperature.</param>
/// <param name="Coefficients">Those of <see cref="ScalingPowers"/> in F, each divided by its power of ξ.</param>
/// <param name="GreatestEntropy">The s = −s_residual/R beyond which the constants fail.</param>
/// <param name="Enhancement">Null for a viscosity, and for a conductivity that has no critical enhancement.</param>
/// <param name="Source">The method and the paper.</param>
/// <param name="Name">The substance's, for messages.</param>
internal sealed record ScalingRow(
    Func<double, double> Dilute,
    ScalingPowers Coefficients,
    double GreatestEntropy,
    Crossover? Enhancement,
    PropertySource Source,
    string Name
)
{
    public string BeyondLimit =>
        field ??=
            Invariant($"the fluid is too dense or too cold for the entropy scaling of {Name}, ")
            + Invariant($"which ends where −s_residual/R is {GreatestEntropy:0.#}");
}

/// <summary>The powers of s in F: 1.8, 2.4 and 2.8 for the viscosity, and 1, 1.5, 2 and 2.5 for the conductivity.</summary>
internal readonly record struct ScalingPowers(double First, double Second, double Third, double Fourth)
{
    public static ScalingPowers Of(TransportProperty property, double s)
    {
        if (property == TransportProperty.Conductivity)
        {
            double root = Math.Sqrt(s);
            return new(s, s * root, s * s, s * s * root);
        }

        double twoFifths = Math.Pow(s, 0.4),
            first = s * twoFifths * twoFifths;
        return new(first, s * s * twoFifths, s * first, 0);
    }

    public double Dot(in ScalingPowers other) =>
        (First * other.First) + (Second * other.Second) + (Third * other.Third) + (Fourth * other.Fourth);

    /// <summary>The coefficients that give at s what these give at s/ξ.</summary>
    public ScalingPowers Stretched(TransportProperty property, double xi)
    {
        ScalingPowers factors = Of(property, 1 / xi);
        return new(First * factors.First, Second * factors.Second, Third * factors.Third, Fourth * factors.Fourth);
    }
}
