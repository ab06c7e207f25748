using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace EquationsOfState.Cli.Tests;

public class CommandTests : ToolTest
{
    private static readonly Fluid Propane = new(Model.PengRobinson, "propane");

    [Fact]
    public void Every_example_in_the_help_runs()
    {
        Succeed("fit DATA.csv --substance argon --save argon.json");
        string[] examples =
        [
            .. Tool.Commands(new(TextWriter.Null, TextWriter.Null))
                .Subcommands.Select(command => command.Name)
                .SelectMany(command =>
                    Succeed($"{command} --help")
                        .Split("Examples:")[1]
                        .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                ),
        ];

        examples.Should().HaveCountGreaterThan(50);
        foreach (string example in examples)
        {
            string output = Succeed(example["eos ".Length..]);
            if (example.EndsWith(".svg", StringComparison.Ordinal))
            {
                string[] labels =
                [
                    .. XElement
                        .Load(PathOf(example.Split(' ')[^1]))
                        .Descendants()
                        .Where(e => e.Name.LocalName == "text")
                        .Select(e => e.Value),
                ];
                labels.Count(label => label.EndsWith(']')).Should().Be(2, "both axes have units");
            }
            else
            {
                output.Should().NotBeEmpty();
            }
        }
    }

    [Theory]
    [InlineData("26.85C", 300)]
    [InlineData("-40C", 233.15)]
    [InlineData("-40 °F", 233.15)]
    [InlineData("−40degC", 233.15)]
    [InlineData("540R", 300)]
    [InlineData("3e2 k", 300)]
    public void Temperatures_are_read_as_people_type_them(string text, double kelvins)
    {
        JsonNode result = Json("saturation propane", "--temperature", text);
        ((double)result["temperature"]).Should().BeApproximately(kelvins, 1e-10);
        ((double)result["pressure"]).Should().Be(Propane.SaturationAtTemperature((double)result["temperature"]).Pressure);
        ((string)result["model"]).Should().Be("peng-robinson");
    }

    [Theory]
    [InlineData("1atm", "Pressure", 101325)]
    [InlineData("4 mpa", "Pressure", 4e6)]
    [InlineData("1 mPa", "Pressure", 1e-3)]
    [InlineData("1psia", "Pressure", 6894.757293168)]
    [InlineData("760 Torr", "Pressure", 101325)]
    [InlineData("500 kg m-3", "Volume", 1e-4)]
    [InlineData("10 mol/dm³", "Volume", 1e-4)]
    [InlineData("2 cm^3/g", "Volume", 1e-4)]
    [InlineData("1 kcal/mol", "Energy", 4184)]
    [InlineData("2 kJ/(kg·K)", "Entropy", 100)]
    [InlineData("2 J mol⁻¹ K⁻¹", "Entropy", 2)]
    [InlineData("1Mbar", "Pressure", 1e11)]
    [InlineData("1mbar", "Pressure", 100)]
    [InlineData("1 kg/cm2", "Pressure", 98066.5)]
    [InlineData("1 kg/cm² abs", "Pressure", 98066.5)]
    [InlineData("2 bara", "Pressure", 2e5)]
    [InlineData("2 MPa(a)", "Pressure", 2e6)]
    [InlineData("1 mJ/mol", "Energy", 1e-3)]
    [InlineData("1 MJ/kmol", "Energy", 1e3)]
    [InlineData("1 Btu/lb-mole", "Energy", 2.326)]
    [InlineData("1 Btu/lb/R", "Entropy", 0.05 * 4186.8)]
    [InlineData("1 Btu/(lbm·°F)", "Entropy", 0.05 * 4186.8)]
    [InlineData("1 Btu/lb-mole*R", "Entropy", 4.1868)]
    [InlineData("2 J K-1 mol-1", "Entropy", 2)]
    [InlineData("0.5 Mg/m3", "Volume", 1e-4)]
    public void Other_units_convert_to_molar_SI(string text, string dimension, double expected) =>
        Quantities
            .Parse(text, Enum.Parse<Dimension>(dimension), "--x", () => 0.05)
            .Should()
            .BeApproximately(expected, 1e-9 * expected);

    [Fact]
    public void Csv_is_SI_at_full_precision_in_any_culture()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("")
        {
            NumberFormat =
            {
                NumberDecimalSeparator = ",",
                NumberGroupSeparator = ".",
                NegativeSign = "~",
            },
        };
        try
        {
            string[] lines = Succeed("saturation propane --from 250.5K --to 300K --points 3 --format csv")
                .Split("\r\n", StringSplitOptions.RemoveEmptyEntries);
            lines[0].Should().Be("temperature,pressure,liquidMolarVolume,vaporMolarVolume,molarLatentHeat,substance,model");
            double.Parse(lines[1].Split(',')[1], CultureInfo.InvariantCulture)
                .Should()
                .Be(Propane.SaturationAtTemperature(250.5).Pressure);
            Succeed("critical propane").Should().Contain("369.89 K");
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_flash_names_its_model_and_kij()
    {
        JsonNode plain = Json("flash methane=0.6 n-butane=0.4 --temperature 300K --pressure 40bar");
        (int code, string output, string error) = Run(
            "flash methane=6 n-butane=4 helium=0.01 --kij bundled --kij He:C1=0.3 -T 300K -p 40bar"
        );

        ((double)plain["phases"][0]["fraction"]).Should().BeApproximately(0.5723680437, 1e-9);
        ((string)plain["kij"]).Should().Be("all zero");
        code.Should().Be(0);
        output.Should().Contain("peng-robinson").And.Contain("methane:n-butane=0.0185, methane:helium=0.3");
        error.Should().Match("warning: *no bundled kij for n-butane:helium;*");
    }

    [Theory]
    [InlineData("saturation propane -T 400K", 1, "*above the critical point*")]
    [InlineData("saturation propane -T 300", 2, "*no unit*")]
    [InlineData("saturation propane -T 26,85C", 2, "*decimal point*")]
    [InlineData("saturation propane -T -300C", 2, "*above 0 K*")]
    [InlineData("saturation propane -p 3psig", 2, "*'psig'*absolute*")]
    [InlineData("saturation propaen", 2, "*nearest are: propane*")]
    [InlineData("saturation propane -m nonsense", 2, "*no model 'nonsense'*")]
    [InlineData("saturation propane --format xml", 2, "*xml*")]
    [InlineData("saturation --tc 300K --pc 40bar", 2, "*needs --omega*")]
    [InlineData("saturation missing.json", 2, "*missing.json*")]
    [InlineData("state water -T 300K", 2, "*Give --temperature with*")]
    [InlineData("flash methane n-butane=1 -T 300K -p 1bar", 2, "*name=amount*")]
    [InlineData("flash methane=1 ethane=1 -m van-laar -T 300K -p 1bar", 2, "*van Laar*")]
    [InlineData("fit DATA.csv --substance argon --save DATA.csv", 2, "*is the data file*")]
    [InlineData("fit DATA.csv --tc 150.687K --pc 48bar -m wang --free omega", 2, "*no parameter 'omega'*")]
    [InlineData("plot pxy methane ethane propane -T 200K", 2, "*two components*")]
    [InlineData("frobnicate", 2, "*eos --help*")]
    public void A_failure_is_one_line_on_stderr(string command, int expectedCode, string message)
    {
        (int code, string output, string error) = Run(command);
        (code, output).Should().Be((expectedCode, ""));
        error.TrimEnd().Should().Match($"error: {message}").And.NotContain("\n").And.NotContain("(Parameter");
    }

    [Fact]
    public void Below_T_min_there_is_a_warning_beside_the_result()
    {
        (int code, string output, string error) = Run("saturation CO2 -T 200K --format json");
        (code, (double)JsonNode.Parse(output)["temperature"]).Should().Be((0, 200));
        error.Should().Match("warning: 200 K is below the T_min of carbon dioxide*");
    }

    [Fact]
    public void Every_command_takes_a_saved_model_of_a_fluid_that_is_not_bundled()
    {
        JsonNode fit = Json(
            "fit DATA.csv --substance mine --tc 150.687K --pc 48.63bar --molar-mass 39.948g/mol --cp 20.786J/mol/K "
                + "--volume-shift --save mine.json"
        );
        var saved = ModelDefinition.Load(PathOf("mine.json"));

        saved["omega"].Should().Be((double)fit["parameters"][2]["value"]);
        ((double)Json("saturation --model mine.json -T 100K")["pressure"])
            .Should()
            .Be(saved.Fluid.SaturationAtTemperature(100).Pressure);
        string[] commands =
        [
            "substances mine.json",
            "critical mine.json",
            "state mine.json -T 200K --density 100kg/m3",
            "inversion mine.json",
            "flash mine.json=1 methane=1 -T 150K -p 20bar",
            "flash mine=1 methane=1 --model mine.json -T 150K -p 20bar",
            "envelope mine.json=1 methane=1",
            "fit DATA.csv --model mine.json",
            "compare DATA.csv --substance mine.json",
            "plot ts mine.json",
        ];
        Assert.All(commands, command => Succeed(command).Should().Contain("mine"));
    }

    [Fact]
    public void A_comparison_ranks_the_nine_simple_models() =>
        Json("compare DATA.csv --substance argon --no-fit")["models"]
            .AsArray()
            .Select(entry => (string)entry["model"])
            .Should()
            .HaveCount(9)
            .And.NotContain("reference");

    [Fact]
    public void Text_from_a_file_stays_text()
    {
        const string Hostile = "=cmd|<b>[red]&\u001b[2J_{x}";
        new ModelDefinition(Model.VanDerWaals, new Substance(Hostile, 300, 4e6)).Save(PathOf("odd.json"));

        Succeed("substances odd.json").Should().Contain("=cmd|<b>[red]& [2J").And.NotContain("\u001b");
        Succeed("critical odd.json --format csv").Should().Contain("\n'=cmd");
        ((string)Json("critical odd.json")["substance"]).Should().Be(Hostile);
        XElement.Parse(Succeed("plot isotherms odd.json")).Value.Should().Contain("=cmd|<b>[red]&");
    }
}
