namespace EquationsOfState.Tests;

/// <summary>The flashes that every mixture has, beyond that at a temperature and pressure.</summary>
public class SpecificationTests
{
    private static readonly string[] Names = ["methane", "propane", "n-hexane"];
    private static readonly double[] Z = [0.6, 0.3, 0.1];

    public static TheoryData<Model> Models => [Model.PengRobinson, Model.Brennen, Model.Reference];

    [Theory]
    [MemberData(nameof(Models))]
    public void A_state_comes_back_from_every_pair_per_mass(Model model)
    {
        var mixture = new Mixture(model, Names);
        foreach ((double t, double p) in new[] { (450.0, 1e5), (300, 3e6), (200, 2e7), (220, 2e5), (500, 3e7) })
        {
            MixtureState s = mixture.AtTemperaturePressure(t, p, Z);
            MixtureState[] states =
            [
                mixture.AtPressureSpecificEnthalpy(p, s.SpecificEnthalpy, Z),
                mixture.AtPressureSpecificEntropy(p, s.SpecificEntropy, Z),
                mixture.AtPressureMassDensity(p, s.MassDensity, Z),
                mixture.AtTemperatureMassDensity(t, 1 / s.SpecificVolume, Z),
                mixture.AtTemperatureSpecificEntropy(t, s.SpecificEntropy, Z),
                mixture.AtSpecificEnthalpyEntropy(s.SpecificEnthalpy, s.SpecificEntropy, Z),
                mixture.AtSpecificInternalEnergyMassDensity(s.SpecificInternalEnergy, s.MassDensity, Z),
                s.VaporFraction is > 0 and < 1 ? mixture.AtTemperatureVaporMassFraction(t, s.VaporMassFraction, Z) : s,
            ];
            Assert.All(states, state =>
            {
                state.Temperature.ShouldBeNear(t, 1e-9);
                state.Pressure.ShouldBeNear(p, 1e-8);
            });
        }
    }

    [Fact]
    [Trait("Category", "Sweep")]
    public void Random_cubic_states_come_back_from_every_pair()
    {
        for (int seed = 0; seed < (Cases.FullSweep ? 3000 : 60); seed++)
        {
            var random = new Random(seed);
            var sample = new RandomMixture(random, mostComponents: 6);
            MixtureState[] states = new MixtureState[1];
            double t = sample.MeanCriticalTemperature * random.Uniform(0.55, 1.3);
            if (sample.Mixture.EvaluateAtTemperaturePressure([t], [random.LogUniform(1e4, 2e7)], sample.Amounts, states) == 0)
            {
                ReferenceChecks.RoundTrips(sample.Mixture, states[0]).Should().BeEmpty($"seed {seed}: {sample}");
            }
        }
    }

    [Theory]
    [InlineData(1, 4e6, 220)]
    [InlineData(1, 1e5, 300)]
    [InlineData(0, 1e6, 250)]
    public void Newtons_method_alone_finds_an_ordinary_state(double methane, double pressure, double temperature)
    {
        var mixture = new Mixture(Model.PengRobinson, Names);
        double[] z = [methane, 0.3, 0.1];
        MixtureState state = mixture.AtTemperaturePressure(temperature, pressure, z);
        Specification[] both = [new(FlashTarget.Enthalpy, state.MolarEnthalpy), new(FlashTarget.Entropy, state.MolarEntropy)];
        foreach (Specification wanted in both)
        {
            using MixtureSystem.Lease lease = mixture.System.Rent(z);
            new DirectFlash(lease.Solver).TryOnIsobar(pressure, wanted, 300, 10, 1e4).Should().BeTrue();
            lease.Solver.Phases.Temperature.ShouldBeNear(temperature, 1e-11);
        }
    }

    [Fact]
    public void An_impossible_energy_or_volume_is_refused()
    {
        var mixture = new Mixture(Model.PengRobinson, Names);

        Assert.Throws<NoSolutionException>(() => mixture.AtInternalEnergyVolume(-1e6, 1e-3, Z))
            .Message.Should().Contain("-1000000 J/mol");
        Assert.Throws<ArgumentException>(() => mixture.AtInternalEnergyVolume(0, 1e-6, Z))
            .Message.Should().Contain("molarVolume");
        Assert.Throws<ArgumentException>(() => mixture.AtTemperatureMassDensity(300, 5000, Z)).Message.Should().Contain("kg/m³");
        Assert.Throws<NoSolutionException>(() => mixture.AtPressureVaporMassFraction(5e7, 0.5, Z));
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_reference_state_moves_the_zero_and_no_balance(Model model)
    {
        var plain = new Mixture(model, ["propane", "n-butane"]);
        Mixture whole = plain.WithReferenceState(ReferenceState.Iir, [1, 3]).WithPhaseLimit(2),
            each = plain.WithReferenceState(ReferenceState.NormalBoilingPoint);
        static double Enthalpy(Mixture m, double x) => m.AtTemperaturePressure(300, 2e6, [x, 1 - x]).MolarEnthalpy;
        static double HeatOfMixing(Mixture m) => Enthalpy(m, 0.5) - (0.5 * (Enthalpy(m, 0) + Enthalpy(m, 1)));

        whole.BubblePressure(273.15, [1, 3]).SpecificEnthalpy.ShouldBeNear(200e3, 1e-11);
        whole.BubblePressure(273.15, [1, 3]).SpecificEntropy.ShouldBeNear(1e3, 1e-11);
        each.BubbleTemperature(101325, [0, 1]).MolarEnthalpy.Should().BeApproximately(0, 0.01);
        HeatOfMixing(whole).Should().BeApproximately(HeatOfMixing(plain), 1e-8);
        HeatOfMixing(each).Should().BeApproximately(HeatOfMixing(plain), 1e-8);

        MixtureState state = whole.AtTemperaturePressure(300, 4e5, [1, 1]);
        whole.AtPressureEntropy(4e5, state.MolarEntropy, [1, 1]).Temperature.ShouldBeNear(300, 1e-11);
        state.Phases[0].ChemicalPotentials.Zip(state.Composition, (mu, z) => mu * z).Sum()
            .ShouldBeNear(state.MolarGibbsEnergy, 1e-9);
        Assert.Throws<NoSolutionException>(() => new Mixture(model, Names).WithReferenceState(ReferenceState.Iir));
    }
}
