using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EquationsOfState;

/// <summary>
/// A coexistence curve as piecewise polynomials in u = k √(1/θ − 1), where θ is Tr or Tr/α. In u the volumes are smooth
/// through the critical point and ln p is nearly quadratic, at any temperature.
/// </summary>
/// <remarks>
/// A piece is centred on each value that 1 + u takes when rounded to <see cref="PieceBits"/> bits, so pieces widen with u and
/// a lane finds its own by integer arithmetic. The first spans ±u. A piece that failed its check holds NaN, and so does the
/// one past the end: either sends the element to the exact solver.
/// </remarks>
internal sealed class CoexistenceTable
{
    public const int PieceBits = 4,
        Terms = 10;

    /// <summary>The outputs, each 0 or 1 at Tc: ln(pr/Tr), v_l/vc, the vapour's Z/Zc; and then d ln(p/T)/d ln θ.</summary>
    public const int Columns = 4;

    public const int PieceLength = Terms * Columns;

    private const int DroppedBits = 52 - PieceBits;
    private const long One = 0x3FF0000000000000;

    private readonly AlignedArray<double> _storage;

    public CoexistenceTable(ReadOnlySpan<double> pieces, double stretch, double singleTransitionLimit)
    {
        _storage = new(pieces.Length + PieceLength);
        pieces.CopyTo(_storage.Span);
        _storage.Span[pieces.Length..].Fill(double.NaN);
        PieceCount = pieces.Length / PieceLength;
        PastTheEnd = Center(PieceCount);
        Stretch = stretch;
        SingleTransitionLimit = singleTransitionLimit;
    }

    public int PieceCount { get; }

    /// <summary>The factor on u, by which the pieces near Tc are narrower.</summary>
    public double Stretch { get; }

    /// <summary>The centre of the piece of NaN after the last.</summary>
    public double PastTheEnd { get; }

    /// <summary>From Tc down to this θ, the liquid and the vapour are the only phases at any pressure.</summary>
    public double SingleTransitionLimit { get; }

    /// <summary>
    /// The first coefficient. Within a piece they run from the highest power down, with the columns side by side.
    /// </summary>
    public ref double Coefficients => ref MemoryMarshal.GetReference(_storage.Span);

    public static double Center(int piece) => BitConverter.Int64BitsToDouble(One + ((long)piece << DroppedBits)) - 1;

    /// <summary>Each lane's piece, as an integer in its bits, and its distance from that piece's centre.</summary>
    /// <remarks>Any u that is NaN or too large gets the piece past the end, so the index is always in bounds.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T Piece, T Offset) Locate<T>(T inverseTheta, T stretch, T pastTheEnd)
        where T : unmanaged, ILanes<T>
    {
        T u = T.Sqrt(inverseTheta - 1.0) * stretch;
        u = T.IfAtMost(u, pastTheEnd, u, pastTheEnd);
        T center = T.AddBits(u + 1.0, LaneMath.Bits<T>(1L << (DroppedBits - 1))) & LaneMath.Bits<T>(-1L << DroppedBits);
        return (T.AddBits(center, LaneMath.Bits<T>(-One)) >> DroppedBits, u - (center - 1.0));
    }

    /// <summary>
    /// Horner's rule in x² over every second term, for as many neighbouring coefficients as <typeparamref name="T"/> has lanes.
    /// From a piece's start that gives the odd part over x, and <see cref="Columns"/> further on the even part.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Horner<T>(ref double first, T square)
        where T : unmanaged, ILanes<T>
    {
        // Written out, because the JIT does not unroll a loop this long.
        T sum = T.MultiplyAdd(Term<T>(ref first, 0), square, Term<T>(ref first, 2));
        sum = T.MultiplyAdd(sum, square, Term<T>(ref first, 4));
        sum = T.MultiplyAdd(sum, square, Term<T>(ref first, 6));
        return T.MultiplyAdd(sum, square, Term<T>(ref first, 8));
    }

    /// <summary>As many columns of one piece as <typeparamref name="T"/> has lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Sum<T>(ref double first, T x)
        where T : unmanaged, ILanes<T> =>
        T.MultiplyAdd(Horner(ref first, x * x), x, Horner(ref Unsafe.Add(ref first, Columns), x * x));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Term<T>(ref double piece, int term)
        where T : unmanaged => Unsafe.As<double, T>(ref Unsafe.Add(ref piece, term * Columns));
}
