namespace EquationsOfState;

/// <summary>How far a fit has come.</summary>
/// <param name="Evaluations">The number of passes over the data so far.</param>
/// <param name="RootMeanSquareDeviation">The best weighted relative deviation so far.</param>
public readonly record struct FitProgress(int Evaluations, double RootMeanSquareDeviation);

/// <summary>The optional settings of a fit.</summary>
public sealed record FitOptions
{
    /// <summary>
    /// The names of the parameters that move. By default all of a <see cref="ModelDefinition"/>'s do but Tc and pc, and all of
    /// your own model's. With none, the model is only compared with the data.
    /// </summary>
    public IReadOnlyList<string>? FreeParameters { get; init; }

    /// <summary>Told after each pass over the data.</summary>
    public IProgress<FitProgress>? Progress { get; init; }

    /// <summary>Stops the fit with <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }
}
