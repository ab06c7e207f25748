using static EquationsOfState.Tests.TransportCases;

namespace EquationsOfState.Tests;

public class EntropyScalingTests
{
    private static readonly (double Tr, double Pr)[] Probes = [(0.55, 1), (0.7, 3), (0.9, 1), (0.8, 0.05), (1.02, 1.2), (1.3, 3)];

    public static TheoryData<Model> Cubics => [Model.PengRobinson, Model.SoaveRedlichKwong];

    [Fact]
    public void Pure_fluids_meet_the_table()
    {
        List<ReferenceRow> rows = ReferenceTable.Read("entropy-scaling.csv").FindAll(row => row.Text("amounts") == "1");
        rows.Count.Should().BeGreaterThan(160);
        foreach (ReferenceRow row in rows)
        {
            string name = row.Text("substances");
            Real(name).AtTemperaturePressure(row["T"], row["p"]).ShouldMeet(row, 1e-4, name);
        }
    }

    [Theory]
    [MemberData(nameof(Cubics))]
    public void A_cubic_is_near_the_fluids_own_correlation(Model model)
    {
        foreach (string name in new[] { "methane", "propane", "nitrogen", "R134a", "toluene", "air" })
        {
            var cubic = new Fluid(model, name);
            foreach ((double t, double p) in States(name).Where(state => state.T < 0.95 * cubic.CriticalPoint.Temperature))
            {
                cubic.AtTemperaturePressure(t, p).ShouldTransportLike(Real(name).AtTemperaturePressure(t, p), 0.09);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Cubics))]
    public void A_volume_shift_changes_nothing(Model model)
    {
        foreach (Substance substance in new[] { Substance.Find("water"), Substance.Find("n-decane"), Disguised("n-decane") })
        {
            var plain = new Fluid(model, substance);
            var shifted = new Fluid(((CubicEquation)plain.EquationOfState).WithVolumeShift(), substance);
            foreach ((double tr, double pr) in Probes)
            {
                (double t, double p) = (tr * substance.CriticalTemperature, pr * substance.CriticalPressure);
                shifted.AtTemperaturePressure(t, p).ShouldTransportLike(plain.AtTemperaturePressure(t, p), 1e-9);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Cubics))]
    public void Another_alpha_function_changes_next_to_nothing(Model model)
    {
        Substance water = Substance.Find("water");
        var plain = new Fluid(model, water);
        var cubic = (CubicEquation)plain.EquationOfState;
        foreach (AlphaFunction alpha in new[] { AlphaFunction.Twu(0.3865, 0.872, 1.9693), AlphaFunction.Soave(0.6) })
        {
            var altered = new Fluid(cubic.WithAlpha(alpha).WithVolumeShift(), water);
            foreach ((double t, double p) in States("water"))
            {
                double tolerance = Math.Abs((t / water.CriticalTemperature) - 1) < 0.05 ? 0.05 : 1e-3;
                altered.AtTemperaturePressure(t, p).ShouldTransportLike(plain.AtTemperaturePressure(t, p), tolerance);
            }

            // Here the plain equation may have no such phase at all.
            for (double gap = 1e-6; gap < 0.05; gap *= 3)
            {
                double t = water.CriticalTemperature * (1 - gap),
                    expected = plain.AtTemperatureQuality(t, 0).DynamicViscosity;
                altered.AtTemperatureQuality(t, 0).DynamicViscosity.ShouldBeNear(expected, 0.1);
                altered.AtTemperatureQuality(t, 1).ThermalConductivity.Should().BePositive();
            }
        }
    }

    [Fact]
    public void A_model_of_another_fluid_does_not_take_the_substances_parameters()
    {
        var fluid = new Fluid(PengRobinson.FromSubstance(Substance.Find("n-decane")), Substance.Find("methane"));
        fluid.AtTemperaturePressure(400, 1e6).ViscositySource.Method.Should().Be(PropertyMethod.CorrespondingStates);
    }

    [Theory]
    [InlineData(Model.Reference, "R116", 200)]
    [InlineData(Model.Reference, "nitrous oxide", 200)]
    [InlineData(Model.PengRobinson, "water", 230)]
    [InlineData(Model.SoaveRedlichKwong, "CO2", 180)]
    public void A_liquid_beyond_the_limit_of_entropy_is_refused(Model model, string name, double temperature)
    {
        var fluid = new Fluid(model, name);
        FluentActions
            .Invoking(() => fluid.AtTemperatureQuality(temperature, 0).DynamicViscosity)
            .Should()
            .Throw<NoSolutionException>()
            .WithMessage($"*too dense or too cold*{fluid.Substance.Name}*");
        fluid.AtTemperatureQuality(temperature, 1).DynamicViscosity.Should().BeInRange(4e-6, 2e-5);
    }

    [Fact]
    public void A_runaway_is_refused_where_the_table_gives_no_limit()
    {
        Real("isohexane").AtTemperaturePressure(125, 9e8).TryGetDynamicViscosity(out _).Should().BeFalse();
        Real("orthohydrogen").AtTemperaturePressure(60, 5e8).TryGetDynamicViscosity(out _).Should().BeFalse();
    }

    [Fact]
    public void A_spin_isomers_conductivity_follows_its_heat_capacity()
    {
        // Normal hydrogen is three parts ortho to one part para, and the conductivity is linear in the heat capacity.
        double At(Fluid fluid) => fluid.AtTemperaturePressure(150, 1e4).ThermalConductivity;
        double ortho = At(new(Model.PengRobinson, "orthohydrogen"));
        ortho.ShouldBeNear((At(Real("hydrogen")) - (0.25 * At(Real("parahydrogen")))) / 0.75, 0.03);
        ortho.Should().BeLessThan(0.96 * At(new(Model.PengRobinson, "hydrogen")));
    }

    [Fact]
    public void A_cubics_gas_goes_on_smoothly_beyond_its_polynomials_range()
    {
        var butene = new Fluid(Model.PengRobinson, "1-butene");
        double At(double t) => butene.AtTemperaturePressure(t, 1e-30).DynamicViscosity;
        foreach (double end in new[] { 87.8, 525 })
        {
            (At(end + 0.01) - At(end)).ShouldBeNear(At(end) - At(end - 0.01), 1e-3);
        }

        (At(1500) - At(1000)).ShouldBeNear(At(2000) - At(1500), 1e-9);
    }

    private static IEnumerable<(double T, double P)> States(string name)
    {
        Substance substance = Substance.Find(name);
        return Probes.Select(probe => (probe.Tr * substance.CriticalTemperature, probe.Pr * substance.CriticalPressure));
    }
}
