namespace EquationsOfState.Cli;

/// <summary>Reads one value, or a range as "from:to" or "from:to:step", such as "0C:100C:10C" or "0:100:10C".</summary>
internal static class Ranges
{
    public const int MostValues = 100_000;

    /// <summary>The values in molar SI, evenly spaced in the unit that was typed.</summary>
    /// <param name="text">What was typed.</param>
    /// <param name="option">The option, for messages.</param>
    /// <param name="read">Reads one value with its unit.</param>
    /// <param name="count">The number of values in a range with no step.</param>
    public static double[] Parse(string text, string option, Func<string, double> read, Func<int> count)
    {
        string[] parts = text.Replace("..", ":", StringComparison.Ordinal).Split(':', StringSplitOptions.TrimEntries);
        if (parts.Length == 1)
        {
            return [read(text)];
        }

        ArgumentException Bad(string reason) => new($"{option} is '{text}'; {reason}.");

        if (parts.Length > 3 || !Array.TrueForAll(parts, part => Quantities.UnitOf(part) is not null))
        {
            throw Bad("a range must be from:to or from:to:step, and its numbers take a decimal point");
        }

        // A unit that is written once, at the end, holds for all.
        string[] units = [.. parts.Select(part => Quantities.UnitOf(part)!)];
        if (units[..^1].All(unit => unit.Length == 0))
        {
            parts = [.. parts[..^1].Select(part => part + units[^1]), parts[^1]];
            Array.Fill(units, units[^1]);
        }

        double[] values = [.. parts.Select(read)];

        // A density is read as a volume, so its even steps are those of the reciprocal.
        bool[] falls = [.. units.Select(unit => read($"2{unit}") < read($"1{unit}"))];
        if (falls.Distinct().Count() > 1)
        {
            throw Bad("a range must be of volumes or of densities, not of both");
        }

        double Even(double value) => falls[0] ? 1 / value : value;

        (double first, double last) = (Even(values[0]), Even(values[1]));
        if (parts.Length == 2)
        {
            return [.. Evenly(first, last, count()).Select(Even)];
        }

        // Rounding must not lose the last value.
        const double Slack = 1e-9;
        double step = Math.CopySign(Even(values[2]) - Even(read($"0{units[2]}")), last - first),
            steps = Math.Floor(((last - first) / step) + Slack);
        if (!(steps < MostValues))
        {
            throw Bad(Invariant($"its step must be large enough for at most {MostValues} values"));
        }

        double end = Math.Abs(first + (steps * step) - last) <= Slack * Math.Abs(step) ? last : first + (steps * step);
        return [.. Evenly(first, end, (int)steps + 1).Select(Even)];
    }

    /// <summary>With both ends exact.</summary>
    public static double[] Evenly(double first, double last, int count) =>
        [.. Enumerable.Range(0, count).Select(i => i == count - 1 ? last : first + ((last - first) * i / (count - 1)))];

    public static double[] Geometric(double first, double last, int count) =>
        [.. Enumerable.Range(0, count).Select(i => i == count - 1 ? last : first * Math.Pow(last / first, i / (count - 1.0)))];
}
