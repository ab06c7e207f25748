namespace EquationsOfState;

/// <summary>The bubble and dew points of one feed in the T–p plane.</summary>
/// <remarks>It is the boundary of two phases. Where a third forms first, <see cref="EnvelopePoint.IsStable"/> says so.</remarks>
public sealed class PhaseEnvelope
{
    private readonly Lazy<MixtureCriticalPoint?> _critical;

    internal PhaseEnvelope(FlashSolver flash, double lowestPressure)
    {
        MixtureSystem mixture = flash.System;
        double[] feed = [.. flash.Feed.Z];
        var dew = new QualityLine(flash, 0, yIsVapor: false, lowestPressure);
        if (dew.Nodes.Count == 0)
        {
            throw new NoSolutionException(
                Invariant($"The mixture has no dew point at {lowestPressure} Pa, from which to trace its envelope.")
            );
        }

        TwoPhaseEquations equations = dew.Equations;
        QualityLine? bubble = dew.IsClosed ? null : new(flash, 0, yIsVapor: true, lowestPressure);
        Points = dew.Nodes.ConvertAll(node => new EnvelopePoint(mixture, feed, equations, node)).AsReadOnly();
        DetachedPoints = (bubble?.Nodes ?? []).ConvertAll(node => new EnvelopePoint(mixture, feed, equations, node)).AsReadOnly();

        // Deep in the unstable region a curve may end at a singular point. Anywhere else, being stuck is a fault.
        if ((dew.IsStuck && Points[^1].IsStable) || (bubble is { IsStuck: true } && DetachedPoints[^1].IsStable))
        {
            throw new ConvergenceException(
                $"The envelope of {mixture} could not be traced past the {(dew.IsStuck ? Points[^1] : DetachedPoints[^1])}."
            );
        }

        IsClosed = dew.IsClosed;
        (Cricondenbar, Cricondentherm) = (Highest(point => point.Pressure), Highest(point => point.Temperature));
        (double T, double Density)[] estimates =
        [
            .. dew
                .CriticalPoints.Concat(bubble?.CriticalPoints ?? [])
                .Select(node => (Math.Exp(node[equations.LogTemperature]), Math.Exp(node[equations.LogDensity]))),
        ];
        _critical = new(() =>
            mixture.Use(feed, solver =>
                estimates
                    .Select(estimate => new MixtureCriticalSolver(solver).Near(estimate.T, estimate.Density))
                    .FirstOrDefault(point => point is not null)
            )
        );
    }

    /// <summary>The curve from the dew point at the lowest pressure, up through any critical point and on along the bubble points.</summary>
    public IReadOnlyList<EnvelopePoint> Points { get; }

    /// <summary>If the envelope is open, the curve up from the bubble point at the lowest pressure, where there is one.</summary>
    public IReadOnlyList<EnvelopePoint> DetachedPoints { get; }

    /// <summary>
    /// Whether <see cref="Points"/> ends on the bubble point at the lowest pressure. An open curve ends at 1 GPa, at a tenth of
    /// the lowest critical temperature, or where it has become unstable.
    /// </summary>
    public bool IsClosed { get; }

    /// <summary>The point of highest pressure, or null if the curve is still rising at its end.</summary>
    public EnvelopePoint? Cricondenbar { get; }

    /// <summary>The point of highest temperature, or null if the curve is still rising at its end.</summary>
    public EnvelopePoint? Cricondentherm { get; }

    /// <summary>The stable critical point on the curve, or null if it has none.</summary>
    public MixtureCriticalPoint? CriticalPoint => _critical.Value;

    private EnvelopePoint? Highest(Func<EnvelopePoint, double> quantity) =>
        Points.MaxBy(quantity) is var top && top != Points[^1] ? top : null;
}
