namespace EquationsOfState.Tests;

public class DerivedPropertyTests
{
    private static readonly Dictionary<StateVariable, Func<FluidState, double>> Readers = new()
    {
        [StateVariable.Temperature] = s => s.Temperature,
        [StateVariable.Pressure] = s => s.Pressure,
        [StateVariable.MolarVolume] = s => s.MolarVolume,
        [StateVariable.MolarDensity] = s => s.MolarDensity,
        [StateVariable.MolarInternalEnergy] = s => s.MolarInternalEnergy,
        [StateVariable.MolarEnthalpy] = s => s.MolarEnthalpy,
        [StateVariable.MolarEntropy] = s => s.MolarEntropy,
        [StateVariable.SpecificVolume] = s => s.SpecificVolume,
        [StateVariable.MassDensity] = s => s.MassDensity,
        [StateVariable.SpecificInternalEnergy] = s => s.SpecificInternalEnergy,
        [StateVariable.SpecificEnthalpy] = s => s.SpecificEnthalpy,
        [StateVariable.SpecificEntropy] = s => s.SpecificEntropy,
    };

    [Theory]
    [InlineData(Model.Reference, 320, 1e-4)]
    [InlineData(Model.Reference, 260, 4.2e-5)]
    [InlineData(Model.Reference, 260, 2e-4)]
    [InlineData(Model.Brennen, 330, 1e-3)]
    public void Every_partial_derivative_matches_differences(Model model, double t, double v)
    {
        var fluid = new Fluid(model, "CO2");
        FluidState state = fluid.AtTemperatureVolume(t, v);
        var slopes = Readers.ToDictionary(
            entry => entry.Key,
            entry =>
                (
                    T: Closeness.Derivative(x => entry.Value(fluid.AtTemperatureVolume(x, v)), t),
                    V: Closeness.Derivative(x => entry.Value(fluid.AtTemperatureVolume(t, x)), v)
                )
        );
        double Jacobian(StateVariable a, StateVariable b) => (slopes[a].T * slopes[b].V) - (slopes[a].V * slopes[b].T);

        Readers.Keys.Should().BeEquivalentTo(Enum.GetValues<StateVariable>());
        int compared = 0;
        foreach ((StateVariable of, StateVariable by, StateVariable held) in Triples())
        {
            double size = Math.Abs(slopes[by].T * slopes[held].V) + Math.Abs(slopes[by].V * slopes[held].T);
            bool isTied = state.Phase == Phase.TwoPhase && by <= StateVariable.Pressure && held <= StateVariable.Pressure;
            if (!isTied && Math.Abs(Jacobian(by, held)) > 1e-6 * size && !(IsVolume(by) && IsVolume(held)))
            {
                double scale = (Math.Abs(Readers[of](state)) + 1e-30) / Math.Abs(Readers[by](state));
                state
                    .PartialDerivative(of, by, held)
                    .ShouldBeNear(Jacobian(of, held) / Jacobian(by, held), 1e-6, (of, by, held), scale);
                compared++;
            }
        }

        compared.Should().BeGreaterThan(1300);
        double exponent = -v / state.Pressure * Jacobian(StateVariable.Pressure, StateVariable.MolarEntropy);
        state.IsentropicExponent.ShouldBeNear(exponent / Jacobian(StateVariable.MolarVolume, StateVariable.MolarEntropy), 1e-6);
    }

    [Fact]
    public void A_derivative_that_does_not_exist_says_so()
    {
        FluidState wet = new Fluid(Model.Reference, "water").AtTemperatureQuality(400, 0.5);

        Assert.Throws<NoSolutionException>(() =>
            wet.PartialDerivative(StateVariable.MolarEnthalpy, StateVariable.Temperature, StateVariable.Pressure)
        );
        Assert.Throws<ArgumentException>(() =>
            wet.PartialDerivative(StateVariable.Pressure, StateVariable.MassDensity, StateVariable.MolarVolume)
        );
        Assert.Throws<ArgumentException>(() =>
            wet.PartialDerivative((StateVariable)99, StateVariable.Temperature, StateVariable.MolarVolume)
        );
    }

    [Fact]
    public void The_ideal_gas_heat_capacity_is_that_of_the_dilute_gas()
    {
        var argon = new Fluid(Model.Reference, "argon");
        var steam = new Fluid(Model.Reference, "water");

        argon
            .AtTemperaturePressure(100, 1e6)
            .MolarIdealGasHeatCapacity.ShouldBeNear(2.5 * argon.EquationOfState.GasConstant, 1e-14);
        argon.AtTemperaturePressure(300, 1e-3).IsentropicExponent.ShouldBeNear(5.0 / 3, 1e-9);
        steam
            .AtTemperaturePressure(500, 1e7)
            .SpecificIdealGasHeatCapacity.ShouldBeNear(steam.AtTemperaturePressure(500, 1e-4).SpecificIsobaricHeatCapacity, 1e-9);
    }

    [Theory]
    [InlineData(Model.Reference)]
    [InlineData(Model.PengRobinson)]
    [InlineData(Model.VanLaar)]
    public void Each_reference_state_sets_its_zero_and_changes_no_difference(Model model)
    {
        var fluid = new Fluid(model, "propane");
        FluidState iir = fluid.WithReferenceState(ReferenceState.Iir).AtTemperatureQuality(273.15, 0),
            ashrae = fluid.WithReferenceState(ReferenceState.Ashrae).AtTemperatureQuality(233.15, 0),
            boiling = fluid
                .WithReferenceState(ReferenceState.Iir)
                .WithReferenceState(ReferenceState.NormalBoilingPoint)
                .AtPressureQuality(101325, 0),
            gas = fluid.WithReferenceState(ReferenceState.IdealGas).AtTemperaturePressure(298.15, 101325);

        iir.SpecificEnthalpy.ShouldBeNear(200e3, 1e-13);
        iir.SpecificEntropy.ShouldBeNear(1e3, 1e-13);
        double[] zeros =
        [
            ashrae.MolarEnthalpy,
            ashrae.MolarEntropy,
            boiling.MolarEnthalpy,
            boiling.MolarEntropy,
            gas.MolarEnthalpy - gas.MolarResidualEnthalpy,
            gas.MolarEntropy - gas.MolarResidualEntropy,
        ];
        Assert.All(zeros, zero => zero.Should().BeApproximately(0, 1e-9));

        Fluid shifted = fluid.WithReferenceState(ReferenceState.Ashrae);
        double Rise(Fluid f) => f.AtTemperaturePressure(400, 2e6).MolarEnthalpy - f.AtTemperatureQuality(250, 0.3).MolarEnthalpy;
        Rise(shifted).ShouldBeNear(Rise(fluid), 1e-13);
        shifted.AtPressureEnthalpy(ashrae.Pressure, 0).Temperature.ShouldBeNear(233.15, 1e-12);
    }

    [Fact]
    public void A_reference_equation_has_its_customary_zero_and_an_impossible_one_is_refused()
    {
        new Fluid(Model.Reference, "R134a").AtTemperatureQuality(273.15, 0).SpecificEnthalpy.ShouldBeNear(200e3, 1e-6);
        new Fluid(Model.Reference, "water")
            .AtTemperatureQuality(273.16, 0)
            .SpecificInternalEnergy.Should()
            .BeApproximately(0, 1e-3);
        Assert
            .Throws<NoSolutionException>(() => new Fluid(Model.Reference, "nitrogen").WithReferenceState(ReferenceState.Iir))
            .Message.Should()
            .ContainAll("Iir", "critical point");
    }

    [Fact]
    public void Inputs_per_mass_give_the_same_state()
    {
        var water = new Fluid(Model.Reference, "water");
        FluidState s = water.AtTemperaturePressure(600, 3e6);
        FluidState[] again =
        [
            water.AtPressureSpecificEnthalpy(3e6, s.SpecificEnthalpy),
            water.AtPressureSpecificEntropy(3e6, s.SpecificEntropy),
            water.AtSpecificEnthalpyEntropy(s.SpecificEnthalpy, s.SpecificEntropy),
            water.AtTemperatureSpecificEntropy(600, s.SpecificEntropy),
            water.AtTemperatureMassDensity(600, s.MassDensity),
            water.AtPressureMassDensity(3e6, s.MassDensity),
            water.AtSpecificInternalEnergyMassDensity(s.SpecificInternalEnergy, s.MassDensity),
        ];

        Assert.All(again, state => (state.Temperature * state.Pressure).ShouldBeNear(600 * 3e6, 1e-11));
        Assert
            .Throws<ArgumentException>(() => water.AtPressureSpecificEnthalpy(1e5, double.NaN))
            .Message.Should()
            .Contain("J/kg");
        Assert
            .Throws<ArgumentException>(() => new Fluid(Model.PengRobinson, "water").AtTemperatureMassDensity(300, 2000))
            .Message.Should()
            .Contain("kg/m³");
    }

    private static bool IsVolume(StateVariable variable) =>
        variable
            is StateVariable.MolarVolume
                or StateVariable.MolarDensity
                or StateVariable.SpecificVolume
                or StateVariable.MassDensity;

    private static IEnumerable<(StateVariable, StateVariable, StateVariable)> Triples() =>
        from of in Readers.Keys
        from varied in Readers.Keys
        from held in Readers.Keys
        select (of, varied, held);
}
