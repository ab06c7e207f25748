namespace EquationsOfState;

/// <summary>
/// A phase's enthalpy, entropy, internal energy or volume, with its slopes in ln T and ln p at constant composition.
/// </summary>
/// <remarks>The ideal gas is taken at the feed's composition, which changes nothing in a sum over the phases.</remarks>
internal readonly record struct PhaseQuantity(double Value, double ByTemperature, double ByPressure)
{
    public static PhaseQuantity Of(FlashTarget target, Feed feed, WorkPhase phase, in Residuals residuals, in IdealGasState ideal)
    {
        double t = feed.Temperature,
            rt = feed.R * t,
            volume = 1 / phase.Density,
            work = feed.Pressure * volume;
        double expansion = residuals.ThermalPressure / residuals.Stiffness,
            compression = work / (rt * residuals.Stiffness),
            heatCapacity = ideal.HeatCapacity + (feed.R * (residuals.HeatCapacityAlong(0) - 1)),
            energy = ideal.Enthalpy + (rt * (residuals.Energy - 1));
        switch (target)
        {
            case FlashTarget.Enthalpy:
                return new(energy + work, t * heatCapacity, work * (1 - expansion));
            case FlashTarget.InternalEnergy:
                return new(energy, (t * heatCapacity) - (work * expansion), work * (compression - expansion));
            case FlashTarget.Entropy:
                double dilution = Math.Log(IdealGasState.ReferencePressure * volume / rt);
                dilution -= DenseSolver.Dot(phase.X, phase.LogRatio);
                double entropy = ideal.Entropy + (feed.R * (residuals.Energy - residuals.Helmholtz + dilution));
                return new(entropy, heatCapacity, -work * expansion / t);
            default:
                return new(volume, volume * expansion, -volume * compression);
        }
    }
}
