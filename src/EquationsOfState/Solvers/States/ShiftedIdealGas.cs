namespace EquationsOfState;

/// <summary>An ideal gas with another zero of enthalpy and entropy.</summary>
internal sealed class ShiftedIdealGas(IIdealGas gas, double enthalpy, double entropy) : IIdealGas
{
    public IdealGasState At(double temperature) => Shift(gas.At(temperature));

    public void AtEach(ReadOnlySpan<double> temperatures, Span<IdealGasState> states)
    {
        gas.AtEach(temperatures, states);
        foreach (ref IdealGasState state in states)
        {
            state = Shift(state);
        }
    }

    private IdealGasState Shift(IdealGasState state) =>
        new(state.HeatCapacity, state.Enthalpy + enthalpy, state.Entropy + entropy);
}
