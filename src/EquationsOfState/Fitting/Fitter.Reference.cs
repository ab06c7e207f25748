namespace EquationsOfState;

// Fits that need no data: the substance's reference equation stands in for them.
public static partial class Fitter
{
    /// <summary>Fits a bundled model's shape parameters to the substance's reference equation.</summary>
    /// <param name="model">The model.</param>
    /// <param name="substance">A bundled substance.</param>
    /// <param name="sampling">The range and the properties. The default is the saturation curve.</param>
    /// <param name="options">Further settings.</param>
    public static FitResult<ModelDefinition> FitToReference(
        Model model,
        Substance substance,
        ReferenceSampling? sampling = null,
        FitOptions? options = null
    ) => FitToReference(ModelDefinition.StartingPoint(model, substance), sampling, options);

    /// <summary>Fits a definition, which may have an alpha function or a volume shift, to the reference equation.</summary>
    /// <param name="start">A model of a bundled substance.</param>
    /// <param name="sampling">The range and the properties. The default is the saturation curve.</param>
    /// <param name="options">Further settings.</param>
    public static FitResult<ModelDefinition> FitToReference(
        ModelDefinition start,
        ReferenceSampling? sampling = null,
        FitOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(start);
        return Fit(start, (sampling ?? new()).Measure(start.Substance), options);
    }

    /// <summary>Like <see cref="Rank"/>, against the substance's reference equation.</summary>
    /// <param name="substance">A bundled substance.</param>
    /// <param name="sampling">The range and the properties. The default is the saturation curve.</param>
    /// <param name="options">
    /// Further settings. With no free parameters the models are ranked as the substance calibrates them.
    /// </param>
    public static IReadOnlyList<RankedModel> RankAgainstReference(
        Substance substance,
        ReferenceSampling? sampling = null,
        FitOptions? options = null
    ) => Rank(substance, (sampling ?? new()).Measure(substance), options);
}
