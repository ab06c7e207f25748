namespace EquationsOfState;

/// <summary>
/// B and C of a reference equation: its terms of first and second order in the density, as sums of powers of τ.
/// </summary>
internal sealed class PureVirials
{
    private readonly double _logReducingTemperature;
    private readonly (double T, double B, double C)[] _powers;

    /// <summary>For air and water, whose bell-shaped and critical terms add nothing at these orders.</summary>
    public PureVirials(HelmholtzEquation equation)
    {
        // αʳ = Bρ + Cρ²/2 + …, and δ exp(−gδ) = δ − gδ² + …
        double volume = 1 / equation.ReducingMolarDensity;
        static double Second(SmoothTerm term) =>
            term switch
            {
                { D: 2 } => term.N,
                { D: 1, L: 1 } => -term.G * term.N,
                _ => 0,
            };

        _logReducingTemperature = Math.Log(equation.ReducingTemperature);
        _powers =
        [
            .. equation
                .Residual.SmoothTerms.ToArray()
                .Where(term => term.D <= 2)
                .GroupBy(term => term.T)
                .Select(like =>
                    (like.Key, volume * like.Sum(term => term.D == 1 ? term.N : 0), 2 * volume * volume * like.Sum(Second))
                ),
        ];
    }

    /// <summary>In m³/mol and m⁶/mol², from ln(T/K).</summary>
    public (VirialCoefficient B, VirialCoefficient C) At(double logTemperature)
    {
        double logTau = _logReducingTemperature - logTemperature;
        VirialCoefficient second = default,
            third = default;
        foreach ((double t, double b, double c) in _powers)
        {
            var power = VirialCoefficient.Power(Math.Exp(t * logTau), t);
            second += b * power;
            third += c * power;
        }

        return (second, third);
    }
}
