using MathNet.Numerics;

namespace EquationsOfState;

// Dalton's §4 and §6: how the saturated phases behave along the curve.
public sealed partial class Fluid
{
    /// <summary>
    /// T ds/dT of the vapour along the saturation curve, in J/(mol K). Where it is negative the vapour is wet: expansion
    /// condenses it. Where it is positive the vapour is dry.
    /// </summary>
    /// <param name="temperature">In K, below Tc, where it diverges.</param>
    public double SaturatedVaporMolarHeatCapacity(double temperature) =>
        AlongSaturation(temperature, vapor: true) + IdealIsochoric(temperature);

    /// <summary>T ds/dT of the liquid along the saturation curve, in J/(mol K).</summary>
    /// <param name="temperature">In K, below Tc, where it diverges.</param>
    public double SaturatedLiquidMolarHeatCapacity(double temperature) =>
        AlongSaturation(temperature, vapor: false) + IdealIsochoric(temperature);

    /// <summary>
    /// Dalton's inversion curve: the ideal gas's cp/cv at which the saturated vapour's heat capacity would be zero.
    /// A fluid with a lower ratio is dry at this temperature. It depends on the model alone.
    /// </summary>
    /// <param name="temperature">In K, up to Tc.</param>
    public double DryVaporHeatCapacityRatio(double temperature) =>
        SaturationAtTemperature(temperature).MolarLatentHeat == 0
            ? 1
            : 1 - (_states.R / AlongSaturation(temperature, vapor: true));

    /// <summary>
    /// The temperatures from 0.1 Tc to Tc at which the saturated vapour's heat capacity changes sign, rising, in K.
    /// A wet fluid has none. A dry one has two, and is dry between them; the lower can lie below the range.
    /// </summary>
    public IReadOnlyList<double> SaturatedVaporInversionTemperatures()
    {
        const int Steps = 180;
        double tc = CriticalPoint.Temperature;
        Func<double, double> heatCapacity = SaturatedVaporMolarHeatCapacity;
        List<double> grid =
        [
            .. Generate.LinearSpaced(Steps, 0.1 * tc, (1 - 1e-6) * tc).Where(t => TrySaturationAtTemperature(t, out _)),
        ];

        // A dry range narrower than the grid's step would lie around the maximum.
        int best = grid.IndexOf(grid.MaxBy(heatCapacity));
        if (best > 0 && best < grid.Count - 1)
        {
            grid.Add(FindMinimum.OfScalarFunctionConstrained(t => -heatCapacity(t), grid[best - 1], grid[best + 1], 1e-8 * tc));
            grid.Sort();
        }

        return
        [
            .. grid.Zip(grid.Skip(1))
                .Where(pair => heatCapacity(pair.First) < 0 != heatCapacity(pair.Second) < 0)
                .Select(pair => Roots.SolveBetween(heatCapacity, pair.First, pair.Second, heatCapacity(pair.First))),
        ];
    }

    /// <summary>f in van der Waals' rule log₁₀(p/pc) = f (1 − Tc/T). It is nearly constant for real fluids.</summary>
    /// <param name="temperature">In K, up to Tc.</param>
    public double VaporPressureFactor(double temperature)
    {
        SaturationPoint s = SaturationAtTemperature(temperature);
        CriticalPoint c = CriticalPoint;
        double span = (temperature - c.Temperature) / temperature;

        // Near Tc the quotient is 0/0, and the mean of the slopes at both ends is the better figure.
        return (
                span > -1e-5
                    ? 0.5 * (c.Slope + (s.LogSlope * temperature / c.Temperature))
                    : Math.Log(s.Pressure / c.Pressure) / span
            ) / Math.Log(10);
    }

    private double IdealIsochoric(double temperature) =>
        (_states.IdealGas ?? throw Substance.Missing("ideal-gas heat capacity", nameof(Substance.IdealGasHeatCapacity)))
            .At(temperature)
            .HeatCapacity - _states.R;

    /// <summary>A saturated phase's heat capacity along the curve, less the ideal gas's cv.</summary>
    private double AlongSaturation(double temperature, bool vapor)
    {
        SaturationPoint s = SaturationAtTemperature(temperature);
        if (s.MolarLatentHeat == 0)
        {
            throw new NoSolutionException(
                Invariant($"The heat capacity along the saturation curve diverges at Tc, {temperature} K.")
            );
        }

        FluidState phase = _states.Saturated(s, vapor ? 1 : 0);
        return _states.R * phase.Residuals.HeatCapacityAlong(s.LogSlope * phase.CompressibilityFactor);
    }
}
