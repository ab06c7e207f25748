using UnitsNet;

namespace EquationsOfState;

/// <summary>A <see cref="FluidState"/> in typed quantities.</summary>
public sealed class FluidQuantities
{
    internal FluidQuantities(FluidState state) => SI = state;

    /// <summary>The same in SI doubles, with every other property.</summary>
    public FluidState SI { get; }

    /// <summary>The phase.</summary>
    public Phase Phase => SI.Phase;

    /// <summary>The vapour's share, or null off the saturation curve.</summary>
    public double? VaporQuality => SI.VaporQuality;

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

    /// <summary>cp of one phase.</summary>
    public SpecificEntropy SpecificIsobaricHeatCapacity =>
        SpecificEntropy.FromJoulesPerKilogramKelvin(SI.SpecificIsobaricHeatCapacity);

    /// <summary>cv.</summary>
    public SpecificEntropy SpecificIsochoricHeatCapacity =>
        SpecificEntropy.FromJoulesPerKilogramKelvin(SI.SpecificIsochoricHeatCapacity);

    /// <summary>The speed of sound in one phase.</summary>
    public Speed SpeedOfSound => Speed.FromMetersPerSecond(SI.SpeedOfSound);

    /// <inheritdoc/>
    public override string ToString() => SI.ToString();
}
