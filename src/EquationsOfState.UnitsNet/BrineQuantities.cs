using UnitsNet;

namespace EquationsOfState;

/// <summary>A <see cref="BrineState"/> in typed quantities.</summary>
public sealed class BrineQuantities
{
    internal BrineQuantities(BrineState state) => SI = state;

    /// <summary>The same in SI doubles, with every other property.</summary>
    public BrineState SI { get; }

    /// <summary>The temperature.</summary>
    public Temperature Temperature => Temperature.FromKelvins(SI.Temperature);

    /// <summary>The absolute pressure.</summary>
    public Pressure Pressure => Pressure.FromPascals(SI.Pressure);

    /// <summary>The mass per volume.</summary>
    public Density MassDensity => Density.FromKilogramsPerCubicMeter(SI.MassDensity);

    /// <summary>The enthalpy per mass.</summary>
    public SpecificEnergy SpecificEnthalpy => SpecificEnergy.FromJoulesPerKilogram(SI.SpecificEnthalpy);

    /// <summary>The entropy per mass.</summary>
    public SpecificEntropy SpecificEntropy => SpecificEntropy.FromJoulesPerKilogramKelvin(SI.SpecificEntropy);

    /// <summary>cp.</summary>
    public SpecificEntropy SpecificIsobaricHeatCapacity =>
        SpecificEntropy.FromJoulesPerKilogramKelvin(SI.SpecificIsobaricHeatCapacity);

    /// <summary>(∂v/∂T)ₚ/v.</summary>
    public CoefficientOfThermalExpansion IsobaricExpansivity =>
        CoefficientOfThermalExpansion.FromPerKelvin(SI.IsobaricExpansivity);

    /// <summary>η.</summary>
    public DynamicViscosity DynamicViscosity => DynamicViscosity.FromPascalSeconds(SI.DynamicViscosity);

    /// <summary>ν = η/ρ.</summary>
    public KinematicViscosity KinematicViscosity => KinematicViscosity.FromSquareMetersPerSecond(SI.KinematicViscosity);

    /// <summary>λ.</summary>
    public ThermalConductivity ThermalConductivity => ThermalConductivity.FromWattsPerMeterKelvin(SI.ThermalConductivity);

    /// <summary>λ/(ρ cp). UnitsNet has one type for all areas per time.</summary>
    public KinematicViscosity ThermalDiffusivity => KinematicViscosity.FromSquareMetersPerSecond(SI.ThermalDiffusivity);

    /// <summary>η cp/λ.</summary>
    public double PrandtlNumber => SI.PrandtlNumber;

    /// <summary>A solution of a given strength.</summary>
    public static Brine Solution(string solute, MassFraction massFraction) => new(solute, massFraction.DecimalFractions);

    /// <summary>The solution that begins to freeze at a temperature.</summary>
    public static Brine Solution(string solute, Temperature freezingTemperature) =>
        Brine.FromFreezingTemperature(solute, freezingTemperature.Kelvins);

    /// <inheritdoc/>
    public override string ToString() => SI.ToString();
}
