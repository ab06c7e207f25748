namespace EquationsOfState;

/// <summary>A pure fluid: a model, optionally a substance, and every solver. No call needs a starting guess.</summary>
/// <remarks>
/// It is immutable and safe to share between threads. Its first use builds a table, so keep it and reuse it.
/// Bad input throws <see cref="ArgumentException"/>, and a state that does not exist <see cref="NoSolutionException"/>.
/// </remarks>
public sealed partial class Fluid
{
    private readonly Dome _dome;

    /// <summary>A bundled model of a bundled substance.</summary>
    /// <param name="model">The model.</param>
    /// <param name="substance">A name, alias, formula or CAS number.</param>
    public Fluid(Model model, string substance)
        : this(model, Substance.Find(substance)) { }

    /// <summary>A bundled model, calibrated from a substance's constants.</summary>
    public Fluid(Model model, Substance substance)
        : this(Calibration.Create(model, substance), substance) { }

    /// <summary>Any model, your own included.</summary>
    /// <param name="equationOfState">The model.</param>
    /// <param name="substance">Gives the molar mass and the ideal gas's heat capacity, for the properties that need them.</param>
    public Fluid(IEquationOfState equationOfState, Substance? substance = null)
    {
        ArgumentNullException.ThrowIfNull(equationOfState);
        Check.Between(equationOfState.MinimumVolume, 0, double.MaxValue, "m³/mol", nameof(equationOfState.MinimumVolume));
        Check.Positive(equationOfState.GasConstant, "J/(mol K)", nameof(equationOfState.GasConstant));
        EquationOfState = equationOfState;
        Substance = substance;
        _dome = new(equationOfState);
        _states = new(_dome, substance?.IdealGasHeatCapacity, substance?.MolarMass ?? double.NaN);
        _kernel = (equationOfState as IOffersStateKernel)?.CreateKernel();
        _inversion = new(() => new(_states));
    }

    /// <summary>The model.</summary>
    public IEquationOfState EquationOfState { get; }

    /// <summary>The substance, if one was given.</summary>
    public Substance? Substance { get; }

    /// <summary>In kg/mol.</summary>
    /// <exception cref="InvalidOperationException">No substance with a molar mass was given.</exception>
    public double MolarMass =>
        double.IsNaN(_states.MolarMass) ? throw Substance.Missing("molar mass", nameof(Substance.MolarMass)) : _states.MolarMass;

    /// <summary>The model's stable critical point: the hottest, if it has several.</summary>
    /// <exception cref="NoSolutionException">The model has none.</exception>
    public CriticalPoint CriticalPoint => _dome.CriticalPoint;

    /// <summary>Saturation for whole spans of temperatures or pressures.</summary>
    /// <exception cref="NoSolutionException">The model has no critical point.</exception>
    public SaturationCurve SaturationCurve => _dome.Curve;

    /// <summary>The critical point, or null if the model has none.</summary>
    internal CriticalSearch? Critical => _dome.Critical;

    /// <summary>What a mixture's solvers need of this fluid.</summary>
    internal StateSolver States => _states;

    internal Component AsComponent => new(EquationOfState, Substance);

    /// <summary>The liquid and vapour that coexist at a temperature, by Maxwell's rule.</summary>
    /// <param name="temperature">In K, up to and including Tc.</param>
    /// <exception cref="NoSolutionException">The temperature is above Tc, or so low that the pressure underflows.</exception>
    public SaturationPoint SaturationAtTemperature(double temperature) =>
        TrySaturationAtTemperature(temperature, out SaturationPoint point)
            ? point
            : throw NoSaturation(temperature, CriticalPoint.Temperature, "K");

    /// <summary>Like <see cref="SaturationAtTemperature"/>, but returns false where there is no coexistence.</summary>
    public bool TrySaturationAtTemperature(double temperature, out SaturationPoint saturation) =>
        _dome.TryAtTemperature(Check.Positive(temperature, "K"), out saturation);

    /// <summary>The liquid and vapour that coexist at a pressure.</summary>
    /// <param name="pressure">In Pa, up to and including pc.</param>
    /// <exception cref="NoSolutionException">The pressure is above pc, or below the end of the curve.</exception>
    public SaturationPoint SaturationAtPressure(double pressure) =>
        TrySaturationAtPressure(pressure, out SaturationPoint point)
            ? point
            : throw NoSaturation(pressure, CriticalPoint.Pressure, "Pa");

    /// <summary>Like <see cref="SaturationAtPressure"/>, but returns false where there is no coexistence.</summary>
    public bool TrySaturationAtPressure(double pressure, out SaturationPoint saturation) =>
        _dome.TryAtPressure(Check.Positive(pressure, "Pa"), out saturation);

    /// <summary>The limits of stability of the liquid and the vapour.</summary>
    /// <param name="temperature">In K, up to and including Tc.</param>
    /// <exception cref="NoSolutionException">The isotherm has no loop.</exception>
    public SpinodalPoint SpinodalAtTemperature(double temperature) =>
        TrySpinodalAtTemperature(temperature, out SpinodalPoint spinodal)
            ? spinodal
            : throw new NoSolutionException(
                Invariant(
                    $"There is no spinodal at {temperature} K: the isotherm has no loop. Tc is {CriticalPoint.Temperature} K."
                )
            );

    /// <summary>Like <see cref="SpinodalAtTemperature"/>, but returns false where there is no spinodal.</summary>
    public bool TrySpinodalAtTemperature(double temperature, out SpinodalPoint spinodal)
    {
        var isotherm = new Isotherm(EquationOfState, Check.Positive(temperature, "K"));
        spinodal = default;
        return Critical is { } critical && SpinodalPoint.TryFind(isotherm, critical, out spinodal);
    }

    /// <summary>The substance and the model.</summary>
    public override string ToString() => AsComponent.ToString();

    private static NoSolutionException NoSaturation(double value, double critical, string unit) =>
        new(
            value > critical
                ? Invariant($"There is no saturation at {value} {unit}, which is above the critical point at {critical} {unit}.")
                : Invariant(
                    $"There is no saturation at {value} {unit}: the model's curve ends above it, or its pressure underflows."
                )
        );
}
