using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EquationsOfState;

/// <summary>The outputs of a batch of states. Any but the volumes may be empty.</summary>
internal readonly ref struct StateColumns(
    Span<double> volumes,
    Span<double> enthalpies,
    Span<double> entropies,
    Span<double> heatCapacities,
    Span<double> logCoefficients
)
{
    public readonly Span<double> Volumes = volumes,
        Enthalpies = enthalpies,
        Entropies = entropies,
        HeatCapacities = heatCapacities,
        LogCoefficients = logCoefficients;

    /// <summary>Checks the outputs, under the names that the public call gives them.</summary>
    public void CheckAgainst(ReadOnlySpan<double> temperatures, ReadOnlySpan<double> pressures)
    {
        ReadOnlySpan<string> names =
        [
            "molarVolumes",
            "residualEnthalpies",
            "residualEntropies",
            "residualIsobaricHeatCapacities",
            "logFugacityCoefficients",
        ];
        for (int k = 0; k < names.Length; k++)
        {
            if (k == 0 || !Column(k).IsEmpty)
            {
                Check.Output(temperatures, Column(k), names[k]);
                Check.Output(pressures, Column(k), names[k]);
                for (int other = 0; other < k; other++)
                {
                    Check.Apart(Column(other), Column(k), names[k]);
                }
            }
        }
    }

    /// <summary>Writes one value, or one vector of them, to each output that was asked for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write<T>(int index, T volume, T enthalpy, T entropy, T heatCapacity, T logCoefficient)
        where T : unmanaged
    {
        Store(Volumes, index, volume);
        Store(Enthalpies, index, enthalpy);
        Store(Entropies, index, entropy);
        Store(HeatCapacities, index, heatCapacity);
        Store(LogCoefficients, index, logCoefficient);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store<T>(Span<double> column, int index, T value)
        where T : unmanaged
    {
        if (!column.IsEmpty)
        {
            MemoryMarshal.Cast<double, T>(column[index..])[0] = value;
        }
    }

    private Span<double> Column(int k) =>
        k switch
        {
            0 => Volumes,
            1 => Enthalpies,
            2 => Entropies,
            3 => HeatCapacities,
            _ => LogCoefficients,
        };
}
