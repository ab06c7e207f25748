namespace EquationsOfState;

/// <summary>An antifreeze or salt in water, of a fixed strength: the liquid of a cooling or heating circuit.</summary>
/// <remarks>
/// The properties are Melinder's fits (2010), which hold from the freezing temperature to <see cref="MaximumTemperature"/>. The
/// liquid is incompressible, and the fits do not say where it boils. It is immutable and safe to share between threads.
/// </remarks>
public sealed class Brine
{
    // At this pressure the neglected compression is about 2 % of the density.
    private const double MaximumPressure = 50e6;

    // The fits freeze within 0.05 K of this with no solute.
    private const double WarmestFreezing = 273.16;

    private readonly BrineFits _fits;
    private readonly BrineLiquid _liquid;

    /// <summary>A solution of a given strength.</summary>
    /// <param name="solute">One of <see cref="Solutes"/>, a salt's formula, or Melinder's code such as "MEG".</param>
    /// <param name="massFraction">The solute's share of the mass, from 0 to <see cref="MaximumMassFraction"/>.</param>
    public Brine(string solute, double massFraction)
    {
        _fits = Find(solute);
        MassFraction = Check.Between(massFraction, 0, _fits.MaximumMassFraction, "kg/kg");
        FreezingTemperature = _fits.FreezingTemperature(massFraction);
        _liquid = new(_fits, massFraction);
    }

    /// <summary>The names of the bundled solutes.</summary>
    public static IReadOnlyList<string> Solutes { get; } = [.. BrineFits.Solutes.Select(solute => solute.Name)];

    /// <summary>The solute's name, as in <see cref="Solutes"/>.</summary>
    public string Solute => _fits.Solute;

    /// <summary>The solute's share of the mass.</summary>
    public double MassFraction { get; }

    /// <summary>The strongest solution of this solute that the fits cover.</summary>
    public double MaximumMassFraction => _fits.MaximumMassFraction;

    /// <summary>Where the first ice forms, in K.</summary>
    public double FreezingTemperature { get; }

    /// <summary>The upper limit of the fits, in K.</summary>
    public double MaximumTemperature => _fits.MaximumTemperature;

    /// <summary>
    /// The solution that begins to freeze at a temperature. Its <see cref="MassFraction"/> is the strength needed.
    /// </summary>
    /// <param name="solute">One of <see cref="Solutes"/>, a salt's formula, or Melinder's code such as "MEG".</param>
    /// <param name="freezingTemperature">In K.</param>
    /// <exception cref="NoSolutionException">No strength that the fits cover freezes there.</exception>
    public static Brine FromFreezingTemperature(string solute, double freezingTemperature)
    {
        BrineFits fits = Find(solute);
        double coldest = fits.FreezingTemperature(fits.MaximumMassFraction),
            warmest = Math.Max(WarmestFreezing, fits.FreezingTemperature(0));
        if (Check.Positive(freezingTemperature, "K") < coldest || freezingTemperature > warmest)
        {
            throw new NoSolutionException(
                Invariant($"No solution of {fits.Solute} freezes at {freezingTemperature} K. They freeze from {warmest:F2} K ")
                    + Invariant($"down to {coldest:F2} K, at a mass fraction of {fits.MaximumMassFraction}.")
            );
        }

        // Rounding must not leave the solution frozen at the very temperature that was asked for.
        const double Rounding = 1e-12;
        return new(solute, fits.MassFractionFreezingAt(freezingTemperature - Rounding));
    }

    /// <summary>The liquid at a temperature and pressure.</summary>
    /// <param name="temperature">In K, up to <see cref="MaximumTemperature"/>.</param>
    /// <param name="pressure">In Pa, up to 50 MPa. Only the enthalpy, energy and entropy depend on it.</param>
    /// <exception cref="NoSolutionException">The temperature is below <see cref="FreezingTemperature"/>.</exception>
    public BrineState AtTemperaturePressure(double temperature, double pressure)
    {
        CheckPressure(pressure);
        if (Check.Positive(temperature, "K") < FreezingTemperature)
        {
            throw new NoSolutionException(
                Invariant($"{temperature} K is below the freezing temperature of {this}, which is {FreezingTemperature:F2} K.")
            );
        }

        return new(_liquid, Check.Between(temperature, FreezingTemperature, MaximumTemperature, "K"), pressure);
    }

    /// <summary>The liquid at a pressure and enthalpy.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="specificEnthalpy">In J/kg.</param>
    /// <exception cref="NoSolutionException">It would be frozen, or hotter than <see cref="MaximumTemperature"/>.</exception>
    public BrineState AtPressureSpecificEnthalpy(double pressure, double specificEnthalpy) =>
        Solve(pressure, t => _liquid.Enthalpy(t, pressure), Check.Finite(specificEnthalpy, "J/kg"), "J/kg");

    /// <summary>The liquid at a pressure and entropy.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="specificEntropy">In J/(kg K).</param>
    /// <exception cref="NoSolutionException">It would be frozen, or hotter than <see cref="MaximumTemperature"/>.</exception>
    public BrineState AtPressureSpecificEntropy(double pressure, double specificEntropy) =>
        Solve(pressure, t => _liquid.Entropy(t, pressure), Check.Finite(specificEntropy, "J/(kg K)"), "J/(kg K)");

    /// <summary>
    /// The liquid at a pressure and density. Of two, as either side of a weak solution's maximum, it is the warmer.
    /// </summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="massDensity">In kg/m³.</param>
    /// <exception cref="NoSolutionException">The liquid has that density at no temperature within the fits.</exception>
    public BrineState AtPressureMassDensity(double pressure, double massDensity)
    {
        CheckPressure(pressure);
        Check.Positive(massDensity, "kg/m³");
        double Excess(double t) => _liquid.Density(t) - massDensity;

        double[] ends = _liquid.MonotonicDensity(MaximumTemperature, FreezingTemperature);
        foreach ((double warm, double cold) in ends.Zip(ends.Skip(1)))
        {
            if (Excess(warm) * Excess(cold) <= 0)
            {
                return new(_liquid, Excess(warm) == 0 ? warm : Roots.SolveBetween(Excess, warm, cold, Excess(warm)), pressure);
            }
        }

        throw new NoSolutionException(
            Invariant($"{this} never has {massDensity} kg/m³. Between freezing and {MaximumTemperature} K it has ")
                + Invariant($"{ends.Min(_liquid.Density):G6} to {ends.Max(_liquid.Density):G6} kg/m³.")
        );
    }

    /// <summary>The strength and the solute.</summary>
    public override string ToString() => Invariant($"{100 * MassFraction:G6} % {Solute}");

    private static BrineFits Find(string solute)
    {
        ArgumentNullException.ThrowIfNull(solute);
        return BrineFits.Find(solute)
            ?? throw new ArgumentException(
                $"There is no brine of '{solute}'. The solutes are: {string.Join(", ", Solutes)}.",
                nameof(solute)
            );
    }

    private static void CheckPressure(double pressure) =>
        Check.Between(Check.Positive(pressure, "Pa"), 0, MaximumPressure, "Pa", nameof(pressure));

    /// <summary>Where a property that rises with the temperature has a value.</summary>
    private BrineState Solve(double pressure, Func<double, double> property, double value, string unit)
    {
        CheckPressure(pressure);
        double least = property(FreezingTemperature),
            most = property(MaximumTemperature);
        if (value < least)
        {
            throw new NoSolutionException(
                Invariant($"At {value} {unit}, {this} is below its freezing temperature of {FreezingTemperature:F2} K, ")
                    + Invariant($"where it has {least:G6} {unit}.")
            );
        }

        if (value > most)
        {
            throw new NoSolutionException(
                Invariant($"At {value} {unit}, {this} is above its limit of {MaximumTemperature} K, ")
                    + Invariant($"where it has {most:G6} {unit}.")
            );
        }

        return new(_liquid, Roots.Solve(t => property(t) - value, FreezingTemperature, MaximumTemperature), pressure);
    }
}
