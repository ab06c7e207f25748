namespace EquationsOfState.Tests;

/// <summary>Finds states again from each pair of their properties, and keeps the score.</summary>
internal sealed class RoundTrips
{
    private readonly List<string> _failures = [];
    private double _worst,
        _worstBlurred;
    private int _blurred;

    public int Count { get; private set; }

    /// <summary>How often a pair gave another state that has the same values, as the manual says that it may.</summary>
    public int Twins { get; private set; }

    public void Try(Fluid fluid, FluidState state)
    {
        Count++;
        (double t, double p, double v) = (state.Temperature, state.Pressure, state.MolarVolume);
        (double h, double s) = (state.MolarEnthalpy, state.MolarEntropy);
        Try(fluid, state, "T,v", () => fluid.AtTemperatureVolume(t, v));
        Try(fluid, state, "p,h", () => fluid.AtPressureEnthalpy(p, h));
        Try(fluid, state, "p,s", () => fluid.AtPressureEntropy(p, s));
        Try(fluid, state, "u,v", () => fluid.AtInternalEnergyVolume(state.MolarInternalEnergy, v));
        Try(fluid, state, "h,s", () => fluid.AtEnthalpyEntropy(h, s));
        Try(fluid, state, "p,v", () => fluid.AtPressureVolume(p, v));
        Try(fluid, state, "T,s", () => fluid.AtTemperatureEntropy(t, s));
    }

    public void ShouldHaveNoFailure() => Assert.True(_failures.Count == 0, $"{this}\n{string.Join("\n", _failures.Take(40))}");

    public override string ToString() =>
        $"{Count} states, {_failures.Count} failures, {Twins} twins, worst error in T {_worst:G2}; "
        + $"{_blurred} blurred by rounding, within {_worstBlurred:G2}";

    /// <summary>
    /// A trace of thin vapour changes h at constant s only to the second order, so doubles cannot fix T to 1e-8 there. The state
    /// that comes back must have the same h and s to rounding, which reaches 1e-11 in R22's equation.
    /// </summary>
    private static bool IsBlurred(FluidState state, FluidState back)
    {
        double t = state.Temperature,
            rounding = 1e-11 * (Math.Abs(state.MolarEnthalpy) + Math.Abs(state.MolarResidualEnthalpy) + (R * t));
        return state.VaporQuality is > 0 and < 1e-4
            && Math.Abs(back.MolarEntropy - state.MolarEntropy) * t < rounding
            && Math.Abs(back.MolarEnthalpy - state.MolarEnthalpy - (t * (back.MolarEntropy - state.MolarEntropy))) < rounding;
    }

    /// <summary>Water's volume has a rounding of 1e-13, which is more than 1e-8 in T makes beside its density maximum.</summary>
    private static bool IsFlat(FluidState state, FluidState back) =>
        state.Phase == Phase.Liquid
        && Math.Abs(state.IsobaricExpansivity * state.Temperature) < 1e-5
        && Math.Abs((back.MolarVolume / state.MolarVolume) - 1) < 1e-13;

    private static string Describe(Fluid fluid, FluidState state, string pair) =>
        $"({pair}) of {fluid.Substance} at {state.Temperature:R} K, {state.Pressure:R} Pa, quality {state.VaporQuality}";

    private static bool IsTwin(FluidState state, FluidState back, string pair) =>
        pair switch
        {
            "p,v" => (back.Temperature > state.Temperature || (back.Phase == Phase.Supercritical && back.IsobaricExpansivity > 0))
                && state.IsobaricExpansivity < 0
                && Math.Abs((back.MolarVolume / state.MolarVolume) - 1) < 1e-11,
            "T,s" => back.MolarVolume > state.MolarVolume && Math.Abs(back.MolarEntropy - state.MolarEntropy) < 1e-9 * R,
            _ => false,
        };

    private void Try(Fluid fluid, FluidState state, string pair, Func<FluidState> find)
    {
        try
        {
            FluidState back = find();
            double error = Math.Abs((back.Temperature / state.Temperature) - 1);

            // Where the vapour is thin, 1e-8 of it is much of a wet liquid's volume.
            double vapor = (state.VaporQuality ?? back.VaporQuality) is null ? 0 : 1e-8 * R * state.Temperature / state.Pressure;
            if (error < 1e-8 && Math.Abs(back.MolarVolume - state.MolarVolume) < (1e-6 * state.MolarVolume) + vapor)
            {
                _worst = Math.Max(_worst, error);
            }
            else if (IsTwin(state, back, pair))
            {
                Twins++;
            }
            else if ((pair == "h,s" && IsBlurred(state, back)) || (pair == "p,v" && IsFlat(state, back)))
            {
                _blurred++;
                _worstBlurred = Math.Max(_worstBlurred, error);
            }
            else
            {
                _failures.Add($"{Describe(fluid, state, pair)} came back as {back}, with T off by {error:G2}");
            }
        }
        catch (Exception e) when (e is NoSolutionException or ConvergenceException)
        {
            _failures.Add($"{Describe(fluid, state, pair)}: {e.Message}");
        }
    }
}
