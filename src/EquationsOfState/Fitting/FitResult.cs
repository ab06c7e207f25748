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
    internal FitResult(TModel model, FittedParameter[] parameters, FitResidual[] residuals) =>
        (Model, Parameters, Residuals) = (model, Array.AsReadOnly(parameters), Array.AsReadOnly(residuals));

    /// <summary>The model with the best parameters.</summary>
    public TModel Model { get; }

    /// <summary>The parameters that moved.</summary>
    public IReadOnlyList<FittedParameter> Parameters { get; }

    /// <summary>One for each measurement, in their order.</summary>
    public IReadOnlyList<FitResidual> Residuals { get; }

    /// <summary>The weighted root mean square of ln(calculated/measured), which is what the fit minimises.</summary>
    public double RootMeanSquareDeviation =>
        Math.Sqrt(
            Residuals.Sum(r => r.Measurement.Weight * Math.Pow(Math.Log(r.Calculated / r.Measurement.Value), 2))
                / Residuals.Sum(r => r.Measurement.Weight)
        );

    /// <summary>The mean size of the relative deviations, unweighted, for each property that was measured.</summary>
    public IReadOnlyDictionary<MeasuredProperty, double> AverageDeviations =>
        new SortedDictionary<MeasuredProperty, double>(
            Residuals
                .GroupBy(r => r.Measurement.Property)
                .ToDictionary(group => group.Key, group => group.Average(r => Math.Abs(r.RelativeDeviation)))
        );
}

/// <summary>One model's place in a comparison: its fit, or why it has none.</summary>
/// <param name="Model">The model.</param>
/// <param name="Fit">Null if it could not be fitted.</param>
/// <param name="Failure">The reason, if so.</param>
public sealed record RankedModel(Model Model, FitResult<ModelDefinition>? Fit, string? Failure);
