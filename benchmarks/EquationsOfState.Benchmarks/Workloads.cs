namespace EquationsOfState.Benchmarks;

/// <summary>The inputs that the benchmarks share.</summary>
internal static class Workloads
{
    public const int Points = 4096;

    public static readonly string[] GasNames =
    [
        "methane",
        "ethane",
        "propane",
        "isobutane",
        "n-butane",
        "isopentane",
        "n-pentane",
        "n-hexane",
        "nitrogen",
        "CO2",
    ];
    public static readonly double[] Gas = [0.80, 0.07, 0.04, 0.01, 0.015, 0.005, 0.005, 0.005, 0.02, 0.03];

    /// <summary>Evenly spaced from 0.4 Tc to 0.999 Tc, and shuffled.</summary>
    public static double[] Temperatures(Fluid fluid, int count = Points)
    {
        double[] values =
        [
            .. Enumerable.Range(0, count).Select(i => fluid.CriticalPoint.Temperature * (0.4 + (0.599 * i / (count - 1)))),
        ];
        new Random(1).Shuffle(values);
        return values;
    }

    /// <summary>Propane under a bundled model, or a user's model of hard spheres with attraction.</summary>
    public static Fluid FluidOf(string model) =>
        Enum.TryParse(model, out Model bundled) ? new(bundled, "propane") : new(new CarnahanStarling());

    private sealed class CarnahanStarling : IEquationOfState
    {
        public double MinimumVolume => 4e-5;

        public T ResidualHelmholtz<T>(T temperature, T density)
            where T : struct, IDual<T>
        {
            T eta = MinimumVolume * density;
            return (eta * (4 - (3 * eta)) / ((1 - eta) * (1 - eta)))
                - (1.2 * density / (PhysicalConstants.GasConstant * temperature));
        }
    }
}
