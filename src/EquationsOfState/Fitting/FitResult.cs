namespace EquationsOfState;

/// <summary>A parameter that a fit has moved.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Value">Its best value.</param>
/// <param name="StandardError">Its standard error, scaled by the scatter of the residuals.</param>
public readonly record struct FittedParameter(string Name, double Value, double StandardError);

/// <summary>A measurement beside the model's value.</summary>
/// <param name="Measurement">What was measured.</param>
/// <param name="Calculated">The model's value, in the same unit.</param>
public readonly record struct FitResidual(Measurement Measurement, double Calculated)
{
    /// <summary>Calculated over measured, less 1.</summary>
    public double RelativeDeviation => (Calculated / Measurement.Value) - 1;
}

/// <summary>A fitted model, with how well it fits and how well its parameters are known.</summary>
/// <typeparam name="TModel">What was fitted.</typeparam>
public sealed class FitResult<TModel>
{
    /// <summary>Compares the model with the data, and refuses if it lacks a point.</summary>
    internal FitResult(
        TModel model,
        FittedParameter[] parameters,
        IReadOnlyList<Measurement> data,
        Func<Measurement, double> predict,
        CancellationToken cancellation
    )
    {
        double squares = 0;
        double weights = 0;
        Dictionary<MeasuredProperty, (double Sum, int Count)> sizes = [];
        foreach (Measurement measurement in data)
        {
            cancellation.ThrowIfCancellationRequested();
            var residual = new FitResidual(measurement, predict(measurement));
            if (!(residual.Calculated > 0))
            {
                throw new NoSolutionException(
                    $"The model has no value for the measurement {measurement}. "
                        + "If it is above the critical point, leave it out or raise Tc."
                );
            }

            squares += measurement.Weight * Math.Pow(Math.Log(residual.Calculated / measurement.Value), 2);
            weights += measurement.Weight;
            (double sum, int count) = sizes.GetValueOrDefault(measurement.Property);
            sizes[measurement.Property] = (sum + Math.Abs(residual.RelativeDeviation), count + 1);
        }

        Model = model;
        Parameters = Array.AsReadOnly(parameters);
        Residuals = new ResidualList(data, predict);
        RootMeanSquareDeviation = Math.Sqrt(squares / weights);
        AverageDeviations = new SortedDictionary<MeasuredProperty, double>(
            sizes.ToDictionary(entry => entry.Key, entry => entry.Value.Sum / entry.Value.Count)
        ).AsReadOnly();
    }

    /// <summary>The model with the best parameters.</summary>
    public TModel Model { get; }

    /// <summary>The parameters that moved.</summary>
    public IReadOnlyList<FittedParameter> Parameters { get; }

    /// <summary>One for each measurement, in their order.</summary>
    public IReadOnlyList<FitResidual> Residuals { get; }

    /// <summary>The weighted root mean square of ln(calculated/measured), which is what the fit minimises.</summary>
    public double RootMeanSquareDeviation { get; }

    /// <summary>The mean size of the relative deviations, unweighted, for each property that was measured.</summary>
    public IReadOnlyDictionary<MeasuredProperty, double> AverageDeviations { get; }

    /// <summary>
    /// Computes the model's values when first read, so that ranking nine models does not hold nine sets of them.
    /// </summary>
    private sealed class ResidualList(IReadOnlyList<Measurement> data, Func<Measurement, double> predict)
        : IReadOnlyList<FitResidual>
    {
        private readonly Lazy<double[]> _calculated = new(() =>
            [.. Enumerable.Range(0, data.Count).Select(i => predict(data[i]))]);

        public int Count => data.Count;

        public FitResidual this[int index] => new(data[index], _calculated.Value[index]);

        public IEnumerator<FitResidual> GetEnumerator() => Enumerable.Range(0, Count).Select(i => this[i]).GetEnumerator();

        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
    }
}

/// <summary>One model's place in a comparison: its fit, or why it has none.</summary>
/// <param name="Model">The model.</param>
/// <param name="Fit">Null if it could not be fitted.</param>
/// <param name="Failure">The reason, if so.</param>
public sealed record RankedModel(Model Model, FitResult<ModelDefinition>? Fit, string? Failure);
