namespace EquationsOfState;

/// <summary>
/// One given property of humid air, as a condition on a mole of it: Quantity = Air·(1 − x) + Water·x, where x is the mole
/// fraction of water. A value per kg of dry air or of the mixture has this form, and so has a line of constant wet bulb.
/// </summary>
internal readonly record struct MoistCondition(MoistQuantity Quantity, double Air, double Water)
{
    public static MoistCondition PerDryAir(MoistQuantity quantity, double value) =>
        new(quantity, value * MoistGas.AirMolarMass, 0);

    public static MoistCondition PerMass(MoistQuantity quantity, double value) =>
        new(quantity, value * MoistGas.AirMolarMass, value * CondensedWater.MolarMass);

    /// <summary>The states that a gas passes as it takes up water of a molar enthalpy, or gives it off, with no heat.</summary>
    public static MoistCondition Through(in MoistGas gas, double waterEnthalpy) =>
        new(
            MoistQuantity.Enthalpy,
            (gas.Enthalpy - (gas.WaterFraction * waterEnthalpy)) / (1 - gas.WaterFraction),
            waterEnthalpy
        );

    public double Excess(in MoistGas gas)
    {
        double actual = Quantity switch
        {
            MoistQuantity.Enthalpy => gas.Enthalpy,
            MoistQuantity.Entropy => gas.Entropy,
            MoistQuantity.InternalEnergy => gas.Enthalpy - (gas.Pressure / gas.Density),
            _ => 1 / gas.Density,
        };
        return actual - (Air * (1 - gas.WaterFraction)) - (Water * gas.WaterFraction);
    }
}

internal enum MoistQuantity
{
    Enthalpy,
    Entropy,
    InternalEnergy,
    Volume,
}
