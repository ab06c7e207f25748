using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>States from p and h, by the lever rule or by <see cref="IsobarNewton"/>.</summary>
internal readonly struct PressureEnthalpyBatch : IPairSolver
{
    // A state this close to the dome's edge, in RT, is left to the scalar solver, which knows how to round it.
    private const double NearEdge = 1e-9;

    public static bool TrySolve(StateSolver states, double first, double second, out FluidState state)
    {
        state = default;
        return Check.IsPositive(first)
            && double.IsFinite(second)
            && IsobarSolver.TrySolve(states, first, Target(second), out state) == Outcome.Found;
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
        Unsafe.SkipInit(out Slots<IsobarNewton> searches);
        int count = StartBelowCritical(states, first, second, ref block, searches, ref results);
        count = KeepOutsideDome(states, ref block, searches, count);
        count = StartAboveCritical(states, first, second, ref block, searches, count);
        while (count > 0)
        {
            block.EvaluateModel(states, count);
            block.EvaluateIdealGas(states, count);
            int going = 0;
            for (int slot = 0; slot < count; slot++)
            {
                int i = block.Inputs[slot];
                Residuals residuals = block.ResidualsOf(slot);
                Progress progress = searches[i].Advance(states.R, residuals, block.IdealGases[slot]);
                if (progress == Progress.Going)
                {
                    block.Set(going++, i, searches[i].Temperature, searches[i].Volume);
                }
                else if (
                    progress == Progress.Converged
                    && searches[i].TryFinish(states, residuals, block.IdealGases[slot], out FluidState state)
                )
                {
                    results.Add(i, state);
                }
            }

            count = KeepOutsideDome(states, ref block, searches, going);
        }
    }

    private static IsobarTarget Target(double enthalpy) => new(StateVariable.MolarEnthalpy, enthalpy);

    [MethodImpl(Compile.Apart)]
    private static int KeepOutsideDome(StateSolver states, ref StateBlock block, Span<IsobarNewton> searches, int count)
    {
        block.EvaluateSaturation(states, count);
        int going = 0;
        for (int slot = 0; slot < count; slot++)
        {
            ref IsobarNewton search = ref searches[block.Inputs[slot]];
            if (search.TryKeepOutsideDome(states.Dome, block.Saturation(slot)))
            {
                block.Set(going++, block.Inputs[slot], search.Temperature, search.Volume);
            }
        }

        return going;
    }

    /// <summary>Evaluates both saturated phases. Delivers the states between them, and takes the others' first step.</summary>
    [SkipLocalsInit]
    [MethodImpl(Compile.Apart)]
    private static int StartBelowCritical(
        StateSolver states,
        ReadOnlySpan<double> pressures,
        ReadOnlySpan<double> enthalpies,
        ref StateBlock block,
        scoped Span<IsobarNewton> searches,
        ref Delivery results
    )
    {
        Unsafe.SkipInit(out StateBlock edges);
        int count = Boil(states, pressures, ref edges),
            going = 0;
        DerivativeSlots vapors = edges.EvaluateBothPhases(states, count);
        for (int slot = 0; slot < count; slot++)
        {
            int i = edges.Inputs[slot];
            Residuals liquid = edges.ResidualsOf(slot),
                vapor = Residuals.From(vapors[slot].Jet);
            ref readonly IdealGasState ideal = ref edges.IdealGases[slot];
            double inverseRT = 1 / (states.R * edges.Temperatures[slot]),
                enthalpy = enthalpies[i] * inverseRT;

            // The liquid has its pressure's Z, as in the state that is built from it.
            double liquidZ = pressures[i] * edges.Volumes[slot] * inverseRT,
                aboveLiquid = enthalpy - (liquid with { Compressibility = liquidZ - 1 }).Enthalpy(ideal, inverseRT),
                belowVapor = vapor.Enthalpy(ideal, inverseRT) - enthalpy;
            if (aboveLiquid > NearEdge && belowVapor > NearEdge)
            {
                results.Add(i, edges.Wet(states, slot, pressures[i], vapors[slot], aboveLiquid / (aboveLiquid + belowVapor)));
            }
            else if (aboveLiquid < -NearEdge || belowVapor < -NearEdge)
            {
                Phase side = aboveLiquid < 0 ? Phase.Liquid : Phase.Vapor;
                searches[i] = IsobarNewton.From(states, edges.Saturation(slot), side, pressures[i], Target(enthalpies[i]));
                if (searches[i].Advance(states.R, side == Phase.Liquid ? liquid : vapor, ideal) == Progress.Going)
                {
                    block.Set(going++, i, searches[i].Temperature, searches[i].Volume);
                }
            }
        }

        return going;
    }

    /// <summary>Fills slots with the saturation points of the pressures that have one.</summary>
    [MethodImpl(Compile.Apart)]
    private static int Boil(StateSolver states, ReadOnlySpan<double> pressures, ref StateBlock edges)
    {
        double pc = states.Dome.CriticalPoint.Pressure;
        int count = 0;
        for (int i = 0; i < pressures.Length; i++)
        {
            if (StateBlock.Takes(pressures[i]) && pressures[i] < pc)
            {
                edges.Set(count++, i, pressures[i], 1);
            }
        }

        edges.EvaluateBoiling(states, count);
        return count;
    }

    [MethodImpl(Compile.Apart)]
    private static int StartAboveCritical(
        StateSolver states,
        ReadOnlySpan<double> pressures,
        ReadOnlySpan<double> enthalpies,
        ref StateBlock block,
        scoped Span<IsobarNewton> searches,
        int count
    )
    {
        double pc = states.Dome.CriticalPoint.Pressure;
        for (int i = 0; i < pressures.Length; i++)
        {
            if (StateBlock.Takes(pressures[i]) && pressures[i] > pc)
            {
                searches[i] = IsobarNewton.Supercritical(states, pressures[i], Target(enthalpies[i]));
                block.Set(count++, i, searches[i].Temperature, searches[i].Volume);
            }
        }

        return count;
    }
}
