namespace EquationsOfState;

// Where the solid begins. These belong to the model, so extrapolation does not change them.
public sealed partial class Fluid
{
    /// <summary>The liquid and vapour that coexist with the solid.</summary>
    /// <exception cref="NoSolutionException">
    /// The model knows no solid, or its equation stops short of the triple point.
    /// </exception>
    public SaturationPoint TriplePoint =>
        TryTriplePoint(out SaturationPoint point)
            ? point
            : throw new NoSolutionException(
                EquationOfState.Range switch
                {
                    null => $"{this} knows no solid, so it has no triple point.",
                    { PseudoPure: { } mixture } => $"A mixture has no triple point. {mixture.Advice}",
                    var range => Invariant($"{this} stops at {range.MinimumTemperature} K, which is not a triple point."),
                }
            );

    private MeltingCurve? Melting => EquationOfState.Range?.Melting;

    /// <summary>Like <see cref="TriplePoint"/>, but returns false where there is none.</summary>
    public bool TryTriplePoint(out SaturationPoint triplePoint)
    {
        triplePoint = default;
        return EquationOfState.Range is { EndsAboveTriplePoint: false, PseudoPure: null } range
            && _dome.TryAtTemperature(range.MinimumTemperature, out triplePoint);
    }

    /// <summary>The pressure at which the solid melts, in Pa. Below 273.16 K water has two, and this is the lower.</summary>
    /// <param name="temperature">In K.</param>
    /// <exception cref="NoSolutionException">
    /// The model has no melting curve, or the curve does not reach that temperature.
    /// </exception>
    public double MeltingPressure(double temperature) =>
        TryMeltingPressure(temperature, out double pressure) ? pressure : throw NoMelting(temperature, "K");

    /// <summary>Like <see cref="MeltingPressure"/>, but returns false where there is none.</summary>
    public bool TryMeltingPressure(double temperature, out double pressure)
    {
        Check.Positive(temperature, "K");
        double? found = Melting?.PressureAt(temperature);
        pressure = found.GetValueOrDefault();
        return found > 0;
    }

    /// <summary>The temperature at which the solid melts, in K.</summary>
    /// <param name="pressure">In Pa, from the triple point's.</param>
    /// <exception cref="NoSolutionException">
    /// The model has no melting curve, or the curve does not reach that pressure.
    /// </exception>
    public double MeltingTemperature(double pressure) =>
        TryMeltingTemperature(pressure, out double temperature) ? temperature : throw NoMelting(pressure, "Pa");

    /// <summary>Like <see cref="MeltingTemperature"/>, but returns false where there is none.</summary>
    public bool TryMeltingTemperature(double pressure, out double temperature)
    {
        Check.Positive(pressure, "Pa");
        bool hasLiquid = Melting is not null && pressure >= Math.Min(Melting.LowestPressure, LowestLiquidPressure());
        double? found = hasLiquid ? Melting!.TemperatureAt(pressure) : null;
        temperature = found.GetValueOrDefault();
        return found.HasValue;
    }

    private double LowestLiquidPressure() => TryTriplePoint(out SaturationPoint point) ? point.Pressure : double.PositiveInfinity;

    private NoSolutionException NoMelting(double value, string unit)
    {
        if (Melting is not { } curve)
        {
            return new($"{this} has no melting curve.");
        }

        string temperatures = Invariant($"{curve.Coldest} K to {curve.Hottest} K"),
            pressures = Invariant($"{curve.LowestPressure:G6} Pa to {curve.HighestPressure:G6} Pa");
        return new(Invariant($"There is no melting at {value} {unit}: the curve runs from {temperatures}, {pressures}."));
    }
}
