namespace EquationsOfState;

/// <summary>Finds where a monotonic function of a temperature or a pressure changes sign, by walking from a start until it does.</summary>
/// <remarks>The function may be NaN beyond either end of the model's range. The walk then closes in on that end.</remarks>
internal readonly record struct BracketWalk(double Lowest, double Highest, double FirstStride, double LongestStride)
{
    // Enough of the longest strides to cross any range that is searched, and then to find its end.
    private const int MaximumStrides = 260;

    // A start that is outside the range is moved at most this many strides, either way.
    private const int Restarts = 8;

    // The end of the range is found this closely.
    private const double ShortestStride = 1 + 1e-10;

    // The first stride is short, as the start is often close. Each next one is its square, up to a limit that keeps a temperature
    // from leaping far past the answer, into a cold where the flash is slow.
    public static BracketWalk InTemperature(double lowest, double highest) => new(lowest, highest, 1.05, 1.25);

    public static BracketWalk InPressure(double lowest, double highest) => new(lowest, highest, 1.5, 1e4);

    /// <summary>Returns true with the function last evaluated at its root, or beside the jump at which it changes sign.</summary>
    public bool TrySolve<TFunction>(ref TFunction function, double start, bool rises)
        where TFunction : struct, IRootFunction
    {
        (double x, double value) = Start(ref function, start);
        double stride = FirstStride,
            longest = LongestStride;
        for (int step = 0; step < MaximumStrides && Math.Abs(value) > 0 && stride > ShortestStride; step++)
        {
            double next = Math.Clamp(value < 0 == rises ? x * stride : x / stride, Lowest, Highest);
            if (next == x)
            {
                return false;
            }

            double nextValue = function.At(next).Value;
            if (double.IsNaN(nextValue))
            {
                stride = longest = Math.Sqrt(stride);
                continue;
            }

            if (nextValue * value < 0)
            {
                double guess = x + ((next - x) * value / (value - nextValue));
                _ = value < 0 ? Roots.Solve(ref function, x, next, guess) : Roots.Solve(ref function, next, x, guess);
                return true;
            }

            (x, value) = (next, nextValue);
            stride = Math.Min(stride * stride, longest);
        }

        return value == 0;
    }

    private (double X, double Value) Start<TFunction>(ref TFunction function, double start)
        where TFunction : struct, IRootFunction
    {
        for (int i = 0; i <= 2 * Restarts; i++)
        {
            int strides = i % 2 == 0 ? -i / 2 : (i + 1) / 2;
            double x = Math.Clamp(start * Math.Pow(LongestStride, strides), Lowest, Highest),
                value = function.At(x).Value;
            if (!double.IsNaN(value))
            {
                return (x, value);
            }
        }

        return (start, double.NaN);
    }
}
