namespace EquationsOfState.Compatibility;

/// <summary>A state of a pure fluid or of a mixture, on CoolProp's zero of enthalpy and entropy. Its values are molar.</summary>
internal readonly struct Point
{
    private readonly FluidState? _bulk;
    private readonly Shift _shift;

    public Point(FluidState state, Shift shift)
    {
        _bulk = state;
        _shift = shift;
    }

    public Point(MixtureState state, Shift shift)
    {
        // At a bubble or dew point one phase is all of the mixture.
        _bulk = state.Phases.FirstOrDefault(phase => phase.Fraction > 1 - 1e-12)?.Properties;
        _shift = shift;
        Mixture = state;
    }

    public MixtureState? Mixture { get; }

    public double Temperature => Mixture?.Temperature ?? Bulk.Temperature;

    public double Pressure => Mixture?.Pressure ?? Bulk.Pressure;

    public double Volume => Mixture?.MolarVolume ?? Bulk.MolarVolume;

    public double Enthalpy => (Mixture?.MolarEnthalpy ?? Bulk.MolarEnthalpy) + _shift.Enthalpy;

    public double Entropy => (Mixture?.MolarEntropy ?? Bulk.MolarEntropy) + _shift.Entropy;

    public double InternalEnergy => Enthalpy - (Pressure * Volume);

    /// <summary>Whether it has several phases, or is a saturated one.</summary>
    public bool IsSaturated => Mixture is null ? Bulk.VaporQuality is not null : Mixture.Phases.Count > 1;

    public double Quality => Mixture?.VaporFraction ?? Bulk.VaporQuality.GetValueOrDefault();

    public double MassQuality => Mixture?.VaporMassFraction ?? Quality;

    /// <summary>The state with all its properties. A pure fluid's may have two phases, and then refuses some of them.</summary>
    public FluidState Bulk => _bulk ?? throw SeveralPhases();

    public FluidState OnePhase => Bulk.Phase == Phase.TwoPhase ? throw SeveralPhases() : Bulk;

    /// <summary>The value of a molar key that can be an input, but for the quality.</summary>
    public double this[Key key] =>
        key switch
        {
            Key.T => Temperature,
            Key.P => Pressure,
            Key.Dmolar => 1 / Volume,
            Key.Hmolar => Enthalpy,
            Key.Smolar => Entropy,
            _ => InternalEnergy,
        };

    private NoSolutionException SeveralPhases() =>
        new(
            Invariant(
                $"At {Temperature} K and {Pressure} Pa there are two phases, and the output is one phase's. Ask at Q = 0 or 1."
            )
        );
}
