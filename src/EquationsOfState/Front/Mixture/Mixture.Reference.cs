namespace EquationsOfState;

// Mixtures of reference equations.
public sealed partial class Mixture
{
    private const string PairAdvice = "Reference equations mix by PairParameters: give those to Mixture.FromReferenceEquations.";

    /// <summary>The 21 substances that <see cref="FromGerg2008"/> takes, in the order of the paper.</summary>
    public static IReadOnlyList<string> Gerg2008Substances => Gerg2008.Names;

    /// <summary>
    /// The parameters of each pair of a mixture of reference equations, with their sources. Other models have none.
    /// </summary>
    public IReadOnlyList<PairParameters> Pairs => (Model as MultiFluidModel)?.Pairs ?? [];

    /// <summary>The pairs that have no data, and are mixed by the usual estimate.</summary>
    public IReadOnlyList<(string First, string Second)> EstimatedPairs =>
        [.. Pairs.Where(pair => pair.IsEstimated).Select(pair => (System.NameOf(pair.First), System.NameOf(pair.Second)))];

    /// <summary>
    /// Natural gas and its like by GERG-2008, the model of ISO 20765-2 and AGA Report 8 part 2. O. Kunz and W. Wagner, J. Chem.
    /// Eng. Data (2012). Each ideal gas has zero enthalpy and entropy at 298.15 K and 101 325 Pa.
    /// </summary>
    /// <param name="substances">Names, aliases, formulas or CAS numbers of any of <see cref="Gerg2008Substances"/>.</param>
    public static Mixture FromGerg2008(IEnumerable<string> substances) =>
        FromReferenceEquations(Limited(substances).Select(Substance.Find).Select(s => new Fluid(Gerg2008.Equation(s), s)));

    /// <summary>The reference equations of bundled substances, with a say in how they mix.</summary>
    /// <param name="substances">Names, aliases, formulas or CAS numbers.</param>
    /// <param name="pairs">Parameters that add to the bundled ones, or take their place.</param>
    /// <param name="estimateMissingPairs">
    /// Whether a pair with no parameters gets β = γ = 1 and F = 0, in place of an error.
    /// </param>
    public static Mixture FromReferenceEquations(
        IEnumerable<string> substances,
        IEnumerable<PairParameters>? pairs = null,
        bool estimateMissingPairs = false
    ) =>
        FromReferenceEquations(
            Limited(substances).Select(name => new Fluid(EquationsOfState.Model.Reference, name)),
            pairs,
            estimateMissingPairs
        );

    /// <summary>Any reference equations, your own included, with a say in how they mix.</summary>
    /// <param name="components">Each of a <see cref="HelmholtzEquation"/>.</param>
    /// <param name="pairs">Parameters that add to the bundled ones, or take their place.</param>
    /// <param name="estimateMissingPairs">
    /// Whether a pair with no parameters gets β = γ = 1 and F = 0, in place of an error.
    /// </param>
    public static Mixture FromReferenceEquations(
        IEnumerable<Fluid> components,
        IEnumerable<PairParameters>? pairs = null,
        bool estimateMissingPairs = false
    )
    {
        Fluid[] fluids = Limited(components);
        return Array.Find(fluids, fluid => fluid.EquationOfState is not HelmholtzEquation) is { } other
            ? throw new ArgumentException($"{other} is not a reference equation, as all must be.", nameof(components))
            : new(fluids, MultiFluid(fluids, pairs, estimateMissingPairs), MixingRule.LinearCovolume());
    }

    private static MultiFluidModel MultiFluid(Fluid[] components, IEnumerable<PairParameters>? pairs, bool estimateMissingPairs)
    {
        Component[] parts = Parts(components);
        return new(parts, BundledPairs.Of(parts, pairs, estimateMissingPairs));
    }
}
