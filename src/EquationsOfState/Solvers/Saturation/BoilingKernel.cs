using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EquationsOfState;

/// <summary>
/// The vector core backwards: the temperature at a pressure. A polynomial in x = ln(pc/p) gives Tc/T to nine digits, and one
/// Newton step on the forward kernel gives the rest. It gives NaN wherever it is not sure.
/// </summary>
/// <remarks>
/// Its pieces lie between the values that 1 + kx takes when cut to <see cref="PieceBits"/> bits. Each is fitted when it is first
/// needed, so a fluid that is used once pays for one. Threads that race to fit a piece write the same numbers.
/// </remarks>
internal sealed class BoilingKernel
{
    private const int PieceBits = 4,
        DroppedBits = 52 - PieceBits,
        Terms = 6,
        Block = 128;

    private const long One = 0x3FF0000000000000;

    // No pressure is further than this below pc, in its logarithm, nor less than the second.
    private const double Deepest = 640,
        LeastPressure = 1e-280;

    // After a relative step in T this small, the error is below rounding.
    private const double FinalStep = 1e-9;

    private readonly SaturationKernel _forward;
    private readonly Func<double, double> _search;
    private readonly double _tc,
        _pc,
        _stretch;

    // Each piece's polynomial in the distance from its start, lowest power first. NaN until it is fitted, or if it cannot be.
    private readonly double[] _coefficients;
    private readonly bool[] _isFitted;

    /// <param name="forward">The kernel that this inverts.</param>
    /// <param name="critical">Its critical point.</param>
    /// <param name="search">The slow and sure way from a pressure to the temperature, or to NaN.</param>
    public BoilingKernel(SaturationKernel forward, CriticalPoint critical, Func<double, double> search)
    {
        _forward = forward;
        _search = search;
        _tc = critical.Temperature;
        _pc = critical.Pressure;
        _stretch = forward.Table.Stretch;
        _isFitted = new bool[PieceOf(Position<Lanes64>(LeastPressure)[0] + (Deepest * _stretch)) + 1];
        _coefficients = new double[_isFitted.Length * Terms];
        Array.Fill(_coefficients, double.NaN);
    }

    /// <summary>One point, by the same operations as a batch. It fits its piece if need be.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="point">The forward kernel's point at the first guess, which is often the answer to the last digit.</param>
    public double At(double pressure, out SaturationPoint point)
    {
        double position = Position<Lanes64>(pressure)[0];
        int piece = PieceOf(position);
        if (!Volatile.Read(ref _isFitted[piece]))
        {
            Fit(piece);
        }

        (double inverse, double slope) = Guess(_coefficients, position);
        point = _forward.At(_tc / inverse);
        return Polish<Lanes64>(pressure, point.Temperature, point.Pressure, slope)[0];
    }

    /// <summary>Fills the temperatures of whole vectors of pressures. It fits nothing. Returns false if any is NaN.</summary>
    [SkipLocalsInit]
    public bool Evaluate<T>(ReadOnlySpan<double> pressures, Span<double> temperatures)
        where T : unmanaged, ILanes<T>
    {
        Span<double> scratch = stackalloc double[4 * Block];
        bool complete = true;
        for (int start = 0; start < pressures.Length; start += Block)
        {
            int n = Math.Min(Block, pressures.Length - start);
            ReadOnlySpan<T> wanted = MemoryMarshal.Cast<double, T>(pressures.Slice(start, n));
            Span<double> guesses = temperatures.Slice(start, n),
                slopes = scratch[..n],
                reached = scratch.Slice(Block, n);
            GuessEach(wanted, guesses, slopes);
            _forward.Evaluate(guesses, reached, scratch.Slice(2 * Block, n), scratch.Slice(3 * Block, n));
            complete &= PolishEach(wanted, As<T>(guesses), As<T>(reached), As<T>(slopes));
        }

        return complete;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<T> As<T>(Span<double> values)
        where T : unmanaged => MemoryMarshal.Cast<double, T>(values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PieceOf(double position) => (int)((BitConverter.DoubleToInt64Bits(position) - One) >> DroppedBits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double StartOf(int piece) => BitConverter.Int64BitsToDouble(One + ((long)piece << DroppedBits));

    /// <summary>Tc/T and its derivative by the position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Inverse, double Slope) Guess(double[] coefficients, double position)
    {
        int piece = PieceOf(position);
        ReadOnlySpan<double> c = coefficients.AsSpan(piece * Terms, Terms);
        Lanes64 x = position - StartOf(piece),
            slope = c[5],
            sum = Lanes64.MultiplyAdd(slope, x, c[4]);
        for (int power = 3; power >= 0; power--)
        {
            slope = Lanes64.MultiplyAdd(slope, x, sum);
            sum = Lanes64.MultiplyAdd(sum, x, c[power]);
        }

        return (sum[0], slope[0]);
    }

    /// <summary>1 + kx. A pressure that is out of reach gets the critical point's, and fails the Newton step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Position<T>(T pressure)
        where T : unmanaged, ILanes<T>
    {
        T inReach = T.IfAtMost(LeastPressure, pressure, T.IfAtMost(pressure, _pc, pressure, _pc), _pc);
        T depth = LaneMath.Log(_pc / inReach);
        return T.MultiplyAdd(T.IfAtMost(depth, Deepest, depth, 0.0), _stretch, 1.0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Polish<T>(T wanted, T guess, T reached, T slope)
        where T : unmanaged, ILanes<T>
    {
        // d ln T/d ln p is k T/Tc times the polynomial's slope.
        T step = (wanted - reached) / reached * slope * guess * (_stretch / _tc),
            temperature = T.MultiplyAdd(step, guess, guess);
        return T.IfAtMost(LaneMath.Abs(step), FinalStep, T.IfAtMost(temperature, _tc, temperature, double.NaN), double.NaN);
    }

    [MethodImpl(Compile.Kernel)]
    private void GuessEach<T>(ReadOnlySpan<T> pressures, Span<double> temperatures, Span<double> slopes)
        where T : unmanaged, ILanes<T>
    {
        Span<T> lanes = As<T>(temperatures);
        for (int i = 0; i < lanes.Length; i++)
        {
            lanes[i] = Position(pressures[i]);
        }

        double[] coefficients = _coefficients;
        for (int i = 0; i < temperatures.Length; i++)
        {
            (temperatures[i], slopes[i]) = Guess(coefficients, temperatures[i]);
        }

        for (int i = 0; i < lanes.Length; i++)
        {
            lanes[i] = _tc / lanes[i];
        }
    }

    [MethodImpl(Compile.Kernel)]
    private bool PolishEach<T>(ReadOnlySpan<T> wanted, Span<T> temperatures, ReadOnlySpan<T> reached, ReadOnlySpan<T> slopes)
        where T : unmanaged, ILanes<T>
    {
        T sum = 0.0;
        for (int i = 0; i < wanted.Length; i++)
        {
            sum += temperatures[i] = Polish(wanted[i], temperatures[i], reached[i], slopes[i]);
        }

        return !T.AnyNaN(sum);
    }

    private void Fit(int piece)
    {
        double start = StartOf(piece),
            width = StartOf(piece + 1) - start;
        Span<double> nodes = stackalloc double[Terms],
            c = stackalloc double[Terms];
        Interpolation.PlaceNodes(width, nodes);
        for (int k = 0; k < Terms; k++)
        {
            c[k] = _tc / _search(_pc * Math.Exp((1 - start - nodes[k]) / _stretch));
        }

        Interpolation.ToPowers(nodes, c);
        c.CopyTo(_coefficients.AsSpan(piece * Terms));
        Volatile.Write(ref _isFitted[piece], true);
    }
}
