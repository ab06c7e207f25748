namespace EquationsOfState.Tests;

public class ReferenceMixtureTests
{
    private static readonly string[] GasNames = ["methane", "ethane", "propane", "n-hexane", "nitrogen", "CO2"];
    private static readonly double[] Gas = [0.83, 0.07, 0.04, 0.005, 0.025, 0.03];

    [Fact]
    public void Every_bundled_pair_has_the_textbook_density_in_either_order()
    {
        string[][] rows = [.. BundledTable.Lines("pairs.csv").Select(BundledTable.Cells)];
        rows.Count(row => !row[0].StartsWith("GERG", StringComparison.Ordinal)).Should().Be(840);
        foreach ((string[] row, int index) in rows.Select((row, index) => (row, index)))
        {
            bool isGerg = row[0].StartsWith("GERG", StringComparison.Ordinal);
            string[] names = [row[index % 2][(isGerg ? 5 : 0)..], row[1 - (index % 2)][(isGerg ? 5 : 0)..]];
            Mixture mixture = isGerg ? Mixture.FromGerg2008(names) : new(Model.Reference, names);
            double t = 1.3 * names.Max(name => Substance.Find(name).CriticalTemperature),
                density = new TextbookMultiFluid(names, isGerg).Density([0.4, 0.6], t, 2e6, isGas: true);

            mixture.EstimatedPairs.Should().BeEmpty();
            Jet a = new Isotherm(mixture.EquationOfStateAt([0.4, 0.6]), t).Derivatives(density);
            (density * mixture.Model.GasConstant * t * (1 + a.Y)).ShouldBeNear(2e6, 1e-9, mixture);
        }
    }

    [Fact]
    public void Gerg_2008_gives_the_example_of_NISTs_code()
    {
        double[] amounts =
        [
            0.77824, 0.02, 0.06, 0.08, 0.03, 0.003, 0.0015, 0.00165, 0.0005, 0.00215, 0.00088, 0.00024, 0.00015, 0.00009,
            0.004, 0.005, 0.002, 0.0001, 0.0025, 0.007, 0.001,
        ];
        var gas = Mixture.FromGerg2008(Mixture.Gerg2008Substances);
        FluidState state = gas.SinglePhaseAtTemperaturePressure(400, 5e7, Phase.Vapor, amounts);

        state.MolarMass.ShouldBeNear(20.5427445016e-3, 1e-11);
        state.MolarDensity.ShouldBeNear(12798.28626082062, 1e-11);
        state.MolarEnthalpy.ShouldBeNear(1160.280160510973, 1e-9);
        state.MolarEntropy.ShouldBeNear(-38.57590392409089, 1e-9);
        state.MolarIsobaricHeatCapacity.ShouldBeNear(58.45522051000366, 1e-10);
        state.SpeedOfSound.ShouldBeNear(714.4248840596024, 1e-10);
        gas.AtTemperaturePressure(400, 5e7, amounts).MolarVolume.ShouldBeNear(state.MolarVolume, 1e-13);
    }

    [Fact]
    public void A_pair_with_no_parameters_is_refused_by_name_unless_given_or_estimated()
    {
        string[] names = ["methane", "R134a", "xenon"];
        Assert.Throws<ArgumentException>(() => new Mixture(Model.Reference, names)).Message.Should().Contain("R134a with xenon");

        var estimated = Mixture.FromReferenceEquations(names, estimateMissingPairs: true);
        estimated.EstimatedPairs.Should().Contain(("R134a", "xenon"));
        var given = Mixture.FromReferenceEquations(names[1..], [new(0, 1)]);
        given.EstimatedPairs.Should().BeEmpty();
        given.BubblePressure(250, [9, 1]).Pressure.ShouldBeNear(estimated.BubblePressure(250, [0, 9, 1]).Pressure, 1e-11);
    }

    [Fact]
    public void A_users_pair_takes_the_place_of_a_bundled_one()
    {
        var bundled = new Mixture(Model.Reference, ["R32", "R1234yf"]);
        PairParameters p = bundled.Pairs.Single();
        ResidualTerm[] departure =
        [
            ResidualTerm.Exponential(0.449487, 1, 2.538296, 1),
            ResidualTerm.Exponential(-0.099708, 2, 3.208604, 1),
            ResidualTerm.Exponential(0.098897, 3, 0.456509, 1),
        ];
        (double betaT, double betaV) = (1 / p.BetaTemperature, 1 / p.BetaVolume);
        PairParameters reversed =
            new(p.Second, p.First, betaT, p.GammaTemperature, betaV, p.GammaVolume, p.DepartureWeight, departure);
        double Bubble(PairParameters pair) =>
            Mixture.FromReferenceEquations(["R32", "R1234yf"], [pair]).BubblePressure(280, [1, 1]).Pressure;

        p.Source.Should().StartWith("Bell");
        Bubble(reversed).ShouldBeNear(bundled.BubblePressure(280, [1, 1]).Pressure, 1e-11);
        Bubble(new(0, 1)).Should().BeLessThan(0.95 * Bubble(reversed));
    }

    [Fact]
    public void Bad_input_is_named()
    {
        static string Refusal(Func<object> call) => Assert.ThrowsAny<ArgumentException>(call).Message;
        string[] names = ["CO2", "nitrogen"];
        double[,] kij = { { 0, 0.1 }, { 0.1, 0 } };
        var mixture = new Mixture(Model.Reference, names, new double[2, 2]);

        Refusal(() => new Mixture(Model.Reference, names, kij))
            .Should().Contain("carbon dioxide with nitrogen").And.Contain("no kij");
        Refusal(() => mixture.WithMixingRule(MixingRule.LinearCovolume(kij))).Should().Contain("no kij");
        Refusal(() => mixture.WithMixingRule(MixingRule.QuadraticCovolume(null, null))).Should().Contain("no lij");
        Refusal(() => Mixture.FromGerg2008(["methane", "R32"])).Should().Contain("no R32");
        Refusal(() => Mixture.FromReferenceEquations(names, [new(0, 2)])).Should().Contain("(0, 2)");
        Refusal(() => Mixture.FromReferenceEquations(names, [new(0, 1), new(1, 0)])).Should().Contain("twice");
        Refusal(() => Mixture.FromReferenceEquations([new Fluid(Model.PengRobinson, "CO2")])).Should().Contain("not a reference");
        Refusal(() => new Mixture([new Fluid(Model.Reference, "CO2"), new(Model.PengRobinson, "argon")]))
            .Should().Contain("own kind");
        Refusal(() => new PairParameters(1, 1)).Should().Contain("second");
        Refusal(() => new PairParameters(0, 1, betaVolume: -1)).Should().Contain("betaVolume");
        Refusal(() => new PairParameters(0, 1, departureWeight: 1)).Should().Contain("departureTerms");
        Refusal(() => mixture.SinglePhaseAtTemperaturePressure(300, 1e5, Phase.TwoPhase, [1, 1])).Should().Contain("phase");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-300)]
    [InlineData(1e-12)]
    public void It_tends_to_the_pure_fluid(double trace)
    {
        var fluid = new Fluid(Model.Reference, "CO2");
        var mixture = new Mixture(Model.Reference, ["nitrogen", "CO2", "water", "methane"]);
        double[] z = [trace, 1, trace, trace];

        // The mixture has today's R, and the pure equation its own.
        double scale = R / fluid.EquationOfState.GasConstant;
        FluidState liquid = fluid.AtTemperaturePressure(250, 8e6),
            wet = fluid.AtTemperatureQuality(280, 0.3);
        MixtureState state = mixture.AtTemperaturePressure(250, scale * 8e6, z);

        state.MolarVolume.ShouldBeNear(liquid.MolarVolume, 1e-10);
        state.MolarEnthalpy.ShouldBeNear(scale * liquid.MolarEnthalpy, 1e-10);
        state.MolarEntropy.ShouldBeNear(scale * liquid.MolarEntropy, 1e-9);
        state.Phases[0].LogFugacityCoefficients.Should().OnlyContain(log => double.IsFinite(log));
        mixture.BubblePressure(280, z).Pressure.ShouldBeNear(scale * wet.Pressure, 1e-9);
        mixture.AtPressureEnthalpy(scale * wet.Pressure, scale * wet.MolarEnthalpy, z).VaporFraction.ShouldBeNear(0.3, 1e-8);
        mixture.AtInternalEnergyVolume(scale * wet.MolarInternalEnergy, wet.MolarVolume, z).Temperature.ShouldBeNear(280, 1e-9);
    }

    [Fact]
    [Trait("Category", "Sweep")]
    public void Every_pure_fluid_is_found_on_its_true_branches()
    {
        foreach (Substance substance in Substance.All.Where((s, i) => s.Name != "air" && (Cases.FullSweep || i % 5 == 0)))
        {
            var fluid = new Fluid(Model.Reference, substance);
            var mixture = new Mixture([fluid]);
            double scale = R / fluid.EquationOfState.GasConstant,
                critical = fluid.CriticalPoint.Temperature,
                coldest = substance.Name == "propylene glycol" ? 320 : fluid.Range.MinimumTemperature;
            foreach (double share in new[] { 0, 0.3, 0.6, 0.75, 0.85, 0.93, 0.97, 0.99, 0.999 })
            {
                SaturationPoint s = fluid.SaturationAtTemperature(double.Lerp(coldest, critical, share));
                foreach (double p in new[] { 0.3, 0.9999, 1.0001, 1.5, 3 }.Select(factor => factor * s.Pressure).Append(5e6))
                {
                    double expected = fluid.WithExtrapolation().AtTemperaturePressure(s.Temperature, p).MolarVolume;
                    MixtureState state = mixture.AtTemperaturePressure(s.Temperature, scale * p, [1]);
                    state.Phases.Should().ContainSingle().Which.MolarVolume.ShouldBeNear(expected, 1e-8, $"{substance}: {state}");
                }
            }
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-4)]
    [InlineData(1e-3)]
    public void Nearly_pure_carbon_dioxide_has_one_critical_point_and_a_closed_envelope(double nitrogen)
    {
        // Its equation has several stationary points within 3 % of the critical density.
        var mixture = new Mixture(Model.Reference, ["CO2", "nitrogen"]);
        PhaseEnvelope envelope = mixture.Envelope([1, nitrogen], lowestPressure: 6e5);
        MixtureCriticalPoint critical = mixture.CriticalPoint([1, nitrogen]);

        envelope.IsClosed.Should().BeTrue();
        envelope.CriticalPoint.Value.Temperature.ShouldBeNear(critical.Temperature, 1e-7);
        critical.Temperature.Should().BeApproximately(304.1282, 1e-4 + (30 * nitrogen));
    }

    [Fact]
    public void A_second_loop_below_the_critical_point_leaves_no_gap()
    {
        var blend = new Blend("R514A");
        double critical = blend.CriticalPoint().Pressure;
        for (double share = 0.95; share < 0.99; share += 0.005)
        {
            MixtureState wet = blend.AtPressureVaporFraction(share * critical, 0.5);

            blend.TemperatureGlide(wet.Pressure).Should().BeInRange(0, 0.2);
            blend.AtTemperaturePressure(wet.Temperature, wet.Pressure).VaporFraction.ShouldBeNear(0.5, 1e-6);
        }
    }

    [Fact]
    public void A_gas_is_ideal_at_the_lowest_pressures() =>
        new Blend("R402A").AtTemperaturePressure(312, 1e-200).MolarVolume.ShouldBeNear(R * 312 / 1e-200, 1e-14);

    [Fact]
    public void Ethanol_and_water_mix_and_have_their_azeotrope()
    {
        var mixture = new Mixture(Model.Reference, ["ethanol", "water"]);
        BinaryDiagram diagram = mixture.DiagramAtPressure(101325);

        // Measured: 351.3 K at a mole fraction of 0.89.
        diagram.Azeotropes.Should().ContainSingle().Which.Temperature.Should().BeApproximately(351.3, 0.3);
        diagram.Azeotropes[0].LiquidMoleFraction.Should().BeApproximately(0.89, 0.03);
        for (double x = 0.05; x < 1; x += 0.1)
        {
            mixture.AtTemperaturePressure(298.15, 101325, [x, 1 - x]).Phases
                .Should().ContainSingle().Which.Phase.Should().Be(Phase.Liquid);
        }
    }

    [Fact]
    public void Air_boils_where_its_own_equation_says()
    {
        var air = new Blend(new Mixture(Model.Reference, ["nitrogen", "argon", "oxygen"]), [0.7812, 0.0092, 0.2096]);
        foreach (double t in new[] { 80.0, 100, 120 })
        {
            // The bubble and dew curves that come with the equation of air as one fluid, which is a separate fit.
            double theta = 1 - (t / 132.6312);
            double Curve(double[] n, double[] powers) =>
                3.78502e6 * Math.Exp(n.Zip(powers, (a, b) => a * Math.Pow(theta, b)).Sum() / (1 - theta));

            double bubble = Curve([0.2260724, -7.080499, 5.700283, -12.44017, 17.81926, -10.81364], [0.5, 1, 1.5, 2, 2.5, 3]);
            air.BubblePressure(t).Pressure.ShouldBeNear(bubble, 0.01);
            air.DewPressure(t).Pressure
                .ShouldBeNear(Curve([-0.1567266, -5.539635, 0.7567212, -3.514322], [0.5, 1, 2.5, 4]), 0.01);
        }
    }

    [Fact]
    public void A_liquid_far_below_its_triple_point_does_not_split_liquefied_gas()
    {
        foreach (Mixture gas in new[] { new(Model.Reference, GasNames), Mixture.FromGerg2008(GasNames) })
        {
            gas.AtTemperaturePressure(110, 2e6, Gas).Phases.Should().ContainSingle().Which.Phase.Should().Be(Phase.Liquid);
            gas.BubbleTemperature(1e5, Gas).Phases.Should().HaveCount(2);
        }
    }

    [Fact]
    public void What_would_freeze_is_refused_unless_it_is_a_trace()
    {
        var wet = new Mixture(Model.Reference, ["nitrogen", "water"]);

        wet.AtTemperaturePressure(250, 1e5, [0.99, 0.01]).Phases.Should().HaveCount(2);
        wet.AtTemperaturePressure(180, 1e5, [1, 1e-5]).VaporFraction.Should().Be(1);
        Assert.Throws<NoSolutionException>(() => wet.AtTemperaturePressure(180, 1e5, [0.99, 0.01]))
            .Message.Should().Contain("freeze");
        Assert.Throws<NoSolutionException>(() => new Blend("R410A").AtTemperaturePressure(30, 1e5))
            .Message.Should().Contain("freeze");
        Assert.Throws<NoSolutionException>(() => new Blend("R410A").AtPressureSpecificEnthalpy(1e5, -1e6));
    }

    [Fact]
    public void A_phase_that_is_vouched_for_may_be_metastable_but_must_exist()
    {
        var blend = new Blend("R407C");
        MixtureState dew = blend.DewTemperature(1e6),
            bubble = blend.BubbleTemperature(1e6);

        blend.SinglePhaseAtTemperaturePressure(dew.Temperature, 1e6, Phase.Vapor).MolarEnthalpy
            .ShouldBeNear(dew.MolarEnthalpy, 1e-12);
        blend.SinglePhaseAtTemperaturePressure(bubble.Temperature, 1e6, Phase.Liquid).MolarVolume
            .ShouldBeNear(bubble.MolarVolume, 1e-12);
        blend.SinglePhaseAtTemperaturePressure(dew.Temperature, 1e6, Phase.Liquid).MolarVolume
            .Should().BeLessThan(1.1 * bubble.MolarVolume);
        Assert.Throws<NoSolutionException>(() => blend.SinglePhaseAtTemperaturePressure(250, 5e6, Phase.Vapor));
        Assert.Throws<NoSolutionException>(() => blend.SinglePhaseAtTemperaturePressure(400, 1e5, Phase.Liquid));
    }
}
