namespace EquationsOfState.Cli;

/// <summary>The columns and rows of 'eos saturation'. A cell is null where there is no saturation.</summary>
internal static class SaturationTable
{
    private static readonly Field[] Volumes =
    [
        Field.Volume("liquidMolarVolume", "v liquid") with { IsJudged = true },
        Field.Volume("vaporMolarVolume", "v vapour") with { IsJudged = true },
        Field.Energy("molarLatentHeat", "latent heat") with { IsJudged = true },
    ];

    /// <summary>One point, with its surface tension.</summary>
    public static Report One(Medium medium, Given level, Property[] added)
    {
        // Where there is none, this throws the reason.
        medium.At(AtOwnCritical(medium, level), new(Input.VaporFraction, 0));
        Property[] surface = Properties.Named("surface-tension,surface-tension-source");
        Grid grid = Of(medium, [level], [.. added.Concat(surface).DistinctBy(property => property.Field.Key)]);
        var report = new Report();
        report.Values.AddRange(grid.Columns.Zip(grid.Rows.Single()));
        return report;
    }

    /// <summary>The levels are all temperatures, or all pressures.</summary>
    public static Grid Of(Medium medium, Given[] levels, Property[] added)
    {
        Given[] own = Array.ConvertAll(levels, level => AtOwnCritical(medium, level));
        Grid grid = medium is PureMedium pure ? OfFluid(pure.Fluid, own) : OfBlend(medium, own);

        // What is asked for by name may be there already.
        (Field Field, Property Property, int Side)[] more =
            [.. added.SelectMany(Sides).ExceptBy(grid.Columns.Select(column => column.Key), side => side.Field.Key)];
        object?[] Longer(object?[] row, Given level)
        {
            State?[] phases = more.Length == 0 ? [] : [Saturated(medium, level, 0), Saturated(medium, level, 1)];
            return [.. row, .. more.Select(column => column.Property.Of(phases[column.Side]))];
        }

        return new("points", [.. grid.Columns, .. more.Select(column => column.Field)], grid.Rows.Zip(own, Longer));
    }

    /// <summary>A substance's rounded constants put a model's critical point a hair beside the reference equation's.</summary>
    private static Given AtOwnCritical(Medium medium, Given level)
    {
        if (medium is not PureMedium { IsReal: true } pure)
        {
            return level;
        }

        (double rounded, double exact) = level.Input == Input.Temperature
            ? (pure.Substance.CriticalTemperature, medium.Critical.Temperature)
            : (pure.Substance.CriticalPressure, medium.Critical.Pressure);
        const double Rounding = 1e-9,
            Hair = 1e-5;
        bool isCritical = Math.Abs((level.Value / rounded) - 1) < Rounding && Math.Abs((rounded / exact) - 1) < Hair;
        return isCritical ? level with { Value = exact } : level;
    }

    private static State? Saturated(Medium medium, Given level, double fraction) =>
        medium.TryAt(level.Input, level.Value, Input.VaporFraction, fraction);

    private static (Field Field, Property Property, int Side)[] Sides(Property property) =>
        property.Name.StartsWith("surface", StringComparison.Ordinal)
            ? [(property.Field, property, 0)]
            : [(property.Field.Of("liquid", "liquid"), property, 0), (property.Field.Of("vapor", "vapour"), property, 1)];

    private static Grid OfFluid(Fluid fluid, Given[] levels)
    {
        object?[] Row(Given level)
        {
            bool isByTemperature = level.Input == Input.Temperature;
            bool exists = isByTemperature
                ? fluid.TrySaturationAtTemperature(level.Value, out SaturationPoint s)
                : fluid.TrySaturationAtPressure(level.Value, out s);
            return exists
                ? [s.Temperature, s.Pressure, s.LiquidMolarVolume, s.VaporMolarVolume, s.MolarLatentHeat]
                : [null, null, null, null, null];
        }

        return new("points", [Level(Field.Temperature, levels), Level(Field.Pressure, levels), .. Volumes], levels.Select(Row));
    }

    /// <summary>The liquid is at its bubble point and the vapour at its dew point.</summary>
    private static Grid OfBlend(Medium medium, Given[] levels)
    {
        bool isByTemperature = levels[0].Input == Input.Temperature;
        (Field given, Field found) = isByTemperature ? (Field.Temperature, Field.Pressure) : (Field.Pressure, Field.Temperature);
        Field[] glide = isByTemperature ? [] : [new("temperatureGlide", "glide", "K") { IsDifference = true }];
        object?[] Row(Given level)
        {
            (State? bubble, State? dew) = (Saturated(medium, level, 0), Saturated(medium, level, 1));
            double? Found(State? state) => isByTemperature ? state?.Pressure : state?.Temperature;

            double? heat = Report.IfExists(() => dew?.MolarEnthalpy - bubble?.MolarEnthalpy);
            object?[] row = [level.Value, Found(bubble), Found(dew), bubble?.MolarVolume, dew?.MolarVolume, heat];
            return isByTemperature ? row : [.. row, Found(dew) - Found(bubble)];
        }

        Field[] columns = [Level(given, levels), found.Of("bubble", "bubble"), found.Of("dew", "dew"), .. Volumes, .. glide];
        return new("points", columns, levels.Select(Row));
    }

    /// <summary>The one that was given has nothing to be compared with.</summary>
    private static Field Level(Field field, Given[] levels) =>
        (field == Field.Temperature) == (levels[0].Input == Input.Temperature) ? field.AsGiven() : field;
}
