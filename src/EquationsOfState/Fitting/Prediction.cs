namespace EquationsOfState;

/// <summary>A model's value for each measurement, or NaN where it has none.</summary>
internal static class Prediction
{
    // Each trial model is used once. Below this many points, solving each exactly is cheaper than building a table.
    private const int WorthATable = 200;

    public static Func<Measurement, double> Of(Fluid fluid, int count)
    {
        bool usesTable = count >= WorthATable || fluid.EquationOfState.HasFalseBranches;
        SaturationPoint last = default;
        bool exists = false;
        bool Saturate(double t) =>
            exists =
                (exists && t == last.Temperature)
                || (
                    usesTable
                        ? fluid.TrySaturationAtTemperature(t, out last)
                        : fluid.Critical is { } critical
                            && SaturationCurve.TryExactly(fluid.EquationOfState, critical, t, out last)
                );

        return measurement =>
            measurement.Property == MeasuredProperty.MolarVolume ? NearestVolume(fluid.EquationOfState, measurement)
            : !Saturate(measurement.Temperature) ? double.NaN
            : measurement.Property switch
            {
                MeasuredProperty.VaporPressure => last.Pressure,
                MeasuredProperty.LiquidMolarVolume => last.LiquidMolarVolume,
                MeasuredProperty.VaporMolarVolume => last.VaporMolarVolume,
                _ => last.MolarLatentHeat,
            };
    }

    public static Func<Measurement, double> Of(Mixture mixture) =>
        measurement =>
        {
            double x = measurement.MoleFraction!.Value;
            return measurement.Pressure is double pressure
                    ? mixture.AtTemperaturePressure(measurement.Temperature, pressure, [x, 1 - x]).MolarVolume
                : mixture.TryBubblePressure(measurement.Temperature, [x, 1 - x], out MixtureState? bubble) ? bubble.Pressure
                : double.NaN;
        };

    /// <summary>
    /// The root nearest the measured volume, stable or not, so that a point near saturation does not jump between phases.
    /// </summary>
    private static double NearestVolume(IEquationOfState model, Measurement measurement)
    {
        var branches = new Branches(new Isotherm(model, measurement.Temperature));
        double pressure = measurement.Pressure!.Value / (model.GasConstant * measurement.Temperature),
            nearest = double.NaN;
        for (int branch = 0; branch < branches.Count; branch++)
        {
            if (pressure > branches.LowestPressure(branch) && pressure < branches.HighestPressure(branch))
            {
                double volume = 1 / branches.DensityAt(branch, pressure);
                nearest =
                    Math.Abs(Math.Log(nearest / measurement.Value)) < Math.Abs(Math.Log(volume / measurement.Value))
                        ? nearest
                        : volume;
            }
        }

        return nearest;
    }
}
