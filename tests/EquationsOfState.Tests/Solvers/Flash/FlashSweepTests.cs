using System.Collections.Concurrent;
using Xunit.Abstractions;

namespace EquationsOfState.Tests;

[Trait("Category", "Sweep")]
public class FlashSweepTests(ITestOutputHelper output)
{
    [Fact]
    public void Random_flashes_are_balanced_distinct_and_stable()
    {
        ConcurrentBag<string> failures = [];
        int[] byPhases = new int[5];
        Parallel.For(0, Cases.FullSweep ? 8000 : 120, seed =>
        {
            var random = new Random(seed);
            var sample = new RandomMixture(random);
            int Flash(double t, double p, bool judge = true)
            {
                try
                {
                    MixtureState state = sample.Mixture.AtTemperaturePressure(t, p, sample.Amounts);
                    if (judge && sample.Fault(state, random) is { } fault)
                    {
                        failures.Add($"seed {seed}: {fault} at {t:R}, {p:R}: {sample}: {state}");
                    }

                    Interlocked.Add(ref byPhases[state.Phases.Count], judge ? 1 : 0);
                    return state.Phases.Count;
                }
                catch (NoSolutionException e) when (e.Message.Contains("phase", StringComparison.Ordinal))
                {
                    Interlocked.Add(ref byPhases[4], judge ? 1 : 0);
                    return 4;
                }
                catch (ConvergenceException e)
                {
                    failures.Add($"seed {seed}: {e.Message} {sample}");
                    return 0;
                }
            }

            (double T, double P, int Phases)[] points =
            [
                .. Enumerable
                    .Range(0, 6)
                    .Select(i =>
                    {
                        double t = sample.MeanCriticalTemperature * random.Uniform(0.4, 1.4),
                            p = random.LogUniform(i < 2 ? 1e2 : 3e5, 6e7);
                        return (t, p, Flash(t, p));
                    }),
            ];

            // Bisect towards a phase boundary between two of the points, and judge flashes ever closer to it.
            foreach (
                var (inner, outer) in points.Zip(points.Skip(1)).Where(pair => pair.First.Phases != pair.Second.Phases).Take(2)
            )
            {
                (double low, double high) = (0, 1);
                for (int step = 0; step < 44; step++)
                {
                    double s = 0.5 * (low + high);
                    int phases = Flash(
                        double.Lerp(inner.T, outer.T, s),
                        inner.P * Math.Pow(outer.P / inner.P, s),
                        judge: step % 8 == 3
                    );
                    (low, high) = phases == inner.Phases ? (s, high) : (low, s);
                }
            }

            if (sample.Mixture.TryCriticalPoint(sample.Amounts, out MixtureCriticalPoint critical))
            {
                for (int i = 0; i < 5; i++)
                {
                    double reach = random.LogUniform(1e-7, 3e-2);
                    _ = Flash(
                        critical.Temperature * (1 + (reach * random.Uniform(-1, 1))),
                        critical.Pressure * (1 + (3 * reach * random.Uniform(-1, 1)))
                    );
                }
            }
        });

        output.WriteLine(
            $"{byPhases.Sum()} flashes: {byPhases[1]} with one phase, {byPhases[2]} with two, {byPhases[3]} with three, {byPhases[4]} refused for a fourth"
        );
        Assert.True(
            failures.IsEmpty,
            $"{failures.Count} failures:\n{string.Join('\n', failures.OrderBy(text => text.Length).Take(30))}"
        );
    }
}
