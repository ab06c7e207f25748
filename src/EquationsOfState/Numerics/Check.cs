using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>Argument checks for the public boundary. Each returns its value, or names it, its unit and the valid range.</summary>
internal static class Check
{
    public static double Positive(double value, string unit, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Above(value, 0, unit, name);

    /// <summary>
    /// The test of <see cref="Positive"/>, for the elements of a batch, which give no answer in place of an error.
    /// </summary>
    public static bool IsPositive(double value) => value is > 0 and <= double.MaxValue;

    public static double Above(
        double value,
        double limit,
        string unit,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) => value > limit && value < double.PositiveInfinity ? value : throw NotAbove(value, limit, unit, name);

    public static double Finite(double value, string unit, [CallerArgumentExpression(nameof(value))] string name = "") =>
        double.IsFinite(value) ? value : throw Invalid(value, unit, "finite", name);

    public static double Between(
        double value,
        double low,
        double high,
        string unit,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) => value >= low && value <= high ? value : throw NotBetween(value, low, high, unit, name);

    public static void SameLength(int expected, int actual, string name)
    {
        if (actual != expected)
        {
            throw new ArgumentException(
                Invariant($"{name} has {actual} elements; it must have {expected}, as the input has."),
                name
            );
        }
    }

    /// <summary>Checks one output of a batch call, which must match the input and share no memory with it.</summary>
    public static void Output(
        ReadOnlySpan<double> input,
        Span<double> output,
        [CallerArgumentExpression(nameof(output))] string name = ""
    )
    {
        SameLength(input.Length, output.Length, name);
        Apart(input, output, name);
    }

    public static void Apart(ReadOnlySpan<double> other, Span<double> output, string name)
    {
        if (other.Overlaps(output))
        {
            throw new ArgumentException($"{name} overlaps another span of the call; each needs memory of its own.", name);
        }
    }

    public static ArgumentException Invalid(double value, string unit, string range, string name) =>
        new($"{name} is {WithUnit(value, unit)}; it must be {range}.", name);

    private static ArgumentException NotAbove(double value, double limit, string unit, string name) =>
        Invalid(value, unit, $"finite and above {WithUnit(limit, unit)}", name);

    private static ArgumentException NotBetween(double value, double low, double high, string unit, string name) =>
        Invalid(value, unit, Invariant($"from {low} to {WithUnit(high, unit)}"), name);

    private static string WithUnit(double value, string unit) => Invariant($"{value} {unit}").TrimEnd();
}
