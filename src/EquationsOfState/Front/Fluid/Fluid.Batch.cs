using System.Runtime.Intrinsics;

namespace EquationsOfState;

public sealed partial class Fluid
{
    private readonly IStateKernel? _kernel;

    /// <summary>
    /// The stable volume and residual properties at many (T, p), as a flow solver needs them for its cells. It allocates nothing,
    /// and uses SIMD for the cubic models. Residuals are against the ideal gas at the same T and p. Leave out any that you do not need.
    /// </summary>
    /// <param name="temperatures">In K.</param>
    /// <param name="pressures">In Pa.</param>
    /// <param name="molarVolumes">Receives m³/mol.</param>
    /// <param name="residualEnthalpies">Receives J/mol.</param>
    /// <param name="residualEntropies">Receives J/(mol K).</param>
    /// <param name="residualIsobaricHeatCapacities">Receives J/(mol K).</param>
    /// <param name="logFugacityCoefficients">Receives ln(f/p).</param>
    /// <returns>The number of elements with no solution, such as those out of the model's range. They get NaN.</returns>
    /// <exception cref="ArgumentException">The spans differ in length or overlap. Nothing has been written.</exception>
    public int EvaluateAtTemperaturePressure(
        ReadOnlySpan<double> temperatures,
        ReadOnlySpan<double> pressures,
        Span<double> molarVolumes,
        Span<double> residualEnthalpies = default,
        Span<double> residualEntropies = default,
        Span<double> residualIsobaricHeatCapacities = default,
        Span<double> logFugacityCoefficients = default
    )
    {
        var results = new StateColumns(
            molarVolumes,
            residualEnthalpies,
            residualEntropies,
            residualIsobaricHeatCapacities,
            logFugacityCoefficients
        );
        Check.SameLength(temperatures.Length, pressures.Length, nameof(pressures));
        Check.SameLength(temperatures.Length, molarVolumes.Length, nameof(molarVolumes));
        CheckColumns(temperatures, pressures, results);
        if (Vector512.IsHardwareAccelerated)
        {
            _kernel?.Evaluate<Lanes512>(temperatures, pressures, results);
        }
        else if (Vector256.IsHardwareAccelerated)
        {
            _kernel?.Evaluate<Lanes256>(temperatures, pressures, results);
        }
        else if (Vector128.IsHardwareAccelerated)
        {
            _kernel?.Evaluate<Lanes128>(temperatures, pressures, results);
        }
        else
        {
            _kernel?.Evaluate<Lanes64>(temperatures, pressures, results);
        }

        int unsolved = 0;
        for (int i = 0; i < temperatures.Length; i++)
        {
            if (_kernel is null || double.IsNaN(molarVolumes[i]))
            {
                unsolved += TryWrite(temperatures[i], pressures[i], i, results) ? 0 : 1;
            }
        }

        return unsolved;
    }

    private static void CheckColumns(ReadOnlySpan<double> temperatures, ReadOnlySpan<double> pressures, in StateColumns results)
    {
        static Span<double> Column(in StateColumns all, int k) =>
            k switch
            {
                0 => all.Volumes,
                1 => all.Enthalpies,
                2 => all.Entropies,
                3 => all.HeatCapacities,
                _ => all.LogCoefficients,
            };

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
            for (int other = -2; other < k && !Column(results, k).IsEmpty; other++)
            {
                ReadOnlySpan<double> against =
                    other == -2 ? temperatures
                    : other == -1 || Column(results, other).IsEmpty ? pressures
                    : Column(results, other);
                Check.Output(against, Column(results, k), names[k]);
            }
        }
    }

    private bool TryWrite(double temperature, double pressure, int index, in StateColumns results)
    {
        if (
            Check.IsPositive(temperature)
            && Check.IsPositive(pressure)
            && _states.TryAtPressure(temperature, pressure, null, out FluidState s)
            && _states.Limits?.Allow(s) != false
        )
        {
            results.Write(
                index,
                s.MolarVolume,
                s.MolarResidualEnthalpy,
                s.MolarResidualEntropy,
                s.MolarResidualIsobaricHeatCapacity,
                s.LogFugacityCoefficient
            );
            return true;
        }

        results.Write(index, double.NaN, double.NaN, double.NaN, double.NaN, double.NaN);
        return false;
    }
}
