using OxyPlot;

namespace EquationsOfState.Cli;

/// <summary>What a pressure–enthalpy or temperature–entropy chart is to show.</summary>
/// <param name="Medium">The fluid or blend.</param>
/// <param name="Real">The same on the reference equations, to be drawn beside it.</param>
/// <param name="Cycle">The states to draw over it.</param>
/// <param name="Units">Null for the handy ones.</param>
internal sealed record CycleChartRequest(Medium Medium, Medium? Real, IReadOnlyList<Station> Cycle, UnitSystem? Units);

/// <summary>The charts on which cycles are drawn.</summary>
internal sealed class CycleCharts(CycleChartRequest request)
{
    // The room around a cycle, as factors on its temperatures and pressures.
    private const double TemperatureRoom = 1.04,
        PressureRoom = 1.5;

    private readonly Medium _medium = request.Medium;
    private readonly Field _temperature = Field.Temperature.In(request.Units),
        _pressure = Field.Pressure.In(request.Units);
    private readonly State[] _states = [.. request.Cycle.Select(station => station.State)];

    private double Hot => Limited(_states.Select(s => TemperatureRoom * s.Temperature).Append(1.3 * Tc).Max());

    private double Tc => _medium.Summit.Temperature;

    private double HighestPressure => _medium.Range?.MaximumPressure ?? double.MaxValue;

    public Chart PressureEnthalpy()
    {
        (Field enthalpy, Func<State, double> read) = PerAmount("h", Field.Energy("", ""));
        (double, double) Point(State s) => (enthalpy.InUnit(read(s)), _pressure.InUnit(s.Pressure));

        double cold = Cold(),
            low = _states.Select(s => s.Pressure / PressureRoom).Append(Curves.DewPressure(_medium, cold)).Min(),
            high = _states.Select(s => s.Pressure * PressureRoom).Append(4 * _medium.Summit.Pressure).Max();
        high = Math.Min(high, HighestPressure);
        var chart = new Chart(
            $"Pressure–enthalpy chart of {_medium.Name}",
            _medium.ModelName,
            new($"enthalpy [{enthalpy.Unit}]"),
            new($"pressure [{_pressure.Unit}]", true, _pressure.InUnit(low), _pressure.InUnit(high))
        );
        DrawDome(chart, cold, Point);
        var isotherms = RoundNumbers.Between(_temperature.InUnit(cold), _temperature.InUnit(Hot), Chart.ColorCount, isFine: true);
        foreach ((int i, double shown) in isotherms.Index())
        {
            double t = _temperature.ToSi(shown);
            string title = $"{Chart.Number(shown)} {_temperature.Unit}";
            DrawLine(chart, title, i, of => Curves.Isotherm(of, t, low, high).Select(Point));
        }

        return WithCycle(chart, Point);
    }

    public Chart TemperatureEntropy()
    {
        (Field entropy, Func<State, double> read) = PerAmount("s", Field.MolarEntropy);
        (double, double) Point(State s) => (entropy.InUnit(read(s)), _temperature.InUnit(s.Temperature));

        (double cold, double hot) = (Cold(), Hot);
        var chart = new Chart(
            $"Temperature–entropy chart of {_medium.Name}",
            _medium.ModelName,
            new($"entropy [{entropy.Unit}]"),
            new($"temperature [{_temperature.Unit}]", false, _temperature.InUnit(cold), _temperature.InUnit(hot))
        );
        DrawDome(chart, cold, Point);
        IEnumerable<double> isobars = Ranges
            .Geometric(1.3 * Curves.DewPressure(_medium, cold), 1.6 * _medium.Summit.Pressure, 7)
            .Select(p => RoundNumbers.Up(_pressure.InUnit(p)))
            .Where(shown => _pressure.ToSi(shown) <= HighestPressure)
            .Distinct();
        foreach ((int i, double shown) in isobars.Index())
        {
            double p = _pressure.ToSi(shown);
            DrawLine(chart, $"{Chart.Number(shown)} {_pressure.Unit}", i, of => Curves.Isobar(of, p, cold, hot).Select(Point));
        }

        return WithCycle(chart, Point);
    }

    private static bool AreSame(State first, State second)
    {
        const double Rounding = 1e-7;
        return Math.Abs((first.Pressure / second.Pressure) - 1) < Rounding
            && Math.Abs((first.Temperature / second.Temperature) - 1) < Rounding
            && Math.Abs((first.MolarVolume / second.MolarVolume) - 1) < Rounding;
    }

    private double Limited(double temperature) => Math.Min(temperature, _medium.Range?.MaximumTemperature ?? temperature);

    private double Cold()
    {
        // Steam is used well below 0.55 Tc, so a real fluid's chart reaches down to a condenser's vacuum, in Pa.
        const double Vacuum = 1e4;
        double usual = Math.Clamp(_medium.MinimumTemperature, 0.55 * Tc, 0.8 * Tc);
        if (_medium is PureMedium { IsReal: true } && _medium.TryAt(Input.Pressure, Vacuum, Input.Quality, 1) is { } condenser)
        {
            usual = Math.Min(usual, condenser.Temperature);
        }

        double cold = _states.Select(state => state.Temperature / TemperatureRoom).Append(usual).Min();
        return Math.Max(cold, _medium.Range?.MinimumTemperature ?? 0);
    }

    /// <summary>A property per mass, or per mole if the mass is not known.</summary>
    private (Field Field, Func<State, double> Read) PerAmount(string name, Field molar)
    {
        Property property = Properties.One(_medium.KnownMolarMass is null ? $"molar-{name}" : name);
        Field field = _medium.KnownMolarMass is null ? molar : property.Field;
        return (field.In(request.Units), state => (double)property.Read(state)!);
    }

    private void DrawDome(Chart chart, double cold, Func<State, (double, double)> point)
    {
        IEnumerable<(double, double)> Points(State?[] states) => states.Select(state => state is null ? Chart.Gap : point(state));

        chart.Line("saturation", Points(Curves.Dome(_medium, cold)), OxyColors.Black, 3);
        foreach (double quality in Curves.IsPseudoPure(_medium) ? [] : (double[])[0.2, 0.4, 0.6, 0.8])
        {
            string? title = quality == 0.2 ? "quality 0.2 to 0.8" : null;
            chart.Line(title, Points(Curves.QualityLine(_medium, cold, quality)), OxyColors.Gray, 1, LineStyle.Dash);
        }

        if (request.Real is { } real)
        {
            chart.Line("reference", Points(Curves.Dome(real, cold)), OxyColors.Black, 3, Chart.RealStyle);
        }
    }

    private void DrawLine(Chart chart, string title, int color, Func<Medium, IEnumerable<(double, double)>> points)
    {
        chart.Line(title, points(_medium), Chart.Color(color), _states.Length > 0 ? 1.5 : 2);
        if (request.Real is { } real)
        {
            chart.Line(null, points(real), Chart.Color(color), 2, Chart.RealStyle);
        }
    }

    /// <summary>Three or more states alone are a closed cycle. Steps go only where they say.</summary>
    private Chart WithCycle(Chart chart, Func<State, (double, double)> point)
    {
        bool closes = _states.Length > 2 && request.Cycle.All(station => station.Step is null);
        State[] way = closes ? [.. _states, _states[0]] : _states;
        IEnumerable<State> path = way.Zip(way.Skip(1)).SelectMany(leg => Curves.Leg(_medium, leg.First, leg.Second));

        // A last step that comes back to the start makes no new state.
        State[] numbered = _states is [var first, _, .., var last] && AreSame(first, last) ? _states[..^1] : _states;
        chart.Process("cycle", path.Select(point), [.. numbered.Select(point)]);
        return chart;
    }
}
