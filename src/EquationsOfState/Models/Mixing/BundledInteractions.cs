namespace EquationsOfState;

/// <summary>The bundled kᵢⱼ for Peng and Robinson's equation: DECHEMA's figures, as listed by ChemSep.</summary>
internal static class BundledInteractions
{
    private static readonly Dictionary<(string, string), double> Table = BundledTable
        .Lines("peng-robinson-kij.csv")
        .Select(BundledTable.Cells)
        .ToDictionary(cells => (cells[0], cells[1]), cells => BundledTable.Number(cells[2]));

    /// <summary>The figure for a pair in either order, or null if the table lacks it.</summary>
    public static double? Find(Substance? first, Substance? second) =>
        first is null || second is null ? null
        : first.Name == second.Name ? 0
        : Table.TryGetValue((first.Name, second.Name), out double k) || Table.TryGetValue((second.Name, first.Name), out k) ? k
        : null;
}
