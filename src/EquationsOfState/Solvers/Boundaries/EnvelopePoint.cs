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
    private readonly double[] _feed,
        _variables;

    internal EnvelopePoint(MixtureSystem mixture, double[] feed, TwoPhaseEquations equations, PathNode node)
    {
        (_mixture, _feed, _variables) = (mixture, feed, node.Variables);
        (Temperature, Pressure) = (Math.Exp(node[equations.LogTemperature]), Math.Exp(node[equations.LogPressure]));
        MolarVolume = Math.Exp(-node[equations.LogDensity]);
        double[] incipient = new double[feed.Length];
        for (int i = 0; i < feed.Length; i++)
        {
            incipient[i] = feed[i] * Math.Exp(node[i]);
        }

        IncipientComposition = new(incipient);
        Kind =
            Math.Exp(node[equations.Contrast]) * mixture.Model.MinimumVolume(incipient) < mixture.Model.MinimumVolume(feed)
                ? BoundaryKind.Bubble
                : BoundaryKind.Dew;
    }

    /// <summary>In K.</summary>
    public double Temperature { get; }

    /// <summary>In Pa.</summary>
    public double Pressure { get; }

    /// <summary>Of the feed, in m³/mol.</summary>
    public double MolarVolume { get; }

    /// <summary>Whether this is a bubble point or a dew point.</summary>
    public BoundaryKind Kind { get; }

    /// <summary>The mole fractions of the first bubble or drop.</summary>
    public ComponentValues IncipientComposition { get; }

    /// <summary>False where another phase has formed first, such as a second liquid. Each read runs a stability test.</summary>
    public bool IsStable => _mixture.Use(_feed, flash => new TwoPhaseEquations(flash, 0).IsStable(_variables));

    /// <summary>The kind, temperature and pressure.</summary>
    public override string ToString() => Invariant($"{Kind} point at {Temperature:G8} K, {Pressure:G8} Pa");
}
