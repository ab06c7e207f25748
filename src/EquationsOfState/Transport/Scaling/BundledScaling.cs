namespace EquationsOfState;

/// <summary>Reads a substance's row of entropy-viscosity.csv or entropy-conductivity.csv.</summary>
internal static class BundledScaling
{
    // The first columns of the dilute gas's polynomial, of F and of the critical enhancement.
    private const int DiluteColumn = 2,
        ScaleColumn = 9,
        CriticalColumn = 14;

    private static readonly PropertySource[] Published = [Scaling("Martinek-JCED-2025"), Scaling("Li-IECR-2024")],
        Refitted =
        [
            Scaling("Martinek-JCED-2025, refitted to the cubic equation"),
            Scaling("Li-IECR-2024, refitted to the cubic equation"),
        ];

    /// <summary>The source of a mixture's value.</summary>
    public static PropertySource Source(TransportProperty property, Model family) =>
        (family == Model.Reference ? Published : Refitted)[(int)property];

    /// <summary>Null if the tables have none.</summary>
    public static ScalingRow? Find(TransportProperty property, string substance, Model family, CriticalPoint critical)
    {
        bool isViscosity = property == TransportProperty.Viscosity;
        string equation = family switch
        {
            Model.PengRobinson => "peng-robinson",
            Model.SoaveRedlichKwong => "soave",
            _ => "reference",
        };
        string[][] rows = BundledTable.Rows(isViscosity ? "entropy-viscosity.csv" : "entropy-conductivity.csv", substance);
        if (Array.Find(rows, row => row[1] == equation) is not { } cells)
        {
            return null;
        }

        var dilute = new DiluteGas(Array.ConvertAll(cells[DiluteColumn..ScaleColumn], BundledTable.Number));
        double[] n = Array.ConvertAll(cells[(ScaleColumn + 1)..CriticalColumn], BundledTable.Number);
        var coefficients = new ScalingPowers(n[0], n[1], n[2], isViscosity ? 0 : n[3]);
        double xi = BundledTable.Number(cells[ScaleColumn]);
        double limit = cells[^2].Length == 0 ? double.PositiveInfinity : BundledTable.Number(cells[^2]);
        Crossover? enhancement = isViscosity || cells[CriticalColumn].Length == 0 ? null : Enhancement(cells, critical);
        PropertySource source = cells[^1] == "fitted" ? Source(property, family) : Scaling(cells[^1]);
        return new(dilute.At, coefficients.Stretched(property, xi), limit, enhancement, source, substance);
    }

    private static PropertySource Scaling(string paper) => new(PropertyMethod.EntropyScaling, paper);

    private static Crossover Enhancement(string[] cells, CriticalPoint critical)
    {
        double[] c = Array.ConvertAll(cells[CriticalColumn..^2], BundledTable.Number);
        return new(
            critical.Pressure,
            1 / critical.MolarVolume,
            ReferenceTemperature: c[4],
            Length: c[1],
            Amplitude: c[2],
            Exponent: c[0],
            Cutoff: 1 / c[3]
        );
    }

    /// <summary>A quartic in T between two limits. Above them it follows its tangent, and below them a power of T.</summary>
    /// <param name="c">The limits in K, then the coefficients.</param>
    private sealed class DiluteGas(double[] c)
    {
        public double At(double temperature)
        {
            double t = Math.Clamp(temperature, c[0], c[1]);
            double value = c[2] + (t * (c[3] + (t * (c[4] + (t * (c[5] + (t * c[6])))))));
            if (t == temperature)
            {
                return value;
            }

            double slope = c[3] + (t * ((2 * c[4]) + (t * ((3 * c[5]) + (t * 4 * c[6])))));
            return temperature > t ? value + (slope * (temperature - t)) : value * Math.Pow(temperature / t, slope * t / value);
        }
    }
}
