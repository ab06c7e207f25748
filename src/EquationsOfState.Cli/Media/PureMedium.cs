namespace EquationsOfState.Cli;

/// <summary>A pure fluid from the command line.</summary>
internal sealed record PureMedium(Fluid Fluid, Substance Substance, string ModelName) : Medium(Substance.Name, ModelName)
{
    public override bool IsReal => Fluid.EquationOfState is HelmholtzEquation;

    public override double? KnownMolarMass => IsReal ? Fluid.MolarMass : Substance.MolarMass;

    public override double MinimumTemperature =>
        Math.Max(Range?.MinimumTemperature ?? 0, Substance.MinimumTemperature ?? 0);

    public override ValidRange? Range => Fluid.Range;

    public override (double Temperature, double Pressure, double MolarVolume) Critical =>
        (Fluid.CriticalPoint.Temperature, Fluid.CriticalPoint.Pressure, Fluid.CriticalPoint.MolarVolume);

    public override Fluid AsFluid => Fluid;

    /// <summary>Whether --extrapolate was given, which the reference equation then obeys too.</summary>
    private bool Extrapolates { get; init; }

    /// <summary>The zero that was asked for, if any.</summary>
    private ReferenceState? Zero { get; init; }

    /// <summary>The bundled substance of this very name, which a saved model or --tc may have other constants for.</summary>
    public static Substance Bundled(Substance substance) =>
        Substance.TryFind(substance.Name, out Substance? found)
            ? found
            : throw new ArgumentException($"{substance} is not a bundled substance, so it has no reference equation.");

    public override Medium OnReference()
    {
        Substance bundled = Bundled(Substance);
        var real = new PureMedium(new(Model.Reference, bundled), bundled, ModelNames.Of(Model.Reference));
        real = Extrapolates ? real.WithExtrapolation() : real;
        bool hasOwnZero = Zero is null && ModelName == real.ModelName;
        return hasOwnZero ? real : real.WithReferenceState(Zero ?? ReferenceState.IdealGas);
    }

    public PureMedium WithExtrapolation() => this with { Fluid = Fluid.WithExtrapolation(), Extrapolates = true };

    public override Medium WithReferenceState(ReferenceState referenceState) =>
        this with { Fluid = Fluid.WithReferenceState(referenceState), Zero = referenceState };

    public override State OnePhase(double temperature, double pressure, Phase phase) =>
        Own(Fluid.MetastableAtTemperaturePressure(temperature, pressure, phase));

    public override State Compress(State inlet, double pressure, double efficiency) =>
        Own(Fluid.Compress(inlet.Whole, pressure, efficiency));

    public override State Expand(State inlet, double pressure, double efficiency) =>
        Own(Fluid.Expand(inlet.Whole, pressure, efficiency));

    public override State Throttle(State inlet, double pressure) => Own(Fluid.Throttle(inlet.Whole, pressure));

    public override State Mix(State first, State second, double secondOverFirst) =>
        Own(Fluid.Mix(first.Whole, 1, second.Whole, secondOverFirst));

    public override void WarnIfFrozen(double temperature, Terminal terminal)
    {
        // A reference equation refuses a solid by itself, but GERG-2008 has one lower limit for all its components.
        if (Range is null || ModelName == ModelNames.Gerg2008)
        {
            terminal.WarnIfFrozen(temperature, Fluid);
        }
    }

    protected override State Solve(Input first, double x, Input second, double y) =>
        Own(
            (first, second) switch
            {
                (Input.Temperature, Input.Pressure) => Fluid.AtTemperaturePressure(x, y),
                (Input.Temperature, Input.Volume) => Fluid.AtTemperatureVolume(x, y),
                (Input.Temperature, Input.Entropy) => Fluid.AtTemperatureEntropy(x, y),
                (Input.Temperature, Input.Quality or Input.VaporFraction) => Fluid.AtTemperatureQuality(x, y),
                (Input.Pressure, Input.Volume) => Fluid.AtPressureVolume(x, y),
                (Input.Pressure, Input.Enthalpy) => Fluid.AtPressureEnthalpy(x, y),
                (Input.Pressure, Input.Entropy) => Fluid.AtPressureEntropy(x, y),
                (Input.Pressure, Input.Quality or Input.VaporFraction) => Fluid.AtPressureQuality(x, y),
                (Input.InternalEnergy, Input.Volume) => Fluid.AtInternalEnergyVolume(x, y),
                (Input.Enthalpy, Input.Entropy) => Fluid.AtEnthalpyEntropy(x, y),
                _ => throw Given.NoSuchPair(),
            }
        );

    private State Own(FluidState state) => new(state, Fluid);
}
