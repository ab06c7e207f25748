namespace EquationsOfState;

/// <summary>The outcome of a step in which water may leave humid air. The condensate leaves at the air's temperature.</summary>
public readonly struct CooledAir
{
    internal CooledAir(HumidAir air, double condensate, double heatRemoved)
    {
        Air = air;
        CondensatePerDryAir = condensate;
        HeatRemovedPerDryAir = heatRemoved;
    }

    /// <summary>The air that leaves.</summary>
    public HumidAir Air { get; }

    /// <summary>The liquid, or the frost below 273.16 K, in kg per kg of dry air. Zero if nothing condenses.</summary>
    public double CondensatePerDryAir { get; }

    /// <summary>The enthalpy that enters less that of the air and the condensate that leave, in J per kg of dry air.</summary>
    public double HeatRemovedPerDryAir { get; }

    /// <summary>The air and the condensate.</summary>
    public override string ToString() => Invariant($"{Air}, with {CondensatePerDryAir:G6} kg/kg of condensate");
}
