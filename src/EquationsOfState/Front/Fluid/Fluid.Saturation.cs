namespace EquationsOfState;

public sealed partial class Fluid
{
    /// <summary>Saturation for whole spans of temperatures or pressures.</summary>
    /// <exception cref="NoSolutionException">
    /// The model has no critical point, or is a mixture's that holds for one phase.
    /// </exception>
    public SaturationCurve SaturationCurve =>
        field ??= Range switch
        {
            null => _dome.Curve,
            { PseudoPure: { } mixture } => throw new NoSolutionException(mixture.Advice),
            _ => _dome.Curve.DownTo(StateLimits.ColdestSaturation(Range)),
        };

    private bool HasDome => Critical is not null && Range?.PseudoPure is null;

    /// <summary>The liquid and vapour that coexist at a temperature, by Maxwell's rule.</summary>
    /// <param name="temperature">In K, up to and including Tc.</param>
    /// <exception cref="NoSolutionException">The temperature is above Tc, or below the model's range or curve.</exception>
    public SaturationPoint SaturationAtTemperature(double temperature) =>
        TrySaturationAtTemperature(temperature, out SaturationPoint point)
            ? point
            : throw NoSaturation(temperature, CriticalPoint.Temperature, "K");

    /// <summary>Like <see cref="SaturationAtTemperature"/>, but returns false where there is no coexistence.</summary>
    public bool TrySaturationAtTemperature(double temperature, out SaturationPoint saturation)
    {
        Check.Positive(temperature, "K");
        saturation = default;
        return HasDome && SaturationCurve.TryAtTemperature(temperature, out saturation);
    }

    /// <summary>The liquid and vapour that coexist at a pressure.</summary>
    /// <param name="pressure">In Pa, up to and including pc.</param>
    /// <exception cref="NoSolutionException">The pressure is above pc, or below the end of the curve.</exception>
    public SaturationPoint SaturationAtPressure(double pressure) =>
        TrySaturationAtPressure(pressure, out SaturationPoint point)
            ? point
            : throw NoSaturation(pressure, CriticalPoint.Pressure, "Pa");

    /// <summary>Like <see cref="SaturationAtPressure"/>, but returns false where there is no coexistence.</summary>
    public bool TrySaturationAtPressure(double pressure, out SaturationPoint saturation)
    {
        Check.Positive(pressure, "Pa");
        saturation = default;
        return HasDome && SaturationCurve.TryAtPressure(pressure, out saturation);
    }

    /// <summary>The limits of stability of the liquid and the vapour.</summary>
    /// <param name="temperature">In K, up to and including Tc.</param>
    /// <exception cref="NoSolutionException">The isotherm has no loop.</exception>
    public SpinodalPoint SpinodalAtTemperature(double temperature) =>
        TrySpinodalAtTemperature(temperature, out SpinodalPoint spinodal)
            ? spinodal
            : throw NoSpinodal(temperature);

    /// <summary>Like <see cref="SpinodalAtTemperature"/>, but returns false where there is no spinodal.</summary>
    public bool TrySpinodalAtTemperature(double temperature, out SpinodalPoint spinodal)
    {
        Check.Positive(temperature, "K");
        spinodal = default;
        bool isInRange = Range is null || temperature >= StateLimits.ColdestSaturation(Range);
        return isInRange && Critical is { } critical && SpinodalPoint.TryFind(critical, temperature, out spinodal);
    }

    private NoSolutionException NoSpinodal(double temperature)
    {
        double tc = CriticalPoint.Temperature;
        return (temperature < tc ? _states.Limits?.Refusal(temperature, 0, Phase.TwoPhase) : null)
            ?? new(Invariant($"There is no spinodal at {temperature} K: the isotherm has no loop. Tc is {tc} K."));
    }

    private NoSolutionException NoSaturation(double value, double critical, string unit)
    {
        string start = Invariant($"There is no saturation at {value} {unit}");
        if (Range?.PseudoPure is { } mixture)
        {
            return new($"{start}. {mixture.Advice}");
        }

        if (value > critical)
        {
            return new(Invariant($"{start}, which is above the critical point at {critical} {unit}."));
        }

        if (Range is null || !_dome.TryAtTemperature(Range.MinimumTemperature, out SaturationPoint end))
        {
            return new($"{start}: the model's curve ends above it, or its pressure underflows.");
        }

        string limit = Range.EndsAboveTriplePoint ? "the equation's lower limit" : "the triple point",
            where = Invariant($"{end.Temperature} K and {end.Pressure:G6} Pa");
        return new($"{start}, which is below {limit} at {where}. WithExtrapolation lifts the equation's limits.");
    }
}
