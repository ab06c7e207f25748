using OxyPlot;

namespace EquationsOfState.Cli;

/// <summary>The pressure–volume diagram.</summary>
internal static class IsothermChart
{
    private const double Bar = 1e-5,
        CubicCentimeter = 1e6;

    // The top of the chart, over the critical pressure.
    private const double Ceiling = 1.6;

    private static readonly double[] UsualIsotherms = [0.9, 0.95, 1, 1.05];

    /// <summary>
    /// A simple model's isotherms have their loops. Those of a reference equation or a blend mean nothing, and are left out.
    /// </summary>
    public static Chart Draw(Medium medium, Medium? real, IReadOnlyList<double> temperatures)
    {
        (double tc, double pc, double vc) = medium.Summit;
        double hottest = medium.Range?.MaximumTemperature ?? double.MaxValue,
            top = Math.Clamp(medium.Range?.MaximumPressure ?? double.MaxValue, pc, Ceiling * pc);
        double[] usual = [.. UsualIsotherms.Select(reduced => reduced * tc).Where(t => t <= Math.Max(tc, hottest))];
        temperatures = temperatures.Count > 0 ? temperatures : usual;
        double cold = Math.Min(temperatures.Min(), 0.9 * tc),
            lowPressure = Curves.DewPressure(medium, cold);
        double liquid = medium.OnePhase(cold, top, Phase.Liquid).MolarVolume,
            vapor = medium.OnePhase(cold, lowPressure, Phase.Vapor).MolarVolume;
        Fluid? looped = medium is PureMedium { IsReal: false } pure ? pure.Fluid : null;
        double left = looped is null ? 0.8 * liquid : double.Lerp(looped.EquationOfState.MinimumVolume, liquid, 0.5),
            right = 1.5 * vapor,
            floor = looped is null ? 0 : Math.Min(0, 1.15 * looped.SpinodalAtTemperature(cold).LiquidPressure);
        State? realLiquid = real?.TryAt(Input.Temperature, cold, Input.Pressure, top);
        double edge = Math.Min(left, 0.8 * realLiquid?.MolarVolume ?? left);

        // The areas look equal only on a linear axis, which serves until the liquid is squeezed against its edge.
        bool logarithmic = vapor > 15 * liquid;
        var chart = new Chart(
            $"Isotherms of {medium.Name}",
            medium.ModelName,
            new("molar volume [cm³/mol]", logarithmic, edge * CubicCentimeter, right * CubicCentimeter),
            new("pressure [bar]", false, floor * Bar, Math.Max(top, 1.1 * pc) * Bar)
        );
        IEnumerable<(double, double)> Stable(Medium of, double t) =>
            Curves.Isotherm(of, t, 0.2 * lowPressure, top).Select(Point);

        foreach ((int i, double t) in temperatures.Index())
        {
            if (looped is null)
            {
                // Beyond the range this throws the reason, where the line would just be missing.
                medium.At(Input.Temperature, t, Input.Pressure, 0.2 * lowPressure);
                chart.Line(Invariant($"{t:G4} K"), Stable(medium, t), Chart.Color(i));
                DrawMetastable(chart, medium, t, i);
            }
            else
            {
                DrawAreas(chart, looped, t, i, logarithmic ? "equal areas (in v)" : "equal areas");
                chart.Line(Invariant($"{t:G4} K"), Homogeneous(looped, t, left, right), Chart.Color(i));
            }

            chart.Line(null, real is null ? [] : Stable(real, t), Chart.Color(i), 2, Chart.RealStyle);
        }

        double domeFoot = (medium is PureMedium && !Curves.IsPseudoPure(medium) ? 0.4 : 0.7) * cold;
        chart.Line("coexistence", Curves.Dome(medium, domeFoot).Select(Point), OxyColors.Black);
        State?[] realDome = real is null ? [] : Curves.Dome(real, domeFoot);
        chart.Line("reference", realDome.Select(Point), OxyColors.Black, 3, Chart.RealStyle);
        DrawSpinodal(chart, medium, domeFoot);
        chart.Marks("critical point", Curves.HasCriticalPoint(medium) ? [Point(vc, pc)] : [], OxyColors.Black);
        return chart;
    }

    private static (double, double) Point(double volume, double pressure) => (volume * CubicCentimeter, pressure * Bar);

    private static (double, double) Point(State? state) => state is null ? Chart.Gap : Point(state.MolarVolume, state.Pressure);

    private static (double, double)[] Homogeneous(Fluid fluid, double temperature, double from, double to)
    {
        double least = fluid.EquationOfState.MinimumVolume;
        IEnumerable<double> volumes = Ranges.Geometric(from - least, to - least, Curves.Samples).Select(free => least + free);
        return [.. volumes.Select(v => Point(v, fluid.SinglePhaseAtTemperatureVolume(temperature, v).Pressure))];
    }

    private static void DrawAreas(Chart chart, Fluid fluid, double temperature, int place, string title)
    {
        if (temperature < fluid.CriticalPoint.Temperature && fluid.SaturationAtTemperature(temperature) is var s)
        {
            (double, double)[] loop = Homogeneous(fluid, temperature, s.LiquidMolarVolume, s.VaporMolarVolume);
            chart.Shade(place == 0 ? title : null, loop, s.Pressure * Bar, Chart.Color(place));
            (double, double)[] tie = [Point(s.LiquidMolarVolume, s.Pressure), Point(s.VaporMolarVolume, s.Pressure)];
            chart.Line(null, tie, Chart.Color(place), 1.5);
        }
    }

    private static void DrawMetastable(Chart chart, Medium medium, double temperature, int place)
    {
        if (medium is PureMedium { Fluid: var fluid }
            && fluid.TrySaturationAtTemperature(temperature, out SaturationPoint s)
            && fluid.TrySpinodalAtTemperature(temperature, out SpinodalPoint limit))
        {
            (double, double)[] liquid = Homogeneous(fluid, temperature, s.LiquidMolarVolume, limit.LiquidMolarVolume),
                vapor = Homogeneous(fluid, temperature, limit.VaporMolarVolume, s.VaporMolarVolume);
            chart.Line(place == 0 ? "metastable" : null, [.. liquid, Chart.Gap, .. vapor], Chart.Color(place), 1);
        }
    }

    private static void DrawSpinodal(Chart chart, Medium medium, double cold)
    {
        if (medium is not PureMedium { Fluid: var fluid })
        {
            return;
        }

        List<SpinodalPoint> limits = [];
        foreach (double t in Curves.UpToCritical(cold, fluid.CriticalPoint.Temperature))
        {
            if (fluid.TrySaturationAtTemperature(t, out _) && fluid.TrySpinodalAtTemperature(t, out SpinodalPoint limit))
            {
                limits.Add(limit);
            }
        }

        IEnumerable<(double, double)> up = limits.Select(s => Point(s.LiquidMolarVolume, s.LiquidPressure)),
            down = Enumerable.Reverse(limits).Select(s => Point(s.VaporMolarVolume, s.VaporPressure));
        chart.Line("spinodal", up.Concat(down), OxyColors.DimGray, 2, LineStyle.Dash);
    }
}
