using static EquationsOfState.HumidAirVariable;

namespace EquationsOfState;

/// <summary>One property of humid air that a caller gave.</summary>
internal readonly record struct HumidAirValue(HumidAirVariable Variable, double Value)
{
    // Nearly pure steam, whose mole fraction still differs from 1 by many digits.
    private const double MostWater = 1e6;

    /// <summary>Whether it says, with the pressure, how much water there is.</summary>
    public bool FixesWater => Variable is HumidityRatio or WaterMoleFraction or DewPointTemperature;

    private (string Name, string Unit, double Lowest, double Highest) Description =>
        Variable switch
        {
            Temperature => ("temperature", "K", MoistSearches.Coldest, MoistSearches.Hottest),
            HumidityRatio => ("humidityRatio", "kg/kg", 0, MostWater),
            WaterMoleFraction => ("waterMoleFraction", "", 0, 1),
            DewPointTemperature => ("dewPointTemperature", "K", SaturationTemperatures.Coldest, MoistSearches.Hottest),
            RelativeHumidity => ("relativeHumidity", "", 0, 1),
            WetBulbTemperature => ("wetBulbTemperature", "K", SaturationTemperatures.Coldest, MoistSearches.Hottest),
            EnthalpyPerDryAir => ("enthalpyPerDryAir", "J/kg", -1e15, 1e15),
            EntropyPerDryAir => ("entropyPerDryAir", "J/(kg K)", -1e15, 1e15),
            InternalEnergyPerDryAir => ("internalEnergyPerDryAir", "J/kg", -1e15, 1e15),
            VolumePerDryAir => ("volumePerDryAir", "m³/kg", 0, 1e15),
            SpecificEnthalpy => ("specificEnthalpy", "J/kg", -1e15, 1e15),
            SpecificEntropy => ("specificEntropy", "J/(kg K)", -1e15, 1e15),
            SpecificInternalEnergy => ("specificInternalEnergy", "J/kg", -1e15, 1e15),
            SpecificVolume => ("specificVolume", "m³/kg", 0, 1e15),
            _ => throw new ArgumentException($"A variable is {Variable}; it must be a named HumidAirVariable."),
        };

    public HumidAirValue Checked()
    {
        (string name, string unit, double lowest, double highest) = Description;
        Check.Between(Value, lowest, highest, unit, name);
        return this;
    }

    /// <summary>
    /// The mole fraction of water, of a value that <see cref="FixesWater"/>. It is 1 or more if no air is left.
    /// </summary>
    public double WaterFraction(double pressure) =>
        Variable switch
        {
            HumidityRatio => MoistGas.WaterFractionOf(Value),
            DewPointTemperature => new MoistIsotherm(Value).Saturation(pressure),
            _ => Value,
        };

    /// <summary>
    /// The condition of a wet bulb, energy, entropy or volume. Null for a wet bulb at or above the boiling point.
    /// </summary>
    public MoistCondition? Condition(double pressure) =>
        Variable switch
        {
            WetBulbTemperature => WetBulbLine(pressure),
            EnthalpyPerDryAir => MoistCondition.PerDryAir(MoistQuantity.Enthalpy, Value),
            EntropyPerDryAir => MoistCondition.PerDryAir(MoistQuantity.Entropy, Value),
            InternalEnergyPerDryAir => MoistCondition.PerDryAir(MoistQuantity.InternalEnergy, Value),
            VolumePerDryAir => MoistCondition.PerDryAir(MoistQuantity.Volume, Value),
            SpecificEnthalpy => MoistCondition.PerMass(MoistQuantity.Enthalpy, Value),
            SpecificEntropy => MoistCondition.PerMass(MoistQuantity.Entropy, Value),
            SpecificInternalEnergy => MoistCondition.PerMass(MoistQuantity.InternalEnergy, Value),
            _ => MoistCondition.PerMass(MoistQuantity.Volume, Value),
        };

    public override string ToString() => Invariant($"{Description.Name} {Value} {Description.Unit}").TrimEnd();

    private MoistCondition? WetBulbLine(double pressure)
    {
        var isotherm = new MoistIsotherm(Value);
        double saturation = isotherm.Saturation(pressure);
        return saturation < 1
            ? MoistCondition.Through(new(isotherm, pressure, saturation), isotherm.Condensed.Enthalpy(pressure))
            : null;
    }
}
