using System.Collections.ObjectModel;

namespace EquationsOfState;

/// <summary>The alpha functions that a <see cref="ModelDefinition"/> can hold.</summary>
public enum AlphaKind
{
    /// <summary>The model's own.</summary>
    Original,

    /// <summary>Twu's, with the parameters L, M and N.</summary>
    Twu,

    /// <summary>Mathias and Copeman's, with the parameters c1, c2 and c3.</summary>
    MathiasCopeman,
}

/// <summary>A named number of a model.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Value">Its value, in SI units.</param>
public readonly record struct ModelParameter(string Name, double Value);

/// <summary>A bundled model of a substance as a list of named parameters: what a fit changes, and what a file holds.</summary>
/// <remarks>
/// Every model has Tc and pc. Wang adds n, Dalton k, Brennen and van Laar Zc and slope, Soave and Peng–Robinson omega.
/// An alpha function replaces those with its own, and a volume shift adds shift.
/// </remarks>
public sealed class ModelDefinition
{
    private const string Shift = "shift";

    /// <summary>The model as it is calibrated from the substance's constants.</summary>
    public ModelDefinition(Model model, Substance substance)
        : this(model, substance, AlphaKind.Original, Calibrated(model, Calibration.Given(substance))) { }

    internal ModelDefinition(Model model, Substance substance, AlphaKind alpha, ModelParameter[] parameters)
    {
        (Model, Substance, Alpha, Parameters) = (model, substance, alpha, new ReadOnlyCollection<ModelParameter>(parameters));
        string[] names = ["Tc", "pc", .. ShapeNames(model, alpha)];
        if (!parameters.Select(p => p.Name).Where(name => name != Shift).SequenceEqual(names))
        {
            throw new ArgumentException($"{model} must have the parameters {string.Join(", ", names)}.", nameof(parameters));
        }

        Fluid = new(Create(), substance);
    }

    /// <summary>The model.</summary>
    public Model Model { get; }

    /// <summary>
    /// The substance, for its name, mass and heat capacity. The parameters take the place of its other constants.
    /// </summary>
    public Substance Substance { get; }

    /// <summary>The alpha function.</summary>
    public AlphaKind Alpha { get; }

    /// <summary>All the parameters.</summary>
    public IReadOnlyList<ModelParameter> Parameters { get; }

    /// <summary>The fluid that this defines.</summary>
    public Fluid Fluid { get; }

    internal bool HasVolumeShift => Parameters[^1].Name == Shift;

    /// <summary>A parameter's value, by its name in any letter case.</summary>
    public double this[string name] => Parameters[IndexOf(Parameters, name)].Value;

    /// <summary>A start for a fit, in which typical values stand in for the constants that the substance lacks.</summary>
    public static ModelDefinition StartingPoint(Model model, Substance substance)
    {
        // Pitzer's and Riedel's correlations, roughly.
        double omega = Calibration.Given(substance).AcentricFactor ?? 0.2;
        Substance typical = substance with
        {
            AcentricFactor = omega,
            CriticalSlope = substance.CriticalSlope ?? 5.9 + (5 * omega),
            CriticalMolarVolume = substance.CriticalMolarVolume
                ?? 0.27 * R * substance.CriticalTemperature / substance.CriticalPressure,
        };
        return new(model, substance, AlphaKind.Original, Calibrated(model, typical));
    }

    /// <summary>Reads a definition from the text of <see cref="ToJson"/>.</summary>
    /// <exception cref="ArgumentException">The text is not a saved model, or is of a later version.</exception>
    public static ModelDefinition FromJson(string json) => ModelFile.Parse(json);

    /// <summary>Reads a file written by <see cref="Save"/>, also if an editor has made it UTF-16 or Windows-1252.</summary>
    /// <exception cref="ArgumentException">The file is not a saved model, or is of a later version.</exception>
    public static ModelDefinition Load(string path) => ModelFile.Read(path);

    /// <summary>The definition as versioned JSON, with the substance's constants included.</summary>
    public string ToJson() => ModelFile.Format(this);

    /// <summary>Writes <see cref="ToJson"/> to a file, in one step: a failure leaves any earlier file as it was.</summary>
    /// <remarks>A symbolic link is kept, and its target is written in place.</remarks>
    /// <exception cref="UnauthorizedAccessException">The file is read-only, or permission is denied.</exception>
    public void Save(string path) => WholeFile.Write(path, ToJson());

    /// <summary>This definition with one parameter changed.</summary>
    public ModelDefinition With(string name, double value)
    {
        double[] values = [.. Parameters.Select(p => p.Value)];
        values[IndexOf(Parameters, name)] = value;
        return With(values);
    }

    /// <summary>This cubic model with another alpha function, whose constants start at the present critical slope.</summary>
    public ModelDefinition WithAlpha(AlphaKind alpha)
    {
        // Twu's α has the slope N(M − 1) − LMN at Tc. Typical M and N leave L to match it.
        double m = -Cubic(Fluid.EquationOfState).Alpha.Evaluate(new Dual<Real>(1, 1)).Slope.Value;
        double[] values =
            alpha == Alpha ? [.. ShapeNames(Model, alpha).Select(name => this[name])]
            : alpha == AlphaKind.Twu ? [(m - 0.3) / 1.7, 0.85, 2]
            : alpha == AlphaKind.MathiasCopeman ? [m, 0, 0]
            : [.. StartingPoint(Model, Substance).Parameters.Skip(2).Select(p => p.Value)];
        ModelParameter[] shape = [.. ShapeNames(Model, alpha).Zip(values, (name, value) => new ModelParameter(name, value))];
        return new(Model, Substance, alpha, [Parameters[0], Parameters[1], .. shape, .. Parameters.Where(p => p.Name == Shift)]);
    }

    /// <summary>This cubic model with a volume shift, in m³/mol, as one more parameter.</summary>
    public ModelDefinition WithVolumeShift(double volumeShift = 0) =>
        new(Model, Substance, Alpha, [.. Parameters.Where(p => p.Name != Shift), new(Shift, volumeShift)]);

    /// <summary>The same parameters with another substance, which gives the name, the molar mass and the heat capacity.</summary>
    public ModelDefinition WithSubstance(Substance substance) => new(Model, Calibration.Given(substance), Alpha, [.. Parameters]);

    /// <summary>The substance and the model.</summary>
    public override string ToString() => Fluid.ToString();

    internal static int IndexOf(IReadOnlyList<ModelParameter> parameters, string name) =>
        parameters.ToList().FindIndex(p => string.Equals(p.Name, name, StringComparison.OrdinalIgnoreCase)) is var index and >= 0
            ? index
            : throw new ArgumentException(
                $"There is no parameter '{name}'; it must be one of {string.Join(", ", parameters.Select(p => p.Name))}.",
                nameof(name)
            );

    internal static string[] ShapeNames(Model model, AlphaKind alpha) =>
        (alpha, model) switch
        {
            (AlphaKind.Twu, _) => ["L", "M", "N"],
            (AlphaKind.MathiasCopeman, _) => ["c1", "c2", "c3"],
            (not AlphaKind.Original, _) => throw new ArgumentException(
                $"alpha is {alpha}; it must be one of {string.Join(", ", Enum.GetNames<AlphaKind>())}.",
                nameof(alpha)
            ),
            (_, Model.Wang) => ["n"],
            (_, Model.Dalton) => ["k"],
            (_, Model.Brennen or Model.VanLaar) => ["Zc", "slope"],
            (_, Model.SoaveRedlichKwong or Model.PengRobinson) => ["omega"],
            _ => [],
        };

    internal ModelDefinition With(double[] values) =>
        new(Model, Substance, Alpha, [.. Parameters.Zip(values, (p, value) => p with { Value = value })]);

    /// <summary>The size of a change that matters, for a fit's steps.</summary>
    internal double ScaleOf(ModelParameter parameter) =>
        parameter.Name == Shift ? 0.1 * R * this["Tc"] / this["pc"]
        : parameter.Name is "Tc" or "pc" or "Zc" or "slope" ? parameter.Value
        : 1;

    private static ModelParameter[] Calibrated(Model model, Substance substance) =>
        [
            new("Tc", substance.CriticalTemperature),
            new("pc", substance.CriticalPressure),
            .. ShapeNames(model, AlphaKind.Original)
                .Select(name => new ModelParameter(
                    name,
                    name switch
                    {
                        "Zc" => Calibration.Compressibility(substance),
                        "slope" => Calibration.Slope(substance),
                        "omega" => Calibration.AcentricFactor(substance),
                        _ => Calibration.Exponent(substance),
                    }
                )),
        ];

    private CubicEquation Cubic(IEquationOfState model) =>
        model as CubicEquation
        ?? throw new ArgumentException($"{Model} is not a cubic equation, so it takes no alpha function or volume shift.");

    private IEquationOfState Create()
    {
        (double tc, double pc) = (this["Tc"], this["pc"]);
        double Own(string name) => Alpha == AlphaKind.Original ? this[name] : 0;

        IEquationOfState model = Model switch
        {
            Model.Wang => Wang.FromCriticalPoint(tc, pc, Own("n")),
            Model.Dalton => Dalton.FromCriticalPoint(tc, pc, Own("k")),
            Model.Brennen => Brennen.FromCriticalPoint(tc, pc, this["Zc"], this["slope"]),
            Model.VanLaar => VanLaar.FromCriticalPoint(tc, pc, this["Zc"], this["slope"]),
            Model.SoaveRedlichKwong => SoaveRedlichKwong.FromCriticalPoint(tc, pc, Own("omega")),
            Model.PengRobinson => PengRobinson.FromCriticalPoint(tc, pc, Own("omega")),
            _ => Calibration.Create(Model, new Substance(Substance.Name, tc, pc)),
        };
        model = Alpha switch
        {
            AlphaKind.Twu => Cubic(model).WithAlpha(AlphaFunction.Twu(this["L"], this["M"], this["N"])),
            AlphaKind.MathiasCopeman => Cubic(model).WithAlpha(AlphaFunction.MathiasCopeman(this["c1"], this["c2"], this["c3"])),
            _ => model,
        };
        return HasVolumeShift ? Cubic(model).WithVolumeShift(this[Shift]) : model;
    }
}
