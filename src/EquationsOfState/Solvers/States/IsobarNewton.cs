namespace EquationsOfState;

/// <summary>
/// The quick way to one phase at a pressure and an enthalpy or entropy: Newton's method in T and ρ together, held outside the
/// dome by the saturation table. Both quantities rise along a stable isobar, so any stable state that it finds is the only one.
/// </summary>
internal static class IsobarNewton
{
    // Relative steps: the longest that are taken, and one after which the next is below rounding.
    private const double LongestRise = 1,
        LongestFall = 0.3,
        FinalStep = 1e-8,
        Rounding = 1e-13;

    // After a longer step in T than this, the saturated liquid is a better guess than Newton's own density.
    private const double Leap = 0.03;

    private const int MaximumSteps = 14;

    /// <summary>Starts from a saturated phase, or from any state if the pressure is above pc.</summary>
    public static bool TrySolve(StateSolver states, IsobarTarget target, Phase? side, SearchRange range, ref FluidState state)
    {
        bool isLast = false;
        for (int i = 0; i < MaximumSteps; i++)
        {
            (double inT, double inDensity) = target.Step(state);
            double size = Math.Abs(inT) + Math.Abs(inDensity);
            if (!(double.IsFinite(size) && state.Stability == Stability.Stable))
            {
                return false;
            }

            if (i > 0 && (size < Rounding || (isLast && size < 100 * Rounding)))
            {
                state = state.AtItsPressure();
                return states.Dome.IsWithinDenseBranch(state.Temperature, state.MolarDensity);
            }

            isLast = size < FinalStep;
            double temperature = state.Temperature * (1 + Math.Clamp(inT, -LongestFall, LongestRise));
            temperature = Math.Clamp(temperature, range.Coldest, range.Hottest);

            // A gas's volume is nearly linear in T, and a liquid's density.
            double volume = state.MolarVolume * VolumeFactor(inDensity, state.Phase == Phase.Vapor);
            if (!TryKeepOutsideDome(states.Dome, temperature, side, Math.Abs(inT) > Leap, ref volume))
            {
                return false;
            }

            state = states.Homogeneous(temperature, volume, state.Pressure, Stability.Stable);
        }

        return false;
    }

    private static double VolumeFactor(double inDensity, bool isGas) =>
        isGas || inDensity < -LongestFall
            ? 1 + Math.Clamp(-inDensity, -LongestFall, LongestRise)
            : 1 / (1 + Math.Min(inDensity, LongestFall));

    private static bool TryKeepOutsideDome(Dome dome, double temperature, Phase? side, bool leapt, ref double volume)
    {
        if (!dome.HasOneTransitionAtMost(temperature))
        {
            return false;
        }

        if (temperature >= dome.CriticalPoint.Temperature)
        {
            return side != Phase.Liquid && volume > dome.Model.MinimumVolume;
        }

        if (!dome.Curve.TryAtTemperature(temperature, out SaturationPoint s))
        {
            return false;
        }

        if (side == Phase.Vapor)
        {
            volume = Math.Max(volume, s.VaporMolarVolume);
        }
        else if (volume > s.LiquidMolarVolume || (leapt && side == Phase.Liquid))
        {
            volume = s.LiquidMolarVolume;
        }

        return volume > dome.Model.MinimumVolume;
    }
}
