namespace EquationsOfState.Compatibility;

/// <summary>The pairs of inputs for which a pure fluid's saturation curve must be looked at.</summary>
internal static class PureSearches
{
    /// <summary>The state, or null if the pair is left to <see cref="Searches"/>.</summary>
    public static Point? Solve(PureMedium medium, Inputs inputs)
    {
        if (inputs.HasQuality)
        {
            return AtQuality(medium, inputs);
        }

        return inputs.First switch
        {
            Key.T => OnIsotherm(medium, inputs),
            Key.P when medium.Fluid.TrySaturationAtPressure(inputs.FirstValue, out _) => Boiling(medium, inputs),
            _ => null,
        };
    }

    /// <summary>The state between the saturated liquid and vapour at the first input, if the second is between theirs.</summary>
    private static Point? Boiling(PureMedium medium, Inputs inputs)
    {
        Point At(double quality) => medium.Stable(new(inputs.First, inputs.FirstValue, Key.Q, quality));

        double liquid = At(0)[inputs.Second],
            quality = (inputs.SecondValue - liquid) / (At(1)[inputs.Second] - liquid);
        return quality is >= 0 and <= 1 ? At(quality) : null;
    }

    /// <summary>An enthalpy is met twice as an isotherm is compressed. This is the less dense state, as in CoolProp.</summary>
    private static Point OnIsotherm(PureMedium medium, Inputs inputs)
    {
        // Dilute enough that the energy is the ideal gas's to nine digits. The strides are short where the isotherm may turn.
        const double Dilute = 1e-12,
            Dense = 0.05,
            LongStride = 4,
            ShortStride = 1.03;
        double temperature = inputs.FirstValue,
            critical = 1 / medium.Fluid.CriticalPoint.MolarVolume,
            density = Dilute * critical;
        Point At(double x) => medium.Stable(new(Key.T, temperature, Key.Dmolar, x));
        double Excess(double x) => At(x)[inputs.Second] - inputs.SecondValue;

        if (medium.Fluid.TrySaturationAtTemperature(temperature, out SaturationPoint saturation))
        {
            if (Boiling(medium, inputs) is { } boiling)
            {
                return boiling;
            }

            density = Math.Min(density, Dilute / saturation.VaporMolarVolume);
        }

        double value = Excess(density);
        while (density < Dense * critical && Searches.Tried(Excess, LongStride * density) is double next && value * next > 0)
        {
            density *= LongStride;
            value = next;
        }

        if (Searches.Walk(Excess, density, value, ShortStride) is double root)
        {
            return At(root);
        }

        // Both roots may lie within one stride, on either side of the turn.
        var slope = new Output.Partial(new Output.Property(inputs.Second), Key.Dmolar, Key.T);
        double Slope(double x) => medium.Read(slope, At(x));

        return Searches.Walk(Slope, density, Slope(density), ShortStride) is double turn && value * Excess(turn) <= 0
            ? At(Searches.Between(Excess, density, turn))
            : throw Searches.None(medium, inputs);
    }

    /// <summary>Along a line of constant quality a value may be met several times, and then none is chosen.</summary>
    private static Point AtQuality(PureMedium medium, Inputs inputs)
    {
        const int Intervals = 200;
        double hottest = medium.Constant(Key.T_critical),
            coldest = medium.Constant(Key.T_min);
        Point At(double temperature) => medium.Stable(new(Key.T, temperature, Key.Q, inputs.SecondValue));
        double Excess(double temperature) => At(temperature)[inputs.First] - inputs.FirstValue;

        // The properties change fastest beside the critical point, so the samples crowd there.
        double[] samples =

            [
                .. Enumerable
                    .Range(0, Intervals + 1)
                    .Select(i => double.Lerp(hottest, coldest, Math.Pow((double)i / Intervals, 2))),
            ],
            values = Array.ConvertAll(samples, Excess);
        double[] roots =
        [
            .. Enumerable
                .Range(0, Intervals)
                .Where(i => values[i] * values[i + 1] <= 0)
                .Select(i => Searches.Between(Excess, samples[i], samples[i + 1]))
                .Distinct(),
        ];
        return roots switch
        {
            [double only] => At(only),
            [] => throw Searches.None(medium, inputs),
            _ => throw new NoSolutionException(
                $"{medium} has {inputs} at several temperatures: {string.Join(", ", roots.Select(t => Invariant($"{t:F3} K")))}."
            ),
        };
    }
}
