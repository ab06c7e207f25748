namespace EquationsOfState;

/// <summary>How a phase's fugacity coefficients answer to its amounts, its temperature and its pressure.</summary>
internal sealed class PhaseResponse(Feed feed)
{
    /// <summary>n ∂ln φᵢ/∂nⱼ at constant T and p, by rows.</summary>
    public double[] Slopes { get; } = new double[feed.Count * feed.Count];

    /// <summary>The partial residual enthalpies over RT, which are −∂ln φᵢ/∂ln T.</summary>
    public double[] PartialEnthalpies { get; } = new double[feed.Count];

    /// <summary>The partial volumes times p/(RT), which are 1 + ∂ln φᵢ/∂ln p.</summary>
    public double[] PartialVolumes { get; } = new double[feed.Count];

    public Residuals Residuals { get; private set; }

    public void Update(WorkPhase phase)
    {
        feed.CoefficientSlopes(phase, Slopes, PartialVolumes);
        _ = feed.Isotherm.TemperatureSlopes(phase.Density, PartialEnthalpies);
        Residuals = Residuals.From(feed.Isotherm.Derivatives(phase.Density));
        double z = feed.Pressure / (phase.Density * feed.R * feed.Temperature),
            softness = 1 / Residuals.Stiffness;
        for (int i = 0; i < feed.Count; i++)
        {
            double relativeVolume = PartialVolumes[i] * softness;
            PartialEnthalpies[i] = (relativeVolume * Residuals.ThermalPressure) - 1 - PartialEnthalpies[i];
            PartialVolumes[i] = z * relativeVolume;
        }
    }

    /// <summary>A component's partial molar quantity, less what it has alike in every phase.</summary>
    public double Partial(FlashTarget target, WorkPhase phase, int i)
    {
        double rt = feed.R * feed.Temperature;
        return target switch
        {
            FlashTarget.Enthalpy => rt * PartialEnthalpies[i],
            FlashTarget.Entropy => feed.R * (PartialEnthalpies[i] - phase.Potential(i)),
            FlashTarget.InternalEnergy => rt * (PartialEnthalpies[i] - PartialVolumes[i]),
            _ => rt * PartialVolumes[i] / feed.Pressure,
        };
    }
}
