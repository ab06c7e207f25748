namespace EquationsOfState;

/// <summary>Turns the results of <see cref="HumidAir"/> into UnitsNet quantities.</summary>
public static class HumidAirExtensions
{
    /// <summary>The air in typed quantities.</summary>
    public static HumidAirQuantities ToQuantities(this HumidAir air) => new(air);

    /// <summary>The outcome in typed quantities.</summary>
    public static CooledAirQuantities ToQuantities(this CooledAir outcome) => new(outcome);
}
