namespace EquationsOfState.Benchmarks;

/// <summary>The Peng–Robinson gas at 220 K and 4 MPa, from other pairs of its properties.</summary>
public class CaloricFlashes
{
    private readonly Mixture _gas = new(Model.PengRobinson, Workloads.GasNames);
    private readonly double _enthalpy,
        _entropy,
        _energy,
        _volume;

    public CaloricFlashes()
    {
        MixtureState state = TemperaturePressure();
        _enthalpy = state.MolarEnthalpy;
        _entropy = state.MolarEntropy;
        _energy = state.MolarInternalEnergy;
        _volume = state.MolarVolume;
    }

    [Benchmark(Baseline = true)]
    public MixtureState TemperaturePressure() => _gas.AtTemperaturePressure(220, 4e6, Workloads.Gas);

    [Benchmark]
    public MixtureState PressureEnthalpy() => _gas.AtPressureEnthalpy(4e6, _enthalpy, Workloads.Gas);

    [Benchmark]
    public MixtureState PressureEntropy() => _gas.AtPressureEntropy(4e6, _entropy, Workloads.Gas);

    [Benchmark]
    public MixtureState EnergyVolume() => _gas.AtInternalEnergyVolume(_energy, _volume, Workloads.Gas);
}
