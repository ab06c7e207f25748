namespace EquationsOfState;

/// <summary>
/// How a cubic model's attraction varies with temperature: a(T) = a α(T/Tc). Pass one to
/// <see cref="CubicEquation.WithAlpha"/>. To write your own, override <see cref="Evaluate"/>; α(1) must be 1.
/// </summary>
public abstract class AlphaFunction : IAttractionFactor
{
    /// <summary>Whether <see cref="Evaluate"/> takes one branch for all Tr ≤ 1, and so can run on vectors.</summary>
    internal virtual bool RunsOnVectors => false;

    bool IAttractionFactor.RunsOnVectors => RunsOnVectors;

    /// <summary>α = (1 + m(1 − √Tr))². G. Soave, Chem. Eng. Sci. 27 (1972) 1197.</summary>
    /// <param name="m">The slope, above −1.</param>
    public static AlphaFunction Soave(double m) => AlphaForms.Of(new AlphaForms.Soave(Check.Above(m, -1, "")));

    /// <summary>
    /// Soave's form with Robinson and Peng's 1978 slope, which differs from that of 1976 above ω = 0.491.
    /// GPA Research Report 28.
    /// </summary>
    /// <param name="acentricFactor">Pitzer's ω.</param>
    public static AlphaFunction PengRobinson1978(double acentricFactor)
    {
        double omega = Check.Finite(acentricFactor, "");
        return Soave(
            omega <= 0.491
                ? PengRobinson.SlopeFor(omega)
                : 0.379642 + (omega * (1.48503 + (omega * (-0.164423 + (0.016666 * omega)))))
        );
    }

    /// <summary>α = Tr^(N(M − 1)) exp(L(1 − Tr^(NM))). C. H. Twu and others, Fluid Phase Equilib. 69 (1991) 33.</summary>
    /// <param name="l">L.</param>
    /// <param name="m">M.</param>
    /// <param name="n">N.</param>
    public static AlphaFunction Twu(double l, double m, double n) =>
        AlphaForms.Of(new AlphaForms.Twu(Check.Finite(l, ""), Check.Finite(m, ""), Check.Finite(n, "")));

    /// <summary>
    /// α = (1 + c₁x + c₂x² + c₃x³)², with x = 1 − √Tr. Above Tc only c₁ counts.
    /// P. M. Mathias and T. W. Copeman, Fluid Phase Equilib. 13 (1983) 91.
    /// </summary>
    /// <param name="c1">c₁, above −1.</param>
    /// <param name="c2">c₂.</param>
    /// <param name="c3">c₃.</param>
    public static AlphaFunction MathiasCopeman(double c1, double c2, double c3) =>
        AlphaForms.Of(new AlphaForms.MathiasCopeman(Check.Above(c1, -1, ""), Check.Finite(c2, ""), Check.Finite(c3, "")));

    /// <summary>α at a reduced temperature T/Tc.</summary>
    /// <typeparam name="T">A number that carries derivatives. The solvers choose it.</typeparam>
    public abstract T Evaluate<T>(T reducedTemperature)
        where T : struct, IDual<T>;

    Series IAttractionFactor.Expand(double reducedTemperature) => Expand(reducedTemperature);

    void IAttractionFactor.EvaluateEach<T>(ReadOnlySpan<T> reducedTemperatures, Span<T> alphas) =>
        EvaluateEach(reducedTemperatures, alphas);

    /// <summary>Taylor's series in the relative change of Tr, without the cost of a generic virtual call.</summary>
    internal virtual Series Expand(double reducedTemperature) =>
        Evaluate(new Series(reducedTemperature, reducedTemperature, 0, 0));

    /// <summary>Evaluates a whole block in one virtual call.</summary>
    internal virtual void EvaluateEach<T>(ReadOnlySpan<T> reducedTemperatures, Span<T> alphas)
        where T : struct, IDual<T>
    {
        for (int i = 0; i < reducedTemperatures.Length; i++)
        {
            alphas[i] = Evaluate(reducedTemperatures[i]);
        }
    }
}
