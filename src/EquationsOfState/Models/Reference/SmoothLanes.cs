using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>Sums <see cref="SmoothTerm"/>s in vector lanes. A term is n eᴱ, so it costs one exponential.</summary>
/// <remarks>
/// The rare forms have a loop of their own. Their calls would push the common loop's sums out of the registers.
/// </remarks>
internal readonly struct SmoothLanes<T>
    where T : unmanaged, ILanes<T>
{
    private readonly AlignedArray<SmoothBlock<T>> _common,
        _rare;

    // The plain terms come first, and this is the first block that needs the longer formula.
    private readonly int _firstBell;

    /// <summary>Lays the terms out with one in each lane, or else for a state in each lane.</summary>
    public SmoothLanes(SmoothTerm[] terms, bool hasStateInEachLane)
    {
        SmoothTerm[] plain = Array.FindAll(terms, term => !term.IsRare && !term.IsBellShaped),
            bells = Array.FindAll(terms, term => !term.IsRare && term.IsBellShaped);
        _common = LayOut([.. plain, .. bells], hasStateInEachLane);
        _rare = LayOut(Array.FindAll(terms, term => term.IsRare), hasStateInEachLane);
        _firstBell = bells.Length == 0 ? _common.Length : plain.Length / (hasStateInEachLane ? 1 : T.Count);
    }

    public bool HasRareTerms => _rare.Length > 0;

    /// <summary>The common terms at one state. No vector crosses the call, where it would go through the stack.</summary>
    [SkipLocalsInit]
    [MethodImpl(Compile.Kernel)]
    public ScaledDerivatives TotalOfCommon(double tau, double delta, double logTau, double logDelta) =>
        Common(new(tau, delta, logTau, logDelta)).Total();

    [SkipLocalsInit]
    [MethodImpl(Compile.Kernel)]
    public TermSums<T> SumCommon(in ReducedState<T> state) => Common(state);

    [SkipLocalsInit]
    [MethodImpl(Compile.Kernel)]
    public void AddRare(ref TermSums<T> sums, in ReducedState<T> state)
    {
        foreach (ref readonly SmoothBlock<T> block in _rare.Span)
        {
            TermShape<T> shape = block.At(state, hasBells: true, isRare: true);
            sums.Add(block.N * shape.Value, shape.D1, shape.D2, shape.D3, shape.T1, shape.T2);
        }
    }

    private static AlignedArray<SmoothBlock<T>> LayOut(SmoothTerm[] terms, bool hasStateInEachLane) =>
        hasStateInEachLane ? SmoothBlock<T>.Broadcast(terms) : SmoothBlock<T>.Pack(terms);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TermSums<T> Common(in ReducedState<T> state)
    {
        TermSums<T> sums = default;
        ReadOnlySpan<SmoothBlock<T>> blocks = _common.Span;
        for (int k = 0; k < blocks.Length; k++)
        {
            TermShape<T> shape = blocks[k].At(state, k >= _firstBell, isRare: false);
            sums.Add(blocks[k].N * shape.Value, shape.D1, shape.D2, shape.D3, shape.T1, shape.T2);
        }

        return sums;
    }
}
