namespace EquationsOfState;

/// <summary>Holds states to a model's <see cref="ValidRange"/>, and says which limit one breaks.</summary>
internal sealed class StateLimits
{
    // A liquid may be this much too cold, in K, so that water works at 0 °C, which is 0.01 K below its triple point.
    private const double Undercooling = 0.0101;

    // A state on a limit must come back from its other properties, though rounding moves it across.
    private const double Slack = 1 + 1e-9;

    private readonly ValidRange _range;
    private readonly double _coldestDense;

    // Above this temperature the melting curve is beyond the highest pressure.
    private readonly double _hottestSolid;

    public StateLimits(ValidRange range, CriticalPoint? critical)
    {
        _range = range;

        // A few equations stop just short of their own critical point, which must be in range for the dome to close.
        Hottest = Slack * Math.Max(range.MaximumTemperature, 1.0001 * critical?.Temperature ?? 0);
        HighestPressure = Slack * Math.Max(range.MaximumPressure, 1.001 * critical?.Pressure ?? 0);
        _coldestDense = range.Melting is { FallsAtFirst: true } melting
            ? melting.Coldest - Undercooling
            : ColdestSaturation(range);
        _hottestSolid = range.Melting is null ? 0 : range.MinimumTemperature;
        while (_hottestSolid < Hottest && range.Melting?.IsSolid(_hottestSolid, HighestPressure) == true)
        {
            _hottestSolid *= 1.05;
        }
    }

    private enum Breach
    {
        None,
        TooHot,
        TooCompressed,
        TooCold,
        Solid,
        TwoPhasesOfMixture,
    }

    public double Hottest { get; }

    public double HighestPressure { get; }

    public static double ColdestSaturation(ValidRange range) =>
        range.MinimumTemperature - Math.Min(Undercooling, 0.01 * range.MinimumTemperature);

    /// <summary>The coldest gas, or the coldest liquid at any pressure.</summary>
    public double Coldest(bool isGas) => isGas ? 0.5 * _range.MinimumTemperature / Slack : _coldestDense;

    /// <summary>
    /// The pressure above which there is a liquid too cold to boil, as there is in water. Null if there is none.
    /// </summary>
    public double? LowestPressureOfColdLiquid(double temperature) =>
        temperature < ColdestSaturation(_range) && _range.Melting is { FallsAtFirst: true } curve
            ? curve.PressureAt(temperature + (0.999 * Undercooling))
            : null;

    public bool Allow(in FluidState state) =>
        state.Stability != Stability.Unstable && Find(state.Temperature, state.Pressure, PhaseOf(state)) == Breach.None;

    /// <summary>Why a state is refused, or null if it is not.</summary>
    public NoSolutionException? Refusal(in FluidState state) =>
        Refusal(state.Temperature, state.Pressure, PhaseOf(state))
        ?? (Allow(state) ? null : Beyond($"At {state} the equation has a negative cv: it is deep in the solid"));

    /// <summary>
    /// The same for a state that may not have been found. A pressure of zero stands for one that is not to be judged.
    /// </summary>
    public NoSolutionException? Refusal(double temperature, double pressure, Phase phase)
    {
        Breach breach = Find(temperature, pressure, phase);
        if (breach == Breach.None)
        {
            return null;
        }

        string state = pressure > 0 ? Invariant($"{temperature:G9} K and {pressure:G9} Pa") : Invariant($"{temperature:G9} K");
        return breach switch
        {
            Breach.TooHot => Beyond($"The state at {state} is above {Highest("temperature", _range.MaximumTemperature, "K")}"),
            Breach.TooCompressed => Beyond($"The state at {state} is above {Highest("pressure", _range.MaximumPressure, "Pa")}"),
            Breach.TooCold => Beyond($"The state at {state} is below {Lowest(phase == Phase.Vapor)}"),
            Breach.Solid => Beyond($"The state at {state} is solid: it is beyond {Freezing(temperature, pressure, phase)}"),
            _ => new($"At {state} there are two phases. {_range.PseudoPure!.Advice}"),
        };
    }

    /// <summary>The same for a phase that was asked for by name, which may be one that would freeze or split.</summary>
    public NoSolutionException? MetastableRefusal(double temperature, double pressure, Phase phase) =>
        Find(temperature, pressure, phase) is Breach.Solid or Breach.TwoPhasesOfMixture
            ? null
            : Refusal(temperature, pressure, phase);

    /// <summary>The error of a search that ran into a limit.</summary>
    public NoSolutionException Refusal(string state, Outcome outcome, bool isGas) =>
        outcome switch
        {
            Outcome.TooHot => Beyond($"The state {state} is above {Highest("temperature", _range.MaximumTemperature, "K")}"),
            Outcome.TooCompressed => Beyond($"The state {state} is above {Highest("pressure", _range.MaximumPressure, "Pa")}"),
            _ => Beyond($"The state {state} is solid, or below {Lowest(isGas)}"),
        };

    private static NoSolutionException Beyond(string reason) => new($"{reason}. WithExtrapolation lifts the equation's limits.");

    private static string Highest(string quantity, double limit, string unit) =>
        Invariant($"the equation's highest {quantity}, {limit} {unit}");

    // A saturated phase needs the other to exist too.
    private static Phase PhaseOf(in FluidState state) => state.VaporQuality is null ? state.Phase : Phase.TwoPhase;

    private string Lowest(bool isGas)
    {
        string limit = _range.EndsAboveTriplePoint ? "the equation's lowest temperature" : "the triple point";
        string text = Invariant($"{limit}, {_range.MinimumTemperature} K");
        return isGas ? Invariant($"{0.5 * _range.MinimumTemperature} K, the limit for a gas, which is half of {text}") : text;
    }

    private string Freezing(double temperature, double pressure, Phase phase)
    {
        if (phase == Phase.Vapor)
        {
            return Invariant($"the sublimation pressure, {_range.Sublimation!(temperature):G6} Pa");
        }

        return _range.Melting!.TemperatureAt(pressure) is double melting
            ? Invariant($"the melting curve, which is at {melting:G6} K at that pressure")
            : "the melting curve";
    }

    private Breach Find(double temperature, double pressure, Phase phase)
    {
        if (temperature > Hottest)
        {
            return Breach.TooHot;
        }

        if (pressure > HighestPressure)
        {
            return Breach.TooCompressed;
        }

        if (temperature < (phase == Phase.TwoPhase ? ColdestSaturation(_range) : Coldest(phase == Phase.Vapor)))
        {
            return Breach.TooCold;
        }

        if (IsSolid(temperature + Undercooling, pressure, phase))
        {
            return Breach.Solid;
        }

        return _range.PseudoPure is { } mixture && (phase == Phase.TwoPhase || mixture.HasTwoPhases(temperature, pressure))
            ? Breach.TwoPhasesOfMixture
            : Breach.None;
    }

    private bool IsSolid(double temperature, double pressure, Phase phase) =>
        phase switch
        {
            Phase.TwoPhase => false,
            Phase.Vapor => temperature < _range.MinimumTemperature && pressure > _range.Sublimation?.Invoke(temperature),
            _ => temperature < _hottestSolid && _range.Melting!.IsSolid(temperature, pressure),
        };
}

/// <summary>How a search for a state ended.</summary>
internal enum Outcome
{
    Found,
    TooCold,
    TooHot,
    TooCompressed,
}
