namespace EquationsOfState;

/// <summary>Finds a pure fluid's stable state from its pressure and its enthalpy, entropy or volume.</summary>
/// <remarks>Of several states with one volume, it prefers one that heating expands: for water, the warmer.</remarks>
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

        // Most states are beyond the saturated phase on their side of the critical point, so the other is seldom needed.
        bool vaporFirst = target.IsAbove(states.CriticalState);
        FluidState near = vaporFirst ? states.SaturatedVapor(saturation) : states.SaturatedLiquid(saturation);
        if (target.IsBeyond(near, saturation))
        {
            return FromEdge(states, target, saturation, near, out state);
        }

        FluidState far = vaporFirst ? states.SaturatedLiquid(saturation) : states.SaturatedVapor(saturation);
        if (target.IsBeyond(far, saturation))
        {
            return FromEdge(states, target, saturation, far, out state);
        }

        state = vaporFirst ? target.Between(far, near, saturation) : target.Between(near, far, saturation);
        return Outcome.Found;
    }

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
            var newton = IsobarNewton.Supercritical(states, pressure, target);
            Residuals start = states.ResidualsAt(newton.Temperature, newton.Volume);
            if (newton.TrySolve(states, start, states.IdealAt(newton.Temperature), out state))
            {
                return Outcome.Found;
            }
        }

        return Search(new Isobar(states, pressure, target, null), range.Scale, range, out state);
    }

    private static Outcome FromEdge(
        StateSolver states,
        IsobarTarget target,
        in SaturationPoint saturation,
        in FluidState edge,
        out FluidState state
    )
    {
        var newton = IsobarNewton.From(states, saturation, edge.Phase, edge.Pressure, target);
        if (target.Variable != StateVariable.MolarVolume && newton.TrySolve(states, edge.Residuals, edge.Ideal, out state))
        {
            return Outcome.Found;
        }

        var range = SearchRange.Beyond(states, edge.Temperature, edge.Phase);
        if (range.Coldest > range.Hottest)
        {
            state = edge;
            return edge.Phase == Phase.Liquid ? Outcome.TooCold : Outcome.TooHot;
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

        // Far above Tc a cubic's α rises again, and the volume falls. A search that ends there may have stepped over its root.
        bool mayHaveDipped = isobar.Target.Variable == StateVariable.MolarVolume && isobar.Position > range.Scale;
        if (mayHaveDipped && !isobar.IsBeforeDip)
        {
            if (Search(isobar with { IsBeforeDip = true }, range.Scale, range, out FluidState colder) == Outcome.Found)
            {
                state = colder;
                return Outcome.Found;
            }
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
            state = FluidState.Lever(dense, light, Math.Clamp(target.Share(dense, light), 0, 1));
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

    /// <summary>
    /// The target's excess as a function of T. A state that is missing, or colder than a turning point, is too cold.
    /// Before a dip, a state that heating shrinks is too hot.
    /// </summary>
    private record struct Isobar(StateSolver States, double Pressure, IsobarTarget Target, Phase? Side) : IRootFunction
    {
        public FluidState Last;
        public bool Exists,
            IsBeforeDip;
        public double Position,
            Excess;

        public (double Value, double Slope) At(double x)
        {
            Position = x;
            Exists = States.TryAtPressure(x, Pressure, Side, out Last);
            bool isRefused = States.Limits is not null && Last.Stability == Stability.Unstable;
            double slope = Exists && !isRefused ? Target.IsobaricSlope(Last) : double.NaN;
            double turned = IsBeforeDip && slope <= 0 ? double.PositiveInfinity : double.NegativeInfinity;
            Excess = slope > 0 ? Target.Read(Last) - Target.Value : turned;
            return (Excess, slope > 0 ? slope : double.NaN);
        }
    }
}
