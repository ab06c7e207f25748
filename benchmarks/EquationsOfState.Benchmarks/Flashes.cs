namespace EquationsOfState.Benchmarks;

/// <summary>Peng–Robinson mixtures with no interaction parameters.</summary>
public class Flashes
{
    private const int BatchSize = 2000;

    private readonly Mixture _binary = new(Model.PengRobinson, ["methane", "n-butane"]),
        _gas = new(Model.PengRobinson, Workloads.GasNames);
    private readonly Mixture _twoPhaseBinary,
        _twoPhaseGas;
    private readonly double[] _z = [0.6, 0.4],
        _t = [.. Enumerable.Repeat(220.0, BatchSize)],
        _p = [.. Enumerable.Repeat(4e6, BatchSize)];
    private readonly MixtureState?[] _states = new MixtureState[BatchSize];

    public Flashes() => (_twoPhaseBinary, _twoPhaseGas) = (_binary.WithPhaseLimit(2), _gas.WithPhaseLimit(2));

    [Benchmark]
    public MixtureState BinaryTwoPhases() => _twoPhaseBinary.AtTemperaturePressure(300, 4e6, _z);

    [Benchmark]
    public MixtureState Binary() => _binary.AtTemperaturePressure(300, 4e6, _z);

    [Benchmark]
    public MixtureState GasTwoPhases() => _twoPhaseGas.AtTemperaturePressure(220, 4e6, Workloads.Gas);

    [Benchmark]
    public MixtureState Gas() => _gas.AtTemperaturePressure(220, 4e6, Workloads.Gas);

    [Benchmark(OperationsPerInvoke = BatchSize)]
    public int GasOnAllCores() => _gas.EvaluateAtTemperaturePressure(_t, _p, Workloads.Gas, _states);

    [Benchmark]
    public PhaseEnvelope GasEnvelope() => _gas.Envelope(Workloads.Gas);
}
