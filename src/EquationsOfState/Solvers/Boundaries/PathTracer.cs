namespace EquationsOfState;

/// <summary>
/// Follows a curve of <see cref="TwoPhaseEquations"/> by continuation, always stepping in the variable that changes most,
/// and stepping across critical points. M. L. Michelsen, Fluid Phase Equilib. 4 (1980) 1.
/// </summary>
/// <param name="equations">The equations.</param>
/// <param name="pinned">The variable that is constant along the curve.</param>
internal sealed class PathTracer(TwoPhaseEquations equations, int pinned)
{
    /// <summary>A curve is not followed above this pressure, in Pa.</summary>
    public const double HighestPressure = 1e9;

    // The longest steps in ln T, ln p, a mole fraction, and any other variable of the order of 1.
    private const double TemperatureStep = 0.011,
        PressureStep = 0.1,
        FractionStep = 0.02,
        OtherStep = 0.12;

    // A critical point is crossed from at most this contrast to its negative. Between them the equations lose their digits.
    private const double CriticalGap = 0.01;

    private const double LeastScale = 1e-6;
    private const int MostNodes = 5000;

    /// <summary>The nodes from a solution onward, in the direction in which one variable rises or falls. It ends where it is stuck.</summary>
    public IEnumerable<PathNode> Follow(double[] start, int variable, int direction)
    {
        List<PathNode> trail = [];
        PathNode? node = Correct(new([.. start], new double[start.Length], variable), direction);
        double scale = 0.5;
        for (int count = 0; node is not null && count < MostNodes; count++)
        {
            yield return node;
            PathNode? next = null;
            for (
                scale = Math.Min(1, 1.5 * scale);
                scale > LeastScale && (next = TryStep(trail, node, Aim(node, scale))) is null;

            )
            {
                scale *= 0.4;
            }

            next ??= TryLeap(trail, node);
            trail.Add(node);
            node = next;
        }
    }

    /// <summary>The node between two successive ones at which a function changes sign, or null if it cannot be solved for.</summary>
    public PathNode? Locate(PathNode a, PathNode b, Func<PathNode, double> function)
    {
        PathNode? last = null;
        double At(double s) =>
            (last = Between(a, b, double.Lerp(a[b.Parameter], b[b.Parameter], s - 1))) is null ? 0 : function(last);

        // A function that is zero to rounding ends the search at once. The share is shifted to stay clear of zero.
        double Snapped(double s) => At(s) is var value && Math.Abs(value) < 1e-14 ? 0 : value;

        _ = Roots.SolveBetween(Snapped, 1, 2, function(a));
        return last;
    }

    /// <summary>The node between two successive ones at a value of the second's parameter.</summary>
    private PathNode? Between(PathNode a, PathNode b, double value)
    {
        PathNode guess = PathNode.Interpolate(b.Gap?.Before ?? a, b.Gap?.After ?? b, b.Parameter, value) with { Gap = b.Gap };
        PathNode? solved = Correct(
            new([.. guess.Variables], new double[guess.Variables.Length], b.Parameter),
            Math.Sign(b[b.Parameter] - a[b.Parameter])
        );

        // Across a critical point the cubic is good to about 1e-7, and the equations are the less exact the nearer they get.
        return b.Gap is null ? solved
            : solved is not null && (Math.Abs(value) > 1e-3 || Distance(solved, guess) < 1e-2 * Math.Abs(value))
                ? guess with
                {
                    Variables = solved.Variables,
                }
            : guess;
    }

    private static double Distance(PathNode a, PathNode b)
    {
        double largest = 0;
        for (int k = 0; k < a.Variables.Length; k++)
        {
            largest = Math.Max(largest, Math.Abs(a[k] - b[k]));
        }

        return largest;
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

    /// <summary>A cubic through an earlier node about as far behind as the step goes ahead, or failing that the tangent.</summary>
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

    /// <summary>The last resort before a critical point that the curve nears only slowly: leaps of several lengths.</summary>
    private PathNode? TryLeap(List<PathNode> trail, PathNode node)
    {
        int widest = equations.WidestContrast(node.Variables);
        return Math.Abs(node[widest]) > 4 * CriticalGap || node[widest] * node.Tangent[widest] > 0
            ? null
            : Enumerable
                .Range(0, 12)
                .Select(i => TryStep(trail, node, (widest, Math.CopySign(0.1 / Math.Pow(1.5, i), -node[widest]))))
                .FirstOrDefault(next => next is not null);
    }

    private PathNode? TryStep(List<PathNode> trail, PathNode node, (int Parameter, double Value) aim)
    {
        (int parameter, double value) = aim;
        double step = value - node[parameter];
        PathNode guess = Predict(trail, node, parameter, value);
        PathNode? next = Correct(guess with { Variables = [.. guess.Variables] }, Math.Sign(step));
        if (next is null || Distance(next, guess) > 0.2 * Distance(next, node) || next[equations.Share] is < 0 or > 1)
        {
            return null;
        }

        // A sharp turn means that the step has cut a corner, or has jumped to another curve.
        double turn =
            DenseSolver.Dot(next.Tangent, node.Tangent)
            / Math.Sqrt(DenseSolver.Dot(next.Tangent, next.Tangent) * DenseSolver.Dot(node.Tangent, node.Tangent));
        bool crossed =
            parameter == equations.WidestContrast(node.Variables)
            && value * node[parameter] < 0
            && Math.Abs(node[parameter]) <= 4 * CriticalGap;
        return turn <= 0.9 ? null
            : crossed ? next with { Gap = (node, next) }
            : next;
    }

    /// <summary>The variable to step in, and its next value.</summary>
    private (int Parameter, double Value) Aim(PathNode node, double scale)
    {
        double[] tangent = node.Tangent;
        double rate = Math.Abs(tangent[equations.Share]) / FractionStep;
        if (equations.Varying is int v)
        {
            rate = Math.Max(
                rate,
                Math.Exp(node[v]) * Math.Abs(tangent[equations.Share] + (node[equations.Share] * tangent[v])) / FractionStep
            );
        }

        int fastest = equations.Share;
        for (int k = 0; k < equations.Share; k++)
        {
            // Far below any pressure of interest the curve is straight in its logarithms, and is passed quickly.
            double haste = 1 + Math.Max(0, 0.3 * (9 - node[equations.LogPressure]));
            double longest =
                k == equations.LogTemperature ? TemperatureStep
                : k == equations.LogPressure ? PressureStep
                : OtherStep * (1 + (0.3 * Math.Abs(node[k])));
            rate = Math.Max(rate, Math.Abs(tangent[k]) / (longest * haste));
            fastest = Math.Abs(tangent[k]) > Math.Abs(tangent[fastest]) ? k : fastest;
        }

        double length = scale / rate,
            share = node[equations.Share] + (1.1 * length * tangent[equations.Share]);
        if (share is < 0 or > 1)
        {
            return (equations.Share, Math.Clamp(share, 0, 1));
        }

        int widest = equations.WidestContrast(node.Variables);
        double contrast = node[widest],
            gap = Math.Min(CriticalGap * scale, length * Math.Abs(tangent[widest]));
        return contrast * tangent[widest] < 0 && Math.Abs(contrast) - (length * Math.Abs(tangent[widest])) < 1.2 * gap
            ? (widest, Math.Abs(contrast) <= 1.5 * gap ? -contrast : Math.CopySign(gap, contrast))
            : (fastest, node[fastest] + (length * tangent[fastest]));
    }
}
