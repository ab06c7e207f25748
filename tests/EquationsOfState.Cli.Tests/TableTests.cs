using System.Text.Json.Nodes;

namespace EquationsOfState.Cli.Tests;

public class TableTests : ToolTest
{
    [Theory]
    [InlineData("-T 0C:100C:50C -p 5bar", "temperature", new[] { 273.15, 323.15, 373.15 })]
    [InlineData("-T 32:212:90F -p 5bar", "temperature", new[] { 273.15, 323.15, 373.15 })]
    [InlineData("-T 400K..300K --points 3 -p 5bar", "temperature", new[] { 400.0, 350, 300 })]
    [InlineData("-T 300:325:10K -T 500K -p 5bar", "temperature", new[] { 300.0, 310, 320, 500 })]
    [InlineData("-T 700K -p 1bar:0.3MPa:1bar", "pressure", new[] { 1e5, 2e5, 3e5 })]
    [InlineData("-T 700K --density 100:300kg/m3 --points 3", "massDensity", new[] { 100.0, 200, 300 })]
    [InlineData("-T 700K --volume 1:3:1L/mol", "molarVolume", new[] { 1e-3, 2e-3, 3e-3 })]
    [InlineData("-p 1bar --quality 0.1:0.3:0.1", "vaporQuality", new[] { 0.1, 0.2, 0.3 })]
    [InlineData("-p 1bar --enthalpy 500:1500:500kJ/kg", "specificEnthalpy", new[] { 5e5, 1e6, 1.5e6 })]
    public void A_range_is_even_in_the_unit_that_was_typed(string inputs, string key, double[] expected) =>
        Json($"table water {inputs}")["states"]
            .AsArray()
            .Select(row => (double)row[key])
            .Should()
            .Equal(expected, (actual, value) => Math.Abs((actual / value) - 1) < 1e-12);

    [Fact]
    public void A_table_holds_every_pair_and_the_chosen_columns()
    {
        // IAPWS-95's table 7.
        const string Table =
            "table water -T 500K -T 900K --density 0.435kg/m3 --density 52.615kg/m3 --properties p,speed-of-sound";
        JsonArray rows = Json(Table)["states"].AsArray();

        rows.Should().HaveCount(4);
        Near(rows[0]["pressure"], 99967.9423, 1e-8);
        Near(rows[3]["speedOfSound"], 698.445674, 1e-8);
        rows[1]["speedOfSound"].Should().BeNull("that state has two phases");
        Succeed($"{Table} --format csv").Should().StartWith("temperature,massDensity,pressure,speedOfSound,substance,model\r\n");
    }

    [Fact]
    public void A_row_with_no_state_keeps_its_place_and_is_accounted_for()
    {
        const string Table = "table water -T -20:20:20C -p 1bar";

        Json(Table)["states"].AsArray().Select(row => (string)row["phase"]).Should().Equal(null, "liquid", "liquid");
        Warnings(Table).Should().ContainSingle().Which.Should().Match("*no state for 1 of the 3 rows*");
        Run("table water -T -30:-20:5C -p 1bar").Code.Should().Be(1);
    }

    // Water at 25 °C and 1 atm, converted by hand from 997.048 kg/m³, 104.92 kJ/kg, 4.1813 kJ/(kg K), 890.02 µPa s and so on.
    [Theory]
    [InlineData("si", "298.15 K|101325 Pa|104920 J/kg|0.000890022 Pa s|0.606516 W/(m K)|4181.31 (J/kg)/K")]
    [InlineData("engineering", "25 °C|1.01325 bar|104.92 kJ/kg|0.890022 mPa s|0.0180686 m³/kmol|4.18131 (kJ/kg)/K")]
    [InlineData("us", "77 °F|14.6959 psia|62.2437 lb/ft³|45.1075 Btu/lb|0.99869 Btu/(lb °R)|4910.44 ft/s|2.15304 lb/(ft h)")]
    [InlineData("us", "0.350439 Btu/(h ft °F)|0.99869 (Btu/lb)/°F|0.289431 ft³/lbmol")]
    public void A_table_takes_a_system_of_units(string units, string expected) =>
        Succeed(
                $"state water -m reference -T 25C -p 1atm --units {units} "
                    + "--properties T,p,density,molar-v,h,cp,speed-of-sound,viscosity,conductivity,dh/dT@p"
            )
            .Should()
            .ContainAll(expected.Split('|'));

    [Fact]
    public void Units_leave_differences_CSV_and_JSON_alone()
    {
        const string Boiling = "saturation R407C -p 2087100Pa";

        Succeed($"{Boiling} --units engineering").Should().ContainAll("47.4088 °C", "4.57541 K");
        Succeed($"{Boiling} --units us").Should().Contain("8.23574 °F");
        Succeed($"{Boiling} --units us --format json").Should().Be(Succeed($"{Boiling} --format json"));
    }

    [Theory]
    [InlineData("-T 0:100:10C", "*Give --temperature with*")]
    [InlineData("-T 0C:100C:0C -p 1bar", "*its step must be large enough*")]
    [InlineData("-T 0:100 -p 1bar", "*no unit*")]
    [InlineData("-T 0,5:100C -p 1bar", "*decimal point*")]
    [InlineData("-T 1:2:3:4C -p 1bar", "*from:to or from:to:step*")]
    [InlineData("-T 700K --density 1kg/m3:1m3/kg", "*not of both*")]
    [InlineData("-T 0:100C -p 1:2bar --points 1000", "*at most 100000*")]
    public void A_bad_range_is_refused(string inputs, string message) => Refusal($"table water {inputs}").Should().Match(message);
}
