using System.Text.Json.Nodes;

namespace EquationsOfState.Cli.Tests;

/// <summary>Expected values are rows of the library's tables humid-air.csv and brines.csv.</summary>
public class AirAndBrineTests : ToolTest
{
    [Theory]
    [InlineData("-T 313.98K --humidity 44.7%")]
    [InlineData("-T 313.98K --wet-bulb 302.8460846K")]
    [InlineData("--dew-point 299.586888K --enthalpy 97.829138kJ/kg")]
    [InlineData("--humidity-ratio 22.031756g/kg --humidity 0.447")]
    [InlineData("-T 105.494F --humidity-ratio 154.2223gr/lb --altitude 0ft")]
    public void Any_two_properties_give_the_air(string inputs)
    {
        JsonNode air = Json($"air {inputs}");

        Near(air["temperature"], 313.98, 1e-4);
        Near(air["wetBulbTemperature"], 302.8460846, 1e-4);
        Near(air["dewPointTemperature"], 299.586888, 1e-4);
        Near(air["humidityRatio"], 0.022031756, 5e-4);
        Near(air["volumePerDryAir"], 0.92070622, 5e-4);
    }

    [Fact]
    public void Dry_air_at_altitude_has_no_dew_point()
    {
        // The standard atmosphere's tables.
        JsonNode air = Json("air -T 275.15K --humidity 0 --altitude 2km");

        Near(air["pressure"], 79495, 2e-4);
        Near(air["massDensity"], 1.0065, 1e-3);
        Near(air["dynamicViscosity"], 1.726e-5, 5e-3);
        air["dewPointTemperature"].Should().BeNull();
    }

    [Fact]
    public void An_air_handler_keeps_its_water()
    {
        JsonArray states = Json(
            "air -T 32C --humidity 60% --step mix:T=24C,humidity-ratio=9g/kg,flow=3 --step cool:T=12C --step heat:duty=10kJ/kg "
                + "--step humidify:water=1g/kg --step evaporate:effectiveness=1"
        )["states"].AsArray();
        double Water(int i) => (double)states[i]["humidityRatio"];

        Near(states[1]["humidityRatio"], (Water(0) + (3 * 0.009)) / 4, 1e-9);
        Near(states[2]["relativeHumidity"], 1, 1e-9);
        Near(states[2]["waterPerDryAir"], Water(2) - Water(1), 1e-9);
        Near(states[3]["enthalpyPerDryAir"], (double)states[2]["enthalpyPerDryAir"] + 10e3, 1e-8);
        Near(states[4]["humidityRatio"], Water(3) + 0.001, 1e-9);
        Near(states[5]["temperature"], (double)states[4]["wetBulbTemperature"], 1e-7);
    }

    [Theory]
    [InlineData("MEG --mass-fraction 44.1%")]
    [InlineData("ethylene-glycol --freezing-point 244.7092952681K")]
    public void A_brine_is_given_by_its_strength_or_its_freezing_point(string brine)
    {
        JsonNode state = Json($"brine {brine} -T 336.19K");

        Near(state["massFraction"], 0.441, 1e-8);
        Near(state["massDensity"], 1031.828805977, 1e-8);
        Near(state["specificIsobaricHeatCapacity"], 3613.388886191, 1e-8);
        Near(state["thermalConductivity"], 0.4399799721883, 1e-8);
        Near(state["dynamicViscosity"], 0.001126826721095, 1e-8);
        Near(Json($"brine {brine} --enthalpy {state["specificEnthalpy"]}J/kg")["temperature"], 336.19, 1e-9);
    }

    [Fact]
    public void A_brine_table_runs_from_freezing_to_the_limit()
    {
        JsonArray rows = Json("brine MEG --mass-fraction 0.441")["states"].AsArray();

        rows.Should().HaveCount(11);
        Near(rows[0]["temperature"], 244.7092952681, 1e-9);
        Near(rows[10]["temperature"], 373.15, 1e-12);
        Json("brine")["solutes"].AsArray().Should().HaveCount(13);
    }

    [Theory]
    [InlineData("air -T 25C", 2, "*Give two of*")]
    [InlineData("air -T 25C --humidity 50", 2, "*50*")]
    [InlineData("air -T 25C --humidity-ratio 8", 2, "*no unit*")]
    [InlineData("air -T 25C --enthalpy 1kJ/mol", 2, "*'kJ/mol'*")]
    [InlineData("air -T 25C --humidity 0.5 -p 1bar --altitude 1m", 2, "*not both*")]
    [InlineData("air -T 25C --dew-point 30C", 1, "*")]
    [InlineData("brine MEG -T 0C", 2, "*--mass-fraction*")]
    [InlineData("brine treacle --mass-fraction 0.1", 2, "*no brine of 'treacle'*")]
    [InlineData("brine MEG --mass-fraction 10% -T -20C", 1, "*below the freezing temperature*")]
    public void What_cannot_be_is_refused(string command, int expectedCode, string message)
    {
        (int code, string output, string error) = Run(command);

        (code, output).Should().Be((expectedCode, ""));
        error.TrimEnd().Should().Match($"error: {message}");
    }
}
