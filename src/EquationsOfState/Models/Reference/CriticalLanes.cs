using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>Sums <see cref="CriticalTerm"/>s with one in each vector lane.</summary>
internal sealed class CriticalLanes<T>(CriticalTerm[] terms)
    where T : unmanaged, ILanes<T>
{
    // Where C(δ − 1)² + D(τ − 1)² exceeds this, the terms and their derivatives are below rounding.
    private const double Negligible = 48;

    private readonly Block[] _blocks = LanePacking.Pack<Block, T>(Array.ConvertAll(terms, Row), Row(terms[0] with { N = 0 }));
    private readonly double _leastC = terms.Min(term => term.C),
        _leastD = terms.Min(term => term.D);

    public bool Matter(double tau, double delta) =>
        (_leastC * (delta - 1) * (delta - 1)) + (_leastD * (tau - 1) * (tau - 1)) < Negligible;

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public ScaledDerivatives AddTo(in ScaledDerivatives rest, double tau, double delta)
    {
        double u = delta == 1 ? CriticalTerm.OnIsochore : delta - 1,
            v = tau - 1;
        T logOffset = Math.Log(Math.Abs(u)),
            stretch = delta / u;
        TermSums<T> sums = default;
        foreach (ref readonly Block b in _blocks.AsSpan())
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
                t1 = theta * inverse * (-2 * tau),
                t2 = inverse * (2 * tau * tau),
                cross = theta1 * inverse * (-2 * tau);

            // The exponent is b ln Δ + ln δ − C(δ − 1)² − D(τ − 1)².
            T f = b.Value(distance, u, v) * delta;
            sums.Add(
                f,
                T.MultiplyAdd(b.SmallB, d1, 1.0 - (b.C * (2 * delta * u))),
                T.MultiplyAdd(b.SmallB, d2 - (d1 * d1), -1.0 - (b.C * (2 * delta * delta))),
                T.MultiplyAdd(b.SmallB, T.MultiplyAdd(d1, (d1 * d1 * 2.0) - (d2 * 3.0), d3), 2.0),
                (b.SmallB * t1) - (b.D * (2 * tau * v)),
                (b.SmallB * (t2 - (t1 * t1))) - (b.D * (2 * tau * tau))
            );
            sums.Cross = T.MultiplyAdd(f * b.SmallB, cross - (d1 * t1), sums.Cross);
        }

        ScaledDerivatives a = sums.Total();
        return new(rest.F + a.F, rest.X + a.X, rest.Y + a.Y, rest.XX + a.XX, rest.XY + a.XY, rest.YY + a.YY, rest.YYY + a.YYY);
    }

    private static double[] Row(CriticalTerm t) => [t.N, 2 * t.SmallA, t.SmallB, 1 / t.Beta, t.A, t.B, t.C, t.D];

    /// <summary>The constants of <see cref="CriticalTerm"/>, with K for 1/β.</summary>
    private readonly record struct Block(T N, T TwoA, T SmallB, T K, T A, T B, T C, T D)
    {
        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        public (T Lift, T Rim) Powers(T logOffset) =>
            (A * LaneMath.ExpOfTerm(K * logOffset), B * LaneMath.ExpOfTerm(TwoA * logOffset));

        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        public T Value(T distance, double u, double v) =>
            N * LaneMath.ExpOfTerm((SmallB * LaneMath.Log(distance)) - (C * (u * u)) - (D * (v * v)));
    }
}
