using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EquationsOfState;

/// <summary>τ and δ with their logarithms: the same in all lanes, or another state in each.</summary>
internal readonly record struct ReducedState<T>(T Tau, T Delta, T LogTau, T LogDelta);

/// <summary>A sum of terms at one width of vector. One state has a term in each lane, and a batch has a state in each.</summary>
internal sealed class ResidualLanes<T>(SmoothTerm[] smooth, CriticalTerm[] critical) : ResidualSum(smooth, critical)
    where T : unmanaged, ILanes<T>
{
    private readonly SmoothLanes<T> _smooth = new(smooth, hasStateInEachLane: false);
    private readonly CriticalLanes<T>? _critical = critical.Length == 0 ? null : new(critical, hasStateInEachLane: false);

    private BatchLayout Batch => field ??= new(PowerTableLanes<T>.Split(SmoothTerms.ToArray()), CriticalTerms.ToArray());

    [SkipLocalsInit]
    [MethodImpl(Compile.Kernel)]
    public override ScaledDerivatives Derivatives(double tau, double delta)
    {
        double logTau = Math.Log(tau),
            logDelta = Math.Log(delta);
        CriticalLanes<T>? near = _critical?.Matter<Lanes64>(tau, delta) == true ? _critical : null;
        if (near is null && !_smooth.HasRareTerms)
        {
            return _smooth.TotalOfCommon(tau, delta, logTau, logDelta);
        }

        var state = new ReducedState<T>(tau, delta, logTau, logDelta);
        TermSums<T> others = default;
        near?.AddTo(ref others, state, Math.Log(Math.Max(Math.Abs(delta - 1), CriticalTerm.OnIsochore)));
        if (_smooth.HasRareTerms)
        {
            _smooth.AddRare(ref others, state);
        }

        return _smooth.TotalOfCommon(tau, delta, logTau, logDelta).Plus(1, others.Total());
    }

    [SkipLocalsInit]
    [MethodImpl(Compile.Kernel)]
    public override void DerivativesOfEach(
        (double Temperature, double Volume) reducing,
        ReadOnlySpan<double> temperatures,
        ReadOnlySpan<double> volumes,
        ref DerivativeSlots results
    )
    {
        Span<ReducedState<T>> states = stackalloc ReducedState<T>[Slots.Count / T.Count];
        states = states[..(temperatures.Length / T.Count)];
        Reduce(reducing, MemoryMarshal.Cast<double, T>(temperatures), MemoryMarshal.Cast<double, T>(volumes), states);
        BatchLayout batch = Batch;
        for (int k = 0; k < states.Length; k++)
        {
            ref readonly ReducedState<T> state = ref states[k];
            TermSums<T> sums = batch.Others.SumCommon(state);
            batch.Plain.AddTo(ref sums, state);
            if (batch.Others.HasRareTerms)
            {
                batch.Others.AddRare(ref sums, state);
            }

            if (batch.Critical is { } near && near.Matter(state.Tau, state.Delta))
            {
                near.AddTo(ref sums, state, LogOffset(state.Delta));
            }

            sums.WriteEach(ref results, k);
        }
    }

    /// <summary>A pass of its own, in which the processor overlaps the logarithms of many states.</summary>
    [MethodImpl(Compile.Kernel)]
    private static void Reduce(
        (double Temperature, double Volume) reducing,
        ReadOnlySpan<T> temperatures,
        ReadOnlySpan<T> volumes,
        Span<ReducedState<T>> states
    )
    {
        for (int k = 0; k < states.Length; k++)
        {
            T tau = reducing.Temperature / temperatures[k],
                delta = reducing.Volume / volumes[k];
            states[k] = new(tau, delta, LaneMath.Log(tau), LaneMath.Log(delta));
        }
    }

    /// <summary>ln |δ − 1|.</summary>
    [MethodImpl(Compile.Kernel)]
    private static T LogOffset(T delta)
    {
        T offset = LaneMath.Abs(delta - 1.0);
        return LaneMath.Log(T.IfAtMost(offset, 0.0, CriticalTerm.OnIsochore, offset));
    }

    private sealed class BatchLayout((SmoothTerm[] Taken, SmoothTerm[] Left) smooth, CriticalTerm[] critical)
    {
        public readonly PowerTableLanes<T> Plain = new(smooth.Taken);
        public readonly SmoothLanes<T> Others = new(smooth.Left, hasStateInEachLane: true);
        public readonly CriticalLanes<T>? Critical = critical.Length == 0 ? null : new(critical, hasStateInEachLane: true);
    }
}
