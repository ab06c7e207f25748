using System.Collections.Concurrent;

namespace EquationsOfState;

/// <summary>
/// A mixture of one fixed composition, such as a refrigerant blend, that is used as simply as a <see cref="Fluid"/>.
/// </summary>
/// <remarks>
/// It is immutable and safe to share between threads. Its first use builds a table, so keep it and reuse it. Its vapour and
/// liquid differ in composition, so it boils over a range of temperatures, and its quality by mass differs from that by moles.
/// </remarks>
public sealed partial class Blend
{
    // A named blend takes milliseconds to set up, so all of one name and model share their parts.
    private static readonly ConcurrentDictionary<(Model, string), Blend> Named = new();

    private readonly Lazy<BoilingRange> _boiling;

    /// <summary>A blend of ASHRAE Standard 34 on the reference equations, with the IIR's reference state.</summary>
    /// <param name="name">
    /// One of <see cref="Names"/>, in any case and with or without a hyphen, such as "R410A" or "R-410A".
    /// </param>
    public Blend(string name)
        : this(Model.Reference, name) { }

    /// <summary>A blend of ASHRAE Standard 34 on any model that mixes, with the IIR's reference state.</summary>
    /// <param name="model">Any but <see cref="Model.VanLaar"/>. All kᵢⱼ are zero.</param>
    /// <param name="name">One of <see cref="Names"/>, in any case and with or without a hyphen.</param>
    public Blend(Model model, string name)
        : this(Named.GetOrAdd((model, BundledBlends.Find(name).Name), Create)) { }

    /// <summary>Any mixture at one composition. It keeps the mixture's reference state.</summary>
    /// <param name="mixture">The components and their model.</param>
    /// <param name="amounts">
    /// One for each component, in moles or any multiple. <see cref="Mixture.MoleFractionsFromMasses"/> converts masses.
    /// </param>
    /// <param name="name">What to call it.</param>
    public Blend(Mixture mixture, ReadOnlySpan<double> amounts, string? name = null)
    {
        ArgumentNullException.ThrowIfNull(mixture);
        Mixture = mixture;
        Composition = new(mixture.Normalized(amounts));
        Name = name;
        _boiling = new(() => mixture.Use(Composition, flash => new BoilingRange(flash)));
    }

    private Blend(Blend shared)
    {
        Mixture = shared.Mixture;
        Composition = shared.Composition;
        Name = shared.Name;
        _boiling = shared._boiling;
    }

    /// <summary>The names of the bundled blends.</summary>
    public static IReadOnlyList<string> Names => BundledBlends.Names;

    /// <summary>The standard's name, such as "R410A", or the one that was given, or null.</summary>
    public string? Name { get; }

    /// <summary>The components and their model, on this blend's reference state.</summary>
    public Mixture Mixture { get; }

    /// <summary>The mole fractions, in the order of the mixture's components.</summary>
    public ComponentValues Composition { get; }

    /// <summary>The mass fractions.</summary>
    public ComponentValues MassComposition => Mixture.MassFractions(Composition);

    /// <summary>In kg/mol.</summary>
    /// <exception cref="InvalidOperationException">A component has no molar mass.</exception>
    public double MolarMass => Mixture.System.Ideal.KnownMolarMass(Composition);

    /// <summary>
    /// The pairs of components that have no data, and are mixed by the usual estimate. Expect larger errors with them.
    /// </summary>
    public IReadOnlyList<(string First, string Second)> EstimatedPairs => Mixture.EstimatedPairs;

    /// <summary>Whether a name is that of a bundled blend.</summary>
    public static bool IsBundled(string name) =>
        BundledBlends.Match(name ?? throw new ArgumentNullException(nameof(name))) is not null;

    /// <summary>This blend with another zero of enthalpy and entropy. Its saturated liquid is its bubble point.</summary>
    /// <exception cref="NoSolutionException">There is no bubble point where that reference state asks for one.</exception>
    public Blend WithReferenceState(ReferenceState referenceState) =>
        new(Mixture.WithReferenceState(referenceState, Composition), Composition, Name);

    /// <summary>The name with the model, or else the mixture with its mole fractions.</summary>
    public override string ToString() => Name is null ? $"{Mixture} at {Composition}" : $"{Name} ({Mixture.Model})";

    private static Blend Create((Model Model, string Name) key)
    {
        BlendRecipe recipe = BundledBlends.Find(key.Name);
        Mixture mixture =
            key.Model == Model.Reference
                ? Mixture.FromReferenceEquations(recipe.Substances, estimateMissingPairs: true)
                : new(key.Model, recipe.Substances);
        var blend = new Blend(mixture, mixture.MoleFractionsFromMasses(recipe.MassPercent), key.Name);
        return blend.WithReferenceState(ReferenceState.Iir);
    }
}
