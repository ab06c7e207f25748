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
    /// <param name="substance">
    /// Gives the molar mass and the ideal gas's heat capacity, for the properties that need them. A
    /// <see cref="HelmholtzEquation"/> has its own.
    /// </param>
    public Fluid(IEquationOfState equationOfState, Substance? substance = null)
        : this(substance, Assemble(equationOfState, substance)) { }

    private Fluid(Substance? substance, StateSolver states)
    {
        EquationOfState = states.Dome.Model;
        Substance = substance;
        _dome = states.Dome;
        _states = states;
        _kernel = (EquationOfState as IOffersStateKernel)?.CreateKernel();
    }

    /// <summary>The model.</summary>
    public IEquationOfState EquationOfState { get; }

    /// <summary>The substance, if one was given.</summary>
    public Substance? Substance { get; }

    /// <summary>
    /// The limits beyond which states are refused. Null if the model has none, and after <see cref="WithExtrapolation"/>.
    /// </summary>
    public ValidRange? Range => _states.Range;

    /// <summary>In kg/mol.</summary>
    /// <exception cref="InvalidOperationException">No substance with a molar mass was given.</exception>
    public double MolarMass =>
        double.IsNaN(_states.MolarMass) ? throw Substance.Missing("molar mass", nameof(Substance.MolarMass)) : _states.MolarMass;

    /// <summary>The model's stable critical point: the hottest, if it has several.</summary>
    /// <exception cref="NoSolutionException">The model has none.</exception>
    public CriticalPoint CriticalPoint => _dome.CriticalPoint;

    /// <summary>The critical point, or null if the model has none.</summary>
    internal CriticalSearch? Critical => _dome.Critical;

    /// <summary>What a mixture's solvers need of this fluid.</summary>
    internal StateSolver States => _states;

    internal Component AsComponent => new(EquationOfState, Substance);

    /// <summary>This fluid with another zero of enthalpy and entropy.</summary>
    /// <exception cref="NoSolutionException">
    /// The fluid has no saturated liquid where that reference state asks for one.
    /// </exception>
    public Fluid WithReferenceState(ReferenceState referenceState)
    {
        IIdealGas gas = _states.IdealGas
            ?? throw Substance.Missing("ideal-gas heat capacity", nameof(Substance.IdealGasHeatCapacity));
        static (double, double) Caloric(in FluidState state) => (state.MolarEnthalpy, state.MolarEntropy);

        (double enthalpy, double entropy) = ReferenceShift.To(
            referenceState,
            gas.At(IdealGasState.ReferenceTemperature),
            temperature => Caloric(AtTemperatureQuality(temperature, 0)),
            pressure => Caloric(AtPressureQuality(pressure, 0)),
            () => MolarMass
        );
        return With(new ShiftedIdealGas(gas, enthalpy, entropy), _states.Range);
    }

    /// <summary>
    /// This fluid without its model's <see cref="Range"/>. It answers where the substance is solid and where the equation was
    /// never fitted, for as long as the equation has a gas or a liquid there.
    /// </summary>
    public Fluid WithExtrapolation() => With(_states.IdealGas, null);

    /// <summary>The substance and the model.</summary>
    public override string ToString() => AsComponent.ToString();

    private static StateSolver Assemble(IEquationOfState equationOfState, Substance? substance)
    {
        ArgumentNullException.ThrowIfNull(equationOfState);
        Check.Between(equationOfState.MinimumVolume, 0, double.MaxValue, "m³/mol", nameof(equationOfState.MinimumVolume));
        Check.Positive(equationOfState.GasConstant, "J/(mol K)", nameof(equationOfState.GasConstant));
        var dome = Dome.Of(equationOfState);
        var complete = equationOfState as ICompleteModel;
        return new(
            dome,
            complete?.IdealGas ?? substance?.IdealGasHeatCapacity,
            complete?.MolarMass ?? substance?.MolarMass ?? double.NaN,
            TransportSelection.ForFluid(new(equationOfState, substance), dome),
            equationOfState.Range
        );
    }

    private Fluid With(IIdealGas? idealGas, ValidRange? range) =>
        new(Substance, new StateSolver(_dome, idealGas, _states.MolarMass, _states.Transport, range));
}
