using System.Collections.ObjectModel;

namespace EquationsOfState;

/// <summary>Several substances under one model and mixing rule, with every equilibrium solver. No call needs a starting guess.</summary>
/// <remarks>
/// It is immutable and safe to share between threads. Each call takes the amounts of the components, in moles or any multiple
/// of them. Amounts may be zero or tiny.
/// </remarks>
public sealed partial class Mixture
{
    /// <summary>The most components that a mixture may have. A flash's time grows with up to the fourth power of their number.</summary>
    public const int MaximumComponents = MixtureModel.MaximumComponents;

    private readonly Fluid[] _components;

    /// <summary>A bundled model of bundled substances.</summary>
    /// <param name="model">Any but <see cref="EquationsOfState.Model.VanLaar"/>.</param>
    /// <param name="substances">Names, aliases, formulas or CAS numbers.</param>
    /// <param name="kij">Binary interaction parameters: symmetric, with a zero diagonal. Zero if left out.</param>
    public Mixture(Model model, IEnumerable<string> substances, double[,]? kij = null)
        : this(model, Limited(substances).Select(Substance.Find), kij) { }

    /// <summary>A bundled model of any substances.</summary>
    /// <param name="model">Any but <see cref="EquationsOfState.Model.VanLaar"/>.</param>
    /// <param name="substances">Bundled substances, or your own.</param>
    /// <param name="kij">Binary interaction parameters: symmetric, with a zero diagonal. Zero if left out.</param>
    public Mixture(Model model, IEnumerable<Substance> substances, double[,]? kij = null)
        : this(Limited(substances).Select(substance => new Fluid(model, substance)), kij) { }

    /// <summary>Ready-made models, with no molar masses or heat capacities.</summary>
    /// <param name="models">Cubic equations of one dependence on volume, or Brennen models.</param>
    /// <param name="kij">Binary interaction parameters: symmetric, with a zero diagonal. Zero if left out.</param>
    public Mixture(IEnumerable<IEquationOfState> models, double[,]? kij = null)
        : this(Limited(models).Select(model => new Fluid(model)), kij) { }

    /// <summary>Ready-made models, each with its substance.</summary>
    /// <param name="components">Cubic equations of one dependence on volume, or Brennen models.</param>
    /// <param name="kij">Binary interaction parameters: symmetric, with a zero diagonal. Zero if left out.</param>
    public Mixture(IEnumerable<Fluid> components, double[,]? kij = null)
        : this(Limited(components), MixingRule.LinearCovolume(kij), 3) { }

    private Mixture(Fluid[] components, MixingRule rule, int phaseLimit)
        : this(components, OneFluid(components, rule), rule, phaseLimit) { }

    private Mixture(Fluid[] components, MixtureModel model, MixingRule rule, int phaseLimit)
    {
        _components = components;
        Components = new ReadOnlyCollection<Fluid>(components);
        MixingRule = rule;
        Component[] parts = Parts(components);
        StateSolver[] pure = Array.ConvertAll(components, fluid => fluid.States);
        IMixtureTransport? transport = TransportSelection.ForMixture(model, parts, Array.ConvertAll(pure, states => states.Dome));
        System = new(model, parts, pure, phaseLimit, transport);
    }

    /// <summary>The pure components, in the order of all amounts and compositions.</summary>
    public IReadOnlyList<Fluid> Components { get; }

    /// <summary>The mixing rule, with the interaction parameters in use.</summary>
    public MixingRule MixingRule { get; }

    /// <summary>The most phases that a flash looks for: 3, unless set by <see cref="WithPhaseLimit"/>.</summary>
    public int PhaseLimit => System.PhaseLimit;

    internal MixtureSystem System { get; }

    internal MixtureModel Model => System.Model;

    /// <summary>Wang's mixture in his own constants: a = ΣΣ xᵢxⱼ aᵢⱼ/Tⁿ and b = Σ xᵢbᵢ. The paper's aᵢⱼ are twice these.</summary>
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
    public Mixture WithMixingRule(MixingRule rule) =>
        new(_components, rule ?? throw new ArgumentNullException(nameof(rule)), PhaseLimit);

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

    /// <summary>The pairs of components for which the bundled table has no kᵢⱼ, by their places in <see cref="Components"/>.</summary>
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
        new(_components, Model, MixingRule, (int)Check.Between(phaseLimit, 2, 3, ""));

    /// <summary>
    /// The mixture held at one composition, as a pure fluid's model. Give it to a <see cref="Fluid"/> for the inversion curve
    /// or the virial coefficients. Its "saturation" is not the mixture's, whose phases differ in composition.
    /// </summary>
    public IEquationOfState EquationOfStateAt(ReadOnlySpan<double> amounts) => new FixedComposition(Model, Normalized(amounts));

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

    private static OneFluidModel OneFluid(Fluid[] components, MixingRule rule)
    {
        rule.CheckSize(components.Length);
        return new(Parts(components), rule);
    }

    private double? Bundled(int i, int j) => BundledInteractions.Find(_components[i].Substance, _components[j].Substance);
}
