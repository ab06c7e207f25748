namespace EquationsOfState.Tests;

/// <summary>One seeded case of each sweep of completeness. Each lists its faults.</summary>
internal static class CompletenessChecks
{
    public static IEnumerable<string> Envelope(RandomMixture sample, Random random)
    {
        (Mixture mixture, double[] z) = (sample.Mixture, sample.Amounts);
        PhaseEnvelope envelope = mixture.Envelope(z);
        foreach (string fault in FlashJudge.Uncrossed(mixture, z, envelope, random, lines: 8))
        {
            yield return fault;
        }

        // Far colder than this the textbook formulas overflow.
        double cold = 0.15 * sample.Substances.Max(s => s.CriticalTemperature);
        IEnumerable<EnvelopePoint> points = envelope
            .Branches.Select(branch => branch.Points[random.Next(branch.Points.Count)])
            .Concat([envelope.Cricondenbar, envelope.Cricondentherm])
            .Where(point => point is { State.Phases.Length: < 4 } && point.Temperature > cold);
        foreach (EnvelopePoint point in points)
        {
            // The textbook formulas find each density from T and p, which cannot be done to 1e-9 beside a critical point.
            MixtureState state = mixture.System.Use(z, flash => new MixtureState(flash, point.State.Load(flash)));
            if (point.State.Separation > 0.01 && sample.Fault(state, random, randomStarts: 10) is { } fault)
            {
                yield return $"{point}: {fault}";
            }
        }

        // Just inside an extreme the region is too narrow for any grid of flashes.
        if (envelope.Cricondentherm is { State.Phases.Length: 2 } hottest && IsTurningPoint(envelope, hottest))
        {
            double temperature = (1 - 1e-6) * hottest.Temperature;
            if (mixture.DewPressures(temperature, z).Count + mixture.BubblePressures(temperature, z).Count == 0)
            {
                yield return $"no bubble or dew point just below the {hottest}";
            }
        }
    }

    public static IEnumerable<string> BubbleAndDewPoints(RandomMixture sample, Random random)
    {
        (Mixture mixture, double[] z) = (sample.Mixture, sample.Amounts);
        bool isobar = random.Next(2) == 0;
        FlashLine line = FlashJudge.RandomLine(mixture, z, random, isobar);

        // Half of the lines pass close by the critical point.
        if (random.Next(2) == 0 && mixture.TryCriticalPoint(z, out MixtureCriticalPoint critical) && critical.Pressure < 0.9e9)
        {
            double factor = 1 + (((2 * random.Next(2)) - 1) * random.LogUniform(1e-6, 1e-2));
            line = new(isobar, factor * (isobar ? critical.Pressure : critical.Temperature));
        }

        return FlashJudge.Unlisted(mixture, z, line);
    }

    public static IEnumerable<string> Diagram(RandomMixture sample, Random random)
    {
        Mixture mixture = sample.Mixture;
        double frozen = 0.2 * sample.Substances.Max(s => s.CriticalTemperature);
        Substance scale = sample.Substances[random.Next(2)];
        FlashLine line =
            random.Next(2) == 0
                ? FlashLine.Isotherm(Math.Max(scale.CriticalTemperature * random.Uniform(0.4, 1.3), frozen))
                : FlashLine.Isobar(scale.CriticalPressure * random.LogUniform(0.01, 20));
        BinaryDiagram diagram = null;
        try
        {
            diagram = line.IsIsobar ? mixture.DiagramAtPressure(line.Value) : mixture.DiagramAtTemperature(line.Value);
        }
        catch (NoSolutionException)
        {
            // The flashes have to agree that there is none.
        }

        return FlashJudge
            .Misplaced(mixture, line, diagram, random, flashes: 400)
            .Concat(diagram?.Curves.Where(curve => curve.Count < 3).Select(curve => $"a stub at {curve[0]}") ?? [])
            .Select(fault => $"at {line}, {fault}");
    }

    private static bool IsTurningPoint(PhaseEnvelope envelope, EnvelopePoint point) =>
        envelope.Branches.Any(branch =>
            branch.Points.Zip(branch.Points.Skip(1), branch.Points.Skip(2)).Any(run =>
                run.Second == point && run.First.HasVapor && run.Third.HasVapor
            )
        );
}
