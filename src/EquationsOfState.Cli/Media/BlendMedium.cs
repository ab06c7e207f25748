namespace EquationsOfState.Cli;

/// <summary>A named blend, or any mixture of one composition, from the command line.</summary>
internal sealed record BlendMedium : Medium
{
    private readonly Lazy<PhaseEnvelope> _envelope;
    private readonly Lazy<MixtureCriticalPoint?> _critical;

    public BlendMedium(ChosenMixture chosen)
        : base(chosen.Title, chosen.ModelName)
    {
        Chosen = chosen;
        Blend = new(chosen.Mixture, chosen.Amounts, chosen.Title);
        _envelope = new(() => Blend.Envelope());

        // A mixture may have critical points of two liquids too. The one on its envelope is that of the liquid and the vapour.
        _critical = new(() => _envelope.Value.CriticalPoint ?? (Blend.TryCriticalPoint(out var point) ? point : null));
    }

    public ChosenMixture Chosen { get; }

    public Blend Blend { get; }

    public override bool IsReal => Chosen.IsReal;

    public override double? KnownMolarMass => Report.IfDefined(() => Blend.MolarMass);

    /// <summary>The components' mean. A solution freezes no higher, unless one of them is nearly pure.</summary>
    public override double MinimumTemperature =>
        Chosen.Substances.Zip(Blend.Composition, (substance, x) => x * (substance.MinimumTemperature ?? 0)).Sum();

    public override (double Temperature, double Pressure, double MolarVolume) Critical =>
        _critical.Value is { } point
            ? (point.Temperature, point.Pressure, point.MolarVolume)
            : throw new NoSolutionException($"{Name} has no stable critical point.");

    public override (double Temperature, double Pressure, double MolarVolume) Summit
    {
        get
        {
            if (_critical.Value is not null)
            {
                return Critical;
            }

            EnvelopePoint top = _envelope.Value.Cricondenbar ?? _envelope.Value.Points.MaxBy(point => point.Temperature)!;
            return (top.Temperature, top.Pressure, top.MolarVolume);
        }
    }

    public override Fluid AsFluid => new(Blend.Mixture.EquationOfStateAt(Blend.Composition));

    public override Medium OnReference() => new BlendMedium(Chosen.OnReference());

    public override Medium WithReferenceState(ReferenceState referenceState) =>
        new BlendMedium(Chosen.WithReferenceState(referenceState));

    public override State OnePhase(double temperature, double pressure, Phase phase) =>
        new(Blend.SinglePhaseAtTemperaturePressure(temperature, pressure, phase), null);

    public override State Compress(State inlet, double pressure, double efficiency) =>
        new(Blend.Compress(inlet.Mixed!, pressure, efficiency));

    public override State Expand(State inlet, double pressure, double efficiency) =>
        new(Blend.Expand(inlet.Mixed!, pressure, efficiency));

    public override State Throttle(State inlet, double pressure) => new(Blend.Throttle(inlet.Mixed!, pressure));

    public override State Mix(State first, State second, double secondOverFirst) =>
        new(Blend.Mix(first.Mixed!, 1, second.Mixed!, secondOverFirst));

    public override void WarnIfFrozen(double temperature, Terminal terminal) => Chosen.WarnIfFrozen(temperature, terminal);

    public override Report Heading() => Chosen.AddEstimates(base.Heading());

    protected override State Solve(Input first, double x, Input second, double y) =>
        new(
            (first, second) switch
            {
                (Input.Temperature, Input.Pressure) => Blend.AtTemperaturePressure(x, y),
                (Input.Temperature, Input.Volume) => Blend.AtTemperatureVolume(x, y),
                (Input.Temperature, Input.Entropy) => Blend.AtTemperatureEntropy(x, y),
                (Input.Temperature, Input.Quality) => Blend.AtTemperatureVaporMassFraction(x, y),
                (Input.Temperature, Input.VaporFraction) => Blend.AtTemperatureVaporFraction(x, y),
                (Input.Pressure, Input.Volume) => Blend.AtPressureVolume(x, y),
                (Input.Pressure, Input.Enthalpy) => Blend.AtPressureEnthalpy(x, y),
                (Input.Pressure, Input.Entropy) => Blend.AtPressureEntropy(x, y),
                (Input.Pressure, Input.Quality) => Blend.AtPressureVaporMassFraction(x, y),
                (Input.Pressure, Input.VaporFraction) => Blend.AtPressureVaporFraction(x, y),
                (Input.InternalEnergy, Input.Volume) => Blend.AtInternalEnergyVolume(x, y),
                (Input.Enthalpy, Input.Entropy) => Blend.AtEnthalpyEntropy(x, y),
                _ => throw Given.NoSuchPair(),
            }
        );
}
