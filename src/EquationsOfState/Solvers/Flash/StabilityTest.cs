namespace EquationsOfState;

/// <summary>
/// Looks for a phase below the tangent plane of the present ones, by minimising the distance from many starts.
/// M. L. Michelsen, Fluid Phase Equilib. 9 (1982) 1.
/// </summary>
internal sealed partial class StabilityTest(Feed feed)
{
    // How far below the plane a phase must lie, in RT, to count. A split's own plane is less sharply known than a feed's.
    private const double FeedThreshold = 1e-11,
        SplitThreshold = 1e-10;

    // So far below the plane, a trial is a good enough start for the split without converging.
    private const double ClearlyBelow = 1e-3;

    // A trial this near to a present phase will end on it, if that phase is firmly convex: see IsFirm.
    private const double Captured = 0.03,
        FirmCurvature = 0.15,
        Identical = 1e-6;

    // The squared gradient below which a trial is at a minimum, and has not merely stopped.
    private const double Stationary = 1e-3;

    private const int Substitutions = 6,
        MaximumSteps = 100;

    private static readonly double[] WitnessShares = [0.03, 0.07, 0.12, 0.2, 0.3, 0.45, 0.6, 0.8];

    private readonly int _n = feed.Count;
    private readonly double[] _plane = new double[feed.Count];
    private readonly double[] _gradient = new double[feed.Count],
        _step = new double[feed.Count],
        _roots = new double[feed.Count],
        _origin = new double[feed.Count];
    private readonly double[] _slopes = new double[feed.Count * feed.Count],
        _matrix = new double[feed.Count * feed.Count];
    private readonly bool?[] _firm = new bool?[PhaseSet.Capacity];
    private readonly TrialTrails _trails = new(feed.Count);
    private PhaseSet _phases = null!;
    private double _threshold;
    private bool _seeksSupercooled;

    /// <summary>The phase that was found, after <see cref="FindsNewPhase"/> has returned true.</summary>
    public WorkPhase Trial { get; } = new(feed.Count);

    /// <summary>Tests phases that are in equilibrium at the feed's conditions.</summary>
    public bool FindsNewPhase(PhaseSet phases, bool seeksSupercooled = true)
    {
        _seeksSupercooled = seeksSupercooled;
        (_phases, _threshold) = (phases, phases.Noise() + (phases.Count == 1 ? FeedThreshold : SplitThreshold));
        Array.Clear(_firm);
        _trails.Clear();
        for (int i = 0; i < _n; i++)
        {
            _plane[i] = phases[0].Potential(i);
        }

        return FromVolatilities() || FromIdealGas() || FromPureComponents() || FromBetweenPhases() || FromColdLiquids();
    }

    /// <summary>
    /// Minimises from the trial's log ratios: by substitution while that is quick, and then by Newton's method.
    /// </summary>
    /// <remarks>
    /// The trial keeps to one branch, as a metastable density can lead to a stable phase and can never mislead.
    /// </remarks>
    private bool Descend(Root root)
    {
        _trails.Discard();
        double distance = DistanceOffTrail(root),
            last = double.PositiveInfinity,
            slope = 0;
        for (int step = 0; step < MaximumSteps && double.IsFinite(distance); step++)
        {
            // Where a component is below its triple point, a trial may be on its way to a liquid that is too cold to count.
            if (distance < -ClearlyBelow && step >= 1 && feed.Temperature >= feed.WarmestTriplePoint)
            {
                return true;
            }

            if (distance > -_threshold && IsCaptured())
            {
                return false;
            }

            slope = 0;
            for (int i = 0; i < _n; i++)
            {
                _gradient[i] = Trial.Potential(i) - _plane[i] - distance;
                slope += Trial.X[i] * _gradient[i] * _gradient[i];
            }

            // The slope is the squared gradient, and a step gains about that much over the least curvature.
            if (step > 0 && slope < (distance > 0 ? 1e-7 * distance * Math.Min(distance, 1) : 0) + 1e-24)
            {
                break;
            }

            if (step < Substitutions && distance < last)
            {
                last = distance;
                distance = AfterSubstitution(root, distance);
            }
            else
            {
                last = double.NegativeInfinity;
                _trails.Discard();
                if (!TryNewtonStep(root, Math.Sqrt(slope), ref distance))
                {
                    break;
                }
            }
        }

        if (!(distance < -_threshold) || IsFrozen(slope))
        {
            return false;
        }

        feed.Evaluate(Trial, Root.LeastGibbsEnergy);
        return true;
    }

    /// <summary>
    /// Whether the trial is too cold to count, or is supercooled and has only run into the end of its equation's range.
    /// </summary>
    private bool IsFrozen(double slope)
    {
        if (!Freezing.IsSupercooled(feed, Trial))
        {
            return false;
        }

        if (slope > Stationary || !_seeksSupercooled)
        {
            return true;
        }

        return Freezing.IsFarTooCold(feed, Trial)
            && Freezing.IsSecondLiquidSupercooled(feed, _phases, Trial)
            && !HasWarmerWitness();
    }

    /// <summary>
    /// Whether a liquid that is warm enough to count lies below the plane too, on the way from the trial to a phase.
    /// </summary>
    private bool HasWarmerWitness()
    {
        var witness = new WorkPhase(_n);
        for (int k = 0; k < _phases.Count; k++)
        {
            foreach (double share in WitnessShares)
            {
                for (int i = 0; i < _n; i++)
                {
                    witness.LogRatio[i] = double.Lerp(Trial.LogRatio[i], _phases[k].LogRatio[i], share);
                }

                feed.Normalize(witness);
                if (!Freezing.IsFarTooCold(feed, witness) && Height(witness, Root.Densest) < -ClearlyBelow)
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>
    /// Takes a step of substitution, unless it climbs: in a stiff direction it overshoots, and can leave the trial's hollow.
    /// </summary>
    private double AfterSubstitution(Root root, double distance)
    {
        Trial.LogRatio.AsSpan().CopyTo(_origin);
        Substitute();

        // A trial that is already below the plane must be followed to its end.
        double next = distance > -_threshold ? DistanceOffTrail(root) : Distance(root);
        if (next <= distance || !double.IsFinite(next))
        {
            return next;
        }

        _origin.AsSpan().CopyTo(Trial.LogRatio);
        _ = Distance(root);
        return distance;
    }

    private void Substitute()
    {
        for (int i = 0; i < _n; i++)
        {
            Trial.LogRatio[i] = _plane[i] - Trial.LogCoefficient[i];
        }
    }

    /// <summary>The same as <see cref="Distance"/>, but infinite where the trial has met an earlier one's trail.</summary>
    private double DistanceOffTrail(Root root)
    {
        feed.Normalize(Trial);
        if (_trails.Include(Trial.X, root))
        {
            _trails.Keep();
            return double.PositiveInfinity;
        }

        _trails.Add(Trial.X, root);
        return Height(Trial, root);
    }

    /// <summary>Evaluates the trial, and returns its height above the plane.</summary>
    private double Distance(Root root)
    {
        feed.Normalize(Trial);
        return Height(Trial, root);
    }

    private double Height(WorkPhase phase, Root root)
    {
        feed.Evaluate(phase, root);
        double sum = 0;
        for (int i = 0; i < _n; i++)
        {
            sum += phase.X[i] * (phase.Potential(i) - _plane[i]);
        }

        return sum;
    }

    /// <summary>A damped Newton step with a line search. Returns false when no further progress is to be had.</summary>
    private bool TryNewtonStep(Root root, double gradient, ref double distance)
    {
        feed.CoefficientSlopes(Trial, _slopes);
        double damping = 0;
        while (!TryFactor(Trial, 1 + damping))
        {
            if (!Damping.TryRaise(ref damping, gradient))
            {
                return false;
            }
        }

        for (int i = 0; i < _n; i++)
        {
            _step[i] = -_roots[i] * _gradient[i];
        }

        DenseSolver.SolveFactored(_matrix, _step);
        for (int i = 0; i < _n; i++)
        {
            _step[i] *= _roots[i];
        }

        double gain = -DenseSolver.Dot(_step, _gradient);
        Trial.LogRatio.AsSpan().CopyTo(_origin);
        for (int i = 0; i < _n; i++)
        {
            // The step in ln wᵢ, from the Newton equation itself, which needs no division by a trace.
            _gradient[i] = -(_gradient[i] + DenseSolver.Dot(_step, _slopes.AsSpan(i * _n, _n))) / (1 + damping);
        }

        for (double length = 1; length > 1e-4; length *= 0.3)
        {
            for (int i = 0; i < _n; i++)
            {
                Trial.LogRatio[i] = _origin[i] + (length * _gradient[i]);
            }

            double next = Distance(root);
            if (next <= distance + 1e-14)
            {
                distance = next;
                return gain > 1e-16 + (damping == 0 ? 1e-6 * Math.Abs(distance) : 0);
            }
        }

        _origin.AsSpan().CopyTo(Trial.LogRatio);
        distance = Distance(root);
        return false;
    }

    /// <summary>
    /// Factors diagonal × I + √x Φ √x, the Hessian in the variables 2√x, from the slopes Φ that were last written.
    /// </summary>
    private bool TryFactor(WorkPhase phase, double diagonal)
    {
        for (int i = 0; i < _n; i++)
        {
            _roots[i] = Math.Sqrt(phase.X[i]);
        }

        return DenseSolver.TryFactorScaled(_slopes, _roots, diagonal, _matrix);
    }

    private bool IsCaptured()
    {
        for (int k = 0; k < _phases.Count; k++)
        {
            double distance = Trial.Distance(_phases[k]);
            if (distance < Captured && (_firm[k] ??= IsFirm(_phases[k])))
            {
                _trails.Keep();
                return true;
            }

            if (distance < Identical)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the Gibbs energy curves up well in every direction, so that no other minimum lies close by.</summary>
    private bool IsFirm(WorkPhase phase)
    {
        feed.CoefficientSlopes(phase, _slopes);
        return TryFactor(phase, 1 - FirmCurvature);
    }
}
