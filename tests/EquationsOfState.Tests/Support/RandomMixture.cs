namespace EquationsOfState.Tests;

/// <summary>A seeded mixture of bundled substances, with the ones that make trouble drawn more often.</summary>
internal sealed class RandomMixture
{
    private static readonly string[] Awkward =
    [
        "water",
        "hydrogen",
        "helium",
        "CO2",
        "H2S",
        "methane",
        "nitrogen",
        "n-decane",
        "methanol",
    ];

    public RandomMixture(Random random, int mostComponents = 20)
    {
        int n = (int)random.LogUniform(2, mostComponents + 1);
        double awkward = random.Next(3) * 0.25;
        Model = random.Next(3) == 0 ? Model.SoaveRedlichKwong : Model.PengRobinson;
        Substances =
        [
            .. Enumerable
                .Range(0, 200)
                .Select(_ =>
                    random.NextDouble() < awkward ? Substance.Find(Awkward[random.Next(Awkward.Length)]) : random.AnySubstance()
                )
                .Distinct()
                .Take(n),
        ];
        Amounts = [.. Substances.Select(_ => random.Next(4) == 0 ? random.LogUniform(1e-6, 1) : random.Uniform(0.02, 1))];

        int style = random.Next(3);
        double[,] kij = new double[n, n];
        for (int i = 0; i < n && style > 0; i++)
        {
            for (int j = 0; j < i; j++)
            {
                bool aqueous = Substances[i].Name == "water" || Substances[j].Name == "water";
                kij[i, j] = kij[j, i] =
                    style == 1
                        ? BundledInteractions.Find(Substances[i], Substances[j]) ?? 0
                        : random.Uniform(-0.05, aqueous ? 0.5 : 0.15);
            }
        }

        Mixture = new(Model, Substances, kij);
        MeanCriticalTemperature = Substances.Zip(Amounts, (s, x) => s.CriticalTemperature * x).Sum() / Amounts.Sum();
    }

    public Model Model { get; }

    public Substance[] Substances { get; }

    public double[] Amounts { get; }

    public Mixture Mixture { get; }

    public double MeanCriticalTemperature { get; }

    /// <summary>What is wrong with a result by the textbook formulas, or null.</summary>
    public string Fault(MixtureState state, Random random, int randomStarts = 40)
    {
        var textbook = new TextbookCubic(
            Model,
            Substances,
            Mixture.MixingRule.AttractionInteraction,
            state.Temperature,
            state.Pressure
        );
        IReadOnlyList<MixturePhase> phases = state.Phases;

        // A phase of a pure or azeotropic split can tie with its own other root, so each is read on the root that it reports.
        double[][] logs =
        [
            .. phases.Select(phase =>
                new[] { textbook.LogCoefficients(phase.Composition, -1), textbook.LogCoefficients(phase.Composition, 1) }.MinBy(
                    candidate => candidate.Zip(phase.LogFugacityCoefficients, (a, b) => Math.Abs(a - b)).Sum()
                )
            ),
        ];
        for (int i = 0; i < Amounts.Length; i++)
        {
            double[] fugacities =
            [
                .. phases
                    .Select((phase, k) => Math.Log(phase.Composition[i]) + logs[k][i])
                    .Where((_, k) => phases[k].Composition[i] > 1e-300),
            ];
            if (!(Math.Abs(phases.Sum(phase => phase.Fraction * phase.Composition[i]) - (Amounts[i] / Amounts.Sum())) < 1e-12))
            {
                return "mass balance";
            }

            if (!(fugacities.Max() - fugacities.Min() < 1e-9))
            {
                return $"fugacities differ by {fugacities.Max() - fugacities.Min():G2}";
            }
        }

        bool alike = phases.Any(a =>
            phases.Any(b =>
                a != b
                && Math.Abs((a.MolarVolume / b.MolarVolume) - 1)
                    + a.Composition.Zip(b.Composition, (x, y) => Math.Abs(x - y)).Sum()
                    < 1e-5
            )
        );
        double distance = textbook.LeastTangentDistance(state, random, randomStarts);
        return alike ? "two phases alike"
            : phases.Any(phase => !(phase.Fraction >= 0)) ? "negative amount"
            : distance < -1e-9 ? $"unstable by {distance:G2}"
            : null;
    }

    public override string ToString() => $"{Mixture} {new ComponentValues(Mixture.Normalized(Amounts))}";
}
