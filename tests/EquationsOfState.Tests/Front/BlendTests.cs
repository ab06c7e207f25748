namespace EquationsOfState.Tests;

public class BlendTests
{
    private static readonly Blend R407C = new("R407C");

    [Theory]
    [InlineData("R410A")]
    [InlineData("R-410A")]
    [InlineData(" r410a ")]
    public void A_name_may_be_written_in_any_way(string name)
    {
        var blend = new Blend(name);

        blend.Name.Should().Be("R410A");
        Blend.IsBundled(name).Should().BeTrue();
        blend.Mixture.Components.Select(fluid => fluid.Substance.Name).Should().Equal("R32", "R125");
        blend.MassComposition[0].ShouldBeNear(0.5, 1e-15);
        blend.MolarMass.ShouldBeNear(1 / ((0.5 / 0.052024) + (0.5 / 0.1200214)), 1e-12);
    }

    [Fact]
    public void Every_named_blend_is_on_the_IIR_reference_state()
    {
        Blend.Names.Should().HaveCount(143);
        foreach (Blend blend in Blend.Names.Select(name => new Blend(name)).Append(new(Model.PengRobinson, "R407C")))
        {
            MixtureState liquid = blend.BubblePressure(273.15);
            liquid.SpecificEnthalpy.ShouldBeNear(200e3, 1e-10, blend);
            liquid.SpecificEntropy.ShouldBeNear(1e3, 1e-10, blend);
        }
    }

    [Fact]
    public void It_says_which_pairs_were_estimated()
    {
        string[][] pairs = [.. BundledTable.Lines("pairs.csv").Select(BundledTable.Cells)];
        foreach (Blend blend in Blend.Names.Select(name => new Blend(name)))
        {
            string[] names = [.. blend.Mixture.Components.Select(fluid => fluid.Substance.Name)];
            IEnumerable<(string, string)> missing = names
                .SelectMany((first, i) => names.Skip(i + 1).Select(second => (first, second)))
                .Where(pair => !pairs.Any(row => (row[0], row[1]) == pair || (row[1], row[0]) == pair));
            blend.EstimatedPairs.Should().Equal(missing);
        }
    }

    [Theory]
    [InlineData("R454B")]
    [InlineData("R455A")]
    [InlineData("R513A")]
    public void Its_table_gives_what_the_full_search_gives(string name)
    {
        var blend = new Blend(name);
        var random = new Random(3);
        for (int i = 0; i < 30; i++)
        {
            (double p, double fraction) = (random.LogUniform(2e4, 3.3e6), random.NextDouble());
            MixtureState expected = blend.Mixture.AtPressureVaporFraction(p, fraction, blend.Composition);
            (double t, double m) = (expected.Temperature, expected.VaporMassFraction);
            MixtureState[] states =
            [
                blend.AtPressureVaporFraction(p, fraction),
                blend.AtTemperatureVaporFraction(t, fraction),
                blend.AtPressureVaporMassFraction(p, m),
                blend.AtTemperatureVaporMassFraction(t, m),
                blend.Mixture.AtPressureVaporMassFraction(p, m, blend.Composition),
                blend.AtPressureSpecificEnthalpy(p, expected.SpecificEnthalpy),
                blend.AtPressureSpecificEntropy(p, expected.SpecificEntropy),
                blend.AtPressureMassDensity(p, expected.MassDensity),
                blend.AtTemperatureMassDensity(t, expected.MassDensity),
                blend.AtTemperatureSpecificEntropy(t, expected.SpecificEntropy),
                blend.AtSpecificInternalEnergyMassDensity(expected.SpecificInternalEnergy, expected.MassDensity),
                blend.AtSpecificEnthalpyEntropy(expected.SpecificEnthalpy, expected.SpecificEntropy),
            ];
            Assert.All(states, state =>
            {
                state.Temperature.ShouldBeNear(t, 1e-10);
                state.Pressure.ShouldBeNear(p, 1e-9);
                state.VaporFraction.Should().BeApproximately(fraction, 1e-8);
            });
        }
    }

    [Fact]
    public void Quality_by_mass_is_not_that_by_moles()
    {
        MixtureState state = R407C.AtPressureVaporMassFraction(5e5, 0.3);
        MixturePhase vapor = state.Phases[0];

        (vapor.Fraction * vapor.Properties.MolarMass / R407C.MolarMass).ShouldBeNear(0.3, 1e-11);
        state.VaporFraction.Should().BeGreaterThan(0.31);
        R407C.AtPressureVaporMassFraction(5e5, 1).Temperature.Should().Be(R407C.DewTemperature(5e5).Temperature);
        R407C.BubbleTemperature(5e5).VaporMassFraction.Should().Be(0);
    }

    [Fact]
    public void The_glide_is_that_of_the_tables()
    {
        // R407C boils from −43.6 °C to −36.6 °C at one atmosphere, and R507A is an azeotrope.
        R407C.TemperatureGlide(101325).Should().BeApproximately(7.0, 0.05);
        new Blend("R507A").TemperatureGlide(101325).Should().BeInRange(0, 0.01);
    }

    [Fact]
    public void A_cycle_closes_its_balances()
    {
        MixtureState suction = R407C.HeatToTemperature(R407C.DewPressure(273.15), 280),
            ideal = R407C.Compress(suction, 1.8e6),
            discharge = R407C.Compress(suction, 1.8e6, 0.7),
            liquid = R407C.HeatPerMass(discharge, -230e3, pressureDrop: 2e4),
            wet = R407C.Throttle(liquid, suction.Pressure),
            expanded = R407C.Expand(liquid, suction.Pressure, 0.5);

        ideal.MolarEntropy.ShouldBeNear(suction.MolarEntropy, 1e-11);
        (ideal.MolarEnthalpy - suction.MolarEnthalpy).ShouldBeNear(0.7 * (discharge.MolarEnthalpy - suction.MolarEnthalpy), 1e-9);
        liquid.Pressure.Should().Be(1.78e6);
        wet.SpecificEnthalpy.ShouldBeNear(discharge.SpecificEnthalpy - 230e3, 1e-11);
        wet.VaporFraction.Should().BeInRange(0.05, 0.5).And.BeGreaterThan(expanded.VaporFraction);
        R407C.Heat(wet, suction.MolarEnthalpy - wet.MolarEnthalpy).Temperature.ShouldBeNear(280, 1e-11);
        R407C.Mix(wet, 3, suction, 1).MolarEnthalpy
            .ShouldBeNear((0.75 * wet.MolarEnthalpy) + (0.25 * suction.MolarEnthalpy), 1e-11);
    }

    [Fact]
    public void A_step_takes_an_inlet_on_another_reference_state()
    {
        Blend ashrae = R407C.WithReferenceState(ReferenceState.Ashrae);
        MixtureState inlet = R407C.AtTemperaturePressure(300, 5e5);

        ashrae.BubblePressure(233.15).MolarEnthalpy.Should().BeApproximately(0, 1e-7);
        ashrae.Compress(inlet, 2e6, 0.8).Temperature.ShouldBeNear(R407C.Compress(inlet, 2e6, 0.8).Temperature, 1e-11);
        ashrae.Throttle(inlet, 1e5).Temperature.ShouldBeNear(R407C.Throttle(inlet, 1e5).Temperature, 1e-11);
    }

    [Fact]
    public void A_wide_boiling_blend_answers_as_its_mixture_does()
    {
        var mixture = new Mixture(Model.PengRobinson, ["water", "methane", "n-decane"]);
        var blend = new Blend(mixture, [1, 2, 1]);
        MixtureState expected = mixture.AtTemperaturePressure(330, 5e6, [1, 2, 1]);

        blend.AtPressureEnthalpy(5e6, expected.MolarEnthalpy).Phases.Should().HaveCount(3);
        blend.AtPressureVaporFraction(5e6, expected.VaporFraction).Temperature.ShouldBeNear(330, 1e-8);
    }

    [Fact]
    public void Bad_input_is_named()
    {
        static string Refusal(Func<object> call) => Assert.ThrowsAny<ArgumentException>(call).Message;
        MixtureState inlet = R407C.DewPressure(280);

        Refusal(() => new Blend("R410Z")).Should().Contain("R410A");
        Refusal(() => new Blend("R134a")).Should().Contain("Fluid");
        Refusal(() => new Blend(null)).Should().Contain("name");
        Refusal(() => new Blend(R407C.Mixture, [1, 1])).Should().Contain("3 components");
        Refusal(() => R407C.AtPressureVaporFraction(1e6, 1.5)).Should().Contain("vaporFraction");
        Refusal(() => R407C.AtPressureVaporMassFraction(-1, 0.5)).Should().Contain("pressure");
        Refusal(() => R407C.AtPressureSpecificEnthalpy(1e6, double.NaN)).Should().Contain("specificEnthalpy");
        Refusal(() => R407C.AtTemperatureMassDensity(300, 0)).Should().Contain("massDensity");
        Refusal(() => R407C.Throttle(inlet, 5e6)).Should().Contain("outletPressure");
        Refusal(() => R407C.Compress(null, 5e6)).Should().Contain("inlet");
        Refusal(() => new Blend("R407A").Throttle(inlet, 1e5)).Should().Contain("R407A");
        R407C.TryBubbleTemperature(8e6, out _).Should().BeFalse();
        Assert.Throws<NoSolutionException>(() => R407C.TemperatureGlide(8e6));
    }

    [Fact]
    public void It_is_safe_to_share_between_threads()
    {
        var blend = new Blend(R407C.Mixture, [1, 2, 3]);
        double Dew(int i) => blend.DewTemperature(2e5 + (1e4 * i)).Temperature;

        Enumerable.Range(0, 200).AsParallel().AsOrdered().Select(Dew).ToArray()
            .Should().Equal(Enumerable.Range(0, 200).Select(Dew));
    }
}
