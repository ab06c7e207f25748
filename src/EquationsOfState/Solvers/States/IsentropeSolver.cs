namespace EquationsOfState;

/// <summary>
/// Finds a pure fluid's stable state from its enthalpy and entropy. Along an isentrope dh = v dp, so there is one.
/// </summary>
internal static class IsentropeSolver
{
    private const double LowestPressure = 1e-250,
        HighestPressure = 1e13,
        OrdinaryPressure = 1e5;

    // On the scale of the enthalpy's terms: a result matches within the first, and the second is the most that rounding does.
    private const double Match = 1e-9,
        Rounding = 2e-13;

    // Enthalpies this close, on that scale, cannot be told apart.
    private const double Alike = 4e-14;

    // A step changes ln p by this at most.
    private const double LongestStep = 8;

    public static FluidState Solve(StateSolver states, double enthalpy, double entropy)
    {
        var isentrope = new Isentrope(states, enthalpy, new(StateVariable.MolarEntropy, entropy));
        double highest = states.Limits?.HighestPressure ?? HighestPressure;
        double pressure = Roots.Solve(ref isentrope, LowestPressure, highest, OrdinaryPressure);
        if (isentrope.Outcome != Outcome.Found || pressure != isentrope.Last.Pressure)
        {
            _ = isentrope.At(pressure);
        }

        if (isentrope.Miss < Match)
        {
            bool isBarelyWet = isentrope.Last.VaporQuality < 1e-4;
            return states.InRange(isBarelyWet ? SaturatedLiquidIfAlike(states, isentrope) : isentrope.Last);
        }

        Outcome outcome = pressure > 0.999 * highest ? Outcome.TooCompressed : isentrope.LastFailure;
        string what = Invariant($"the enthalpy {enthalpy} J/mol");
        throw SearchRange.Failure(states, Invariant($"at {entropy} J/(mol K)"), what, outcome, isGas: false);
    }

    /// <summary>
    /// At a low pressure the first trace of vapour changes the enthalpy only to the second order, so rounding alone can put a
    /// liquid inside the dome. The saturated liquid of that entropy is taken if it fits as well.
    /// </summary>
    private static FluidState SaturatedLiquidIfAlike(StateSolver states, in Isentrope isentrope)
    {
        const int Steps = 4;
        double temperature = isentrope.Last.Temperature;
        FluidState liquid = default;
        for (int i = 0; i < Steps; i++)
        {
            if (!states.Dome.TryAtTemperature(temperature, out SaturationPoint s))
            {
                return isentrope.Last;
            }

            liquid = states.SaturatedLiquid(s);
            temperature *= 1 + ((isentrope.Entropy.Value - liquid.MolarEntropy) / liquid.MolarIsobaricHeatCapacity);
        }

        double rounding = (Alike * Scale(liquid)) + (3 * Scatter(states, isentrope, liquid));
        bool fits = isentrope.Entropy.Mismatch(liquid) < 0.1 * Match && Math.Abs(isentrope.Excess(liquid)) < rounding;
        return fits ? liquid : isentrope.Last;
    }

    /// <summary>
    /// The equation's own rounding in h − Ts, which is large in a few old ones, from states that are all but the same.
    /// </summary>
    private static double Scatter(StateSolver states, in Isentrope isentrope, in FluidState liquid)
    {
        const int Samples = 16;
        double least = double.PositiveInfinity,
            most = double.NegativeInfinity;
        for (int i = 0; i < Samples; i++)
        {
            double nudge = 1 + (i * 1e-14),
                temperature = nudge * liquid.Temperature;
            var nudged = new SaturationPoint(temperature, liquid.Pressure, nudge * liquid.MolarVolume, double.NaN, double.NaN);
            double excess = isentrope.Excess(states.SaturatedLiquid(nudged));
            (least, most) = (Math.Min(least, excess), Math.Max(most, excess));
        }

        return most - least;
    }

    private static double Scale(in FluidState state) =>
        (state.R * state.Temperature) + (0.1 * (Math.Abs(state.MolarEnthalpy) + Math.Abs(state.MolarResidualEnthalpy)));

    /// <summary>The enthalpy's excess as a function of the pressure.</summary>
    private record struct Isentrope(StateSolver States, double Enthalpy, IsobarTarget Entropy) : IRootFunction
    {
        public FluidState Last;
        public Outcome Outcome,
            LastFailure = Outcome.TooCold;
        public double Miss = double.PositiveInfinity;

        /// <summary>The second term takes out the effect of the state's own small miss in the entropy.</summary>
        public readonly double Excess(in FluidState state) =>
            state.MolarEnthalpy - Enthalpy + (state.Temperature * (Entropy.Value - state.MolarEntropy));

        public (double Value, double Slope) At(double x)
        {
            Outcome = IsobarSolver.TrySolve(States, x, Entropy, out Last);
            if (Outcome != Outcome.Found)
            {
                LastFailure = Outcome;
                Miss = double.PositiveInfinity;

                // An isentrope mostly leaves the cold limit towards low pressure, but the nearest state's enthalpy knows better.
                bool isTooLow = Outcome == Outcome.TooCold && !(Last.Phase != Phase.Vapor && Excess(Last) > 0);
                return (isTooLow ? double.NegativeInfinity : double.PositiveInfinity, double.NaN);
            }

            double excess = Excess(Last),
                before = Miss;
            Miss = Math.Abs(excess) / Scale(Last);
            bool isRounding = Miss < 0.02 * Alike || (Miss < Rounding && Miss > 0.5 * before);
            return isRounding ? (0, 1) : (excess, Slope(excess, x));
        }

        /// <summary>The slope that makes Newton's step linear in p for a liquid, and in ln p for the rest.</summary>
        private readonly double Slope(double excess, double pressure)
        {
            double step = -excess / (pressure * Last.MolarVolume);
            if (Math.Abs(step) < 1e-3 || (Last.Phase == Phase.Liquid && step > -1))
            {
                return Last.MolarVolume;
            }

            return excess / (pressure * (1 - Math.Exp(Math.Clamp(step, -LongestStep, LongestStep))));
        }
    }
}
