namespace EquationsOfState.Tests;

/// <summary>One seeded case of each sweep over reference mixtures. Each lists its faults.</summary>
internal static class ReferenceChecks
{
    /// <summary>Flashes at random, on both sides of a phase boundary and beside the critical point.</summary>
    public static List<string> Flashes(RandomReferenceMixture sample, Random random, Action<int> count)
    {
        List<string> faults = [];
        int Flash(double t, double p, bool judge)
        {
            try
            {
                MixtureState state = sample.Mixture.AtTemperaturePressure(t, p, sample.Amounts);
                if (judge)
                {
                    count(state.Phases.Count);
                    faults.AddRange(sample.Fault(state, random) is { } fault ? [$"{fault} at {t:R}, {p:R}: {state}"] : []);
                }

                return state.Phases.Count;
            }
            catch (NoSolutionException e) when (e.Message.Contains("fourth", StringComparison.Ordinal))
            {
                count(4);
                return 4;
            }
            catch (NoSolutionException e) when (e.Message.Contains("freeze", StringComparison.Ordinal) && t < sample.Frozen)
            {
                count(0);
                return 0;
            }
            catch (Exception e) when (e is NoSolutionException or ConvergenceException)
            {
                faults.Add(e.Message);
                return 0;
            }
        }

        (double T, double P, int Phases)[] points =
        [
            .. Enumerable
                .Range(0, 6)
                .Select(i => (T: random.LogUniform(sample.Coldest, sample.Hottest), P: random.LogUniform(i < 2 ? 1e3 : 3e5, 3e7)))
                .Select((at, i) => (at.T, at.P, Flash(at.T, at.P, judge: i % 2 == 0))),
        ];
        foreach (var (inner, outer) in points.Zip(points.Skip(1)).Where(pair => pair.First.Phases != pair.Second.Phases).Take(1))
        {
            (double low, double high) = (0, 1);
            for (int step = 0; step < 40 && faults.Count == 0; step++)
            {
                double s = 0.5 * (low + high);
                int phases =
                    Flash(double.Lerp(inner.T, outer.T, s), inner.P * Math.Pow(outer.P / inner.P, s), step is 3 or 9 or 30);
                (low, high) = phases == inner.Phases ? (s, high) : (low, s);
            }
        }

        if (sample.Mixture.TryCriticalPoint(sample.Amounts, out MixtureCriticalPoint c) && c.Temperature > sample.Coldest)
        {
            for (int i = 0; i < 6; i++)
            {
                double reach = random.LogUniform(1e-6, 3e-2);
                double t = c.Temperature * (1 + (reach * random.Uniform(-1, 1)));
                _ = Flash(t, c.Pressure * (1 + (3 * reach * random.Uniform(-1, 1))), i < 2);
            }
        }

        return faults;
    }

    /// <summary>
    /// The same for a random state. Far below a triple point a liquid may or may not be there, so h need not rise with T.
    /// </summary>
    public static IEnumerable<string> RoundTrips(RandomReferenceMixture sample, Random random)
    {
        double t = random.LogUniform(Math.Max(sample.Coldest, sample.Frozen), sample.Hottest),
            p = random.LogUniform(1e4, 2e7);
        Mixture mixture = sample.Mixture;
        MixtureState[] states = new MixtureState[1];
        if (random.Next(2) == 0 && mixture.TryAtTemperatureVaporFraction(t, random.NextDouble(), sample.Amounts, out states[0]))
        {
            return RoundTrips(mixture, states[0]);
        }

        return mixture.EvaluateAtTemperaturePressure([t], [p], sample.Amounts, states) == 0 ? RoundTrips(mixture, states[0]) : [];
    }

    /// <summary>A state comes back from each other pair of its properties.</summary>
    public static IEnumerable<string> RoundTrips(Mixture mixture, MixtureState state)
    {
        (double t, double p, ComponentValues z) = (state.Temperature, state.Pressure, state.Composition);
        (string Name, Func<MixtureState> Call)[] calls =
        [
            ("p, h", () => mixture.AtPressureEnthalpy(p, state.MolarEnthalpy, z)),
            ("p, s", () => mixture.AtPressureEntropy(p, state.MolarEntropy, z)),
            ("T, v", () => mixture.AtTemperatureVolume(t, state.MolarVolume, z)),
            ("u, v", () => mixture.AtInternalEnergyVolume(state.MolarInternalEnergy, state.MolarVolume, z)),
            ("h, s", () => mixture.AtEnthalpyEntropy(state.MolarEnthalpy, state.MolarEntropy, z)),
        ];
        return calls.Select(call => Difference(state, call.Call) is { } fault ? $"{call.Name}: {state} gave {fault}" : null)
            .OfType<string>();
    }

    /// <summary>
    /// A named blend's bubble and dew points up to its critical region, its envelope, and states between and beside them.
    /// </summary>
    public static IEnumerable<string> WholeBlend(Blend blend, int pressures)
    {
        PhaseEnvelope envelope = blend.Envelope(5e4);
        MixtureCriticalPoint critical = blend.CriticalPoint();
        if (!envelope.IsClosed || !(Math.Abs((envelope.CriticalPoint?.Pressure / critical.Pressure) - 1 ?? 1) < 1e-6))
        {
            yield return $"the envelope is closed: {envelope.IsClosed}, through {envelope.CriticalPoint}, and not {critical}";
        }

        double lastBubble = 0,
            lastDew = 0;
        double[] nearCritical = [0.97 * critical.Pressure, 0.995 * critical.Pressure];
        foreach (double p in Region.Spaced(5e4, 0.9 * critical.Pressure, pressures).Concat(nearCritical))
        {
            if (!blend.TryBubbleTemperature(p, out MixtureState bubble) || !blend.TryDewTemperature(p, out MixtureState dew))
            {
                yield return $"a gap at {p} Pa";
                continue;
            }

            // Just below the critical pressure the dew line may have passed its hottest point.
            bool dewRises = dew.Temperature > lastDew || p > 0.9 * critical.Pressure;
            if (!(bubble.Temperature > lastBubble && dewRises && dew.Temperature > bubble.Temperature - 1e-9))
            {
                yield return $"out of order at {p} Pa";
            }

            (lastBubble, lastDew) = (bubble.Temperature, dew.Temperature);
            MixtureState[] states =
            [
                bubble,
                dew,
                blend.AtPressureVaporFraction(p, 1e-4),
                blend.AtPressureVaporFraction(p, 0.4),
                blend.AtTemperaturePressure(0.98 * bubble.Temperature, p),
                blend.AtTemperaturePressure(1.05 * dew.Temperature, p),
            ];
            foreach (MixtureState state in states)
            {
                string fault =
                    Difference(state, () => blend.AtPressureEnthalpy(p, state.MolarEnthalpy))
                    ?? Difference(state, () => blend.AtPressureEntropy(p, state.MolarEntropy));
                if (fault is not null)
                {
                    yield return $"{state} gave {fault}";
                }
            }
        }
    }

    private static string Difference(MixtureState state, Func<MixtureState> call)
    {
        try
        {
            // A liquid's pressure follows from its other properties far less sharply than its temperature and volume do.
            MixtureState back = call();
            bool isSame =
                Math.Abs((back.Temperature / state.Temperature) - 1) < 1e-8
                    && Math.Abs((back.MolarVolume / state.MolarVolume) - 1) < 1e-5;
            return isSame ? null : $"{back}";
        }
        catch (Exception e) when (e is NoSolutionException or ConvergenceException)
        {
            return e.Message;
        }
    }
}
