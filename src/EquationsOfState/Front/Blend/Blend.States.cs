namespace EquationsOfState;

public sealed partial class Blend
{
    /// <summary>The stable phases at a temperature and pressure.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    public MixtureState AtTemperaturePressure(double temperature, double pressure) =>
        Mixture.AtTemperaturePressure(temperature, pressure, Composition);

    /// <summary>The stable phases at a pressure and enthalpy.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="molarEnthalpy">In J/mol.</param>
    /// <exception cref="NoSolutionException">No temperature gives that enthalpy.</exception>
    public MixtureState AtPressureEnthalpy(double pressure, double molarEnthalpy) =>
        Boiling(FlashLine.Isobar(pressure), FlashTarget.Enthalpy, Check.Finite(molarEnthalpy, "J/mol"))
        ?? Mixture.AtPressureEnthalpy(pressure, molarEnthalpy, Composition);

    /// <summary>The stable phases at a pressure and entropy.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="molarEntropy">In J/(mol K).</param>
    /// <exception cref="NoSolutionException">No temperature gives that entropy.</exception>
    public MixtureState AtPressureEntropy(double pressure, double molarEntropy) =>
        Boiling(FlashLine.Isobar(pressure), FlashTarget.Entropy, Check.Finite(molarEntropy, "J/(mol K)"))
        ?? Mixture.AtPressureEntropy(pressure, molarEntropy, Composition);

    /// <summary>The stable phases at a pressure and volume.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="molarVolume">In m³/mol.</param>
    /// <exception cref="NoSolutionException">No temperature gives that volume.</exception>
    public MixtureState AtPressureVolume(double pressure, double molarVolume) =>
        Boiling(FlashLine.Isobar(pressure), FlashTarget.Volume, Mixture.Volume(molarVolume, Composition))
        ?? Mixture.AtPressureVolume(pressure, molarVolume, Composition);

    /// <summary>The stable phases at a temperature and volume.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="molarVolume">In m³/mol.</param>
    /// <exception cref="NoSolutionException">No pressure gives that volume.</exception>
    public MixtureState AtTemperatureVolume(double temperature, double molarVolume) =>
        Boiling(FlashLine.Isotherm(temperature), FlashTarget.Volume, Mixture.Volume(molarVolume, Composition))
        ?? Mixture.AtTemperatureVolume(temperature, molarVolume, Composition);

    /// <summary>The stable phases at a temperature and entropy.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="molarEntropy">In J/(mol K).</param>
    /// <exception cref="NoSolutionException">No pressure gives that entropy.</exception>
    public MixtureState AtTemperatureEntropy(double temperature, double molarEntropy) =>
        Boiling(FlashLine.Isotherm(temperature), FlashTarget.Entropy, Check.Finite(molarEntropy, "J/(mol K)"))
        ?? Mixture.AtTemperatureEntropy(temperature, molarEntropy, Composition);

    /// <summary>The stable phases at an internal energy and volume.</summary>
    /// <param name="molarInternalEnergy">In J/mol.</param>
    /// <param name="molarVolume">In m³/mol.</param>
    /// <exception cref="NoSolutionException">No state has both.</exception>
    public MixtureState AtInternalEnergyVolume(double molarInternalEnergy, double molarVolume) =>
        Mixture.AtInternalEnergyVolume(molarInternalEnergy, molarVolume, Composition);

    /// <summary>The stable phases at an enthalpy and entropy.</summary>
    /// <param name="molarEnthalpy">In J/mol.</param>
    /// <param name="molarEntropy">In J/(mol K).</param>
    /// <exception cref="NoSolutionException">No state has both.</exception>
    public MixtureState AtEnthalpyEntropy(double molarEnthalpy, double molarEntropy) =>
        Mixture.AtEnthalpyEntropy(molarEnthalpy, molarEntropy, Composition);

    /// <summary>The blend as one phase that you vouch for. Nothing tests whether it would split.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    /// <param name="phase"><see cref="Phase.Vapor"/>, which takes in a dense gas, or <see cref="Phase.Liquid"/>.</param>
    /// <exception cref="NoSolutionException">That phase does not exist there, even as a metastable state.</exception>
    public FluidState SinglePhaseAtTemperaturePressure(double temperature, double pressure, Phase phase) =>
        Mixture.SinglePhaseAtTemperaturePressure(temperature, pressure, phase, Composition);

    /// <summary>A state of vapour and liquid that the blend's own table covers, or null.</summary>
    private MixtureState? Boiling(FlashLine line, FlashTarget target, double value)
    {
        BoilingRange range = _boiling.Value;
        using MixtureSystem.Lease lease = Mixture.System.Rent(Composition);
        return range.TrySolve(lease.Solver, line, new(target, value)) ? new(lease.Solver, lease.Solver.Phases) : null;
    }
}
