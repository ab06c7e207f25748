namespace EquationsOfState.Cli;

/// <summary>The values at which a chart's lines are drawn.</summary>
internal static class RoundNumbers
{
    private static readonly double[] Mantissas = [1, 2, 5, 10],
        FineMantissas = [1, 2, 2.5, 3, 4, 5, 10];

    /// <summary>The next of 1, 2, 5 and 10 times a power of ten.</summary>
    public static double Up(double value) => Up(value, Mantissas);

    /// <summary>At most so many multiples of a round step, above one value and up to another.</summary>
    public static IEnumerable<double> Between(double from, double to, int most, bool isFine = false)
    {
        double step = Up((to - from) / most, isFine ? FineMantissas : Mantissas);
        return Enumerable.Range(1, most).Select(k => (Math.Floor(from / step) + k) * step).Where(value => value <= to);
    }

    private static double Up(double value, double[] mantissas) =>
        mantissas.Select(m => m * Math.Pow(10, Math.Floor(Math.Log10(value)))).First(round => round >= value);
}
