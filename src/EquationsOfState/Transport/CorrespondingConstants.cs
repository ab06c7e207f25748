namespace EquationsOfState;

/// <summary>What a corresponding-states estimate needs to know of a fluid.</summary>
internal static class CorrespondingConstants
{
    /// <summary>T/Tc at which Pitzer's acentric factor is defined.</summary>
    public const double PitzerTemperature = 0.7;

    /// <summary>The substance's ω, or else that of the model's vapour pressure.</summary>
    public static double AcentricFactor(Component component, Dome dome)
    {
        if (component.Substance?.AcentricFactor is double given)
        {
            return given;
        }

        // A historical model's vapour pressure is too far off to stand for the substance's.
        return TransportSelection.IsHistorical(component.Model)
            ? throw Substance.Missing("acentric factor", nameof(Substance.AcentricFactor))
            : -1 - Math.Log10(PitzerPoint(dome).Pressure / dome.CriticalPoint.Pressure);
    }

    /// <summary>
    /// Whether ω is too high for the molecule's size, RTc/pc. The bundled waters and alcohols pass, and no others.
    /// </summary>
    public static bool HasHydrogenBonds(double tc, double pc, double omega) => omega > 0.25 + (R * tc / pc / 4e-3);

    /// <summary>In kg/mol.</summary>
    public static double MolarMass(Component component) =>
        (component.Model as ICompleteModel)?.MolarMass
        ?? component.Substance?.MolarMass
        ?? throw Substance.Missing($"molar mass of {component}", nameof(Substance.MolarMass));

    /// <summary>The model's saturation at <see cref="PitzerTemperature"/>.</summary>
    public static SaturationPoint PitzerPoint(Dome dome) =>
        dome.TryAtTemperature(PitzerTemperature * dome.CriticalPoint.Temperature, out SaturationPoint point)
            ? point
            : throw new NoSolutionException("The model has no liquid at 0.7 Tc, which the estimate starts from.");
}
