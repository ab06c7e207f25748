using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>A term over its coefficient is eᴱ. The rest are the scaled derivatives of E.</summary>
internal readonly record struct TermShape<T>(T Value, T D1, T D2, T D3, T T1, T T2);

/// <summary>The constants of <see cref="SmoothTerm"/>, with Theta for t, and the three binary digits of l.</summary>
internal readonly record struct SmoothBlock<T>(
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
    where T : unmanaged, ILanes<T>
{
    /// <summary>Blocks with a term in each lane.</summary>
    public static AlignedArray<SmoothBlock<T>> Pack(SmoothTerm[] terms) =>
        LanePacking.Pack<SmoothBlock<T>, T>(Array.ConvertAll(terms, Row), Row(default));

    /// <summary>A block for each term.</summary>
    public static AlignedArray<SmoothBlock<T>> Broadcast(SmoothTerm[] terms) =>
        LanePacking.Broadcast<SmoothBlock<T>, T>(Array.ConvertAll(terms, Row));

    /// <summary>The terms at one state. The flags say which of the longer formulas some lane needs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TermShape<T> At(in ReducedState<T> state, bool hasBells, bool isRare)
    {
        T tau = state.Tau,
            logTau = state.LogTau,
            logDelta = state.LogDelta,
            x = state.Delta,
            x2 = x * x,
            x4 = x2 * x2;
        T power = isRare ? AnyPower(logDelta) : WholePower(x, x2, x4);
        T decay = G * power,
            slope = decay * L,
            bend = T.MultiplyAdd(slope, L, 0.0 - slope);
        T exponent = T.MultiplyAdd(D, logDelta, Theta * logTau) - decay;
        T d1 = D - slope,
            d2 = 0.0 - D - bend,
            d3 = T.MultiplyAdd(bend, 2.0 - L, D + D),
            t1 = Theta,
            t2 = 0.0 - Theta;
        if (hasBells)
        {
            T fromEpsilon = x - Epsilon,
                narrowing = Eta * x * 2.0;
            exponent -= T.MultiplyAdd(Eta * fromEpsilon, fromEpsilon, Kappa * (x - Lambda));
            d1 -= T.MultiplyAdd(narrowing, fromEpsilon, Kappa * x);
            d2 -= narrowing * x;
            (T value, T first, T second) = isRare ? RareInTau(tau, logTau) : Bell(tau);
            exponent += value;
            t1 += first;
            t2 += second;
        }

        return new(LaneMath.ExpOfTerm(exponent), d1, d2, d3, t1, t2);
    }

    private static double[] Row(SmoothTerm t)
    {
        int bits = (int)t.L;
        double[] plain = [t.N, t.D, t.T, t.G, t.L, bits & 1, bits & 2, bits & 4];
        return [.. plain, t.Eta, t.Epsilon, t.Beta, t.Gamma, t.Kappa, t.Lambda, t.W, t.M, t.B];
    }

    /// <summary>δˡ, from δ, δ² and δ⁴.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T WholePower(T x, T x2, T x4) =>
        T.IfAtMost(Ones, 0.0, 1.0, x) * T.IfAtMost(Twos, 0.0, 1.0, x2) * T.IfAtMost(Fours, 0.0, 1.0, x4);

    [MethodImpl(Compile.Kernel)]
    private T AnyPower(T logDelta) => LaneMath.ExpOfTerm(L * logDelta);

    /// <summary>−β(τ − γ)² with its scaled derivatives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (T Value, T First, T Second) Bell(T tau)
    {
        T fromGamma = tau - Gamma,
            narrowing = Beta * tau * -2.0;
        return (0.0 - (Beta * fromGamma * fromGamma), narrowing * fromGamma, narrowing * tau);
    }

    /// <summary>X − w τᵐ with its scaled derivatives, for either form of X.</summary>
    [MethodImpl(Compile.Kernel)]
    private (T Value, T First, T Second) RareInTau(T tau, T logTau)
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
