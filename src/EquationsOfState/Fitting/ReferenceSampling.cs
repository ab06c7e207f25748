namespace EquationsOfState;

/// <summary>Which values of a reference equation stand in for measurements, in a fit or a ranking.</summary>
/// <remarks>
/// By default they are the vapour pressure, both saturated volumes and the latent heat, at 25 even steps from 0.5 Tc, or from the
/// triple point if that is higher, to 0.99 Tc. Air has no saturation curve, so by default it gives its volume from 1.1 Tc to
/// 3 Tc, at 0.5, 1, 2 and 5 times pc.
/// </remarks>
public sealed record ReferenceSampling
{
    private const int MostPoints = 100_000;

    // In units of the critical point's values.
    private const double ColdestLiquid = 0.5,
        HottestLiquid = 0.99,
        ColdestGas = 1.1,
        HottestGas = 3;

    private static readonly double[] GasPressures = [0.5, 1, 2, 5];

    private static readonly MeasuredProperty[] AllSaturated =
    [
        MeasuredProperty.VaporPressure,
        MeasuredProperty.LiquidMolarVolume,
        MeasuredProperty.VaporMolarVolume,
        MeasuredProperty.MolarLatentHeat,
    ];

    /// <summary>The lowest temperature, in K. Null for the default.</summary>
    public double? MinimumTemperature
    {
        get;
        init => field = value is double given ? Check.Positive(given, "K", nameof(MinimumTemperature)) : null;
    }

    /// <summary>The highest temperature, in K. Null for the default. It may exceed Tc only if there are isobars.</summary>
    public double? MaximumTemperature
    {
        get;
        init => field = value is double given ? Check.Positive(given, "K", nameof(MaximumTemperature)) : null;
    }

    /// <summary>The number of temperatures, from 2 to 100 000.</summary>
    public int PointCount
    {
        get;
        init => field = (int)Check.Between(value, 2, MostPoints, "", nameof(PointCount));
    } = 25;

    /// <summary>The properties that are taken along the saturation curve. Null for all four, and empty for none.</summary>
    public IReadOnlyList<MeasuredProperty>? SaturatedProperties
    {
        get;
        init => field = value is null ? null : [.. value.Select(Saturated).Distinct()];
    }

    /// <summary>The pressures of isobars, in Pa, along which the volume is taken too. There are none unless set.</summary>
    public IReadOnlyList<double> Pressures
    {
        get;
        init => field = [.. (value ?? []).Select(pressure => Check.Positive(pressure, "Pa", nameof(Pressures)))];
    } = [];

    /// <summary>The values of a bundled substance's reference equation.</summary>
    /// <exception cref="ArgumentException">The substance is not bundled, or the range is empty.</exception>
    /// <exception cref="NoSolutionException">The range goes beyond the equation's.</exception>
    public IReadOnlyList<Measurement> Measure(Substance substance) => Measure(new Fluid(Model.Reference, substance));

    /// <summary>The values of any fluid, such as one of your own <see cref="HelmholtzEquation"/>.</summary>
    /// <exception cref="ArgumentException">The range is empty, or nothing is asked for.</exception>
    /// <exception cref="NoSolutionException">The range goes beyond the fluid's.</exception>
    public IReadOnlyList<Measurement> Measure(Fluid fluid)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        CriticalPoint critical = fluid.CriticalPoint;
        bool boils = fluid.Range?.PseudoPure is null;
        IReadOnlyList<MeasuredProperty> saturated = SaturatedProperties ?? (boils ? AllSaturated : []);
        IReadOnlyList<double> isobars = boils || Pressures.Count > 0
            ? Pressures
            : Array.ConvertAll(GasPressures, reduced => reduced * critical.Pressure);
        if (saturated.Count + isobars.Count == 0)
        {
            throw new ArgumentException("There is nothing to take: give a saturated property or a pressure.");
        }

        List<Measurement> values = [];
        foreach (double temperature in Temperatures(fluid, boils))
        {
            if (temperature < critical.Temperature || isobars.Count == 0)
            {
                values.AddRange(saturated.Select(property => OnSaturation(fluid, property, temperature)));
            }

            foreach (double pressure in isobars)
            {
                double volume = fluid.AtTemperaturePressure(temperature, pressure).MolarVolume;
                values.Add(Measurement.MolarVolume(temperature, pressure, volume));
            }
        }

        return values.AsReadOnly();
    }

    private static MeasuredProperty Saturated(MeasuredProperty property) =>
        AllSaturated.Contains(property)
            ? property
            : throw new ArgumentException(
                $"{property} is not a saturated property; it must be one of {string.Join(", ", AllSaturated)}."
            );

    private static Measurement OnSaturation(Fluid fluid, MeasuredProperty property, double temperature)
    {
        SaturationPoint point = fluid.SaturationAtTemperature(temperature);
        return property switch
        {
            MeasuredProperty.VaporPressure => Measurement.VaporPressure(temperature, point.Pressure),
            MeasuredProperty.LiquidMolarVolume => Measurement.LiquidMolarVolume(temperature, point.LiquidMolarVolume),
            MeasuredProperty.VaporMolarVolume => Measurement.VaporMolarVolume(temperature, point.VaporMolarVolume),
            _ when point.MolarLatentHeat > 0 => Measurement.MolarLatentHeat(temperature, point.MolarLatentHeat),
            _ => throw new NoSolutionException("There is no latent heat at the critical point. End the range below it."),
        };
    }

    private IEnumerable<double> Temperatures(Fluid fluid, bool boils)
    {
        double tc = fluid.CriticalPoint.Temperature,
            limit = fluid.Range?.MinimumTemperature ?? 0;
        double first = MinimumTemperature ?? Math.Max(limit, (boils ? ColdestLiquid : ColdestGas) * tc),
            last = MaximumTemperature ?? ((boils ? HottestLiquid : HottestGas) * tc);
        if (first >= last)
        {
            throw new ArgumentException(Invariant($"The range from {first:G6} K to {last:G6} K is empty. Set both of its ends."));
        }

        return Enumerable.Range(0, PointCount).Select(i => double.Lerp(first, last, i / (PointCount - 1.0)));
    }
}
