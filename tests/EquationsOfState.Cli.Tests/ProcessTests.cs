using System.Text.Json.Nodes;

namespace EquationsOfState.Cli.Tests;

public class ProcessTests : ToolTest
{
    [Theory]
    [InlineData("R134a")]
    [InlineData("R134a -m reference")]
    [InlineData("R407C")]
    public void A_heat_pump_closes_and_keeps_its_energy(string subject)
    {
        JsonArray states = Json(
            $"process {subject} --state p=3bar,superheat=9F --step compress:p=12bar,efficiency=70% "
                + "--step cool:subcooling=3K,drop=0.5bar --step throttle:p=3bar --step heat:superheat=5C"
        )["states"].AsArray();
        JsonNode ideal = Json($"state {subject} -p 12bar --entropy {states[0]["specificEntropy"]}J/kg/K");
        double bubble = (double)Json($"state {subject} -p 11.5bar --quality 0")["temperature"],
            work = (double)states[1]["specificWork"];

        Near(states[1]["specificWork"], ((double)ideal["specificEnthalpy"] - (double)states[0]["specificEnthalpy"]) / 0.7, 1e-7);
        Near(states[2]["temperature"], bubble - 3, 1e-9);
        Near(states[3]["specificEnthalpy"], (double)states[2]["specificEnthalpy"], 1e-8);
        Near(states[4]["temperature"], (double)states[0]["temperature"], 1e-9);
        Near(states[2]["specificHeat"], -work - (double)states[4]["specificHeat"], 1e-7);
    }

    [Fact]
    public void A_dilute_noble_gas_follows_the_ideal_laws()
    {
        // Argon's cp is 520.33 J/(kg K), and its T goes as p to the power 2/5 along an isentrope.
        JsonArray states = Json(
            "process argon --state T=800K,p=32Pa --step expand:p=1Pa --step heat:duty=52.033kJ/kg --step mix:T=700K,p=1Pa,flow=3"
        )["states"].AsArray();

        Near(states[1]["temperature"], 200, 1e-5);
        Near(states[2]["temperature"], 300, 1e-5);
        Near(states[3]["temperature"], 600, 1e-5);
    }

    [Theory]
    [InlineData("", "*Give a --state*")]
    [InlineData(" --step throttle:p=1bar", "*needs a --state*")]
    [InlineData(" --state T=300K", "*does not fix one state*")]
    [InlineData(" --state T=300K,p=1bar,colour=3", "*colour has no place*")]
    [InlineData(" --state T=300K,p=1,5bar", "*decimal point*")]
    [InlineData(" --state T=300K,p=1bar,T=310K", "*gives T twice*")]
    [InlineData(" --state T=300K,p=1bar --step boil", "*must start with*")]
    [InlineData(" --state T=300K,p=1bar --step compress", "*needs p*")]
    [InlineData(" --state T=300K,p=1bar --step compress:p=0.5bar", "*Pa*")]
    [InlineData(" --state T=300K,p=1bar --step throttle:p=0.5bar,efficiency=1", "*efficiency has no place*")]
    [InlineData(" --state T=300K,p=1bar --step heat:T=250K", "*takes cooling*")]
    [InlineData(" --state T=300K,p=1bar --step heat:T=350K,drop=2bar", "*the drop must be*")]
    [InlineData(" --state T=300K,p=1bar --step heat:T=350K --state T=300K,p=2bar", "*before the first --step*")]
    public void A_process_that_makes_no_sense_is_refused(string more, string message) =>
        Refusal($"process argon{more}").Should().Match(message);
}
