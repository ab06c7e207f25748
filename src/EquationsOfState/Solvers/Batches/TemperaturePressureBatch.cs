using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>States from T and p, by <see cref="BranchDensity"/>.</summary>
internal readonly struct TemperaturePressureBatch : IPairSolver
{
    public static bool TrySolve(StateSolver states, double first, double second, out FluidState state)
    {
        state = default;
        return Check.IsPositive(first) && Check.IsPositive(second) && states.TryAtPressure(first, second, null, out state);
    }

    [SkipLocalsInit]
    [MethodImpl(Compile.Apart)]
    public static void SolveMany(
        StateSolver states,
        ReadOnlySpan<double> first,
        ReadOnlySpan<double> second,
        ref Delivery results
    )
    {
        Unsafe.SkipInit(out StateBlock block);
        Unsafe.SkipInit(out Slots<BranchDensity> searches);
        int count = Start(states, first, second, ref block, searches);
        while (count > 0)
        {
            block.EvaluateModel(states, count);
            int going = 0;
            for (int slot = 0; slot < count; slot++)
            {
                int i = block.Inputs[slot];
                Progress progress = searches[i].Advance(block.Derivatives[slot]);
                if (progress == Progress.Going)
                {
                    block.Set(going++, i, first[i], 1 / searches[i].Density);
                }
                else if (progress == Progress.Converged && states.Dome.IsWithinDenseBranch(first[i], searches[i].Density))
                {
                    Residuals residuals = block.ResidualsOf(slot);
                    results.Add(i, states.Solved(first[i], block.Volumes[slot], second[i], residuals, block.IdealGases[i]));
                }
            }

            count = going;
        }
    }

    /// <summary>
    /// Fills the slots with the inputs that the table can start, and leaves each input's ideal gas at its own place.
    /// </summary>
    [MethodImpl(Compile.Apart)]
    private static int Start(
        StateSolver states,
        ReadOnlySpan<double> temperatures,
        ReadOnlySpan<double> pressures,
        ref StateBlock block,
        Span<BranchDensity> searches
    )
    {
        double tc = states.Dome.CriticalPoint.Temperature;
        for (int i = 0; i < temperatures.Length; i++)
        {
            block.Set(i, i, StateBlock.Takes(temperatures[i]) ? temperatures[i] : tc, 1);
        }

        block.EvaluateSaturation(states, temperatures.Length);
        block.EvaluateIdealGas(states, temperatures.Length);
        int count = 0;
        for (int i = 0; i < temperatures.Length; i++)
        {
            SaturationPoint s = block.Saturation(i);
            if (StateBlock.Takes(temperatures[i]) && StateBlock.Takes(pressures[i]) && (temperatures[i] >= tc || s.Pressure > 0))
            {
                searches[i] = states.Densities.Bracket(temperatures[i], pressures[i], null, s);
                block.Set(count++, i, temperatures[i], 1 / searches[i].Density);
            }
        }

        return count;
    }
}
