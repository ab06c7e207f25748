using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>Sums <see cref="CriticalTerm"/>s in vector lanes, with a term or else a state in each.</summary>
internal sealed class CriticalLanes<T>(CriticalTerm[] terms, bool hasStateInEachLane)
    where T : unmanaged, ILanes<T>
{
    // Where C(δ − 1)² + D(τ − 1)² exceeds this, the terms and their derivatives are below rounding.
    private const double Negligible = 48;

    private readonly AlignedArray<Block> _blocks = hasStateInEachLane
        ? LanePacking.Broadcast<Block, T>(Array.ConvertAll(terms, Row))
        : LanePacking.Pack<Block, T>(Array.ConvertAll(terms, Row), Row(terms[0] with { N = 0 }));
    private readonly double _leastC = terms.Min(term => term.C),
        _leastD = terms.Min(term => term.D);

    /// <summary>Whether the terms count in any lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Matter<TLanes>(TLanes tau, TLanes delta)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes decay = ((delta - 1.0) * (delta - 1.0) * _leastC) + ((tau - 1.0) * (tau - 1.0) * _leastD);
        return TLanes.AnyNaN(TLanes.IfAtMost(decay, Negligible, double.NaN, 0.0));
    }

    /// <summary>Adds the terms, given ln |δ − 1|.</summary>
    [SkipLocalsInit]
    [MethodImpl(Compile.Kernel)]
    public void AddTo(ref TermSums<T> sums, in ReducedState<T> state, T logOffset)
    {
        T tau = state.Tau,
            delta = state.Delta,
            u = T.IfAtMost(LaneMath.Abs(delta - 1.0), 0.0, CriticalTerm.OnIsochore, delta - 1.0),
            v = tau - 1.0,
            stretch = delta / u,
            twoTau = tau + tau,
            twoDelta = delta + delta;
        foreach (ref readonly Block b in _blocks.Span)
        {
            // θ and the second part of Δ are powers of |δ − 1|, so each scaled derivative is a multiple of the one before.
            (T lift, T rim) = b.Powers(logOffset);
            T theta = lift - v,
                theta1 = lift * b.K * stretch,
                theta2 = theta1 * (b.K - 1.0) * stretch,
                theta3 = theta2 * (b.K - 2.0) * stretch;
            T rim1 = rim * b.TwoA * stretch,
                rim2 = rim1 * (b.TwoA - 1.0) * stretch,
                rim3 = rim2 * (b.TwoA - 2.0) * stretch;

            // Δ's scaled derivatives, each over Δ.
            T distance = T.MultiplyAdd(theta, theta, rim),
                inverse = 1.0 / distance;
            T d1 = T.MultiplyAdd(theta * 2.0, theta1, rim1) * inverse,
                d2 = T.MultiplyAdd(T.MultiplyAdd(theta, theta2, theta1 * theta1), 2.0, rim2) * inverse,
                d3 = T.MultiplyAdd(T.MultiplyAdd(theta, theta3, theta1 * theta2 * 3.0), 2.0, rim3) * inverse,
                t1 = 0.0 - (theta * inverse * twoTau),
                t2 = inverse * twoTau * tau,
                cross = 0.0 - (theta1 * inverse * twoTau);

            // The exponent is b ln Δ + ln δ − C(δ − 1)² − D(τ − 1)².
            T f = b.Value(distance, u, v) * delta;
            sums.Add(
                f,
                T.MultiplyAdd(b.SmallB, d1, 1.0 - (b.C * twoDelta * u)),
                T.MultiplyAdd(b.SmallB, d2 - (d1 * d1), -1.0 - (b.C * twoDelta * delta)),
                T.MultiplyAdd(b.SmallB, T.MultiplyAdd(d1, (d1 * d1 * 2.0) - (d2 * 3.0), d3), 2.0),
                (b.SmallB * t1) - (b.D * twoTau * v),
                (b.SmallB * (t2 - (t1 * t1))) - (b.D * twoTau * tau)
            );
            sums.Cross = T.MultiplyAdd(f * b.SmallB, cross - (d1 * t1), sums.Cross);
        }
    }

    private static double[] Row(CriticalTerm t) => [t.N, 2 * t.SmallA, t.SmallB, 1 / t.Beta, t.A, t.B, t.C, t.D];

    /// <summary>The constants of <see cref="CriticalTerm"/>, with K for 1/β.</summary>
    private readonly record struct Block(T N, T TwoA, T SmallB, T K, T A, T B, T C, T D)
    {
        [MethodImpl(Compile.Kernel)]
        public (T Lift, T Rim) Powers(T logOffset) =>
            (A * LaneMath.ExpOfTerm(K * logOffset), B * LaneMath.ExpOfTerm(TwoA * logOffset));

        [MethodImpl(Compile.Kernel)]
        public T Value(T distance, T u, T v) =>
            N * LaneMath.ExpOfTerm((SmallB * LaneMath.Log(distance)) - (C * (u * u)) - (D * (v * v)));
    }
}
