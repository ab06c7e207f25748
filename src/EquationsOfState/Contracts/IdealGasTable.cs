using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace EquationsOfState;

/// <summary>
/// An ideal gas as piecewise polynomials in T, which match its formula to rounding and need no exponential or logarithm.
/// </summary>
/// <remarks>
/// A piece is the temperatures that share their leading bits. Each is fitted when it is first needed and checked at both ends,
/// where the error is greatest. Where that fails, and beyond the table, the formula answers. Threads that race to fit a piece
/// write the same numbers.
/// </remarks>
internal sealed class IdealGasTable(Func<double, IdealGasState> formula) : IIdealGas
{
    // From 2 K to 4096 K, with 16 pieces to each doubling.
    private const double Coldest = 2;
    private const int PieceBits = 4,
        DroppedBits = 52 - PieceBits,
        Pieces = 11 << PieceBits,
        Terms = 10;

    // On the scale of cp + |h|/T + |s|. It leaves room for the formula's own rounding.
    private const double Tolerance = 4e-15;

    private const byte Unfitted = 0,
        Fitted = 1,
        Rough = 2;

    private readonly byte[] _status = new byte[Pieces];

    // For each piece, the coefficients of cp, h and s in the distance from its start, lowest power first.
    private readonly Vector256<double>[] _coefficients = new Vector256<double>[Pieces * Terms];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public IdealGasState At(double temperature)
    {
        long piece = (BitConverter.DoubleToInt64Bits(temperature) - BitConverter.DoubleToInt64Bits(Coldest)) >> DroppedBits;
        bool isFitted = piece is >= 0 and < Pieces && (Volatile.Read(ref _status[piece]) == Fitted || TryFit((int)piece));
        return isFitted ? Sum((int)piece, temperature - StartOf((int)piece)) : formula(temperature);
    }

    private static double StartOf(int piece) =>
        BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(Coldest) + ((long)piece << DroppedBits));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private IdealGasState Sum(int piece, double offset)
    {
        // The even and the odd powers are summed apart, which halves the chain of dependent operations.
        ReadOnlySpan<Vector256<double>> c = _coefficients.AsSpan(piece * Terms, Terms);
        var square = Vector256.Create(offset * offset);
        Vector256<double> even = c[0] + (square * (c[2] + (square * (c[4] + (square * (c[6] + (square * c[8]))))))),
            odd = c[1] + (square * (c[3] + (square * (c[5] + (square * (c[7] + (square * c[9]))))))),
            sum = even + (offset * odd);
        return new(sum[0], sum[1], sum[2]);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryFit(int piece)
    {
        if (_status[piece] == Rough)
        {
            return false;
        }

        double start = StartOf(piece),
            width = StartOf(piece + 1) - start;
        Fit(piece, start, width, stackalloc double[4 * Terms]);
        bool matches = Matches(Sum(piece, 0), start) && Matches(Sum(piece, width), start + width);
        Volatile.Write(ref _status[piece], matches ? Fitted : Rough);
        return matches;
    }

    private void Fit(int piece, double start, double width, Span<double> scratch)
    {
        Span<double> nodes = scratch[..Terms],
            cp = scratch.Slice(Terms, Terms),
            h = scratch.Slice(2 * Terms, Terms),
            s = scratch.Slice(3 * Terms, Terms);
        Interpolation.PlaceNodes(width, nodes);
        for (int k = 0; k < Terms; k++)
        {
            // A node moves to where the rounding of its temperature puts it.
            double temperature = start + nodes[k];
            nodes[k] = temperature - start;
            (cp[k], h[k], s[k]) = formula(temperature);
        }

        Interpolation.ToPowers(nodes, cp);
        Interpolation.ToPowers(nodes, h);
        Interpolation.ToPowers(nodes, s);
        for (int power = 0; power < Terms; power++)
        {
            _coefficients[(piece * Terms) + power] = Vector256.Create(cp[power], h[power], s[power], 0);
        }
    }

    private bool Matches(IdealGasState fitted, double temperature)
    {
        (double cp, double h, double s) = formula(temperature);
        double error =
            Math.Abs(fitted.HeatCapacity - cp) + (Math.Abs(fitted.Enthalpy - h) / temperature) + Math.Abs(fitted.Entropy - s);
        return error <= Tolerance * (Math.Abs(cp) + (Math.Abs(h) / temperature) + Math.Abs(s));
    }
}
