using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using MathNet.Numerics.Optimization;

namespace EquationsOfState;

/// <summary>A parameter that a fit may move: its place among all, and the size of a change that matters.</summary>
internal readonly record struct FreeParameter(int Index, string Name, double Scale);

/// <summary>Minimises the weighted squares of ln(calculated/measured), and judges the minimum.</summary>
/// <remarks>
/// A model is a black box in its parameters, so the Jacobian J is by differences. Neither it nor the residuals r are held:
/// a rotation turns [r J] into a small triangle, whose first column is (|r|, 0, …) and whose others stand for J. It keeps
/// |r|, Jᵀr and JᵀJ, which is all that the search and the errors need, so memory does not grow with the data.
/// </remarks>
internal sealed class LeastSquares<TModel>(
    Func<double[], TModel> create,
    Func<TModel, Func<Measurement, double>> predict,
    double[] start,
    FreeParameter[] free,
    IReadOnlyList<Measurement> data,
    FitOptions options
)
{
    private const double DifferenceStep = 1e-5;

    // The differences are good to about 1e-8 of a column, so a direction this much weaker than the strongest is not seen.
    private const double LeastSingularRatio = 1e-7;

    // The residual of every point where the parameters are impossible, which turns the search back.
    private const double Penalty = 1e4;

    private const int MostEvaluations = 20_000;
    private const int MostFinalSteps = 8;

    private readonly double _meanWeight = data.Average(m => m.Weight);
    private int _evaluations;
    private double _best = double.PositiveInfinity;
    private Vector<double>? _bestPoint;

    /// <summary>
    /// Says why the data may be out of the model's reach, or returns null. It is asked only if there is no minimum.
    /// </summary>
    public Func<string?>? Diagnose { get; init; }

    public FitResult<TModel> Solve()
    {
        if (data.Count <= free.Length)
        {
            throw new ArgumentException(
                Invariant(
                    $"There are too few points: {data.Count}, where fitting {Names(_ => true)} needs at least {free.Length + 1}."
                )
            );
        }

        FitResult<TModel> first = Compare(create(start), []);
        if (free.Length == 0)
        {
            return first;
        }

        Vector<double> x = Vector<double>.Build.Dense(free.Length);
        Svd<double> svd = Slopes(Linearise(x) ?? throw NoMinimum()).Svd();
        if (IsBlind(svd))
        {
            throw Unseen(svd.VT.Row(free.Length - 1));
        }

        Search();
        return Finish(_bestPoint ?? x);
    }

    private static Matrix<double> Slopes(Matrix<double> triangle) => triangle.RemoveColumn(0);

    private void Search()
    {
        Vector<double> zeros = Vector<double>.Build.Dense(free.Length + 1);
        Vector<double> Residuals(Vector<double> x)
        {
            double norm = (Deviation(x) ?? Penalty) * Math.Sqrt(data.Count);
            return Vector<double>.Build.Dense(free.Length + 1, i => i == 0 ? norm : 0);
        }

        Matrix<double> Jacobian(Vector<double> x) =>
            Linearise(x) is { } triangle ? Slopes(triangle) : Matrix<double>.Build.Dense(free.Length + 1, free.Length);

        // The minimiser's step test is relative to the unknowns, so it sees them shifted to start at 1.
        Vector<double> ones = Vector<double>.Build.Dense(free.Length, 1);
        IObjectiveModel objective = ObjectiveFunction.NonlinearModel(
            (p, _) => Residuals(p - ones),
            (p, _) => Jacobian(p - ones),
            zeros,
            zeros
        );

        // It reports the last point that it tried, which may be one that it rejected.
        _ = new LevenbergMarquardtMinimizer(1e-3, 0, 1e-11, 0, 1000).FindMinimum(objective, ones);
    }

    /// <summary>
    /// Gauss–Newton steps take the last digits, which comparing sums of squares cannot, and prove that this is a minimum.
    /// </summary>
    private FitResult<TModel> Finish(Vector<double> x)
    {
        for (int step = 0; step < MostFinalSteps && Linearise(x) is { } triangle; step++)
        {
            // The data saw every parameter at the start, so the search has run off to where one no longer matters.
            Svd<double> svd = Slopes(triangle).Svd();
            if (IsBlind(svd))
            {
                break;
            }

            Vector<double> change = svd.Solve(-triangle.Column(0));
            double scatter = triangle[0, 0] / Math.Sqrt(data.Count - free.Length);
            double[] errors = [.. free.Select((_, i) => scatter * svd.VT.Column(i).PointwiseDivide(svd.S).L2Norm())];
            if (change.Select((c, i) => Math.Abs(c) < 1e-11 + (1e-3 * errors[i])).All(small => small))
            {
                double[] values = Values(x);
                return Compare(
                    create(values),
                    [.. free.Select((p, i) => new FittedParameter(p.Name, values[p.Index], p.Scale * errors[i]))]
                );
            }

            x += change;
        }

        throw NoMinimum();
    }

    private bool IsBlind(Svd<double> svd) => !(svd.S[^1] > LeastSingularRatio * Math.Max(svd.S[0], Math.Sqrt(data.Count)));

    private NoSolutionException NoMinimum() =>
        new(
            $"The data give {Names(_ => true)} no best value inside the range where the model holds. "
                + (Diagnose?.Invoke() ?? "Check their units, or free fewer parameters.")
        );

    private NoSolutionException Unseen(Vector<double> direction) =>
        new(
            direction.AbsoluteMaximum() > 0.9999
                ? $"The data do not depend on {Names(i => Math.Abs(direction[i]) > 0.9)}, so it cannot be fitted. "
                    + "Hold it fixed, or add another kind of data."
                : $"The data cannot tell {Names(i => Math.Abs(direction[i]) > 0.01)} apart. "
                    + "Hold one fixed, or add data of another kind or range."
        );

    private string Names(Func<int, bool> chosen) => string.Join(", ", free.Where((_, i) => chosen(i)).Select(p => p.Name));

    private double[] Values(Vector<double> x)
    {
        double[] values = [.. start];
        for (int i = 0; i < free.Length; i++)
        {
            values[free[i].Index] += free[i].Scale * x[i];
        }

        return values;
    }

    private FitResult<TModel> Compare(TModel model, FittedParameter[] parameters) =>
        new(model, parameters, data, predict(model), options.CancellationToken);

    /// <summary>The weighted root mean square. Null where the parameters are impossible, or the model lacks a point.</summary>
    private double? Deviation(Vector<double> x)
    {
        Func<Measurement, double> residual = ResidualAt(x);
        double sum = 0;
        for (int i = 0; i < data.Count && double.IsFinite(sum); i++)
        {
            double r = residual(data[i]);
            sum += r * r;
        }

        double deviation = Math.Sqrt(sum / data.Count);
        CountPass(x, deviation);
        return double.IsFinite(deviation) ? deviation : null;
    }

    /// <summary>The triangle of [r J]. Null where the parameters are impossible, or the model lacks a point.</summary>
    private Matrix<double>? Linearise(Vector<double> x)
    {
        Func<Measurement, double> centre = ResidualAt(x);
        Difference[] differences = [.. free.Select((_, i) => DifferenceAt(x, i))];
        var factor = new RowFactor(free.Length + 1);
        double[] row = new double[free.Length + 1];
        int next = 0;
        while (next < data.Count)
        {
            Measurement measurement = data[next++];
            row[0] = centre(measurement);
            if (!double.IsFinite(row[0]))
            {
                CountPass(x, double.NaN);
                return null;
            }

            bool sidesHold = true;
            for (int i = 0; i < free.Length; i++)
            {
                sidesHold &= differences[i].TrySlope(measurement, row[0], out row[i + 1]);
            }

            factor.Add(row);
            if (!sidesHold)
            {
                // All rows must use the same sides. Each parameter can lose a side only once.
                factor = new(free.Length + 1);
                next = 0;
            }
        }

        Matrix<double> triangle = factor.Triangle;
        CountPass(x, triangle[0, 0] / Math.Sqrt(data.Count));
        return triangle;
    }

    private Difference DifferenceAt(Vector<double> x, int index)
    {
        Vector<double> step = Vector<double>.Build.Dense(free.Length, k => k == index ? DifferenceStep : 0);
        return new(free[index].Name, ResidualAt(x + step), ResidualAt(x - step));
    }

    /// <summary>Gives a measurement's weighted residual, or NaN if the model lacks the point or cannot be made.</summary>
    private Func<Measurement, double> ResidualAt(Vector<double> x)
    {
        Func<Measurement, double>? value = null;
        return measurement =>
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            try
            {
                value ??= predict(create(Values(x)));
                return Math.Sqrt(measurement.Weight / _meanWeight) * Math.Log(value(measurement) / measurement.Value);
            }
            catch (Exception e) when (e is ArgumentException or NoSolutionException)
            {
                return double.NaN;
            }
        };
    }

    private void CountPass(Vector<double> x, double deviation)
    {
        if (++_evaluations > MostEvaluations)
        {
            throw new ConvergenceException(
                Invariant($"The fit of {Names(_ => true)} did not converge in {MostEvaluations} passes over the data.")
            );
        }

        if (deviation < _best)
        {
            _best = deviation;
            _bestPoint = x.Clone();
        }

        options.Progress?.Report(new(_evaluations, _best));
    }

    /// <summary>A central difference in one parameter, which turns one-sided at the edge of that parameter's range.</summary>
    private sealed class Difference(string name, Func<Measurement, double> above, Func<Measurement, double> below)
    {
        private bool _hasAbove = true;
        private bool _hasBelow = true;

        /// <summary>False if a side has just been lost.</summary>
        public bool TrySlope(Measurement measurement, double centre, out double slope)
        {
            double upper = _hasAbove ? above(measurement) : centre;
            double lower = _hasBelow ? below(measurement) : centre;
            slope = (upper - lower) / (_hasAbove && _hasBelow ? 2 * DifferenceStep : DifferenceStep);
            _hasAbove &= double.IsFinite(upper);
            _hasBelow &= double.IsFinite(lower);
            if (!_hasAbove && !_hasBelow)
            {
                throw new NoSolutionException($"The model does not hold on either side of the present value of {name}.");
            }

            return double.IsFinite(upper) && double.IsFinite(lower);
        }
    }
}
