namespace EquationsOfState;

/// <summary>
/// A function for <see cref="SecantSearch"/>, which rises through zero. It is a struct, so that nothing is allocated.
/// </summary>
internal interface IRisingFunction
{
    double At(double x);
}

/// <summary>
/// <see cref="Roots"/> for a function whose every value is dear. It starts from a rough slope, goes on with the secant's, and
/// stops as soon as the next point is known to be right, without looking at it.
/// </summary>
internal static class SecantSearch
{
    // The secant's error is about its last two steps times f″/2f′, which is at most about 10/x here.
    private const double Tolerance = 1e-15;

    // A root at zero is held to this share of the bracket's end.
    private const double LeastScale = 1e-8;

    /// <summary>The root between two ends, neither of which is evaluated.</summary>
    public static double Solve<T>(T function, double low, double high, double guess, double slope)
        where T : struct, IRisingFunction
    {
        var secant = new Secant<T>(function, slope, LeastScale * high);
        double last = Roots.Solve(ref secant, low, high, guess);
        return Math.Clamp(last + secant.FinalStep, low, high);
    }

    /// <summary>The root between two ends. It is −∞ or +∞ if it lies beyond one of them.</summary>
    public static double SolveWithin<T>(T function, double low, double high)
        where T : struct, IRisingFunction
    {
        double atLow = function.At(low);
        if (atLow >= 0)
        {
            return atLow == 0 ? low : double.NegativeInfinity;
        }

        double atHigh = function.At(high);
        if (atHigh <= 0)
        {
            return atHigh == 0 ? high : double.PositiveInfinity;
        }

        double slope = (atHigh - atLow) / (high - low);
        return Solve(function, low, high, low - (atLow / slope), slope);
    }

    private struct Secant<T>(T function, double slope, double leastScale) : IRootFunction
        where T : struct, IRisingFunction
    {
        private double _slope = slope,
            _x = double.NaN,
            _value;

        public double FinalStep { get; private set; }

        public (double Value, double Slope) At(double x)
        {
            double value = function.At(x),
                lastStep = x - _x,
                chord = (value - _value) / lastStep;
            _slope = chord > 0 ? chord : _slope;
            _x = x;
            _value = value;

            double step = -value / _slope,
                scale = Math.Abs(x) + leastScale;
            if (Math.Abs(step) * (Math.Abs(step) + Math.Abs(lastStep)) <= Tolerance * scale * scale)
            {
                FinalStep = step;
                return (0, _slope);
            }

            return (value, _slope);
        }
    }
}
