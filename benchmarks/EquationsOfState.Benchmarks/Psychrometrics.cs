namespace EquationsOfState.Benchmarks;

/// <summary>
/// Humid air at 101 325 Pa, over 20 temperatures from −20 °C to 50 °C by 20 relative humidities from 5 % to 95 %.
/// </summary>
public class Psychrometrics
{
    private const int Side = 20,
        Count = Side * Side;
    private const double Pressure = 101325;

    private readonly (double Temperature, double RelativeHumidity)[] _grid =
    [
        .. Enumerable
            .Range(0, Count)
            .Select(i => (253.15 + (70.0 * (i / Side) / (Side - 1)), 0.05 + (0.9 * (i % Side) / (Side - 1)))),
    ];

    [Benchmark(OperationsPerInvoke = Count)]
    public double WetBulb() => Sum(air => air.WetBulbTemperature);

    [Benchmark(OperationsPerInvoke = Count)]
    public double DewPoint() => Sum(air => air.DewPointTemperature);

    [Benchmark(OperationsPerInvoke = Count)]
    public double Enthalpy() => Sum(air => air.EnthalpyPerDryAir);

    private double Sum(Func<HumidAir, double> property)
    {
        double sum = 0;
        foreach ((double temperature, double relativeHumidity) in _grid)
        {
            sum += property(HumidAir.FromRelativeHumidity(temperature, Pressure, relativeHumidity));
        }

        return sum;
    }
}
