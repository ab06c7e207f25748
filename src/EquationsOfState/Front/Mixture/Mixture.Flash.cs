namespace EquationsOfState;

public sealed partial class Mixture
{
    /// <summary>The stable phases at a temperature and pressure.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    /// <param name="amounts">One for each component.</param>
    /// <exception cref="NoSolutionException">Four or more phases form.</exception>
    public MixtureState AtTemperaturePressure(double temperature, double pressure, ReadOnlySpan<double> amounts)
    {
        Check.Positive(temperature, "K");
        Check.Positive(pressure, "Pa");
        using MixtureSystem.Lease lease = System.Rent(amounts);
        return new(lease.Solver, lease.Solver.Solve(temperature, pressure));
    }

    /// <summary>The stable phases at a pressure and enthalpy, as after a throttle.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="molarEnthalpy">Of the whole, in J/mol.</param>
    /// <param name="amounts">One for each component.</param>
    /// <exception cref="NoSolutionException">No temperature gives that enthalpy, or four or more phases form.</exception>
    public MixtureState AtPressureEnthalpy(double pressure, double molarEnthalpy, ReadOnlySpan<double> amounts) =>
        OnLine(FlashLine.Isobar(pressure), new(FlashTarget.Enthalpy, Check.Finite(molarEnthalpy, "J/mol")), amounts);

    /// <summary>The stable phases at a pressure and entropy, as after an ideal compressor or turbine.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="molarEntropy">Of the whole, in J/(mol K).</param>
    /// <param name="amounts">One for each component.</param>
    /// <exception cref="NoSolutionException">No temperature gives that entropy, or four or more phases form.</exception>
    public MixtureState AtPressureEntropy(double pressure, double molarEntropy, ReadOnlySpan<double> amounts) =>
        OnLine(FlashLine.Isobar(pressure), new(FlashTarget.Entropy, Check.Finite(molarEntropy, "J/(mol K)")), amounts);

    /// <summary>The stable phases at a temperature and volume, as in a closed vessel.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="molarVolume">Of the whole, in m³/mol.</param>
    /// <param name="amounts">One for each component.</param>
    /// <exception cref="NoSolutionException">No pressure gives that volume, or four or more phases form.</exception>
    public MixtureState AtTemperatureVolume(double temperature, double molarVolume, ReadOnlySpan<double> amounts) =>
        OnLine(FlashLine.Isotherm(temperature), new(FlashTarget.Volume, molarVolume), amounts);

    /// <summary>The stable phases at a pressure and volume.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="molarVolume">Of the whole, in m³/mol.</param>
    /// <param name="amounts">One for each component.</param>
    /// <exception cref="NoSolutionException">No temperature gives that volume, or four or more phases form.</exception>
    public MixtureState AtPressureVolume(double pressure, double molarVolume, ReadOnlySpan<double> amounts) =>
        OnLine(FlashLine.Isobar(pressure), new(FlashTarget.Volume, molarVolume), amounts);

    /// <summary>The stable phases at a temperature and entropy.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="molarEntropy">Of the whole, in J/(mol K).</param>
    /// <param name="amounts">One for each component.</param>
    /// <exception cref="NoSolutionException">No pressure gives that entropy, or four or more phases form.</exception>
    public MixtureState AtTemperatureEntropy(double temperature, double molarEntropy, ReadOnlySpan<double> amounts) =>
        OnLine(FlashLine.Isotherm(temperature), new(FlashTarget.Entropy, Check.Finite(molarEntropy, "J/(mol K)")), amounts);

    /// <summary>The stable phases at an internal energy and volume, as in an insulated vessel or a flow solver's cell.</summary>
    /// <param name="molarInternalEnergy">Of the whole, in J/mol.</param>
    /// <param name="molarVolume">Of the whole, in m³/mol.</param>
    /// <param name="amounts">One for each component.</param>
    /// <exception cref="NoSolutionException">No state has both, or four or more phases form.</exception>
    public MixtureState AtInternalEnergyVolume(double molarInternalEnergy, double molarVolume, ReadOnlySpan<double> amounts)
    {
        Check.Finite(molarInternalEnergy, "J/mol");
        using MixtureSystem.Lease lease = System.Rent(amounts);
        FlashSolver flash = lease.Solver;
        return new(flash, flash.Finder.AtEnergyVolume(molarInternalEnergy, Volume(molarVolume, flash.Feed.Z)));
    }

    /// <summary>The stable phases at an enthalpy and entropy, as on Mollier's chart.</summary>
    /// <param name="molarEnthalpy">Of the whole, in J/mol.</param>
    /// <param name="molarEntropy">Of the whole, in J/(mol K).</param>
    /// <param name="amounts">One for each component.</param>
    /// <exception cref="NoSolutionException">No state has both, or four or more phases form.</exception>
    public MixtureState AtEnthalpyEntropy(double molarEnthalpy, double molarEntropy, ReadOnlySpan<double> amounts)
    {
        Check.Finite(molarEnthalpy, "J/mol");
        Check.Finite(molarEntropy, "J/(mol K)");
        using MixtureSystem.Lease lease = System.Rent(amounts);
        return new(lease.Solver, lease.Solver.Finder.AtEnthalpyEntropy(molarEnthalpy, molarEntropy));
    }

    /// <summary>
    /// The whole as one phase that you vouch for, as in gas metering. It is many times as fast as a flash, because nothing tests
    /// whether the phase would split.
    /// </summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    /// <param name="phase"><see cref="Phase.Vapor"/>, which takes in a dense gas, or <see cref="Phase.Liquid"/>.</param>
    /// <param name="amounts">One for each component.</param>
    /// <exception cref="NoSolutionException">That phase does not exist there, even as a metastable state.</exception>
    public FluidState SinglePhaseAtTemperaturePressure(
        double temperature,
        double pressure,
        Phase phase,
        ReadOnlySpan<double> amounts
    )
    {
        Check.Positive(temperature, "K");
        Check.Positive(pressure, "Pa");
        if (phase is not (Phase.Liquid or Phase.Vapor))
        {
            throw new ArgumentException($"phase is {phase}; it must be Liquid or Vapor.", nameof(phase));
        }

        using MixtureSystem.Lease lease = System.Rent(amounts);
        return SinglePhase.At(lease.Solver, temperature, pressure, phase);
    }

    /// <summary>Runs a calculation on a solver that is set to these amounts.</summary>
    internal TResult Use<TResult>(ReadOnlySpan<double> amounts, Func<FlashSolver, TResult> calculation) =>
        System.Use(amounts, calculation);

    /// <summary>Checks a volume. With a quadratic covolume, separate phases can be packed closer than the whole.</summary>
    internal double Volume(double molarVolume, ReadOnlySpan<double> x) => Check.Above(molarVolume, LeastVolume(x), "m³/mol");

    private double LeastVolume(ReadOnlySpan<double> x) => MixingRule.HasQuadraticCovolume ? 0 : Model.PoleVolume(x);

    private MixtureState OnLine(FlashLine line, Specification wanted, ReadOnlySpan<double> amounts)
    {
        using MixtureSystem.Lease lease = System.Rent(amounts);
        FlashSolver flash = lease.Solver;
        if (wanted.Target == FlashTarget.Volume)
        {
            Volume(wanted.Value, flash.Feed.Z);
        }

        return new(flash, flash.Finder.OnLine(line, wanted));
    }
}
