using System.Collections.Concurrent;
using Xunit.Abstractions;

namespace EquationsOfState.Tests;

[Trait("Category", "Sweep")]
public class ReferenceSweepTests(ITestOutputHelper output)
{
    private static readonly ParallelOptions OneThreadACore = new() { MaxDegreeOfParallelism = Environment.ProcessorCount };

    [Fact]
    public void Random_flashes_are_on_true_branches_balanced_and_stable()
    {
        int[] byPhases = new int[5];
        void Count(int phases) => Interlocked.Increment(ref byPhases[phases]);

        Sweep(Cases.FullSweep ? 1200 : 6, (sample, random) => ReferenceChecks.Flashes(sample, random, Count));
        output.WriteLine($"{byPhases[1..4].Sum()} judged, {byPhases[4]} with a fourth phase, {byPhases[0]} frozen");
    }

    [Fact]
    public void Random_states_come_back_from_every_pair() => Sweep(Cases.FullSweep ? 1200 : 12, ReferenceChecks.RoundTrips);

    [Fact]
    public void Every_change_of_phases_is_crossed_by_a_branch() =>
        Sweep(Cases.FullSweep ? 600 : 6, ReferenceBoundaryChecks.Envelope, first: Cases.FullSweep ? 0 : 2);

    [Fact]
    public void Wherever_flashes_start_to_boil_or_condense_a_point_is_listed() =>
        Sweep(Cases.FullSweep ? 600 : 6, ReferenceBoundaryChecks.BubbleAndDewPoints);

    [Fact]
    public void A_diagram_holds_every_split_of_its_binary() => Sweep(Cases.FullSweep ? 600 : 6, ReferenceBoundaryChecks.Diagram);

    [Fact]
    public void Every_blend_is_whole_up_to_its_critical_point()
    {
        ConcurrentBag<string> failures = [];
        Parallel.ForEach(Blend.Names.Where((_, i) => Cases.FullSweep || i % 48 == 0), OneThreadACore, name =>
        {
            foreach (string fault in ReferenceChecks.WholeBlend(new(name), pressures: Cases.FullSweep ? 30 : 5))
            {
                failures.Add($"{name}: {fault}");
            }
        });

        failures.Should().BeEmpty();
    }

    private static void Sweep(int cases, Func<RandomReferenceMixture, Random, IEnumerable<string>> check, int first = 0)
    {
        ConcurrentBag<string> failures = [];
        Parallel.For(first, cases, OneThreadACore, seed =>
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
