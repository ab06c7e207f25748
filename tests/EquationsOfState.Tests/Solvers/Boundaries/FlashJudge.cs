namespace EquationsOfState.Tests;

/// <summary>
/// Holds envelopes, diagrams, and bubble and dew points against lines of flashes. Each method lists what is missing, at
/// the temperatures and pressures that count: by default, all.
/// </summary>
internal static class FlashJudge
{
    private const int FlashesPerLine = 60;

    /// <summary>A random mixture in which some amounts, or all but one, are traces from 1e-12 up.</summary>
    public static RandomMixture WithTraces(Random random, int mostComponents)
    {
        var sample = new RandomMixture(random, mostComponents);
        double chance = random.Next(4) / 3.0;
        for (int i = 1; i < sample.Amounts.Length; i++)
        {
            sample.Amounts[i] = random.NextDouble() < chance ? random.LogUniform(1e-12, 1e-2) : sample.Amounts[i];
        }

        return sample;
    }

    /// <summary>The changes in the number of phases on random lines that no branch crosses.</summary>
    public static IEnumerable<string> Uncrossed(
        Mixture mixture,
        double[] z,
        PhaseEnvelope envelope,
        Random random,
        int lines,
        Func<double, double, bool> counts = null
    )
    {
        for (int i = 0; i < lines; i++)
        {
            FlashLine line = RandomLine(mixture, z, random, isobar: i % 2 == 0);
            foreach ((Probe a, Probe b) in Changes(mixture, z, line, lowestPressure: 1e5, counts))
            {
                int phases = Math.Max(a.Phases, b.Phases);
                if (!envelope.Branches.Any(branch => branch.PhaseCount == phases && Passes(branch, a.Temperature, a.Pressure)))
                {
                    yield return $"no branch from {a} to {b.Phases}";
                }
            }
        }
    }

    /// <summary>The places on a random line where the flash starts to boil or to condense, but no such point is listed.</summary>
    public static IEnumerable<string> Unlisted(
        Mixture mixture,
        double[] z,
        FlashLine line,
        Func<double, double, bool> counts = null
    )
    {
        foreach ((Probe a, Probe b) in Changes(mixture, z, line, lowestPressure: 1e3, counts))
        {
            (Probe poor, Probe rich) = a.Phases < b.Phases ? (a, b) : (b, a);

            // Two liquids have a bubble point only where they boil on heating or on expansion.
            bool splits = poor.Phases == 1 && rich.Vapor > 0,
                boils = rich.Phases == 3 && poor.Vapor == 0 && rich.Vapor is > 0 and < 1e-4 && rich == b == line.IsIsobar;
            if (!splits && !boils)
            {
                continue;
            }

            IEnumerable<MixtureState> listed = line.IsIsobar
                ? [.. mixture.BubbleTemperatures(line.Value, z), .. mixture.DewTemperatures(line.Value, z)]
                : [.. mixture.BubblePressures(line.Value, z), .. mixture.DewPressures(line.Value, z)];

            // Beside a critical point the flash first sees a split some way inside the boundary.
            bool IsHere(MixtureState state) =>
                Math.Abs((state.Temperature / a.Temperature) - 1) < 1e-4 && Math.Abs((state.Pressure / a.Pressure) - 1) < 1e-3;

            if (!listed.Any(IsHere))
            {
                yield return $"no bubble or dew point from {a} to {b.Phases}";
            }
        }
    }

    /// <summary>The random flashes of a binary that split outside all of a diagram's regions, or stay whole inside one.</summary>
    public static IEnumerable<string> Misplaced(
        Mixture binary,
        FlashLine line,
        BinaryDiagram diagram,
        Random random,
        int flashes,
        Func<double, double, bool> counts = null
    )
    {
        (double cold, double hot) = Range(binary, [1, 1]);
        (double Level, double A, double B)[][] regions = diagram is null ? [] : Regions(diagram, line);
        double[] levels = [.. regions.SelectMany(region => region.Select(tie => tie.Level))];
        for (int i = 0; i < flashes; i++)
        {
            // Every other flash is near to a curve's level, where the narrow regions are.
            double position = line.IsIsobar ? random.LogUniform(cold, hot) : random.LogUniform(1e2, 1e9);
            if (i % 2 == 1 && levels.Length > 0)
            {
                position = Math.Exp(levels[random.Next(levels.Length)] + random.Uniform(-0.02, 0.02));
            }

            double x = i % 3 == 0 ? 1 / (1 + Math.Exp(random.Uniform(-14, 14))) : random.NextDouble();
            if (line.IsIsobar ? position < cold || position > hot : position > 1e9)
            {
                continue;
            }

            Probe probe = Flash(binary, [x, 1 - x], line, position);
            double level = Math.Log(position),
                slack = line.IsIsobar ? 5e-4 : 5e-3;
            bool Inside(double shift, double widening) => regions.Any(region => Holds(region, level + shift, x, widening));

            double[] shifts = [0, -slack, slack];
            bool missed = probe.Phases == 2 && !shifts.Any(shift => Inside(shift, 2e-3)) && !IsBeside(regions, level, x, slack),
                invented = probe.Phases == 1 && shifts.All(shift => Inside(shift, -5e-3));
            if ((missed || invented) && counts?.Invoke(probe.Temperature, probe.Pressure) != false)
            {
                yield return $"{probe} at x = {x}";
            }
        }
    }

    /// <summary>An isobar or isotherm, most often one through the feed's region of liquid and vapour.</summary>
    public static FlashLine RandomLine(Mixture mixture, double[] z, Random random, bool isobar)
    {
        (double cold, double hot) = Range(mixture, z);
        bool anywhere = random.Next(3) == 0;
        if (isobar)
        {
            return FlashLine.Isobar(random.LogUniform(1e5, anywhere ? 1e9 : 2e7));
        }

        double temperature = anywhere ? random.LogUniform(cold, hot) : MeanTemperature(mixture, z) * random.Uniform(0.4, 1.2);
        return FlashLine.Isotherm(Math.Max(cold, temperature));
    }

    /// <summary>Whether a branch's chords pass within a tenth of their longest, which is 1.1 % in T or 10 % in p.</summary>
    public static bool Passes(EnvelopeBranch branch, double temperature, double pressure) =>
        IsNear([
            .. branch.Points.Select(point =>
                (Math.Log(point.Temperature / temperature) / 1e-3, Math.Log(point.Pressure / pressure) / 1e-2)
            ),
        ]);

    /// <summary>Whether a chain of chords comes within one unit of the origin.</summary>
    private static bool IsNear((double X, double Y)[] chain) =>
        chain
            .Zip(chain.Skip(1))
            .Any(chord =>
            {
                (double x, double y) = chord.First;
                (double dx, double dy) = (chord.Second.X - x, chord.Second.Y - y);
                double share = Math.Clamp(-((x * dx) + (y * dy)) / ((dx * dx) + (dy * dy) + 1e-300), 0, 1);
                return double.Hypot(x + (share * dx), y + (share * dy)) < 1;
            });

    private static bool IsBeside((double Level, double A, double B)[][] regions, double level, double x, double slack) =>
        regions.Any(region =>
            IsNear([.. region.Select(tie => ((tie.Level - level) / slack, (tie.A - x) / 2e-3))])
            || IsNear([.. region.Select(tie => ((tie.Level - level) / slack, (tie.B - x) / 2e-3))])
        );

    private static bool Holds((double Level, double A, double B)[] region, double level, double x, double widening) =>
        region
            .Zip(region.Skip(1))
            .Any(step =>
            {
                double share = (level - step.First.Level) / (step.Second.Level - step.First.Level),
                    a = double.Lerp(step.First.A, step.Second.A, share),
                    b = double.Lerp(step.First.B, step.Second.B, share);
                return share is >= 0 and <= 1 && x > Math.Min(a, b) - widening && x < Math.Max(a, b) + widening;
            });

    private static (double Level, double A, double B)[][] Regions(BinaryDiagram diagram, FlashLine line)
    {
        double Level(double temperature, double pressure) => Math.Log(line.Position(temperature, pressure));

        return
        [
            .. diagram.Curves.Select(curve =>
                curve.Select(p => (Level(p.Temperature, p.Pressure), p.LiquidMoleFraction, p.VaporMoleFraction)).ToArray()
            ),
            .. diagram.LiquidLiquidCurves.Select(curve =>
                curve.Select(p => (Level(p.Temperature, p.Pressure), p.LeanMoleFraction, p.RichMoleFraction)).ToArray()
            ),
        ];
    }

    private static double MeanTemperature(Mixture mixture, double[] z) =>
        mixture.Components.Select((fluid, i) => fluid.CriticalPoint.Temperature * z[i]).Sum() / z.Sum();

    /// <summary>The temperatures that the manual promises.</summary>
    private static (double Cold, double Hot) Range(Mixture mixture, double[] z)
    {
        double[] critical = [.. mixture.Components.Where((_, i) => z[i] > 0).Select(fluid => fluid.CriticalPoint.Temperature)];
        double share = mixture.Model.HasFalseBranches ? 0.4 : 0.05;
        return (Math.Max(0.15 * critical.Min(), share * MeanTemperature(mixture, z)), 1.5 * critical.Max());
    }

    /// <summary>The pairs of flashes, a rounding apart and in rising order, between which the number of phases changes.</summary>
    private static IEnumerable<(Probe, Probe)> Changes(
        Mixture mixture,
        double[] z,
        FlashLine line,
        double lowestPressure,
        Func<double, double, bool> counts
    )
    {
        IEnumerable<(Probe, Probe)> Narrow(Probe a, Probe b)
        {
            if (a.Phases == b.Phases || a.Phases == 0 || b.Phases == 0)
            {
                return [];
            }

            (double first, double last) = (line.Position(a.Temperature, a.Pressure), line.Position(b.Temperature, b.Pressure));
            if (last < (1 + 1e-9) * first)
            {
                return [(a, b)];
            }

            Probe middle = Flash(mixture, z, line, Math.Sqrt(first * last));
            return Narrow(a, middle).Concat(Narrow(middle, b));
        }

        (double low, double high) = line.IsIsobar ? Range(mixture, z) : (lowestPressure, 1e9);
        Probe[] probes = [.. Region.Spaced(low, high, FlashesPerLine).Select(position => Flash(mixture, z, line, position))];
        return probes
            .Zip(probes.Skip(1), Narrow)
            .SelectMany(changes => changes)
            .Where(change => counts?.Invoke(change.Item1.Temperature, change.Item1.Pressure) != false);
    }

    private static Probe Flash(Mixture mixture, double[] z, FlashLine line, double position)
    {
        (double temperature, double pressure) = line.At(position);
        try
        {
            MixtureState state = mixture.AtTemperaturePressure(temperature, pressure, z);
            return new(temperature, pressure, state.Phases.Count, state.VaporFraction);
        }
        catch (NoSolutionException e)
        {
            return new(temperature, pressure, e.Message.Contains("fourth", StringComparison.Ordinal) ? 4 : 0, 0);
        }
        catch (ConvergenceException)
        {
            // The flash has sweeps of its own. Here it has no verdict to give.
            return new(temperature, pressure, 0, 0);
        }
    }

    /// <summary>A flash, with 4 phases for four or more, and 0 if it has no result.</summary>
    private sealed record Probe(double Temperature, double Pressure, int Phases, double Vapor)
    {
        public override string ToString() => $"{Phases} phases at {Temperature} K, {Pressure} Pa";
    }
}
