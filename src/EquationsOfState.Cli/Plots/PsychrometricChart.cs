using OxyPlot;

namespace EquationsOfState.Cli;

/// <summary>The humidity ratio of air against its dry bulb, at one pressure.</summary>
internal sealed class PsychrometricChart
{
    // The usual chart at sea level: from −10 °C to 50 °C, and up to 30 g/kg. The top keeps its dew point at other pressures.
    private const double UsualCold = 263.15,
        UsualHot = 323.15,
        UsualTop = 0.03 * 101325;

    // The room around the states, in K and as a factor.
    private const double TemperatureRoom = 3,
        WaterRoom = 1.15;

    private readonly double _pressure;
    private readonly double _cold;
    private readonly double _hot;
    private readonly double _top;
    private readonly UnitSystem _units;
    private readonly HumidAir[] _states;
    private readonly Field _x;
    private readonly Field _y;

    public PsychrometricChart(double pressure, double? from, double? to, HumidAir[] states, UnitSystem units)
    {
        _pressure = pressure;
        _states = states;
        _units = units;
        _x = AirCommand.DryBulb.In(units);
        _y = AirCommand.HumidityRatio.In(units);
        _cold = from ?? states.Select(air => air.Temperature - TemperatureRoom).Append(UsualCold).Min();
        _hot = to ?? states.Select(air => air.Temperature + TemperatureRoom).Append(UsualHot).Max();
        if (!(_cold < _hot))
        {
            throw new ArgumentException(Invariant($"The range from {_cold:G6} K to {_hot:G6} K is empty. Give --from and --to."));
        }

        // A hotter chart is a taller one, and none reaches above saturation at its hot end.
        double usual = UsualTop / pressure * Math.Pow(Math.Max(1, (_hot - UsualCold) / (UsualHot - UsualCold)), 2),
            saturated = Air(HumidAirVariable.Temperature, _hot, HumidAirVariable.RelativeHumidity, 1)?.HumidityRatio ?? usual,
            least = Air(HumidAirVariable.Temperature, _cold, HumidAirVariable.RelativeHumidity, 1)?.HumidityRatio ?? 0;
        _top = states.Select(air => WaterRoom * air.HumidityRatio).Append(Math.Min(Math.Max(usual, 3 * least), saturated)).Max();
    }

    public Chart Draw()
    {
        Field pressure = Field.Pressure.In(_units);
        var chart = new Chart(
            "Psychrometric chart",
            Invariant($"at {pressure.InUnit(_pressure):G6} {pressure.Unit}; enthalpy and volume are per dry air"),
            new($"dry bulb [{_x.Unit}]", false, _x.InUnit(_cold), _x.InUnit(_hot)),
            new($"humidity ratio [{_y.Unit}]", false, 0, _y.InUnit(_top))
        );
        var first = HumidAir.FromHumidityRatio(_cold, _pressure, 0);
        var last = HumidAir.FromHumidityRatio(_hot, _pressure, 0);
        last = Air(HumidAirVariable.Temperature, _hot, HumidAirVariable.HumidityRatio, _top) ?? Saturated(_hot) ?? last;

        chart.Line("saturation", AtHumidity(1).Select(Point), OxyColors.Black, 3);
        DrawHumidities(chart);
        Family[] families =
        [
            new("enthalpy", HumidAirVariable.EnthalpyPerDryAir, AirCommand.Enthalpy, air => air.EnthalpyPerDryAir, 18, 1),
            new("wet bulb", HumidAirVariable.WetBulbTemperature, AirCommand.WetBulb, air => air.WetBulbTemperature, 12, 2),
            new("volume", HumidAirVariable.VolumePerDryAir, AirCommand.Volume, air => air.VolumePerDryAir, 8, 3),
        ];
        foreach (Family family in families)
        {
            DrawFamily(chart, family, family.Read(first), family.Read(last));
        }

        chart.Process("process", _states.Zip(_states.Skip(1)).SelectMany(Leg).Select(Point), [.. _states.Select(Point)]);
        return chart;
    }

    private HumidAir? Air(HumidAirVariable first, double x, HumidAirVariable second, double y) =>
        HumidAir.TryFrom(_pressure, first, x, second, y, out HumidAir air) ? air : null;

    private HumidAir? Saturated(double temperature) =>
        Air(HumidAirVariable.Temperature, temperature, HumidAirVariable.RelativeHumidity, 1);

    private (double X, double Y) Point(HumidAir air) => (_x.InUnit(air.Temperature), _y.InUnit(air.HumidityRatio));

    private bool IsInside(HumidAir air)
    {
        // Room for a label, as a share of each axis.
        const double Margin = 0.035;
        double across = (air.Temperature - _cold) / (_hot - _cold);
        return across is > Margin and < 1 - Margin && air.HumidityRatio / _top is > Margin and < 1 - Margin;
    }

    /// <summary>Whether a label there leaves the states and their numbers to be seen.</summary>
    private bool IsClear(HumidAir air)
    {
        const double Room = 0.05;
        return _states.All(state =>
            Math.Abs(state.Temperature - air.Temperature) > Room * (_hot - _cold)
            || Math.Abs(state.HumidityRatio - air.HumidityRatio) > Room * _top
        );
    }

    private IEnumerable<HumidAir> AtHumidity(double humidity) =>
        Ranges
            .Evenly(_cold, _hot, Curves.Samples)
            .Select(t => Air(HumidAirVariable.Temperature, t, HumidAirVariable.RelativeHumidity, humidity))
            .OfType<HumidAir>()
            .TakeWhile(air => air.HumidityRatio < 2 * _top);

    private void DrawHumidities(Chart chart)
    {
        for (int percent = 10; percent < 100; percent += 10)
        {
            HumidAir[] line = [.. AtHumidity(percent / 100.0)];
            chart.Line(percent == 10 ? "relative humidity" : null, line.Select(Point), Chart.Color(0), 1.5);
            if ((percent < 50 || percent % 20 == 0) && Array.FindLastIndex(line, IsInside) is var end and >= 0)
            {
                chart.Tag(Invariant($"{percent} %"), Point(line[end]), Chart.Color(0));
            }
        }
    }

    /// <summary>Lines from saturated to dry air. Each family has its labels in a place of its own.</summary>
    private void DrawFamily(Chart chart, Family family, double least, double most)
    {
        const int Steps = 60;
        Field field = family.Field.In(_units);
        OxyColor color = Chart.Color(family.Color);
        LineStyle style = family.Variable == HumidAirVariable.WetBulbTemperature ? LineStyle.Dash : LineStyle.Solid;
        foreach ((int i, double shown) in RoundNumbers.Between(field.InUnit(least), field.InUnit(most), family.Count).Index())
        {
            double value = field.ToSi(shown);
            HumidAir? wettest = Air(family.Variable, value, HumidAirVariable.RelativeHumidity, 1);
            IEnumerable<HumidAir?> drier = Ranges
                .Evenly(Math.Min(wettest?.HumidityRatio ?? _top, 2 * _top), 0, Steps)
                .Select(water => Air(family.Variable, value, HumidAirVariable.HumidityRatio, water));
            HumidAir[] line = [.. drier.Prepend(wettest).OfType<HumidAir>()];
            chart.Line(i == 0 ? $"{family.Name}, {field.Unit}" : null, line.Select(Point), color, 1, style);

            (int place, Side side) = LabelPlace(family.Variable, line);
            if (place >= 0 && IsInside(line[place]) && IsClear(line[place]))
            {
                chart.Tag(Chart.Number(shown), Point(line[place]), color, side);
            }
        }
    }

    /// <summary>The index of the point on a line that takes its label, or −1.</summary>
    private (int Place, Side Side) LabelPlace(HumidAirVariable variable, HumidAir[] line)
    {
        // Between two lines of relative humidity.
        const double WetBulbHumidity = 0.76;
        int first = Array.FindIndex(line, IsInside),
            last = Array.FindLastIndex(line, IsInside);
        bool entersFromLeft = first > 0 && line[0].Temperature < _cold;
        return variable switch
        {
            HumidAirVariable.VolumePerDryAir =>
                (Array.FindLastIndex(line, air => IsInside(air) && air.HumidityRatio < _top / 2), Side.On),
            HumidAirVariable.WetBulbTemperature when entersFromLeft => ((first + last) / 2, Side.On),
            HumidAirVariable.WetBulbTemperature =>
                (Array.FindIndex(line, air => air.RelativeHumidity < WetBulbHumidity), Side.On),
            _ when entersFromLeft => (first, Side.On),
            _ => (first == 0 ? 0 : -1, Side.Left),
        };
    }

    /// <summary>Straight, but air that is cooled to saturation goes to its dew point, and then stays saturated.</summary>
    private IEnumerable<HumidAir> Leg((HumidAir From, HumidAir To) leg)
    {
        const double Saturation = 1 - 1e-9;
        const int Steps = 30;
        if (leg.To.HumidityRatio >= leg.From.HumidityRatio || leg.To.RelativeHumidity < Saturation)
        {
            return [leg.From, leg.To];
        }

        IEnumerable<HumidAir?> along = Ranges.Evenly(leg.From.DewPointTemperature, leg.To.Temperature, Steps).Select(Saturated);
        return [leg.From, .. along.OfType<HumidAir>(), leg.To];
    }

    /// <summary>A family of lines, of which there are at most <paramref name="Count"/>.</summary>
    private sealed record Family(
        string Name,
        HumidAirVariable Variable,
        Field Field,
        Func<HumidAir, double> Read,
        int Count,
        int Color
    );
}
