namespace EquationsOfState.Benchmarks;

/// <summary>A reference state from (T, p) with density, cp, viscosity and conductivity, per point of a 20 by 20 grid.</summary>
public class TransportProperties
{
    private const int Side = 20,
        Points = Side * Side;

    private readonly Grid _water = new("water", (280, 900), (1e4, 3e7)),
        _refrigerant = new("R134a", (230, 440), (5e4, 6e6));

    [Benchmark(OperationsPerInvoke = Points)]
    public double Water() => _water.Sum();

    [Benchmark(OperationsPerInvoke = Points)]
    public double R134a() => _refrigerant.Sum();

    /// <summary>Even in T and in ln p.</summary>
    private sealed class Grid(string substance, (double Low, double High) t, (double Low, double High) p)
    {
        private readonly Fluid _fluid = new(Model.Reference, substance);
        private readonly double[] _temperatures = Steps(share => t.Low + ((t.High - t.Low) * share)),
            _pressures = Steps(share => p.Low * Math.Pow(p.High / p.Low, share));

        public double Sum()
        {
            double sum = 0;
            foreach (double temperature in _temperatures)
            {
                foreach (double pressure in _pressures)
                {
                    FluidState state = _fluid.AtTemperaturePressure(temperature, pressure);
                    sum += state.MassDensity + state.SpecificIsobaricHeatCapacity;
                    sum += state.DynamicViscosity + state.ThermalConductivity;
                }
            }

            return sum;
        }

        private static double[] Steps(Func<double, double> at) =>
            [.. Enumerable.Range(0, Side).Select(i => at(i / (Side - 1.0)))];
    }
}
