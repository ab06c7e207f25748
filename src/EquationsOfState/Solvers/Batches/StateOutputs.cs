namespace EquationsOfState;

/// <summary>The spans that a batch of states is to fill. Set those that you need; the others cost nothing.</summary>
/// <remarks>Each must be as long as the inputs, and share no memory with them or with another.</remarks>
public readonly ref struct StateOutputs
{
    private static readonly string[] Names =
    [
        nameof(Temperatures),
        nameof(Pressures),
        nameof(MolarVolumes),
        nameof(MolarInternalEnergies),
        nameof(MolarEnthalpies),
        nameof(MolarEntropies),
        nameof(VaporQualities),
        nameof(MolarIsochoricHeatCapacities),
        nameof(MolarIsobaricHeatCapacities),
        nameof(SpeedsOfSound),
        nameof(DynamicViscosities),
        nameof(ThermalConductivities),
    ];

    /// <summary>In K.</summary>
    public Span<double> Temperatures { get; init; }

    /// <summary>In Pa.</summary>
    public Span<double> Pressures { get; init; }

    /// <summary>In m³/mol.</summary>
    public Span<double> MolarVolumes { get; init; }

    /// <summary>In J/mol.</summary>
    public Span<double> MolarInternalEnergies { get; init; }

    /// <summary>In J/mol.</summary>
    public Span<double> MolarEnthalpies { get; init; }

    /// <summary>In J/(mol K).</summary>
    public Span<double> MolarEntropies { get; init; }

    /// <summary>NaN off the saturation curve.</summary>
    public Span<double> VaporQualities { get; init; }

    /// <summary>In J/(mol K).</summary>
    public Span<double> MolarIsochoricHeatCapacities { get; init; }

    /// <summary>In J/(mol K). NaN inside the dome.</summary>
    public Span<double> MolarIsobaricHeatCapacities { get; init; }

    /// <summary>In m/s. NaN inside the dome.</summary>
    public Span<double> SpeedsOfSound { get; init; }

    /// <summary>In Pa s. NaN inside the dome, and where the method refuses.</summary>
    public Span<double> DynamicViscosities { get; init; }

    /// <summary>In W/(m K). NaN inside the dome, and where the method refuses.</summary>
    public Span<double> ThermalConductivities { get; init; }

    /// <summary>The outputs of the batch that gives residual properties.</summary>
    internal StateColumns Residuals { get; init; }

    internal void CheckAgainst(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        for (int k = 0; k < Names.Length; k++)
        {
            if (!Column(k).IsEmpty)
            {
                Check.Output(first, Column(k), Names[k]);
                Check.Output(second, Column(k), Names[k]);
                for (int other = 0; other < k; other++)
                {
                    Check.Apart(Column(other), Column(k), Names[k]);
                }
            }
        }
    }

    internal void Write(int index, in FluidState state)
    {
        bool isOnePhase = state.Phase != Phase.TwoPhase;
        if (!Temperatures.IsEmpty)
        {
            Temperatures[index] = state.Temperature;
        }

        if (!Pressures.IsEmpty)
        {
            Pressures[index] = state.Pressure;
        }

        if (!MolarVolumes.IsEmpty)
        {
            MolarVolumes[index] = state.MolarVolume;
        }

        if (!MolarInternalEnergies.IsEmpty)
        {
            MolarInternalEnergies[index] = state.MolarInternalEnergy;
        }

        if (!MolarEnthalpies.IsEmpty)
        {
            MolarEnthalpies[index] = state.MolarEnthalpy;
        }

        if (!MolarEntropies.IsEmpty)
        {
            MolarEntropies[index] = state.MolarEntropy;
        }

        if (!VaporQualities.IsEmpty)
        {
            VaporQualities[index] = state.VaporQuality ?? double.NaN;
        }

        if (!MolarIsochoricHeatCapacities.IsEmpty)
        {
            MolarIsochoricHeatCapacities[index] = state.MolarIsochoricHeatCapacity;
        }

        if (!MolarIsobaricHeatCapacities.IsEmpty)
        {
            MolarIsobaricHeatCapacities[index] = isOnePhase ? state.MolarIsobaricHeatCapacity : double.NaN;
        }

        if (!SpeedsOfSound.IsEmpty)
        {
            SpeedsOfSound[index] = isOnePhase && state.Stability == Stability.Stable ? state.SpeedOfSound : double.NaN;
        }

        if (!DynamicViscosities.IsEmpty)
        {
            DynamicViscosities[index] = state.TryGetDynamicViscosity(out double viscosity) ? viscosity : double.NaN;
        }

        if (!ThermalConductivities.IsEmpty)
        {
            ThermalConductivities[index] = state.TryGetThermalConductivity(out double conductivity) ? conductivity : double.NaN;
        }

        if (!Residuals.Volumes.IsEmpty)
        {
            Residuals.Write(
                index,
                state.MolarVolume,
                state.MolarResidualEnthalpy,
                state.MolarResidualEntropy,
                state.MolarResidualIsobaricHeatCapacity,
                state.LogFugacityCoefficient
            );
        }
    }

    internal void WriteNaN(int index)
    {
        Residuals.Write(index, double.NaN, double.NaN, double.NaN, double.NaN, double.NaN);
        for (int k = 0; k < Names.Length; k++)
        {
            if (!Column(k).IsEmpty)
            {
                Column(k)[index] = double.NaN;
            }
        }
    }

    private Span<double> Column(int k) =>
        k switch
        {
            0 => Temperatures,
            1 => Pressures,
            2 => MolarVolumes,
            3 => MolarInternalEnergies,
            4 => MolarEnthalpies,
            5 => MolarEntropies,
            6 => VaporQualities,
            7 => MolarIsochoricHeatCapacities,
            8 => MolarIsobaricHeatCapacities,
            9 => SpeedsOfSound,
            10 => DynamicViscosities,
            _ => ThermalConductivities,
        };
}
