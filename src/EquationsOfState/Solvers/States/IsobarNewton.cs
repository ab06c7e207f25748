namespace EquationsOfState;

/// <summary>
/// The quick way to one phase at a pressure and an enthalpy or entropy: Newton's method in T and ρ together, held outside the
/// dome by the saturation table. Both quantities rise along a stable isobar, so any stable state that it finds is the only one.
/// </summary>
/// <remarks>It works on a state's parts, because building a <see cref="FluidState"/> would cost as much as a step.</remarks>
internal struct IsobarNewton(double pressure, IsobarTarget target, Phase? side, SearchRange range)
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

    /// <summary>The start's temperature, and then the one to try next.</summary>
    public double Temperature { get; set; }

    /// <summary>The start's volume, and then the one to try next.</summary>
    public double Volume { get; set; }

    /// <summary>A vapour that is warmer and thinner than a saturated one is outside the dome, with no need to look.</summary>
    private readonly bool IsThinnerThanAtStart => side == Phase.Vapor && Volume >= _startVolume;

    /// <summary>A search from a saturated phase.</summary>
    public static IsobarNewton From(StateSolver states, in SaturationPoint s, Phase side, double pressure, IsobarTarget target) =>
        new(pressure, target, side, SearchRange.Beyond(states, s.Temperature, side))
        {
            Temperature = s.Temperature,
            Volume = side == Phase.Vapor ? s.VaporMolarVolume : s.LiquidMolarVolume,
        };

    /// <summary>
    /// A search above pc. It starts a little above Tc, where nothing is singular, and denser the higher the pressure.
    /// </summary>
    public static IsobarNewton Supercritical(StateSolver states, double pressure, IsobarTarget target)
    {
        CriticalPoint critical = states.Dome.CriticalPoint;
        return new(pressure, target, null, SearchRange.Of(states, isGas: false))
        {
            Temperature = 1.1 * critical.Temperature,
            Volume = critical.MolarVolume / Math.Min(2, 0.6 * pressure / critical.Pressure),
        };
    }

    /// <summary>Runs all the steps, given the parts of the start.</summary>
    public bool TrySolve(StateSolver states, Residuals residuals, IdealGasState ideal, out FluidState state)
    {
        Dome dome = states.Dome;
        Progress progress;
        while ((progress = Advance(states.R, residuals, ideal)) == Progress.Going)
        {
            SaturationPoint s = default;
            bool needsCurve = Temperature < range.Scale && !IsThinnerThanAtStart;
            if ((needsCurve && !dome.Curve.TryAtTemperature(Temperature, out s)) || !TryKeepOutsideDome(dome, s))
            {
                break;
            }

            ideal = states.IdealAt(Temperature);
            residuals = states.ResidualsAt(Temperature, Volume);
        }

        state = default;
        return progress == Progress.Converged && TryFinish(states, residuals, ideal, out state);
    }

    /// <summary>Takes the parts of the state at <see cref="Temperature"/> and <see cref="Volume"/>.</summary>
    public Progress Advance(double gasConstant, in Residuals r, in IdealGasState ideal)
    {
        double inverseRT = 1 / (gasConstant * Temperature),
            inverseR = inverseRT * Temperature,
            cv = r.IsochoricHeatCapacity(ideal, inverseR);
        double shortfall =
            target.Variable == StateVariable.MolarEnthalpy
                ? (target.Value * inverseRT) - r.Enthalpy(ideal, inverseRT)
                : ((target.Value - ideal.Entropy) * inverseR) - r.Entropy(IdealGasState.ReferencePressure * Volume * inverseRT);
        (double inT, double inDensity) = IsobarTarget.Step(r, pressure * Volume * inverseRT, target.Slopes(r, cv), shortfall);
        double size = Math.Abs(inT) + Math.Abs(inDensity);
        if (!(double.IsFinite(size) && cv > 0 && range.Coldest <= range.Hottest) || _steps > MaximumSteps)
        {
            return Progress.Failed;
        }

        if (_steps++ == 0)
        {
            _startVolume = Volume;
        }
        else if (size < Rounding || (_isLast && size < 100 * Rounding))
        {
            return Progress.Converged;
        }

        _isLast = size < FinalStep;
        _leapt = Math.Abs(inT) > Leap;
        Temperature = Math.Clamp(Temperature * (1 + Math.Clamp(inT, -LongestFall, LongestRise)), range.Coldest, range.Hottest);
        Volume *= VolumeFactor(inDensity, isGas: side == Phase.Vapor);
        return Progress.Going;
    }

    /// <summary>
    /// Moves the next volume out of the dome, given the saturation point at the next temperature if that is below Tc.
    /// </summary>
    public bool TryKeepOutsideDome(Dome dome, in SaturationPoint s)
    {
        if (Temperature >= range.Scale)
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
    public readonly bool TryFinish(StateSolver states, in Residuals residuals, in IdealGasState ideal, out FluidState state)
    {
        state = states.Solved(Temperature, Volume, pressure, residuals, ideal);
        if (side == Phase.Liquid && state.Phase != Phase.Liquid)
        {
            state = state with { Phase = Phase.Liquid };
        }

        return states.Dome.IsWithinDenseBranch(Temperature, 1 / Volume);
    }

    // A gas's volume is nearly linear in T, and a liquid's density.
    private static double VolumeFactor(double inDensity, bool isGas) =>
        isGas || inDensity < -LongestFall
            ? 1 + Math.Clamp(-inDensity, -LongestFall, LongestRise)
            : 1 / (1 + Math.Min(inDensity, LongestFall));
}
