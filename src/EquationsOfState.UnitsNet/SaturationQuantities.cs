using UnitsNet;

namespace EquationsOfState;

/// <summary>A <see cref="SaturationPoint"/> in typed quantities.</summary>
public sealed class SaturationQuantities
{
    private readonly Fluid _fluid;

    internal SaturationQuantities(Fluid fluid, SaturationPoint point) => (_fluid, SI) = (fluid, point);

    /// <summary>The same in SI doubles, with every other property.</summary>
    public SaturationPoint SI { get; }

    /// <summary>The temperature.</summary>
    public Temperature Temperature => Temperature.FromKelvins(SI.Temperature);

    /// <summary>The absolute pressure.</summary>
    public Pressure Pressure => Pressure.FromPascals(SI.Pressure);

    /// <summary>The saturated liquid.</summary>
    public FluidQuantities Liquid => new(_fluid.AtTemperatureQuality(SI.Temperature, 0));

    /// <summary>The saturated vapour.</summary>
    public FluidQuantities Vapor => new(_fluid.AtTemperatureQuality(SI.Temperature, 1));

    /// <summary>The latent heat per amount.</summary>
    public MolarEnergy MolarLatentHeat => MolarEnergy.FromJoulesPerMole(SI.MolarLatentHeat);

    /// <summary>The latent heat per mass.</summary>
    public SpecificEnergy SpecificLatentHeat => SpecificEnergy.FromJoulesPerKilogram(SI.MolarLatentHeat / _fluid.MolarMass);

    /// <summary>σ of the liquid against its vapour.</summary>
    public ForcePerLength SurfaceTension => ForcePerLength.FromNewtonsPerMeter(_fluid.SurfaceTension(SI.Temperature));

    /// <summary>The method and the paper that give the surface tension.</summary>
    public PropertySource SurfaceTensionSource => _fluid.SurfaceTensionSource(SI.Temperature);

    /// <inheritdoc/>
    public override string ToString() => SI.ToString();
}
