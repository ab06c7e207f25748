namespace EquationsOfState;

/// <summary>
/// How a mixture's constants follow from its components'. Always a = ΣΣ xᵢxⱼ (1 − kᵢⱼ) √(aᵢ(T) aⱼ(T)), and volume shifts
/// and Brennen's exponents mix linearly. Pass one to <see cref="Mixture.WithMixingRule"/>.
/// </summary>
public sealed class MixingRule
{
    private const int MostRows = MixtureModel.MaximumComponents;

    private readonly double[,]? _kij,
        _lij;

    private MixingRule(double[,]? kij, double[,]? lij, bool quadratic) =>
        (_kij, _lij, HasQuadraticCovolume) = (Copy(kij, nameof(kij)), Copy(lij, nameof(lij)), quadratic);

    /// <summary>Whether b is quadratic in the composition, as van der Waals took it, and not linear, as Wang did.</summary>
    public bool HasQuadraticCovolume { get; }

    /// <summary>Wang's rule, b = Σ xᵢbᵢ. It is the default.</summary>
    /// <param name="kij">Symmetric, with a zero diagonal and entries up to 1. Zero if left out.</param>
    public static MixingRule LinearCovolume(double[,]? kij = null) => new(kij, null, quadratic: false);

    /// <summary>Van der Waals' rule, b = ΣΣ xᵢxⱼ (1 − lᵢⱼ)(bᵢ + bⱼ)/2.</summary>
    /// <param name="kij">Symmetric, with a zero diagonal and entries up to 1. Zero if null.</param>
    /// <param name="lij">Likewise, with entries below 1.</param>
    public static MixingRule QuadraticCovolume(double[,]? kij, double[,]? lij) => new(kij, lij, quadratic: true);

    /// <summary>kᵢⱼ of two components, by their places in the mixture.</summary>
    public double AttractionInteraction(int first, int second) => Entry(_kij, first, second);

    /// <summary>lᵢⱼ of two components, by their places in the mixture.</summary>
    public double CovolumeInteraction(int first, int second) => Entry(_lij, first, second);

    /// <summary>This rule with other kᵢⱼ.</summary>
    internal MixingRule With(double[,] kij) => new(kij, _lij, HasQuadraticCovolume);

    internal void CheckSize(int count)
    {
        foreach ((double[,]? matrix, string name) in new[] { (_kij, "kij"), (_lij, "lij") })
        {
            if (matrix is not null && matrix.GetLength(0) != count)
            {
                throw new ArgumentException(
                    Invariant($"{name} has {matrix.GetLength(0)} rows; it must have one for each of the {count} components."),
                    name
                );
            }
        }
    }

    private static double Entry(double[,]? matrix, int first, int second)
    {
        int last = matrix?.GetUpperBound(0) ?? MostRows - 1;
        Check.Between(first, 0, last, "");
        Check.Between(second, 0, last, "");
        return matrix?[first, second] ?? 0;
    }

    private static double[,]? Copy(double[,]? matrix, string name)
    {
        if (matrix is null)
        {
            return null;
        }

        int n = matrix.GetLength(0);
        if (matrix.GetLength(1) != n || n > MostRows)
        {
            throw new ArgumentException(
                Invariant(
                    $"{name} is {n} by {matrix.GetLength(1)}; it must be square, with at most {MostRows} rows."
                ),
                name
            );
        }

        var copy = (double[,])matrix.Clone();
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < n; j++)
            {
                if (Fault(copy, i, j, name) is { } fault)
                {
                    throw new ArgumentException(Invariant($"{name}[{i}, {j}] is {copy[i, j]}; it must be {fault}."), name);
                }
            }
        }

        return copy;
    }

    /// <summary>What an entry must be and is not, or null if it is valid.</summary>
    private static string? Fault(double[,] matrix, int i, int j, string name) =>
        matrix[i, j] switch
        {
            var value when !double.IsFinite(value) => "finite",
            not 0 when i == j => "zero, as it is on the diagonal",
            > 1 when name == "kij" => "at most 1",
            >= 1 when name == "lij" => "below 1",
            var value when value != matrix[j, i] => Invariant($"symmetric, but {name}[{j}, {i}] is {matrix[j, i]}"),
            _ => null,
        };
}
