namespace EquationsOfState.Cli;

/// <summary>One option that fixes a state, with the values that were given for it.</summary>
/// <param name="Input">What it is.</param>
/// <param name="Values">In molar SI.</param>
/// <param name="Shown">The property that stands for it in a table.</param>
/// <param name="ToShown">Turns a value into that property's.</param>
internal sealed record InputValues(Input Input, double[] Values, Property Shown, Func<double, double> ToShown);

/// <summary>The options of which two fix a state. In a table each may be a range, and may be repeated.</summary>
internal sealed class StateOptions
{
    private readonly List<Entry> _entries = [];
    private readonly Func<ParseResult, int>? _points;

    public StateOptions(Subcommand command, bool takesRanges = false)
    {
        void Add(Input input, Dimension? dimension, string property, string help, params string[] names)
        {
            Func<ParseResult, string[]> texts = command.Measured(names[0], dimension, help, takesRanges, names[1..]);
            _entries.Add(new(input, dimension, property, names[0], texts));
        }

        Add(Input.Temperature, Dimension.Temperature, "T", "Such as 300K, 26.85C or -40F.", "--temperature", "-T");
        Add(Input.Pressure, Dimension.Pressure, "p", "Absolute, such as 40bar, 4MPa or 580psia.", "--pressure", "-p");
        Add(Input.Volume, Dimension.Volume, "v", "Per mole or per mass, such as 250cm3/mol.", "--volume");
        Add(Input.Volume, Dimension.Volume, "density", "Such as 500kg/m3.", "--density");
        Add(Input.Enthalpy, Dimension.Energy, "h", "Such as -5kJ/mol or 420kJ/kg. See --reference-state.", "--enthalpy");
        Add(Input.Entropy, Dimension.Entropy, "s", "Such as -40J/mol/K or 1.7kJ/kg/K.", "--entropy");
        Add(Input.InternalEnergy, Dimension.Energy, "u", "Such as -200kJ/kg.", "--internal-energy");
        Add(Input.Quality, null, "quality", "The vapour's share of the mass, from 0 to 1 or as a percentage.", "--quality");
        Add(
            Input.VaporFraction,
            null,
            "vapor-fraction",
            "Its share of the moles, from 0 (the bubble point) to 1 (the dew point).",
            "--vapor-fraction",
            "--vapour-fraction"
        );
        _points = takesRanges ? command.Points(11, "The number of values in a range that has no step.") : null;
    }

    /// <summary>The inputs of one state.</summary>
    public Given[] Read(ParseResult parsed, Func<double> molarMass) =>
        [
            .. from entry in _entries
            from text in entry.Texts(parsed)
            select new Given(entry.Input, entry.Parse(text, molarMass)),
        ];

    /// <summary>The inputs of a table.</summary>
    public InputValues[] ReadRanges(ParseResult parsed, Medium medium)
    {
        InputValues Values(Entry entry)
        {
            double[] Range(string text) =>
                Ranges.Parse(text, entry.Option, one => entry.Parse(one, medium.MolarMass), () => _points!(parsed));

            double[] values = [.. entry.Texts(parsed).SelectMany(Range)];
            if (entry.Dimension is null or Dimension.Temperature or Dimension.Pressure)
            {
                return new(entry.Input, values, Properties.One(entry.Property), value => value);
            }

            // The column is per mass if the value was.
            bool isPerMass = entry.Parse(entry.Texts(parsed)[0].Split([":", ".."], StringSplitOptions.None)[^1], () => double.NaN)
                is double.NaN;
            double mass = isPerMass ? medium.MolarMass() : 1;
            Property shown = Properties.One(isPerMass ? entry.Property : $"molar-{entry.Property}");
            return new(entry.Input, values, shown, value => entry.Property == "density" ? mass / value : value / mass);
        }

        return [.. _entries.Where(entry => entry.Texts(parsed).Length > 0).Select(Values)];
    }

    private sealed record Entry(
        Input Input,
        Dimension? Dimension,
        string Property,
        string Option,
        Func<ParseResult, string[]> Texts
    )
    {
        public double Parse(string text, Func<double> molarMass) =>
            Dimension is { } known ? Quantities.Parse(text, known, Option, molarMass) : Quantities.Fraction(text, Option);
    }
}
