namespace EquationsOfState;

/// <summary>Checks a caller's amounts, and turns them into mole fractions.</summary>
internal static class Amounts
{
    // Amounts beyond Huge are scaled by a power of two, which keeps their sum in range without rounding anything.
    private const double Huge = 1e150,
        Shrink = 1.0 / (1L << 60);

    public static double[] Normalized(ReadOnlySpan<double> amounts, int components)
    {
        double[] fractions = new double[components];
        Normalize(amounts, fractions);
        return fractions;
    }

    public static void Normalize(ReadOnlySpan<double> amounts, Span<double> fractions)
    {
        if (amounts.Length != fractions.Length)
        {
            string needed = Invariant($"one for each of the {fractions.Length} components");
            string message = Invariant($"There are {amounts.Length} amounts; there must be {needed}.");
            throw new ArgumentException(message, nameof(amounts));
        }

        double scale = Largest(amounts) > Huge ? Shrink : 1,
            sum = 0;
        for (int i = 0; i < amounts.Length; i++)
        {
            sum += fractions[i] = Math.Abs(amounts[i]) * scale;
        }

        for (int i = 0; i < amounts.Length; i++)
        {
            fractions[i] /= sum;
        }
    }

    private static double Largest(ReadOnlySpan<double> amounts)
    {
        double largest = 0;
        for (int i = 0; i < amounts.Length; i++)
        {
            if (amounts[i] is not (>= 0 and <= double.MaxValue))
            {
                string message = Invariant($"amounts[{i}] is {amounts[i]}; it must be finite and not negative.");
                throw new ArgumentException(message, nameof(amounts));
            }

            largest = Math.Max(largest, amounts[i]);
        }

        return largest > 0
            ? largest
            : throw new ArgumentException("All amounts are zero; at least one must be positive.", nameof(amounts));
    }
}
