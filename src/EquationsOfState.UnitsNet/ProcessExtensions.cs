using UnitsNet;

namespace EquationsOfState;

/// <summary>The process steps of <see cref="Fluid"/> and <see cref="Blend"/>, in UnitsNet quantities.</summary>
public static class ProcessExtensions
{
    /// <summary><see cref="Fluid.Throttle"/> with typed quantities.</summary>
    public static FluidQuantities Throttle(this Fluid fluid, FluidQuantities inlet, Pressure outletPressure) =>
        new(fluid.Throttle(inlet.SI, outletPressure.Pascals));

    /// <summary><see cref="Fluid.Compress"/> with typed quantities.</summary>
    public static FluidQuantities Compress(
        this Fluid fluid,
        FluidQuantities inlet,
        Pressure outletPressure,
        double isentropicEfficiency = 1
    ) => new(fluid.Compress(inlet.SI, outletPressure.Pascals, isentropicEfficiency));

    /// <summary><see cref="Fluid.Expand"/> with typed quantities.</summary>
    public static FluidQuantities Expand(
        this Fluid fluid,
        FluidQuantities inlet,
        Pressure outletPressure,
        double isentropicEfficiency = 1
    ) => new(fluid.Expand(inlet.SI, outletPressure.Pascals, isentropicEfficiency));

    /// <summary><see cref="Fluid.Heat"/> with typed quantities.</summary>
    public static FluidQuantities Heat(
        this Fluid fluid,
        FluidQuantities inlet,
        MolarEnergy heat,
        Pressure pressureDrop = default
    ) => new(fluid.Heat(inlet.SI, heat.JoulesPerMole, pressureDrop.Pascals));

    /// <summary><see cref="Fluid.HeatPerMass"/> with typed quantities.</summary>
    public static FluidQuantities Heat(
        this Fluid fluid,
        FluidQuantities inlet,
        SpecificEnergy heat,
        Pressure pressureDrop = default
    ) => new(fluid.HeatPerMass(inlet.SI, heat.JoulesPerKilogram, pressureDrop.Pascals));

    /// <summary><see cref="Fluid.HeatToTemperature"/> with typed quantities.</summary>
    public static FluidQuantities HeatToTemperature(
        this Fluid fluid,
        FluidQuantities inlet,
        Temperature outletTemperature,
        Pressure pressureDrop = default
    ) => new(fluid.HeatToTemperature(inlet.SI, outletTemperature.Kelvins, pressureDrop.Pascals));

    /// <summary><see cref="Fluid.Mix"/> with typed quantities.</summary>
    public static FluidQuantities Mix(
        this Fluid fluid,
        FluidQuantities first,
        MassFlow firstFlow,
        FluidQuantities second,
        MassFlow secondFlow
    ) => new(fluid.Mix(first.SI, firstFlow.KilogramsPerSecond, second.SI, secondFlow.KilogramsPerSecond));

    /// <summary><see cref="Blend.Throttle"/> with typed quantities.</summary>
    public static MixtureQuantities Throttle(this Blend blend, MixtureQuantities inlet, Pressure outletPressure) =>
        new(blend.Throttle(inlet.SI, outletPressure.Pascals));

    /// <summary><see cref="Blend.Compress"/> with typed quantities.</summary>
    public static MixtureQuantities Compress(
        this Blend blend,
        MixtureQuantities inlet,
        Pressure outletPressure,
        double isentropicEfficiency = 1
    ) => new(blend.Compress(inlet.SI, outletPressure.Pascals, isentropicEfficiency));

    /// <summary><see cref="Blend.Expand"/> with typed quantities.</summary>
    public static MixtureQuantities Expand(
        this Blend blend,
        MixtureQuantities inlet,
        Pressure outletPressure,
        double isentropicEfficiency = 1
    ) => new(blend.Expand(inlet.SI, outletPressure.Pascals, isentropicEfficiency));

    /// <summary><see cref="Blend.Heat"/> with typed quantities.</summary>
    public static MixtureQuantities Heat(
        this Blend blend,
        MixtureQuantities inlet,
        MolarEnergy heat,
        Pressure pressureDrop = default
    ) => new(blend.Heat(inlet.SI, heat.JoulesPerMole, pressureDrop.Pascals));

    /// <summary><see cref="Blend.HeatPerMass"/> with typed quantities.</summary>
    public static MixtureQuantities Heat(
        this Blend blend,
        MixtureQuantities inlet,
        SpecificEnergy heat,
        Pressure pressureDrop = default
    ) => new(blend.HeatPerMass(inlet.SI, heat.JoulesPerKilogram, pressureDrop.Pascals));

    /// <summary><see cref="Blend.HeatToTemperature"/> with typed quantities.</summary>
    public static MixtureQuantities HeatToTemperature(
        this Blend blend,
        MixtureQuantities inlet,
        Temperature outletTemperature,
        Pressure pressureDrop = default
    ) => new(blend.HeatToTemperature(inlet.SI, outletTemperature.Kelvins, pressureDrop.Pascals));

    /// <summary><see cref="Blend.Mix"/> with typed quantities.</summary>
    public static MixtureQuantities Mix(
        this Blend blend,
        MixtureQuantities first,
        MassFlow firstFlow,
        MixtureQuantities second,
        MassFlow secondFlow
    ) => new(blend.Mix(first.SI, firstFlow.KilogramsPerSecond, second.SI, secondFlow.KilogramsPerSecond));
}
