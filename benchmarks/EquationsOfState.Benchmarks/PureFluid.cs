namespace EquationsOfState.Benchmarks;

/// <summary>Peng–Robinson propane, per point. States are on a grid of 200–500 K by 0.1–10 MPa.</summary>
public class PureFluid
{
    private const int Points = Workloads.Points;

    private readonly Fluid _propane = new(Model.PengRobinson, "propane");
    private readonly double[] _t = [.. Enumerable.Range(0, Points).Select(i => 200 + (300.0 * (i / 64) / 63))];
    private readonly double[] _p = [.. Enumerable.Range(0, Points).Select(i => 1e5 + (9.9e6 * (i % 64) / 63))];
    private readonly double[] _a = new double[Points],
        _b = new double[Points],
        _c = new double[Points],
        _d = new double[Points],
        _e = new double[Points];
    private readonly double[] _h,
        _boiling;

    public PureFluid()
    {
        _h = [.. _t.Zip(_p, (t, p) => _propane.AtTemperaturePressure(t, p).MolarEnthalpy)];
        _boiling = Workloads.Temperatures(_propane);
    }

    /// <summary>The yardstick by which times from other machines are scaled.</summary>
    [Benchmark(OperationsPerInvoke = Points)]
    public void MathExp()
    {
        for (int i = 0; i < Points; i++)
        {
            _a[i] = Math.Exp(0.01 * _boiling[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Points)]
    public void ScalarSaturation()
    {
        for (int i = 0; i < Points; i++)
        {
            SaturationPoint s = _propane.SaturationAtTemperature(_boiling[i]);
            (_a[i], _b[i], _c[i]) = (s.Pressure, s.LiquidMolarVolume, s.VaporMolarVolume);
        }
    }

    [Benchmark(OperationsPerInvoke = Points)]
    public int LatentHeatBatch() => _propane.SaturationCurve.EvaluateLatentHeat(_boiling, _a);

    [Benchmark(OperationsPerInvoke = Points)]
    public void TemperaturePressure()
    {
        for (int i = 0; i < Points; i++)
        {
            FluidState s = _propane.AtTemperaturePressure(_t[i], _p[i]);
            (_a[i], _b[i], _c[i], _d[i]) = (s.MolarEnthalpy, s.MolarEntropy, s.MolarIsobaricHeatCapacity, s.SpeedOfSound);
        }
    }

    [Benchmark(OperationsPerInvoke = Points)]
    public void PressureEnthalpy()
    {
        for (int i = 0; i < Points; i++)
        {
            _a[i] = _propane.AtPressureEnthalpy(_p[i], _h[i]).Temperature;
        }
    }

    [Benchmark(OperationsPerInvoke = Points)]
    public int StateBatch() => _propane.EvaluateAtTemperaturePressure(_t, _p, _a, _b, _c, _d, _e);
}
