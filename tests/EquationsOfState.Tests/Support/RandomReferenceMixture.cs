namespace EquationsOfState.Tests;

/// <summary>A seeded mixture of reference equations, of one of the kinds that they are used for.</summary>
internal sealed class RandomReferenceMixture
{
    public const int Kinds = 6;

    private static readonly string[] GasMinors =
        ["ethane", "propane", "n-butane", "isobutane", "n-pentane", "n-hexane", "n-heptane", "n-decane",
            "nitrogen", "CO2", "H2S", "helium"],
        Impurities = ["nitrogen", "oxygen", "argon", "methane", "carbon monoxide", "hydrogen", "H2S"];

    private static readonly string[][] BundledPairs =
        [.. BundledTable.Lines("pairs.csv").Select(BundledTable.Cells)
            .Where(row => !row[0].StartsWith('G')).Select(row => row[..2])];

    private readonly Lazy<TextbookMultiFluid> _textbook;

    public RandomReferenceMixture(Random random, int kind)
    {
        IEnumerable<(string, double)> Some(string[] names, int most, double largest) =>
            names.OrderBy(_ => random.Next()).Take(random.Next(1, most + 1))
                .Select(name => (name, random.LogUniform(1e-4, largest)));

        (string Name, double Amount)[] parts = kind switch
        {
            0 => [("methane", 1), ("hydrogen", random.LogUniform(0.01, 1)), .. Some(GasMinors, 5, 0.15)],
            1 => [("CO2", 1), ("water", random.LogUniform(1e-4, 1)), .. Some(Impurities, 3, 0.1)],
            2 => [("nitrogen", 0.7812 * random.LogUniform(0.1, 2)), ("oxygen", 0.2096),
                ("argon", 0.0092 * random.LogUniform(1, 50))],
            3 => [("ethanol", random.LogUniform(0.01, 30)), ("water", 1)],
            4 => [.. BundledBlends.Find(Blend.Names[random.Next(Blend.Names.Count)]).Substances
                .Select(name => (name, random.Uniform(0.05, 1)))],
            _ => [.. BundledPairs[random.Next(BundledPairs.Length)].Select(name => (name, random.LogUniform(0.02, 1)))],
        };
        string[] names = [.. parts.Select(part => part.Name)];
        bool isGerg = kind < 3 && random.Next(2) == 0;
        Mixture = isGerg ? Mixture.FromGerg2008(names) : Mixture.FromReferenceEquations(names, estimateMissingPairs: true);
        Amounts = Mixture.Normalized([.. parts.Select(part => part.Amount)]);
        _textbook = new(() => new(names, isGerg));

        Substance[] substances = [.. names.Select(Substance.Find)];
        double triplePoint = substances.Zip(Amounts, (s, x) => x * s.MinimumTemperature.Value).Sum(),
            critical = substances.Zip(Amounts, (s, x) => x * s.CriticalTemperature).Sum();
        Coldest = names.Contains("water") ? 250 : Math.Max(triplePoint, Math.Max(0.45 * critical, kind == 0 ? 100 : 0));
        Frozen = 0.85 * substances.Max(s => s.MinimumTemperature.Value);
        Hottest = 1.1 * substances.Max(s => s.CriticalTemperature);
    }

    public Mixture Mixture { get; }

    public double[] Amounts { get; }

    /// <summary>The temperatures between which such a mixture is of use, in K.</summary>
    public double Coldest { get; }

    public double Hottest { get; }

    /// <summary>Below this a component is so far below its triple point that a flash may refuse, in K.</summary>
    public double Frozen { get; }

    /// <summary>Whether the equations can be trusted there: no colder than the mixture is used, and up to 100 MPa.</summary>
    public bool IsFitted(double temperature, double pressure) => temperature > Math.Max(Coldest, Frozen) && pressure < 1e8;

    /// <summary>What is wrong with a result by the textbook formulas, or null.</summary>
    public string Fault(MixtureState state, Random random, int randomStarts = 4) =>
        _textbook.Value.Fault(state, random, randomStarts);

    public override string ToString() => $"{Mixture} {new ComponentValues(Amounts)}";
}
