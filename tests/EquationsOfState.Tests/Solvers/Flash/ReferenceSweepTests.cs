using System.Collections.Concurrent;
using Xunit.Abstractions;

namespace EquationsOfState.Tests;

[Trait("Category", "Sweep")]
public class ReferenceSweepTests(ITestOutputHelper output)
{
    [Fact]
    public void Random_flashes_are_on_true_branches_balanced_and_stable()
    {
        int[] byPhases = new int[5];
        Sweep(Cases.FullSweep ? 1800 : 18, (sample, random) => ReferenceChecks.Flashes(sample, random, k => Interlocked.Increment(ref byPhases[k])));
        output.WriteLine($"{byPhases[1..4].Sum()} flashes were judged, {byPhases[4]} had a fourth phase and {byPhases[0]} would freeze");
    }

    [Fact]
    public void Random_states_come_back_from_every_pair() => Sweep(Cases.FullSweep ? 600 : 12, ReferenceChecks.RoundTrips);

    [Fact]
    public void Every_blend_is_whole_up_to_its_critical_point()
    {
        ConcurrentBag<string> failures = [];
        Parallel.ForEach(Blend.Names.Where((_, i) => Cases.FullSweep || i % 12 == 0), name =>
        {
            foreach (string fault in ReferenceChecks.WholeBlend(new(name), pressures: Cases.FullSweep ? 30 : 5))
            {
                failures.Add($"{name}: {fault}");
            }
        });

        failures.Should().BeEmpty();
    }

    private static void Sweep(int cases, Func<RandomReferenceMixture, Random, IEnumerable<string>> check)
    {
        ConcurrentBag<string> failures = [];
        Parallel.For(0, cases, seed =>
        {
            var random = new Random(seed);
            var sample = new RandomReferenceMixture(random, seed % RandomReferenceMixture.Kinds);
            foreach (string fault in check(sample, random))
            {
                failures.Add($"seed {seed}: {sample}: {fault}");
            }
        });

        Assert.True(failures.IsEmpty, $"{failures.Count} failures:\n{string.Join('\n', failures.Take(30))}");
    }
}
