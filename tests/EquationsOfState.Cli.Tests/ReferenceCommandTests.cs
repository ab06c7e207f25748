using System.Text.Json.Nodes;

namespace EquationsOfState.Cli.Tests;

/// <summary>Expected values of water are those of IAPWS' releases.</summary>
public class ReferenceCommandTests : ToolTest
{
    private const string Steam = "state water -m reference";

    [Fact]
    public void Water_has_its_real_properties_and_their_sources()
    {
        JsonNode water = Json($"{Steam} -T 25C -p 1atm");

        Near(water["massDensity"], 997.048, 1e-6);
        Near(water["speedOfSound"], 1496.70, 1e-5);
        Near(water["specificEnthalpy"], 104.92e3, 1e-4);
        Near(water["dynamicViscosity"], 890.02e-6, 1e-5);
        Near(water["thermalConductivity"], 0.6065, 1e-4);
        Near(water["surfaceTension"], 71.97e-3, 2e-3);
        Near(water["isentropicExponent"], 997.048 * 1496.70 * 1496.70 / 101325, 1e-4);
        Near(water["molarIdealGasHeatCapacity"], 33.59, 1e-3);
        ((string)water["viscositySource"]).Should().Be("correlation, Huber-JPCRD-2009");
        ((string)water["surfaceTensionSource"]).Should().StartWith("correlation, ");
    }

    [Theory]
    [InlineData("-T 500K --density 838.025kg/m3")]
    [InlineData("-T 500K --entropy 2566.90919J/kg/K")]
    [InlineData("-p 10000385.8Pa --density 838.025kg/m3")]
    [InlineData("-p 10000385.8Pa --entropy 2566.90919J/kg/K")]
    [InlineData("--enthalpy 977181.624J/kg --entropy 2566.90919J/kg/K")]
    [InlineData("--internal-energy 965248.346J/kg --density 838.025kg/m3")]
    public void Every_pair_finds_a_state_of_the_release(string inputs)
    {
        JsonNode state = Json($"{Steam} {inputs}");

        Near(state["temperature"], 500, 1e-6);
        Near(state["pressure"], 10000385.8, 1e-5);
    }

    [Fact]
    public void Only_air_and_blends_default_to_the_reference_equations()
    {
        string Model(string name) => (string)Json($"state {name} -T 300K -p 1bar")["model"];

        "water air R729 R-410a".Split(' ').Select(Model).Should().Equal("peng-robinson", "reference", "reference", "reference");
    }

    [Fact]
    public void Derivatives_meet_their_identities()
    {
        JsonNode state = Json($"{Steam} -T 500K -p 10bar --properties cp,joule-thomson,speed-of-sound,dh/dT@p,dT/dp@h,dp/drho@s");

        Near(state["dh/dT@p"], (double)state["specificIsobaricHeatCapacity"], 1e-12);
        Near(state["dT/dp@h"], (double)state["jouleThomsonCoefficient"], 1e-10);
        Near(state["dp/ddensity@s"], Math.Pow((double)state["speedOfSound"], 2), 1e-10);
    }

    [Theory]
    [InlineData("R134a -T 0C --reference-state iir", 200e3, 1e3)]
    [InlineData("R134a -m reference -T -40C --reference-state ashrae", 0, 0)]
    [InlineData("nitrogen -m dalton -p 1atm --reference-state normal-boiling-point", 0, 0)]
    [InlineData("R407C -T 0C", 200e3, 1e3)]
    [InlineData("R407C -m soave -T -40C --reference-state ashrae", 0, 0)]
    public void A_reference_state_puts_the_zero_where_it_says(string subject, double enthalpy, double entropy)
    {
        JsonNode liquid = Json($"state {subject} --quality 0");

        ((double)liquid["specificEnthalpy"]).Should().BeApproximately(enthalpy, 1e-3);
        ((double)liquid["specificEntropy"]).Should().BeApproximately(entropy, 1e-5);
    }

    [Fact]
    public void A_limit_is_named_and_can_be_lifted()
    {
        (int code, _, string error) = Run($"{Steam} -T -5C -p 1atm");

        (code, error.Contains("--extrapolate lifts", StringComparison.Ordinal)).Should().Be((1, true));
        Near(Json($"{Steam} -T -5C -p 1atm --extrapolate")["massDensity"], 999.26, 2e-5);
        Warnings("state CO2 -m reference -T 200K -p 1atm").Should().BeEmpty("a gas may be colder than the triple point");
        ((string)Json($"{Steam} -T 105C -p 1atm --phase liquid")["phase"]).Should().Be("liquid");
    }

    [Fact]
    public void The_range_the_source_and_the_solid_are_shown()
    {
        JsonNode water = Json("info water");
        JsonArray curve = Json("melting CO2 --points 5")["points"].AsArray();

        Near(water["tripleTemperature"], 273.16, 1e-12);
        Near(water["triplePressure"], 611.655, 1e-6);
        Near(water["normalBoilingTemperature"], 373.124, 1e-6);
        Near(water["maximumPressure"], 1e9, 1e-12);
        ((string)water["source"]).Should().Contain("Wagner");
        Near(Json("melting water -T 260K")["pressure"], 138.268e6, 1e-5);
        Near(Json("melting water -p 138.268MPa")["temperature"], 260, 1e-5);
        curve.Should().HaveCount(5);
        Near(curve[0]["temperature"], 216.592, 1e-5);
        Near(curve[4]["pressure"], 800e6, 1e-12);
    }

    [Fact]
    public void A_steam_table_runs_from_the_triple_point_to_the_critical_point()
    {
        JsonArray rows = Json("saturation water -m reference --properties h,viscosity,surface-tension")["points"].AsArray();

        rows.Should().HaveCount(21);
        Near(rows[0]["temperature"], 273.16, 1e-12);
        Near(rows[0]["vaporSpecificEnthalpy"], 2500.92e3, 1e-5);
        Near(rows[0]["liquidDynamicViscosity"], 1791.4e-6, 1e-4);
        Near(rows[0]["surfaceTension"], 75.65e-3, 2e-3);
        Near(rows[20]["pressure"], 22.064e6, 1e-8);
    }

    [Fact]
    public void A_missing_property_says_why()
    {
        Json("state argon -m wang -T 300K -p 1bar")["dynamicViscosity"].Should().BeNull();
        Warnings("state argon -m wang -T 300K -p 1bar --properties viscosity")
            .Should()
            .ContainSingle()
            .Which.Should()
            .Match("warning: There is no value of viscosity. *transport*");
    }

    [Theory]
    [InlineData("saturation air", 1, "*use the mixture*")]
    [InlineData("plot ph --tc 300K --pc 40bar -m rk", 2, "*Give --cp.")]
    [InlineData("melting R134a", 1, "*no melting curve*")]
    [InlineData("state mine --tc 300K --pc 40bar -m reference -T 300K -p 1bar", 2, "*mine is not a bundled substance*")]
    [InlineData("critical mine --tc 300K --pc 40bar -m rk --against reference", 2, "*mine is not a bundled substance*")]
    [InlineData("state R134a -m gerg-2008 -T 300K -p 1bar", 2, "*GERG-2008 has no R134a*")]
    [InlineData("state water -T 300K -p 1bar --properties colour", 2, "*no property 'colour'*")]
    [InlineData("state water -T 300K -p 1bar --properties dcp/dT@p", 2, "*cannot hold cp*")]
    [InlineData("state water -T 300K --quality 1 --phase vapor", 2, "*--phase goes with*")]
    [InlineData("state water -T 300K --enthalpy 1kJ/kg", 2, "*Give --temperature with*")]
    public void What_cannot_be_done_is_refused(string command, int expectedCode, string message)
    {
        (int code, string output, string error) = Run(command);

        (code, output).Should().Be((expectedCode, ""));
        error.TrimEnd().Should().Match($"error: {message}");
    }
}
