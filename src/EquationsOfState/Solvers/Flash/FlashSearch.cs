namespace EquationsOfState;

/// <summary>
/// Meets an enthalpy, entropy, volume or vapour fraction by a bracketed search over stable (T, p) flashes, so the answer is
/// stable too. Where the quantity jumps, as when a pure fluid or an azeotrope boils, the two sides are blended.
/// </summary>
internal sealed class FlashSearch(FlashSolver flash)
{
    /// <summary>The most that a result may miss by, on the scale of <see cref="Mismatch(Specification)"/>.</summary>
    public const double Match = 1e-9;

    // Closer than this is a hit.
    private const double Hit = 1e-12;

    private readonly Feed _feed = flash.Feed;
    private readonly PhaseSet _below = new(flash.Feed.Count),
        _above = new(flash.Feed.Count);
    private readonly PhaseBlend _blend = new(flash);
    private readonly double[] _scratch = new double[flash.Feed.Count];
    private FlashLine _line;
    private FlashTarget _target;
    private double _value;

    private double R => _feed.R;

    /// <summary>For a quantity that is monotonic along the line: walks from a start until it is bracketed.</summary>
    public bool TrySolve(FlashLine line, FlashTarget target, double value, double start, double lowest, double highest)
    {
        (_line, _target, _value) = (line, target, value);
        var along = new Along(this, Blended: false);

        // Enthalpy, entropy and volume rise with temperature, and fall with pressure.
        BracketWalk walk = line.IsIsobar ? BracketWalk.InTemperature(lowest, highest) : BracketWalk.InPressure(lowest, highest);
        return walk.TrySolve(ref along, start, rises: line.IsIsobar) && IsMet();
    }

    /// <summary>By how much the solver's phases miss a specification, without units. It is exactly zero for a hit.</summary>
    public double Mismatch(Specification wanted)
    {
        (_target, _value) = wanted;
        return Mismatch(flash.Phases);
    }

    /// <summary>Searches between two points. Returns false unless the quantity passes through the value there.</summary>
    public bool TrySolveBetween(FlashLine line, FlashTarget target, double value, double first, double second)
    {
        (_line, _target, _value) = (line, target, value);
        var along = new Along(this, Blended: false);
        double a = Probe(first),
            b = a == 0 ? 0 : Probe(second);
        return b == 0 || (a * b < 0 && BracketWalk.TryWithin(ref along, (first, a), (second, b), a) && IsMet());
    }

    private double Probe(double x)
    {
        if (!flash.TrySolve(_line.At(x).Temperature, _line.At(x).Pressure))
        {
            return double.NaN;
        }

        double mismatch = Mismatch(flash.Phases);
        (mismatch < 0 ? _below : _above).CopyFrom(flash.Phases);
        return mismatch;
    }

    private bool IsMet() => Mismatch(flash.Phases) == 0 || TryBlend();

    private bool TryBlend()
    {
        var across = new Along(this, Blended: true);
        double start = across.At(0).Value,
            end = Math.Abs(start) < Match ? start : across.At(1).Value;
        if (start * end < 0 && Math.Abs(end) >= Match)
        {
            _ = across.At(Roots.Solve(ref across, start < 0 ? 0 : 1, start < 0 ? 1 : 0, start / (start - end)));
        }

        return Math.Abs(Mismatch(flash.Phases)) < Match;
    }

    /// <summary>The quantity less its target, without units, and exactly zero for a hit.</summary>
    private double Mismatch(PhaseSet phases)
    {
        double total = _target == FlashTarget.VaporFraction ? PhaseLabels.VaporFraction(_feed, phases) : 0;
        for (int k = 0; k < phases.Count && _target != FlashTarget.VaporFraction; k++)
        {
            total += phases[k].Amount * (_target == FlashTarget.Volume ? 1 / phases[k].Density : Caloric(phases[k]));
        }

        double mismatch = _target switch
        {
            FlashTarget.Enthalpy or FlashTarget.InternalEnergy =>
                (total + flash.System.Ideal.Gas(phases.Temperature, _feed.Z).Enthalpy - _value)
                / ((R * phases.Temperature) + (0.1 * Math.Abs(_value))),
            FlashTarget.Entropy => (total + flash.System.Ideal.Gas(phases.Temperature, _feed.Z).Entropy - _value)
                / (R + (0.1 * Math.Abs(_value))),
            FlashTarget.Volume => 100 * Math.Log(total / _value),
            _ => total - _value,
        };
        return Math.Abs(mismatch) < Hit ? 0 : mismatch;
    }

    /// <summary>
    /// A phase's enthalpy, internal energy or entropy, less that of the feed as an ideal gas at the reference pressure.
    /// </summary>
    private double Caloric(WorkPhase phase)
    {
        _feed.Isotherm.Select(phase.X);
        double t = _feed.Temperature,
            energy = -_feed.Isotherm.TemperatureSlopes(phase.Density, _scratch);
        if (_target != FlashTarget.Entropy)
        {
            return (R * t * (energy - 1)) + (_target == FlashTarget.Enthalpy ? _feed.Pressure / phase.Density : 0);
        }

        double dilution = Math.Log(IdealGasState.ReferencePressure / (phase.Density * R * t));
        dilution -= DenseSolver.Dot(phase.X, phase.LogRatio);
        return R * (energy - _feed.Isotherm.Potentials(phase.Density, _scratch) + dilution);
    }

    private readonly record struct Along(FlashSearch Search, bool Blended) : IRootFunction
    {
        public (double Value, double Slope) At(double x) =>
            (Blended ? Search.Mismatch(Search._blend.Of(Search._below, Search._above, x)) : Search.Probe(x), double.NaN);
    }
}
