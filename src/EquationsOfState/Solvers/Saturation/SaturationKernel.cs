using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace EquationsOfState;

/// <summary>
/// The vector core: a <see cref="CoexistenceTable"/> scaled to one fluid. One algorithm serves every vector width.
/// It gives NaN wherever the table has no answer, and leaves those elements to its caller.
/// </summary>
/// <remarks>
/// A block of points goes through three passes. The first finds each point's piece and the last scales the results, both with
/// one point in each lane. The second sums the polynomials with one column in each lane, so it needs no gather.
/// </remarks>
internal sealed class SaturationKernel(
    CoexistenceTable table,
    CriticalPoint critical,
    IAttractionFactor? alpha,
    double volumeShift,
    double coldest
)
{
    private const int Block = 128;

    private readonly double _tc = critical.Temperature,
        _pc = critical.Pressure,
        _vc = critical.MolarVolume + volumeShift;
    private readonly double _criticalVolume = critical.MolarVolume;

    public CoexistenceTable Table => table;

    /// <summary>One point, by the same operations as a batch.</summary>
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.NoInlining)]
    public SaturationPoint At(double temperature)
    {
        Lanes64 tr = Reduce<Lanes64>(temperature);
        Dual<Wide<Lanes64>> a = alpha is null ? 1 : alpha.Evaluate(new Dual<Wide<Lanes64>>(new(tr), new(tr)));
        (Lanes64 piece, Lanes64 offset) = CoexistenceTable.Locate<Lanes64>(a.Level.Lanes / tr, table.Stretch, table.PastTheEnd);
        Vector256<double> row = default;
        SumColumns<Lanes64>(
            ref table.Coefficients,
            BitConverter.DoubleToInt64Bits(piece[0]),
            offset[0],
            ref Unsafe.As<Vector256<double>, double>(ref row),
            1
        );
        (Lanes64 p, Lanes64 liquid, Lanes64 vapor) = Scale<Lanes64>(tr, row[0], row[1], row[2]);
        return new(temperature, p[0], liquid[0], vapor[0], LogSlope<Lanes64>(a, row[3])[0]);
    }

    /// <summary>The pressures and volumes in the widest lanes.</summary>
    public void Evaluate(ReadOnlySpan<double> temperatures, Span<double> pressures, Span<double> liquids, Span<double> vapors) =>
        _ = WidestLanes.Count switch
        {
            8 => Evaluate<Lanes512>(temperatures, pressures, liquids, vapors, []),
            4 => Evaluate<Lanes256>(temperatures, pressures, liquids, vapors, []),
            2 => Evaluate<Lanes128>(temperatures, pressures, liquids, vapors, []),
            _ => Evaluate<Lanes64>(temperatures, pressures, liquids, vapors, []),
        };

    /// <summary>Fills the pressures and volumes, or else the latent heats. Returns false if any element is NaN.</summary>
    public bool Evaluate<T>(
        ReadOnlySpan<double> temperatures,
        Span<double> pressures,
        Span<double> liquids,
        Span<double> vapors,
        Span<double> heats
    )
        where T : unmanaged, ILanes<T>
    {
        int whole = temperatures.Length - (temperatures.Length % T.Count);
        return Run<T>(0, whole, temperatures, pressures, liquids, vapors, heats)
            & Run<Lanes64>(whole, temperatures.Length, temperatures, pressures, liquids, vapors, heats);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<T> As<T>(Span<double> values, int start, int length)
        where T : unmanaged => MemoryMarshal.Cast<double, T>(values.Slice(start, length));

    /// <summary>d ln p/d ln T, from α with its derivative in ln T.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T LogSlope<T>(Dual<Wide<T>> alpha, T column)
        where T : unmanaged, ILanes<T> => T.MultiplyAdd(column, 1.0 - (alpha.Slope.Lanes / alpha.Level.Lanes), 1.0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SumColumns<T>(ref double coefficients, long piece, double offset, ref double results, int stride)
        where T : unmanaged, ILanes<T>
    {
        ref double row = ref Unsafe.Add(ref coefficients, (nint)piece * CoexistenceTable.PieceLength);
        if (Vector256.IsHardwareAccelerated)
        {
            // Eight lanes hold the odd and the even part of all four columns at once.
            Lanes256 sum =
                T.Count == 8 && CoexistenceTable.Horner<Lanes512>(ref row, offset * offset) is var both
                    ? Lanes256.MultiplyAdd(both.Lower, offset, both.Upper)
                    : CoexistenceTable.Sum<Lanes256>(ref row, offset);
            (results, Unsafe.Add(ref results, stride)) = (sum[0], sum[1]);
            (Unsafe.Add(ref results, 2 * stride), Unsafe.Add(ref results, 3 * stride)) = (sum[2], sum[3]);
        }
        else if (Vector128.IsHardwareAccelerated)
        {
            for (int column = 0; column < CoexistenceTable.Columns; column += 2)
            {
                Lanes128 sum = CoexistenceTable.Sum<Lanes128>(ref Unsafe.Add(ref row, column), offset);
                (Unsafe.Add(ref results, column * stride), Unsafe.Add(ref results, (column + 1) * stride)) = (sum[0], sum[1]);
            }
        }
        else
        {
            for (int column = 0; column < CoexistenceTable.Columns; column++)
            {
                Lanes64 sum = CoexistenceTable.Sum<Lanes64>(ref Unsafe.Add(ref row, column), offset);
                Unsafe.Add(ref results, column * stride) = sum[0];
            }
        }
    }

    [MethodImpl(Compile.Kernel)]
    private static void SumPolynomials<T>(
        ref double coefficients,
        ReadOnlySpan<long> pieces,
        ReadOnlySpan<double> offsets,
        Span<double> columns
    )
        where T : unmanaged, ILanes<T>
    {
        offsets = offsets[..pieces.Length];
        columns = columns[..pieces.Length];
        for (int i = 0; i < pieces.Length; i++)
        {
            SumColumns<T>(ref coefficients, pieces[i], offsets[i], ref columns[i], Block);
        }
    }

    [SkipLocalsInit]
    private bool Run<T>(
        int from,
        int to,
        ReadOnlySpan<double> temperatures,
        Span<double> pressures,
        Span<double> liquids,
        Span<double> vapors,
        Span<double> heats
    )
        where T : unmanaged, ILanes<T>
    {
        const int Length = (3 + CoexistenceTable.Columns) * Block;
        Span<double> scratch = CacheLine.Align(stackalloc double[Length + CacheLine.Doubles]);
        Span<double> columns = scratch[(3 * Block)..];
        bool complete = true;
        for (int start = from, n; start < to; start += n)
        {
            n = Math.Min(Block, to - start);
            Span<T> reduced = As<T>(scratch, 0, n);
            FindPieces(
                MemoryMarshal.Cast<double, T>(temperatures.Slice(start, n)),
                reduced,
                As<T>(scratch, Block, n),
                As<T>(scratch, 2 * Block, n)
            );
            SumPolynomials<T>(ref table.Coefficients, As<long>(scratch, Block, n), scratch.Slice(2 * Block, n), columns);
            complete &= heats.IsEmpty
                ? ScaleVolumes(reduced, columns, As<T>(pressures, start, n), As<T>(liquids, start, n), As<T>(vapors, start, n))
                : ScaleHeats(reduced, columns, As<T>(heats, start, n), scratch.Slice(Block, 2 * Block));
        }

        return complete;
    }

    [MethodImpl(Compile.Kernel)]
    private void FindPieces<T>(ReadOnlySpan<T> temperatures, Span<T> reduced, Span<T> pieces, Span<T> offsets)
        where T : unmanaged, ILanes<T>
    {
        for (int i = 0; i < temperatures.Length; i++)
        {
            reduced[i] = Reduce(temperatures[i]);
        }

        EvaluateAlphas(MemoryMarshal.Cast<T, Wide<T>>(reduced), MemoryMarshal.Cast<T, Wide<T>>(offsets));
        T pastTheEnd = table.PastTheEnd,
            stretch = table.Stretch;
        for (int i = 0; i < reduced.Length; i++)
        {
            (pieces[i], offsets[i]) = CoexistenceTable.Locate(offsets[i] / reduced[i], stretch, pastTheEnd);
        }
    }

    [MethodImpl(Compile.Kernel)]
    private bool ScaleVolumes<T>(
        ReadOnlySpan<T> reduced,
        Span<double> columns,
        Span<T> pressures,
        Span<T> liquids,
        Span<T> vapors
    )
        where T : unmanaged, ILanes<T>
    {
        Span<T> first = As<T>(columns, 0, Block),
            second = As<T>(columns, Block, Block),
            third = As<T>(columns, 2 * Block, Block);
        T sum = 0.0;
        for (int i = 0; i < reduced.Length; i++)
        {
            (pressures[i], liquids[i], vapors[i]) = Scale(reduced[i], first[i], second[i], third[i]);
            sum += second[i];
        }

        return !T.AnyNaN(sum);
    }

    [MethodImpl(Compile.Kernel)]
    private bool ScaleHeats<T>(ReadOnlySpan<T> reduced, Span<double> columns, Span<T> heats, Span<double> scratch)
        where T : unmanaged, ILanes<T>
    {
        Span<Dual<Wide<T>>> alphas = MemoryMarshal.Cast<double, Dual<Wide<T>>>(scratch)[..reduced.Length];
        for (int i = 0; i < reduced.Length; i++)
        {
            alphas[i] = new(new(reduced[i]), new(reduced[i]));
        }

        EvaluateAlphas(alphas, alphas);
        Span<T> values = MemoryMarshal.Cast<double, T>(columns);
        int stride = Block / T.Count;
        T sum = 0.0;
        for (int i = 0; i < reduced.Length; i++)
        {
            (T p, T liquid, T vapor) = Scale(reduced[i], values[i], values[stride + i], values[(2 * stride) + i]);
            sum += heats[i] = p * (vapor - liquid) * LogSlope(alphas[i], values[(3 * stride) + i]);
        }

        return !T.AnyNaN(sum);
    }

    /// <summary>α of each Tr. With no alpha function the table is in Tr itself, and α is 1.</summary>
    [MethodImpl(Compile.Kernel)]
    private void EvaluateAlphas<T>(ReadOnlySpan<T> reduced, Span<T> alphas)
        where T : struct, IDual<T>
    {
        if (alpha is not null)
        {
            alpha.EvaluateEach(reduced, alphas);
            return;
        }

        for (int i = 0; i < alphas.Length; i++)
        {
            alphas[i] = 1;
        }
    }

    /// <summary>Tr, or NaN outside the curve.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Reduce<T>(T temperature)
        where T : unmanaged, ILanes<T> =>
        T.IfAtMost(temperature, _tc, T.IfAtMost(coldest, temperature, temperature / _tc, double.NaN), double.NaN);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (T Pressure, T Liquid, T Vapor) Scale<T>(T tr, T logPressure, T liquid, T compressibility)
        where T : unmanaged, ILanes<T>
    {
        // The volumes are measured from vc, so that a shifted model gives its own vc back exactly.
        T pressure = LaneMath.Exp(logPressure);
        return (
            tr * _pc * pressure,
            T.MultiplyAdd(liquid - 1.0, _vc, _criticalVolume),
            T.MultiplyAdd((compressibility / pressure) - 1.0, _vc, _criticalVolume)
        );
    }
}
