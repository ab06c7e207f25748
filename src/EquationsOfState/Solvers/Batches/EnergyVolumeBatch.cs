using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>States from u and v, by Newton's method in T within a bracket. The energy rises with T, so there is one.</summary>
internal readonly struct EnergyVolumeBatch : IPairSolver
{
    public static bool TrySolve(StateSolver states, double first, double second, out FluidState state)
    {
        state = default;
        return double.IsFinite(first)
            && double.IsFinite(second)
            && second > states.Dome.Model.MinimumVolume
            && IsochoreSolver.TrySolve(states, first, second, out state) == Outcome.Found;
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
        Unsafe.SkipInit(out StateBlock wet);
        Unsafe.SkipInit(out Slots<Search> searches);
        int count = Start(states, first, second, ref block, searches);
        while (count > 0)
        {
            (int dry, int inside) = SortByPhases(states, ref block, ref wet, count);
            block.EvaluateModel(states, dry);
            block.EvaluateIdealGas(states, dry);
            count = 0;
            for (int slot = 0; slot < dry; slot++)
            {
                int i = block.Inputs[slot];
                Residuals r = block.ResidualsOf(slot);
                ref readonly IdealGasState ideal = ref block.IdealGases[slot];
                double t = block.Temperatures[slot],
                    energy = ideal.Enthalpy + (states.R * t * (r.Energy - 1));
                Progress progress = searches[i].Advance(energy, ideal.HeatCapacity + (states.R * (r.HeatCapacity - 1)));
                if (progress == Progress.Going)
                {
                    block.Set(count++, i, searches[i].Temperature, second[i]);
                }
                else if (progress == Progress.Converged && IsSure(states, t, second[i], r))
                {
                    results.Add(i, states.Describe(t, second[i], double.NaN, r, ideal));
                }
            }

            if (inside > 0)
            {
                count = StepInsideDome(states, second, ref wet, inside, ref block, count, searches, ref results);
            }
        }
    }

    [MethodImpl(Compile.Apart)]
    private static int Start(
        StateSolver states,
        ReadOnlySpan<double> energies,
        ReadOnlySpan<double> volumes,
        ref StateBlock block,
        Span<Search> searches
    )
    {
        var range = SearchRange.Of(states, isGas: true);
        int count = 0;
        for (int i = 0; i < volumes.Length; i++)
        {
            if (StateBlock.Takes(volumes[i]))
            {
                searches[i] = new(energies[i], range);
                block.Set(count++, i, searches[i].Temperature, volumes[i]);
            }
        }

        return count;
    }

    /// <summary>
    /// Keeps the slots of one phase, moves those of two to another block, and drops those that the table cannot tell.
    /// </summary>
    [MethodImpl(Compile.Apart)]
    private static (int Dry, int Inside) SortByPhases(StateSolver states, ref StateBlock block, ref StateBlock wet, int count)
    {
        block.EvaluateSaturation(states, count);
        double tc = states.Dome.CriticalPoint.Temperature;
        int dry = 0,
            inside = 0;
        for (int slot = 0; slot < count; slot++)
        {
            SaturationPoint s = block.Saturation(slot);
            double volume = block.Volumes[slot];
            if (s.Temperature >= tc || volume < s.LiquidMolarVolume || volume > s.VaporMolarVolume)
            {
                block.Set(dry++, block.Inputs[slot], s.Temperature, volume);
            }
            else if (s.Pressure > 0)
            {
                wet.Set(inside++, block.Inputs[slot], s.Temperature, volume);
            }
        }

        return (dry, inside);
    }

    [MethodImpl(Compile.Apart)]
    private static int StepInsideDome(
        StateSolver states,
        ReadOnlySpan<double> volumes,
        ref StateBlock wet,
        int inside,
        ref StateBlock block,
        int count,
        scoped Span<Search> searches,
        ref Delivery results
    )
    {
        wet.EvaluateSaturation(states, inside);
        DerivativeSlots vapors = wet.EvaluateBothPhases(states, inside);
        for (int slot = 0; slot < inside; slot++)
        {
            int i = wet.Inputs[slot];
            SaturationPoint s = wet.Saturation(slot);
            double quality = (volumes[i] - s.LiquidMolarVolume) / (s.VaporMolarVolume - s.LiquidMolarVolume);
            FluidState state = wet.Wet(states, slot, s.Pressure, vapors[slot], quality);
            Progress progress = searches[i].Advance(state.MolarInternalEnergy, state.MolarIsochoricHeatCapacity);
            if (progress == Progress.Going)
            {
                block.Set(count++, i, searches[i].Temperature, volumes[i]);
            }
            else if (progress == Progress.Converged)
            {
                results.Add(i, state);
            }
        }

        return count;
    }

    /// <summary>A cold liquid's pressure near saturation is lost in rounding, which only the scalar solver allows for.</summary>
    private static bool IsSure(StateSolver states, double temperature, double volume, in Residuals residuals) =>
        1 + residuals.Compressibility > 1e-8 && states.Dome.IsWithinDenseBranch(temperature, 1 / volume);

    private struct Search(double energy, SearchRange range)
    {
        // Relative steps in T: the longest that are taken, and one that is rounding.
        private const double LongestRise = 1,
            LongestFall = 0.35,
            Rounding = 2e-13;

        private const int MaximumSteps = 14;

        private double _cold = range.Coldest,
            _warm = range.Hottest;
        private int _steps;

        /// <summary>The temperature to try next. It starts where no volume has two phases.</summary>
        public double Temperature { get; private set; } = Math.Min(1.05 * range.Scale, range.Hottest);

        /// <summary>Takes u and cv at <see cref="Temperature"/>.</summary>
        public Progress Advance(double reached, double heatCapacity)
        {
            double step = (energy - reached) / (heatCapacity * Temperature);
            if (!(double.IsFinite(step) && heatCapacity > 0) || ++_steps > MaximumSteps)
            {
                return Progress.Failed;
            }

            if (Math.Abs(step) < Rounding)
            {
                return Progress.Converged;
            }

            (_cold, _warm) = step > 0 ? (Temperature, _warm) : (_cold, Temperature);
            double next = Temperature * (1 + Math.Clamp(step, -LongestFall, LongestRise));
            Temperature = next > _cold && next < _warm ? next : 0.5 * (_cold + _warm);
            return Progress.Going;
        }
    }
}
