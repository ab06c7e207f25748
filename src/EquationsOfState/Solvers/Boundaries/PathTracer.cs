namespace EquationsOfState;

/// <summary>
/// Follows a curve of <see cref="PhaseEquations"/> by continuation, always stepping in the variable that changes most,
/// and stepping across critical points. M. L. Michelsen, Fluid Phase Equilib. 4 (1980) 1.
/// </summary>
/// <param name="equations">The equations.</param>
/// <param name="pinned">The variable that is constant along the curve.</param>
internal sealed class PathTracer(PhaseEquations equations, int pinned)
{
    /// <summary>A curve is not followed above this pressure, in Pa.</summary>
    public const double HighestPressure = 1e9;

    // The longest steps in ln T, ln p, a mole fraction, and any other variable of the order of 1.
    private const double TemperatureStep = 0.011,
        PressureStep = 0.1,
        FractionStep = 0.02,
        OtherStep = 0.12;

    // A critical point is crossed from at most this contrast to its negative. Between them solving is slow.
    private const double CriticalGap = 0.01;

    // A fitted equation can ripple beside its critical point, with other curves close by. So a step in a phase's ln ρ is at most
    // a share of the contrast between the phases, or of the ripples' width.
    private const double RippleStep = 0.1,
        RippleWidth = 0.05;

    // A nearly pure feed's curve runs through the very point where its equation may not be analytic, and is tangled there. So it
    // leaps across from this contrast of the densities, unless such steps have failed down to the given scale.
    private const double NearlyPure = 0.995,
        LeapContrast = 0.17,
        LeapScale = 0.1;

    private const double LeastScale = 1e-6;
    private const int MostNodes = 5000;

    public int Pinned => pinned;

    /// <summary>The solution near an estimate with one variable held, facing the way in which that variable rises.</summary>
    public PathNode? Begin(double[] estimate, int variable) =>
        Correct(new([.. estimate], new double[estimate.Length], variable), 1);

    /// <summary>The nodes from a first one onward. It ends where it is stuck.</summary>
    public IEnumerable<PathNode> Follow(PathNode? node)
    {
        List<PathNode> trail = [];
        double scale = 0.5;
        for (int count = 0; node is not null && count < MostNodes; count++)
        {
            yield return node;
            PathNode? next = null;
            scale = Math.Min(1, 1.5 * scale);
            while (scale > LeastScale && (next = TryStep(trail, node, Aim(node, scale))) is null)
            {
                scale *= 0.4;
            }

            trail.Add(node);
            node = next;
        }
    }

    /// <summary>
    /// The node between two successive ones at which a function changes sign, or null if it cannot be solved for.
    /// </summary>
    public PathNode? Locate(PathNode a, PathNode b, Func<PathNode, double> function)
    {
        PathNode? last = null;
        double At(double s) => (last = Between(a, b, s - 1)) is null ? 0 : function(last);

        // A function that is zero to rounding ends the search at once. The share is shifted to stay clear of zero.
        double Snapped(double s) => At(s) is var value && Math.Abs(value) >= 1e-14 ? value : 0;

        _ = Roots.SolveBetween(Snapped, 1, 2, function(a));
        return last;
    }

    /// <summary>The node at a share of the way between two successive ones.</summary>
    public PathNode? Between(PathNode a, PathNode b, double share)
    {
        double value = double.Lerp(a[b.Parameter], b[b.Parameter], share);
        PathNode guess = PathNode.Interpolate(b.Gap?.Before ?? a, b.Gap?.After ?? b, b.Parameter, value) with { Gap = b.Gap };
        PathNode? solved = Correct(
            new([.. guess.Variables], new double[guess.Variables.Length], b.Parameter),
            Math.Sign(b[b.Parameter] - a[b.Parameter])
        );
        if (b.Gap is not var (before, after))
        {
            return solved;
        }

        // At a critical point itself there is no solving. The cubic is good to about 1e-7, once its contrasts vanish together.
        PathNode critical = PathNode.Interpolate(before, after, b.Parameter, 0);
        int block = b.Parameter - (b.Parameter % (equations.Contrast + 1));
        for (int k = block; k <= block + equations.Contrast; k++)
        {
            guess.Variables[k] -= critical[k];
        }

        return (solved ?? guess) with { Gap = b.Gap };
    }

    /// <summary>The largest weighted difference of a variable.</summary>
    public double Distance(PathNode a, PathNode b)
    {
        double[] weights = equations.Weights(b.Variables);
        double largest = 0;
        for (int k = 0; k < weights.Length; k++)
        {
            largest = Math.Max(largest, weights[k] * Math.Abs(a[k] - b[k]));
        }

        return largest;
    }

    /// <summary>
    /// A cubic through an earlier node about as far behind as the step goes ahead, or failing that the tangent.
    /// </summary>
    private static PathNode Predict(List<PathNode> trail, PathNode node, int parameter, double value)
    {
        double step = value - node[parameter];
        for (int i = trail.Count - 1; i >= 0; i--)
        {
            PathNode earlier = trail[i];
            if (
                earlier.Tangent[parameter] * node.Tangent[parameter] <= 0
                || Math.Abs(earlier.Tangent[parameter] / earlier.Tangent[node.Parameter])
                    < 0.5 * Math.Abs(node.Tangent[parameter])
            )
            {
                break;
            }

            if ((node[parameter] - earlier[parameter]) / step > 0.6)
            {
                return PathNode.Interpolate(earlier, node, parameter, value);
            }
        }

        return node.Extrapolate(parameter, value);
    }

    /// <summary>How fast a binary's phase moves, in steps, given its ln(x₁/x₂) and the slope of that.</summary>
    private static double CompositionRate(double logit, double slope)
    {
        double variance = 0.5 / (1 + Math.Cosh(logit));
        return Math.Abs(slope) * Math.Max(variance / FractionStep, 1 / (OtherStep * (2 + Math.Abs(logit))));
    }

    private PathNode? Correct(PathNode guess, int direction)
    {
        if (!equations.TrySolve(guess.Variables, pinned, guess.Parameter, guess.Tangent))
        {
            return null;
        }

        for (int k = 0; k < guess.Tangent.Length; k++)
        {
            guess.Tangent[k] *= direction;
        }

        return guess;
    }

    private PathNode? TryStep(List<PathNode> trail, PathNode node, (int Parameter, double Value) aim)
    {
        (int parameter, double value) = aim;
        double step = value - node[parameter];
        if (!(Math.Abs(step) > 0))
        {
            return null;
        }

        PathNode guess = Predict(trail, node, parameter, value);
        PathNode? next = Correct(guess with { Variables = [.. guess.Variables] }, Math.Sign(step));
        if (next is null || Distance(guess, next) > 0.2 * Distance(node, next) || HasNegativeAmount(next))
        {
            return null;
        }

        // A sharp turn means that the step has cut a corner, or has jumped to another curve.
        if (!(Alignment(node, next) > 0.9))
        {
            return null;
        }

        return HasCrossed(node, next) ? Across(node, next) : next;
    }

    private bool HasCrossed(PathNode node, PathNode next)
    {
        int widest = equations.WidestContrast(node.Variables);
        return node[widest] * next[widest] < 0
            && (Math.Abs(node[widest]) <= 4 * CriticalGap * equations.Exaggeration(node.Variables) || MayLeap(node));
    }

    private bool MayLeap(PathNode node) =>
        equations is { Count: 2, IsBinary: false, Flash.Feed: { Model.HasFalseBranches: true } feed }
        && Math.Abs(node[equations.Contrast]) < LeapContrast
        && node[equations.Contrast] * node.Tangent[equations.Contrast] < 0
        && feed.Z.Max() > NearlyPure;

    private PathNode Across(PathNode node, PathNode next)
    {
        int widest = equations.WidestContrast(node.Variables);
        double rate = Math.Abs(next.Tangent[widest]);
        next = new(next.Variables, Array.ConvertAll(next.Tangent, slope => slope / rate), widest);
        return next with { Gap = (node, next) };
    }

    private bool HasNegativeAmount(PathNode node) =>
        Array.FindIndex(node.Variables, equations.FirstAmount, amount => amount < 0) >= 0;

    /// <summary>The cosine of the angle between two tangents.</summary>
    private double Alignment(PathNode a, PathNode b)
    {
        double[] weights = equations.Weights(a.Variables);
        double product = 0,
            first = 0,
            second = 0;
        for (int k = 0; k < weights.Length; k++)
        {
            (double u, double v) = (weights[k] * a.Tangent[k], weights[k] * b.Tangent[k]);
            product += u * v;
            first += u * u;
            second += v * v;
        }

        return product / Math.Sqrt(first * second);
    }

    /// <summary>The variable to step in, and its next value.</summary>
    private (int Parameter, double Value) Aim(PathNode node, double scale)
    {
        if (scale > LeapScale && MayLeap(node))
        {
            return (equations.Contrast, -node[equations.Contrast]);
        }

        double[] tangent = node.Tangent,
            weights = equations.Weights(node.Variables);
        double length = scale / Rate(node, weights);

        // A phase that would vanish within the step is followed to where it does.
        int vanishing = -1;
        double reach = 1.1 * length;
        for (int k = equations.FirstAmount; k < equations.Size; k++)
        {
            if (node[k] + (reach * tangent[k]) < 0)
            {
                (vanishing, reach) = (k, -node[k] / tangent[k]);
            }
        }

        int widest = equations.WidestContrast(node.Variables);
        double contrast = node[widest],
            advance = length * Math.Abs(tangent[widest]),
            gap = Math.Min(CriticalGap * scale * equations.Exaggeration(node.Variables), advance);
        bool critical = contrast * tangent[widest] < 0 && Math.Abs(contrast) - advance < 1.2 * gap;
        if (vanishing >= 0 && !(critical && reach * Math.Abs(tangent[widest]) > Math.Abs(contrast)))
        {
            return (vanishing, 0);
        }

        if (critical)
        {
            return (widest, Math.Abs(contrast) <= 1.5 * gap ? -contrast : Math.CopySign(gap, contrast));
        }

        int fastest = 0;
        for (int k = 1; k < weights.Length; k++)
        {
            fastest = weights[k] * Math.Abs(tangent[k]) > weights[fastest] * Math.Abs(tangent[fastest]) ? k : fastest;
        }

        return (fastest, node[fastest] + (length * tangent[fastest]));
    }

    /// <summary>How many of the longest steps the tangent spans.</summary>
    private double Rate(PathNode node, double[] weights)
    {
        double[] tangent = node.Tangent;
        double rate = Math.Max(
            Math.Abs(tangent[equations.LogTemperature]) / TemperatureStep,
            Math.Abs(tangent[equations.LogPressure]) / PressureStep
        );
        for (int k = 0; k <= equations.LogDensity; k++)
        {
            rate = Math.Max(rate, Math.Abs(tangent[k]) / (OtherStep * (1 + (0.3 * Math.Abs(node[k])))));
        }

        if (equations.Flash.Feed.Model.HasFalseBranches)
        {
            double contrast = Math.Max(RippleWidth, Math.Abs(node[equations.WidestContrast(node.Variables)])),
                first = Math.Abs(tangent[equations.LogDensity]),
                second = Math.Abs(tangent[equations.LogDensity] + tangent[equations.Contrast]);
            rate = Math.Max(rate, Math.Max(first, second) / (RippleStep * contrast));
        }

        // Far below any pressure of interest the curve is straight in its logarithms, and is passed quickly.
        rate /= 1 + Math.Max(0, 0.3 * (9 - node[equations.LogPressure]));
        for (int k = equations.FirstAmount; k < equations.Size; k++)
        {
            rate = Math.Max(rate, weights[k] * Math.Abs(tangent[k]) / OtherStep);
        }

        if (equations.IsBinary)
        {
            (double logit, double slope) = (node[equations.Share], tangent[equations.Share]);
            rate = Math.Max(rate, CompositionRate(logit, slope));
            rate = Math.Max(rate, CompositionRate(logit + node[0] - node[1], slope + tangent[0] - tangent[1]));
        }

        return rate;
    }
}
