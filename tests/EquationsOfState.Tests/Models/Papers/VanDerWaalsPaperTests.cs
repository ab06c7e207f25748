namespace EquationsOfState.Tests;

/// <summary>J. D. van der Waals, "On variation of volume and of pressure. III" (1899): CO₂ and hydrogen at 18 °C.</summary>
public class VanDerWaalsPaperTests
{
    // His units are the atmosphere and the normal volume, so c = a − bRT is in their product with that volume.
    private const double T = 291.15,
        Atmosphere = 101325,
        Normal = R * 273.15 / Atmosphere,
        Unit = Atmosphere * Normal * Normal;
    private const double C1 = 0.00614,
        C2 = -0.000454;

    private static readonly double C12 = Mixture.CrossCoefficientFromBoyleComposition(C1, C2, 0.2);

    // The paper gives c alone. The covolumes are the usual ones, and the limits below do not depend on them.
    private static readonly double[,] B =
    {
        { 4.27e-5, 3.4e-5 },
        { 3.4e-5, 2.66e-5 },
    };
    private static readonly Mixture Gas = Mixture.FromQuadraticCovolumes(
        new[,]
        {
            { A(C1, 0, 0), A(C12, 0, 1) },
            { A(C12, 0, 1), A(C2, 1, 1) },
        },
        B
    );

    [Fact]
    public void The_cross_term_follows_from_the_composition_that_obeys_Boyles_law()
    {
        C12.Should().BeApproximately(0.0001405, 1e-7);
        (C1 + C2 - (2 * C12)).Should().BeApproximately(0.005405, 1e-6);
        Gas.BoyleCompositions(T).Single().ShouldBeNear(0.2, 1e-12);

        // The footnote's 82 % of hydrogen.
        double other = Mixture.CrossCoefficientFromBoyleComposition(C1, C2, 0.18);
        other.Should().BeApproximately(0.000355, 1e-5);
        (C1 + C2 - (2 * other)).Should().BeApproximately(0.00497, 1e-5);
    }

    [Fact]
    public void His_table_of_y_is_one_plus_c()
    {
        double[] printed = [1.00614, 1.00499, 1.00396, 1.00303, 1.00220, 1.00149, 1.00089, 1.00039, 1, 0.99972, 0.99954];
        Assert.All(printed, (y, i) =>
            (1 - (R * T * new Fluid(Gas.EquationOfStateAt([10 - i, i])).SecondVirialCoefficient(T) / Unit))
                .Should()
                .BeApproximately(y, 1e-5)
        );
    }

    [Fact]
    public void At_large_volumes_the_three_rules_err_as_he_derives()
    {
        const double X = 0.3,
            V = 100 * Normal;
        double third = X * (1 - X) * 0.005405 * Unit / (V * V);

        Gas.DeviationFromThirdRule(T, V, [X, 1 - X]).ShouldBeNear(third, 1e-3);
        Gas.DeviationFromDaltonsLaw(T, V, [X, 1 - X]).ShouldBeNear(-2 * X * (1 - X) * C12 * Unit / (V * V), 1e-3);
        Gas.DeviationFromAmagatsLaw(T, R * T / V, [X, 1 - X]).ShouldBeNear(third * V * V / (R * T), 1e-3);
    }

    private static double A(double c, int i, int j) => (c * Unit) + (B[i, j] * R * T);
}
