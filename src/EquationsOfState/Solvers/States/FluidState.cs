using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>One thermodynamic state, with every property.</summary>
/// <remarks>
/// Enthalpy and entropy are on the <see cref="ReferenceState"/> of the fluid that gave the state. A property that needs a
/// constant which the substance lacks throws <see cref="InvalidOperationException"/> and names it. One that the state does not
/// have, such as cp inside the dome, throws <see cref="NoSolutionException"/>.
/// </remarks>
public readonly partial struct FluidState
{
    internal FluidState(
        double temperature,
        double pressure,
        double volume,
        in Residuals residuals,
        in IdealGasState ideal,
        double molarMass,
        double gasConstant
    )
    {
        Temperature = temperature;
        Pressure = pressure;
        MolarVolume = volume;
        Residuals = residuals;
        Ideal = ideal;
        RawMolarMass = molarMass;
        R = gasConstant;
    }

    /// <summary>In K.</summary>
    public double Temperature { get; }

    /// <summary>In Pa.</summary>
    public double Pressure { get; }

    /// <summary>In m³/mol.</summary>
    public double MolarVolume { get; }

    /// <summary>The phase. A saturated liquid or vapour is one phase.</summary>
    public Phase Phase { get; internal init; }

    /// <summary>
    /// <see cref="Stability.Stable"/>, unless another state was asked for by name or the model's cv is negative.
    /// </summary>
    public Stability Stability { get; internal init; }

    /// <summary>The share of the lighter phase, from 0 to 1, by moles and by mass. Null off the saturation curve.</summary>
    public double? VaporQuality { get; internal init; }

    /// <summary>In mol/m³.</summary>
    public double MolarDensity => 1 / MolarVolume;

    /// <summary>Z = pv/(RT).</summary>
    public double CompressibilityFactor => Pressure * MolarVolume / RT;

    /// <summary>U, in J/mol.</summary>
    public double MolarInternalEnergy => KnownIdeal.Enthalpy + (RT * (Residuals.Energy - 1));

    /// <summary>H, in J/mol.</summary>
    public double MolarEnthalpy => KnownIdeal.Enthalpy + MolarResidualEnthalpy;

    /// <summary>S, in J/(mol K).</summary>
    public double MolarEntropy =>
        KnownIdeal.Entropy + (R * Math.Log(MolarVolume * (IdealGasState.ReferencePressure / RT))) + MolarResidualEntropyAtVolume;

    /// <summary>A = U − TS, in J/mol.</summary>
    public double MolarHelmholtzEnergy => MolarInternalEnergy - (Temperature * MolarEntropy);

    /// <summary>G = H − TS, in J/mol.</summary>
    public double MolarGibbsEnergy => MolarEnthalpy - (Temperature * MolarEntropy);

    /// <summary>cv, in J/(mol K). Inside the dome it includes the heat of evaporation.</summary>
    public double MolarIsochoricHeatCapacity => KnownIdeal.HeatCapacity + (R * (Residuals.HeatCapacity - 1));

    /// <summary>cp of one phase, in J/(mol K). It diverges at the critical point.</summary>
    public double MolarIsobaricHeatCapacity => KnownIdeal.HeatCapacity + (R * (OnePhase().HeatCapacityAlong(0) - 1));

    /// <summary>cp of the ideal gas at this temperature, in J/(mol K).</summary>
    public double MolarIdealGasHeatCapacity => KnownIdeal.HeatCapacity;

    /// <summary>cp of the ideal gas at this temperature, in J/(kg K).</summary>
    public double SpecificIdealGasHeatCapacity => MolarIdealGasHeatCapacity / MolarMass;

    /// <summary>U less the ideal gas's at the same temperature, in J/mol.</summary>
    public double MolarResidualInternalEnergy => RT * Residuals.Energy;

    /// <summary>H less the ideal gas's at the same temperature, in J/mol.</summary>
    public double MolarResidualEnthalpy => RT * (Residuals.Energy + Residuals.Compressibility);

    /// <summary>S less the ideal gas's at the same temperature and pressure, in J/(mol K).</summary>
    public double MolarResidualEntropy => MolarResidualEntropyAtVolume + (R * LogCompressibility());

    /// <summary>S less the ideal gas's at the same temperature and volume, in J/(mol K).</summary>
    public double MolarResidualEntropyAtVolume => R * (Residuals.Energy - Residuals.Helmholtz);

    /// <summary>A less the ideal gas's at the same temperature and volume, in J/mol.</summary>
    public double MolarResidualHelmholtzEnergy => RT * Residuals.Helmholtz;

    /// <summary>G less the ideal gas's at the same temperature and pressure, in J/mol.</summary>
    public double MolarResidualGibbsEnergy => RT * LogFugacityCoefficient;

    /// <summary>cv less the ideal gas's, in J/(mol K).</summary>
    public double MolarResidualIsochoricHeatCapacity => R * Residuals.HeatCapacity;

    /// <summary>cp of one phase less the ideal gas's, in J/(mol K).</summary>
    public double MolarResidualIsobaricHeatCapacity => R * (OnePhase().HeatCapacityAlong(0) - 1);

    /// <summary>ln(f/p).</summary>
    public double LogFugacityCoefficient => Residuals.Helmholtz + (Residuals.Compressibility - LogCompressibility());

    /// <summary>f/p.</summary>
    public double FugacityCoefficient => Math.Exp(LogFugacityCoefficient);

    /// <summary>f, in Pa.</summary>
    public double Fugacity => RT / MolarVolume * Math.Exp(Residuals.Helmholtz + Residuals.Compressibility);

    /// <summary>−(∂v/∂p)_T/v of one phase, in 1/Pa.</summary>
    public double IsothermalCompressibility => MolarVolume / (RT * OnePhase().Stiffness);

    /// <summary>(∂v/∂T)ₚ/v of one phase, in 1/K.</summary>
    public double IsobaricExpansivity => Residuals.ThermalPressure / (Temperature * OnePhase().Stiffness);

    /// <summary>(∂T/∂p)ₕ of one phase, in K/Pa. It is positive where throttling cools.</summary>
    public double JouleThomsonCoefficient =>
        MolarVolume * (Residuals.ThermalPressure - OnePhase().Stiffness) / (MolarIsochoricHeatCapacity * AdiabaticStiffness);

    /// <summary>k = −(v/p)(∂p/∂v)ₛ, with which pvᵏ is constant along an isentrope. It is cp/cv only for an ideal gas.</summary>
    /// <remarks>Inside the dome it is that of phases which stay in equilibrium.</remarks>
    public double IsentropicExponent => AdiabaticStiffness / CompressibilityFactor;

    /// <summary>The speed of sound in one phase, in m/s.</summary>
    public double SpeedOfSound =>
        OnePhase().Stiffness >= 0 && MolarIsochoricHeatCapacity > 0
            ? Math.Sqrt(AdiabaticStiffness * (RT / MolarMass))
            : throw NoSound(Describe(Temperature, Pressure, MolarVolume, Phase));

    /// <summary>In kg/mol.</summary>
    public double MolarMass =>
        double.IsNaN(RawMolarMass) ? throw Substance.Missing("molar mass", nameof(Substance.MolarMass)) : RawMolarMass;

    /// <summary>In kg/m³.</summary>
    public double MassDensity => MolarMass / MolarVolume;

    /// <summary>In m³/kg.</summary>
    public double SpecificVolume => MolarVolume / MolarMass;

    /// <summary>In J/kg.</summary>
    public double SpecificInternalEnergy => MolarInternalEnergy / MolarMass;

    /// <summary>In J/kg.</summary>
    public double SpecificEnthalpy => MolarEnthalpy / MolarMass;

    /// <summary>In J/(kg K).</summary>
    public double SpecificEntropy => MolarEntropy / MolarMass;

    /// <summary>In J/kg.</summary>
    public double SpecificHelmholtzEnergy => MolarHelmholtzEnergy / MolarMass;

    /// <summary>In J/kg.</summary>
    public double SpecificGibbsEnergy => MolarGibbsEnergy / MolarMass;

    /// <summary>cv, in J/(kg K).</summary>
    public double SpecificIsochoricHeatCapacity => MolarIsochoricHeatCapacity / MolarMass;

    /// <summary>cp of one phase, in J/(kg K).</summary>
    public double SpecificIsobaricHeatCapacity => MolarIsobaricHeatCapacity / MolarMass;

    internal Residuals Residuals { get; }

    internal IdealGasState Ideal { get; init; }

    internal ITransportModel? Transport { get; init; }

    /// <summary>NaN if it is not known.</summary>
    internal double RawMolarMass { get; }

    /// <summary>The gas constant of the model that gave the state.</summary>
    internal double R { get; }

    private double RT => R * Temperature;

    /// <summary>(∂p/∂ρ)ₛ/(RT), which stays finite at the critical point.</summary>
    private double AdiabaticStiffness =>
        Residuals.Stiffness + (R * Residuals.ThermalPressure * Residuals.ThermalPressure / MolarIsochoricHeatCapacity);

    private IdealGasState KnownIdeal =>
        double.IsNaN(Ideal.HeatCapacity)
            ? throw Substance.Missing("ideal-gas heat capacity", nameof(Substance.IdealGasHeatCapacity))
            : Ideal;

    /// <summary>The phase, temperature, pressure and volume.</summary>
    public override string ToString() => Describe(Temperature, Pressure, MolarVolume, Phase);

    /// <summary>The lever rule between two phases in equilibrium.</summary>
    internal static FluidState Lever(in FluidState dense, in FluidState light, double quality)
    {
        if (quality <= 0 || quality >= 1)
        {
            return quality <= 0 ? dense with { VaporQuality = 0 } : light with { VaporQuality = 1 };
        }

        double Mix(double a, double b) => ((1 - quality) * a) + (quality * b);

        (Residuals d, Residuals l) = (dense.Residuals, light.Residuals);
        double volume = Mix(dense.MolarVolume, light.MolarVolume),
            width = light.MolarVolume - dense.MolarVolume;

        // (dp/dT)/R along the curve is Clapeyron's; at the critical point it is that of the isochore.
        double slope =
            width > 1e-7 * volume ? ((l.Energy - d.Energy) / width) + (dense.Pressure / dense.RT) : d.ThermalPressure / volume;
        double HeatCapacity(Residuals r, double v) =>
            r.HeatCapacity + (((slope * v) - r.ThermalPressure) * ((slope * v) - r.ThermalPressure) / r.Stiffness);

        var mixed = new Residuals(
            Mix(d.Helmholtz + Math.Log(volume / dense.MolarVolume), l.Helmholtz + Math.Log(volume / light.MolarVolume)),
            Mix(d.Energy, l.Energy),
            (dense.Pressure * volume / dense.RT) - 1,
            Mix(HeatCapacity(d, dense.MolarVolume), HeatCapacity(l, light.MolarVolume)),
            slope * volume,
            0
        );
        return new(dense.Temperature, dense.Pressure, volume, mixed, dense.Ideal, dense.RawMolarMass, dense.R)
        {
            Phase = Phase.TwoPhase,
            VaporQuality = quality,
            Stability = dense.Stability,
            Transport = dense.Transport,
        };
    }

    // A common property's error is made from values. One that took the state itself would have every caller copy it.
    private static string Describe(double temperature, double pressure, double volume, Phase phase) =>
        Invariant($"{temperature:G8} K, {pressure:G8} Pa, {volume:G8} m³/mol ({phase})");

    private static NoSolutionException NoSound(string state) =>
        new($"The state at {state} is mechanically or thermally unstable, and has no speed of sound.");

    private static NoSolutionException TwoPhases(string property) =>
        new($"{property} is undefined for two phases. Ask it of the saturated liquid or vapour, at a quality of 0 or 1.");

    private Residuals OnePhase([CallerMemberName] string property = "") =>
        Phase == Phase.TwoPhase ? throw TwoPhases(property) : Residuals;

    // Z − 1 has the digits in a dilute gas, and the pressure has them in a liquid.
    private double LogCompressibility([CallerMemberName] string property = "") =>
        Math.Abs(Residuals.Compressibility) < 0.5 ? Elementary.LogP1<Real>(Residuals.Compressibility).Value
        : Pressure > 0 ? Math.Log(CompressibilityFactor)
        : throw new NoSolutionException($"{property} is undefined at {this}: no ideal gas has that pressure.");
}
