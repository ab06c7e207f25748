namespace EquationsOfState.Tests;

/// <summary>Third liquids that no start from a pure component, from volatilities or from between two phases reaches.</summary>
public class ColdLiquidTests
{
    [Fact]
    public void A_trace_of_a_heavy_ester_draws_out_a_liquid_beside_its_solvent() =>
        HasThreeStablePhases(
            ["R125", "methyl linolenate", "R161", "n-butane", "propyne", "dimethyl ether"],
            [0.514, 3e-4, 9e-8, 0.432, 1e-7, 9e-5],
            [
                [],
                [-0.0433],
                [0.0867, 0.1441],
                [0.0432, 0.07, 0.0404],
                [0.0513, 0.0688, -0.0037, -0.0492],
                [0.107, 0.0918, 0.0221, 0.0792, 0.1025],
            ],
            105.3,
            2.5e7
        );

    [Fact]
    public void Traces_in_liquid_hydrogen_form_two_liquids_of_their_own() =>
        HasThreeStablePhases(
            ["hydrogen", "RC318", "D4", "trans-2-butene", "n-octane"],
            [0.29, 2e-11, 2e-5, 1.2e-6, 9.8e-6],
            [
                [],
                [0.0175],
                [0.0453, -0.0174],
                [-0.0018, 0.1393, -0.0491],
                [-0.0282, 0.0084, -0.0197, -0.0387],
            ],
            12,
            5e5
        );

    [Fact]
    public void A_liquid_is_found_between_a_present_one_and_the_hollow_of_supercooled_butane()
    {
        var random = new Random(270);
        var sample = new RandomReferenceMixture(random, 270 % RandomReferenceMixture.Kinds);
        sample.Mixture.Components.Select(fluid => fluid.Substance.Name).Should().Equal("methane", "hydrogen", "n-butane");

        MixtureState state = sample.Mixture.AtTemperaturePressure(119, 2.2e7, sample.Amounts);
        sample.Fault(state, random).Should().BeNull();
        state.Phases.Should().HaveCount(3);
    }

    private static void HasThreeStablePhases(string[] names, double[] amounts, double[][] lowerKij, double t, double p)
    {
        double[,] kij = new double[names.Length, names.Length];
        for (int i = 0; i < names.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                kij[i, j] = kij[j, i] = lowerKij[i][j];
            }
        }

        MixtureState state = new Mixture(Model.SoaveRedlichKwong, names, kij).AtTemperaturePressure(t, p, amounts);
        var textbook = new TextbookCubic(Model.SoaveRedlichKwong, [.. names.Select(Substance.Find)], (i, j) => kij[i, j], t, p);
        textbook.LeastTangentDistance(state, new Random(1), 400).Should().BeGreaterThan(-1e-9);
        state.Phases.Should().HaveCount(3);
    }
}
