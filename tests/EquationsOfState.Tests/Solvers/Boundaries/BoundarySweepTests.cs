using System.Collections.Concurrent;
using Xunit.Abstractions;

namespace EquationsOfState.Tests;

[Trait("Category", "Sweep")]
public class BoundarySweepTests(ITestOutputHelper output)
{
    [Fact]
    public void Flashes_come_back_from_their_enthalpy_entropy_volume_and_vapour_fraction() =>
        Sweep(4000, 40, 6, (sample, random) =>
        {
            (Mixture mixture, double[] z) = (sample.Mixture, sample.Amounts);
            double t = sample.MeanCriticalTemperature * random.Uniform(0.55, 1.1),
                p = random.LogUniform(1e4, 1e7);
            MixtureState state = mixture.AtTemperaturePressure(t, p, z);
            mixture.AtPressureEnthalpy(p, state.MolarEnthalpy, z).Temperature.ShouldBeNear(t, 1e-9);
            mixture.AtPressureEntropy(p, state.MolarEntropy, z).Temperature.ShouldBeNear(t, 1e-9);
            mixture.AtTemperatureVolume(t, state.MolarVolume, z).Pressure.ShouldBeNear(p, 1e-7);

            // Far colder than that, helium's share is the vapour fraction at every pressure, and the textbook formulas overflow.
            if (state.VaporFraction is > 1e-6 and < 1 - 1e-6 && t > 0.1 * sample.Substances.Max(s => s.CriticalTemperature))
            {
                foreach (
                    MixtureState found in new[]
                    {
                        mixture.AtPressureVaporFraction(p, state.VaporFraction, z),
                        mixture.AtTemperatureVaporFraction(t, state.VaporFraction, z),
                    }
                )
                {
                    found.VaporFraction.ShouldBeNear(state.VaporFraction, 1e-9, floor: 1);
                    sample.Fault(found, random).Should().BeNull();
                }
            }
        });

    [Fact]
    public void Stable_points_of_an_envelope_are_found_again_as_bubble_and_dew_points() => Sweep(4000, 30, 8, (sample, random) =>
        {
            (Mixture mixture, double[] z) = (sample.Mixture, sample.Amounts);
            PhaseEnvelope envelope = mixture.Envelope(z);
            if (
                envelope.CriticalPoint is { } critical
                && mixture.CriticalPoint(z) is var direct
                && direct.MolarVolume < 1.01 * critical.MolarVolume
            )
            {
                direct.Temperature.ShouldBeNear(critical.Temperature, 1e-9);
            }

            // At a turning point the line only touches the curve.
            int index = random.Next(1, envelope.Points.Count - 1);
            (EnvelopePoint before, EnvelopePoint point, EnvelopePoint after) = (
                envelope.Points[index - 1],
                envelope.Points[index],
                envelope.Points[index + 1]
            );
            bool turns =
                before.Temperature < point.Temperature != point.Temperature < after.Temperature
                || before.Pressure < point.Pressure != point.Pressure < after.Pressure;
            if (point.IsStable && !turns)
            {
                IEnumerable<MixtureState> states =
                    point.Kind == BoundaryKind.Dew
                        ? [.. mixture.DewPressures(point.Temperature, z), .. mixture.DewTemperatures(point.Pressure, z)]
                        : [.. mixture.BubblePressures(point.Temperature, z), .. mixture.BubbleTemperatures(point.Pressure, z)];
                Assert.All(states, state => sample.Fault(state, random).Should().BeNull($"{state}"));

                // A boundary between two liquids is neither a bubble point nor a dew point.
                bool liquids = new[] { point.IncipientComposition.Values, z }.Any(x =>
                    new Fluid(mixture.EquationOfStateAt(x)).CriticalPoint.Temperature > point.Temperature
                );
                states
                    .Count(state =>
                        Math.Abs((state.Temperature / point.Temperature) - 1) + Math.Abs((state.Pressure / point.Pressure) - 1)
                        < 1e-6
                    )
                    .Should()
                    .BeOneOf(liquids ? [0, 2] : [2], $"{point}");
            }
        });

    [Fact]
    public void Every_tie_line_of_a_binary_diagram_is_the_flash_of_its_midpoint() => Sweep(3000, 20, 2, (sample, random) =>
        {
            Substance heavy = sample.Substances.MaxBy(s => s.CriticalTemperature);
            BinaryDiagram diagram =
                random.Next(2) == 0
                    ? sample.Mixture.DiagramAtTemperature(heavy.CriticalTemperature * random.Uniform(0.5, 0.99))
                    : sample.Mixture.DiagramAtPressure(heavy.CriticalPressure * random.LogUniform(0.01, 0.99));

            // Shorter tie lines gain less Gibbs energy than the stability test's threshold.
            foreach (
                BinaryPoint point in diagram
                    .Curves.SelectMany(curve => curve.SkipLast(1).Skip(1))
                    .Where(point => Math.Abs(point.LiquidMoleFraction - point.VaporMoleFraction) > 3e-3)
            )
            {
                double middle = 0.5 * (point.LiquidMoleFraction + point.VaporMoleFraction);
                sample
                    .Mixture.AtTemperaturePressure(point.Temperature, point.Pressure, [middle, 1 - middle])
                    .Phases.Select(phase => phase.Fraction)
                    .Should()
                    .Equal([0.5, 0.5], (a, b) => Math.Abs(a - b) < 1e-5, $"{point}");
            }
        });

    [Fact]
    public void Every_change_of_phases_on_a_line_of_flashes_is_crossed_by_a_branch() =>
        SweepWithTraces(2000, 20, 8, CompletenessChecks.Envelope);

    [Fact]
    public void A_branch_is_traced_though_a_line_of_flashes_meets_it_at_its_critical_point()
    {
        // Two of this feed's four liquids become one at 173 K and the highest pressure.
        var random = new Random(1371);
        CompletenessChecks.Envelope(FlashJudge.WithTraces(random, 8), random).Should().BeEmpty();
    }

    [Fact]
    public void Wherever_flashes_start_to_boil_or_condense_a_point_is_listed() =>
        SweepWithTraces(4000, 40, 6, CompletenessChecks.BubbleAndDewPoints);

    [Fact]
    public void A_binary_splits_inside_the_regions_of_its_diagram_and_nowhere_else() =>
        SweepWithTraces(4000, 40, 2, CompletenessChecks.Diagram);

    private void SweepWithTraces(int full, int quick, int most, Func<RandomMixture, Random, IEnumerable<string>> faults) =>
        Sweep(
            full,
            quick,
            random => FlashJudge.WithTraces(random, most),
            (sample, random) => faults(sample, random).Should().BeEmpty()
        );

    private void Sweep(int full, int quick, int mostComponents, Action<RandomMixture, Random> check) =>
        Sweep(full, quick, random => new(random, mostComponents), check);

    private void Sweep(int full, int quick, Func<Random, RandomMixture> draw, Action<RandomMixture, Random> check)
    {
        ConcurrentBag<string> failures = [];
        int count = Cases.FullSweep ? full : quick,
            refused = 0;

        // Unbounded, the pool would go on adding threads for as long as a full sweep runs.
        Parallel.For(0, count, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, seed =>
        {
            var random = new Random(seed);
            RandomMixture sample = draw(random);
            try
            {
                check(sample, random);
            }
            catch (NoSolutionException e) when (e.Message.Contains("fourth", StringComparison.Ordinal))
            {
                Interlocked.Increment(ref refused);
            }
            catch (Exception e)
            {
                failures.Add($"seed {seed}: {e.Message.ReplaceLineEndings(" ")} {sample}");
            }
        });
        output.WriteLine($"{count} mixtures, {refused} refused for a fourth phase");
        Assert.True(
            failures.IsEmpty,
            $"{failures.Count} failures:\n{string.Join('\n', failures.OrderBy(text => text.Length).Take(30))}"
        );
    }
}
