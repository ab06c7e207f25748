namespace EquationsOfState;

/// <summary>Olchowy and Sengers' critical enhancement of the conductivity, in its simplified form.</summary>
/// <param name="CriticalPressure">In Pa.</param>
/// <param name="CriticalDensity">In mol/m³.</param>
/// <param name="ReferenceTemperature">In K: so far above Tc that the fluid's compressibility is all background.</param>
/// <param name="Length">ξ₀, in m.</param>
/// <param name="Amplitude">Γ.</param>
/// <param name="Exponent">γ.</param>
/// <param name="Cutoff">q_D, in 1/m.</param>
internal readonly record struct Crossover(
    double CriticalPressure,
    double CriticalDensity,
    double ReferenceTemperature,
    double Length,
    double Amplitude,
    double Exponent,
    double Cutoff
)
{
    /// <summary>k, in J/K.</summary>
    public const double Boltzmann = 1.380649e-23;

    private const double Nu = 0.63;

    // Below this q_D ξ the enhancement is lost in the rounding of its terms.
    private const double Negligible = 1.2e-7;

    /// <summary>ξ, in m, from (∂p/∂ρ)/(RT) at the state and at <see cref="ReferenceTemperature"/>.</summary>
    public double CorrelationLength(in FluidState state, double referenceStiffness)
    {
        double softness = (1 / state.Residuals.Stiffness) - (1 / referenceStiffness);
        double scale = state.MolarVolume * state.R * state.Temperature * CriticalDensity * CriticalDensity * Amplitude;
        return softness > 0 ? Length * Math.Exp(Nu / Exponent * Math.Log(CriticalPressure * softness / scale)) : 0;
    }

    /// <summary>The enhancement times the viscosity, over the universal factor R_D. Zero far from the critical point.</summary>
    public double TimesViscosity(in FluidState state, double referenceStiffness)
    {
        double xi = CorrelationLength(state, referenceStiffness),
            z = Cutoff * xi;
        if (z <= Negligible)
        {
            return 0;
        }

        double cp = state.MolarIsobaricHeatCapacity,
            ratio = state.MolarIsochoricHeatCapacity / cp,
            dilution = z * CriticalDensity * state.MolarVolume;
        double omega = ((1 - ratio) * Math.Atan(z)) + (ratio * z) - 1 + Math.Exp(-z / (1 + (z * dilution * dilution / 3)));
        return Boltzmann * state.Temperature * cp * omega / (3 * Math.PI * Math.PI * xi * state.MolarVolume);
    }
}
