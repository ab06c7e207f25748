namespace EquationsOfState;

public sealed partial class Mixture
{
    // The range of a search in temperature, relative to the mean critical temperature, and of one in pressure, in Pa.
    private const double Coldest = 0.02,
        Hottest = 200,
        LowestPressure = 1e-250,
        HighestPressure = 1e13;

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
        OnIsobar(FlashLine.Isobar(pressure), FlashTarget.Enthalpy, Check.Finite(molarEnthalpy, "J/mol"), amounts);

    /// <summary>The stable phases at a pressure and entropy, as after an ideal compressor or turbine.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="molarEntropy">Of the whole, in J/(mol K).</param>
    /// <param name="amounts">One for each component.</param>
    /// <exception cref="NoSolutionException">No temperature gives that entropy, or four or more phases form.</exception>
    public MixtureState AtPressureEntropy(double pressure, double molarEntropy, ReadOnlySpan<double> amounts) =>
        OnIsobar(FlashLine.Isobar(pressure), FlashTarget.Entropy, Check.Finite(molarEntropy, "J/(mol K)"), amounts);

    /// <summary>The stable phases at a temperature and volume, as in a closed vessel.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="molarVolume">Of the whole, in m³/mol.</param>
    /// <param name="amounts">One for each component.</param>
    /// <exception cref="NoSolutionException">No pressure gives that volume, or four or more phases form.</exception>
    public MixtureState AtTemperatureVolume(double temperature, double molarVolume, ReadOnlySpan<double> amounts)
    {
        var line = FlashLine.Isotherm(temperature);
        using MixtureSystem.Lease lease = System.Rent(amounts);
        FlashSolver flash = lease.Solver;
        Check.Above(molarVolume, MixingRule.HasQuadraticCovolume ? 0 : Model.MinimumVolume(flash.Feed.Z), "m³/mol");
        return flash.Search.TrySolve(
            line,
            FlashTarget.Volume,
            molarVolume,
            Model.GasConstant * temperature / molarVolume,
            LowestPressure,
            HighestPressure
        )
            ? new(flash, flash.Phases)
            : throw new NoSolutionException(
                Invariant(
                    $"No state at {line} has the volume {molarVolume} m³/mol, from {LowestPressure} Pa to {HighestPressure:G1} Pa."
                )
            );
    }

    /// <summary>Runs a calculation on a solver that is set to these amounts.</summary>
    internal TResult Use<TResult>(ReadOnlySpan<double> amounts, Func<FlashSolver, TResult> calculation) =>
        System.Use(amounts, calculation);

    private MixtureState OnIsobar(FlashLine line, FlashTarget target, double value, ReadOnlySpan<double> amounts)
    {
        using MixtureSystem.Lease lease = System.Rent(amounts);
        FlashSolver flash = lease.Solver;
        double scale = flash.Feed.TemperatureScale,
            highest = Math.Max(Hottest * scale, 1e4);
        return flash.Search.TrySolve(
            line,
            target,
            value,
            Math.Max(scale, IdealGasState.ReferenceTemperature),
            Coldest * scale,
            highest
        )
            ? new(flash, flash.Phases)
            : throw new NoSolutionException(
                Invariant(
                    $"No state at {line} has the {(target == FlashTarget.Enthalpy ? "enthalpy" : "entropy")} {value}, from {Coldest * scale:G4} K to {highest:G4} K."
                )
            );
    }
}
