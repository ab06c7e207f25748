using System.Text.Json.Nodes;

namespace EquationsOfState.Cli.Tests;

public class BoundaryCommandTests : ToolTest
{
    private const string WetGas = "water=0.0005 methane=.85 ethane=.08 propane=.04 n-butane=.02 n-hexane=.005";

    [Fact]
    public void An_envelope_lists_every_stable_branch_and_says_what_appears()
    {
        JsonNode report = Json($"envelope {WetGas}");
        JsonArray points = report["points"].AsArray();
        JsonNode water = points
            .Where(point => (string)point["appears"] == "water-rich liquid")
            .MinBy(point => Math.Abs((double)point["pressure"] - 100e5));

        points.Should().OnlyContain(point => (bool)point["isStable"]);
        points.Select(point => (int)point["phaseCount"]).Distinct().Should().BeEquivalentTo([2, 3]);
        ((double)water["temperature"]).Should().BeApproximately(280.3, 1.5);
        ((string)report["cricondenbarPhase"]).Should().Be("methane-rich liquid");
    }

    [Fact]
    public void The_classic_curve_is_listed_on_request_with_its_unstable_points() =>
        Json($"envelope {WetGas} --two-phase")["points"].AsArray().Count(point => !(bool)point["isStable"]).Should().Be(133);

    [Fact]
    public void The_extremes_of_wet_carbon_dioxide_are_those_of_its_loop()
    {
        JsonNode report = Json("envelope CO2=0.95995 nitrogen=0.04 water=0.00005 --kij bundled");

        ((double)report["cricondenthermTemperature"]).Should().BeApproximately(301.41, 0.005);
        ((double)report["cricondenbarPressure"]).Should().BeApproximately(79.51e5, 500);
        ((string)report["cricondenthermPhase"]).Should().Be("carbon dioxide-rich liquid");
    }

    [Theory]
    [InlineData($"envelope {WetGas}", "water dew line|dew points, third phase|cricondenbar|critical point")]
    [InlineData("envelope CO2=1 water=2e-7", "bubble points|dew points|critical point")]
    [InlineData("txy water n-hexane --kij water:n-hexane=0.48 --pressure 1bar", "two liquids|three phases")]
    [InlineData("pxy CO2 n-decane --kij CO2:n-decane=0.115 --temperature 235K", "two liquids|three phases")]
    [InlineData("txy methanol n-hexane --kij methanol:n-hexane=0.05 --pressure 500bar", "two liquids")]
    [InlineData("txy methane water --pressure 250bar", "liquid|vapour")]
    [InlineData("pxy methane water --temperature 298.15K", "liquid|vapour")]
    public void A_plot_draws_and_names_each_kind_of_curve(string arguments, string legend)
    {
        Succeed($"plot {arguments} -o chart.svg");

        File.ReadAllText(PathOf("chart.svg")).Should().ContainAll(legend.Split('|').Select(title => $">{title}<"));
    }
}
