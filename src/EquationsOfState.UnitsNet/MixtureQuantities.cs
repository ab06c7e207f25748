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

    /// <inheritdoc/>
    public override string ToString() => SI.ToString();
}
