namespace EquationsOfState.Benchmarks;

/// <summary>R454B at a vapour fraction of 0.3 from 2 to 30 bar, and the ten-component gas on fitted equations.</summary>
public class ReferenceMixtures
{
    private const int Points = 20;

    private readonly Blend _blend = new("R454B");
    private readonly Mixture _gas = new(Model.Reference, Workloads.GasNames),
        _gerg = Mixture.FromGerg2008(Workloads.GasNames);
    private readonly double[] _pressures = [.. Enumerable.Range(0, Points).Select(i => 2e5 * Math.Pow(15, i / (Points - 1.0)))],
        _enthalpies;

    public ReferenceMixtures() =>
        _enthalpies = Array.ConvertAll(_pressures, p => _blend.AtPressureVaporFraction(p, 0.3).MolarEnthalpy);

    [Benchmark(OperationsPerInvoke = Points)]
    public double BlendAtVaporFraction()
    {
        double sum = 0;
        foreach (double pressure in _pressures)
        {
            sum += _blend.AtPressureVaporFraction(pressure, 0.3).Temperature;
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Points)]
    public double BlendAtEnthalpy()
    {
        double sum = 0;
        for (int i = 0; i < Points; i++)
        {
            sum += _blend.AtPressureEnthalpy(_pressures[i], _enthalpies[i]).Temperature;
        }

        return sum;
    }

    [Benchmark]
    public MixtureState Gas() => _gas.AtTemperaturePressure(220, 4e6, Workloads.Gas);

    /// <summary>From 310 to 350 K and 1 to 10 MPa, with the properties that gas metering reads.</summary>
    [Benchmark(OperationsPerInvoke = Points)]
    public double GergOnePhase()
    {
        double sum = 0;
        for (int i = 0; i < Points; i++)
        {
            (int row, int column) = Math.DivRem(i, 5);
            (double t, double p) = (310 + (10 * column), 1e6 + (3e6 * row));
            FluidState s = _gerg.SinglePhaseAtTemperaturePressure(t, p, Phase.Vapor, Workloads.Gas);
            sum += s.CompressibilityFactor + s.MolarEnthalpy + s.MolarEntropy + s.MolarIsochoricHeatCapacity;
            sum += s.MolarIsobaricHeatCapacity + s.SpeedOfSound + s.JouleThomsonCoefficient + s.IsentropicExponent;
        }

        return sum;
    }
}
