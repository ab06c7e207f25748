namespace EquationsOfState;

/// <summary>
/// The part of the T–p plane in which stable curves are followed. It ends above at the tracer's highest pressure.
/// </summary>
/// <param name="Coldest">In K.</param>
/// <param name="Hottest">In K.</param>
/// <param name="LowestPressure">In Pa.</param>
internal readonly record struct Region(double Coldest, double Hottest, double LowestPressure)
{
    /// <summary>Real liquids freeze above this share of their critical temperature.</summary>
    public const double Freezing = 0.2;

    // A fitted equation may lose its liquid below this share of its critical temperature, or mean nothing above this pressure.
    private const double ColdestFitted = 0.45,
        HighestFitted = 2e8;

    /// <summary>
    /// Flashes look for boundaries down to here, which is below the point at which the feed would freeze. A fitted equation's
    /// flashes would be slow and senseless further down.
    /// </summary>
    public static double ColdestSearched(Feed feed) =>
        Math.Max(
            0.15 * feed.PresentCriticalPoints.Min(c => c.Temperature),
            (feed.Model.HasFalseBranches ? 0.4 : 0.05) * feed.TemperatureScale
        );

    /// <summary>Whether a component's fitted equation is so far out of its range that a boundary may simply end.</summary>
    public static bool IsBeyondFit(Feed feed, double temperature, double pressure) =>
        feed.Model.HasFalseBranches
        && (pressure > HighestFitted || temperature < ColdestFitted * feed.PresentCriticalPoints.Max(c => c.Temperature));

    public static double HottestSearched(Feed feed) => 1.5 * feed.PresentCriticalPoints.Max(c => c.Temperature);

    /// <summary>
    /// Two gases can stay apart well above both critical temperatures, so a curve is followed beyond the search.
    /// </summary>
    public static Region Above(Feed feed, double coldest, double lowestPressure) =>
        new(coldest, 10 * HottestSearched(feed), lowestPressure);

    /// <summary>Values in a constant ratio, both ends included.</summary>
    public static IEnumerable<double> Spaced(double first, double last, int count) =>
        Enumerable.Range(0, count).Select(i => i == count - 1 ? last : first * Math.Pow(last / first, i / (count - 1.0)));

    /// <summary>Each edge, with the sign of the direction that leads out.</summary>
    public (FlashLine Line, int Outward)[] Edges =>
        [
            (new(IsIsobar: true, LowestPressure), -1),
            (new(IsIsobar: true, PathTracer.HighestPressure), 1),
            (new(IsIsobar: false, Coldest), -1),
            (new(IsIsobar: false, Hottest), 1),
        ];
}
