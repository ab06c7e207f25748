using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using MathNet.Numerics.Optimization;

namespace EquationsOfState;

/// <summary>A parameter that a fit may move: its place among all, and the size of a change that matters.</summary>
internal readonly record struct FreeParameter(int Index, string Name, double Scale);

/// <summary>Minimises the weighted squares of ln(calculated/measured), and judges the minimum.</summary>
/// <remarks>A model is a black box in its parameters, so the Jacobian is by differences. It steers the search and sets the errors.</remarks>
internal sealed class LeastSquares<TModel>(
    Func<double[], TModel> create,
    Func<TModel, Func<Measurement, double>> predict,
    double[] start,
    FreeParameter[] free,
    Measurement[] data,
    FitOptions options
)
{
    private const double DifferenceStep = 1e-5;

    // The differences are good to about 1e-8 of a column, so a direction this much weaker than the strongest is not seen.
    private const double LeastSingularRatio = 1e-7;

    // The residual of every point where the parameters are impossible, which turns the search back.
    private const double Penalty = 1e4;

    private const int MostEvaluations = 20_000;

    private readonly double _meanWeight = data.Average(m => m.Weight);
    private int _evaluations;
    private double _best = double.PositiveInfinity;
    private Vector<double>? _bestPoint;

    public FitResult<TModel> Solve()
    {
        if (data.Length <= free.Length)
        {
            throw new ArgumentException(
                Invariant(
                    $"There are too few points: {data.Length}, where fitting {Names(_ => true)} needs at least {free.Length + 1}."
                )
            );
        }

        Vector<double> x = Vector<double>.Build.Dense(free.Length);
        TModel first = create(start);
        FitResidual[] residuals = Compare(first);
        if (Array.Find(residuals, r => !(r.Calculated > 0)) is { Measurement: { } lacking })
        {
            throw new NoSolutionException(
                $"The model has no value for the measurement {lacking}. If it is above the critical point, leave it out or raise Tc."
            );
        }

        if (free.Length == 0)
        {
            return new(first, [], residuals);
        }

        _ = Decompose(Jacobian(x).QR(QRMethod.Thin));
        Vector<double> zeros = Vector<double>.Build.Dense(data.Length),
            ones = Vector<double>.Build.Dense(free.Length, 1);

        // The minimiser's step test is relative to the unknowns, so it sees them shifted to start at 1.
        IObjectiveModel objective = ObjectiveFunction.NonlinearModel(
            (p, _) => Residuals(p - ones) ?? (zeros + Penalty),
            (p, _) => Slopes(p - ones),
            zeros,
            zeros
        );
        Matrix<double> Slopes(Vector<double> at) =>
            Residuals(at) is null ? Matrix<double>.Build.Dense(data.Length, free.Length) : Jacobian(at);

        // It reports the last point that it tried, which may be one that it rejected.
        _ = new LevenbergMarquardtMinimizer(1e-3, 0, 1e-11, 0, 1000).FindMinimum(objective, ones);
        return Finish(_bestPoint ?? x);
    }

    /// <summary>Gauss–Newton steps take the last digits, which comparing sums of squares cannot, and prove that this is a minimum.</summary>
    private FitResult<TModel> Finish(Vector<double> x)
    {
        for (int step = 0; step < 8 && Residuals(x) is { } r; step++)
        {
            QR<double> factors = Jacobian(x).QR(QRMethod.Thin);
            Svd<double> svd = Decompose(factors);
            Vector<double> change = factors.Solve(-r);
            double scatter = r.L2Norm() / Math.Sqrt(data.Length - free.Length);
            double[] errors = [.. free.Select((_, i) => scatter * svd.VT.Column(i).PointwiseDivide(svd.S).L2Norm())];
            if (change.Select((c, i) => Math.Abs(c) < 1e-11 + (1e-3 * errors[i])).All(small => small))
            {
                TModel model = create(Values(x));
                return new(
                    model,
                    [.. free.Select((p, i) => new FittedParameter(p.Name, Values(x)[p.Index], p.Scale * errors[i]))],
                    Compare(model)
                );
            }

            x += change;
        }

        throw new NoSolutionException(
            $"The data give {Names(_ => true)} no best value inside the range where the model holds. Check their units, or free fewer parameters."
        );
    }

    /// <summary>The singular values and directions, or a refusal that names the parameters of one that the data cannot see.</summary>
    private Svd<double> Decompose(QR<double> jacobian)
    {
        Svd<double> svd = jacobian.R.Svd();
        if (svd.S[^1] > LeastSingularRatio * Math.Max(svd.S[0], Math.Sqrt(data.Length)))
        {
            return svd;
        }

        Vector<double> blind = svd.VT.Row(free.Length - 1);
        throw new NoSolutionException(
            blind.AbsoluteMaximum() > 0.9999
                ? $"The data do not depend on {Names(i => Math.Abs(blind[i]) > 0.9)}, so it cannot be fitted. Hold it fixed, or add another kind of data."
                : $"The data cannot tell {Names(i => Math.Abs(blind[i]) > 0.01)} apart. Hold one fixed, or add data of another kind or range."
        );
    }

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

    private FitResidual[] Compare(TModel model)
    {
        Func<Measurement, double> value = predict(model);
        return Array.ConvertAll(data, measurement =>
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            return new FitResidual(measurement, value(measurement));
        });
    }

    /// <summary>Null where the parameters are impossible, or the model lacks a point.</summary>
    private Vector<double>? Residuals(Vector<double> x)
    {
        if (++_evaluations > MostEvaluations)
        {
            throw new ConvergenceException(
                Invariant($"The fit of {Names(_ => true)} did not converge in {MostEvaluations} passes over the data.")
            );
        }

        try
        {
            Vector<double> r = Vector<double>.Build.DenseOfEnumerable(
                Compare(create(Values(x)))
                    .Select(r => Math.Sqrt(r.Measurement.Weight / _meanWeight) * Math.Log(r.Calculated / r.Measurement.Value))
            );
            double deviation = r.L2Norm() / Math.Sqrt(data.Length);
            (_best, _bestPoint) = deviation < _best ? (deviation, x.Clone()) : (_best, _bestPoint);
            options.Progress?.Report(new(_evaluations, _best));
            return double.IsFinite(deviation) ? r : null;
        }
        catch (Exception e) when (e is ArgumentException or NoSolutionException)
        {
            return null;
        }
    }

    private Matrix<double> Jacobian(Vector<double> x) =>
        Matrix<double>.Build.DenseOfColumnVectors(
            free.Select(
                (parameter, i) =>
                {
                    // At the edge of a parameter's range the difference is one-sided.
                    Vector<double> step = Vector<double>.Build.Dense(free.Length, k => k == i ? DifferenceStep : 0);
                    (Vector<double>? above, Vector<double>? below) = (Residuals(x + step), Residuals(x - step));
                    return above is null && below is null
                        ? throw new NoSolutionException(
                            $"The model does not hold on either side of the present value of {parameter.Name}."
                        )
                        : ((above ?? Residuals(x)!) - (below ?? Residuals(x)!))
                            / (above is null || below is null ? DifferenceStep : 2 * DifferenceStep);
                }
            )
        );
}
