namespace EquationsOfState.Tests;

public class MixtureModelTests
{
    private static readonly string[] Names = ["methane", "CO2", "n-hexane"];
    private static readonly double[,] Kij =
        {
            { 0, 0.1, 0.04 },
            { 0.1, 0, -0.03 },
            { 0.04, -0.03, 0 },
        },
        Lij =
        {
            { 0, 0.05, -0.1 },
            { 0.05, 0, 0.02 },
            { -0.1, 0.02, 0 },
        };
    private static readonly double[] Z = [0.2, 0.3, 0.5];

    public static TheoryData<Model> Models =>
        [.. Enum.GetValues<Model>().Where(model => model is not (Model.VanLaar or Model.Reference))];

    [Theory]
    [MemberData(nameof(Models))]
    public void The_hand_written_derivatives_are_those_of_the_Helmholtz_function(Model model)
    {
        var plain = new Mixture(model, Names);
        var shifted = new Mixture(
            plain.Components.Select(
                (f, i) => f.EquationOfState is CubicEquation c ? c.WithVolumeShift((i - 0.7) * 4e-6) : f.EquationOfState
            ),
            Kij
        );
        foreach (
            MixtureModel mixture in new[]
            {
                plain.Model,
                shifted.Model,
                shifted.WithMixingRule(MixingRule.QuadraticCovolume(Kij, Lij)).Model,
            }
        )
        {
            const double T = 320,
                Density = 6000;
            MixtureIsotherm isotherm = mixture.CreateIsotherm();
            double[] potentials = new double[3],
                slopes = new double[3],
                hessian = new double[9],
                coefficients = new double[3];
            isotherm.Temperature = T;
            isotherm.Select(Z);
            double helmholtz = isotherm.Potentials(Density, potentials),
                thermal = isotherm.TemperatureSlopes(Density, slopes);
            isotherm.Hessian(Density, hessian);

            Jet Total(int first, int second)
            {
                Jet[] moles = [.. Z.Select((z, i) => new Jet(z, i == first ? 1 : 0, i == second ? 1 : 0, 0, 0, 0))];
                Jet sum = moles[0] + moles[1] + moles[2];
                return sum
                    * mixture.ResidualHelmholtz<Jet>(
                        new(T, 0, second < 0 ? T : 0, 0, 0, 0),
                        Density * sum,
                        [.. moles.Select(n => n / sum)]
                    );
            }

            helmholtz.ShouldBeNear(Total(0, -1).F, 1e-13);
            thermal.ShouldBeNear(Total(0, -1).Y, 1e-13);
            for (int k = 0; k < 9; k++)
            {
                potentials[k / 3].ShouldBeNear(Total(k / 3, -1).X, 1e-12, floor: 1);
                slopes[k / 3].ShouldBeNear(Total(k / 3, -1).XY, 1e-12, floor: 1);
                hessian[k].ShouldBeNear(Total(k / 3, k % 3).XY, 1e-12, floor: 1);
            }

            foreach (double pressure in new[] { 1e-3, 30, 300, 3e4 })
            {
                double density = isotherm.Density(pressure, Root.LeastGibbsEnergy);
                density.ShouldBeNear(
                    new Branches(new Isotherm(new FixedComposition(mixture, Z), T)).StableDensity(pressure),
                    1e-12
                );
                isotherm.LogCoefficients(pressure, density, coefficients);
                _ = isotherm.Potentials(density, potentials);
                Assert.All(coefficients, (value, i) =>
                    value.ShouldBeNear(potentials[i] - Math.Log(pressure / density), 1e-11, floor: 1)
                );
            }
        }
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void One_component_is_the_pure_fluid(Model model)
    {
        (Fluid fluid, Mixture mixture) = (new(model, "CO2"), new(model, Names, Kij));
        double[] pure = [0, 1, 0];
        FluidState liquid = fluid.AtTemperaturePressure(250, 8e6),
            wet = fluid.AtTemperatureQuality(280, 0.3);

        mixture.AtTemperaturePressure(250, 8e6, pure).MolarEntropy.ShouldBeNear(liquid.MolarEntropy, 1e-12);
        mixture.BubblePressure(280, pure).Pressure.ShouldBeNear(wet.Pressure, 1e-11);
        mixture.DewTemperature(wet.Pressure, pure).Temperature.ShouldBeNear(280, 1e-11);
        mixture.AtPressureEnthalpy(wet.Pressure, wet.MolarEnthalpy, pure).VaporFraction.ShouldBeNear(0.3, 1e-8);
        mixture.AtTemperatureVolume(280, wet.MolarVolume, pure).VaporFraction.ShouldBeNear(0.3, 1e-8);
        mixture.CriticalPoint(pure).Pressure.ShouldBeNear(fluid.CriticalPoint.Pressure, 1e-10);
        new Mixture(model, ["CO2"]).AtPressureEntropy(wet.Pressure, wet.MolarEntropy, [2]).VaporFraction.ShouldBeNear(0.3, 1e-8);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Partial_and_excess_properties_are_the_derivatives_and_differences_that_define_them(Model model)
    {
        Mixture mixture = new Mixture(model, Names).WithMixingRule(MixingRule.QuadraticCovolume(Kij, Lij));
        MixtureState State(int i, double moles) =>
            mixture.AtTemperaturePressure(330, 3e7, [.. Z.Select((z, k) => k == i ? moles : z)]);

        MixturePhase phase = State(0, Z[0]).Phases.Single();
        FluidState[] pures = [.. mixture.Components.Select(fluid => fluid.AtTemperaturePressure(330, 3e7))];
        for (int i = 0; i < 3; i++)
        {
            phase
                .PartialMolarVolumes[i]
                .ShouldBeNear(Closeness.Derivative(n => (1 - Z[i] + n) * State(i, n).MolarVolume, Z[i]), 1e-8);
            phase
                .ChemicalPotentials[i]
                .ShouldBeNear(
                    Closeness.Derivative(n => (1 - Z[i] + n) * State(i, n).MolarGibbsEnergy, Z[i]),
                    1e-8,
                    floor: R * 330
                );
        }

        phase.MolarExcessVolume.ShouldBeNear(phase.MolarVolume - Z.Zip(pures, (z, s) => z * s.MolarVolume).Sum(), 1e-11);
        phase.MolarExcessEnthalpy.ShouldBeNear(
            phase.Properties.MolarEnthalpy - Z.Zip(pures, (z, s) => z * s.MolarEnthalpy).Sum(),
            1e-10
        );
        phase.Properties.MolarIsobaricHeatCapacity.ShouldBeNear(
            Closeness.Derivative(t => mixture.AtTemperaturePressure(t, 3e7, Z).MolarEnthalpy, 330),
            1e-8
        );
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Every_model_splits_with_equal_fugacities_and_has_a_closed_envelope(Model model)
    {
        var mixture = new Mixture(model, ["methane", "ethane", "propane"]);
        PhaseEnvelope envelope = mixture.Envelope(Z);
        MixtureState state = mixture.AtTemperatureVaporFraction(260, 0.4, Z),
            again = mixture.AtTemperaturePressure(260, state.Pressure, Z);

        envelope.IsClosed.Should().BeTrue();
        envelope.CriticalPoint.Value.Temperature.ShouldBeNear(mixture.CriticalPoint(Z).Temperature, 1e-10);
        again.VaporFraction.ShouldBeNear(0.4, 1e-9);
        again.Phases[0].Fugacities.Should().Equal(again.Phases[1].Fugacities, (a, b) => Math.Abs((a / b) - 1) < 1e-10);
    }

    [Fact]
    public void Masses_and_moles_convert_both_ways()
    {
        var mixture = new Mixture(Model.PengRobinson, ["methane", "water"]);
        ComponentValues moles = mixture.MoleFractionsFromMasses([16.0428, 3 * 18.015268]);

        moles[0].ShouldBeNear(0.25, 1e-9);
        mixture.MassFractions(moles)[0].ShouldBeNear(16.0428 / (16.0428 + (3 * 18.015268)), 1e-9);
        mixture.AtTemperaturePressure(600, 1e5, moles).MolarMass.ShouldBeNear((0.25 * 0.0160428) + (0.75 * 0.018015268), 1e-9);
    }

    [Fact]
    public void Bundled_interactions_are_used_only_when_asked_for_and_their_gaps_are_listed()
    {
        var mixture = new Mixture(Model.PengRobinson, ["1-butene", "CO2", "helium"]);

        mixture.MixingRule.AttractionInteraction(0, 1).Should().Be(0);
        mixture.WithBundledInteractions().MixingRule.AttractionInteraction(1, 0).Should().Be(0.0593);
        mixture.PairsWithoutBundledInteraction().Should().Equal((0, 2), (1, 2));
        Assert.Throws<InvalidOperationException>(() => new Mixture(Model.SoaveRedlichKwong, Names).WithBundledInteractions());
        BundledTable
            .Lines("peng-robinson-kij.csv")
            .Select(BundledTable.Cells)
            .Should()
            .HaveCount(135)
            .And.OnlyContain(cells => Substance.Find(cells[0]).Name == cells[0] && Substance.Find(cells[1]).Name == cells[1]);
    }

    [Fact]
    public void Bad_mixtures_and_amounts_are_refused()
    {
        var mixture = new Mixture(Model.PengRobinson, ["methane", "ethane"]);
        (Action Call, string Message)[] cases =
        [
            (() => mixture.AtTemperaturePressure(300, 1e6, [1, -1]), "*amounts[1] is -1*"),
            (() => mixture.AtTemperaturePressure(300, 1e6, [double.NaN, 1]), "*amounts[0] is NaN*"),
            (() => mixture.BubblePressure(300, [0, 0]), "*All amounts are zero*"),
            (() => mixture.Envelope([1, 2, 3]), "*3 amounts*2 components*"),
            (() => mixture.AtTemperaturePressure(-1, 1e6, [1, 1]), "temperature is -1 K*"),
            (() => mixture.DewTemperature(0, [1, 1]), "pressure is 0 Pa*"),
            (() => mixture.AtPressureVaporFraction(1e6, 1.5, [1, 1]), "vaporFraction is 1.5*"),
            (() => mixture.WithPhaseLimit(4), "phaseLimit is 4*"),
            (
                () =>
                    mixture.WithMixingRule(
                        MixingRule.LinearCovolume(
                            new double[,]
                            {
                                { 0, 0.1 },
                                { 0.2, 0 },
                            }
                        )
                    ),
                "*symmetric*"
            ),
            (() => mixture.WithMixingRule(MixingRule.LinearCovolume(Kij)), "kij has 3 rows*"),
            (() => _ = new Mixture(Model.VanLaar, Names), "*van Laar*"),
            (
                () => _ = new Mixture([PengRobinson.FromCriticalPoint(300, 4e6, 0.1), VanDerWaals.FromCriticalPoint(300, 4e6)]),
                "*one dependence on volume*"
            ),
            (() => _ = new Mixture(Model.PengRobinson, Enumerable.Repeat("methane", int.MaxValue)), "*from 1 to 200*"),
            (() => _ = new Mixture(Model.PengRobinson, Array.Empty<string>()), "*from 1 to 200*"),
        ];
        Assert.All(cases, item => Assert.Throws<ArgumentException>(item.Call).Message.Should().Match(item.Message));
    }
}
