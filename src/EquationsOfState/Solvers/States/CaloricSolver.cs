namespace EquationsOfState;

/// <summary>Finds a pure fluid's stable state from its enthalpy, entropy or internal energy, by a search in temperature.</summary>
internal static class CaloricSolver
{
    // The search's limits, relative to Tc.
    private const double Coldest = 1e-3,
        Hottest = 1e3;

    // Stands in for Tc in a model that has no critical point.
    private const double RoomTemperature = 300;

    // A result matches within this, on the scale of RT or R. Beyond Rounding it is polished in T and v together.
    private const double Match = 1e-8,
        Rounding = 1e-11;

    // cp diverges at the critical point, where an uncapped Newton step would be tiny however far off the root is.
    private const double SteepestSlope = 1e4 * R;

    public enum Quantity
    {
        Enthalpy,
        Entropy,
    }

    public static FluidState AtPressure(StateSolver states, double pressure, Quantity quantity, double target)
    {
        double scale = states.Dome.Critical?.Point.Temperature ?? RoomTemperature;
        double start = scale,
            lowest = Coldest * scale,
            highest = Hottest * scale;
        var isobar = new Isobar(states, pressure, quantity, target);
        if (states.Dome.TryAtPressure(pressure, out SaturationPoint saturation))
        {
            FluidState liquid = states.SaturatedLiquid(saturation),
                vapor = default;
            double low = Read(liquid, quantity),
                high = double.NaN;

            // A saturated phase comes back as itself, though rounding may have moved it to either side of the curve.
            double rounding =
                1e-13
                * (
                    Math.Abs(low)
                    + (
                        (quantity == Quantity.Enthalpy ? 1 : 1 / liquid.Temperature)
                        * (saturation.MolarLatentHeat + (R * liquid.Temperature))
                    )
                );
            if (target >= low - rounding)
            {
                vapor = states.SaturatedVapor(saturation);
                high = Read(vapor, quantity);
            }

            if (target <= high + rounding)
            {
                return target <= low + rounding ? liquid
                    : target >= high - rounding ? vapor
                    : FluidState.Lever(liquid, vapor, (target - low) / (high - low));
            }

            (isobar.Side, lowest, highest) =
                target < low ? (Phase.Liquid, lowest, saturation.Temperature) : (Phase.Vapor, saturation.Temperature, highest);
            (double excess, double slope) = isobar.Excess(target < low ? liquid : vapor);
            start = Math.Clamp(
                saturation.Temperature - (excess / slope),
                saturation.Temperature / 1.5,
                saturation.Temperature * 1.5
            );
        }

        if (!Roots.TrySolveFrom(ref isobar, start, lowest, highest, out double temperature))
        {
            // Beside the critical point, the end of the dome can lie within one rounding of the temperature.
            temperature = isobar.Side is null ? double.NaN : saturation.Temperature;
        }

        FluidState state = isobar.Last;
        bool found =
            temperature == state.Temperature
            || (temperature > 0 && states.TryAtPressure(temperature, pressure, isobar.Side, out state));
        if (found && (Mismatch(state, quantity, target) < Rounding || TryMend(states, quantity, target, ref state)))
        {
            return state;
        }

        string what =
            quantity == Quantity.Enthalpy ? Invariant($"enthalpy {target} J/mol") : Invariant($"entropy {target} J/(mol K)");
        throw new NoSolutionException(
            Invariant($"No state at {pressure} Pa has the {what}, from {Coldest * scale:G4} K to {Hottest * scale:G4} K.")
        );
    }

    public static FluidState AtEnergy(StateSolver states, double energy, double volume)
    {
        double scale = states.Dome.Critical?.Point.Temperature ?? RoomTemperature;
        var isochore = new Isochore(states, volume, energy);
        return
            Roots.TrySolveFrom(ref isochore, scale, Coldest * scale, Hottest * scale, out double temperature)
            && states.TryAtVolume(temperature, volume, out FluidState state)
            && Math.Abs(state.MolarInternalEnergy - energy) < Match * ((R * temperature) + Math.Abs(energy))
            ? state
            : throw new NoSolutionException(
                Invariant(
                    $"No state at {volume} m³/mol has the internal energy {energy} J/mol, from {Coldest * scale:G4} K to {Hottest * scale:G4} K."
                )
            );
    }

    private static double Read(in FluidState state, Quantity quantity) =>
        quantity == Quantity.Enthalpy ? state.MolarEnthalpy : state.MolarEntropy;

    private static double Mismatch(in FluidState state, Quantity quantity, double target) =>
        Math.Abs(Read(state, quantity) - target)
        / ((R * (quantity == Quantity.Enthalpy ? state.Temperature : 1)) + (0.01 * Math.Abs(target)));

    /// <summary>Handles the two cases in which the temperature has converged and the target is still missed.</summary>
    private static bool TryMend(StateSolver states, Quantity quantity, double target, ref FluidState state)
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
            (cold, warm) = (
                states.Homogeneous(t, cold.MolarVolume, p, Stability.Stable),
                states.Homogeneous(t, warm.MolarVolume, p, Stability.Stable)
            );
            (FluidState dense, FluidState light) = cold.MolarVolume < warm.MolarVolume ? (cold, warm) : (warm, cold);
            state = FluidState.Lever(
                dense,
                light,
                (target - Read(dense, quantity)) / (Read(light, quantity) - Read(dense, quantity))
            );
            return Mismatch(state, quantity, target) < Match;
        }

        // Near the critical point T and p fix the volume poorly, but p and the target fix both T and v well.
        for (int i = 0; i < 8 && Mismatch(state, quantity, target) >= Rounding; i++)
        {
            Residuals r = state.Residuals;
            double cv = state.MolarIsochoricHeatCapacity / state.R,
                pressureGap = state.CompressibilityFactor - 1 - r.Compressibility;
            (double byT, double byDensity, double gap) =
                quantity == Quantity.Enthalpy
                    ? (
                        cv + r.ThermalPressure,
                        r.Stiffness - r.ThermalPressure,
                        (target - state.MolarEnthalpy) / (state.R * state.Temperature)
                    )
                    : (cv, -r.ThermalPressure, (target - state.MolarEntropy) / state.R);
            double determinant = (r.ThermalPressure * byDensity) - (r.Stiffness * byT);
            double stepT = ((pressureGap * byDensity) - (r.Stiffness * gap)) / determinant;
            double stepDensity = ((r.ThermalPressure * gap) - (pressureGap * byT)) / determinant;
            if (!(Math.Abs(stepT) < 1e-7 && Math.Abs(stepDensity) < 0.01))
            {
                break;
            }

            state = states.Homogeneous(
                state.Temperature * (1 + stepT),
                state.MolarVolume / (1 + stepDensity),
                p,
                Stability.Stable
            );
        }

        return Mismatch(state, quantity, target) < Match;
    }

    private struct Isobar(StateSolver states, double pressure, Quantity quantity, double target) : IRootFunction
    {
        public Phase? Side;
        public FluidState Last;

        public (double Value, double Slope) At(double x) =>
            states.TryAtPressure(x, pressure, Side, out Last) ? Excess(Last) : (double.NegativeInfinity, double.NaN);

        public readonly (double Value, double Slope) Excess(in FluidState state) =>
            (
                Read(state, quantity) - target,
                Math.Min(state.MolarIsobaricHeatCapacity, SteepestSlope) / (quantity == Quantity.Enthalpy ? 1 : state.Temperature)
            );
    }

    private readonly struct Isochore(StateSolver states, double volume, double energy) : IRootFunction
    {
        public (double Value, double Slope) At(double x) =>
            states.TryAtVolume(x, volume, out FluidState state)
                ? (state.MolarInternalEnergy - energy, state.MolarIsochoricHeatCapacity)
                : (double.NegativeInfinity, double.NaN);
    }
}
