using System.CommandLine;
using System.Text.Json.Nodes;

namespace EquationsOfState.Cli.Tests;

public class ArgumentTests : ToolTest
{
    [Theory]
    [InlineData("state water -T 300K --quality 0,1")]
    [InlineData("state water -T 300K --quality NaN")]
    [InlineData("state water -T 26,85 C -p 1bar")]
    [InlineData("flash methane=1 ethane=1 -p 10bar --vapor-fraction 0,1")]
    [InlineData("flash methane=0,6 ethane=0,4 -T 200K -p 10bar")]
    [InlineData("flash methane=1 ethane=1 -T 200K -p 10bar --kij methane:ethane=0,1")]
    [InlineData("critical --tc 300K --pc 40bar --omega 0,1")]
    public void A_number_that_could_be_misread_is_refused(string command) => Refusal(command).Should().Contain("decimal point");

    [Theory]
    [InlineData("saturation water --points 1,000", "*whole number*")]
    [InlineData("saturation water --points 2.000", "*whole number*")]
    [InlineData("saturation water -p 3 psig", "*the unit 'psig'*")]
    [InlineData("saturation water --format 1", "*table, csv, json*")]
    [InlineData("flash methane=60% ethane=40 -T 200K -p 10bar", "*all the amounts as percentages*")]
    [InlineData("flash CH4=1 N2=1 -T 200K -p 10bar --kij CH4:N2=0.1 --kij N2:CH4=0.2", "*two values*")]
    [InlineData("compare DATA.csv --substance argon --substance neon", "*takes one --substance*")]
    [InlineData("critical argon -m wang -m dalton", "*takes one --model*")]
    public void An_argument_that_cannot_be_followed_is_refused(string command, string message) =>
        Refusal(command).Should().Match($"error: {message}");

    [Theory]
    [InlineData("state water -T 25 C -p 1 atm", "state water -T 25C -p 1atm")]
    [InlineData("state -T -10 deg C R134a --quality 50 %", "state R134a -T -10C --quality 0.5")]
    [InlineData("state water --pressure=1 atm --entropy -2 kJ/kg K", "state water -p 1atm --entropy -2kJ/kg/K")]
    [InlineData("flash CH4=60% C2H6=40% -p 10 bar --vapor-fraction 25%", "flash CH4=0.6 C2H6=0.4 -p 10bar --vapor-fraction 0.25")]
    [InlineData("table water -T 0:100:50 C -p 1 bar", "table water -T 0C:100C:50C -p 1bar")]
    [InlineData("air -T 25 C --humidity 50 % --altitude 1 km", "air -T 25C --humidity 0.5 --altitude 1000m")]
    [InlineData("plot isotherms CO2 -T 0 C -T 20 °C", "plot isotherms CO2 -T 0C -T 20C")]
    public void Unquoted_units_and_percentages_are_read(string typed, string plain) => Succeed(typed).Should().Be(Succeed(plain));

    [Fact]
    public void No_option_leaves_its_number_to_the_parser()
    {
        static IEnumerable<Option> All(Command command) => command.Options.Concat(command.Subcommands.SelectMany(All));

        Option[] options = [.. Tool.Commands(new(TextWriter.Null, TextWriter.Null)).Subcommands.SelectMany(All)];
        options.Should().HaveCountGreaterThan(100);
        options.Select(option => option.ValueType).Should().BeSubsetOf([typeof(string), typeof(string[]), typeof(bool)]);
    }

    [Theory]
    [InlineData("saturation propane -T 300K --points 5", "--points")]
    [InlineData("inversion nitrogen -T 300K --points 5", "--points")]
    [InlineData("critical propane -m van-der-waals --omega 0.1", "--omega")]
    [InlineData("critical propane --slope 7", "--slope")]
    [InlineData("critical m.json --omega 0.1", "--omega")]
    [InlineData("flash m.json=1 m.json=1 -m wang -T 300K -p 1bar", "--model")]
    [InlineData("state water -m reference -T 300K -p 1bar --tc 600K", "--tc")]
    [InlineData("state water -m reference -T 300K -p 1bar --omega 0.3", "--omega")]
    [InlineData("state water -m reference -T 300K -p 1bar --against reference", "--against")]
    [InlineData("state argon -T 300K -p 1bar --extrapolate", "--extrapolate")]
    [InlineData("state argon -T 300K -p 1bar --kij bundled", "--kij")]
    [InlineData("state R410A -T 300K -p 1bar --molar-mass 3g/mol", "--molar-mass")]
    [InlineData("state R410A -T 300K -p 1bar --extrapolate", "--extrapolate")]
    [InlineData("state argon -T 300K -p 1bar --units us --format csv", "--units")]
    [InlineData("saturation argon -T 100K --reference-state ideal-gas", "--reference-state")]
    [InlineData("flash methane=1 ethane=1 -T 300K -p 1bar --estimate-pairs", "--estimate-pairs")]
    [InlineData("table water -T 300:320:10K -p 1bar --points 4", "--points")]
    [InlineData("fit DATA.csv --substance argon --from 100K", "--from")]
    [InlineData("fit argon --points 3 --sheet 1", "--sheet")]
    [InlineData("plot txy benzene=1 toluene -p 1atm", "The amount of benzene")]
    [InlineData("plot vapor-pressure argon --column 1=ignore", "--column")]
    [InlineData("fit DATA.csv --substance argon --kij bundled", "--kij")]
    [InlineData("fit DATA.csv --substance argon --isotherm 100K", "--isotherm")]
    [InlineData("fit BINARY.csv --substance CO2 --substance ethane --volume-shift", "--volume-shift")]
    public void An_option_with_no_effect_gets_a_warning(string command, string option)
    {
        new ModelDefinition(Model.PengRobinson, Substance.Find("argon")).Save(PathOf("m.json"));
        IEnumerable<string> warnings = Warnings(command).Where(line => !line.Contains("10 % off", StringComparison.Ordinal));

        warnings.Should().ContainSingle().Which.Should().Match($"warning: {option} is ignored: *");
    }

    [Theory]
    [InlineData(1252, "Kältemittel", "")]
    [InlineData(1251, "Аргон", "warning: *not in UTF-8*")]
    public void A_saved_name_that_may_be_garbled_gets_a_warning(int codePage, string name, string warning)
    {
        string json = new ModelDefinition(Model.VanDerWaals, new Substance("NAME", 150, 4.8e6)).ToJson();
        System.Text.Encoding encoding = System.Text.CodePagesEncodingProvider.Instance.GetEncoding(codePage);
        File.WriteAllBytes(PathOf("m.json"), encoding.GetBytes(json.Replace("NAME", name, StringComparison.Ordinal)));
        (_, string output, string error) = Run("critical m.json");

        output.Contains(name, StringComparison.Ordinal).Should().Be(warning.Length == 0);
        error.Should().MatchRegex($"^{warning.Replace("*", ".*", StringComparison.Ordinal)}$");
    }

    [Fact]
    public void A_molar_mass_and_a_heat_capacity_complete_a_saved_model()
    {
        new ModelDefinition(Model.VanDerWaals, new Substance("mine", 150, 4.8e6)).Save(PathOf("m.json"));
        JsonNode state = Json("state m.json -T 600K --density 0.004kg/m3 --molar-mass 40g/mol --cp 0.5kJ/kg/K");

        ((double)state["molarVolume"]).Should().BeApproximately(10, 1e-12);
        ((double)state["molarIsobaricHeatCapacity"]).Should().BeApproximately(20, 1e-3);
    }
}
