namespace EquationsOfState.Cli;

/// <summary>What a fit is held to.</summary>
/// <param name="Measurements">The values.</param>
/// <param name="AddTo">Adds to a report the account of where they came from.</param>
internal sealed record FitData(MeasurementTable Measurements, Func<Report, Report> AddTo);

/// <summary>The options that give a fit its data: how to read a file, or with no file which reference values to take.</summary>
internal sealed class FitDataOptions(Subcommand command)
{
    private static readonly (string Name, MeasuredProperty Property)[] Saturated =
    [
        ("vapor-pressure", MeasuredProperty.VaporPressure),
        ("liquid-volume", MeasuredProperty.LiquidMolarVolume),
        ("vapor-volume", MeasuredProperty.VaporMolarVolume),
        ("latent-heat", MeasuredProperty.MolarLatentHeat),
    ];

    private readonly DataOptions _file = new(command);
    private readonly Func<ParseResult, double?> _from = command.Quantity(
        "--from",
        Dimension.Temperature,
        "With no data file: the lowest temperature. The default is 0.5 Tc, or the triple point if that is higher."
    );
    private readonly Func<ParseResult, double?> _to = command.Quantity(
        "--to",
        Dimension.Temperature,
        "With no data file: the highest. The default is 0.99 Tc."
    );
    private readonly Func<ParseResult, int> _points = command.Points(
        new ReferenceSampling().PointCount,
        "With no data file: the number of temperatures."
    );
    private readonly Func<ParseResult, string?> _properties = command.Text(
        "--properties",
        $"With no data file: some of {Names} with commas between, or 'none'. The default is all four."
    );
    private readonly Func<ParseResult, double[]> _pressures = command.Repeated(
        "--pressure",
        Dimension.Pressure,
        "With no data file: an isobar along which to take the volume too. Repeat it for several.",
        "-p"
    );

    private static string Names => string.Join(", ", Saturated.Select(entry => entry.Name));

    public FitData Read(ParseResult parsed, string? path, DataSubject subject, Terminal terminal)
    {
        if (path is not null)
        {
            DataSet data = _file.Read(parsed, path, subject, terminal);
            return new(data.Measurements, data.AddTo);
        }

        if (subject.IsBinary || !Substance.TryFind(subject.Components[0].Name, out Substance? bundled))
        {
            throw new ArgumentException("Give a data file. Only a bundled pure substance can do without one.");
        }

        var sampling = new ReferenceSampling
        {
            MinimumTemperature = _from(parsed),
            MaximumTemperature = _to(parsed),
            PointCount = _points(parsed),
            SaturatedProperties = _properties(parsed) is { } names ? Named(names) : null,
            Pressures = _pressures(parsed),
        };
        var values = new MeasurementTable(sampling.Measure(bundled));
        Report Account(Report report) =>
            report
                .Add(new Field("against", "against"), HelmholtzEquation.FromSubstance(bundled).ToString())
                .Add(Field.Temperature.As("minimumTemperature", "from"), values.Min(value => value.Temperature))
                .Add(Field.Temperature.As("maximumTemperature", "to"), values.Max(value => value.Temperature));

        return new(values, Account);
    }

    private static MeasuredProperty[] Named(string list)
    {
        static MeasuredProperty One(string name)
        {
            string letters = ModelNames.Letters(name).Replace("vapour", "vapor", StringComparison.Ordinal);
            int place = Array.FindIndex(
                Saturated,
                entry => ModelNames.Letters(entry.Name) == letters || ModelNames.Letters(entry.Property.ToString()) == letters
            );
            return place >= 0
                ? Saturated[place].Property
                : throw new ArgumentException($"--properties has '{name}'; it takes {Names}, or 'none'.");
        }

        return ModelNames.Letters(list) == "none" ? [] : Array.ConvertAll(list.Split(','), One);
    }
}
