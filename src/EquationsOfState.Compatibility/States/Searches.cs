using MathNet.Numerics.RootFinding;

namespace EquationsOfState.Compatibility;

/// <summary>
/// Finds a pair of inputs that the library has no call for, by a search over the temperature in a pair that it has.
/// </summary>
internal static class Searches
{
    private const double Stride = 1.25;

    // A walk that meets the end of the fluid's range takes shorter strides, until they are this near to 1.
    private const double LeastStride = 1 + 1e-11;
    private const int MaximumSteps = 300;

    public static Point Solve(EquationMedium medium, Inputs inputs)
    {
        // Along each of these lines the second input rises with the temperature.
        if (inputs.Pair is not ((Key.P or Key.Smolar, Key.Umolar) or (Key.Dmolar, Key.Hmolar or Key.Smolar)))
        {
            throw medium.Lacks(inputs);
        }

        Point At(double temperature) => medium.Stable(new(Key.T, temperature, inputs.First, inputs.FirstValue));
        double Excess(double temperature) => At(temperature)[inputs.Second] - inputs.SecondValue;

        foreach (double start in Starts(medium))
        {
            if (Tried(Excess, start) is double excess)
            {
                double? root = Walk(Excess, start, excess, excess < 0 ? Stride : 1 / Stride);
                return root is double temperature ? Verified(medium, At(temperature), inputs) : throw None(medium, inputs);
            }
        }

        throw None(medium, inputs);
    }

    /// <summary>The first root met in strides of a given ratio, or null if the fluid's range ends first.</summary>
    public static double? Walk(Func<double, double> function, double x, double value, double stride)
    {
        for (int i = 0; i < MaximumSteps && Math.Max(stride, 1 / stride) > LeastStride; i++)
        {
            if (Tried(function, x * stride) is not double next)
            {
                stride = Math.Sqrt(stride);
                continue;
            }

            if (value * next <= 0)
            {
                return Between(function, x, x * stride);
            }

            x *= stride;
            value = next;
        }

        return null;
    }

    public static double Between(Func<double, double> function, double a, double b) =>
        Brent.TryFindRoot(function, Math.Min(a, b), Math.Max(a, b), double.Epsilon, MaximumSteps, out double root)
            ? root
            : throw new ConvergenceException(Invariant($"A search between {a} and {b} did not converge."));

    public static NoSolutionException None(Medium medium, Inputs inputs) =>
        new($"Within its range, {medium} has no state with {inputs}.");

    /// <summary>The function's value, or null beyond the fluid's range.</summary>
    public static double? Tried(Func<double, double> function, double x)
    {
        try
        {
            return function(x);
        }
        catch (NoSolutionException)
        {
            return null;
        }
    }

    /// <summary>Temperatures at which the line may be within the range. A dense liquid's is so for a few kelvin only.</summary>
    private static IEnumerable<double> Starts(EquationMedium medium)
    {
        const double FineStride = 1.01,
            Hottest = 100;
        double typical = medium.TypicalTemperature;
        yield return 0.99 * typical;
        yield return 0.7 * typical;
        for (double temperature = medium.Constant(Key.T_min); temperature < Hottest * typical; temperature *= FineStride)
        {
            yield return temperature;
        }
    }

    /// <summary>A bracket also closes on a jump, such as an azeotrope's boiling, and that is no root.</summary>
    private static Point Verified(EquationMedium medium, Point point, Inputs inputs)
    {
        const double Tolerance = 1e-6;
        double unit = medium.Constant(Key.gas_constant) * (inputs.Second == Key.Smolar ? 1 : point.Temperature);
        return Math.Abs(point[inputs.Second] - inputs.SecondValue) < Tolerance * unit
            ? point
            : throw new ConvergenceException(
                Invariant($"The search for {inputs} in {medium} met a jump at {point.Temperature} K.")
            );
    }
}
