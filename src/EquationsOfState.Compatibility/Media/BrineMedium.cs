namespace EquationsOfState.Compatibility;

/// <summary>One of the solutions of the backend INCOMP. Without a strength it has only the constants of its solute.</summary>
internal sealed class BrineMedium(Brine brine, bool hasStrength) : Medium
{
    // The nominal limit of the fits. The brine freezes first.
    private const double LowestTemperature = 173.15;

    private static readonly string[] Codes =
    [
        "MEG",
        "MPG",
        "MEA",
        "MMA",
        "MGL",
        "MAM",
        "MKC",
        "MCA",
        "MMG",
        "MNA",
        "MKA",
        "MKF",
        "MLI",
    ];

    private Brine Solution =>
        hasStrength
            ? brine
            : throw new ArgumentException($"The solution of {brine.Solute} needs a mass fraction, as in MEG-30% or MEG[0.3].");

    /// <summary>Reads "MEG-30%", "MEG[0.3]" or "MEG".</summary>
    public static BrineMedium Parse(string fluid)
    {
        int end = fluid.AsSpan().IndexOfAny('-', '[');
        string code = end < 0 ? fluid : fluid[..end];
        if (!Codes.Contains(code))
        {
            throw new ArgumentException(
                $"The incompressible fluid '{code}' is not offered. These solutions are: {string.Join(", ", Codes)}.",
                nameof(fluid)
            );
        }

        double fraction = fluid[code.Length..] switch
        {
            "" => 0,
            ['-', .. string percent, '%'] => Media.Fraction(percent, fluid) / 100,
            ['[', .. string share, ']'] => Media.Fraction(share, fluid),
            _ => throw new ArgumentException(
                $"'{fluid}' must give its mass fraction as MEG-30% or MEG[0.3] does.",
                nameof(fluid)
            ),
        };
        return new(new(code, fraction), end >= 0);
    }

    public override double Constant(Key key) =>
        key switch
        {
            Key.T_freeze => Solution.FreezingTemperature,
            Key.T_min => LowestTemperature,
            Key.T_max => brine.MaximumTemperature,
            Key.fraction_min => 0,
            Key.fraction_max => brine.MaximumMassFraction,
            _ => throw Lacks(key),
        };

    public override double Evaluate(Output output, Inputs inputs)
    {
        if (inputs.Imposed is { } phase and not PhaseIndex.Liquid)
        {
            throw new ArgumentException($"The phase {PhaseNames.Of(phase)} cannot be imposed on {this}, which is always liquid.");
        }

        (double a, double b) = (inputs.FirstValue, inputs.SecondValue);
        BrineState state = inputs.Pair switch
        {
            (Key.T, Key.P) => Solution.AtTemperaturePressure(a, b),
            (Key.P, Key.Dmass) => Solution.AtPressureMassDensity(a, b),
            (Key.P, Key.Hmass) => Solution.AtPressureSpecificEnthalpy(a, b),
            (Key.P, Key.Smass) => Solution.AtPressureSpecificEntropy(a, b),
            _ => throw Lacks(inputs),
        };
        return output switch
        {
            Output.Property property => Read(property.Key, state),
            Output.Partial { Of: Output.Property of } partial => Derivatives.Ratio(
                Slopes(of.Key, state),
                Slopes(partial.By, state),
                Slopes(partial.Held, state)
            ),
            _ => throw new ArgumentException($"Only first partial derivatives are offered for {this}."),
        };
    }

    public override string ToString() => hasStrength ? brine.ToString() : $"the solutions of {brine.Solute}";

    private double Read(Key key, BrineState state) =>
        key switch
        {
            Key.T => state.Temperature,
            Key.P => state.Pressure,
            Key.Dmass => state.MassDensity,
            Key.Hmass => state.SpecificEnthalpy,
            Key.Smass => state.SpecificEntropy,
            Key.Umass => state.SpecificInternalEnergy,
            Key.Cpmass or Key.Cvmass => state.SpecificIsobaricHeatCapacity,
            Key.viscosity => state.DynamicViscosity,
            Key.conductivity => state.ThermalConductivity,
            Key.Prandtl => state.PrandtlNumber,
            Key.isobaric_expansion_coefficient => state.IsobaricExpansivity,
            Key.Phase => (double)PhaseIndex.Liquid,
            _ => throw Lacks(key),
        };

    /// <summary>The derivatives in the temperature and in the pressure.</summary>
    private (double, double) Slopes(Key key, BrineState state)
    {
        double swelling = state.IsobaricExpansivity * state.SpecificVolume;
        return key switch
        {
            Key.T => (1, 0),
            Key.P => (0, 1),
            Key.Dmass => (-state.IsobaricExpansivity * state.MassDensity, 0),
            Key.Hmass => (state.SpecificIsobaricHeatCapacity, state.SpecificVolume - (state.Temperature * swelling)),
            Key.Smass => (state.SpecificIsobaricHeatCapacity / state.Temperature, -swelling),
            _ => throw new ArgumentException($"A derivative with '{key}' is not offered for {this}."),
        };
    }
}
