namespace EquationsOfState;

/// <summary>An ideal gas with another zero of enthalpy and entropy.</summary>
internal sealed class ShiftedIdealGas(IIdealGas gas, double enthalpy, double entropy) : IIdealGas
{
    public IdealGasState At(double temperature)
    {
        IdealGasState state = gas.At(temperature);
        return new(state.HeatCapacity, state.Enthalpy + enthalpy, state.Entropy + entropy);
    }
}
