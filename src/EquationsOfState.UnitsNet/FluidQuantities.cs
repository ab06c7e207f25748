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

    /// <summary>The volume per mass.</summary>
    public SpecificVolume SpecificVolume => SpecificVolume.FromCubicMetersPerKilogram(SI.SpecificVolume);

    /// <summary>The internal energy per amount.</summary>
    public MolarEnergy MolarInternalEnergy => MolarEnergy.FromJoulesPerMole(SI.MolarInternalEnergy);

    /// <summary>The internal energy per mass.</summary>
    public SpecificEnergy SpecificInternalEnergy => SpecificEnergy.FromJoulesPerKilogram(SI.SpecificInternalEnergy);

    /// <summary>The mass per amount.</summary>
    public MolarMass MolarMass => MolarMass.FromKilogramsPerMole(SI.MolarMass);

    /// <summary>cp of the ideal gas at this temperature.</summary>
    public SpecificEntropy SpecificIdealGasHeatCapacity =>
        SpecificEntropy.FromJoulesPerKilogramKelvin(SI.SpecificIdealGasHeatCapacity);

    /// <summary>k = −(v/p)(∂p/∂v)ₛ.</summary>
    public double IsentropicExponent => SI.IsentropicExponent;

    /// <summary>(∂v/∂T)ₚ/v of one phase.</summary>
    public CoefficientOfThermalExpansion IsobaricExpansivity =>
        CoefficientOfThermalExpansion.FromPerKelvin(SI.IsobaricExpansivity);

    /// <summary>η of one phase.</summary>
    public DynamicViscosity DynamicViscosity => DynamicViscosity.FromPascalSeconds(SI.DynamicViscosity);

    /// <summary>ν = η/ρ of one phase.</summary>
    public KinematicViscosity KinematicViscosity => KinematicViscosity.FromSquareMetersPerSecond(SI.KinematicViscosity);

    /// <summary>λ of one phase.</summary>
    public ThermalConductivity ThermalConductivity => ThermalConductivity.FromWattsPerMeterKelvin(SI.ThermalConductivity);

    /// <summary>λ/(ρ cp) of one phase. UnitsNet has one type for all areas per time.</summary>
    public KinematicViscosity ThermalDiffusivity => KinematicViscosity.FromSquareMetersPerSecond(SI.ThermalDiffusivity);

    /// <summary>η cp/λ of one phase.</summary>
    public double PrandtlNumber => SI.PrandtlNumber;

    /// <summary>The method and the paper that give the viscosity.</summary>
    public PropertySource ViscositySource => SI.ViscositySource;

    /// <summary>The method and the paper that give the thermal conductivity.</summary>
    public PropertySource ConductivitySource => SI.ConductivitySource;

    /// <summary><see cref="FluidState.PartialDerivative"/>. It is in SI, because UnitsNet has no type for most of them.</summary>
    public double PartialDerivative(StateVariable of, StateVariable by, StateVariable atConstant) =>
        SI.PartialDerivative(of, by, atConstant);

    /// <inheritdoc/>
    public override string ToString() => SI.ToString();
}
