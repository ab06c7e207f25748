namespace EquationsOfState;

// Amounts, masses and the ideal mixture.
public sealed partial class Mixture
{
    /// <summary>The mole fractions of given masses. Pass the result wherever amounts are taken.</summary>
    /// <param name="masses">In kg, or any multiple such as mass fractions.</param>
    public ComponentValues MoleFractionsFromMasses(ReadOnlySpan<double> masses) =>
        new(Normalized([.. Normalized(masses).Select((mass, i) => mass > 0 ? mass / PureMolarMass(i) : 0)]));

    /// <summary>The mass fractions of given amounts.</summary>
    public ComponentValues MassFractions(ReadOnlySpan<double> amounts) =>
        new(Normalized([.. Normalized(amounts).Select((x, i) => x > 0 ? x * PureMolarMass(i) : 0)]));

    /// <summary>NaN if a component that is present has none.</summary>
    internal double RawMolarMass(ComponentValues x) =>
        x.Select((fraction, i) => fraction > 0 ? fraction * (_components[i].Substance?.MolarMass ?? double.NaN) : 0).Sum();

    internal bool HasHeatCapacities(ComponentValues x) =>
        !x.Where((fraction, i) => fraction > 0 && _components[i].Substance?.IdealGasHeatCapacity is null).Any();

    internal IdealGasState PureIdealGas(int i, double temperature) =>
        _components[i].Substance?.IdealGasHeatCapacity?.At(temperature)
        ?? throw FluidState.Missing($"ideal-gas heat capacity of {_components[i]}", nameof(Substance.IdealGasHeatCapacity));

    /// <summary>The ideal gas of these mole fractions, with its entropy of mixing.</summary>
    internal IdealGasState IdealGas(double temperature, ReadOnlySpan<double> x)
    {
        double cp = 0,
            h = 0,
            s = 0;
        for (int i = 0; i < x.Length; i++)
        {
            if (x[i] > 0)
            {
                IdealGasState pure = PureIdealGas(i, temperature);
                (cp, h, s) = (
                    cp + (x[i] * pure.HeatCapacity),
                    h + (x[i] * pure.Enthalpy),
                    s + (x[i] * (pure.Entropy - (R * Math.Log(x[i]))))
                );
            }
        }

        return new(cp, h, s);
    }

    internal double[] Normalized(ReadOnlySpan<double> amounts)
    {
        double[] fractions = new double[_components.Length];
        Normalize(amounts, fractions);
        return fractions;
    }

    private void Normalize(ReadOnlySpan<double> amounts, Span<double> fractions)
    {
        if (amounts.Length != _components.Length)
        {
            throw new ArgumentException(
                Invariant(
                    $"There are {amounts.Length} amounts; there must be one for each of the {_components.Length} components."
                ),
                nameof(amounts)
            );
        }

        double largest = 0,
            sum = 0;
        for (int i = 0; i < amounts.Length; i++)
        {
            largest = amounts[i] is >= 0 and <= double.MaxValue
                ? Math.Max(largest, amounts[i])
                : throw new ArgumentException(
                    Invariant($"amounts[{i}] is {amounts[i]}; it must be finite and not negative."),
                    nameof(amounts)
                );
        }

        const double Tiny = 1.0 / (1L << 60);

        // A power of two keeps the sum in range without rounding anything.
        double scale =
            largest > 1e150 ? Tiny
            : largest > 0 ? 1
            : throw new ArgumentException("All amounts are zero; at least one must be positive.", nameof(amounts));
        for (int i = 0; i < amounts.Length; i++)
        {
            sum += fractions[i] = Math.Abs(amounts[i]) * scale;
        }

        for (int i = 0; i < amounts.Length; i++)
        {
            fractions[i] /= sum;
        }
    }

    private double PureMolarMass(int i) =>
        _components[i].Substance?.MolarMass
        ?? throw FluidState.Missing($"molar mass of {_components[i]}", nameof(Substance.MolarMass));
}
