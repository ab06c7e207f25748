namespace EquationsOfState.Benchmarks;

/// <summary>p and both volumes for each model, per temperature: the vector core beside the iterative solver.</summary>
public class SaturationCore
{
    private const int Solves = 64;

    private readonly double[] _p = new double[Workloads.Points],
        _liquid = new double[Workloads.Points],
        _vapor = new double[Workloads.Points];
    private Fluid _fluid = null!;
    private double[] _t = [],
        _vaporPressures = [];

    public static IEnumerable<string> Models => Enum.GetNames<Model>().Append("User");

    [ParamsSource(nameof(Models))]
    public string Model { get; set; } = "";

    [GlobalSetup]
    public void Setup()
    {
        _fluid = Workloads.FluidOf(Model);
        _t = Workloads.Temperatures(_fluid);
        _vaporPressures = Array.ConvertAll(_t, t => _fluid.SaturationAtTemperature(t).Pressure);
    }

    [Benchmark(OperationsPerInvoke = Workloads.Points)]
    public int Batch() => _fluid.SaturationCurve.Evaluate(_t, _p, _liquid, _vapor);

    [Benchmark(OperationsPerInvoke = Workloads.Points)]
    public int Boiling() => _fluid.SaturationCurve.EvaluateTemperature(_vaporPressures, _p);

    [Benchmark(OperationsPerInvoke = Solves)]
    public void Maxwell()
    {
        for (int i = 0; i < Solves; i++)
        {
            _ = SaturationCurve.TryExactly(_fluid.EquationOfState, _fluid.Critical!, _t[i], out SaturationPoint point);
            _p[i] = point.Pressure;
        }
    }
}
