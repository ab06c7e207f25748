namespace EquationsOfState;

/// <summary>
/// How two reference equations mix, in the form of O. Kunz and W. Wagner, J. Chem. Eng. Data (2012). Pass it to
/// <c>Mixture.FromReferenceEquations</c>, for a pair that is not bundled or in place of one that is.
/// </summary>
public sealed class PairParameters
{
    /// <summary>The parameters of the reducing functions. With the components in the other order, each β is inverted.</summary>
    /// <param name="first">One component's place in the mixture: the papers' i.</param>
    /// <param name="second">The other's: the papers' j.</param>
    /// <param name="betaTemperature">β_T.</param>
    /// <param name="gammaTemperature">γ_T.</param>
    /// <param name="betaVolume">β_v.</param>
    /// <param name="gammaVolume">γ_v.</param>
    /// <param name="departureWeight">F, by which the departure function is multiplied.</param>
    /// <param name="departureTerms">The departure function. It is needed if F is not zero.</param>
    public PairParameters(
        int first,
        int second,
        double betaTemperature = 1,
        double gammaTemperature = 1,
        double betaVolume = 1,
        double gammaVolume = 1,
        double departureWeight = 0,
        IEnumerable<ResidualTerm>? departureTerms = null
    )
    {
        First = (int)Check.Between(first, 0, MixtureModel.MaximumComponents - 1, "");
        Second = (int)Check.Between(second, 0, MixtureModel.MaximumComponents - 1, "");
        if (first == second)
        {
            throw Check.Invalid(second, "", "another component's place than first", nameof(second));
        }

        BetaTemperature = Check.Positive(betaTemperature, "");
        GammaTemperature = Check.Positive(gammaTemperature, "");
        BetaVolume = Check.Positive(betaVolume, "");
        GammaVolume = Check.Positive(gammaVolume, "");
        DepartureWeight = Check.Finite(departureWeight, "");
        ResidualTerm[] terms = [.. departureTerms ?? []];
        if (Array.Exists(terms, term => term is null) || (terms.Length == 0) != (departureWeight == 0))
        {
            throw new ArgumentException(
                "A departure function needs both a departureWeight other than zero and departureTerms, none of them null.",
                nameof(departureTerms)
            );
        }

        Departure = terms.Length == 0
            ? null
            : ResidualSum.Of(
                [.. terms.Select(term => term.Smooth).OfType<SmoothTerm>()],
                [.. terms.Select(term => term.Critical).OfType<CriticalTerm>()]
            );
    }

    /// <summary>One component's place in the mixture.</summary>
    public int First { get; }

    /// <summary>The other's.</summary>
    public int Second { get; }

    /// <summary>β_T.</summary>
    public double BetaTemperature { get; }

    /// <summary>γ_T.</summary>
    public double GammaTemperature { get; }

    /// <summary>β_v.</summary>
    public double BetaVolume { get; }

    /// <summary>γ_v.</summary>
    public double GammaVolume { get; }

    /// <summary>F.</summary>
    public double DepartureWeight { get; internal init; }

    /// <summary>Where the parameters were published. For bundled ones: the first author, the journal and the year.</summary>
    public string? Source { get; init; }

    /// <summary>Whether these are the usual estimate for a pair with no data, β = γ = 1 and F = 0.</summary>
    public bool IsEstimated { get; internal init; }

    internal ResidualSum? Departure { get; init; }

    /// <summary>The places and the parameters.</summary>
    public override string ToString() =>
        Invariant($"({First}, {Second}): β_T {BetaTemperature}, γ_T {GammaTemperature}, β_v {BetaVolume}, γ_v {GammaVolume}, ")
        + Invariant($"F {DepartureWeight}");
}
