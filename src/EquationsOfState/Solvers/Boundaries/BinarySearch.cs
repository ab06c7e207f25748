namespace EquationsOfState;

/// <summary>
/// Looks for the splits of a binary that no known curve holds, by flashes on a grid. A region smaller than a cell lies where the
/// Gibbs energy is least convex, so that is sought from each soft point of the grid.
/// </summary>
/// <param name="flash">Its feed is equimolar whenever a split is handed out.</param>
/// <param name="line">The diagram's temperature or pressure.</param>
/// <param name="tieLines">The known equilibria at a pressure or temperature.</param>
internal sealed class BinarySearch(FlashSolver flash, FlashLine line, Func<double, List<BoundaryState>> tieLines)
{
    private const int Levels = 40;

    // An ideal mixture's convexity is 1, and a critical point's is 0.
    private const double Soft = 0.97;

    // ln(x₁/x₂).
    private static readonly double[] Logits = [-7, -5, -3.5, -2.5, -1.7, -1, -0.35, 0.35, 1, 1.7, 2.5, 3.5, 5, 7];

    private readonly double[] _slopes = new double[4];

    public static double Logit(BoundaryPhase phase) => phase.LogRatio[0] - phase.LogRatio[1];

    /// <summary>Whether a composition lies on a tie line.</summary>
    public static bool Spans(BoundaryState tie, double logit) => Logit(tie.Phases[0]) < logit != Logit(tie.Phases[1]) < logit;

    /// <summary>It reads the known tie lines anew after each split, so that the caller can trace that one first.</summary>
    public IEnumerable<BoundaryState> Splits()
    {
        double[] levels = line.IsIsobar
            ? [.. Region.Spaced(Region.HottestSearched(flash.Feed), Region.ColdestSearched(flash.Feed), Levels)]
            : [.. Region.Spaced(1e4, PathTracer.HighestPressure, Levels)];
        double[,] convexity = new double[Levels, Logits.Length];
        for (int row = 0; row < Levels; row++)
        {
            List<BoundaryState> known = tieLines(levels[row]);
            for (int column = 0; column < Logits.Length; column++)
            {
                double logit = Logits[column];
                convexity[row, column] = Convexity(logit, levels[row]);
                if (!known.Exists(tie => Spans(tie, logit)) && Split(logit, levels[row]) is { } split)
                {
                    yield return split;
                    known = tieLines(levels[row]);
                }
            }
        }

        double spacing = Math.Log(levels[1] / levels[0]);
        foreach ((int row, int column) in Valley.Floors(convexity, Soft))
        {
            double Level(double offset) => levels[0] * Math.Exp(spacing * Math.Clamp(row + offset, 0, Levels - 1));
            double Composition(double offset) => Math.Clamp(Logits[column] + offset, -30, 30);

            if (
                Valley.FindNegative((u, v) => Convexity(Composition(u), Level(v))) is var (across, along)
                && Split(Composition(across), Level(along)) is { } split
            )
            {
                yield return split;
            }
        }
    }

    /// <summary>∂ln f₁/∂ln x₁ of the mixture as one phase, which is negative where it cannot last.</summary>
    private double Convexity(double logit, double position) =>
        WithFeed(logit, () =>
        {
            (double temperature, double pressure) = line.At(position);
            var phase = new WorkPhase(2);
            flash.Feed.SetConditions(temperature, pressure);
            flash.Feed.Normalize(phase);
            flash.Feed.Evaluate(phase, Root.LeastGibbsEnergy);
            flash.Feed.CoefficientSlopes(phase, _slopes);
            return 1 + (phase.X[0] * (_slopes[0] - _slopes[1]));
        });

    private BoundaryState? Split(double logit, double position) =>
        WithFeed(logit, () =>
        {
            (double temperature, double pressure) = line.At(position);
            double[] logZ = flash.Feed.LogZ;
            BoundaryPhase AgainstEquimolar(BoundaryPhase phase) =>
                phase with { LogRatio = [.. phase.LogRatio.Select((ratio, i) => ratio + logZ[i] + Math.Log(2))], Amount = 0 };

            return BoundaryState.TryFlash(flash, temperature, pressure) is { Phases.Length: 2 } state
                ? state with { Phases = Array.ConvertAll(state.Phases, AgainstEquimolar) }
                : null;
        });

    private T WithFeed<T>(double logit, Func<T> calculation)
    {
        flash.Feed.SetComposition([1 / (1 + Math.Exp(-logit)), 1 / (1 + Math.Exp(logit))]);
        T result = calculation();
        flash.Feed.SetComposition([0.5, 0.5]);
        return result;
    }
}
