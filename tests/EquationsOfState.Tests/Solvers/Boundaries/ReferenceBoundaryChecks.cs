namespace EquationsOfState.Tests;

/// <summary>One seeded case of each sweep of completeness on reference mixtures. Each lists its faults.</summary>
internal static class ReferenceBoundaryChecks
{
    public static IEnumerable<string> Envelope(RandomReferenceMixture sample, Random random)
    {
        (Mixture mixture, double[] z) = (sample.Mixture, sample.Amounts);
        PhaseEnvelope envelope = mixture.Envelope(z);
        foreach (string fault in FlashJudge.Uncrossed(mixture, z, envelope, random, lines: 6, sample.IsFitted))
        {
            yield return fault;
        }

        IEnumerable<EnvelopePoint> points = envelope
            .Branches.Select(branch => branch.Points[random.Next(branch.Points.Count)])
            .Concat([envelope.Cricondenbar, envelope.Cricondentherm])
            .Where(point => point is { State: { Phases.Length: < 4, Separation: > 0.05 } })
            .Where(point => sample.IsFitted(point.Temperature, point.Pressure));
        foreach (EnvelopePoint point in points)
        {
            MixtureState state = mixture.System.Use(z, flash => new MixtureState(flash, point.State.Load(flash)));
            if (sample.Fault(state, random) is { } fault)
            {
                yield return $"{point}: {fault}";
            }
        }
    }

    public static IEnumerable<string> BubbleAndDewPoints(RandomReferenceMixture sample, Random random)
    {
        (Mixture mixture, double[] z) = (sample.Mixture, sample.Amounts);
        bool isobar = random.Next(2) == 0;
        var line = new FlashLine(isobar, isobar ? random.LogUniform(1e5, 2e7) : random.Uniform(sample.Coldest, sample.Hottest));

        // Half of the lines pass close by the critical point.
        if (random.Next(2) == 0 && mixture.TryCriticalPoint(z, out MixtureCriticalPoint critical))
        {
            double factor = 1 + (((2 * random.Next(2)) - 1) * random.LogUniform(1e-5, 3e-2));
            line = new(isobar, factor * (isobar ? critical.Pressure : critical.Temperature));
        }

        return FlashJudge.Unlisted(mixture, z, line, sample.IsFitted);
    }

    /// <summary>The diagram of the first two components, at a temperature.</summary>
    public static IEnumerable<string> Diagram(RandomReferenceMixture sample, Random random)
    {
        var binary = Mixture.FromReferenceEquations(sample.Mixture.Components.Take(2), estimateMissingPairs: true);
        double coldest = binary.Components.Max(fluid =>
            Math.Max(fluid.Substance.MinimumTemperature.Value, 0.45 * fluid.CriticalPoint.Temperature)
        );
        var line = FlashLine.Isotherm(random.Uniform(coldest, binary.Components.Max(fluid => fluid.CriticalPoint.Temperature)));
        return FlashJudge
            .Misplaced(binary, line, binary.DiagramAtTemperature(line.Value), random, flashes: 200, sample.IsFitted)
            .Select(fault => $"at {line}, {fault}");
    }
}
