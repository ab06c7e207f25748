using System.Globalization;

namespace EquationsOfState.Compatibility.Tests;

public class PropsSITests
{
    private static readonly string[] MassKeys = ["T", "P", "D", "H", "S", "U"],
        MolarKeys = ["T", "P", "Dmolar", "Hmolar", "Smolar", "Umolar"];

    [Fact]
    public void Every_reference_row_is_met()
    {
        List<ReferenceRow> rows = ReferenceTable.Read("props-si.csv");
        rows.Should().HaveCount(149);
        Assert.All(rows, row =>
            PropsSI(row.Text("output"), row.Text("name1"), row["value1"], row.Text("name2"), row["value2"], row.Text("fluid"))
                .ShouldBeNear(row["expected"], row["tolerance"], $"{row.Text("output")} of {row.Text("fluid")}")
        );
    }

    [Theory]
    [InlineData("Water", "T", 285, "P", 1e5)]
    [InlineData("Water", "T", 300, "Q", 0.3)]
    [InlineData("Water", "T", 900, "P", 3e7)]
    [InlineData("CO2", "T", 220, "P", 2e5)]
    [InlineData("CO2", "T", 304, "Q", 0.5)]
    [InlineData("HFE143m", "T", 246.5, "P", 6e5)]
    [InlineData("CycloHexane", "T", 296, "P", 5e5)]
    [InlineData("R23", "T", 243.87, "P", 2e6)]
    [InlineData("Helium", "T", 300, "P", 1e6)]
    [InlineData("R134a", "T", 500, "P", 1e6)]
    [InlineData("Air", "T", 300, "P", 1e5)]
    [InlineData("Air", "T", 90, "Q", 0.4)]
    [InlineData("SRK::Propane", "T", 280, "Q", 0.6)]
    [InlineData("R407C", "T", 280, "Q", 0.6)]
    [InlineData("PR::Methane[0.6]&n-Butane[0.4]", "T", 300, "P", 4e6)]
    public void Every_pair_finds_the_state_again(string fluid, string name1, double value1, string name2, double value2)
    {
        double Of(string key) => PropsSI(key, name1, value1, name2, value2, fluid);

        bool isMixture = fluid is "R407C" or "Air" || fluid.Contains('&', StringComparison.Ordinal);
        for (int i = 0; i < MassKeys.Length; i++)
        {
            for (int j = i + 1; j < MassKeys.Length; j++)
            {
                (string first, string second) = (MassKeys[i], MolarKeys[j]);
                bool isOnIsotherm = first == "T" && j is 3 or 5;
                if ((i, j) == (3, 5) || (isOnIsotherm && isMixture) || ((i, j) == (0, 1) && name2 == "Q"))
                {
                    continue;
                }

                // A compressed liquid shares its temperature and enthalpy with a wet state, which is the one that is given.
                string[] outputs = isOnIsotherm && Of("Phase") == 0 ? ["T", MassKeys[j]] : ["T", "D", "S"];
                foreach (string output in outputs)
                {
                    PropsSI(output, second, Of(second), first, Of(first), fluid)
                        .ShouldBeNear(Of(output), 1e-6, $"{output} from {first} and {second}");
                }
            }
        }
    }

    [Theory]
    [InlineData("D", 1)]
    [InlineData("Smolar", 1)]
    [InlineData("H", 0)]
    [InlineData("Umolar", 0.2)]
    public void A_quality_goes_with_any_property(string key, double quality) =>
        PropsSI("T", key, PropsSI(key, "T", 400, "Q", quality, "Water"), "Q", quality, "Water").ShouldBeNear(400, 1e-11);

    [Theory]
    [InlineData("Water")]
    [InlineData("PR::Water")]
    [InlineData("R410A")]
    public void Every_key_is_answered_or_refused_by_name(string fluid)
    {
        List<Key> refused = [];
        foreach (Key key in Enum.GetValues<Key>())
        {
            try
            {
                double value = PropsSI(key.ToString(), "T", 300, "Q", 1, fluid);
                PropsSI(key.ToString().ToUpperInvariant(), "T", 300, "Q", 1, fluid).Should().Be(value);
            }
            catch (ArgumentException e)
            {
                e.Message.Should().Contain("not offered");
                refused.Add(key);
            }
        }

        refused.Should().Contain([Key.GWP100, Key.T_freeze]).And.HaveCountLessThan(fluid == "Water" ? 12 : 27);
    }

    [Fact]
    public void The_parts_of_the_Helmholtz_energy_are_those_of_the_steam_release()
    {
        // IAPWS-95, table 6.
        double Of(string key) => PropsSI(key, "T", 500, "D", 838.025, "Water");

        Of("alpha0").ShouldBeNear(2.04797733, 1e-8);
        Of("dalpha0_ddelta_consttau").ShouldBeNear(0.384236747, 1e-8);
        Of("d2alpha0_ddelta2_consttau").ShouldBeNear(-0.147637878, 1e-8);
        Of("dalpha0_dtau_constdelta").ShouldBeNear(9.04611106, 1e-8);
        Of("alphar").ShouldBeNear(-3.42693206, 1e-8);
        Of("dalphar_ddelta_consttau").ShouldBeNear(-0.364366650, 1e-8);
        Of("dalphar_dtau_constdelta").ShouldBeNear(-5.81403435, 1e-8);
        (Of("Hmolar_idealgas") + Of("Hmolar_residual")).ShouldBeNear(Of("Hmolar"), 1e-12);
        (Of("Smolar_idealgas") + Of("Smolar_residual")).ShouldBeNear(Of("Smolar"), 1e-12);
        (Of("Hmolar_residual") - (500 * Of("Smolar_residual"))).ShouldBeNear(Of("Gmolar_residual"), 1e-12);
        (Of("Helmholtzmass") + (Of("P") / Of("D"))).ShouldBeNear(Of("G"), 1e-12);
    }

    [Theory]
    [InlineData("Water", "Tcrit", 647.096)]
    [InlineData("pcrit", "Water", 22.064e6)]
    [InlineData("Water", "rhocrit", 322)]
    [InlineData("Water", "rhomass_reducing", 322)]
    [InlineData("Water", "p_reducing", 22.064e6)]
    [InlineData("Water", "Ttriple", 273.16)]
    [InlineData("Water", "ptriple", 611.655)]
    [InlineData("M", "MM", 0.16237752)]
    [InlineData("R134a", "TMAX", 455)]
    [InlineData("ISOBUTAN", "molarmass", 0.0581222)]
    [InlineData("1333-74-0p", "T_reducing", 32.938)]
    [InlineData("R410A.PPF", "molar_mass", 0.0725854)]
    [InlineData("Air", "Tcrit", 132.5306)]
    [InlineData("Air.mix", "M", 0.0289586)]
    [InlineData("INCOMP::MEG", "fraction_max", 0.6)]
    [InlineData("INCOMP::MEG[0.116]", "T_freeze", 269.1645238759)]
    public void Constants_need_no_state(string first, string second, double expected)
    {
        Props1SI(first, second).ShouldBeNear(expected, 2e-6);
        (string fluid, string key) = Keys.IsKnown(first) ? (second, first) : (first, second);
        PropsSI(key, "", 0, "", 0, fluid).ShouldBeNear(expected, 2e-6);
    }

    [Theory]
    [InlineData("Water", "T", 300, 1e5, "liquid", 0)]
    [InlineData("Water", "T", 700, 3e7, "supercritical", 1)]
    [InlineData("Water", "T", 700, 1e5, "supercritical_gas", 2)]
    [InlineData("Water", "T", 300, 3e7, "supercritical_liquid", 3)]
    [InlineData("Water", "T", 647.096, 22.064e6, "critical_point", 4)]
    [InlineData("Water", "T", 400, 1e5, "gas", 5)]
    [InlineData("Water", "Q", 0, 1e5, "twophase", 6)]
    [InlineData("Water", "T|gas", 370, 1e5, "gas", 5)]
    [InlineData("Air", "T", 300, 1e5, "supercritical_gas", 2)]
    [InlineData("R410A", "T", 360, 6e6, "supercritical", 1)]
    [InlineData("R410A", "Q", 1, 1e6, "twophase", 6)]
    [InlineData("R410A.mix", "T", 250, 2e6, "liquid", 0)]
    [InlineData("R410A.mix", "T|iphase_liquid", 283, 1e6, "liquid", 0)]
    [InlineData("Amarillo.mix", "T", 300, 1e6, "gas", 5)]
    [InlineData("INCOMP::MPG-20%", "T", 300, 1e5, "liquid", 0)]
    public void Phases_have_their_names_and_numbers(
        string fluid,
        string key,
        double value,
        double pressure,
        string name,
        int number
    )
    {
        PhaseSI(key, value, "P", pressure, fluid).Should().Be(name);
        PropsSI("Phase", "P", pressure, key, value, fluid).Should().Be(number);
    }

    [Fact]
    public void One_phase_has_a_quality_of_minus_one() => PropsSI("Q", "T", 300, "P", 1e5, "Water").Should().Be(-1);

    [Fact]
    public void A_named_blend_has_the_zero_of_the_IIR_and_a_quality_by_mass()
    {
        PropsSI("H", "T", 273.15, "Q", 0, "R407C").ShouldBeNear(200e3, 1e-9);
        double enthalpy = PropsSI("H", "P", 5e5, "Q", 0.3, "R407C");
        new Blend("R407C").AtPressureSpecificEnthalpy(5e5, enthalpy).VaporMassFraction.ShouldBeNear(0.3, 1e-8);
        PropsSI("Q", "P", 5e5, "H", enthalpy, "R407C").ShouldBeNear(0.3, 1e-8);
        PropsSI("Qmass", "P", 5e5, "Q", 0.3, "R407C.mix").Should().BeInRange(0.25, 0.29);
    }

    [Theory]
    [InlineData("")]
    [InlineData("PR::")]
    public void Mixtures_and_cubics_keep_the_zeros_of_their_reference_equations(string backend)
    {
        double Dilute(string key, string fluid) => PropsSI(key, "T", 298.15, "P", 1e-2, fluid);

        double x = new Blend("R410A").Composition[0],
            mixing = -8.314462618 * ((x * Math.Log(x)) + ((1 - x) * Math.Log(1 - x)));
        Dilute("Hmolar", backend + "R410A.mix")
            .ShouldBeNear(double.Lerp(Dilute("Hmolar", "R125"), Dilute("Hmolar", "R32"), x), 1e-5);
        Dilute("Smolar", backend + "R410A.mix")
            .ShouldBeNear(double.Lerp(Dilute("Smolar", "R125"), Dilute("Smolar", "R32"), x) + mixing, 1e-5);
        Dilute("S", backend + "Water[1.0]&Ethanol[0]").ShouldBeNear(Dilute("S", "Water"), 1e-5);
    }

    [Fact]
    public void Air_boils_between_the_lines_of_its_paper_and_keeps_its_zero()
    {
        // Lemmon and others (2000): 78.903 K and 81.720 K at 101 325 Pa.
        double dew = PropsSI("T", "P", 101325, "Q", 1, "Air");
        PropsSI("T", "P", 101325, "Q", 0, "Air").Should().BeApproximately(78.903, 0.05);
        dew.Should().BeApproximately(81.720, 0.05);

        // Where the vapour is nearly ideal the mixture and the pure equation must agree.
        double cold = PropsSI("T", "P", 5e3, "Q", 1, "Air");
        PropsSI("H", "P", 5e3, "Q", 1, "Air").Should().BeApproximately(PropsSI("H", "P", 5e3, "T|gas", cold, "Air"), 100);
    }

    [Fact]
    public void A_brine_is_found_again_from_each_of_its_inputs()
    {
        foreach (string key in new[] { "H", "S", "D" })
        {
            PropsSI("T", key, PropsSI(key, "T", 280, "P", 2e5, "INCOMP::MEG-30%"), "P", 2e5, "INCOMP::MEG[0.3]")
                .ShouldBeNear(280, 1e-10);
        }
    }

    [Fact]
    public void A_fluid_of_ones_own_is_taken_as_it_is()
    {
        Fluid ammonia = new Fluid(Model.Reference, "ammonia").WithReferenceState(ReferenceState.Ashrae);
        PropsSI("H", "T", 233.15, "Q", 0, ammonia).Should().BeApproximately(0, 1e-6);
    }

    [Theory]
    [InlineData("Foo", "T", "P", "Water", "'Foo'")]
    [InlineData("d", "T", "P", "Water", "'d'*Case")]
    [InlineData("D", "C", "P", "Water", "'C' is not an input")]
    [InlineData("T", "D", "Dmolar", "Water", "same thing")]
    [InlineData("T", "H", "U", "Water", "Hmolar and Umolar")]
    [InlineData("D", "T|solid", "P", "Water", "'solid'")]
    [InlineData("D", "T|gas", "P|gas", "Water", "only one")]
    [InlineData("D", "T", "Q", "Water", "from 0 to 1")]
    [InlineData("d(D)/d(T)", "T", "P", "Water", "not a first or second derivative")]
    [InlineData("d(V)/d(T)|P", "T", "P", "Water", "viscosity")]
    [InlineData("GWP100", "T", "P", "R32", "GWP100")]
    [InlineData("D", "T", "P", "Watter", "Watter*water")]
    [InlineData("D", "T", "P", "SES36", "SES36")]
    [InlineData("D", "T", "P", "REFPROP::Water", "REFPROP")]
    [InlineData("D", "T", "P", "BICUBIC&HEOS::Water", "BICUBIC")]
    [InlineData("D", "T", "P", "IF97::CO2", "water alone")]
    [InlineData("D", "T", "P", "INCOMP::DowQ", "DowQ")]
    [InlineData("D", "T", "P", "INCOMP::Ethanol", "Ethanol")]
    [InlineData("D", "T", "P", "INCOMP::MEG", "needs a mass fraction")]
    [InlineData("D", "T", "P", "INCOMP::MEG-70%", "0.6")]
    [InlineData("Hmolar", "T", "P", "INCOMP::MEG-30%", "Hmolar")]
    [InlineData("D", "T", "P", "R999.mix", "R999")]
    [InlineData("D", "T", "P", "R32&R125", "mole fraction")]
    [InlineData("D", "T", "P", "R32[0,5]&R125[0,5]", "'0,5'")]
    [InlineData("D", "T", "P", "R32[60]&R125[40]", "0 to 1")]
    [InlineData("D", "T", "P", "R32[0.5]&MD4M[0.5]", "MD4M")]
    public void What_is_not_offered_is_refused_by_name(string output, string name1, string name2, string fluid, string words)
    {
        Action call = () => PropsSI(output, name1, 300, name2, 1e5, fluid);
        call.Should().Throw<ArgumentException>().WithMessage($"*{words}*");
    }

    [Theory]
    [InlineData("D", "T", 250, "P", 1e5, "Water", "below")]
    [InlineData("D", "T", 700, "P", 1e5, "R134a", "highest temperature")]
    [InlineData("P", "T", 700, "Q", 0, "Water", "critical")]
    [InlineData("C", "T", 300, "Q", 0.5, "Water", "two phases")]
    [InlineData("V", "T", 280, "Q", 0.5, "R410A", "two phases")]
    [InlineData("I", "T", 300, "P", 1e5, "Water", "saturated")]
    [InlineData("T", "H", 2.79e6, "Q", 1, "Water", "several temperatures")]
    [InlineData("T", "U", -1e6, "P", 1e5, "Water", "no state")]
    [InlineData("T", "H|liquid", 1e6, "P", 1e5, "Water", "twophase")]
    [InlineData("D", "T", 240, "P", 1e5, "INCOMP::MEG-30%", "freezing")]
    public void A_state_that_does_not_exist_says_why(
        string output,
        string name1,
        double a,
        string name2,
        double b,
        string fluid,
        string words
    )
    {
        Action call = () => PropsSI(output, name1, a, name2, b, fluid);
        call.Should().Throw<NoSolutionException>().WithMessage($"*{words}*");
    }

    [Fact]
    public void Many_threads_and_more_fluids_than_the_cache_holds_get_the_right_answers()
    {
        Parallel.For(0, 5 * Media.Capacity, i =>
        {
            CultureInfo.CurrentCulture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
            CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator = ",";
            double fraction = i * 1e-4;
            PropsSI("D", "T", 300, "P", 1e5, FormattableString.Invariant($"INCOMP::MEG[{fraction}]"))
                .Should()
                .Be(new Brine("MEG", fraction).AtTemperaturePressure(300, 1e5).MassDensity);
            PropsSI("P", "T", 450, "Q", 0, "Water").ShouldBeNear(0.932203564e6, 1e-8);
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        });
        Media.Count.Should().BeLessThanOrEqualTo(2 * Media.Capacity);
    }
}
