using UnitsNet;

namespace EquationsOfState;

/// <summary><see cref="CooledAir"/> in typed quantities.</summary>
public sealed class CooledAirQuantities
{
    internal CooledAirQuantities(CooledAir outcome) => SI = outcome;

    /// <summary>The same in SI doubles.</summary>
    public CooledAir SI { get; }

    /// <summary>The air that leaves.</summary>
    public HumidAirQuantities Air => new(SI.Air);

    /// <summary>The liquid or frost, per mass of dry air.</summary>
    public MassFraction CondensatePerDryAir => MassFraction.FromDecimalFractions(SI.CondensatePerDryAir);

    /// <summary>The heat that was taken out, per mass of dry air.</summary>
    public SpecificEnergy HeatRemovedPerDryAir => SpecificEnergy.FromJoulesPerKilogram(SI.HeatRemovedPerDryAir);

    /// <inheritdoc/>
    public override string ToString() => SI.ToString();
}
