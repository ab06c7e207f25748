using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>Sums <see cref="SmoothTerm"/>s in vector lanes. A term is n eᴱ, so it costs one exponential.</summary>
internal readonly struct SmoothLanes<T>
    where T : unmanaged, ILanes<T>
{
    private readonly SmoothBlock<T>[] _blocks;

    // The terms are sorted from plain to rare, and these are the first blocks that need the longer formulas.
    private readonly int _firstBell,
        _firstRare;

    /// <summary>Lays the terms out with one in each lane, or else for a state in each lane.</summary>
    public SmoothLanes(SmoothTerm[] terms, bool hasStateInEachLane)
    {
        SmoothTerm[] plain = Array.FindAll(terms, term => !term.IsRare && !term.IsBellShaped),
            bells = Array.FindAll(terms, term => !term.IsRare && term.IsBellShaped),
            rare = Array.FindAll(terms, term => term.IsRare);
        double[][] rows = Array.ConvertAll([.. plain, .. bells, .. rare], SmoothBlock<T>.Row);
        int termsInBlock = hasStateInEachLane ? 1 : T.Count;
        _blocks = hasStateInEachLane
            ? LanePacking.Broadcast<SmoothBlock<T>, T>(rows)
            : LanePacking.Pack<SmoothBlock<T>, T>(rows, SmoothBlock<T>.Row(default));
        _firstRare = rare.Length == 0 ? _blocks.Length : (plain.Length + bells.Length) / termsInBlock;
        _firstBell = bells.Length == 0 ? _firstRare : plain.Length / termsInBlock;
    }

    [SkipLocalsInit]
    [MethodImpl(Compile.Kernel)]
    public TermSums<T> Sum(in ReducedState<T> state)
    {
        TermSums<T> sums = default;
        SmoothBlock<T>[] blocks = _blocks;
        for (int k = 0; k < blocks.Length; k++)
        {
            TermShape<T> shape = blocks[k].At(state, k >= _firstBell, k >= _firstRare);
            sums.Add(blocks[k].N * shape.Value, shape.D1, shape.D2, shape.D3, shape.T1, shape.T2);
        }

        return sums;
    }
}
