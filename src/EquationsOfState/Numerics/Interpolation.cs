namespace EquationsOfState;

/// <summary>
/// The polynomial through a function's values at Chebyshev's nodes, from zero to a width. It allocates nothing.
/// </summary>
internal static class Interpolation
{
    public static void PlaceNodes(double width, Span<double> nodes)
    {
        for (int k = 0; k < nodes.Length; k++)
        {
            nodes[k] = 0.5 * width * (1 - Math.Cos(Math.PI * (k + 0.5) / nodes.Length));
        }
    }

    /// <summary>Turns the values into the coefficients, lowest power first, by Newton's divided differences.</summary>
    public static void ToPowers(Span<double> nodes, Span<double> values)
    {
        int last = values.Length - 1;
        for (int order = 1; order <= last; order++)
        {
            for (int k = last; k >= order; k--)
            {
                values[k] = (values[k] - values[k - 1]) / (nodes[k] - nodes[k - order]);
            }
        }

        // Multiplying out the nested form, from the inside, leaves plain powers.
        for (int node = last - 1; node >= 0; node--)
        {
            for (int k = node; k < last; k++)
            {
                values[k] -= nodes[node] * values[k + 1];
            }
        }
    }
}
