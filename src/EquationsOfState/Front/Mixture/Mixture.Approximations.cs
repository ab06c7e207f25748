namespace EquationsOfState;

// J. D. van der Waals, "On variation of volume and of pressure. III", Proc. R. Neth. Acad. Arts Sci. 1 (1899) 390.
public sealed partial class Mixture
{
    /// <summary>
    /// A binary's cross coefficient, from the pure ones and the composition that obeys Boyle's law. It holds for any coefficient
    /// that is quadratic in the composition and zero there: the second virial coefficient B, or van der Waals' c = a − bRT.
    /// </summary>
    /// <param name="first">The first component's coefficient, in any unit.</param>
    /// <param name="second">The second component's, in the same unit.</param>
    /// <param name="firstMoleFraction">The first component's share in that mixture, strictly between 0 and 1.</param>
    public static double CrossCoefficientFromBoyleComposition(double first, double second, double firstMoleFraction)
    {
        double x = firstMoleFraction is > 0 and < 1
            ? firstMoleFraction
            : throw Check.Invalid(firstMoleFraction, "", "above 0 and below 1", nameof(firstMoleFraction));
        return -((Check.Finite(first, "") * x * x) + (Check.Finite(second, "") * (1 - x) * (1 - x))) / (2 * x * (1 - x));
    }

    /// <summary>The pressure of one phase less the sum of its components', each alone in the same vessel, in Pa.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="molarVolume">Of the mixture, in m³/mol.</param>
    /// <param name="amounts">One for each component.</param>
    public double DeviationFromDaltonsLaw(double temperature, double molarVolume, ReadOnlySpan<double> amounts) =>
        OnePhasePressure(EquationOfStateAt(amounts), temperature, molarVolume)
        - Normalized(amounts)
            .Select((x, i) => x > 1e-100 ? OnePhasePressure(_components[i].EquationOfState, temperature, molarVolume / x) : 0)
            .Sum();

    /// <summary>The molar volume less the mean of its components', each alone at the same pressure, in m³/mol.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    /// <param name="amounts">One for each component.</param>
    public double DeviationFromAmagatsLaw(double temperature, double pressure, ReadOnlySpan<double> amounts) =>
        AtTemperaturePressure(temperature, pressure, amounts).MolarExcessVolume;

    /// <summary>The pressure of one phase less the mean of its components', each alone at the same molar volume, in Pa.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="molarVolume">In m³/mol, above the least volume of every component that is present.</param>
    /// <param name="amounts">One for each component.</param>
    public double DeviationFromThirdRule(double temperature, double molarVolume, ReadOnlySpan<double> amounts) =>
        OnePhasePressure(EquationOfStateAt(amounts), temperature, molarVolume)
        - Normalized(amounts)
            .Select((x, i) => x > 0 ? x * OnePhasePressure(_components[i].EquationOfState, temperature, molarVolume) : 0)
            .Sum();

    /// <summary>The first component's mole fractions at which a binary obeys Boyle's law: none, one or two, rising.</summary>
    /// <param name="temperature">In K.</param>
    /// <exception cref="NoSolutionException">The model has no second virial coefficient.</exception>
    public IReadOnlyList<double> BoyleCompositions(double temperature)
    {
        double Virial(double x) => new Fluid(Binary().EquationOfStateAt([x, 1 - x])).SecondVirialCoefficient(temperature);

        // B is exactly quadratic in x, so three values give its vertex, and each side of that has one root at most.
        double start = Virial(0),
            end = Virial(1),
            curvature = 2 * (start + end - (2 * Virial(0.5)));
        double vertex = curvature == 0 ? 0 : Math.Clamp(0.5 - (0.5 * (end - start) / curvature), 0, 1);
        return
        [
            .. new[] { (Low: 0.0, High: vertex), (Low: vertex, High: 1.0) }
                .Where(side => Virial(side.Low) < 0 != Virial(side.High) < 0)
                .Select(side => Roots.SolveBetween(Virial, side.Low, side.High, Virial(side.Low))),
        ];
    }

    private static double OnePhasePressure(IEquationOfState model, double temperature, double molarVolume) =>
        model.GasConstant
        * temperature
        * new Isotherm(model, Check.Positive(temperature, "K"))
            .At(1 / Check.Above(molarVolume, model.MinimumVolume, "m³/mol"))
            .Pressure;
}
