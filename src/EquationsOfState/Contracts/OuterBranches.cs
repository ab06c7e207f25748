namespace EquationsOfState;

/// <summary>One composition at one temperature, as a function of δ: the density over one that is near the critical.</summary>
internal interface IReducedIsotherm
{
    /// <summary>αʳ as a series in the relative change of the density.</summary>
    Series Helmholtz(double delta);
}

/// <summary>
/// The two branches that are phases, of an isotherm that has false ones between them. Pressures are δZ. Each branch is followed
/// from its outer side. The gas's is concave and the liquid's convex, so Newton's step from there never passes a root, and a step
/// that lands on any other shape proves that the branch ends short of the pressure.
/// </summary>
/// <param name="isotherm">The model.</param>
/// <param name="coldness">The temperature at which this composition's loop closes, roughly, over the present one.</param>
/// <param name="liquid">A δ on the liquid's branch, or NaN where it is too cold for the model to have one.</param>
internal readonly partial struct OuterBranches(IReducedIsotherm isotherm, double coldness, double liquid)
{
    // Below Warm an isotherm has no false branch. Above Cold a branch ends where it bends the wrong way, as it may run into a
    // false one with no spinodal. Between them true branches can wiggle and false ones lie close, so the steps are short.
    private const double Warm = 0.98,
        Cold = 1.04;

    // The longest steps in δ, and the share of the way to the spinodal that a short one may take.
    private const double WarmStep = 0.8,
        ColdStep = 0.3,
        LongestShortStep = 0.1,
        ShortestStep = 0.008,
        Caution = 0.5;

    // The densities between which steps are short near the critical point.
    private const double CriticalFrom = 0.5,
        CriticalTo = 1.6;

    // Down to this share of the starting density the liquid may have any shape, as cold water has.
    private const double SurelyLiquid = 0.96;

    // A start that falls inside the dome is made denser by this factor, a few times at most.
    private const double Compression = 1.05;
    private const int Compressions = 8;

    // Halley's step is taken where the stiffness changes by less than this share. One below FinalStep leaves only rounding.
    private const double NearlyStraight = 0.4,
        FinalStep = 4e-6;

    private const double Densest = 20;
    private const int MaximumSteps = 200;

    /// <summary>The δ of a phase at a pressure, or NaN if neither branch reaches it.</summary>
    public double Density(double pressure, Root root, bool countsRipples)
    {
        if (!(pressure > 0 && coldness > 0))
        {
            return double.NaN;
        }

        if (countsRipples && coldness is > Warm and < ColdestRipple)
        {
            return DensityWithRipples(pressure, root);
        }

        Point gas = default,
            dense = default;
        double gasDensity = root == Root.Densest ? double.NaN : FollowGas(pressure, out gas);
        if (root == Root.Lightest && gasDensity > 0)
        {
            return gasDensity;
        }

        double liquidDensity = FollowLiquid(pressure, out dense);
        if (liquidDensity > 0)
        {
            return gasDensity > 0 && gas.GibbsEnergy(pressure) < dense.GibbsEnergy(pressure) ? gasDensity : liquidDensity;
        }

        gasDensity = root == Root.Densest ? FollowGas(pressure, out gas) : gasDensity;
        return gasDensity > 0 ? gasDensity : Between(gas, dense, pressure);
    }

    /// <summary>The δ of the liquid at a pressure, or NaN.</summary>
    public double LiquidDensity(double pressure) => FollowLiquid(pressure, out _);

    /// <summary>Whether a loop lies below a density that is on a true branch.</summary>
    public bool IsCondensed(double delta)
    {
        const double DensestSpinodal = 0.7;
        if (delta < DensestSpinodal)
        {
            return false;
        }

        // At any pressure a liquid is no less condensed than at the density from which it is followed.
        Point point = At(liquid < delta ? liquid : delta);
        for (int step = 0; step < MaximumSteps && point.Stiffness > 0 && point.Delta > CriticalFrom; step++)
        {
            double longest = point.Delta > CriticalTo ? ColdStep : LongestShortStep;
            point = At(point.Delta - Math.Clamp(2 * point.Reach, ShortestStep, longest));
        }

        return point.Stiffness <= 0;
    }

    private double FollowGas(double pressure, out Point last)
    {
        last = new(0, default);
        return Follow(ref last, pressure, isGas: true);
    }

    private double FollowLiquid(double pressure, out Point last)
    {
        last = new(double.NaN, default);
        double delta = liquid;
        for (int i = 0; i < Compressions && delta > 0; i++, delta *= Compression)
        {
            Point start = At(delta);
            if (start.Stiffness > 0)
            {
                last = start;
                return Follow(ref last, pressure, isGas: false);
            }
        }

        return double.NaN;
    }

    /// <summary>
    /// Moves a point along its branch towards a pressure. Returns the root, or NaN with the point at the last that was sound.
    /// </summary>
    private double Follow(ref Point point, double pressure, bool isGas)
    {
        double low = 0,
            high = Densest,
            sure = SurelyLiquid * point.Delta;
        for (int i = 0; i < MaximumSteps; i++)
        {
            (low, high) = point.Pressure < pressure ? (point.Delta, high) : (low, point.Delta);
            double step = (pressure - point.Pressure) / point.Stiffness,
                bend = point.Delta > 0 ? step * point.Curvature / (point.Stiffness * point.Delta) : 0;
            step /= Math.Abs(bend) < NearlyStraight ? 1 + (0.5 * bend) : 1;
            bool isFinal = Math.Abs(step) < FinalStep * point.Delta * Math.Min(1, point.Stiffness)
                && Math.Abs(bend) < 10 * FinalStep;
            if (isFinal || high - low < Roots.Resolution * high)
            {
                return isFinal ? point.Delta + step : AtEnd(point, pressure);
            }

            double longest = LongestStep(point),
                delta = point.Delta + Math.Clamp(step, -longest, longest);
            Point next = At(delta > low && delta < high ? delta : 0.5 * (low + high));
            bool keepsShape = coldness < Cold || (!isGas && next.Delta > sure) || Continues(point, next, isGas);
            if (next.Stiffness > 0 && keepsShape)
            {
                point = next;
            }
            else if (!isGas && next.Delta > point.Delta && high - low > ShortestStep * high)
            {
                // The liquid's branch turns down again in some equations, and may reach the pressure first.
                high = next.Delta;
            }
            else
            {
                break;
            }
        }

        return double.NaN;
    }

    private static double AtEnd(in Point point, double pressure) =>
        Math.Abs(point.Pressure - pressure) < 1e-9 * pressure ? point.Delta : double.NaN;

    private double LongestStep(in Point point)
    {
        if (coldness is < Warm or >= Cold)
        {
            return coldness < Warm ? WarmStep : ColdStep;
        }

        double clearance = Math.Max(CriticalFrom - point.Delta, point.Delta - CriticalTo),
            cautious = Math.Clamp(Caution * point.Reach, ShortestStep, LongestShortStep);
        return Math.Clamp(clearance + LongestShortStep, cautious, ColdStep);
    }

    /// <summary>
    /// Whether two points can lie on one concave or convex stretch: the chord's slope is then between the tangents'.
    /// </summary>
    private static bool Continues(in Point from, in Point to, bool isGas)
    {
        // Over a tiny step the chord is all rounding, and no other branch is within reach.
        double step = to.Delta - from.Delta;
        if (Math.Abs(step) < 1e-3 * from.Delta || (isGas && Math.Abs(to.Stiffness - 1) + Math.Abs(to.Curvature) < 0.02))
        {
            return true;
        }

        double chord = (to.Pressure - from.Pressure) / step;
        return (isGas ? to.Curvature < 0 : to.Curvature > 0) && (chord - from.Stiffness) * (chord - to.Stiffness) <= 0;
    }

    /// <summary>
    /// Where the two branches end either side of the pressure, no loop parts them, and the root lies on the bend between.
    /// </summary>
    private double Between(in Point gas, in Point dense, double pressure)
    {
        if (!(gas.Delta < dense.Delta && gas.Pressure < pressure && pressure < dense.Pressure))
        {
            return double.NaN;
        }

        // A flat isotherm may have a ripple, but a real loop here means that the model has no phase.
        const double Ripple = -1e-3;
        for (double delta = gas.Delta + LongestShortStep; delta < dense.Delta; delta += LongestShortStep)
        {
            if (!(At(delta).Stiffness > Ripple))
            {
                return double.NaN;
            }
        }

        var excess = new Excess(isotherm, pressure);
        return Roots.Solve(ref excess, gas.Delta, dense.Delta);
    }

    private Point At(double delta) => new(delta, isotherm.Helmholtz(delta));

    private readonly struct Point(double delta, Series a)
    {
        private readonly double _helmholtz = a.C0;

        public double Delta => delta;

        public double Pressure { get; } = delta * (1 + a.C1);

        /// <summary>The pressure's slope.</summary>
        public double Stiffness { get; } = 1 + (2 * (a.C1 + a.C2));

        /// <summary>The stiffness's slope in ln δ.</summary>
        public double Curvature { get; } = (2 * a.C1) + (8 * a.C2) + (6 * a.C3);

        /// <summary>The distance over which the stiffness would fall to zero.</summary>
        public double Reach => delta > 0 ? Math.Abs(delta * Stiffness / Curvature) : double.PositiveInfinity;

        /// <summary>G/(RT), less what all roots share. It is stationary in δ, so a point that is near the root will do.</summary>
        public double GibbsEnergy(double pressure)
        {
            double excess = (pressure - Pressure) / delta;
            return Math.Log(delta) + _helmholtz + (pressure / delta) - (0.5 * excess * excess / Stiffness);
        }
    }

    private readonly struct Excess(IReducedIsotherm isotherm, double pressure) : IRootFunction
    {
        public (double Value, double Slope) At(double x)
        {
            var point = new Point(x, isotherm.Helmholtz(x));
            return (point.Pressure - pressure, point.Stiffness);
        }
    }
}
