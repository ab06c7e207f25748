namespace EquationsOfState;

/// <summary>Finds a pure fluid's stable state from its temperature and entropy, by a search in density.</summary>
/// <remarks>Where several states have them, as in water below its density maximum, it finds the one of the largest volume.</remarks>
internal static class IsothermSolver
{
    // A result matches within this, on the scale of R. The second is the rounding of a saturated phase's entropy.
    private const double Match = 1e-9,
        Rounding = 1e-13;

    public static FluidState Solve(StateSolver states, double temperature, double entropy)
    {
        if (states.Limits?.Refusal(temperature, 0, Phase.Vapor) is { } refusal)
        {
            throw refusal;
        }

        var target = new IsobarTarget(StateVariable.MolarEntropy, entropy);
        var shortfall = new Shortfall(states, temperature, entropy);
        double low = Isotherm.LeastDensity,
            high = new Isotherm(states.Dome.Model, temperature).GreatestDensity;
        double start = Math.Min(IdealDensity(states, temperature, entropy), 1 / states.Dome.Critical?.Point.MolarVolume ?? 0.5 * high);
        if (states.Dome.TryAtTemperature(temperature, out SaturationPoint s))
        {
            FluidState liquid = states.SaturatedLiquid(s),
                vapor = states.SaturatedVapor(s);
            double quality = (entropy - liquid.MolarEntropy) / (vapor.MolarEntropy - liquid.MolarEntropy);
            if (quality is >= 0 and <= 1 || Math.Min(target.Mismatch(liquid), target.Mismatch(vapor)) < Rounding)
            {
                return states.InRange(FluidState.Lever(liquid, vapor, double.IsNaN(quality) ? 0 : quality));
            }

            (low, high) = entropy < liquid.MolarEntropy ? (liquid.MolarDensity, high) : (low, vapor.MolarDensity);
            start = entropy < liquid.MolarEntropy ? (1 + 1e-9) * low : Math.Min(start, (1 - 1e-9) * high);
        }

        double density = Roots.Solve(ref shortfall, low, high, start);
        if (states.TryAtVolume(temperature, 1 / density, out FluidState state) && target.Mismatch(state) < Match)
        {
            return states.InRange(state);
        }

        string where = Invariant($"at {temperature} K");
        bool isTooDense = density > 2 * Isotherm.LeastDensity;
        throw states.Limits?.Refusal(temperature, 0, isTooDense ? Phase.TwoPhase : Phase.Vapor)
            ?? (isTooDense ? states.Limits?.Refusal($"{where} with {target}", Outcome.TooCompressed, isGas: false) : null)
            ?? new($"No state {where} has {target}, within the range of the model's volume and of a double.");
    }

    private static double IdealDensity(StateSolver states, double temperature, double entropy)
    {
        const double Dilute = 1e30;
        double atDilute = states.Homogeneous(temperature, Dilute, double.NaN, Stability.Stable).MolarEntropy;
        return Math.Exp((atDilute - entropy) / states.R) / Dilute;
    }

    /// <summary>The entropy that is wanted less the state's, as a function of the density.</summary>
    private readonly struct Shortfall(StateSolver states, double temperature, double entropy) : IRootFunction
    {
        public (double Value, double Slope) At(double x) =>
            states.TryAtVolume(temperature, 1 / x, out FluidState state) && !(state.Pressure > 1.01 * states.Limits?.HighestPressure)
                ? (entropy - state.MolarEntropy, states.R * state.Residuals.ThermalPressure / x)
                : (double.PositiveInfinity, double.NaN);
    }
}
