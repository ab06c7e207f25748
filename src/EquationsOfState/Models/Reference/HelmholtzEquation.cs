using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>
/// A multiparameter reference equation, A/(RT) = α⁰(τ, δ) + αʳ(τ, δ) with τ = Tᵣ/T and δ = ρ/ρᵣ. It brings its own ideal gas,
/// gas constant and molar mass. Take a bundled one from <see cref="FromSubstance"/>, or build one from a paper's terms.
/// </summary>
public sealed class HelmholtzEquation : IEquationOfState, IOwnDerivatives, IBatchDerivatives, ICompleteModel
{
    /// <summary>
    /// An equation from a paper's terms. Set its <see cref="Range"/> and <see cref="Source"/> in an initializer.
    /// </summary>
    /// <param name="reducingTemperature">Tᵣ, in K.</param>
    /// <param name="reducingMolarDensity">ρᵣ, in mol/m³.</param>
    /// <param name="gasConstant">The paper's R, in J/(mol K).</param>
    /// <param name="molarMass">In kg/mol.</param>
    /// <param name="idealTerms">α⁰ less ln δ.</param>
    /// <param name="residualTerms">αʳ.</param>
    public HelmholtzEquation(
        double reducingTemperature,
        double reducingMolarDensity,
        double gasConstant,
        double molarMass,
        IEnumerable<IdealTerm> idealTerms,
        IEnumerable<ResidualTerm> residualTerms
    )
        : this(reducingTemperature, reducingMolarDensity, gasConstant, molarMass, Listed(idealTerms), Sum(Listed(residualTerms)))
    { }

    internal HelmholtzEquation(
        double reducingTemperature,
        double reducingMolarDensity,
        double gasConstant,
        double molarMass,
        IdealTerm[] idealTerms,
        ResidualSum residual
    )
    {
        ReducingTemperature = Check.Positive(reducingTemperature, "K");
        ReducingMolarDensity = Check.Positive(reducingMolarDensity, "mol/m³");
        GasConstant = Check.Positive(gasConstant, "J/(mol K)");
        MolarMass = Check.Positive(molarMass, "kg/mol");
        Residual = residual;
        IdealGas = new IdealGasTable(
            new HelmholtzIdealGas(idealTerms, reducingTemperature, reducingMolarDensity, gasConstant).At
        );
    }

    /// <summary>Tᵣ, in K. The equation's critical temperature is near it.</summary>
    public double ReducingTemperature { get; }

    /// <summary>ρᵣ, in mol/m³.</summary>
    public double ReducingMolarDensity { get; }

    /// <inheritdoc/>
    public double GasConstant { get; }

    /// <summary>In kg/mol.</summary>
    public double MolarMass { get; }

    /// <inheritdoc/>
    public ValidRange? Range { get; init; }

    /// <summary>Where the equation was published. For a bundled one: the first author, the journal and the year.</summary>
    public string? Source { get; init; }

    /// <summary>Zero, as these equations have no pole.</summary>
    public double MinimumVolume => 0;

    /// <summary>True: inside the dome these equations swing wildly.</summary>
    public bool HasFalseBranches => true;

    internal ResidualSum Residual { get; }

    internal IIdealGas IdealGas { get; }

    /// <summary>The bundled equation's name in its table, such as "water" or "GERG water". Null for a user's own.</summary>
    internal string? BundledName { get; init; }

    IIdealGas ICompleteModel.IdealGas => IdealGas;

    /// <summary>The bundled reference equation of a bundled substance.</summary>
    /// <exception cref="ArgumentException">The substance is not a bundled one.</exception>
    public static HelmholtzEquation FromSubstance(Substance substance)
    {
        bool isBundled =
            Substance.TryFind(Calibration.Given(substance).Name, out Substance? bundled)
            && bundled.CriticalTemperature == substance.CriticalTemperature
            && bundled.CriticalPressure == substance.CriticalPressure;
        return isBundled
            ? BundledEquations.Find(bundled!.Name)
            : throw new ArgumentException(
                $"'{substance.Name}' has constants of its own, and only the bundled substances have a reference equation. "
                    + "Choose another model, or build a HelmholtzEquation from a paper's terms.",
                nameof(substance)
            );
    }

    /// <inheritdoc/>
    public T ResidualHelmholtz<T>(T temperature, T density)
        where T : struct, IDual<T> => Residual.At(ReducingTemperature / temperature, density / ReducingMolarDensity);

    /// <summary>The model's name, with its source.</summary>
    public override string ToString() => Source is null ? "reference equation" : $"reference equation, {Source}";

    ScaledDerivatives IOwnDerivatives.Derivatives(double temperature, double density) =>
        Residual.Derivatives(ReducingTemperature / temperature, density / ReducingMolarDensity);

    void IBatchDerivatives.DerivativesOfEach(
        ReadOnlySpan<double> temperatures,
        ReadOnlySpan<double> volumes,
        ref DerivativeSlots results
    ) => Residual.DerivativesOfEach((ReducingTemperature, 1 / ReducingMolarDensity), temperatures, volumes, ref results);

    private static TTerm[] Listed<TTerm>(IEnumerable<TTerm> terms, [CallerArgumentExpression(nameof(terms))] string name = "")
    {
        ArgumentNullException.ThrowIfNull(terms, name);
        TTerm[] list = [.. terms];
        return list.Length == 0 || Array.Exists(list, term => term is null)
            ? throw new ArgumentException($"{name} must hold at least one term, and no null.", name)
            : list;
    }

    private static ResidualSum Sum(ResidualTerm[] terms) =>
        ResidualSum.Of(
            [.. terms.Select(term => term.Smooth).OfType<SmoothTerm>()],
            [.. terms.Select(term => term.Critical).OfType<CriticalTerm>()]
        );
}
