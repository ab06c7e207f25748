namespace EquationsOfState;

/// <summary>
/// The temperatures over which a state is sought: the model's range if it has one, and else far either side of Tc.
/// </summary>
/// <param name="Coldest">In K.</param>
/// <param name="Scale">Tc, if the model has one.</param>
/// <param name="Hottest">In K.</param>
internal readonly record struct SearchRange(double Coldest, double Scale, double Hottest)
{
    private const double Reach = 1e3;

    // Stands in for Tc in a model that has no critical point.
    private const double RoomTemperature = 300;

    public static SearchRange Of(StateSolver states, bool isGas)
    {
        double scale = states.Dome.Critical?.Point.Temperature ?? RoomTemperature;
        return states.Limits is { } limits
            ? new(limits.Coldest(isGas), scale, limits.Hottest)
            : new(scale / Reach, scale, scale * Reach);
    }

    /// <summary>The part of an isobar that lies on one side of its boiling temperature.</summary>
    public static SearchRange Beyond(StateSolver states, double boiling, Phase side)
    {
        SearchRange range = Of(states, side == Phase.Vapor);
        return side == Phase.Vapor ? range with { Coldest = Math.Max(range.Coldest, boiling) } : range with { Hottest = boiling };
    }

    /// <summary>The error of a search that found nothing.</summary>
    public static NoSolutionException Failure(StateSolver states, string where, string what, Outcome outcome, bool isGas)
    {
        SearchRange range = Of(states, isGas);
        return states.Limits?.Refusal($"{where} with {what}", outcome, isGas)
            ?? new(Invariant($"No state {where} has {what}, from {range.Coldest:G4} K to {range.Hottest:G4} K."));
    }
}
