namespace EquationsOfState;

/// <summary>The heat capacity at constant pressure of a substance as an ideal gas, as a function of temperature.</summary>
/// <remarks>It fixes the reference state: the ideal gas has zero enthalpy and entropy at 298.15 K and 101 325 Pa.</remarks>
public sealed class IdealGasHeatCapacity : IIdealGas
{
    // cp/R of translation alone, below which no gas falls.
    private const double Monatomic = 2.5;

    // cp/R = Σ powers[k] Tᵏ + Σ c x² eˣ/(eˣ − 1)², with x = u/T.
    private readonly double[] _powers;
    private readonly (double C, double U)[] _modes;

    // Found on first use, since a substance that is only listed, or only flashed at T and p, needs no table.
    private Anchors? _anchors;

    private IdealGasHeatCapacity(double[] powers, (double C, double U)[] modes)
    {
        _powers = powers;
        _modes = modes;
    }

    internal ReadOnlySpan<double> Powers => _powers;

    internal ReadOnlySpan<(double C, double U)> Modes => _modes;

    /// <summary>A heat capacity that does not vary.</summary>
    /// <param name="molarHeatCapacity">cp in J/(mol K). It must exceed R, for cv to be positive.</param>
    public static IdealGasHeatCapacity Constant(double molarHeatCapacity) =>
        new([Check.Above(molarHeatCapacity, R, "J/(mol K)") / R], []);

    /// <summary>cp = c₀ + c₁T + c₂T² + …, in J/(mol K) with T in K.</summary>
    /// <param name="coefficients">c₀, c₁ and so on.</param>
    public static IdealGasHeatCapacity Polynomial(params ReadOnlySpan<double> coefficients)
    {
        if (coefficients.IsEmpty)
        {
            throw new ArgumentException("A polynomial heat capacity needs at least one coefficient.", nameof(coefficients));
        }

        return new(Array.ConvertAll(coefficients.ToArray(), c => Check.Finite(c, "", nameof(coefficients)) / R), []);
    }

    /// <summary>The bundled form: cp/R = c₀ + Σ cₖ x² eˣ/(eˣ − 1)², with x = uₖ/T.</summary>
    /// <remarks>A fit with c₀ below 5/2 turns unphysical when cold, so it is held at 5R/2 once it has fallen that far.</remarks>
    /// <param name="constant">c₀.</param>
    /// <param name="terms">Each cₖ with its uₖ in K. Terms with cₖ = 0 are left out.</param>
    public static IdealGasHeatCapacity PlanckEinstein(
        double constant,
        params ReadOnlySpan<(double Coefficient, double Temperature)> terms
    )
    {
        var modes = new (double, double)[terms.Length];
        int count = 0;
        foreach ((double c, double u) in terms)
        {
            if (Check.Finite(c, "", nameof(terms)) != 0)
            {
                modes[count++] = (c, Check.Positive(u, "K", nameof(terms)));
            }
        }

        Array.Resize(ref modes, count);
        return new([Check.Finite(constant, "")], modes);
    }

    /// <summary>cp of the ideal gas, in J/(mol K).</summary>
    /// <param name="temperature">In K.</param>
    public double MolarHeatCapacity(double temperature) => At(Check.Positive(temperature, "K")).HeatCapacity;

    /// <summary>The general form, as a saved model holds it. The numbers must be finite.</summary>
    internal static IdealGasHeatCapacity FromTerms(double[] powers, (double C, double U)[] modes) =>
        powers.Length > 0 && Array.TrueForAll(modes, mode => mode.U > 0)
            ? new(powers, modes)
            : throw new ArgumentException("A heat capacity needs at least one power, and its modes need positive temperatures.");

    IdealGasState IIdealGas.At(double temperature) => At(temperature);

    internal IdealGasState At(double temperature)
    {
        Anchors anchors = _anchors ??= FindAnchors();
        IdealGasState raw = IntegrateAbove(anchors.Table, anchors.FloorTemperature, temperature);
        return new(raw.HeatCapacity, raw.Enthalpy - anchors.Reference.Enthalpy, raw.Entropy - anchors.Reference.Entropy);
    }

    private Anchors FindAnchors()
    {
        IdealGasTable? table = _modes.Length > 0 ? new(Integrate) : null;
        double floor = _modes.Length > 0 && _powers[0] < Monatomic ? FindFloor() : 0;
        return new(table, floor, IntegrateAbove(table, floor, IdealGasState.ReferenceTemperature));
    }

    /// <summary>The temperature at which cp has fallen to 5R/2, or zero.</summary>
    private double FindFloor()
    {
        double t = 1000;
        while (t > 1e-3 && Integrate(t).HeatCapacity >= Monatomic * R)
        {
            t *= 0.8;
        }

        return t < 1000 ? Roots.Solve(x => Integrate(x).HeatCapacity - (Monatomic * R), t, t / 0.8) : 0;
    }

    /// <summary>The integrals, with cp held constant below a floor temperature.</summary>
    private IdealGasState IntegrateAbove(IdealGasTable? table, double floor, double temperature)
    {
        if (temperature >= floor)
        {
            return table is null ? Integrate(temperature) : table.At(temperature);
        }

        (double cp, double h, double s) = Integrate(floor);
        return new(cp, h + (cp * (temperature - floor)), s + (cp * Math.Log(temperature / floor)));
    }

    private IdealGasState Integrate(double t)
    {
        double cp = _powers[0],
            h = cp * t,
            s = cp * Math.Log(t),
            power = 1;
        for (int k = 1; k < _powers.Length; k++)
        {
            power *= t;
            double term = _powers[k] * power;
            cp += term;
            h += term * t / (k + 1);
            s += term / k;
        }

        foreach ((double c, double u) in _modes)
        {
            // The series keeps the digits of 1 − e⁻ˣ far above a mode's temperature.
            double x = u / t,
                decay = Math.Exp(-x),
                rest = x < 1e-5 ? x * (1 - (0.5 * x)) : 1 - decay;
            if (decay > 0)
            {
                double energy = x * decay / rest;
                cp += c * energy * x / rest;
                h += c * energy * t;
                s += c * (energy - Math.Log(rest));
            }
        }

        return new(R * cp, R * h, R * s);
    }

    /// <summary>
    /// A table where there are modes, the floor of <see cref="FindFloor"/>, and the integrals at the reference state.
    /// </summary>
    private sealed record Anchors(IdealGasTable? Table, double FloorTemperature, IdealGasState Reference);
}
