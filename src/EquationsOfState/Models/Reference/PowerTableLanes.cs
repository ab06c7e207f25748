using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EquationsOfState;

/// <summary>
/// Sums the terms n δᵈ τᵗ exp(−g δˡ) of whole d and l, with a state in each vector lane. Each power is computed once, and the
/// terms of one exponential are summed before it is applied, so a term costs a few multiplications and no exponential of its own.
/// </summary>
internal sealed class PowerTableLanes<T>
    where T : unmanaged, ILanes<T>
{
    // Whole powers below this come from multiplication. The table of τ holds up to MostOthers more, from exponentials.
    private const int WholePowers = 16,
        MostOthers = 48;

    private const int MostGroups = 16;

    private readonly double[] _otherExponents;
    private readonly Group[] _groups;
    private readonly int _deltaPowers,
        _tauPowers;

    /// <summary>Takes terms that <see cref="Split"/> has chosen.</summary>
    public PowerTableLanes(SmoothTerm[] terms)
    {
        _otherExponents = [.. terms.Select(term => term.T).Where(t => !IsWhole(t)).Distinct()];
        _deltaPowers = 1 + (int)terms.Select(term => Math.Max(term.D, term.L)).Append(1).Max();
        _tauPowers = 1 + (int)terms.Select(term => term.T).Where(IsWhole).Append(1).Max();
        int Place(double t) => IsWhole(t) ? (int)t : WholePowers + Array.IndexOf(_otherExponents, t);

        _groups =
        [
            .. terms
                .GroupBy(term => (term.G, term.L), term => new Term(term, Place(term.T)))
                .Select(group => new Group(group.Key.G, (int)group.Key.L, [.. group])),
        ];
    }

    /// <summary>The terms that this can sum, and the rest.</summary>
    public static (SmoothTerm[] Taken, SmoothTerm[] Left) Split(SmoothTerm[] terms)
    {
        static bool Suits(SmoothTerm term) => !term.IsRare && !term.IsBellShaped && IsWhole(term.D);

        SmoothTerm[] suited = Array.FindAll(terms, Suits);
        int others = suited.Select(term => term.T).Where(t => !IsWhole(t)).Distinct().Count(),
            groups = suited.DistinctBy(term => (term.G, term.L)).Count();
        return others <= MostOthers && groups <= MostGroups ? (suited, Array.FindAll(terms, term => !Suits(term))) : ([], terms);
    }

    [SkipLocalsInit]
    [MethodImpl(Compile.Kernel)]
    public void AddTo(ref TermSums<T> sums, in ReducedState<T> state)
    {
        const int Vectors = MostGroups + (2 * WholePowers) + MostOthers;
        Span<T> scratch = MemoryMarshal.Cast<double, T>(
                CacheLine.Align(stackalloc double[(Vectors * T.Count) + CacheLine.Doubles])
            ),
            factors = scratch[..MostGroups],
            deltas = scratch.Slice(MostGroups, WholePowers),
            taus = scratch[(MostGroups + WholePowers)..];
        FillPowers(state.Delta, deltas[.._deltaPowers]);
        FillPowers(state.Tau, taus[.._tauPowers]);
        for (int k = 0; k < _otherExponents.Length; k++)
        {
            taus[WholePowers + k] = LaneMath.ExpOfTerm(state.LogTau * _otherExponents[k]);
        }

        // The exponentials come first and together, so that the processor overlaps them.
        for (int k = 0; k < _groups.Length; k++)
        {
            factors[k] = _groups[k].G == 0 ? 1.0 : LaneMath.ExpOfTerm(deltas[_groups[k].L] * -_groups[k].G);
        }

        for (int k = 0; k < _groups.Length; k++)
        {
            AddGroup(ref sums, _groups[k], factors[k], deltas, taus);
        }
    }

    private static bool IsWhole(double exponent) => double.IsInteger(exponent) && exponent is >= 0 and < WholePowers;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FillPowers(T x, Span<T> powers)
    {
        powers[0] = 1.0;
        powers[1] = x;
        for (int k = 2; k < powers.Length; k++)
        {
            powers[k] = powers[k >> 1] * powers[(k + 1) >> 1];
        }
    }

    [MethodImpl(Compile.Kernel)]
    private static void AddGroup(ref TermSums<T> sums, Group group, in T factor, ReadOnlySpan<T> deltas, ReadOnlySpan<T> taus)
    {
        // The polynomial P and its scaled derivatives.
        TermSums<T> p = default;
        foreach (ref readonly Term term in group.Terms.AsSpan())
        {
            T monomial = deltas[term.DeltaPlace] * taus[term.TauPlace];
            p.F = T.MultiplyAdd(monomial, term.N, p.F);
            p.Delta1 = T.MultiplyAdd(monomial, term.Delta1, p.Delta1);
            p.Delta2 = T.MultiplyAdd(monomial, term.Delta2, p.Delta2);
            p.Delta3 = T.MultiplyAdd(monomial, term.Delta3, p.Delta3);
            p.Tau1 = T.MultiplyAdd(monomial, term.Tau1, p.Tau1);
            p.Tau2 = T.MultiplyAdd(monomial, term.Tau2, p.Tau2);
            p.Cross = T.MultiplyAdd(monomial, term.Cross, p.Cross);
        }

        // Leibniz's rule for P eᴱ, in which e1 to e3 are the scaled derivatives of eᴱ over itself.
        double l = group.L;
        T e1 = deltas[group.L] * -group.G * l,
            e2 = e1 * (e1 + (l - 1)),
            e3 = e1 * T.MultiplyAdd(e1, e1 + (3 * (l - 1)), (l - 1) * (l - 2));
        T second = T.MultiplyAdd(p.F, e2, T.MultiplyAdd(p.Delta1, e1 + e1, p.Delta2)),
            third = T.MultiplyAdd(p.F, e3, T.MultiplyAdd(T.MultiplyAdd(p.Delta1, e2, p.Delta2 * e1), 3.0, p.Delta3));
        sums.F = T.MultiplyAdd(factor, p.F, sums.F);
        sums.Delta1 = T.MultiplyAdd(factor, T.MultiplyAdd(p.F, e1, p.Delta1), sums.Delta1);
        sums.Delta2 = T.MultiplyAdd(factor, second, sums.Delta2);
        sums.Delta3 = T.MultiplyAdd(factor, third, sums.Delta3);
        sums.Tau1 = T.MultiplyAdd(factor, p.Tau1, sums.Tau1);
        sums.Tau2 = T.MultiplyAdd(factor, p.Tau2, sums.Tau2);
        sums.Cross = T.MultiplyAdd(factor, T.MultiplyAdd(p.Tau1, e1, p.Cross), sums.Cross);
    }

    /// <summary>The terms that share exp(−g δˡ).</summary>
    private sealed record Group(double G, int L, Term[] Terms);

    /// <summary>A term's places in the tables, and its coefficient in each sum of <see cref="TermSums{T}"/>.</summary>
    private readonly struct Term(SmoothTerm term, int tauPlace)
    {
        public readonly int DeltaPlace = (int)term.D,
            TauPlace = tauPlace;

        public readonly double N = term.N,
            Delta1 = term.N * term.D,
            Delta2 = term.N * term.D * (term.D - 1),
            Delta3 = term.N * term.D * (term.D - 1) * (term.D - 2),
            Tau1 = term.N * term.T,
            Tau2 = term.N * term.T * (term.T - 1),
            Cross = term.N * term.D * term.T;
    }
}
