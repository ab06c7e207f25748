namespace EquationsOfState;

/// <summary>
/// A mixture's reducing temperature or volume: Y = Σ xᵢ² Yᵢ + Σ_pairs 2 βγ Yᵢⱼ xᵢxⱼ (xᵢ + xⱼ)/(β² xᵢ + xⱼ). Its derivatives treat
/// the mole fractions as independent, in which it is homogeneous of degree two.
/// </summary>
internal sealed class ReducingFunction
{
    // A pair's term is 0/0 where both amounts are zero. Adding this to each takes the limit along equal amounts.
    private const double Trace = 1e-140;

    private readonly double[] _pure;
    private readonly Pair[] _pairs;

    private ReducingFunction(double[] pure, IEnumerable<Pair> pairs)
    {
        _pure = pure;
        _pairs = [.. pairs];
    }

    public static ReducingFunction OfTemperature(double[] t, PairParameters[] pairs) =>
        new(t, pairs.Select(p => Pair.Of(p, p.BetaTemperature, p.GammaTemperature * Math.Sqrt(t[p.First] * t[p.Second]))));

    public static ReducingFunction OfVolume(double[] v, PairParameters[] pairs)
    {
        double Mean(int i, int j) => Math.Pow(0.5 * (Math.Cbrt(v[i]) + Math.Cbrt(v[j])), 3);

        return new(v, pairs.Select(p => Pair.Of(p, p.BetaVolume, p.GammaVolume * Mean(p.First, p.Second))));
    }

    /// <summary>The formula as the paper prints it, for any dual number.</summary>
    public T At<T>(ReadOnlySpan<T> x)
        where T : struct, IDual<T>
    {
        // Amounts this small add nothing, and the derivatives of their ratio would overflow.
        const double Negligible = 1e-60;
        T sum = 0;
        for (int i = 0; i < x.Length; i++)
        {
            sum += _pure[i] * x[i] * x[i];
        }

        foreach ((int i, int j, double skew, double scale) in _pairs)
        {
            T ratio = x[i].Value + x[j].Value > Negligible ? (x[i] + x[j]) / ((skew * x[i]) + x[j]) : 2 / (skew + 1);
            sum += scale * x[i] * x[j] * ratio;
        }

        return sum;
    }

    public double Value(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int i = 0; i < x.Length; i++)
        {
            sum += _pure[i] * x[i] * x[i];
        }

        foreach ((int i, int j, double skew, double scale) in _pairs)
        {
            (double first, double second) = (x[i], x[j]);
            sum += scale * first * second * (first + second) / ((skew * first) + second + Trace);
        }

        return sum;
    }

    /// <summary>Writes ∂Y/∂xᵢ.</summary>
    public void Gradient(ReadOnlySpan<double> x, Span<double> gradient)
    {
        for (int i = 0; i < x.Length; i++)
        {
            gradient[i] = 2 * _pure[i] * x[i];
        }

        foreach ((int i, int j, double skew, double scale) in _pairs)
        {
            (double u, double v) = Shares(x[i], x[j], skew);
            double ratio = u + v;
            gradient[i] += scale * x[j] * (ratio + (u * (1 - (skew * ratio))));
            gradient[j] += scale * x[i] * (ratio + (v * (1 - ratio)));
        }
    }

    /// <summary>Adds a multiple of ∂²Y/∂xᵢ∂xⱼ to a matrix.</summary>
    public void AddHessian(ReadOnlySpan<double> x, double factor, Span<double> matrix)
    {
        int n = x.Length;
        for (int i = 0; i < n; i++)
        {
            matrix[(i * n) + i] += 2 * factor * _pure[i];
        }

        foreach ((int i, int j, double skew, double scale) in _pairs)
        {
            (double u, double v) = Shares(x[i], x[j], skew);
            double weight = factor * scale,
                a = 1 - (skew * (u + v)),
                b = 1 - (u + v),
                cross = weight * (u + v + (u * a) + (v * b) - (u * v * (a + (skew * b))));
            matrix[(i * n) + i] += 2 * weight * v * v * a;
            matrix[(j * n) + j] += 2 * weight * skew * u * u * b;
            matrix[(i * n) + j] += cross;
            matrix[(j * n) + i] += cross;
        }
    }

    /// <summary>Each amount over β² xᵢ + xⱼ.</summary>
    private static (double First, double Second) Shares(double first, double second, double skew)
    {
        double inverse = 1 / ((skew * (first + Trace)) + second + Trace);
        return ((first + Trace) * inverse, (second + Trace) * inverse);
    }

    /// <summary>The skew is β², and the scale 2 βγ Yᵢⱼ.</summary>
    private readonly record struct Pair(int First, int Second, double Skew, double Scale)
    {
        public static Pair Of(PairParameters pair, double beta, double cross) =>
            new(pair.First, pair.Second, beta * beta, 2 * beta * cross);
    }
}
