using MathNet.Numerics;

namespace EquationsOfState.Benchmarks;

/// <summary>The reference equations, per point, on a grid of 20 temperatures by 20 pressures that are even in ln p.</summary>
public class ReferenceStates
{
    private const int Side = 20,
        Points = Side * Side;

    private readonly double[][] _results = [.. Enumerable.Range(0, 5).Select(_ => new double[Workloads.Points])];
    private Fluid _fluid = null!;
    private double[] _t = [],
        _p = [],
        _h = [],
        _s = [],
        _u = [],
        _v = [],
        _boiling = [],
        _vaporPressures = [];

    [Params("water", "CO2", "R134a")]
    public string Substance { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        _fluid = new(Model.Reference, Substance);
        (double coldest, double hottest, double lowest, double highest) = Substance switch
        {
            "water" => (280, 900, 1e4, 3e7),
            "CO2" => (230, 500, 6e5, 2e7),
            _ => (230, 440, 5e4, 6e6),
        };
        FluidState[] states =
        [
            .. from t in Generate.LinearSpaced(Side, coldest, hottest)
            from p in Generate.LogSpaced(Side, Math.Log10(lowest), Math.Log10(highest))
            select _fluid.AtTemperaturePressure(t, p),
        ];
        _t = Array.ConvertAll(states, state => state.Temperature);
        _p = Array.ConvertAll(states, state => state.Pressure);
        _h = Array.ConvertAll(states, state => state.MolarEnthalpy);
        _s = Array.ConvertAll(states, state => state.MolarEntropy);
        _u = Array.ConvertAll(states, state => state.MolarInternalEnergy);
        _v = Array.ConvertAll(states, state => state.MolarVolume);

        _boiling = Generate.LinearSpaced(
            Workloads.Points,
            _fluid.TriplePoint.Temperature,
            0.999 * _fluid.CriticalPoint.Temperature
        );
        new Random(1).Shuffle(_boiling);
        _vaporPressures = Array.ConvertAll(_boiling, t => _fluid.SaturationAtTemperature(t).Pressure);
    }

    [Benchmark(OperationsPerInvoke = Workloads.Points)]
    public int SaturationBatch() => _fluid.SaturationCurve.Evaluate(_boiling, _results[0], _results[1], _results[2]);

    [Benchmark(OperationsPerInvoke = Workloads.Points)]
    public int BoilingBatch() => _fluid.SaturationCurve.EvaluateTemperature(_vaporPressures, _results[0]);

    [Benchmark(OperationsPerInvoke = Points)]
    public double TemperaturePressure()
    {
        double sum = 0;
        for (int i = 0; i < Points; i++)
        {
            FluidState s = _fluid.AtTemperaturePressure(_t[i], _p[i]);
            sum += s.MolarDensity + s.MolarEnthalpy + s.MolarEntropy + s.MolarIsobaricHeatCapacity + s.SpeedOfSound;
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Points)]
    public double PressureEnthalpy() => Sum(static (b, i) => b._fluid.AtPressureEnthalpy(b._p[i], b._h[i]).Temperature);

    [Benchmark(OperationsPerInvoke = Points)]
    public double PressureEntropy() => Sum(static (b, i) => b._fluid.AtPressureEntropy(b._p[i], b._s[i]).Temperature);

    [Benchmark(OperationsPerInvoke = Points)]
    public double EnergyVolume() => Sum(static (b, i) => b._fluid.AtInternalEnergyVolume(b._u[i], b._v[i]).Temperature);

    [Benchmark(OperationsPerInvoke = Points)]
    public int TemperaturePressureBatch() =>
        _fluid.EvaluateAtTemperaturePressure(
            _t,
            _p,
            new StateOutputs
            {
                MolarVolumes = Column(0),
                MolarEnthalpies = Column(1),
                MolarEntropies = Column(2),
                MolarIsobaricHeatCapacities = Column(3),
                SpeedsOfSound = Column(4),
            }
        );

    [Benchmark(OperationsPerInvoke = Points)]
    public int PressureEnthalpyBatch() => _fluid.EvaluateAtPressureEnthalpy(_p, _h, new() { Temperatures = Column(0) });

    [Benchmark(OperationsPerInvoke = Points)]
    public int EnergyVolumeBatch() => _fluid.EvaluateAtInternalEnergyVolume(_u, _v, new() { Temperatures = Column(0) });

    private Span<double> Column(int index) => _results[index].AsSpan(0, Points);

    private double Sum(Func<ReferenceStates, int, double> point)
    {
        double sum = 0;
        for (int i = 0; i < Points; i++)
        {
            sum += point(this, i);
        }

        return sum;
    }
}
