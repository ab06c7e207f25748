namespace EquationsOfState;

/// <summary>An isobar or an isotherm, along which a search moves.</summary>
internal readonly record struct FlashLine(bool IsIsobar, double Value)
{
    public Specification Specification => new(IsIsobar ? FlashTarget.Pressure : FlashTarget.Temperature, Value);

    public static FlashLine Isobar(double pressure) => new(true, Check.Positive(pressure, "Pa"));

    public static FlashLine Isotherm(double temperature) => new(false, Check.Positive(temperature, "K"));

    public (double Temperature, double Pressure) At(double x) => IsIsobar ? (x, Value) : (Value, x);

    public double Position(double temperature, double pressure) => IsIsobar ? temperature : pressure;

    public override string ToString() => Invariant($"{Value} {(IsIsobar ? "Pa" : "K")}");
}

/// <summary>A quantity of the whole that a flash can be asked to meet. Each is per mole.</summary>
internal enum FlashTarget
{
    Enthalpy,
    Entropy,
    Volume,
    VaporFraction,
    VaporMassFraction,
    InternalEnergy,
    Temperature,
    Pressure,
}

/// <summary>One of the two conditions that fix a state.</summary>
internal readonly record struct Specification(FlashTarget Target, double Value)
{
    public override string ToString() =>
        Target switch
        {
            FlashTarget.Enthalpy => Invariant($"the enthalpy {Value} J/mol"),
            FlashTarget.Entropy => Invariant($"the entropy {Value} J/(mol K)"),
            FlashTarget.Volume => Invariant($"the volume {Value} m³/mol"),
            FlashTarget.InternalEnergy => Invariant($"the internal energy {Value} J/mol"),
            _ => Invariant($"the {Target} {Value}"),
        };
}
