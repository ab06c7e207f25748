using System.Runtime.CompilerServices;

namespace EquationsOfState;

public sealed partial class Fluid
{
    private readonly IStateKernel? _kernel;

    /// <summary>
    /// The stable volume and residual properties at many (T, p), as a flow solver needs them for its cells. It allocates nothing,
    /// and uses SIMD for the cubic models and the reference equations. Residuals are against the ideal gas at the same T and p.
    /// Leave out any that you do not need.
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
        results.CheckAgainst(temperatures, pressures);
        var outputs = new StateOutputs { Residuals = results };
        if (_kernel is null)
        {
            return StateBatch.Evaluate<TemperaturePressureBatch>(_states, temperatures, pressures, outputs);
        }

        RunKernel(_kernel, temperatures, pressures, results);
        int unsolved = 0;
        for (int i = 0; i < temperatures.Length; i++)
        {
            if (!double.IsNaN(molarVolumes[i]))
            {
                continue;
            }

            if (TemperaturePressureBatch.TrySolve(_states, temperatures[i], pressures[i], out FluidState state))
            {
                outputs.Write(i, state);
            }
            else
            {
                outputs.WriteNaN(i);
                unsolved++;
            }
        }

        return unsolved;
    }

    /// <summary>
    /// Any properties of the stable states at many (T, p). It allocates nothing, and uses SIMD for reference equations.
    /// </summary>
    /// <param name="temperatures">In K.</param>
    /// <param name="pressures">In Pa.</param>
    /// <param name="outputs">The properties that are wanted.</param>
    /// <returns>The number of elements with no solution, such as those out of the model's range. They get NaN.</returns>
    /// <exception cref="ArgumentException">The spans differ in length or overlap. Nothing has been written.</exception>
    public int EvaluateAtTemperaturePressure(
        ReadOnlySpan<double> temperatures,
        ReadOnlySpan<double> pressures,
        in StateOutputs outputs
    ) => Evaluate<TemperaturePressureBatch>(temperatures, pressures, outputs);

    /// <summary>
    /// Any properties of the stable states at many (p, h). It allocates nothing, and uses SIMD for reference equations.
    /// </summary>
    /// <param name="pressures">In Pa.</param>
    /// <param name="molarEnthalpies">In J/mol.</param>
    /// <param name="outputs">The properties that are wanted.</param>
    /// <returns>The number of elements with no solution, such as those out of the model's range. They get NaN.</returns>
    /// <exception cref="ArgumentException">The spans differ in length or overlap. Nothing has been written.</exception>
    public int EvaluateAtPressureEnthalpy(
        ReadOnlySpan<double> pressures,
        ReadOnlySpan<double> molarEnthalpies,
        in StateOutputs outputs
    ) => Evaluate<PressureEnthalpyBatch>(pressures, molarEnthalpies, outputs);

    /// <summary>
    /// Any properties of the stable states at many (u, v). It allocates nothing, and uses SIMD for reference equations.
    /// </summary>
    /// <param name="molarInternalEnergies">In J/mol.</param>
    /// <param name="molarVolumes">In m³/mol.</param>
    /// <param name="outputs">The properties that are wanted.</param>
    /// <returns>The number of elements with no solution, such as those out of the model's range. They get NaN.</returns>
    /// <exception cref="ArgumentException">The spans differ in length or overlap. Nothing has been written.</exception>
    public int EvaluateAtInternalEnergyVolume(
        ReadOnlySpan<double> molarInternalEnergies,
        ReadOnlySpan<double> molarVolumes,
        in StateOutputs outputs
    ) => Evaluate<EnergyVolumeBatch>(molarInternalEnergies, molarVolumes, outputs);

    private static void RunKernel(IStateKernel kernel, ReadOnlySpan<double> t, ReadOnlySpan<double> p, in StateColumns results)
    {
        switch (WidestLanes.Count)
        {
            case 8:
                kernel.Evaluate<Lanes512>(t, p, results);
                break;
            case 4:
                kernel.Evaluate<Lanes256>(t, p, results);
                break;
            case 2:
                kernel.Evaluate<Lanes128>(t, p, results);
                break;
            default:
                kernel.Evaluate<Lanes64>(t, p, results);
                break;
        }
    }

    private int Evaluate<TSolver>(
        ReadOnlySpan<double> first,
        ReadOnlySpan<double> second,
        in StateOutputs outputs,
        [CallerArgumentExpression(nameof(second))] string secondName = ""
    )
        where TSolver : struct, IPairSolver
    {
        Check.SameLength(first.Length, second.Length, secondName);
        outputs.CheckAgainst(first, second);
        return StateBatch.Evaluate<TSolver>(_states, first, second, outputs);
    }
}
