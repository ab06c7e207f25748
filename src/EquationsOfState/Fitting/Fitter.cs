namespace EquationsOfState;

/// <summary>Fits models to measurements, by weighted least squares on ln(calculated/measured).</summary>
/// <remarks>
/// Too few points throw <see cref="ArgumentException"/>. Parameters that the data cannot tell apart, and measurements for which
/// the starting model has no value, throw <see cref="NoSolutionException"/> and are named.
/// </remarks>
public static partial class Fitter
{
    // Named one by one, because a reference equation has nothing to fit.
    private static readonly Model[] Ranked =
    [
        Model.VanDerWaals,
        Model.Berthelot,
        Model.Wang,
        Model.Dalton,
        Model.Brennen,
        Model.VanLaar,
        Model.RedlichKwong,
        Model.SoaveRedlichKwong,
        Model.PengRobinson,
    ];

    /// <summary>Fits a bundled model's shape parameters. The substance needs only Tc and pc.</summary>
    public static FitResult<ModelDefinition> Fit(
        Model model,
        Substance substance,
        IEnumerable<Measurement> measurements,
        FitOptions? options = null
    ) => Fit(ModelDefinition.StartingPoint(model, substance), measurements, options);

    /// <summary>
    /// Fits a definition, which may have an alpha function or a volume shift. Tc and pc stay unless they are freed.
    /// </summary>
    public static FitResult<ModelDefinition> Fit(
        ModelDefinition start,
        IEnumerable<Measurement> measurements,
        FitOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(start);
        IReadOnlyList<Measurement> data = Checked(measurements, binary: false);
        FreeParameter[] free = Choose(
            start.Parameters,
            options?.FreeParameters ?? [.. start.Parameters.Skip(2).Select(p => p.Name)],
            start.ScaleOf
        );
        return new LeastSquares<ModelDefinition>(
            start.With,
            definition => Prediction.Of(definition.Fluid, data.Count),
            [.. start.Parameters.Select(p => p.Value)],
            free,
            data,
            options ?? new()
        )
        {
            Diagnose = () => BeyondReach(start, data),
        }.Solve();
    }

    /// <summary>Fits any model, your own included.</summary>
    /// <typeparam name="TModel">The model's type.</typeparam>
    /// <param name="create">
    /// Makes the model from values in the order of <paramref name="start"/>. It may refuse them with
    /// <see cref="ArgumentException"/>.
    /// </param>
    /// <param name="start">
    /// The parameters, with rough values. Each value also sets its scale, so give zero only to one of the order of 1.
    /// </param>
    /// <param name="measurements">The data.</param>
    /// <param name="options">Further settings.</param>
    public static FitResult<TModel> Fit<TModel>(
        Func<IReadOnlyList<double>, TModel> create,
        IReadOnlyList<ModelParameter> start,
        IEnumerable<Measurement> measurements,
        FitOptions? options = null
    )
        where TModel : IEquationOfState
    {
        ArgumentNullException.ThrowIfNull(create);
        ArgumentNullException.ThrowIfNull(start);
        IReadOnlyList<Measurement> data = Checked(measurements, binary: false);
        FreeParameter[] free = Choose(start, options?.FreeParameters ?? [.. start.Select(p => p.Name)], p =>
            p.Value == 0 ? 1 : Math.Abs(p.Value)
        );
        return new LeastSquares<TModel>(
            create,
            model => Prediction.Of(new Fluid(model), data.Count),
            [.. start.Select(p => Check.Finite(p.Value, "", p.Name))],
            free,
            data,
            options ?? new()
        ).Solve();
    }

    /// <summary>Fits a binary's kᵢⱼ to bubble pressures and p–v–T points.</summary>
    /// <param name="binary">Two components. Its present kᵢⱼ is the start.</param>
    /// <param name="measurements">The data, each with a mole fraction.</param>
    /// <param name="options">Further settings. The parameter's name is kij.</param>
    public static FitResult<Mixture> FitInteraction(
        Mixture binary,
        IEnumerable<Measurement> measurements,
        FitOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(binary);
        Check.Between(binary.Components.Count, 2, 2, "components", nameof(binary));
        IReadOnlyList<Measurement> data = Checked(measurements, binary: true);
        Mixture Create(double[] k) => binary.WithMixingRule(binary.MixingRule.With(binary.Matrix((_, _) => k[0])));

        // Near the critical line a poor kij has no bubble point at all, so a few usual ones are tried for a start.
        double present = binary.MixingRule.AttractionInteraction(0, 1);
        bool Covers(double k) =>
            data.Select(Prediction.Of(Create([k])))
                .All(value =>
                {
                    options?.CancellationToken.ThrowIfCancellationRequested();
                    return value > 0;
                });

        double start = options?.FreeParameters is []
            ? present
            : new[] { present, 0, 0.05, -0.05, 0.1, -0.1, 0.15, 0.2, 0.3, 0.5 }.FirstOrDefault(Covers, present);
        FreeParameter[] free = Choose([new("kij", start)], options?.FreeParameters ?? ["kij"], _ => 1);
        return new LeastSquares<Mixture>(Create, Prediction.Of, [start], free, data, options ?? new()).Solve();
    }

    /// <summary>
    /// Fits the nine simple models to one data set. The best comes first, and those that cannot be fitted last.
    /// </summary>
    /// <param name="substance">It needs only Tc and pc.</param>
    /// <param name="measurements">The data.</param>
    /// <param name="options">
    /// Further settings. With no free parameters the models are ranked as the substance calibrates them.
    /// </param>
    public static IReadOnlyList<RankedModel> Rank(
        Substance substance,
        IEnumerable<Measurement> measurements,
        FitOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(substance);
        IReadOnlyList<Measurement> data = Checked(measurements, binary: false);
        RankedModel Try(Model model)
        {
            try
            {
                return new(
                    model,
                    Fit(
                        options?.FreeParameters is [] ? new(model, substance) : ModelDefinition.StartingPoint(model, substance),
                        data,
                        options
                    ),
                    null
                );
            }
            catch (Exception e) when (e is ArgumentException or NoSolutionException)
            {
                return new(model, null, e.Message);
            }
        }

        return [.. Ranked.Select(Try).OrderBy(ranked => ranked.Fit?.RootMeanSquareDeviation ?? double.PositiveInfinity)];
    }

    /// <summary>
    /// Liquid volumes near or below the covolume pull the other parameters without end, unless a shift can meet them.
    /// </summary>
    private static string? BeyondReach(ModelDefinition start, IReadOnlyList<Measurement> data)
    {
        // A cubic equation's liquid at its triple point is about a tenth above the covolume.
        const double Margin = 1.1;
        double least = start.Fluid.EquationOfState.MinimumVolume;
        double? smallest = data.Where(m => m.Property is MeasuredProperty.MolarVolume or MeasuredProperty.LiquidMolarVolume)
            .Min(m => (double?)m.Value);
        if (!(smallest < Margin * least))
        {
            return null;
        }

        if (start.HasVolumeShift)
        {
            return "Liquid volumes alone hardly fix the other parameters: free only the shift, or add vapour pressures.";
        }

        bool isCubic = start.Fluid.EquationOfState is CubicEquation;
        return Invariant($"The measured liquid, at {smallest:G4} m³/mol, is too dense for the model, ")
            + Invariant($"whose volumes stay above {least:G4} m³/mol. ")
            + (isCubic ? "Fit a volume shift." : "Check the units, or take another model.");
    }

    private static FreeParameter[] Choose(
        IReadOnlyList<ModelParameter> all,
        IReadOnlyList<string> names,
        Func<ModelParameter, double> scale
    ) =>
        all.DistinctBy(p => p.Name, StringComparer.OrdinalIgnoreCase).Count() < all.Count
            ? throw new ArgumentException("Two parameters have the same name; each must have its own.")
            :
            [
                .. names
                    .Select(name => ModelDefinition.IndexOf(all, name))
                    .Distinct()
                    .Order()
                    .Select(i => new FreeParameter(i, all[i].Name, scale(all[i]))),
            ];

    private static IReadOnlyList<Measurement> Checked(IEnumerable<Measurement> measurements, bool binary)
    {
        ArgumentNullException.ThrowIfNull(measurements);
        IReadOnlyList<Measurement> data = measurements is MeasurementTable table ? table : measurements.ToArray();
        if (data.Count == 0)
        {
            throw new ArgumentException("There are too few points: none.", nameof(measurements));
        }

        for (int i = 0; i < data.Count; i++)
        {
            if (data[i] is not { } measurement || measurement.MoleFraction.HasValue != binary)
            {
                string kind = binary ? "binary, with its mole fraction" : "pure fluid";
                throw new ArgumentException(Invariant($"measurements[{i}] must be of a {kind}."), nameof(measurements));
            }
        }

        return data;
    }
}
