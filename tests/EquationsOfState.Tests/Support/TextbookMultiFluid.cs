using System.Globalization;
using System.Numerics;
using MathNet.Numerics.RootFinding;

namespace EquationsOfState.Tests;

/// <summary>
/// A mixture of reference equations, straight from the tables and in plain doubles. It finds its densities by scanning a grid and
/// its potentials by differences, so it shares nothing with the library but the data.
/// </summary>
internal sealed class TextbookMultiFluid
{
    private static readonly ILookup<string, string[]> Equations = Table("equations.csv"),
        Terms = Table("residual-terms.csv"),
        CriticalTerms = Table("critical-terms.csv"),
        PairRows = Table("pairs.csv");

    private readonly double[] _temperatures,
        _volumes,
        _triplePoints;
    private readonly (int I, int J, double[] Numbers)[] _pairs;
    private readonly (int I, int J, double Weight, double[][] Smooth, double[][] Critical)[] _functions;
    private readonly double _gasConstant;

    public TextbookMultiFluid(IEnumerable<string> substances, bool isGerg)
    {
        string[] names = [.. substances.Select(name => (isGerg ? "GERG " : "") + Substance.Find(name).Name)];
        _gasConstant = isGerg ? 8.314472 : R;
        _temperatures = [.. names.Select(name => Number(Equations[name].Single()[1]))];
        _volumes = [.. names.Select(name => 1 / Number(Equations[name].Single()[2]))];
        _triplePoints = [.. substances.Select(name => Substance.Find(name).MinimumTemperature.Value)];
        List<(int, int, double[])> pairs = [];
        List<(int, int, double, double[][], double[][])> functions = [.. names.Select((name, i) => Function(i, -1, 1, name))];
        for (int k = 0; k < names.Length * names.Length; k++)
        {
            (int i, int j) = Math.DivRem(k, names.Length);
            if (PairRows[names[i]].FirstOrDefault(row => row[1] == names[j]) is { } row)
            {
                pairs.Add((i, j, [.. row[2..6].Select(Number)]));
                functions.AddRange(row[7] == "" ? [] : [Function(i, j, Number(row[6]), row[7])]);
            }
            else if (i < j && !PairRows[names[j]].Any(reverse => reverse[1] == names[i]))
            {
                pairs.Add((i, j, [1, 1, 1, 1]));
            }
        }

        _pairs = [.. pairs];
        _functions = [.. functions];
    }

    /// <summary>What is wrong with a state, or null.</summary>
    public string Fault(MixtureState state, Random random, int randomStarts)
    {
        (double t, double p) = (state.Temperature, state.Pressure);
        double[] plane = null;
        foreach (MixturePhase phase in state.Phases)
        {
            // On a flat isotherm the pressure hardly fixes the density.
            double[] x = [.. phase.Composition];
            bool IsRoot(bool isGas) => Math.Abs((Density(x, t, p, isGas) * phase.MolarVolume) - 1) < 1e-4;

            if (!IsRoot(isGas: true) && !IsRoot(isGas: false) && !OuterBranchesHardlyOverlap([.. state.Composition], t))
            {
                return $"{phase} is not on a true branch";
            }

            double[] logs = [.. LogCoefficients(x, t, p, 1 / phase.MolarVolume).Select((log, i) => log + Math.Log(x[i]))];
            plane ??= logs;
            if (logs.Where((log, i) => Math.Min(log, plane[i]) > -500 && !(Math.Abs(log - plane[i]) < 1e-6)).Any())
            {
                return "fugacities differ";
            }
        }

        double Held(int i) => state.Phases.Sum(phase => phase.Fraction * phase.Composition[i]);
        if (state.Composition.Where((z, i) => !(Math.Abs(Held(i) - z) < 1e-11)).Any()
            || state.Phases.Any(phase => phase.Fraction < 0))
        {
            return "mass balance";
        }

        (double distance, double[] trial) = Starts(state, random, randomStarts)
            .SelectMany(start => new[] { Descend(start, t, p, plane, isGas: true), Descend(start, t, p, plane, isGas: false) })
            .MinBy(end => end.Distance);
        return distance < -1e-6 ? $"unstable by {distance:G2} towards {new ComponentValues(trial)}" : null;
    }

    /// <summary>The root on the branch that rises from zero density or on the liquid's, or NaN.</summary>
    public double Density(double[] x, double temperature, double pressure, bool isGas)
    {
        (double tau, double volume) = (Reduce(x, 0) / temperature, Reduce(x, 2));
        Func<double, (double Value, double Slope)> helmholtz = AlongIsotherm(x, tau);
        double target = pressure * volume / (_gasConstant * temperature);
        double Excess(double delta) => (delta * (1 + helmholtz(delta).Slope)) - target;
        double Next(double delta) =>
            delta + ((isGas ? 1 : -1) * Math.Min(0.3 * delta, Math.Abs(tau - 1) < 0.1 && delta < 2 ? 0.01 : 0.05));

        // The liquid's branch may turn down again, so the scan first passes whatever lies below the pressure.
        double here = isGas ? Math.Min(0.3 * target, 1e-3) : 4.6,
            excess = Excess(here),
            lastSlope = double.MaxValue;
        while (!isGas && here > 2.5 && !(excess > 0 && Excess(Next(here)) < excess))
        {
            here = Next(here);
            excess = Excess(here);
        }

        for (double next = Next(here); next > 0.1 * Math.Min(target, 1e-3) && next < 6 && excess < 0 == isGas; next = Next(next))
        {
            double nextExcess = Excess(next),
                slope = (nextExcess - excess) / (next - here);

            // A cold gas may run into a false hump with no spinodal.
            if (!(slope > 0) || (isGas && tau > 1.1 && next > 0.02 && slope > lastSlope))
            {
                break;
            }

            if (nextExcess < 0 != excess < 0)
            {
                return Brent.FindRoot(Excess, Math.Min(here, next), Math.Max(here, next), 1e-13 * (1 + target), 200) / volume;
            }

            (here, excess, lastSlope) = (next, nextExcess, slope);
        }

        return double.NaN;
    }

    public double[] LogCoefficients(double[] x, double temperature, double pressure, double density)
    {
        (double tau, double delta) = (Reduce(x, 0) / temperature, density * Reduce(x, 2));
        double z = pressure / (density * _gasConstant * temperature),
            common = AlongIsotherm(x, tau)(delta).Value - Math.Log(z),
            byTau = tau * Closeness.Derivative(at => AlongIsotherm(x, at)(delta).Value, tau);
        double[] Towards(int i, double step) => [.. x.Select((amount, k) => amount + (step * ((k == i ? 1 : 0) - amount)))];

        // A complex step needs no difference, and so suits a trace. At fixed τ and δ, αʳ is quadratic in x.
        double Reducing(int i, int column)
        {
            Complex[] towards = [.. x.Select((amount, k) => new Complex(amount, 1e-40 * ((k == i ? 1 : 0) - amount)))];
            Complex moved = Reduce(towards, column);
            return 1e40 * moved.Imaginary / moved.Real;
        }

        double Direct(int i) =>
            AlongIsotherm(Towards(i, 0.5), tau)(delta).Value - AlongIsotherm(Towards(i, -0.5), tau)(delta).Value;

        return [.. x.Select((_, i) => common + Direct(i) + (byTau * Reducing(i, 0)) + ((z - 1) * (1 + Reducing(i, 2))))];
    }

    /// <summary>
    /// The manual's one exception: the feed's isotherm has two loops, and its gas and liquid share less than 1 % of the pressure.
    /// </summary>
    private bool OuterBranchesHardlyOverlap(double[] z, double temperature)
    {
        Func<double, (double Value, double Slope)> helmholtz = AlongIsotherm(z, Reduce(z, 0) / temperature);
        double[] p = [.. Enumerable.Range(40, 130).Select(k => 0.01 * k * (1 + helmholtz(0.01 * k).Slope))],
            turns = [.. Enumerable.Range(1, p.Length - 2).Where(k => p[k] > p[k - 1] != p[k + 1] > p[k]).Select(k => p[k])];
        return turns.Length == 4 && turns[3] > 0.99 * turns[0];
    }

    private static ILookup<string, string[]> Table(string name) =>
        BundledTable.Lines(name).Select(BundledTable.Cells).ToLookup(cells => cells[0]);

    private static double Number(string cell) => cell == "" ? 0 : double.Parse(cell, CultureInfo.InvariantCulture);

    private static (int, int, double, double[][], double[][]) Function(int i, int j, double weight, string name)
    {
        double[][] Numbers(ILookup<string, string[]> table) => [.. table[name].Select(row => row[1..].Select(Number).ToArray())];

        return (i, j, weight, Numbers(Terms), Numbers(CriticalTerms));
    }

    private static IEnumerable<double[]> Starts(MixtureState state, Random random, int randomStarts)
    {
        ComponentValues z = state.Composition;
        IEnumerable<double[]> pure =
            z.Select((_, k) => z.Select((amount, i) => amount * (i == k ? 1e3 / (amount + 1e-300) : 1)).ToArray()),
            scattered = Enumerable.Range(0, randomStarts)
                .Select(_ => z.Select(amount => amount > 0 ? random.LogUniform(0.01, 1) : 0).ToArray());
        return [.. pure, .. scattered, .. state.Phases.Select(phase => phase.Composition.ToArray())];
    }

    /// <summary>
    /// The least height above the plane that substitution meets, short of liquids that are colder than their triple points.
    /// </summary>
    private (double Distance, double[] Trial) Descend(double[] amounts, double t, double p, double[] plane, bool isGas)
    {
        (double Distance, double[] Trial) least = (double.MaxValue, amounts);
        for (int step = 0; step < 12; step++)
        {
            double sum = amounts.Sum();
            double[] x = [.. amounts.Select(amount => amount / sum)];
            double density = Density(x, t, p, isGas);
            if (double.IsNaN(density) || (density * Reduce(x, 2) > 1 && t < x.Zip(_triplePoints, (a, b) => a * b).Sum()))
            {
                break;
            }

            double[] logs = LogCoefficients(x, t, p, density);
            double distance = x.Select((amount, i) => amount > 0 ? amount * (Math.Log(amount) + logs[i] - plane[i]) : 0).Sum();
            if (Math.Abs(distance - least.Distance) < 1e-8 + (1e-3 * distance))
            {
                break;
            }

            least = distance < least.Distance ? (distance, x) : least;
            amounts = [.. logs.Select((log, i) => Math.Exp(Math.Min(plane[i] - log, 300)))];
        }

        return least;
    }

    /// <summary>Tᵣ for column 0 of the pairs' numbers, and vᵣ for column 2.</summary>
    private double Reduce(double[] x, int column) => Reduce(Array.ConvertAll(x, amount => (Complex)amount), column).Real;

    private Complex Reduce(Complex[] x, int column)
    {
        double[] pure = column == 0 ? _temperatures : _volumes;
        Complex sum = x.Select((amount, i) => amount * amount * pure[i]).Aggregate(Complex.Add);
        foreach ((int i, int j, double[] numbers) in _pairs.Where(pair => x[pair.I].Real + x[pair.J].Real > 0))
        {
            (double beta, double gamma) = (numbers[column], numbers[column + 1]);
            double mean = column == 0 ? Math.Sqrt(pure[i] * pure[j]) : Math.Pow(Math.Cbrt(pure[i]) + Math.Cbrt(pure[j]), 3) / 8;
            sum += 2 * x[i] * x[j] * (x[i] + x[j]) * beta * gamma * mean / ((beta * beta * x[i]) + x[j]);
        }

        return sum;
    }

    /// <summary>αʳ and δ ∂αʳ/∂δ as functions of δ.</summary>
    private Func<double, (double Value, double Slope)> AlongIsotherm(double[] x, double tau)
    {
        List<(double Factor, double[] Row)> smooth = [],
            critical = [];
        double logTau = Math.Log(tau);
        foreach ((int i, int j, double weight, double[][] rows, double[][] criticalRows) in _functions)
        {
            // The columns are n, d, t, g, l, w, m, η, ε, β, γ, κ, λ and b.
            double share = weight * x[i] * (j < 0 ? 1 : x[j]);
            foreach (double[] c in rows)
            {
                double width = c[9] * (tau - c[10]) * (tau - c[10]),
                    exponent = (c[2] * logTau) - (c[5] == 0 ? 0 : c[5] * Math.Pow(tau, c[6]))
                        + (c[13] == 0 ? -width : 1 / (c[13] + width));
                smooth.Add((share * c[0] * Math.Exp(exponent), c));
            }

            critical.AddRange(criticalRows.Select(c => (share * c[0], c)));
        }

        return delta =>
        {
            double value = 0,
                slope = 0,
                logDelta = Math.Log(delta);
            foreach ((double factor, double[] c) in smooth)
            {
                double decay = c[3] == 0 ? 0 : c[3] * Math.Exp(c[4] * logDelta),
                    offset = delta - c[8],
                    term = factor * Math.Exp((c[1] * logDelta) - decay - (c[7] * offset * offset) - (c[11] * (delta - c[12])));
                value += term;
                slope += term * (c[1] - (c[4] * decay) - (delta * ((2 * c[7] * offset) + c[11])));
            }

            foreach ((double factor, double[] c) in Math.Abs(tau - 1) < 0.4 ? critical : [])
            {
                value += factor * NonAnalytic(c, tau, delta);
                slope += factor * (NonAnalytic(c, tau, delta * (1 + 1e-6)) - NonAnalytic(c, tau, delta * (1 - 1e-6))) / 2e-6;
            }

            return (value, slope);
        };
    }

    /// <summary>The columns are n, a, b, β, A, B, C and D.</summary>
    private static double NonAnalytic(double[] c, double tau, double delta)
    {
        double square = (delta - 1) * (delta - 1),
            theta = 1 - tau + (c[4] * Math.Pow(square, 0.5 / c[3]));
        return Math.Pow((theta * theta) + (c[5] * Math.Pow(square, c[1])), c[2]) * delta
            * Math.Exp(-(c[6] * square) - (c[7] * (tau - 1) * (tau - 1)));
    }
}
