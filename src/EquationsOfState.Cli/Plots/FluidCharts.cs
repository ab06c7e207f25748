using OxyPlot;

namespace EquationsOfState.Cli;

/// <summary>The diagrams of one pure fluid.</summary>
internal static class FluidCharts
{
    private const int Samples = 240;
    private const double Bar = 1e-5,
        CubicCentimeter = 1e6;

    private static readonly double[] UsualIsotherms = [0.9, 0.95, 1, 1.05],
        RoundMantissas = [1, 2, 5, 10];

    public static Chart Isotherms(ModelDefinition model, IReadOnlyList<double> temperatures)
    {
        Fluid fluid = model.Fluid;
        CriticalPoint c = fluid.CriticalPoint;
        temperatures = temperatures.Count > 0 ? temperatures : [.. UsualIsotherms.Select(tr => tr * c.Temperature)];
        SaturationPoint coldest = fluid.SaturationAtTemperature(Math.Min(temperatures.Min(), 0.9 * c.Temperature));
        double floor = Math.Min(0, 1.15 * fluid.SpinodalAtTemperature(coldest.Temperature).LiquidPressure);
        double least = fluid.EquationOfState.MinimumVolume,
            left = double.Lerp(least, coldest.LiquidMolarVolume, 0.5),
            right = 1.5 * coldest.VaporMolarVolume;

        // The areas look equal only on a linear axis, which serves until the liquid is squeezed against its edge.
        bool logarithmic = coldest.VaporMolarVolume > 15 * coldest.LiquidMolarVolume;
        var chart = new Chart(
            $"Isotherms of {model.Substance}",
            FluidOptions.Describe(model),
            new("molar volume [cm³/mol]", logarithmic, left * CubicCentimeter, right * CubicCentimeter),
            new("pressure [bar]", false, floor * Bar, 1.6 * c.Pressure * Bar)
        );
        (double, double)[] Curve(double t, double from, double to) =>
            [
                .. Geometric(from - least, to - least)
                    .Select(free =>
                        ((least + free) * CubicCentimeter, fluid.SinglePhaseAtTemperatureVolume(t, least + free).Pressure * Bar)
                    ),
            ];

        foreach ((int i, double t) in temperatures.Index())
        {
            if (t < c.Temperature && fluid.SaturationAtTemperature(t) is var s)
            {
                chart.Shade(
                    i > 0 ? null
                        : logarithmic ? "equal areas (in v)"
                        : "equal areas",
                    Curve(t, s.LiquidMolarVolume, s.VaporMolarVolume),
                    s.Pressure * Bar,
                    Chart.Color(i)
                );
                chart.Line(
                    null,
                    [
                        (s.LiquidMolarVolume * CubicCentimeter, s.Pressure * Bar),
                        (s.VaporMolarVolume * CubicCentimeter, s.Pressure * Bar),
                    ],
                    Chart.Color(i),
                    1.5
                );
            }

            chart.Line(Invariant($"{t:0.#} K"), Curve(t, left, right), Chart.Color(i));
        }

        double[] range =
        [
            .. UpToCritical(0.4 * coldest.Temperature, c.Temperature).Where(t => fluid.TrySaturationAtTemperature(t, out _)),
        ];
        SaturationPoint[] dome = [.. range.Select(fluid.SaturationAtTemperature)];
        SpinodalPoint[] limits = [.. range.Select(fluid.SpinodalAtTemperature)];
        chart.Line(
            "coexistence",
            Both(
                dome,
                s => (s.LiquidMolarVolume * CubicCentimeter, s.Pressure * Bar),
                s => (s.VaporMolarVolume * CubicCentimeter, s.Pressure * Bar)
            ),
            OxyColors.Black
        );
        chart.Line(
            "spinodal",
            Both(
                limits,
                s => (s.LiquidMolarVolume * CubicCentimeter, s.LiquidPressure * Bar),
                s => (s.VaporMolarVolume * CubicCentimeter, s.VaporPressure * Bar)
            ),
            OxyColors.DimGray,
            2,
            LineStyle.Dash
        );
        chart.Marks("critical point", [(c.MolarVolume * CubicCentimeter, c.Pressure * Bar)], OxyColors.Black);
        return chart;
    }

    public static Chart PressureEnthalpy(ModelDefinition model)
    {
        (Fluid fluid, CriticalPoint c, double cold) = (model.Fluid, model.Fluid.CriticalPoint, Coldest(model));
        double low = fluid.SaturationAtTemperature(cold).Pressure,
            high = 4 * c.Pressure;
        (double, double) Point(FluidState s) => (s.MolarEnthalpy * PerAmount(model), s.Pressure * Bar);

        var chart = new Chart(
            $"Pressure–enthalpy chart of {model.Substance}",
            FluidOptions.Describe(model),
            new($"enthalpy [kJ/{Amount(model)}]"),
            new("pressure [bar]", true, low * Bar, high * Bar)
        );
        Dome(chart, fluid, cold, Point);
        double step = RoundUp(((1.25 * c.Temperature) - cold) / 8);
        foreach (
            (int i, double t) in Enumerable
                .Range(1, 8)
                .Select(k => (Math.Floor(cold / step) + k) * step)
                .Where(t => t < 1.3 * c.Temperature)
                .Index()
        )
        {
            FluidState[] ends = t < c.Temperature ? [fluid.AtTemperatureQuality(t, 0), fluid.AtTemperatureQuality(t, 1)] : [];
            chart.Line(
                $"{Chart.Number(t)} K",
                Geometric(low, high)
                    .Select(p => fluid.AtTemperaturePressure(t, p))
                    .Concat(ends)
                    .OrderBy(s => s.MolarVolume)
                    .Select(Point),
                Chart.Color(i),
                2
            );
        }

        return chart;
    }

    public static Chart TemperatureEntropy(ModelDefinition model)
    {
        (Fluid fluid, CriticalPoint c, double cold) = (model.Fluid, model.Fluid.CriticalPoint, Coldest(model));
        double hot = 1.3 * c.Temperature,
            low = 1.3 * fluid.SaturationAtTemperature(cold).Pressure;
        (double, double) Point(FluidState s) => (s.MolarEntropy * PerAmount(model), s.Temperature);

        var chart = new Chart(
            $"Temperature–entropy chart of {model.Substance}",
            FluidOptions.Describe(model),
            new($"entropy [kJ/({Amount(model)} K)]"),
            new("temperature [K]", false, cold, hot)
        );
        Dome(chart, fluid, cold, Point);
        foreach ((int i, double p) in Geometric(low, 1.6 * c.Pressure, 7).Select(RoundUp).Distinct().Index())
        {
            FluidState[] ends = p < c.Pressure ? [fluid.AtPressureQuality(p, 0), fluid.AtPressureQuality(p, 1)] : [];
            chart.Line(
                Invariant($"{p * Bar:G4} bar"),
                Geometric(cold, hot)
                    .Select(t => fluid.AtTemperaturePressure(t, p))
                    .Concat(ends)
                    .OrderBy(s => s.MolarEntropy)
                    .Select(Point),
                Chart.Color(i),
                2
            );
        }

        return chart;
    }

    /// <summary>Temperatures that crowd towards Tc, where the curves bend most.</summary>
    public static double[] UpToCritical(double from, double tc) =>
        [.. Enumerable.Range(0, Samples + 1).Select(i => tc - ((tc - from) * Math.Pow(1 - ((double)i / Samples), 2)))];

    private static void Dome(Chart chart, Fluid fluid, double cold, Func<FluidState, (double, double)> point)
    {
        double[] range = UpToCritical(cold, fluid.CriticalPoint.Temperature);
        chart.Line(
            "saturation",
            Both(range, t => point(fluid.AtTemperatureQuality(t, 0)), t => point(fluid.AtTemperatureQuality(t, 1))),
            OxyColors.Black,
            3
        );
        foreach (double quality in (double[])[0.2, 0.4, 0.6, 0.8])
        {
            chart.Line(
                quality == 0.2 ? "quality 0.2 to 0.8" : null,
                range.Select(t => point(fluid.AtTemperatureQuality(t, quality))),
                OxyColors.Gray,
                1,
                LineStyle.Dash
            );
        }
    }

    private static double Coldest(ModelDefinition model) =>
        Math.Clamp(
            model.Substance.MinimumTemperature ?? 0,
            0.55 * model.Fluid.CriticalPoint.Temperature,
            0.8 * model.Fluid.CriticalPoint.Temperature
        );

    private static string Amount(ModelDefinition model) => model.Substance.MolarMass is null ? "mol" : "kg";

    private static double PerAmount(ModelDefinition model) => 1e-3 / (model.Substance.MolarMass ?? 1);

    /// <summary>The next of 1, 2, 5 and 10 times a power of ten.</summary>
    private static double RoundUp(double value) =>
        RoundMantissas.Select(m => m * Math.Pow(10, Math.Floor(Math.Log10(value)))).First(round => round >= value);

    private static IEnumerable<double> Geometric(double from, double to, int count = Samples) =>
        Enumerable.Range(0, count).Select(i => from * Math.Pow(to / from, i / (count - 1.0)));

    private static IEnumerable<(double, double)> Both<T>(
        T[] items,
        Func<T, (double, double)> up,
        Func<T, (double, double)> down
    ) => items.Select(up).Concat(Enumerable.Reverse(items).Select(down));
}
