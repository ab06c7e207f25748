using System.Text.Json.Nodes;

namespace EquationsOfState.Cli.Tests;

/// <summary>Expected values are rows of the library's tables blends.csv and natural-gas.csv.</summary>
public class BlendCommandTests : ToolTest
{
    [Fact]
    public void A_blend_has_a_bubble_point_a_dew_point_and_a_glide()
    {
        JsonNode boiling = Json("saturation R-407C -p 2087100Pa");

        Near(boiling["bubbleTemperature"], 320.5587677379, 1e-7);
        Near(boiling["dewTemperature"], 325.1341772092, 1e-7);
        Near(boiling["temperatureGlide"], 4.5754094713, 1e-5);
        Near(boiling["molarLatentHeat"], 13230.036, 1e-4);
        Near(Json("saturation R407C -T 320.5587677379K")["bubblePressure"], 2087100, 1e-5);
        ((string)boiling["surfaceTensionSource"]).Should().Contain("parachor");
    }

    [Theory]
    [InlineData("state", "vaporQuality")]
    [InlineData("flash", "vaporMassFraction")]
    public void Every_pair_finds_a_boiling_blend(string command, string byMass)
    {
        JsonNode state = Json($"{command} R407C -p 2087100Pa --vapor-fraction 0.38");
        string t = $"-T {state["temperature"]}K",
            p = "-p 2087100Pa",
            v = $"--density {state["massDensity"]}kg/m3",
            h = $"--enthalpy {state["specificEnthalpy"]}J/kg",
            s = $"--entropy {state["molarEntropy"]}J/mol/K",
            u = $"--internal-energy {state["molarInternalEnergy"]}J/mol",
            q = $"--quality {state[byMass]}";
        string[] pairs = [$"{t} {p}", $"{t} {v}", $"{t} {s}", $"{t} {q}", $"{p} {v}", $"{p} {h}", $"{p} {s}", $"{p} {q}"];

        Near(state["temperature"], 322.2619215708, 1e-7);
        ((double)state[byMass]).Should().BeLessThan(0.375, "the vapour is rich in the lightest component");
        foreach (string pair in pairs.Concat([$"{u} {v}", $"{h} {s}"]))
        {
            Near(Json($"{command} R407C {pair}")["vaporFraction"], 0.38, 1e-6);
        }
    }

    [Theory]
    [InlineData("critical R454B")]
    [InlineData("saturation R454B --points 3")]
    [InlineData("inversion R454B --points 3")]
    [InlineData("envelope R454B --from 30bar")]
    [InlineData("table R454B -T 0:20:10C -p 5bar")]
    [InlineData("info R454B")]
    [InlineData("substances R454B")]
    [InlineData("plot vapor-pressure R454B")]
    [InlineData("plot isotherms R454B -T 40C")]
    [InlineData("plot envelope R454B")]
    public void A_blend_stands_where_a_substance_can(string command) => Succeed(command).Should().Contain("R454B");

    [Fact]
    public void A_blend_opens_into_its_components()
    {
        JsonNode mixed = Json("flash R410A=1 R32=1 --mass -T 300K -p 1bar");
        JsonNode recipe = Json("info R410A");

        // Three parts of R32, of 52.024 g/mol, to one of R125, of 120.0214 g/mol.
        ((string)mixed["components"]).Should().Be("R32 + R125");
        Near(mixed["phases"][0]["x(R32)"], 1 / (1 + (52.024 / 3 / 120.0214)), 1e-5);
        Near(recipe["components"][0]["massFraction"], 0.5, 1e-12);
        ((string)Json("flash air -T 80K -p 1bar")["components"]).Should().Be("nitrogen + argon + oxygen");
        ((string)Json("blends 410a")["blends"][0]["massPercentages"]).Should().Be("50|50");
    }

    [Theory]
    [InlineData("flash", " ", "")]
    [InlineData("flash", " ", " --phase vapor")]
    [InlineData("state", "+", "")]
    public void Natural_gas_has_the_density_of_GERG_2008(string command, string separator, string more)
    {
        string[] names = "methane nitrogen CO2 ethane propane isobutane n-butane isopentane n-pentane n-hexane".Split(' '),
            amounts = "90.778696 0.218559 1.082231 4.081287 2.204731 0.691659 0.523352 0.193033 0.100592 0.125861".Split(' ');
        string gas = string.Join(separator, names.Zip(amounts, (name, amount) => $"{name}={amount}"));
        JsonNode state = Json($"{command} {gas} -m gerg-2008 -T 290.5K -p 375000Pa{more}");

        Near(state["molarVolume"], 1 / 156.7102439891, 1e-9);
        ((string)state["model"]).Should().Be("gerg-2008");
    }

    [Fact]
    public void Each_phase_has_its_transport_properties()
    {
        JsonNode split = Json("flash R407C -p 5bar --vapor-fraction 0.5 --properties viscosity");
        MixtureState expected = new Blend("R407C").AtPressureVaporFraction(5e5, 0.5);

        Near(split["transport"][1]["thermalConductivity"], expected.Phases[1].Properties.ThermalConductivity, 1e-7);
        Near(split["phases"][0]["dynamicViscosity"], expected.Phases[0].Properties.DynamicViscosity, 1e-7);
        Near(split["surfaceTension"], expected.SurfaceTension, 1e-7);
        ((string)split["surfaceTensionSource"]).Should().Contain("parachor");
        ((string)split["transport"][0]["viscositySource"]).Should().StartWith("entropy scaling");
    }

    [Fact]
    public void A_flash_keeps_the_columns_of_its_CSV() =>
        Succeed("flash methane=0.6 n-butane=0.4 -T 300K -p 40bar --format csv")
            .Should()
            .StartWith("phase,fraction,molarVolume,massDensity,x(methane),x(n-butane),components,model,kij\r\n");

    [Fact]
    public void A_pair_with_no_data_is_estimated_only_on_request()
    {
        const string Flash = "flash xenon=1 R1123=1 -m reference -T 300K -p 1bar";

        Refusal(Flash).Should().Match("*xenon:R1123*--estimate-pairs*");
        Warnings($"{Flash} --estimate-pairs").Should().ContainSingle().Which.Should().Match("*no data for xenon:R1123*");
    }

    [Theory]
    [InlineData("flash methane=1 ethane=1 -m reference --kij methane:ethane=0.1 -T 300K -p 1bar", "*has no kij*")]
    [InlineData("state R410Z -T 300K -p 1bar", "*no bundled blend 'R410Z'*R410A*")]
    [InlineData("compare R410A", "*R410A is a blend*")]
    [InlineData("melting R410A", "*R410A is a blend*")]
    [InlineData("flash R410A nitrogen=1 -T 300K -p 1bar", "*'R410A' has no amount*")]
    public void What_a_blend_cannot_do_is_refused(string command, string message) => Refusal(command).Should().Match(message);
}
