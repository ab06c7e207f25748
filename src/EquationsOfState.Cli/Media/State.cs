namespace EquationsOfState.Cli;

/// <summary>A state of a pure fluid or of a blend, so that one table or chart serves both.</summary>
internal sealed class State
{
    private readonly FluidState _single;
    private readonly Fluid? _fluid;

    /// <param name="state">A pure fluid's state, or one phase of a blend.</param>
    /// <param name="fluid">The fluid, if it is a pure one.</param>
    public State(FluidState state, Fluid? fluid)
    {
        _single = state;
        _fluid = fluid;
    }

    public State(MixtureState state) => Mixed = state;

    /// <summary>Null unless it is the equilibrium of a mixture.</summary>
    public MixtureState? Mixed { get; }

    public double Temperature => Mixed?.Temperature ?? _single.Temperature;

    public double Pressure => Mixed?.Pressure ?? _single.Pressure;

    public double MolarVolume => Mixed?.MolarVolume ?? _single.MolarVolume;

    public double MolarMass => Mixed?.MolarMass ?? _single.MolarMass;

    public double MolarEnthalpy => Mixed?.MolarEnthalpy ?? _single.MolarEnthalpy;

    public double MolarEntropy => Mixed?.MolarEntropy ?? _single.MolarEntropy;

    public double MolarInternalEnergy => Mixed?.MolarInternalEnergy ?? _single.MolarInternalEnergy;

    public double MolarGibbsEnergy => Mixed?.MolarGibbsEnergy ?? _single.MolarGibbsEnergy;

    public double CompressibilityFactor =>
        Mixed?.Phases.Sum(phase => phase.Fraction * phase.Properties.CompressibilityFactor) ?? _single.CompressibilityFactor;

    /// <summary>The vapour's share of the moles. Null off the saturation curve.</summary>
    public double? VaporFraction => IsBoiling ? Mixed!.VaporFraction : _single.VaporQuality;

    /// <summary>The vapour's share of the mass. Null off the saturation curve.</summary>
    public double? Quality => IsBoiling ? Mixed!.VaporMassFraction : _single.VaporQuality;

    public string PhaseName =>
        Present() switch
        {
            null => NameOf(_single.Phase),
            [var only] => NameOf(only.Phase),
            [_, _] => NameOf(Phase.TwoPhase),
            _ => "three-phase",
        };

    /// <summary>What has the remaining properties: a pure fluid's state, or a mixture's only phase.</summary>
    /// <exception cref="NoSolutionException">The mixture has several phases.</exception>
    public FluidState Whole =>
        Present() switch
        {
            null => _single,
            [var only] => only.Properties,
            _ => throw new NoSolutionException("It is undefined for several phases. Ask it at a quality of 0 or 1."),
        };

    public double Fugacity =>
        _fluid is null ? throw new NoSolutionException("Each component of a mixture has its own fugacity.") : _single.Fugacity;

    /// <summary>Against the vapour that the liquid is in equilibrium with.</summary>
    public double SurfaceTension => Mixed?.SurfaceTension ?? WithSurface().SurfaceTension(Temperature);

    public string SurfaceTensionSource =>
        Mixed is null ? WithSurface().SurfaceTensionSource(Temperature).ToString() : "parachor rule, Weinaug and Katz";

    private bool IsBoiling => Mixed is { Phases.Count: > 1 };

    public static string NameOf(Phase phase) => phase == Phase.TwoPhase ? "two-phase" : phase.ToString().ToLowerInvariant();

    // At a bubble or dew point the new phase has no amount yet.
    private MixturePhase[]? Present() => Mixed?.Phases.Where(phase => phase.Fraction > 0).ToArray();

    private Fluid WithSurface() =>
        _fluid is not null && (_single.VaporQuality is not null || _single.Phase == Phase.Liquid)
            ? _fluid
            : throw new NoSolutionException("A surface tension needs a liquid and its vapour.");
}
