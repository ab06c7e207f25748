namespace EquationsOfState;

/// <summary>The phase boundaries of one feed in the T–p plane.</summary>
/// <remarks>
/// <see cref="Branches"/> holds every stable boundary. <see cref="Points"/> is the classic curve of two phases, stable or not,
/// which is the same thing for a simple gas and is far quicker to trace. All else is computed when it is first read.
/// </remarks>
public sealed class PhaseEnvelope
{
    // A boundary that crosses the loop and rises above it leaves a stretch of many points unstable.
    private const int StabilityStride = 4;

    private readonly MixtureSystem _mixture;
    private readonly double[] _feed;
    private readonly Lazy<IReadOnlyList<EnvelopeBranch>> _branches;
    private readonly Lazy<EnvelopeExtremes> _extremes;
    private readonly Lazy<MixtureCriticalPoint?> _critical;

    internal PhaseEnvelope(FlashSolver flash, double lowestPressure)
    {
        _mixture = flash.System;
        _feed = [.. flash.Feed.Z];
        var dew = new QualityLine(flash, 0, yIsVapor: false, lowestPressure);
        QualityLine[] curves = dew.IsClosed ? [dew] : [dew, new(flash, 0, yIsVapor: true, lowestPressure)];
        Points = PointsOf(dew);
        DetachedPoints = dew.IsClosed ? [] : PointsOf(curves[1]);
        IsClosed = dew.IsClosed;

        BoundaryState[] estimates = [.. curves.SelectMany(curve => curve.CriticalPoints.Select(curve.State))];
        _branches = new(() => FindBranches(lowestPressure));
        _extremes = new(FindExtremes);
        _critical = new(() => FindCriticalPoint(estimates));

        if (Points.Count == 0)
        {
            Points = Branches.Count > 0 ? Branches[0].Points : throw NoBoundary(lowestPressure);
        }

        // Deep in the unstable region a curve may end at a singular point. Anywhere else, being stuck is a fault.
        foreach (QualityLine curve in curves.Where(curve => curve.IsStuck && curve.Nodes.Count > 0))
        {
            BoundaryState end = curve.State(curve.Nodes[^1]);
            if (!end.IsDoubtful(flash.Feed) && end.IsStable(flash))
            {
                throw new ConvergenceException($"The envelope of {_mixture} could not be traced past {end}.");
            }
        }
    }

    /// <summary>
    /// Every curve on which the number of stable phases changes, from the lowest pressure up to 1 GPa. For a wet gas they are
    /// the water dew line and the hydrocarbons' loop. The first is the one that the feed meets on cooling at the lowest pressure.
    /// </summary>
    /// <remarks>
    /// They go down to 15 % of the lowest critical temperature, or to 5 % of the feed's mean one if that is warmer.
    /// For reference equations that is 40 %, and a branch also ends where the equation of one of its phases gives out.
    /// </remarks>
    public IReadOnlyList<EnvelopeBranch> Branches => _branches.Value;

    /// <summary>
    /// The curve from a dew point at the lowest pressure, up through any critical point and on along the bubble points. Where a
    /// third phase forms first, <see cref="EnvelopePoint.IsStable"/> says so. With no such dew point, it is the first branch.
    /// </summary>
    public IReadOnlyList<EnvelopePoint> Points { get; }

    /// <summary>If the envelope is open, the curve up from the bubble point at the lowest pressure, where there is one.</summary>
    public IReadOnlyList<EnvelopePoint> DetachedPoints { get; }

    /// <summary>
    /// Whether <see cref="Points"/> ends on the bubble point at the lowest pressure. An open curve ends at 1 GPa, at a tenth of
    /// the lowest critical temperature, or where it has become unstable.
    /// </summary>
    public bool IsClosed { get; }

    /// <summary>
    /// The highest summit of pressure on the stable boundaries that have a vapour, or null if they have none. A branch that rises
    /// without end, such as a water dew line, does not count, so a wet gas has the cricondenbar of its hydrocarbons.
    /// </summary>
    public EnvelopePoint? Cricondenbar => _extremes.Value.Cricondenbar;

    /// <summary>
    /// The hottest point of the stable boundaries that have a vapour. If one is still warming at 1 GPa, it is their highest
    /// summit of temperature instead, or null if they have none.
    /// </summary>
    public EnvelopePoint? Cricondentherm => _extremes.Value.Cricondentherm;

    /// <summary>
    /// The stable critical point of the whole feed, or null if the envelope has none. One beside a third phase is among the
    /// <see cref="EnvelopeBranch.CriticalPoints"/>.
    /// </summary>
    public MixtureCriticalPoint? CriticalPoint => _critical.Value;

    private NoSolutionException NoBoundary(double pressure) =>
        new(Invariant($"{_mixture} has no dew point at {pressure} Pa, and no other phase boundary from there up to 1 GPa."));

    private IReadOnlyList<EnvelopePoint> PointsOf(QualityLine curve) =>
        [
            .. curve
                .Nodes.Select(curve.State)
                .Select(state => new EnvelopePoint(_mixture, _feed, state with { Phases = [state.Phases[1], state.Phases[0]] })),
        ];

    private IReadOnlyList<EnvelopeBranch> FindBranches(double lowestPressure)
    {
        // The last branches bound the states of four phases, which a flash refuses.
        int mostPhases = _mixture.PhaseLimit == 2 ? 2 : 4;
        List<TracedBranch> traced = _mixture.Use(_feed, flash => new BoundarySearch(flash, lowestPressure, mostPhases).Run());
        return [.. traced.Select(branch => new EnvelopeBranch(_mixture, _feed, branch))];
    }

    private EnvelopeExtremes FindExtremes()
    {
        EnvelopeExtremes Of(IEnumerable<IReadOnlyList<EnvelopePoint>> curves) =>
            _mixture.Use(_feed, flash => new EnvelopeExtremes(flash, [.. curves]));

        // No other boundary meets a loop that is stable all round, so its own extremes need no search.
        IEnumerable<EnvelopePoint> tested = Points.Where((_, i) => i % StabilityStride == 0).Append(Points[^1]);
        bool isAlone = IsClosed && tested.All(point => point.IsStable);
        return isAlone && Of([Points]) is { Cricondenbar.IsStable: true, Cricondentherm.IsStable: true } simple
            ? simple
            : Of(Branches.Select(branch => branch.Points));
    }

    private MixtureCriticalPoint? FindCriticalPoint(BoundaryState[] estimates)
    {
        MixtureCriticalPoint? Near(double temperature, double density) =>
            _mixture.Use(_feed, flash => new MixtureCriticalSolver(flash).Near(temperature, density));

        // A branch's estimate is stable, and stands where an equation is too rough at its critical point to be solved there.
        return estimates.Select(c => Near(c.Temperature, c.Phases[0].Density)).FirstOrDefault(point => point is not null)
            ?? Branches
                .Where(branch => branch.PhaseCount == 2)
                .SelectMany(branch => branch.CriticalPoints)
                .Select(MixtureCriticalPoint? (c) => Near(c.Temperature, 1 / c.MolarVolume) ?? c)
                .FirstOrDefault();
    }
}
