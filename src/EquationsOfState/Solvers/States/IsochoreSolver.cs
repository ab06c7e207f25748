namespace EquationsOfState;

/// <summary>Finds a pure fluid's stable state from its internal energy and volume, by a search in temperature.</summary>
internal static class IsochoreSolver
{
    // A result matches within this, on the scale of RT.
    private const double Match = 1e-8;

    public static FluidState Solve(StateSolver states, double energy, double volume)
    {
        Outcome outcome = TrySolve(states, energy, volume, out FluidState state);
        if (outcome == Outcome.Found)
        {
            return states.InRange(state);
        }

        string what = Invariant($"the internal energy {energy} J/mol");
        throw SearchRange.Failure(states, Invariant($"at {volume} m³/mol"), what, outcome, isGas: false);
    }

    public static Outcome TrySolve(StateSolver states, double energy, double volume, out FluidState state)
    {
        double criticalVolume = states.Dome.Critical?.Point.MolarVolume ?? 0;
        var range = SearchRange.Of(states, isGas: volume > criticalVolume);
        var isochore = new Isochore(states, volume, energy, volume < criticalVolume);

        double start = range.Scale * (states.Dome.Model.HasFalseBranches ? ReducedStart(criticalVolume / volume) : 1);
        bool found = Roots.TrySolveFrom(ref isochore, start, range.Coldest, range.Hottest, out double temperature);
        if (found && temperature != isochore.Last.Temperature)
        {
            _ = isochore.At(temperature);
        }

        state = isochore.Last;
        if (Math.Abs(isochore.Excess) < Match * ((states.R * state.Temperature) + Math.Abs(energy)))
        {
            return Outcome.Found;
        }

        if (isochore.WasTooCompressed && (found || isochore.Excess > 0))
        {
            return Outcome.TooCompressed;
        }

        return !found && isochore.Excess < 0 ? Outcome.TooHot : Outcome.TooCold;
    }

    /// <summary>
    /// T/Tc roughly where a liquid of this reduced density boils. At Tc it would be so compressed that a fitted equation may give
    /// nonsense. A gas starts just above Tc, clear of the dome and of an infinite cv.
    /// </summary>
    private static double ReducedStart(double reducedDensity) =>
        reducedDensity > 1 ? Math.Max(0.1, 1.02 - ((reducedDensity - 1) * (reducedDensity - 1) / 8)) : 1.02;

    private struct Isochore(StateSolver states, double volume, double energy, bool isDense) : IRootFunction
    {
        // Up to this factor above the highest pressure, an equation is still trusted to point the way.
        private const double Trusted = 1.5;

        public FluidState Last;
        public double Excess;
        public bool WasTooCompressed;

        public (double Value, double Slope) At(double x)
        {
            bool exists = states.TryAtVolume(x, volume, out Last);
            if (exists && states.Limits is not null && Last.Stability == Stability.Unstable)
            {
                // A fitted equation has a negative cv only far too cold, where the substance is solid.
                return (Excess = double.NegativeInfinity, double.NaN);
            }

            if (states.Limits is { } limits && (exists ? Last.Pressure > Trusted * limits.HighestPressure : isDense))
            {
                WasTooCompressed = true;
                return (Excess = double.PositiveInfinity, double.NaN);
            }

            Excess = exists ? Last.MolarInternalEnergy - energy : double.NegativeInfinity;
            return (Excess, exists ? Last.MolarIsochoricHeatCapacity : double.NaN);
        }
    }
}
