using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>Sums <see cref="SmoothTerm"/>s in vector lanes. A term is n eᴱ, so it costs one exponential.</summary>
internal readonly struct SmoothLanes<T>
    where T : unmanaged, ILanes<T>
{
    private readonly Block[] _blocks;

    // The terms are sorted from plain to rare, and these are the first blocks that need the longer formulas.
    private readonly int _firstBell,
        _firstRare;

    /// <summary>Lays the terms out with one in each lane, or else for a state in each lane.</summary>
    public SmoothLanes(SmoothTerm[] terms, bool hasStateInEachLane)
    {
        SmoothTerm[] plain = Array.FindAll(terms, term => !term.IsRare && !term.IsBellShaped),
            bells = Array.FindAll(terms, term => !term.IsRare && term.IsBellShaped),
            rare = Array.FindAll(terms, term => term.IsRare);
        double[][] rows = Array.ConvertAll([.. plain, .. bells, .. rare], Row);
        int termsInBlock = hasStateInEachLane ? 1 : T.Count;
        _blocks = hasStateInEachLane ? LanePacking.Broadcast<Block, T>(rows) : LanePacking.Pack<Block, T>(rows, Row(default));
        _firstRare = rare.Length == 0 ? _blocks.Length : (plain.Length + bells.Length) / termsInBlock;
        _firstBell = bells.Length == 0 ? _firstRare : plain.Length / termsInBlock;
    }

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public TermSums<T> Sum(in ReducedState<T> state)
    {
        T tau = state.Tau,
            logTau = state.LogTau,
            logDelta = state.LogDelta,
            x = state.Delta,
            x2 = x * x,
            x4 = x2 * x2;
        TermSums<T> sums = default;
        Block[] blocks = _blocks;
        for (int k = 0; k < blocks.Length; k++)
        {
            ref readonly Block b = ref blocks[k];
            T power = k < _firstRare ? b.WholePower(x, x2, x4) : b.AnyPower(logDelta);
            T decay = b.G * power,
                slope = decay * b.L,
                bend = T.MultiplyAdd(slope, b.L, 0.0 - slope);
            T exponent = T.MultiplyAdd(b.D, logDelta, b.Theta * logTau) - decay;
            T d1 = b.D - slope,
                d2 = 0.0 - b.D - bend,
                d3 = T.MultiplyAdd(bend, 2.0 - b.L, b.D + b.D),
                t1 = b.Theta,
                t2 = 0.0 - b.Theta;
            if (k >= _firstBell)
            {
                T fromEpsilon = x - b.Epsilon,
                    narrowing = b.Eta * x * 2.0;
                exponent -= T.MultiplyAdd(b.Eta * fromEpsilon, fromEpsilon, b.Kappa * (x - b.Lambda));
                d1 -= T.MultiplyAdd(narrowing, fromEpsilon, b.Kappa * x);
                d2 -= narrowing * x;
                (T value, T first, T second) = k < _firstRare ? b.Bell(tau) : b.RareInTau(tau, logTau);
                exponent += value;
                t1 += first;
                t2 += second;
            }

            sums.Add(b.N * LaneMath.ExpOfTerm(exponent), d1, d2, d3, t1, t2);
        }

        return sums;
    }

    private static double[] Row(SmoothTerm t)
    {
        int bits = (int)t.L;
        double[] plain = [t.N, t.D, t.T, t.G, t.L, bits & 1, bits & 2, bits & 4];
        return [.. plain, t.Eta, t.Epsilon, t.Beta, t.Gamma, t.Kappa, t.Lambda, t.W, t.M, t.B];
    }

    /// <summary>The constants of <see cref="SmoothTerm"/>, with Theta for t, and the three binary digits of l.</summary>
    private readonly record struct Block(
        T N,
        T D,
        T Theta,
        T G,
        T L,
        T Ones,
        T Twos,
        T Fours,
        T Eta,
        T Epsilon,
        T Beta,
        T Gamma,
        T Kappa,
        T Lambda,
        T W,
        T M,
        T B
    )
    {
        /// <summary>δˡ, from δ, δ² and δ⁴.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T WholePower(T x, T x2, T x4) =>
            T.IfAtMost(Ones, 0.0, 1.0, x) * T.IfAtMost(Twos, 0.0, 1.0, x2) * T.IfAtMost(Fours, 0.0, 1.0, x4);

        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        public T AnyPower(T logDelta) => LaneMath.ExpOfTerm(L * logDelta);

        /// <summary>−β(τ − γ)² with its scaled derivatives.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (T Value, T First, T Second) Bell(T tau)
        {
            T fromGamma = tau - Gamma,
                narrowing = Beta * tau * -2.0;
            return (0.0 - (Beta * fromGamma * fromGamma), narrowing * fromGamma, narrowing * tau);
        }

        /// <summary>X − w τᵐ with its scaled derivatives, for either form of X.</summary>
        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        public (T Value, T First, T Second) RareInTau(T tau, T logTau)
        {
            (T bell, T first, T second) = Bell(tau);
            T inverse = 1.0 / (B - bell),
                square = inverse * inverse,
                decay = W * LaneMath.ExpOfTerm(M * logTau);
            return (
                T.IfAtMost(B, 0.0, bell, inverse) - decay,
                T.IfAtMost(B, 0.0, first, first * square) - (decay * M),
                T.IfAtMost(B, 0.0, second, (second + (first * first * inverse * 2.0)) * square) - (decay * M * (M - 1.0))
            );
        }
    }
}
