namespace EquationsOfState;

/// <summary>
/// Finds where a monotonic function of a temperature or a pressure changes sign, by walking from a start until it does.
/// </summary>
/// <remarks>
/// The function may be NaN where the model has no state. The walk then closes in on that edge, and failing that goes past it.
/// </remarks>
internal readonly record struct BracketWalk(double Lowest, double Highest, double FirstStride, double LongestStride)
{
    // Enough of the longest strides to cross any range that is searched.
    private const int MaximumStrides = 200;

    // A stretch with no states is taken for the end of the range after this many strides.
    private const int BlindStrides = 8;

    // The edge of such a stretch is found to a stride's 2⁻³⁰.
    private const int EdgeBisections = 30;

    // The first stride is short, as the start is often close. Each next one is its square, up to a limit that keeps a temperature
    // from leaping far past the answer, into a cold where the flash is slow.
    public static BracketWalk InTemperature(double lowest, double highest) => new(lowest, highest, 1.05, 1.25);

    public static BracketWalk InPressure(double lowest, double highest) => new(lowest, highest, 1.5, 1e4);

    /// <summary>Returns true with the function last evaluated at its root, or beside the jump at which it changes sign.</summary>
    public bool TrySolve<TFunction>(ref TFunction function, double start, bool rises)
        where TFunction : struct, IRootFunction
    {
        (double x, double value) = Start(ref function, start);
        bool upward = value < 0 == rises;
        double stride = FirstStride,
            side = value;
        for (int step = 0, blind = 0; step < MaximumStrides && Math.Abs(side) > 0 && blind < BlindStrides; step++)
        {
            double next = Math.Clamp(upward ? x * stride : x / stride, Lowest, Highest);
            if (next == x)
            {
                return false;
            }

            double nextValue = function.At(next).Value;
            if (nextValue == 0 || TryWithin(ref function, (x, value), (next, nextValue), side))
            {
                return true;
            }

            if (nextValue * side < 0)
            {
                return false;
            }

            blind = double.IsNaN(nextValue) ? blind + 1 : 0;
            (x, value) = (next, nextValue);
            stride = Math.Min(stride * stride, LongestStride);
        }

        return side == 0;
    }

    /// <summary>Solves within one stride, if the sign changes there from that of <paramref name="side"/>.</summary>
    public static bool TryWithin<TFunction>(
        ref TFunction function,
        (double X, double Value) near,
        (double X, double Value) far,
        double side
    )
        where TFunction : struct, IRootFunction
    {
        // With no state at one end, that end takes the sign that would make a change, until a state is found that has it.
        bool mayChange = (near.Value * side > 0 && double.IsNaN(far.Value)) || (far.Value * side < 0 && double.IsNaN(near.Value));
        for (int i = 0; mayChange && i < EdgeBisections && double.IsNaN(near.Value + far.Value); i++)
        {
            double middle = Math.Sqrt(near.X) * Math.Sqrt(far.X),
                value = function.At(middle).Value;
            if (value == 0)
            {
                return true;
            }

            bool isNear = double.IsNaN(value) ? double.IsNaN(near.Value) : value * side > 0;
            (near, far) = isNear ? ((middle, value), far) : (near, (middle, value));
        }

        if (!(near.Value * far.Value < 0))
        {
            return false;
        }

        // A gap inside the bracket stops the search, which then goes on to either side of it.
        var stopping = new StopsAtGap<TFunction>(function);
        double guess = near.X + ((far.X - near.X) * near.Value / (near.Value - far.Value)),
            negative = near.Value < 0 ? near.X : far.X,
            positive = near.Value < 0 ? far.X : near.X,
            root = Roots.Solve(ref stopping, negative, positive, guess);
        return !stopping.IsInGap
            || TryWithin(ref function, near, (root, double.NaN), side)
            || TryWithin(ref function, (root, double.NaN), far, side);
    }

    private (double X, double Value) Start<TFunction>(ref TFunction function, double start)
        where TFunction : struct, IRootFunction
    {
        for (int i = 0; i <= 2 * BlindStrides; i++)
        {
            // Each way in turn, and ever further.
            int k = (i + 1) / 2;
            double reach = Math.Min(Math.Pow(FirstStride, 3 * k * k), Math.Pow(LongestStride, k)),
                x = Math.Clamp(i % 2 == 0 ? start / reach : start * reach, Lowest, Highest),
                value = function.At(x).Value;
            if (!double.IsNaN(value))
            {
                return (x, value);
            }
        }

        return (start, double.NaN);
    }

    private struct StopsAtGap<TFunction>(TFunction function) : IRootFunction
        where TFunction : struct, IRootFunction
    {
        public bool IsInGap { get; private set; }

        public (double Value, double Slope) At(double x)
        {
            double value = function.At(x).Value;
            IsInGap = double.IsNaN(value);
            return (IsInGap ? 0 : value, double.NaN);
        }
    }
}
