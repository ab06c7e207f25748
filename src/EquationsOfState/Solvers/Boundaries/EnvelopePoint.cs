namespace EquationsOfState;

/// <summary>Which new phase forms at a point of a phase envelope.</summary>
public enum BoundaryKind
{
    /// <summary>A less packed phase: the first bubble.</summary>
    Bubble,

    /// <summary>A more packed phase: the first drop.</summary>
    Dew,
}

/// <summary>A point of a <see cref="PhaseEnvelope"/>.</summary>
public sealed class EnvelopePoint
{
    private readonly MixtureSystem _mixture;
    private readonly double[] _feed;

    internal EnvelopePoint(MixtureSystem mixture, double[] feed, BoundaryState state)
    {
        _mixture = mixture;
        _feed = feed;
        State = state;
    }

    /// <summary>In K.</summary>
    public double Temperature => State.Temperature;

    /// <summary>In Pa.</summary>
    public double Pressure => State.Pressure;

    /// <summary>Of the feed, in m³/mol.</summary>
    public double MolarVolume => State.Phases.Sum(phase => phase.Amount / phase.Density);

    /// <summary>A bubble point if the new phase is the least packed of all, and otherwise a dew point.</summary>
    public BoundaryKind Kind =>
        State.Phases[0].Packing(_mixture.Model) < State.Phases.Skip(1).Min(phase => phase.Packing(_mixture.Model))
            ? BoundaryKind.Bubble
            : BoundaryKind.Dew;

    /// <summary>The mole fractions of the first bubble or drop.</summary>
    public ComponentValues IncipientComposition => new(State.Phases[0].X);

    /// <summary>Whether the phase that appears is a vapour or a liquid, as a flash would label it.</summary>
    public Phase IncipientPhase => VaporIndex == 0 ? Phase.Vapor : Phase.Liquid;

    /// <summary>
    /// Whether one of the phases, the new one included, is a vapour. It is false on a boundary between liquids.
    /// </summary>
    public bool HasVapor => VaporIndex >= 0;

    /// <summary>
    /// False where another phase has formed first, such as a second liquid. It is true all along an <see cref="EnvelopeBranch"/>.
    /// Elsewhere each read runs a stability test.
    /// </summary>
    public bool IsStable => IsKnownStable || _mixture.Use(_feed, Tested.IsStable);

    internal BoundaryState State { get; }

    internal bool IsKnownStable { get; init; }

    // A nearly pure feed's curve turns at its critical point, where the two phases are one.
    private BoundaryState Tested => State.Separation < 1e-5 ? State with { Phases = State.Phases[1..] } : State;

    private int VaporIndex => _mixture.Use(_feed, State.VaporIndex);

    /// <summary>The kind, temperature and pressure.</summary>
    public override string ToString() => Invariant($"{Kind} point at {Temperature:G8} K, {Pressure:G8} Pa");
}
