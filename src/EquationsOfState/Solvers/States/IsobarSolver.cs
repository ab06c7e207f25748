namespace EquationsOfState;

/// <summary>Finds a pure fluid's stable state from its pressure and its enthalpy, entropy or volume.</summary>
/// <remarks>Where two states have them, as around water's density maximum, it finds the warmer.</remarks>
internal static class IsobarSolver
{
    // On the scale of IsobarTarget.Mismatch. A result matches within the first; beyond the second it is polished.
    private const double Match = 1e-8,
        Rounding = 1e-11;

    // The first step from the saturation curve changes T by this factor at most.
    private const double FirstStride = 1.5;

    public static FluidState Solve(StateSolver states, double pressure, IsobarTarget target)
    {
        if (pressure > states.Limits?.HighestPressure)
        {
            throw Failure(states, pressure, target, Outcome.TooCompressed);
        }

        Outcome outcome = TrySolve(states, pressure, target, out FluidState state);
        return outcome == Outcome.Found ? states.InRange(state) : throw Failure(states, pressure, target, outcome);
    }

    public static Outcome TrySolve(StateSolver states, double pressure, IsobarTarget target, out FluidState state)
    {
        if (!states.Dome.TryAtPressure(pressure, out SaturationPoint saturation))
        {
            return WithNoBoiling(states, pressure, target, out state);
        }

        // A saturated phase comes back as itself, though rounding may have moved it to either side of the curve.
        FluidState liquid = states.SaturatedLiquid(saturation);
        double low = target.Read(liquid),
            rounding = 1e-13 * (Math.Abs(low) + (target.Unit(liquid) * Width(target, saturation, states.R)));
        if (target.Value < low - rounding)
        {
            SearchRange range = SearchRange.Of(states, isGas: false) with { Hottest = saturation.Temperature };
            return FromEdge(states, target, liquid, range, out state);
        }

        FluidState vapor = states.SaturatedVapor(saturation);
        double high = target.Read(vapor),
            vaporRounding = Math.Max(rounding, 1e-13 * Math.Abs(high));
        if (target.Value > high + vaporRounding)
        {
            SearchRange range = SearchRange.Of(states, isGas: true);
            return FromEdge(states, target, vapor, range with { Coldest = Math.Max(range.Coldest, saturation.Temperature) }, out state);
        }

        double quality = target.Value >= high - vaporRounding ? 1 : (target.Value - low) / (high - low);
        state = FluidState.Lever(liquid, vapor, target.Value <= low + rounding ? 0 : quality);
        return Outcome.Found;
    }

    /// <summary>The size of the terms that cancel in a saturated liquid's enthalpy or entropy, over RT or R.</summary>
    private static double Width(IsobarTarget target, in SaturationPoint saturation, double gasConstant) =>
        target.Variable == StateVariable.MolarVolume ? 0 : 1 + (saturation.MolarLatentHeat / (gasConstant * saturation.Temperature));

    private static NoSolutionException Failure(StateSolver states, double pressure, IsobarTarget target, Outcome outcome)
    {
        bool isGas = pressure < states.Dome.Critical?.Point.Pressure && !states.Dome.TryAtPressure(pressure, out _);
        return SearchRange.Failure(states, Invariant($"at {pressure} Pa"), target.ToString(), outcome, isGas);
    }

    /// <summary>Above the critical pressure, or below the cold end of the saturation curve.</summary>
    private static Outcome WithNoBoiling(StateSolver states, double pressure, IsobarTarget target, out FluidState state)
    {
        CriticalPoint critical = states.Dome.Critical?.Point ?? default;
        bool isGas = critical.Pressure == 0 || pressure < critical.Pressure;
        var range = SearchRange.Of(states, isGas);
        if (!isGas && target.Variable != StateVariable.MolarVolume)
        {
            // A little above the critical point, where nothing is singular, and denser the higher the pressure.
            double volume = critical.MolarVolume / Math.Min(2, 0.6 * pressure / critical.Pressure);
            state = states.Homogeneous(1.1 * critical.Temperature, volume, pressure, Stability.Stable);
            if (IsobarNewton.TrySolve(states, target, null, range, ref state))
            {
                return Outcome.Found;
            }
        }

        return Search(new Isobar(states, pressure, target, null), range.Scale, range, out state);
    }

    private static Outcome FromEdge(StateSolver states, IsobarTarget target, in FluidState edge, SearchRange range, out FluidState state)
    {
        state = edge;
        if (range.Coldest > range.Hottest)
        {
            return edge.Phase == Phase.Liquid ? Outcome.TooCold : Outcome.TooHot;
        }

        if (target.Variable != StateVariable.MolarVolume && IsobarNewton.TrySolve(states, target, edge.Phase, range, ref state))
        {
            state = state with { Phase = edge.Phase == Phase.Liquid ? Phase.Liquid : state.Phase };
            return Outcome.Found;
        }

        double start = edge.Temperature - ((target.Read(edge) - target.Value) / target.IsobaricSlope(edge));
        start = Math.Clamp(start, edge.Temperature / FirstStride, edge.Temperature * FirstStride);
        return Search(new Isobar(states, edge.Pressure, target, edge.Phase), start, range, out state);
    }

    /// <summary>The sure way: a search in T over stable states.</summary>
    private static Outcome Search(Isobar isobar, double start, SearchRange range, out FluidState state)
    {
        // With no root, the last state is at the end of the range, which may be the answer within a rounding of T.
        bool found = Roots.TrySolveFrom(ref isobar, start, range.Coldest, range.Hottest, out double temperature);
        double excess = found ? isobar.At(temperature).Value : isobar.Excess;
        state = isobar.Last;
        if (isobar.Exists && (isobar.Target.Mismatch(state) < Rounding || TryMend(isobar.States, isobar.Target, ref state)))
        {
            return Outcome.Found;
        }

        return !found && excess < 0 && isobar.Position > range.Coldest ? Outcome.TooHot : Outcome.TooCold;
    }

    /// <summary>Handles the two cases in which the temperature has converged and the target is still missed.</summary>
    private static bool TryMend(StateSolver states, IsobarTarget target, ref FluidState state)
    {
        double t = state.Temperature,
            p = state.Pressure;

        // The isobar crosses a further transition, between two dense phases.
        if (
            !states.Dome.HasOneTransitionAtMost(t)
            && states.TryAtPressure(t * (1 - 1e-11), p, null, out FluidState cold)
            && states.TryAtPressure(t * (1 + 1e-11), p, null, out FluidState warm)
            && Math.Abs((warm.MolarVolume / cold.MolarVolume) - 1) > 1e-3
        )
        {
            FluidState dense = states.Homogeneous(t, Math.Min(cold.MolarVolume, warm.MolarVolume), p, Stability.Stable),
                light = states.Homogeneous(t, Math.Max(cold.MolarVolume, warm.MolarVolume), p, Stability.Stable);
            state = FluidState.Lever(dense, light, (target.Value - target.Read(dense)) / (target.Read(light) - target.Read(dense)));
            return target.Mismatch(state) < Match;
        }

        // Near the critical point T and p fix the volume poorly, but p and the target fix both T and v well.
        for (int i = 0; i < 30 && target.Mismatch(state) >= Rounding; i++)
        {
            (double inT, double inDensity) = target.Step(state);
            if (!(Math.Abs(inT) < 1e-7 && Math.Abs(inDensity) < 0.05))
            {
                break;
            }

            state = states.Homogeneous(state.Temperature * (1 + inT), state.MolarVolume / (1 + inDensity), p, Stability.Stable);
        }

        return target.Mismatch(state) < Match;
    }

    /// <summary>The target's excess as a function of T. A state that is missing, or colder than a turning point, is too cold.</summary>
    private record struct Isobar(StateSolver States, double Pressure, IsobarTarget Target, Phase? Side) : IRootFunction
    {
        public FluidState Last;
        public bool Exists;
        public double Position,
            Excess;

        public (double Value, double Slope) At(double x)
        {
            Position = x;
            Exists = States.TryAtPressure(x, Pressure, Side, out Last);
            double slope = Exists ? Target.IsobaricSlope(Last) : double.NaN;
            Excess = slope > 0 ? Target.Read(Last) - Target.Value : double.NegativeInfinity;
            return (Excess, slope > 0 ? slope : double.NaN);
        }
    }
}
