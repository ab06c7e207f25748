namespace EquationsOfState;

/// <summary>
/// The quick way to one phase at a pressure and an enthalpy or entropy: Newton's method in T and ρ together, held outside the
/// dome by the saturation table. Both quantities rise along a stable isobar, so any stable state that it finds is the only one.
/// </summary>
internal struct IsobarNewton(IsobarTarget target, Phase? side, SearchRange range)
{
    // Relative steps: the longest that are taken, and one after which the next is below rounding.
    private const double LongestRise = 1,
        LongestFall = 0.3,
        FinalStep = 1e-8,
        Rounding = 1e-13;

    // After a longer step in T than this, the saturated liquid is a better guess than Newton's own density.
    private const double Leap = 0.03;

    private const int MaximumSteps = 14;

    private int _steps;
    private double _startVolume;
    private bool _isLast,
        _leapt;

    /// <summary>The temperature to try next.</summary>
    public double Temperature { get; private set; }

    /// <summary>The volume to try next.</summary>
    public double Volume { get; private set; }

    /// <summary>A vapour that is warmer and thinner than a saturated one is outside the dome, with no need to look.</summary>
    private readonly bool IsThinnerThanAtStart => side == Phase.Vapor && Volume >= _startVolume;

    /// <summary>
    /// A start for a pressure above pc: a little above Tc, where nothing is singular, and denser the higher the pressure.
    /// </summary>
    public static (double Temperature, double Volume) SupercriticalStart(in CriticalPoint critical, double pressure) =>
        (1.1 * critical.Temperature, critical.MolarVolume / Math.Min(2, 0.6 * pressure / critical.Pressure));

    /// <summary>Runs all the steps, from a saturated phase or from <see cref="SupercriticalStart"/>.</summary>
    public bool TrySolve(StateSolver states, ref FluidState state)
    {
        Dome dome = states.Dome;
        Progress progress;
        while ((progress = Advance(state)) == Progress.Going)
        {
            SaturationPoint s = default;
            bool needsCurve = Temperature < dome.CriticalPoint.Temperature && !IsThinnerThanAtStart;
            if ((needsCurve && !dome.Curve.TryAtTemperature(Temperature, out s)) || !TryKeepOutsideDome(dome, s))
            {
                return false;
            }

            state = states.Homogeneous(Temperature, Volume, state.Pressure, Stability.Stable);
        }

        return progress == Progress.Converged && TryFinish(dome, ref state);
    }

    /// <summary>Takes the start, and then the state at <see cref="Temperature"/> and <see cref="Volume"/>.</summary>
    public Progress Advance(in FluidState state)
    {
        (double inT, double inDensity) = target.Step(state);
        double size = Math.Abs(inT) + Math.Abs(inDensity);
        if (!(double.IsFinite(size) && state.Stability == Stability.Stable) || _steps > MaximumSteps)
        {
            return Progress.Failed;
        }

        if (_steps++ == 0)
        {
            _startVolume = state.MolarVolume;
        }
        else if (size < Rounding || (_isLast && size < 100 * Rounding))
        {
            return Progress.Converged;
        }

        _isLast = size < FinalStep;
        _leapt = Math.Abs(inT) > Leap;
        double temperature = state.Temperature * (1 + Math.Clamp(inT, -LongestFall, LongestRise));
        Temperature = Math.Clamp(temperature, range.Coldest, range.Hottest);
        Volume = state.MolarVolume * VolumeFactor(inDensity, state.Phase == Phase.Vapor);
        return Progress.Going;
    }

    /// <summary>
    /// Moves the next volume out of the dome, given the saturation point at the next temperature if that is below Tc.
    /// </summary>
    public bool TryKeepOutsideDome(Dome dome, in SaturationPoint s)
    {
        if (Temperature >= dome.CriticalPoint.Temperature)
        {
            return side != Phase.Liquid && Volume > dome.Model.MinimumVolume && dome.HasOneTransitionAtMost(Temperature);
        }

        if (side == Phase.Vapor)
        {
            Volume = Math.Max(Volume, s.VaporMolarVolume);
        }
        else if (!(Volume <= s.LiquidMolarVolume) || (_leapt && side == Phase.Liquid))
        {
            Volume = s.LiquidMolarVolume;
        }

        return Volume > dome.Model.MinimumVolume && dome.HasOneTransitionAtMost(Temperature);
    }

    /// <summary>Makes the converged state the answer, unless it is on a false branch.</summary>
    public readonly bool TryFinish(Dome dome, ref FluidState state)
    {
        state = state.AtItsPressure() with { Phase = side == Phase.Liquid ? Phase.Liquid : state.Phase };
        return dome.IsWithinDenseBranch(state.Temperature, state.MolarDensity);
    }

    // A gas's volume is nearly linear in T, and a liquid's density.
    private static double VolumeFactor(double inDensity, bool isGas) =>
        isGas || inDensity < -LongestFall
            ? 1 + Math.Clamp(-inDensity, -LongestFall, LongestRise)
            : 1 / (1 + Math.Min(inDensity, LongestFall));
}
