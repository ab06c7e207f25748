using System.Buffers;

namespace EquationsOfState;

/// <summary>
/// A mixture as one fluid whose constants follow a <see cref="MixingRule"/>: αʳ = −ln(1 − (b − c)ρ) − (aρ/(RT)) h(bρ, y).
/// The family gives h. Its second argument y is cρ for a cubic equation, and the mean exponent n for Brennen's.
/// </summary>
internal sealed class OneFluidModel : MixtureModel
{
    private readonly IEquationOfState _first;

    public OneFluidModel(Component[] components, MixingRule rule)
    {
        _first = components[0].Model;
        Form = (components[0].Model as CubicEquation)?.Form;
        Components = Array.ConvertAll(components, Describe);
        double[] interactions = Table(rule.AttractionInteraction);
        Interactions = Array.Exists(interactions, value => value != 0) ? interactions : null;
        CrossCovolumes = rule.HasQuadraticCovolume
            ? Table((i, j) => (1 - rule.CovolumeInteraction(i, j)) * 0.5 * (Components[i].Covolume + Components[j].Covolume))
            : null;
    }

    /// <summary>Null for Brennen's family.</summary>
    public CubicForm? Form { get; }

    public Constants[] Components { get; }

    /// <summary>kᵢⱼ by rows, or null if all are zero.</summary>
    public double[]? Interactions { get; }

    /// <summary>bᵢⱼ by rows, or null if b is linear.</summary>
    public double[]? CrossCovolumes { get; }

    public override int Count => Components.Length;

    public override double MinimumVolume(ReadOnlySpan<double> x)
    {
        double volume = 0;
        for (int i = 0; i < x.Length; i++)
        {
            double b = CrossCovolumes is null
                ? Components[i].Covolume
                : DenseSolver.Dot(x, CrossCovolumes.AsSpan(i * Count, Count));
            volume += x[i] * (b - Components[i].Shift);
        }

        return volume;
    }

    public override T ResidualHelmholtz<T>(T temperature, T density, ReadOnlySpan<T> x)
    {
        T[] weighted = ArrayPool<T>.Shared.Rent(Count);
        T sum = 0,
            b = 0,
            shift = 0,
            exponent = 0;
        for (int i = 0; i < x.Length; i++)
        {
            sum += weighted[i] = x[i] * Components[i].RootCohesion(temperature);
            b += Components[i].Covolume * x[i];
            shift += Components[i].Shift * x[i];
            exponent += Components[i].Exponent * x[i];
        }

        T cohesion = Interactions is null ? sum * sum : (sum * sum) - Quadratic<T>(Interactions, weighted.AsSpan(0, Count));
        ArrayPool<T>.Shared.Return(weighted);
        b = CrossCovolumes is null ? b : Quadratic(CrossCovolumes, x);
        T attraction = Form is null
            ? T.Pow(b * density, exponent - 1) / (exponent - 1)
            : Form.AttractionShape(b * density / (1 + (shift * density)));
        return -T.LogP1((shift - b) * density) - (cohesion / b * attraction);
    }

    public override MixtureIsotherm CreateIsotherm() => new OneFluidIsotherm(this);

    public override string ToString() => $"{_first}";

    private static T Quadratic<T>(double[] matrix, ReadOnlySpan<T> x)
        where T : struct, IDual<T>
    {
        T sum = 0;
        for (int i = 0; i < x.Length; i++)
        {
            T row = 0.5 * matrix[(i * x.Length) + i] * x[i];
            for (int j = 0; j < i; j++)
            {
                row += matrix[(i * x.Length) + j] * x[j];
            }

            sum += row * x[i];
        }

        return 2 * sum;
    }

    /// <summary>A value for each pair of components, by rows.</summary>
    private double[] Table(Func<int, int, double> entry)
    {
        double[] table = new double[Count * Count];
        for (int k = 0; k < table.Length; k++)
        {
            table[k] = entry(k / Count, k % Count);
        }

        return table;
    }

    private Constants Describe(Component component) =>
        component.Model switch
        {
            CubicEquation cubic when cubic.Form == Form => new(
                cubic.Alpha,
                cubic.CriticalTemperature,
                cubic.Attraction / (R * cubic.CriticalTemperature),
                cubic.Covolume,
                cubic.VolumeShift,
                2
            ),
            Brennen brennen when Form is null => new(
                brennen.Alpha,
                ((IStationaryPoint)brennen).StationaryPoint.Temperature,
                brennen.CriticalCohesion * brennen.Covolume,
                brennen.Covolume,
                0,
                brennen.Exponent
            ),
            CubicEquation or Brennen => throw new ArgumentException(
                $"The components must share one dependence on volume, but {component} differs from the first in that."
            ),
            _ => throw new ArgumentException(
                $"The model {component.Model} has no mixing rule here. Cubic, Brennen and reference equations each mix "
                    + "with their own kind; VanLaar does not mix. Write a mixture of your own as an IMixtureEquationOfState."
            ),
        };

    /// <summary>One component's constants. Its cohesion is a/(RT), in m³/mol; for Brennen's family a stands for a b²⁻ⁿ.</summary>
    internal readonly record struct Constants(
        AlphaFunction Alpha,
        double CriticalTemperature,
        double CriticalCohesion,
        double Covolume,
        double Shift,
        double Exponent
    )
    {
        public T RootCohesion<T>(T temperature)
            where T : struct, IDual<T>
        {
            T tr = temperature / CriticalTemperature;
            return T.Sqrt(CriticalCohesion * Alpha.Evaluate(tr) / tr);
        }
    }
}
