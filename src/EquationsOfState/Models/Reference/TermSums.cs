using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>
/// Running sums of terms f = n eᴱ and of their derivatives. Those follow from the exponent's, which are scaled:
/// <c>d1</c> is δ ∂E/∂δ, <c>d2</c> is δ² ∂²E/∂δ², <c>t1</c> is τ ∂E/∂τ, and so on.
/// </summary>
internal struct TermSums<T>
    where T : unmanaged, ILanes<T>
{
    public T F,
        Delta1,
        Delta2,
        Delta3,
        Tau1,
        Tau2,
        Cross;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T f, T d1, T d2, T d3, T t1, T t2)
    {
        T byDelta = f * d1,
            second = T.MultiplyAdd(d1, d1, d2);
        F += f;
        Delta1 += byDelta;
        Delta2 = T.MultiplyAdd(f, second, Delta2);
        Delta3 = T.MultiplyAdd(f, T.MultiplyAdd(d1, T.MultiplyAdd(d2, 2.0, second), d3), Delta3);
        Tau1 = T.MultiplyAdd(f, t1, Tau1);
        Tau2 = T.MultiplyAdd(f, T.MultiplyAdd(t1, t1, t2), Tau2);
        Cross = T.MultiplyAdd(byDelta, t1, Cross);
    }

    /// <summary>Adds up the lanes, and turns the derivatives in τ into those in T.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ScaledDerivatives Total() =>
        new(
            T.Sum(F),
            -T.Sum(Tau1),
            T.Sum(Delta1),
            T.Sum(T.MultiplyAdd(Tau1, 2.0, Tau2)),
            -T.Sum(Cross),
            T.Sum(Delta2),
            T.Sum(Delta3)
        );

    /// <summary>The same where each lane is a state of its own. The place is counted in vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void WriteEach(ref DerivativeSlots results, int place)
    {
        DerivativeSlots.InLanes<T>(ref results.F)[place] = F;
        DerivativeSlots.InLanes<T>(ref results.X)[place] = 0.0 - Tau1;
        DerivativeSlots.InLanes<T>(ref results.Y)[place] = Delta1;
        DerivativeSlots.InLanes<T>(ref results.XX)[place] = T.MultiplyAdd(Tau1, 2.0, Tau2);
        DerivativeSlots.InLanes<T>(ref results.XY)[place] = 0.0 - Cross;
        DerivativeSlots.InLanes<T>(ref results.YY)[place] = Delta2;
        DerivativeSlots.InLanes<T>(ref results.YYY)[place] = Delta3;
    }
}
