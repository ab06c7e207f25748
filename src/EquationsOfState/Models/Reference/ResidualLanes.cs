using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EquationsOfState;

/// <summary>τ and δ with their logarithms: the same in all lanes, or another state in each.</summary>
internal readonly record struct ReducedState<T>(T Tau, T Delta, T LogTau, T LogDelta);

/// <summary>A sum of terms at one width of vector. One state has a term in each lane, and a batch has a state in each.</summary>
internal sealed class ResidualLanes<T>(SmoothTerm[] smooth, CriticalTerm[] critical) : ResidualSum(smooth, critical)
    where T : unmanaged, ILanes<T>
{
    private readonly Layout _single = new(smooth, critical, hasStateInEachLane: false);

    private Layout Batch => field ??= new(SmoothTerms.ToArray(), CriticalTerms.ToArray(), hasStateInEachLane: true);

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override ScaledDerivatives Derivatives(double tau, double delta)
    {
        var state = new ReducedState<T>(tau, delta, Math.Log(tau), Math.Log(delta));
        TermSums<T> sums = _single.Smooth.Sum(state);
        if (_single.Critical is { } near && near.Matter<Lanes64>(tau, delta))
        {
            near.AddTo(ref sums, state, Math.Log(Math.Max(Math.Abs(delta - 1), CriticalTerm.OnIsochore)));
        }

        return sums.Total();
    }

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void DerivativesOfEach(
        (double Temperature, double Volume) reducing,
        ReadOnlySpan<double> temperatures,
        ReadOnlySpan<double> volumes,
        Span<ScaledDerivatives> results
    )
    {
        ReadOnlySpan<T> t = MemoryMarshal.Cast<double, T>(temperatures),
            v = MemoryMarshal.Cast<double, T>(volumes);
        Layout batch = Batch;
        for (int k = 0; k < t.Length; k++)
        {
            T tau = reducing.Temperature / t[k],
                delta = reducing.Volume / v[k];
            var state = new ReducedState<T>(tau, delta, Log(tau), Log(delta));
            TermSums<T> sums = batch.Smooth.Sum(state);
            if (batch.Critical is { } near && near.Matter(tau, delta))
            {
                T offset = LaneMath.Abs(delta - 1.0);
                near.AddTo(ref sums, state, Log(T.IfAtMost(offset, 0.0, CriticalTerm.OnIsochore, offset)));
            }

            sums.WriteEach(results[(k * T.Count)..]);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static T Log(T x) => LaneMath.Log(x);

    private sealed class Layout(SmoothTerm[] smooth, CriticalTerm[] critical, bool hasStateInEachLane)
    {
        public readonly SmoothLanes<T> Smooth = new(smooth, hasStateInEachLane);
        public readonly CriticalLanes<T>? Critical = critical.Length == 0 ? null : new(critical, hasStateInEachLane);
    }
}
