namespace EquationsOfState.Tests;

public class StateTests
{
    public static TheoryData<string> ReferenceModels => ReferenceTable.Models("states.csv");

    public static TheoryData<Model> Models => Cases.AllModels;

    [Theory]
    [MemberData(nameof(ReferenceModels))]
    public void Homogeneous_states_match_the_reference(string key)
    {
        var fluid = new Fluid(ReferenceTable.Model(key));
        foreach (ReferenceRow row in ReferenceTable.Rows("states.csv", key))
        {
            FluidState s = fluid.SinglePhaseAtTemperatureVolume(row["T"], row["v"]);
            s.Pressure.ShouldBeNear(row["p"], 1e-10);
            s.MolarResidualEnthalpy.ShouldBeNear(row["h_residual"], 1e-10);
            s.MolarResidualEntropyAtVolume.ShouldBeNear(row["s_residual_tv"], 1e-10);
            s.MolarResidualIsochoricHeatCapacity.ShouldBeNear(
                row["cv_residual"],
                1e-10,
                floor: row["cv_residual"] == 0 ? 1e-3 : 0
            );
            (s.MolarResidualIsobaricHeatCapacity + R - s.MolarResidualIsochoricHeatCapacity).ShouldBeNear(
                row["cp_minus_cv"],
                1e-10
            );
            s.LogFugacityCoefficient.ShouldBeNear(row["ln_fugacity_coefficient"], 1e-10);
            if (s.Stability == Stability.Stable)
            {
                fluid.AtTemperaturePressure(row["T"], row["p"]).MolarVolume.ShouldBeNear(row["v"], 1e-10);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Properties_are_the_derivatives_that_define_them(Model model)
    {
        var random = new Random(6);
        for (int i = 0; i < 40; i++)
        {
            var fluid = new Fluid(model, random.AnySubstance());
            double t = random.LogUniform(0.6, 5) * fluid.CriticalPoint.Temperature,
                p = random.LogUniform(1e-4, 50) * fluid.CriticalPoint.Pressure;
            if (fluid.TrySaturationAtPressure(p, out SaturationPoint boiling) && Math.Abs((boiling.Temperature / t) - 1) < 0.01)
            {
                continue;
            }

            FluidState s = fluid.AtTemperaturePressure(t, p);
            double ByT(Func<FluidState, double> f) => Closeness.Derivative(x => f(fluid.AtTemperaturePressure(x, p)), t);
            double ByP(Func<FluidState, double> f) => Closeness.Derivative(x => f(fluid.AtTemperaturePressure(t, x)), p, 1e-3);

            const double Tolerance = 1e-6;
            s.MolarIsobaricHeatCapacity.ShouldBeNear(t * ByT(x => x.MolarEntropy), Tolerance, s);
            s.MolarIsobaricHeatCapacity.ShouldBeNear(ByT(x => x.MolarEnthalpy), Tolerance, s);
            s.MolarEntropy.ShouldBeNear(-ByT(x => x.MolarGibbsEnergy), Tolerance, s, floor: R);
            s.IsobaricExpansivity.ShouldBeNear(ByT(x => Math.Log(x.MolarVolume)), Tolerance, s);
            s.IsothermalCompressibility.ShouldBeNear(-ByP(x => Math.Log(x.MolarVolume)), Tolerance, s);
            s.MolarVolume.ShouldBeNear(R * t * ByP(x => Math.Log(x.Fugacity)), 1e-5, s);
            s.JouleThomsonCoefficient.ShouldBeNear(
                -ByP(x => x.MolarEnthalpy) / s.MolarIsobaricHeatCapacity,
                1e-5,
                s,
                floor: 1e-7
            );
            s.MolarIsochoricHeatCapacity.ShouldBeNear(
                Closeness.Derivative(x => fluid.SinglePhaseAtTemperatureVolume(x, s.MolarVolume).MolarInternalEnergy, t),
                Tolerance,
                s
            );
            s.SpeedOfSound.ShouldBeNear(
                Math.Pow(Closeness.Derivative(x => fluid.AtPressureEntropy(x, s.MolarEntropy).MassDensity, p, 1e-2), -0.5),
                1e-4,
                s
            );
            s.MolarHelmholtzEnergy.ShouldBeNear(s.MolarGibbsEnergy - (p * s.MolarVolume), 1e-12, s, floor: R * t);
            s.MolarResidualGibbsEnergy.ShouldBeNear(
                s.MolarResidualEnthalpy - (t * s.MolarResidualEntropy),
                1e-12,
                s,
                floor: R * t
            );
            s.SpecificEnthalpy.ShouldBeNear(s.MolarEnthalpy / fluid.Substance.MolarMass.Value, 1e-15);
        }
    }

    [Fact]
    public void The_ideal_gas_has_zero_enthalpy_and_entropy_at_the_reference_state()
    {
        FluidState s = new Fluid(new HardCore(0), Substance.Find("argon")).AtTemperaturePressure(298.15, 101325);
        s.MolarEnthalpy.Should().BeApproximately(0, 1e-10);
        s.MolarEntropy.Should().BeApproximately(0, 1e-12);
        s.SpeedOfSound.ShouldBeNear(Math.Sqrt(5.0 / 3 * R * 298.15 / 0.039948), 1e-14);
    }

    [Fact]
    public void Inside_the_dome_the_lever_rule_holds_and_single_phase_properties_say_that_they_are_undefined()
    {
        var fluid = new Fluid(Model.PengRobinson, "R134a");
        (FluidState liquid, FluidState vapor, FluidState wet) = (
            fluid.AtTemperatureQuality(280, 0),
            fluid.AtTemperatureQuality(280, 1),
            fluid.AtTemperatureQuality(280, 0.25)
        );

        (liquid.Phase, vapor.Phase, wet.Phase).Should().Be((Phase.Liquid, Phase.Vapor, Phase.TwoPhase));
        (vapor.MolarEnthalpy - liquid.MolarEnthalpy).ShouldBeNear(fluid.SaturationAtTemperature(280).MolarLatentHeat, 1e-12);
        wet.MolarEnthalpy.ShouldBeNear((0.75 * liquid.MolarEnthalpy) + (0.25 * vapor.MolarEnthalpy), 1e-12);
        wet.MolarEntropy.ShouldBeNear((0.75 * liquid.MolarEntropy) + (0.25 * vapor.MolarEntropy), 1e-12);
        wet.Fugacity.ShouldBeNear(vapor.Fugacity, 1e-12);
        wet.MolarIsochoricHeatCapacity.ShouldBeNear(
            Closeness.Derivative(t => fluid.AtTemperatureVolume(t, wet.MolarVolume).MolarInternalEnergy, 280),
            1e-8
        );
        fluid.AtTemperatureVolume(280, wet.MolarVolume).VaporQuality.Value.ShouldBeNear(0.25, 1e-13);
        fluid.AtPressureQuality(wet.Pressure, 0.25).MolarVolume.ShouldBeNear(wet.MolarVolume, 1e-13);
        wet.Invoking(s => s.SpeedOfSound)
            .Should()
            .Throw<NoSolutionException>()
            .WithMessage("SpeedOfSound is undefined for two phases*");
        wet.Invoking(s => s.SpecificIsobaricHeatCapacity).Should().Throw<NoSolutionException>();
        wet.Invoking(s => s.JouleThomsonCoefficient).Should().Throw<NoSolutionException>();
    }

    [Fact]
    public void Metastable_and_unstable_states_come_only_when_named()
    {
        var fluid = new Fluid(Model.PengRobinson, "water");
        FluidState superheated = fluid.MetastableAtTemperaturePressure(400, 1e5, Phase.Liquid);

        fluid.AtTemperaturePressure(400, 1e5).Phase.Should().Be(Phase.Vapor);
        (superheated.Phase, superheated.Stability).Should().Be((Phase.Liquid, Stability.Metastable));
        fluid.MetastableAtTemperaturePressure(400, 1e5, Phase.Vapor).Stability.Should().Be(Stability.Stable);
        fluid
            .MetastableAtTemperaturePressure(400, -1e7, Phase.Liquid)
            .MolarVolume.Should()
            .BeGreaterThan(superheated.MolarVolume);
        fluid.SinglePhaseAtTemperatureVolume(400, 1e-4).Stability.Should().Be(Stability.Unstable);
        fluid.AtTemperatureVolume(400, 1e-4).Phase.Should().Be(Phase.TwoPhase);
        Assert.Throws<NoSolutionException>(() => fluid.MetastableAtTemperaturePressure(400, 2e7, Phase.Vapor));
        Assert.Throws<NoSolutionException>(() => fluid.MetastableAtTemperaturePressure(700, 1e5, Phase.Liquid));
        Assert.Throws<NoSolutionException>(() => fluid.SinglePhaseAtTemperatureVolume(400, 3e-5).FugacityCoefficient);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Cases_that_break_other_libraries(Model model)
    {
        // Van der Waals' equation itself boils methanol below 300 K, so the phase is held against the model's own curve.
        var methanol = new Fluid(model, "methanol");
        methanol
            .AtTemperaturePressure(300, 101325)
            .Phase.Should()
            .Be(methanol.SaturationAtTemperature(300).Pressure < 101325 ? Phase.Liquid : Phase.Vapor);
        new Fluid(model, "hydrogen").AtTemperaturePressure(300, 101325).MolarDensity.ShouldBeNear(101325 / (R * 300), 0.01);

        var co2 = new Fluid(model, "CO2");
        SaturationPoint s = co2.SaturationAtPressure(co2.CriticalPoint.Pressure - 1);
        (co2.CriticalPoint.Temperature - s.Temperature).ShouldBeNear(1 / s.ClapeyronSlope, 1e-5);
        s.VaporMolarVolume.Should().BeGreaterThan(s.LiquidMolarVolume);
    }

    [Fact]
    public void Methanol_is_liquid_at_room_conditions() =>
        new Fluid(Model.PengRobinson, "methanol").AtTemperaturePressure(300, 101325).Phase.Should().Be(Phase.Liquid);

    [Fact]
    public void Redlich_Kwong_hydrogen_has_no_gaps_near_196_bar()
    {
        var hydrogen = new Fluid(Model.RedlichKwong, "hydrogen");
        double last = double.PositiveInfinity;
        for (double p = 19e6; p < 20.2e6; p += 100)
        {
            FluidState s = hydrogen.AtTemperaturePressure(271.81, p);
            Assert.True(s.MolarVolume < last);
            hydrogen.AtTemperatureVolume(271.81, last = s.MolarVolume).Pressure.ShouldBeNear(p, 1e-13);
        }
    }

    [Fact]
    public void A_model_with_two_transitions_gives_the_stable_state_at_each()
    {
        // At 450 K this fluid has a vapour–liquid transition and, at a higher pressure, a liquid–liquid one.
        var fluid = new Fluid(VanLaar.FromStationaryPoint(500, 4e6, 3, 0.9999, 0.6, 0), Substance.Find("argon"));
        var transitions = new List<SaturationPoint>();
        var branches = new Branches(new Isotherm(fluid.EquationOfState, 450));
        for (int branch = 0; MaxwellSolver.TryNext(branches, ref branch, out Coexistence pair);)
        {
            transitions.Add(pair.ToPoint(branches.Isotherm));
        }

        transitions.Should().HaveCount(2);
        fluid.SaturationAtTemperature(450).Pressure.ShouldBeNear(transitions[0].Pressure, 1e-10);
        foreach (SaturationPoint s in transitions)
        {
            fluid.AtTemperaturePressure(450, s.Pressure * 1.000001).MolarVolume.ShouldBeNear(s.LiquidMolarVolume, 1e-4);
            fluid.AtTemperaturePressure(450, s.Pressure * 0.999999).MolarVolume.ShouldBeNear(s.VaporMolarVolume, 1e-4);
            FluidState between = fluid.AtTemperatureVolume(450, 0.5 * (s.LiquidMolarVolume + s.VaporMolarVolume));
            between.VaporQuality.Value.ShouldBeNear(0.5, 1e-9);
            fluid.AtPressureEnthalpy(between.Pressure, between.MolarEnthalpy).MolarVolume.ShouldBeNear(between.MolarVolume, 1e-7);
        }
    }

    [Fact]
    public void Bad_or_unreachable_input_is_refused()
    {
        var fluid = new Fluid(Model.PengRobinson, "propane");
        Assert.Throws<ArgumentException>(() => fluid.AtTemperaturePressure(300, 0));
        Assert.Throws<ArgumentException>(() => fluid.AtTemperatureVolume(300, 1e-6));
        Assert.Throws<ArgumentException>(() => fluid.AtPressureEnthalpy(1e5, double.NaN));
        Assert.Throws<ArgumentException>(() => fluid.AtTemperatureQuality(300, 1.1));
        Assert.Throws<NoSolutionException>(() => fluid.AtTemperatureQuality(400, 0.5));
        Assert.Throws<NoSolutionException>(() => fluid.AtPressureEnthalpy(1e5, -1e7));
        Assert.Throws<NoSolutionException>(() => fluid.AtPressureEntropy(1e7, 1e7));
        Assert.Throws<NoSolutionException>(() => fluid.AtInternalEnergyVolume(-1e7, 1e-3));
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Many_threads_get_identical_results_from_first_use_on(Model model)
    {
        static double[] Work(Fluid f) =>
            [
                f.AtPressureEnthalpy(1e6, -9000).Temperature,
                f.SaturationAtTemperature(300).Pressure,
                f.AtTemperaturePressure(400, 5e6).SpeedOfSound,
            ];

        var shared = new Fluid(model, "propane");
        using var start = new Barrier(8);
        Task<double[]>[] tasks =
        [
            .. Enumerable
                .Range(0, 8)
                .Select(_ =>
                    Task.Factory.StartNew(
                        () =>
                        {
                            start.SignalAndWait();
                            return Work(shared);
                        },
                        TaskCreationOptions.LongRunning
                    )
                ),
        ];
        double[] expected = Work(new Fluid(model, "propane"));
        tasks.Should().AllSatisfy(task => task.Result.Should().Equal(expected));
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void States_allocate_nothing(Model model)
    {
        var fluid = new Fluid(model, "propane");
        Allocations
            .Of(() =>
            {
                FluidState s = fluid.AtTemperaturePressure(250, 2e6);
                _ =
                    fluid.AtPressureEnthalpy(1e5, s.MolarEnthalpy).MolarEntropy
                    + fluid.AtPressureEntropy(9e6, s.MolarEntropy).SpeedOfSound;
                _ =
                    fluid.AtInternalEnergyVolume(s.MolarInternalEnergy, 1e-3).Pressure
                    + fluid.SaturationAtPressure(1e5).Temperature;
                _ =
                    fluid.SpinodalAtTemperature(300).VaporPressure
                    + fluid.InversionPressure(500)
                    + fluid.AtTemperatureQuality(300, 0.5).Fugacity;
            })
            .Should()
            .Be(0);
    }
}
