using System.Text.Json.Nodes;

namespace EquationsOfState.Cli.Tests;

/// <summary>The models against the reference equations. Propane's real values are rows of real-saturation.csv.</summary>
public class ComparisonTests : ToolTest
{
    [Fact]
    public void A_table_gains_the_real_values_after_its_own_fields()
    {
        const string Table = "saturation propane -m brennen --from 184.95K --points 3";
        string[] Header(string more) => Succeed($"{Table} --format csv{more}").Split("\r\n")[0].Split(',');
        JsonArray rows = Json($"{Table} --against reference")["points"].AsArray();

        Near(rows[0]["referencePressure"], 7367.4, 1e-4);
        Near(rows[0]["referenceMolarLatentHeat"], 20718.7, 1e-5);
        Near(rows[0]["pressureDeviation"], ((double)rows[0]["pressure"] / 7367.4) - 1, 1e-4);
        ((double)rows[2]["liquidMolarVolumeDeviation"]).Should().BeApproximately(0, 1e-5, "Brennen's model is given vc");
        Header(" --against reference").Should().StartWith(Header("")[..5]).And.Contain(Header("")).And.HaveCount(15);
    }

    [Fact]
    public void Enthalpies_are_compared_from_one_zero()
    {
        JsonNode thin = Json("state water -T 400K -p 1Pa --against reference");
        JsonNode liquid = Json("state water -T 25C -p 1atm --against reference");

        ((double)thin["molarEnthalpyDifference"]).Should().BeApproximately(0, 0.5, "both are the ideal gas");
        Near(liquid["referenceMassDensity"], 997.048, 1e-6);
        Near(liquid["massDensityDeviation"], (848.64 / 997.048) - 1, 1e-4);
        Succeed("state water -T 25C -p 1atm --against reference")
            .Should()
            .MatchRegex("density +848.64 kg/m³ +997.048 kg/m³ +-14.88 %");
    }

    [Fact]
    public void The_critical_point_and_the_inversion_curve_are_compared()
    {
        // Van der Waals' Zc is 3/8, and his curve ends at 27/4 Tc. Span and Wagner's CO2 has 467.6 kg/m³.
        JsonNode critical = Json("critical CO2 -m vdw --against reference");
        JsonNode curve = Json("inversion nitrogen -m vdw --against reference --points 5");

        Near(critical["referenceMolarVolume"], 0.0440098 / 467.6, 1e-4);
        Near(critical["compressibilityFactorDeviation"], (0.375 / 0.27459) - 1, 1e-3);
        Near(curve["referenceMaximumTemperature"], 607.9, 1e-3);
        Near(curve["maximumTemperatureDeviation"], (6.75 * 126.192 / 607.9) - 1, 1e-3);
        curve["points"][4]["referencePressure"].Should().BeNull("the real curve has ended there");
    }

    [Fact]
    public void Where_the_real_fluid_has_no_answer_the_fields_stay_empty()
    {
        const string Frozen = "saturation CO2 -T 200K --against reference";

        Json(Frozen).AsObject().Should().ContainKey("referencePressure").WhoseValue.Should().BeNull();
        Warnings(Frozen).Should().ContainMatch("*reference equation has no answer*triple point*");
    }

    [Theory]
    [InlineData("saturation propane -m brennen", "*latent heat is 142 % too high at 148 K*p is 0.00203 times the real value*")]
    [InlineData("state water -T 25C -p 1atm", "*speed of sound is 144 % too high; density is 15 % too low*")]
    [InlineData("critical CO2 -m vdw", "*v is 37 % too high*")]
    [InlineData("inversion nitrogen -m vdw", "*maximum T is 40 % too high*")]
    [InlineData("table water -m pr -T 300K -p 1bar --properties density", "*density is 15 % too low at 300 K*")]
    public void A_result_that_is_far_off_gets_one_line(string command, string errors) =>
        Warnings(command).Should().ContainSingle().Which.Should().Match($"warning: *10 % off{errors}--model reference*");

    [Theory]
    [InlineData("saturation propane -T 300K")]
    [InlineData("state nitrogen -T 300K -p 10bar")]
    [InlineData("saturation water -m reference")]
    [InlineData("saturation propane -m brennen --against reference")]
    [InlineData("saturation mine --tc 300K --pc 40bar -m vdw")]
    [InlineData("flash methane=1 CO2=1 -T 300K -p 1bar")]
    [InlineData("flash ethanol=1 water=1 --kij ethanol:water=-0.1 -T 350K -p 1bar")]
    [InlineData("flash ethanol=1 water=0 -T 350K -p 1bar")]
    [InlineData("flash ethanol=1 water=1 -m reference -T 350K -p 1bar")]
    public void Other_results_get_none(string command) => Warnings(command).Should().BeEmpty();

    [Fact]
    public void A_cubic_flash_of_a_polar_mixture_names_the_pairs_with_no_kij() =>
        Warnings("flash methane=1 ethane=1 water=1 --kij methane:water=0.5 -T 350K -p 1bar")
            .Should()
            .ContainSingle()
            .Which.Should()
            .Match("warning: *polar mixture*none for ethane:water. *--model reference*");

    [Fact]
    public void Models_are_ranked_and_fitted_with_no_data_file()
    {
        JsonNode ranking = Json("compare propane --no-fit --from 200K --to 300K --points 4");
        JsonNode fit = Json("fit propane -m dalton --properties vapor-pressure --save dalton.json");

        ranking["models"].AsArray().Should().HaveCount(9);
        ((string)ranking["models"][0]["model"]).Should().Be("peng-robinson");
        ((int)ranking["count"]).Should().Be(16);
        ((double)ranking["minimumTemperature"], (double)ranking["maximumTemperature"]).Should().Be((200, 300));
        ((string)fit["against"]).Should().Contain("Lemmon");
        Near(Json("saturation dalton.json -T 258.92K")["pressure"], 299446, 0.02);
        Succeed("fit --substance propane -m dalton").Should().Be(Succeed("fit propane -m dalton"));
        Succeed("compare dalton.json --no-fit --points 3").Should().Contain("dalton (fitted), as given");
    }

    [Fact]
    public void The_reference_equation_can_be_held_to_measurements()
    {
        JsonNode best = Json("compare DATA.csv --substance argon --no-fit -m reference")["models"][0];

        ((string)best["model"]).Should().Be("reference, as given");
        ((double)best["rootMeanSquareDeviation"]).Should().BeLessThan(1e-3);
    }

    [Theory]
    [InlineData("compare propaen", "*nearest are: propane*")]
    [InlineData("compare --tc 300K --pc 40bar", "*Give a data file*")]
    [InlineData("fit --substance CO2 --substance ethane", "*Give a data file*")]
    [InlineData("fit propane -m reference", "*nothing to fit*")]
    [InlineData("fit propane --from 300K --to 200K", "*is empty*")]
    [InlineData("fit propane --properties colour", "*'colour'*")]
    [InlineData("fit missing.csv --substance propane", "*missing.csv*")]
    public void A_fit_that_has_no_data_is_refused(string command, string message) => Refusal(command).Should().Match(message);
}
