namespace EquationsOfState.Tests;

public class UserMixtureTests
{
    private static readonly Substance[] Pair = [Substance.Find("CO2"), Substance.Find("ethane")];
    private static readonly Mixture Own = new(new UserPengRobinson(Pair, 0.13), Pair),
        Bundled = new(Model.PengRobinson, Pair, new[,] { { 0, 0.13 }, { 0.13, 0 } });
    private static readonly double[] Z = [0.3, 0.7];

    public static TheoryData<string, string> Families =>
        new()
        {
            { "PengRobinson", "methane|CO2|n-hexane" },
            { "Brennen", "methane|CO2|n-hexane" },
            { "Reference", "methane|ethane|nitrogen|CO2|water" },
            { "Reference", "R32|R125|R134a|R1234yf" },
            { "Reference", "ammonia|methanol|helium|neon" },
            { "GERG", "methane|n-butane|hydrogen|propane|H2S" },
        };

    [Theory]
    [MemberData(nameof(Families))]
    public void The_bundled_derivatives_are_those_of_the_public_formula(string model, string names)
    {
        Mixture mixture = model switch
        {
            "GERG" => Mixture.FromGerg2008(names.Split('|')),
            "Reference" => Mixture.FromReferenceEquations(names.Split('|'), estimateMissingPairs: true),
            _ => new(Enum.Parse<Model>(model), names.Split('|')),
        };
        MixtureIsotherm fast = mixture.Model.CreateIsotherm(),
            general = FormulaOnly.Of(mixture).Model.CreateIsotherm();
        var random = new Random(1);
        for (int i = 0; i < 7; i++)
        {
            double[] x =
                mixture.Normalized([.. mixture.Components.Select((_, k) => k == i % 7 ? 0 : random.LogUniform(1e-3, 1))]);
            double temperature = random.Uniform(250, 500),
                density = random.LogUniform(1e-3, 0.7) / mixture.Model.MinimumVolume(x);

            Assert.All(
                Derivatives(fast, x, temperature, density).Zip(Derivatives(general, x, temperature, density)),
                both => both.First.ShouldBeNear(both.Second, 1e-10, $"{mixture} at {temperature} K, {density} mol/m³", floor: 1)
            );
        }
    }

    [Fact]
    public void A_users_model_gets_every_flash()
    {
        MixtureState expected = Bundled.AtPressureVaporFraction(2e6, 0.4, Z);
        (double t, double v) = (expected.Temperature, expected.MolarVolume);
        MixtureState[] states =
        [
            Own.AtPressureVaporFraction(2e6, 0.4, Z),
            Own.AtTemperaturePressure(t, 2e6, Z),
            Own.AtPressureEnthalpy(2e6, expected.MolarEnthalpy, Z),
            Own.AtPressureEntropy(2e6, expected.MolarEntropy, Z),
            Own.AtTemperatureVolume(t, v, Z),
            Own.AtInternalEnergyVolume(expected.MolarInternalEnergy, v, Z),
            new Blend(Own, Z).AtTemperatureVaporFraction(t, 0.4),
        ];

        foreach (MixtureState state in states)
        {
            state.Temperature.ShouldBeNear(t, 1e-10);
            state.VaporFraction.ShouldBeNear(0.4, 1e-8);
            state.Phases[1].Properties.SpeedOfSound.ShouldBeNear(expected.Phases[1].Properties.SpeedOfSound, 1e-8);
            state.Phases[1].PartialMolarVolumes[0].ShouldBeNear(expected.Phases[1].PartialMolarVolumes[0], 1e-8);
        }
    }

    [Fact]
    public void A_users_model_gets_every_boundary()
    {
        Own.CriticalPoint(Z).Pressure.ShouldBeNear(Bundled.CriticalPoint(Z).Pressure, 1e-9);
        Own.Envelope(Z).Cricondentherm.Temperature.ShouldBeNear(Bundled.Envelope(Z).Cricondentherm.Temperature, 1e-8);
        Own.DiagramAtTemperature(250).Azeotropes[0].Pressure
            .ShouldBeNear(Bundled.DiagramAtTemperature(250).Azeotropes[0].Pressure, 1e-9);
        Own.Components[1].SaturationAtTemperature(250).Pressure.ShouldBeNear(Bundled.BubblePressure(250, [0, 1]).Pressure, 1e-10);
    }

    [Fact]
    public void A_users_model_with_false_branches_keeps_off_them()
    {
        List<ReferenceRow> table = ReferenceTable.Read("helmholtz-flash.csv");
        foreach (IGrouping<string, ReferenceRow> rows in table.GroupBy(row => row.Text("substances")))
        {
            Mixture mixture = FormulaOnly.Of(new(Model.Reference, rows.Key.Split('|')));
            foreach (ReferenceRow row in rows.Take(Cases.FullSweep ? 12 : 1))
            {
                MixtureState state = mixture.AtTemperaturePressure(row["T"], row["p"], row.Numbers("amounts"));

                state.Phases.Should().HaveSameCount(row.Numbers("molar_volumes"), $"{rows.Key}: {state}");
                Assert.All(state.Phases, (phase, k) =>
                    phase.MolarVolume.ShouldBeNear(row.Numbers("molar_volumes")[k], 1e-6, state));
            }
        }
    }

    [Fact]
    public void A_model_with_no_critical_point_and_no_substances_still_has_states()
    {
        MixtureState state = new Mixture(new Virial()).AtTemperaturePressure(300, 1e6, [1, 3]);

        // p = ρRT(1 + Bρ), with B = 2e-5 x₁.
        double ideal = 1e6 / (R * 300);
        state.MolarDensity.ShouldBeNear(2 * ideal / (1 + Math.Sqrt(1 + (4 * 5e-6 * ideal))), 1e-13);
        state.Invoking(s => s.MolarEnthalpy).Should().Throw<InvalidOperationException>().WithMessage("*heat capacity*");
    }

    [Fact]
    public void Bad_input_is_named()
    {
        Assert.Throws<ArgumentNullException>(() => new Mixture((IMixtureEquationOfState)null));
        Assert.Throws<ArgumentException>(() => new Mixture(new Virial(), Pair[..1])).Message.Should().Contain("substances");
        Assert.Throws<ArgumentException>(() => new Mixture(new UserPengRobinson([], 0)))
            .Message.Should().Contain("ComponentCount");
        Assert.Throws<ArgumentException>(() => Own.WithMixingRule(Bundled.MixingRule)).Message.Should().Contain("no kij");
    }

    private static double[] Derivatives(MixtureIsotherm isotherm, double[] x, double temperature, double density)
    {
        double[] potentials = new double[x.Length],
            slopes = new double[x.Length],
            hessian = new double[x.Length * x.Length];
        isotherm.Temperature = temperature;
        isotherm.Select(x);
        Jet a = isotherm.Derivatives(density);
        double helmholtz = isotherm.Potentials(density, potentials),
            thermal = isotherm.TemperatureSlopes(density, slopes);
        isotherm.Hessian(density, hessian);
        return [helmholtz, thermal, a.F, a.X, a.Y, a.XX, a.XY, a.YY, .. potentials, .. slopes, .. hessian];
    }

    private sealed class Virial : IMixtureEquationOfState
    {
        public int ComponentCount => 2;

        public double MinimumVolume(ReadOnlySpan<double> moleFractions) => 0;

        public T ResidualHelmholtz<T>(T temperature, T density, ReadOnlySpan<T> moleFractions)
            where T : struct, IDual<T> => 2e-5 * moleFractions[0] * density;
    }
}
