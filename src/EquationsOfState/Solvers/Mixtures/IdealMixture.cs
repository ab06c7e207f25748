namespace EquationsOfState;

/// <summary>What a mixture has by adding up its components: the molar mass and the ideal gas.</summary>
/// <remarks>The shift is added to every component's enthalpy and entropy alike, so no balance is changed by it.</remarks>
internal sealed class IdealMixture(
    Component[] components,
    StateSolver[] pure,
    double gasConstant,
    (double Enthalpy, double Entropy) shift
)
{
    // A reference equation's α⁰ is kept, and is multiplied by the mixture's R in place of its own.
    private readonly (double Scale, double Entropy)[] _conversions = Array.ConvertAll(
        pure,
        fluid => (gasConstant / fluid.R, shift.Entropy + (gasConstant * Math.Log(gasConstant / fluid.R)))
    );

    public (double Enthalpy, double Entropy) Shift => shift;

    /// <summary>In kg/mol, or NaN if a component that is present has none.</summary>
    public double MolarMass(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int i = 0; i < x.Length; i++)
        {
            sum += x[i] > 0 ? x[i] * pure[i].MolarMass : 0;
        }

        return sum;
    }

    /// <summary>In kg/mol.</summary>
    /// <exception cref="InvalidOperationException">A component that is present has none.</exception>
    public double KnownMolarMass(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int i = 0; i < x.Length; i++)
        {
            sum += x[i] > 0 ? x[i] * PureMolarMass(i) : 0;
        }

        return sum;
    }

    public double[] MassFractions(double[] x) => Scaled(x, (fraction, mass) => fraction * mass);

    public double[] MoleFractions(double[] massFractions) => Scaled(massFractions, (fraction, mass) => fraction / mass);

    public bool HasHeatCapacities(ReadOnlySpan<double> x)
    {
        for (int i = 0; i < x.Length; i++)
        {
            if (x[i] > 0 && pure[i].IdealGas is null)
            {
                return false;
            }
        }

        return true;
    }

    public IdealGasState PureGas(int i, double temperature)
    {
        IdealGasState own =
            pure[i].IdealGas?.At(temperature)
            ?? throw Substance.Missing($"ideal-gas heat capacity of {components[i]}", nameof(Substance.IdealGasHeatCapacity));
        (double scale, double entropy) = _conversions[i];
        return new(scale * own.HeatCapacity, (scale * own.Enthalpy) + shift.Enthalpy, (scale * own.Entropy) + entropy);
    }

    /// <summary>The ideal gas of these mole fractions, with its entropy of mixing.</summary>
    public IdealGasState Gas(double temperature, ReadOnlySpan<double> x)
    {
        double cp = 0,
            h = 0,
            s = 0;
        for (int i = 0; i < x.Length; i++)
        {
            if (x[i] > 0)
            {
                IdealGasState gas = PureGas(i, temperature);
                cp += x[i] * gas.HeatCapacity;
                h += x[i] * gas.Enthalpy;
                s += x[i] * (gas.Entropy - (gasConstant * Math.Log(x[i])));
            }
        }

        return new(cp, h, s);
    }

    private double[] Scaled(double[] fractions, Func<double, double, double> byMolarMass) =>
        Amounts.Normalized([.. fractions.Select((x, i) => x > 0 ? byMolarMass(x, PureMolarMass(i)) : 0)], pure.Length);

    private double PureMolarMass(int i) =>
        double.IsNaN(pure[i].MolarMass)
            ? throw Substance.Missing($"molar mass of {components[i]}", nameof(Substance.MolarMass))
            : pure[i].MolarMass;
}
