namespace EquationsOfState;

/// <summary>
/// One phase of a <see cref="MixtureState"/>. Properties beyond its amount and composition are computed when asked for.
/// </summary>
public sealed class MixturePhase
{
    private readonly MixtureSystem _mixture;
    private readonly double _temperature,
        _pressure;
    private Computed? _computed;

    internal MixturePhase(MixtureSystem mixture, PhaseSet phases, WorkPhase phase, Phase label)
    {
        _mixture = mixture;
        _temperature = phases.Temperature;
        _pressure = phases.Pressure;
        Fraction = phase.Amount;
        MolarVolume = 1 / phase.Density;
        Composition = new([.. phase.X]);
        Phase = label;
    }

    /// <summary>This phase's share of all moles. It is zero for the first bubble or drop.</summary>
    public double Fraction { get; }

    /// <summary>In m³/mol.</summary>
    public double MolarVolume { get; }

    /// <summary>Mole fractions.</summary>
    public ComponentValues Composition { get; }

    /// <summary><see cref="Phase.Vapor"/> or <see cref="Phase.Liquid"/>, by the phase's packing and cohesion.</summary>
    public Phase Phase { get; }

    /// <summary>Mass fractions.</summary>
    public ComponentValues MassComposition => new(_mixture.Ideal.MassFractions(Composition.Values));

    /// <summary>The properties that a pure fluid has too, such as enthalpy, heat capacity and speed of sound.</summary>
    public FluidState Properties => (_computed ??= Compute()).State;

    /// <summary>ln φᵢ. An absent component has its value at infinite dilution.</summary>
    public ComponentValues LogFugacityCoefficients => new(_mixture.Use(Composition, flash =>
            {
                double[] values = new double[Composition.Count];
                flash.Feed.SetConditions(_temperature, _pressure);
                flash.Feed.Isotherm.Select(Composition);
                flash.Feed.Isotherm.LogCoefficients(_pressure / (R * _temperature), 1 / MolarVolume, values);
                return values;
            }));

    /// <summary>fᵢ = xᵢφᵢp, in Pa.</summary>
    public ComponentValues Fugacities =>
        new([.. LogFugacityCoefficients.Select((log, i) => _pressure * Math.Exp(log + Math.Log(Composition[i])))]);

    /// <summary>μᵢ, in J/mol, on the reference state of <see cref="FluidState"/>. It is −∞ for an absent component.</summary>
    public ComponentValues ChemicalPotentials =>
        new([
            .. LogFugacityCoefficients.Select(
                (log, i) =>
                {
                    IdealGasState ideal = _mixture.Ideal.PureGas(i, _temperature);
                    double activity =
                        log + Math.Log(Composition[i]) + Math.Log(_pressure / IdealGasState.ReferencePressure);
                    return ideal.Enthalpy + (_temperature * ((R * activity) - ideal.Entropy));
                }
            ),
        ]);

    /// <summary>(∂V/∂nᵢ) at constant T and p, in m³/mol.</summary>
    public ComponentValues PartialMolarVolumes => new(_mixture.Use(Composition, flash =>
            {
                double[] slopes = new double[Composition.Count];
                flash.Feed.SetConditions(_temperature, _pressure);
                double stiffness = flash.Feed.PressureSlopes(
                    Composition,
                    1 / MolarVolume,
                    new double[slopes.Length * slopes.Length],
                    slopes
                );
                return Array.ConvertAll(slopes, slope => MolarVolume * slope / stiffness);
            }));

    /// <summary>The volume less that of the pure components, each in its stable state at this T and p, in m³/mol.</summary>
    public double MolarExcessVolume => MolarVolume - OfPureComponents(pure => pure.MolarVolume);

    /// <summary>The enthalpy less that of the pure components, each in its stable state at this T and p, in J/mol.</summary>
    public double MolarExcessEnthalpy => Properties.MolarResidualEnthalpy - OfPureComponents(pure => pure.MolarResidualEnthalpy);

    private double R => _mixture.Model.GasConstant;

    /// <summary>The phase, its share and its composition.</summary>
    public override string ToString() => Invariant($"{Phase} {Fraction:G6} {Composition}");

    private double OfPureComponents(Func<FluidState, double> property) =>
        Composition
            .Select((x, i) => x > 0 ? x * property(_mixture.Pure[i].AtPressure(_temperature, _pressure)) : 0)
            .Sum();

    private Computed Compute()
    {
        Jet derivatives = new Isotherm(_mixture.Model.At(Composition.Values), _temperature).Derivatives(1 / MolarVolume);
        FluidState state = _mixture.Describe(_temperature, _pressure, MolarVolume, Composition.Values, derivatives);
        return new(state with { Phase = Phase });
    }

    // A reference, so that threads which race to compute it each see a whole value.
    private sealed record Computed(FluidState State);
}
