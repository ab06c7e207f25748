namespace EquationsOfState;

/// <summary>A function for <see cref="Roots"/>. It is a struct, so that a solve allocates nothing.</summary>
internal interface IRootFunction
{
    /// <summary>The value at x, and the slope there, or NaN if it is not known.</summary>
    (double Value, double Slope) At(double x);
}

/// <summary>The bracketed root finder of the calls that may not allocate, which rules out MathNet's delegates.</summary>
internal static class Roots
{
    /// <summary>A step this small, relative to x, is rounding.</summary>
    public const double Resolution = 4.5e-16;

    // A Newton step this small is the last, given that the steps are shrinking quadratically. It bounds the error even at a kink.
    private const double FinalStep = 1e-11;

    // Steps that fail to halve give way to bisection, which needs about 64. Steps that only halve may cross 600 decades.
    private const int MaximumSteps = 3000;

    /// <summary>
    /// Finds where a function changes sign, between a point where it is negative and one where it is positive.
    /// Neither end is evaluated. Takes Newton's or the secant's step while that stays inside and shrinks, and else bisects.
    /// </summary>
    public static double Solve<TFunction>(ref TFunction function, double negative, double positive, double guess = double.NaN)
        where TFunction : struct, IRootFunction
    {
        double x = IsBetween(guess, negative, positive) ? guess : Middle(negative, positive);
        double lastX = double.NaN,
            lastValue = double.NaN,
            lastStep = double.PositiveInfinity,
            olderStep = lastStep;
        for (int i = 0; i < MaximumSteps; i++)
        {
            (double value, double slope) = function.At(x);
            if (value == 0)
            {
                return x;
            }

            if (double.IsNaN(value))
            {
                throw new ConvergenceException(Invariant($"A root search met NaN at {x}. The model may not hold there."));
            }

            (negative, positive) = value < 0 ? (x, positive) : (negative, x);
            bool exactSlope = double.IsFinite(slope);
            double step = -value / (exactSlope ? slope : (value - lastValue) / (x - lastX)),
                size = Math.Abs(step);
            double next = x + step,
                scale = Math.Abs(x);
            bool quadratic = size < FinalStep * scale && size * size * size < Resolution * scale * lastStep * lastStep && i > 0;
            if (exactSlope && (size <= Resolution * scale || quadratic))
            {
                return IsBetween(next, negative, positive) ? next : x;
            }

            if (size < Resolution * scale)
            {
                // A secant through a far point can be wrong, so step just past the root and let the bracket prove it.
                size = Resolution * scale;
                next = x + Math.CopySign(size, step);
            }

            if (!IsBetween(next, negative, positive) || size > 0.5 * olderStep)
            {
                next = Middle(negative, positive);
            }

            if (Math.Abs(positive - negative) <= 2 * Resolution * scale || !IsBetween(next, negative, positive))
            {
                return x;
            }

            (lastX, lastValue, olderStep, lastStep, x) = (x, value, lastStep, Math.Abs(next - x), next);
        }

        throw new ConvergenceException(Invariant($"A root search between {negative} and {positive} did not converge."));
    }

    /// <summary>The same search for a function with no slope, on paths where a delegate costs nothing.</summary>
    public static double Solve(Func<double, double> function, double negative, double positive)
    {
        var adapter = new Adapter(function);
        return Solve(ref adapter, negative, positive);
    }

    /// <summary>The same search between two ends in either order, given the function's value at the first.</summary>
    public static double SolveBetween(Func<double, double> function, double first, double second, double atFirst) =>
        atFirst < 0 ? Solve(function, first, second) : Solve(function, second, first);

    /// <summary>
    /// Finds the root of a rising function of a positive variable, walking from a start in modest steps until the sign
    /// changes. Returns false if it does not change within the limits.
    /// </summary>
    public static bool TrySolveFrom<TFunction>(
        ref TFunction function,
        double start,
        double lowest,
        double highest,
        out double root
    )
        where TFunction : struct, IRootFunction
    {
        const double Stride = 1.5;
        double x = Math.Clamp(start, lowest, highest),
            lastX = double.NaN,
            lastValue = double.NaN;
        for (int i = 0; i < MaximumSteps; i++)
        {
            (double value, double slope) = function.At(x);
            double newton = slope > 0 && double.IsFinite(slope) ? x - (value / slope) : double.NaN;
            if (value == 0 || Math.Abs(newton - x) <= 100 * Resolution * x)
            {
                root = x;
                return true;
            }

            if (value * lastValue < 0)
            {
                root = value < 0 ? Solve(ref function, x, lastX, newton) : Solve(ref function, lastX, x, newton);
                return true;
            }

            double next = double.IsNaN(newton)
                ? (value < 0 ? x * Stride : x / Stride)
                : Math.Clamp(newton, x / Stride, x * Stride);
            (lastX, lastValue, x) = (x, value, Math.Clamp(next, lowest, highest));
            if (x == lastX || double.IsNaN(value))
            {
                root = double.NaN;
                return false;
            }
        }

        throw new ConvergenceException(Invariant($"A root search from {start} did not converge."));
    }

    private static bool IsBetween(double x, double a, double b) => (x > a && x < b) || (x < a && x > b);

    // Positive brackets can span hundreds of decades, so those are halved in the logarithm.
    private static double Middle(double a, double b) =>
        a > 0 && b > 0 && (a > 4 * b || b > 4 * a) ? Math.Sqrt(a) * Math.Sqrt(b) : 0.5 * (a + b);

    private readonly struct Adapter(Func<double, double> function) : IRootFunction
    {
        public (double Value, double Slope) At(double x) => (function(x), double.NaN);
    }
}
