using MathNet.Numerics;
using MathNet.Numerics.Interpolation;

namespace EquationsOfState;

/// <summary>
/// Van der Waals' a as a function of temperature, recovered from measured coexistence with no form assumed (Dalton's §2):
/// d(a/T)/dT = −(v_l v_g/T²)(T dp/dT − p), from a = 3 pc vc² at Tc.
/// </summary>
public sealed class AttractionRecovery
{
    // Of the polynomial that smooths the vapour pressure for its slope.
    private const int HighestDegree = 6,
        FewestRows = 4;

    /// <summary>Integrates Dalton's column A, (v_l v_g/T²)(T dp/dT − p), given at rising temperatures that end at Tc.</summary>
    internal AttractionRecovery(double[] temperatures, double[] integrand, double criticalAttraction)
    {
        // Measured values fall steeply at the critical end, where Akima's spline does not ring.
        CubicSpline spline = CubicSpline.InterpolateAkimaSorted(temperatures, integrand);
        double tc = temperatures[^1];
        double[] attractions = Array.ConvertAll(temperatures, t => t * ((criticalAttraction / tc) + spline.Integrate(t, tc)));
        Points = [.. temperatures.Zip(attractions)];
        Exponent = ExponentOf(temperatures, attractions);
    }

    /// <summary>a in Pa m⁶/mol² at each temperature in K, rising, with the critical point last.</summary>
    public IReadOnlyList<(double Temperature, double Attraction)> Points { get; }

    /// <summary>Dalton's k: the mean slope of ln a against 1 − T/Tc over the table, as he takes it.</summary>
    public double Exponent { get; }

    /// <summary>Recovers a(T) from a saturation table.</summary>
    /// <param name="substance">Gives Tc, pc and vc.</param>
    /// <param name="measurements">
    /// The vapour pressure and both volumes at each of four or more temperatures. Others are ignored.
    /// </param>
    public static AttractionRecovery FromSaturation(Substance substance, IEnumerable<Measurement> measurements)
    {
        ArgumentNullException.ThrowIfNull(measurements);
        (double tc, double pc) = (Calibration.Given(substance).CriticalTemperature, substance.CriticalPressure);
        double vc = Calibration.Compressibility(substance) * R * tc / pc;
        static double Mean(IEnumerable<Measurement> row, MeasuredProperty property) =>
            row.Where(m => m.Property == property).Select(m => m.Value).DefaultIfEmpty(double.NaN).Average();

        List<(double T, double P, double Volumes)> rows =
        [
            .. measurements
                .Where(m => m.Temperature < tc)
                .GroupBy(m => m.Temperature)
                .OrderBy(row => row.Key)
                .Select(row =>
                    (
                        row.Key,
                        Mean(row, MeasuredProperty.VaporPressure),
                        Mean(row, MeasuredProperty.LiquidMolarVolume) * Mean(row, MeasuredProperty.VaporMolarVolume)
                    )
                )
                .Where(row => double.IsFinite(row.Item2 * row.Item3)),
        ];
        if (rows.Count < FewestRows)
        {
            throw new ArgumentException(
                Invariant(
                    $"There are too few points: {rows.Count} temperatures below Tc have a pressure and both volumes, and {FewestRows} are needed."
                ),
                nameof(measurements)
            );
        }

        // Tr ln pr is a gentle function of 1 − Tr, and gives T dp/dT = −p (f + Tr f′)/Tr.
        rows.Add((tc, pc, vc * vc));
        Polynomial f = Polynomial.Fit(
            [.. rows.Select(r => 1 - (r.T / tc))],
            [.. rows.Select(r => r.T / tc * Math.Log(r.P / pc))],
            Math.Min(HighestDegree, rows.Count - 2)
        );
        Polynomial slope = f.Differentiate();
        double LogSlope(double tr) => -(f.Evaluate(1 - tr) / tr) - slope.Evaluate(1 - tr);

        return new(
            [.. rows.Select(r => r.T)],
            [.. rows.Select(r => r.Volumes * r.P * (LogSlope(r.T / tc) - 1) / (r.T * r.T))],
            3 * pc * vc * vc
        );
    }

    internal static double ExponentOf(double[] temperatures, double[] attractions) =>
        Math.Log(Check.Positive(attractions[0], "Pa m⁶/mol²", "The recovered attraction") / attractions[^1])
        / (1 - (temperatures[0] / temperatures[^1]));
}
