namespace EquationsOfState;

/// <summary>
/// The part of a fluid's properties that its residual model leaves out. It fixes the zero of enthalpy and entropy.
/// </summary>
internal interface IIdealGas
{
    IdealGasState At(double temperature);
}

/// <summary>Molar cp, enthalpy and entropy of an ideal gas at one temperature and <see cref="ReferencePressure"/>.</summary>
internal readonly record struct IdealGasState(double HeatCapacity, double Enthalpy, double Entropy)
{
    public const double ReferenceTemperature = 298.15,
        ReferencePressure = 101325;

    /// <summary>Stands for a substance with no heat capacity.</summary>
    public static IdealGasState Unknown => new(double.NaN, double.NaN, double.NaN);
}
