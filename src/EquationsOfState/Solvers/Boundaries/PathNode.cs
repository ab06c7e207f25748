namespace EquationsOfState;

/// <summary>A solution of <see cref="PhaseEquations"/> on a curve.</summary>
/// <param name="Variables">The solution.</param>
/// <param name="Tangent">The direction of travel, of any length.</param>
/// <param name="Parameter">A variable that is monotonic between the node before and this one.</param>
internal sealed record PathNode(double[] Variables, double[] Tangent, int Parameter)
{
    /// <summary>If the step to this node lies within one across a critical point, that step's two ends.</summary>
    public (PathNode Before, PathNode After)? Gap { get; init; }

    public double this[int variable] => Variables[variable];

    /// <summary>Hermite's cubic through two nodes, at a value of one variable.</summary>
    public static PathNode Interpolate(PathNode a, PathNode b, int parameter, double value)
    {
        double width = b[parameter] - a[parameter],
            s = (value - a[parameter]) / width;
        double scaleA = width / a.Tangent[parameter],
            scaleB = width / b.Tangent[parameter];
        var node = new PathNode(new double[a.Variables.Length], new double[a.Variables.Length], parameter);
        for (int k = 0; k < a.Variables.Length; k++)
        {
            double rise = b[k] - a[k],
                first = scaleA * a.Tangent[k],
                last = scaleB * b.Tangent[k];
            double square = (3 * rise) - (2 * first) - last,
                cube = first + last - (2 * rise);
            node.Variables[k] = a[k] + (s * (first + (s * (square + (s * cube)))));
            node.Tangent[k] = first + (s * ((2 * square) + (3 * s * cube)));
        }

        node.Variables[parameter] = value;
        return node;
    }

    /// <summary>The same solution, facing the other way.</summary>
    public PathNode Reversed() => this with { Tangent = Array.ConvertAll(Tangent, slope => -slope) };

    /// <summary>Along the tangent, to a value of one variable.</summary>
    public PathNode Extrapolate(int parameter, double value)
    {
        var node = new PathNode([.. Variables], new double[Variables.Length], parameter);
        DenseSolver.AddMultiple(node.Variables, (value - this[parameter]) / Tangent[parameter], Tangent);
        node.Variables[parameter] = value;
        return node;
    }
}
