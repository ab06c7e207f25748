namespace EquationsOfState;

/// <summary>An isobar or an isotherm, along which a search moves.</summary>
internal readonly record struct FlashLine(bool IsIsobar, double Value)
{
    public static FlashLine Isobar(double pressure) => new(true, Check.Positive(pressure, "Pa"));

    public static FlashLine Isotherm(double temperature) => new(false, Check.Positive(temperature, "K"));

    public (double Temperature, double Pressure) At(double x) => IsIsobar ? (x, Value) : (Value, x);

    public double Position(double temperature, double pressure) => IsIsobar ? temperature : pressure;

    public override string ToString() => Invariant($"{Value} {(IsIsobar ? "Pa" : "K")}");
}

/// <summary>What a flash is to meet, besides its temperature or pressure.</summary>
internal enum FlashTarget
{
    Enthalpy,
    Entropy,
    Volume,
    VaporFraction,
}

/// <summary>
/// Meets an enthalpy, entropy, volume or vapour fraction by a bracketed search over stable (T, p) flashes, so the answer is
/// stable too. Where the quantity jumps, as when a pure fluid or an azeotrope boils, the two sides are blended.
/// </summary>
internal sealed class FlashSearch(FlashSolver flash)
{
    // On the scale of Mismatch. Closer than the first is a hit; the second is the most that a blend may miss by.
    private const double Hit = 1e-12,
        Match = 1e-9;

    // The walk's first step is short, as the start is often close. Each next one is its square, up to a limit that keeps a
    // temperature from leaping far past the answer, into a cold where the flash is slow.
    private const double FirstTemperatureStride = 1.05,
        LongestTemperatureStride = 1.25,
        FirstPressureStride = 1.5,
        LongestPressureStride = 1e4;

    // Enough of the longest strides to cross any range that is searched.
    private const int MaximumStrides = 200;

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
        double x = Math.Clamp(start, lowest, highest),
            mismatch = Probe(x),
            stride = line.IsIsobar ? FirstTemperatureStride : FirstPressureStride,
            longest = line.IsIsobar ? LongestTemperatureStride : LongestPressureStride;
        for (int step = 0; step < MaximumStrides && mismatch != 0; step++)
        {
            // Enthalpy and entropy rise with temperature, and volume falls with pressure.
            double next = Math.Clamp(mismatch < 0 == line.IsIsobar ? x * stride : x / stride, lowest, highest);
            if (next == x)
            {
                return false;
            }

            double nextMismatch = Probe(next);
            if (nextMismatch * mismatch < 0)
            {
                double guess = x + ((next - x) * mismatch / (mismatch - nextMismatch));
                return mismatch < 0 ? TryClose(x, next, guess) : TryClose(next, x, guess);
            }

            (x, mismatch) = (next, nextMismatch);
            stride = Math.Min(stride * stride, longest);
        }

        return mismatch == 0;
    }

    /// <summary>Searches between two points. Returns false unless the quantity passes through the value there.</summary>
    public bool TrySolveBetween(FlashLine line, FlashTarget target, double value, double first, double second)
    {
        (_line, _target, _value) = (line, target, value);
        double a = Probe(first),
            b = a == 0 ? 0 : Probe(second);
        return b == 0 || (a * b < 0 && (a < 0 ? TryClose(first, second) : TryClose(second, first)));
    }

    /// <summary>Blends the states at two points that are a rounding apart.</summary>
    public PhaseSet Blend(FlashLine line, double first, double second, double shareOfSecond)
    {
        _line = line;
        _below.CopyFrom(Flash(first));
        _above.CopyFrom(Flash(second));
        return _blend.Of(_below, _above, shareOfSecond);
    }

    private PhaseSet Flash(double x) => flash.Solve(_line.At(x).Temperature, _line.At(x).Pressure);

    private double Probe(double x)
    {
        double mismatch = Mismatch(Flash(x));
        (mismatch < 0 ? _below : _above).CopyFrom(flash.Phases);
        return mismatch;
    }

    private bool TryClose(double negative, double positive, double guess = double.NaN)
    {
        var along = new Along(this, Blended: false);
        _ = Roots.Solve(ref along, negative, positive, guess);
        return Mismatch(flash.Phases) == 0 || TryBlend();
    }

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
            FlashTarget.Enthalpy => (total + flash.System.Ideal.Gas(phases.Temperature, _feed.Z).Enthalpy - _value)
                / ((R * phases.Temperature) + (0.1 * Math.Abs(_value))),
            FlashTarget.Entropy => (total + flash.System.Ideal.Gas(phases.Temperature, _feed.Z).Entropy - _value)
                / (R + (0.1 * Math.Abs(_value))),
            FlashTarget.Volume => 100 * Math.Log(total / _value),
            _ => total - _value,
        };
        return Math.Abs(mismatch) < Hit ? 0 : mismatch;
    }

    /// <summary>A phase's enthalpy or entropy, less that of the feed as an ideal gas at the reference pressure.</summary>
    private double Caloric(WorkPhase phase)
    {
        _feed.Isotherm.Select(phase.X);
        double t = _feed.Temperature,
            energy = -_feed.Isotherm.TemperatureSlopes(phase.Density, _scratch);
        return _target == FlashTarget.Enthalpy
            ? (R * t * (energy - 1)) + (_feed.Pressure / phase.Density)
            : R
                * (
                    energy
                    - _feed.Isotherm.Potentials(phase.Density, _scratch)
                    - DenseSolver.Dot(phase.X, phase.LogRatio)
                    - Math.Log(phase.Density * R * t / IdealGasState.ReferencePressure)
                );
    }

    private readonly record struct Along(FlashSearch Search, bool Blended) : IRootFunction
    {
        public (double Value, double Slope) At(double x) =>
            (Blended ? Search.Mismatch(Search._blend.Of(Search._below, Search._above, x)) : Search.Probe(x), double.NaN);
    }
}
