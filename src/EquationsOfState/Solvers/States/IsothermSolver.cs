namespace EquationsOfState;

/// <summary>Finds a pure fluid's stable state from its temperature and entropy, by a search in density.</summary>
/// <remarks>
/// Where several states have them, as in water below its density maximum, it finds the one of the largest volume.
/// </remarks>
internal static class IsothermSolver
{
    // A result matches within this, on the scale of R. The second is the rounding of a saturated phase's entropy.
    private const double Match = 1e-9,
        Rounding = 3e-12;

    // A start must lie strictly inside its bracket.
    private const double JustAbove = 1 + 1e-9;

    public static FluidState Solve(StateSolver states, double temperature, double entropy)
    {
        if (states.Limits?.Refusal(temperature, 0, Phase.Vapor) is { } refusal)
        {
            throw refusal;
        }

        var target = new IsobarTarget(StateVariable.MolarEntropy, entropy);
        if (TryColdLiquid(states, temperature, target, out FluidState state) || TrySolve(states, temperature, target, out state))
        {
            return states.InRange(state);
        }

        string where = Invariant($"at {temperature} K");
        bool isTooDense = IdealDensity(states, temperature, entropy) > 1e-250;
        throw states.Limits?.Refusal(temperature, 0, isTooDense ? Phase.Liquid : Phase.Vapor)
            ?? (isTooDense ? states.Limits?.Refusal($"{where} with {target}", Outcome.TooCompressed, isGas: false) : null)
            ?? new($"No state {where} has {target}, within the range of the model's volume and of a double.");
    }

    private static bool TrySolve(StateSolver states, double temperature, IsobarTarget target, out FluidState state)
    {
        double entropy = target.Value,
            greatest = new Isotherm(states.Dome.Model, temperature).GreatestDensity,
            ideal = IdealDensity(states, temperature, entropy);
        var shortfall = new Shortfall(states, temperature, entropy, Sign: 1);
        if (!states.Dome.TryAtTemperature(temperature, out SaturationPoint s))
        {
            double start = Math.Min(ideal, 1 / states.Dome.Critical?.Point.MolarVolume ?? 0.5 * greatest);
            return shortfall.TrySolve(Isotherm.LeastDensity, greatest, start, out state);
        }

        FluidState liquid = states.SaturatedLiquid(s),
            vapor = states.SaturatedVapor(s);
        double quality = (entropy - liquid.MolarEntropy) / (vapor.MolarEntropy - liquid.MolarEntropy);
        if (quality is >= 0 and <= 1 || Math.Min(target.Mismatch(liquid), target.Mismatch(vapor)) < Rounding)
        {
            state = FluidState.Lever(liquid, vapor, double.IsNaN(quality) ? 0 : quality);
            return true;
        }

        double thinner = Math.Min(ideal, vapor.MolarDensity / JustAbove);
        return entropy < liquid.MolarEntropy
            ? shortfall.TrySolve(liquid.MolarDensity, greatest, JustAbove * liquid.MolarDensity, out state)
            : shortfall.TrySolve(Isotherm.LeastDensity, vapor.MolarDensity, thinner, out state);
    }

    /// <summary>
    /// Water below its triple point, where ice hides the dome and the liquid's entropy can rise on compression.
    /// </summary>
    private static bool TryColdLiquid(StateSolver states, double temperature, IsobarTarget target, out FluidState state)
    {
        state = default;
        if (
            states.Limits?.LowestPressureOfColdLiquid(temperature) is not double pressure
            || !states.TryAtPressure(temperature, pressure, Phase.Liquid, out FluidState melt)
        )
        {
            return false;
        }

        var shortfall = new Shortfall(states, temperature, target.Value, Sign: melt.MolarEntropy > target.Value ? 1 : -1);
        return shortfall.TrySolve(melt.MolarDensity, 2 * melt.MolarDensity, JustAbove * melt.MolarDensity, out state);
    }

    private static double IdealDensity(StateSolver states, double temperature, double entropy)
    {
        const double Dilute = 1e30;
        double atDilute = states.Homogeneous(temperature, Dilute, double.NaN, Stability.Stable).MolarEntropy;
        return Math.Exp((atDilute - entropy) / states.R) / Dilute;
    }

    /// <summary>
    /// The entropy that is wanted less the state's, as a function of the density. A sign of −1 seeks it where it rises.
    /// </summary>
    private record struct Shortfall(StateSolver States, double Temperature, double Entropy, int Sign) : IRootFunction
    {
        public bool TrySolve(double low, double high, double start, out FluidState state) =>
            States.TryAtVolume(Temperature, 1 / Roots.Solve(ref this, low, high, start), out state)
            && new IsobarTarget(StateVariable.MolarEntropy, Entropy).Mismatch(state) < Match;

        public readonly (double Value, double Slope) At(double x)
        {
            bool exists = States.TryAtVolume(Temperature, 1 / x, out FluidState state);
            double slope = Sign * States.R * state.Residuals.ThermalPressure / x;
            bool isTooDense = !exists || state.Pressure > 1.01 * States.Limits?.HighestPressure || (Sign < 0 && slope < 0);
            return isTooDense ? (double.PositiveInfinity, double.NaN) : (Sign * (Entropy - state.MolarEntropy), slope);
        }
    }
}
