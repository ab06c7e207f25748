using MathNet.Numerics;

namespace EquationsOfState.Tests;

/// <summary>
/// Peng–Robinson and Soave mixtures from the textbook formulas, with a brute-force stability search.
/// It shares no code with the library, so it can judge a flash.
/// </summary>
internal sealed class TextbookCubic
{
    private readonly int _n;
    private readonly double _d1,
        _d2;
    private readonly double[] _b;
    private readonly double[,] _a;

    public TextbookCubic(Model model, Substance[] substances, Func<int, int, double> kij, double t, double p)
    {
        bool pr = model == Model.PengRobinson;
        double c = Math.Cbrt(2) - 1,
            x = 1 / (1 + Math.Cbrt(4 - Math.Sqrt(8)) + Math.Cbrt(4 + Math.Sqrt(8)));
        (double omegaA, double omegaB) = pr ? (8 * ((5 * x) + 1) / (49 - (37 * x)), x / (x + 3)) : (1 / (9 * c), c / 3);
        (_n, _d1, _d2) = (substances.Length, pr ? 1 + Math.Sqrt(2) : 1, pr ? 1 - Math.Sqrt(2) : 0);
        _b = [.. substances.Select(s => omegaB * p / s.CriticalPressure * s.CriticalTemperature / t)];
        double[] a =
        [
            .. substances.Select(s =>
            {
                double m = pr
                    ? Polynomial.Evaluate(s.AcentricFactor.Value, 0.37464, 1.54226, -0.26992)
                    : Polynomial.Evaluate(s.AcentricFactor.Value, 0.48, 1.574, -0.176);
                return omegaA
                    * p
                    / s.CriticalPressure
                    * Math.Pow(s.CriticalTemperature / t * (1 + (m * (1 - Math.Sqrt(t / s.CriticalTemperature)))), 2);
            }),
        ];
        _a = new double[_n, _n];
        for (int k = 0; k < _n * _n; k++)
        {
            _a[k / _n, k % _n] = (1 - kij(k / _n, k % _n)) * Math.Sqrt(a[k / _n] * a[k % _n]);
        }
    }

    /// <summary>ln φ on the liquid root (−1), the vapour root (1), or the one of lower Gibbs energy (0).</summary>
    public double[] LogCoefficients(IReadOnlyList<double> x, int root = 0)
    {
        double a = 0,
            b = 0;
        double[] values = new double[_n];
        for (int i = 0; i < _n; i++)
        {
            for (int j = 0; j < _n; j++)
            {
                values[i] += x[j] * _a[i, j];
            }

            (a, b) = (a + (x[i] * values[i]), b + (x[i] * _b[i]));
        }

        double Attraction(double y) => a / ((_d1 - _d2) * b) * Math.Log((y + ((1 + _d1) * b)) / (y + ((1 + _d2) * b)));
        double Gibbs(double y) => y - Math.Log(y) - Attraction(y);

        (double low, double high) = FreeVolumes(a, b);
        double free = root < 0 || (root == 0 && Gibbs(low) < Gibbs(high)) ? low : high,
            attraction = Attraction(free),
            log = Math.Log(free);
        for (int i = 0; i < _n; i++)
        {
            values[i] = (_b[i] / b * (free + b - 1)) - log - (attraction * ((2 * values[i] / a) - (_b[i] / b)));
        }

        return values;
    }

    /// <summary>The lowest tangent-plane distance that substitution finds from many starts, on both roots.</summary>
    public double LeastTangentDistance(MixtureState state, Random random, int randomStarts)
    {
        // Each component's potential is read in the phase that is richest in it, where its fraction has not underflowed.
        double[][] potentials =
        [
            .. state.Phases.Select(phase =>
                LogCoefficients(phase.Composition).Select((v, i) => v + Math.Log(phase.Composition[i])).ToArray()
            ),
        ];
        double[] plane =
        [
            .. Enumerable
                .Range(0, _n)
                .Select(i => potentials[Enumerable.Range(0, potentials.Length).MaxBy(k => state.Phases[k].Composition[i])][i]),
        ];
        double least = 0;
        for (int start = 0; start < (2 * _n) + randomStarts; start++)
        {
            ComponentValues near = state.Phases[start % state.Phases.Count].Composition;
            double spread = random.LogUniform(0.03, 6);
            double[] w =
            [
                .. Enumerable
                    .Range(0, _n)
                    .Select(i =>
                        start < 2 * _n
                            ? (i == start / 2 ? 1 : 1e-6)
                            : (start % 3 == 0 ? 1 : near[i]) * Math.Exp(spread * random.Uniform(-1, 1))
                    ),
            ];
            double last = double.PositiveInfinity;
            for (int step = 0; step < 200; step++)
            {
                double sum = w.Sum(),
                    distance = 0;
                for (int i = 0; i < _n; i++)
                {
                    w[i] /= sum;
                }

                double[] logs = LogCoefficients(w, (2 * (start % 2)) - 1);
                for (int i = 0; i < _n; i++)
                {
                    distance += w[i] > 0 ? w[i] * (Math.Log(w[i]) + logs[i] - plane[i]) : 0;
                    w[i] = Math.Exp(Math.Min(plane[i] - logs[i], 600));
                }

                least = distance < least ? distance : least;
                if (!(Math.Abs(last - distance) > 1e-11 + (1e-4 * Math.Abs(distance))))
                {
                    break;
                }

                last = distance;
            }
        }

        return least;
    }

    /// <summary>
    /// The least and greatest Z − B. Newton's method is monotonic from outside the roots on either side of the inflection.
    /// </summary>
    private (double Low, double High) FreeVolumes(double a, double b)
    {
        double s = (2 + _d1 + _d2) * b,
            e = (1 + _d1) * (1 + _d2) * b * b,
            c2 = s - 1,
            c1 = e - s + a;
        double From(double y)
        {
            for (int i = 0; i < 200; i++)
            {
                double slope = (((3 * y) + (2 * c2)) * y) + c1,
                    step = (((((y + c2) * y) + c1) * y) - e) / slope;
                if (slope <= 0 || (i > 0 && (y + (c2 / 3)) * (y - step + (c2 / 3)) < 0 && c2 < 0 && c2 * c2 > 3 * c1))
                {
                    return double.NaN;
                }

                y -= step;
                if (Math.Abs(step) < 1e-13 * y)
                {
                    break;
                }
            }

            return y > 0 ? y : double.NaN;
        }

        (double low, double high) = (From(0), From(1));
        return (double.IsNaN(low) ? high : low, double.IsNaN(high) ? low : high);
    }
}
