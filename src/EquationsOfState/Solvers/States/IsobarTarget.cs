using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>An enthalpy, entropy or volume that a state on an isobar is to have.</summary>
internal readonly record struct IsobarTarget(StateVariable Variable, double Value)
{
    // cp diverges at the critical point, where an uncapped Newton step would be tiny however far off the root is.
    private const double Steepest = 1e4;

    public double Read(in FluidState state) =>
        Variable switch
        {
            StateVariable.MolarEnthalpy => state.MolarEnthalpy,
            StateVariable.MolarEntropy => state.MolarEntropy,
            _ => state.MolarVolume,
        };

    /// <summary>The size of a change of order one: RT, R or the volume itself.</summary>
    public double Unit(in FluidState state) =>
        Variable switch
        {
            StateVariable.MolarEnthalpy => state.R * state.Temperature,
            StateVariable.MolarEntropy => state.R,
            _ => state.MolarVolume,
        };

    /// <summary>The derivatives in ln T and in ln ρ, over <see cref="Unit"/>.</summary>
    public (double ByT, double ByDensity) Slopes(in FluidState state) =>
        Variable == StateVariable.MolarVolume ? (0, -1) : Slopes(state.Residuals, state.MolarIsochoricHeatCapacity / state.R);

    /// <summary>The same of an enthalpy or an entropy, given cv/R.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double ByT, double ByDensity) Slopes(in Residuals r, double cv) =>
        Variable == StateVariable.MolarEnthalpy
            ? (cv + r.ThermalPressure, r.Stiffness - r.ThermalPressure)
            : (cv, -r.ThermalPressure);

    /// <summary>The derivative in T along the isobar.</summary>
    public double IsobaricSlope(in FluidState state)
    {
        (double byT, double byDensity) = Slopes(state);
        double slope = byT - (byDensity * state.Residuals.ThermalPressure / state.Residuals.Stiffness);
        return Math.Min(slope, Steepest) * Unit(state) / state.Temperature;
    }

    /// <summary>How far a state misses, on the scale of its rounding.</summary>
    public double Mismatch(in FluidState state) => Math.Abs(Read(state) - Value) / (Unit(state) + (0.01 * Math.Abs(Value)));

    /// <summary>
    /// Newton's relative steps in T and in ρ, towards this target and the pressure that the state is labelled with.
    /// </summary>
    public (double InT, double InDensity) Step(in FluidState state) =>
        Step(state.Residuals, state.CompressibilityFactor, Slopes(state), (Value - Read(state)) / Unit(state));

    /// <summary>The same from the wanted pressure's Z, and from the target's slopes and shortfall over its unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double InT, double InDensity) Step(
        in Residuals r,
        double compressibility,
        (double ByT, double ByDensity) slopes,
        double shortfall
    )
    {
        double pressureGap = compressibility - 1 - r.Compressibility,
            inverse = 1 / ((r.ThermalPressure * slopes.ByDensity) - (r.Stiffness * slopes.ByT));
        double inT = (pressureGap * slopes.ByDensity) - (r.Stiffness * shortfall),
            inDensity = (r.ThermalPressure * shortfall) - (pressureGap * slopes.ByT);
        return (inT * inverse, inDensity * inverse);
    }

    /// <summary>The light phase's share of a state between two.</summary>
    public double Share(in FluidState dense, in FluidState light) => (Value - Read(dense)) / (Read(light) - Read(dense));

    public bool IsAbove(in FluidState state) => Value > Read(state);

    /// <summary>Whether the target lies outside the dome, on the side of this saturated phase.</summary>
    public bool IsBeyond(in FluidState edge, in SaturationPoint saturation) =>
        (edge.Phase == Phase.Vapor ? Value - Read(edge) : Read(edge) - Value) > RoundingAt(edge, saturation);

    /// <summary>
    /// The state in the dome. A saturated phase comes back as itself, though rounding may have moved it either way.
    /// </summary>
    public FluidState Between(in FluidState liquid, in FluidState vapor, in SaturationPoint saturation)
    {
        if (Value <= Read(liquid) + RoundingAt(liquid, saturation))
        {
            return liquid;
        }

        bool isVapor = Value >= Read(vapor) - RoundingAt(vapor, saturation);
        return isVapor ? vapor : FluidState.Lever(liquid, vapor, Share(liquid, vapor));
    }

    public override string ToString() =>
        Variable switch
        {
            StateVariable.MolarEnthalpy => Invariant($"the enthalpy {Value} J/mol"),
            StateVariable.MolarEntropy => Invariant($"the entropy {Value} J/(mol K)"),
            _ => Invariant($"the volume {Value} m³/mol"),
        };

    /// <summary>In a saturated phase's enthalpy and entropy, terms as large as the latent heat cancel.</summary>
    private double RoundingAt(in FluidState edge, in SaturationPoint saturation)
    {
        double terms = Variable == StateVariable.MolarVolume ? 0 : 1 + (saturation.MolarLatentHeat / (edge.R * edge.Temperature));
        return 1e-13 * (Math.Abs(Read(edge)) + (terms * Unit(edge)));
    }
}
