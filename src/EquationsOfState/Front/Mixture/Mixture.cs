using System.Collections.ObjectModel;

namespace EquationsOfState;

/// <summary>
/// Several substances under one model and mixing rule, with every equilibrium solver. No call needs a starting guess.
/// </summary>
/// <remarks>
/// It is immutable and safe to share between threads. Each call takes the amounts of the components, in moles or any multiple
/// of them. Amounts may be zero or tiny.
/// </remarks>
public sealed partial class Mixture
{
    /// <summary>
    /// The most components that a mixture may have. A flash's time grows with up to the fourth power of their number.
    /// </summary>
    public const int MaximumComponents = MixtureModel.MaximumComponents;

    private readonly Fluid[] _components;

    /// <summary>A bundled model of bundled substances.</summary>
    /// <param name="model">
    /// Any but <see cref="EquationsOfState.Model.VanLaar"/>. Reference equations mix by the bundled pairs.
    /// </param>
    /// <param name="substances">Names, aliases, formulas or CAS numbers.</param>
    /// <param name="kij">Binary interaction parameters: symmetric, with a zero diagonal. Reference equations have none.</param>
    public Mixture(Model model, IEnumerable<string> substances, double[,]? kij = null)
        : this(model, Limited(substances).Select(Substance.Find), kij) { }

    /// <summary>A bundled model of any substances.</summary>
    /// <param name="model">
    /// Any but <see cref="EquationsOfState.Model.VanLaar"/>. Reference equations mix by the bundled pairs.
    /// </param>
    /// <param name="substances">Bundled substances, or your own.</param>
    /// <param name="kij">Binary interaction parameters: symmetric, with a zero diagonal. Reference equations have none.</param>
    public Mixture(Model model, IEnumerable<Substance> substances, double[,]? kij = null)
        : this(Limited(substances).Select(substance => new Fluid(model, substance)), kij) { }

    /// <summary>Ready-made models. Only reference equations bring molar masses and heat capacities.</summary>
    /// <param name="models">Cubic equations of one dependence on volume, Brennen models, or reference equations.</param>
    /// <param name="kij">Binary interaction parameters: symmetric, with a zero diagonal. Reference equations have none.</param>
    public Mixture(IEnumerable<IEquationOfState> models, double[,]? kij = null)
        : this(Limited(models).Select(model => new Fluid(model)), kij) { }

    /// <summary>Ready-made models, each with its substance.</summary>
    /// <param name="components">Cubic equations of one dependence on volume, Brennen models, or reference equations.</param>
    /// <param name="kij">Binary interaction parameters: symmetric, with a zero diagonal. Reference equations have none.</param>
    public Mixture(IEnumerable<Fluid> components, double[,]? kij = null)
        : this(Limited(components), MixingRule.LinearCovolume(kij)) { }

    /// <summary>A mixture model of your own.</summary>
    /// <param name="equationOfState">The model.</param>
    /// <param name="substances">One for each component. They give the molar masses and the ideal gases' heat capacities.</param>
    public Mixture(IMixtureEquationOfState equationOfState, IEnumerable<Substance>? substances = null)
        : this(equationOfState, PureComponents(equationOfState, substances)) { }

    private Mixture(IMixtureEquationOfState model, Fluid[] components)
        : this(components, new DualMixture(model, Parts(components), Domes(components)), MixingRule.LinearCovolume()) { }

    private Mixture(Fluid[] components, MixingRule rule)
        : this(components, Combine(components, rule), rule) { }

    private Mixture(Fluid[] components, MixtureModel model, MixingRule rule, int phaseLimit = 3, (double, double) shift = default)
    {
        _components = components;
        Components = new ReadOnlyCollection<Fluid>(components);
        MixingRule = rule;
        Component[] parts = Parts(components);
        StateSolver[] pure = Array.ConvertAll(components, fluid => fluid.States);
        IMixtureTransport? transport = TransportSelection.ForMixture(model, parts, Domes(components));
        System = new(model, parts, pure, phaseLimit, transport, shift);
    }

    /// <summary>The model, as a function of temperature, density and composition.</summary>
    public IMixtureEquationOfState EquationOfState => Model is DualMixture own ? own.Source : Model;

    /// <summary>The pure components, in the order of all amounts and compositions.</summary>
    public IReadOnlyList<Fluid> Components { get; }

    /// <summary>
    /// The mixing rule of a cubic or Brennen model, with the interaction parameters in use. Others have all zero.
    /// </summary>
    public MixingRule MixingRule { get; }

    /// <summary>The most phases that a flash looks for: 3, unless set by <see cref="WithPhaseLimit"/>.</summary>
    public int PhaseLimit => System.PhaseLimit;

    internal MixtureSystem System { get; }

    internal MixtureModel Model => System.Model;

    /// <summary>
    /// Wang's mixture in his own constants: a = ΣΣ xᵢxⱼ aᵢⱼ/Tⁿ and b = Σ xᵢbᵢ. The paper's aᵢⱼ are twice these.
    /// </summary>
    /// <param name="a">aᵢⱼ, symmetric, in Pa m⁶ Kⁿ/mol².</param>
    /// <param name="b">bᵢ, in m³/mol.</param>
    /// <param name="exponent">n, which is 0 for van der Waals' equation.</param>
    /// <param name="substances">Gives molar masses and heat capacities, for the properties that need them.</param>
    public static Mixture FromLinearCovolumes(
        double[,] a,
        ReadOnlySpan<double> b,
        double exponent = 0,
        IReadOnlyList<Substance>? substances = null
    )
    {
        double[,] kij = Interactions(a, nameof(a), static (first, second) => Math.Sqrt(first * second));
        Check.SameLength(a.GetLength(0), b.Length, nameof(b));
        Check.SameLength(b.Length, substances?.Count ?? b.Length, nameof(substances));
        return new(b.ToArray().Select((covolume, i) => new Fluid(new Wang(a[i, i], covolume, exponent), substances?[i])), kij);
    }

    /// <summary>Van der Waals' mixture in his own constants: a = ΣΣ xᵢxⱼ aᵢⱼ and b = ΣΣ xᵢxⱼ bᵢⱼ.</summary>
    /// <param name="a">aᵢⱼ, symmetric, in Pa m⁶ Kⁿ/mol².</param>
    /// <param name="b">bᵢⱼ, symmetric, in m³/mol.</param>
    /// <param name="exponent">n, if the attraction is to fall as 1/Tⁿ.</param>
    /// <param name="substances">Gives molar masses and heat capacities, for the properties that need them.</param>
    public static Mixture FromQuadraticCovolumes(
        double[,] a,
        double[,] b,
        double exponent = 0,
        IReadOnlyList<Substance>? substances = null
    )
    {
        double[,] lij = Interactions(b, nameof(b), static (first, second) => 0.5 * (first + second));
        Mixture linear = FromLinearCovolumes(
            a,
            [.. Enumerable.Range(0, b.GetLength(0)).Select(i => b[i, i])],
            exponent,
            substances
        );
        return linear.WithMixingRule(MixingRule.QuadraticCovolume(linear.Matrix(linear.MixingRule.AttractionInteraction), lij));
    }

    /// <summary>This mixture under another mixing rule, which brings its own kᵢⱼ.</summary>
    /// <exception cref="ArgumentException">The model has no such rule, and this one is not the default.</exception>
    public Mixture WithMixingRule(MixingRule rule)
    {
        ArgumentNullException.ThrowIfNull(rule);
        if (Model is OneFluidModel)
        {
            return new(_components, Combine(_components, rule), rule, PhaseLimit, System.Ideal.Shift);
        }

        RefuseInteractions(rule, _components, Model is DualMixture ? "It holds its own parameters." : PairAdvice);
        return this;
    }

    /// <summary>
    /// This mixture with the bundled kᵢⱼ, which are for Peng–Robinson only. The pairs that the table lacks keep their
    /// present value: see <see cref="PairsWithoutBundledInteraction"/>.
    /// </summary>
    /// <exception cref="InvalidOperationException">The model is not Peng–Robinson.</exception>
    public Mixture WithBundledInteractions() =>
        _components[0].EquationOfState is CubicEquation cubic && cubic.Form == CubicForm.PengRobinson
            ? WithMixingRule(MixingRule.With(Matrix((i, j) => Bundled(i, j) ?? MixingRule.AttractionInteraction(i, j))))
            : throw new InvalidOperationException(
                $"The bundled kij are for Peng–Robinson only, and the model is {_components[0].EquationOfState}."
            );

    /// <summary>
    /// The pairs of components for which the bundled table has no kᵢⱼ, by their places in <see cref="Components"/>.
    /// </summary>
    public IReadOnlyList<(int First, int Second)> PairsWithoutBundledInteraction() =>
        [
            .. from i in Enumerable.Range(0, _components.Length)
            from j in Enumerable.Range(i + 1, _components.Length - i - 1)
            where Bundled(i, j) is null
            select (i, j),
        ];

    /// <summary>This mixture with another limit on the number of phases.</summary>
    /// <param name="phaseLimit">
    /// 2 or 3. With 2 a flash is faster, because it does not test a split further: where a third phase would form, or another
    /// pair is more stable, it will not know. Use it where you know that there is one liquid at most.
    /// </param>
    public Mixture WithPhaseLimit(int phaseLimit) =>
        new(_components, Model, MixingRule, (int)Check.Between(phaseLimit, 2, 3, ""), System.Ideal.Shift);

    /// <summary>
    /// The mixture held at one composition, as a pure fluid's model. Give it to a <see cref="Fluid"/> for the inversion curve
    /// or the virial coefficients. Its "saturation" is not the mixture's, whose phases differ in composition.
    /// </summary>
    public IEquationOfState EquationOfStateAt(ReadOnlySpan<double> amounts) => Model.At(Normalized(amounts));

    /// <summary>The components and the model.</summary>
    public override string ToString() => System.ToString();

    internal double[,] Matrix(Func<int, int, double> entry) => Matrix(_components.Length, entry);

    private static double[,] Matrix(int size, Func<int, int, double> entry)
    {
        double[,] matrix = new double[size, size];
        for (int k = 0; k < size * size; k++)
        {
            matrix[k / size, k % size] = k / size == k % size ? 0 : entry(k / size, k % size);
        }

        return matrix;
    }

    /// <summary>How far each cross term falls short of a mean of the pure ones.</summary>
    private static double[,] Interactions(double[,] terms, string name, Func<double, double, double> mean)
    {
        ArgumentNullException.ThrowIfNull(terms, name);
        Check.SameLength((int)Check.Between(terms.GetLength(0), 1, MaximumComponents, "rows", name), terms.GetLength(1), name);
        return Matrix(terms.GetLength(0), (i, j) =>
            Check.Between(terms[i, j], 0, double.MaxValue, "", name) == terms[j, i]
                ? 1 - (terms[i, j] / mean(Check.Positive(terms[i, i], "", name), Check.Positive(terms[j, j], "", name)))
                : throw new ArgumentException(
                    Invariant($"{name}[{i}, {j}] is {terms[i, j]}; it must be symmetric, but {name}[{j}, {i}] is {terms[j, i]}."),
                    name
                )
        );
    }

    private static T[] Limited<T>(IEnumerable<T> components)
    {
        ArgumentNullException.ThrowIfNull(components);
        T[] list = [.. components.Take(MaximumComponents + 1)];
        if (list.Length is 0 or > MaximumComponents)
        {
            string message = Invariant($"A mixture must have from 1 to {MaximumComponents} components.");
            throw new ArgumentException(message, nameof(components));
        }

        if (Array.Exists(list, item => item is null))
        {
            throw new ArgumentNullException(nameof(components), "A component is null.");
        }

        return list;
    }

    private static Component[] Parts(Fluid[] components) => Array.ConvertAll(components, fluid => fluid.AsComponent);

    private static Dome[] Domes(Fluid[] components) => Array.ConvertAll(components, fluid => fluid.States.Dome);

    private static MixtureModel Combine(Fluid[] components, MixingRule rule)
    {
        if (Array.TrueForAll(components, fluid => fluid.EquationOfState is HelmholtzEquation))
        {
            RefuseInteractions(rule, components, PairAdvice);
            return MultiFluid(components, null, estimateMissingPairs: false);
        }

        rule.CheckSize(components.Length);
        return new OneFluidModel(Parts(components), rule);
    }

    private static void RefuseInteractions(MixingRule rule, Fluid[] components, string advice)
    {
        rule.CheckSize(components.Length);
        if (rule.HasQuadraticCovolume)
        {
            throw new ArgumentException($"This model has no covolume, and so no lij. {advice}", nameof(rule));
        }

        Component[] parts = Parts(components);
        for (int k = 0; k < parts.Length * parts.Length; k++)
        {
            (int i, int j) = Math.DivRem(k, parts.Length);
            if (rule.AttractionInteraction(i, j) is var kij and not 0)
            {
                string pair = $"{parts[i].NameAt(i)} with {parts[j].NameAt(j)}";
                throw new ArgumentException(Invariant($"kij is {kij} for {pair}, but this model has no kij. {advice}"));
            }
        }
    }

    private static Fluid[] PureComponents(IMixtureEquationOfState equationOfState, IEnumerable<Substance>? substances)
    {
        ArgumentNullException.ThrowIfNull(equationOfState);
        int count = (int)Check.Between(equationOfState.ComponentCount, 1, MaximumComponents, "", "ComponentCount");
        Substance[]? given = substances is null ? null : Limited(substances);
        Check.SameLength(count, given?.Length ?? count, nameof(substances));
        double[] Alone(int i) => [.. Enumerable.Range(0, count).Select(k => k == i ? 1.0 : 0)];

        return [.. Enumerable.Range(0, count).Select(i => new Fluid(new FixedComposition(equationOfState, Alone(i)), given?[i]))];
    }

    private double? Bundled(int i, int j) => BundledInteractions.Find(_components[i].Substance, _components[j].Substance);
}
