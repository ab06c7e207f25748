using System.Globalization;
using System.Xml.Linq;

namespace EquationsOfState.Cli.Tests;

public class ChartTests : ToolTest
{
    private const string Red = "rgb(176,0,32)";

    public static TheoryData<string, string> RealFluids
    {
        get
        {
            TheoryData<string, string> cases = [];
            foreach (string fluid in "water CO2 R134a helium air".Split(' '))
            {
                cases.Add("ph", fluid);
                cases.Add("ts", fluid);
                cases.Add("isotherms", fluid);
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(RealFluids))]
    public void A_real_fluid_has_its_dome_and_its_lines_within_its_range(string diagram, string fluid)
    {
        XElement chart = Draw($"{diagram} {fluid} -m reference");
        string unit = diagram == "ts" ? " bar" : " K";

        Texts(chart).Count(text => text.EndsWith(unit, StringComparison.Ordinal)).Should().BeInRange(4, 9);
        Lines(chart, "black").Should().ContainSingle("the dome is unbroken").Which.Should().HaveCountGreaterThan(20);
    }

    [Fact]
    public void Isotherms_stop_at_an_equations_highest_pressure() =>
        Texts(Draw("isotherms R161 -m reference")).Should().Contain("coexistence");

    [Theory]
    [InlineData("ph CO2")]
    [InlineData("ts CO2")]
    [InlineData("isotherms CO2")]
    [InlineData("vapor-pressure CO2")]
    [InlineData("latent-heat CO2")]
    [InlineData("inversion nitrogen")]
    public void The_real_curve_is_drawn_beside_the_model(string diagram)
    {
        XElement both = Draw($"{diagram} --against reference");

        Texts(both).Should().Contain("reference");
        Lines(both, "black").Should().HaveCount(Lines(Draw(diagram), "black").Count + 1);
    }

    [Fact]
    public void States_alone_make_a_closed_cycle_that_follows_its_isobars()
    {
        XElement chart = Draw(
            "ph R134a --units us --state p=2bar,quality=1 --state p=10bar,T=60C "
                + "--state p=10bar,quality=0 --state p=2bar,quality=0.3"
        );
        (double X, double Y)[] cycle = Lines(chart, Red).Single();

        Texts(chart).Should().Contain(["1", "2", "3", "4", "enthalpy [Btu/lb]", "pressure [psia]"]);
        cycle[^1].Should().Be(cycle[0]);
        cycle.Count(point => point.Y == cycle[0].Y).Should().BeGreaterThan(30, "the evaporator is level");
    }

    [Fact]
    public void A_chart_grows_to_hold_its_cycle()
    {
        XElement chart = Draw("ts water -m reference --state p=0.02bar,quality=0 --step pump:p=100bar --step heat:T=1100K");

        Lines(chart, Red).Single().Should().OnlyContain(point => point.Y > 80 && point.Y < 640);
        Texts(chart).Should().Contain(["1, 2", "3"]);
    }

    [Fact]
    public void The_psychrometric_chart_has_every_family_of_lines()
    {
        XElement chart = Draw("psychrometric --state T=32C,humidity=60% --step cool:T=12C");

        Texts(chart).Should().Contain(["dry bulb [°C]", "humidity ratio [g/kg]", "wet bulb, °C"]);
        Texts(chart).Should().Contain(["20 %", "100", "0.85", "1", "2"], "lines and states have labels");
        Lines(chart, "rgb(0,114,178)").Should().HaveCount(9);
        Lines(chart, Red).Single().Should().HaveCountGreaterThan(10, "cooled air follows the saturation line");
        Texts(Draw("psychrometric --units us --from 32F --to 250F")).Should().Contain("humidity ratio [gr/lb]");
    }

    private static string[] Texts(XElement chart) =>
        [.. chart.Descendants().Where(element => element.Name.LocalName == "text").Select(element => element.Value)];

    /// <summary>The curves of one colour, in pixels. Ticks and the legend's samples have too few points to count.</summary>
    private static List<(double X, double Y)[]> Lines(XElement chart, string color)
    {
        static (double, double) Point(string pair) =>
            (Number(pair.Split(',')[0]), Number(pair.Split(',')[1]));

        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

        return
        [
            .. chart.Descendants()
                .Where(element => element.Name.LocalName == "polyline")
                .Where(line => ((string)line.Attribute("style")).Contains($"stroke:{color};", StringComparison.Ordinal))
                .Select(line => ((string)line.Attribute("points")).Split(' ').Select(Point).ToArray())
                .Where(points => points.Length > 5),
        ];
    }

    private XElement Draw(string diagram) => XElement.Parse(Succeed($"plot {diagram}"));
}
