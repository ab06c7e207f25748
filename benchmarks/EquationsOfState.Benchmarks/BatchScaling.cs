using System.Numerics;
using System.Runtime.InteropServices;

namespace EquationsOfState.Benchmarks;

/// <summary>A whole batch of Peng–Robinson saturation points, beside a loop that only moves the same bytes.</summary>
public class BatchScaling
{
    private readonly SaturationCurve _curve = new Fluid(Model.PengRobinson, "propane").SaturationCurve;
    private double[] _t = [],
        _p = [],
        _liquid = [],
        _vapor = [];

    [Params(8, 512, 65_536, 10_000_000)]
    public int Points { get; set; }

    [GlobalSetup]
    public void Setup() =>
        (_t, _p, _liquid, _vapor) = (
            Workloads.Temperatures(Workloads.FluidOf("PengRobinson"), Points),
            new double[Points],
            new double[Points],
            new double[Points]
        );

    [Benchmark]
    public int OneCore() => _curve.Evaluate(_t, _p, _liquid, _vapor);

    [Benchmark]
    public void TwoCores() => Parallel.For(0, 2, half =>
        {
            Range part = (half * Points / 2)..((half + 1) * Points / 2);
            _ = _curve.Evaluate(_t.AsSpan(part), _p.AsSpan(part), _liquid.AsSpan(part), _vapor.AsSpan(part));
        });

    [Benchmark]
    public void MemoryOnly()
    {
        Span<Vector<double>> t = Vectors(_t),
            p = Vectors(_p),
            liquid = Vectors(_liquid),
            vapor = Vectors(_vapor);
        for (int i = 0; i < t.Length; i++)
        {
            p[i] = liquid[i] = vapor[i] = t[i];
        }
    }

    private static Span<Vector<double>> Vectors(Span<double> values) => MemoryMarshal.Cast<double, Vector<double>>(values);
}
