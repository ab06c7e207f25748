using System.Runtime.InteropServices;

namespace EquationsOfState;

/// <summary>Turns a list of records into records of vectors, with one of the list's entries in each lane.</summary>
internal static class LanePacking
{
    /// <summary>Packs rows of doubles, each with as many as <typeparamref name="TBlock"/> has vectors.</summary>
    /// <param name="rows">In the order of the block's fields.</param>
    /// <param name="padding">The row of the lanes that are left over.</param>
    public static AlignedArray<TBlock> Pack<TBlock, T>(double[][] rows, double[] padding)
        where TBlock : unmanaged
        where T : unmanaged, ILanes<T>
    {
        var blocks = new AlignedArray<TBlock>((rows.Length + T.Count - 1) / T.Count);
        Span<double> values = MemoryMarshal.Cast<TBlock, double>(blocks.Span);
        for (int i = 0; i < blocks.Length * T.Count; i++)
        {
            double[] row = i < rows.Length ? rows[i] : padding;
            int start = (i / T.Count * row.Length * T.Count) + (i % T.Count);
            for (int field = 0; field < row.Length; field++)
            {
                values[start + (field * T.Count)] = row[field];
            }
        }

        return blocks;
    }

    /// <summary>The other way round, for a point in each lane: each row fills all the lanes of a block of its own.</summary>
    public static AlignedArray<TBlock> Broadcast<TBlock, T>(double[][] rows)
        where TBlock : unmanaged
        where T : unmanaged, ILanes<T> => Pack<TBlock, T>([.. rows.SelectMany(row => Enumerable.Repeat(row, T.Count))], []);
}
