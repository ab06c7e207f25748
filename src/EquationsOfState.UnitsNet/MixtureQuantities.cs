using UnitsNet;

namespace EquationsOfState;

/// <summary>A <see cref="MixtureState"/> in typed quantities.</summary>
public sealed class MixtureQuantities
{
    internal MixtureQuantities(MixtureState state) => SI = state;

    /// <summary>The same in SI doubles, with every other property.</summary>
    public MixtureState SI { get; }

    /// <summary>The vapour's share of all moles.</summary>
    public double VaporFraction => SI.VaporFraction;

    /// <summary>The vapour's share of the mass: the quality of refrigeration tables.</summary>
    public double VaporMassFraction => SI.VaporMassFraction;

    /// <summary>The phases. Type their properties with <c>Properties.ToQuantities()</c>.</summary>
    public IReadOnlyList<MixturePhase> Phases => SI.Phases;

    /// <summary>The temperature.</summary>
    public Temperature Temperature => Temperature.FromKelvins(SI.Temperature);

    /// <summary>The absolute pressure.</summary>
    public Pressure Pressure => Pressure.FromPascals(SI.Pressure);

    /// <summary>The mass per volume.</summary>
    public Density MassDensity => Density.FromKilogramsPerCubicMeter(SI.MassDensity);

    /// <summary>The amount per volume.</summary>
    public Molarity MolarDensity => Molarity.FromMolesPerCubicMeter(1 / SI.MolarVolume);

    /// <summary>The enthalpy per amount.</summary>
    public MolarEnergy MolarEnthalpy => MolarEnergy.FromJoulesPerMole(SI.MolarEnthalpy);

    /// <summary>The enthalpy per mass.</summary>
    public SpecificEnergy SpecificEnthalpy => SpecificEnergy.FromJoulesPerKilogram(SI.SpecificEnthalpy);

    /// <summary>The entropy per amount.</summary>
    public MolarEntropy MolarEntropy => MolarEntropy.FromJoulesPerMoleKelvin(SI.MolarEntropy);

    /// <summary>The entropy per mass.</summary>
    public SpecificEntropy SpecificEntropy => SpecificEntropy.FromJoulesPerKilogramKelvin(SI.SpecificEntropy);

    /// <summary>The volume per mass.</summary>
    public SpecificVolume SpecificVolume => SpecificVolume.FromCubicMetersPerKilogram(SI.SpecificVolume);

    /// <summary>The internal energy per amount.</summary>
    public MolarEnergy MolarInternalEnergy => MolarEnergy.FromJoulesPerMole(SI.MolarInternalEnergy);

    /// <summary>The internal energy per mass.</summary>
    public SpecificEnergy SpecificInternalEnergy => SpecificEnergy.FromJoulesPerKilogram(SI.SpecificInternalEnergy);

    /// <summary>The mass per amount.</summary>
    public MolarMass MolarMass => MolarMass.FromKilogramsPerMole(SI.MolarMass);

    /// <summary>σ between the one liquid and the vapour, as at a bubble or dew point.</summary>
    public ForcePerLength SurfaceTension => ForcePerLength.FromNewtonsPerMeter(SI.SurfaceTension);

    /// <summary>The vapour, with its heat capacities and transport properties. Null if there is none.</summary>
    public FluidQuantities? Vapor => PhaseOf(Phase.Vapor);

    /// <summary>The liquid, or of two the one of the larger molar volume. Null if there is none.</summary>
    public FluidQuantities? Liquid => PhaseOf(Phase.Liquid);

    /// <inheritdoc/>
    public override string ToString() => SI.ToString();

    private FluidQuantities? PhaseOf(Phase kind) =>
        Phases.FirstOrDefault(phase => phase.Phase == kind)?.Properties.ToQuantities();
}
