using System.Diagnostics;

namespace EquationsOfState.Cli.Tests;

public class OutputTests : ToolTest
{
    public OutputTests() => new ModelDefinition(Model.PengRobinson, Substance.Find("argon")).Save(PathOf("m.json"));

    [Theory]
    [InlineData("plot isotherms m.json -o", "m.json", "out.svg")]
    [InlineData("plot ph --model m.json -o", "m.json", "out.svg")]
    [InlineData("plot pxy m.json methane -T 120K -o", "m.json", "out.svg")]
    [InlineData("plot vapor-pressure argon --data DATA.csv -o", "DATA.csv", "out.svg")]
    [InlineData("fit DATA.csv --substance argon --save", "DATA.csv", "out.json")]
    [InlineData("fit DATA.csv --model m.json --save", "m.json", "out.json")]
    public void No_path_leads_an_output_over_an_input(string command, string input, string output)
    {
        byte[] before = File.ReadAllBytes(PathOf(input));
        List<string> paths = [PathOf(input), Path.Combine(PathOf("."), input)];
        if (!OperatingSystem.IsWindows())
        {
            File.CreateSymbolicLink(PathOf($"soft-{output}"), input);
            Directory.CreateSymbolicLink(PathOf("here"), ".");
            using var link = Process.Start("ln", [PathOf(input), PathOf($"hard-{output}")]);
            link.WaitForExit();
            paths.AddRange(PathOf($"soft-{output}"), PathOf($"hard-{output}"), PathOf($"here/{input}"));
        }

        Assert.All(paths, path => Refusal(command, path).Should().EndWith("choose another name for the output."));
        File.ReadAllBytes(PathOf(input)).Should().Equal(before);
    }

    [Fact]
    public void A_copy_of_an_input_may_be_replaced()
    {
        File.Copy(PathOf("m.json"), PathOf("copy.json"));
        File.SetLastWriteTimeUtc(PathOf("copy.json"), File.GetLastWriteTimeUtc(PathOf("m.json")));

        Succeed("fit DATA.csv --model m.json --volume-shift --save copy.json");
        ModelDefinition.Load(PathOf("copy.json")).Parameters[^1].Name.Should().Be("shift");
    }

    [Theory]
    [InlineData("plot ph argon -o", "kept.svg")]
    [InlineData("fit DATA.csv --substance argon --save", "kept.json")]
    public void A_read_only_file_is_kept(string command, string name)
    {
        File.WriteAllText(PathOf(name), "kept");
        var file = new FileInfo(PathOf(name)) { IsReadOnly = true };

        Refusal($"{command} {name}").Should().Contain($"{name} is read-only");
        File.ReadAllText(file.FullName).Should().Be("kept");
        file.IsReadOnly = false;
    }

    [Theory]
    [InlineData("plot ph argon -o", "x.png")]
    [InlineData("plot ph argon -o", "x.PDF")]
    [InlineData("fit DATA.csv --substance argon --save", "x.csv")]
    public void A_name_that_promises_another_format_is_refused(string command, string name)
    {
        Refusal(command, PathOf(name)).Should().Contain("end its name in");
        File.Exists(PathOf(name)).Should().BeFalse();
    }

    [Fact]
    public void An_error_names_the_users_path()
    {
        Directory.CreateDirectory(PathOf("folder.json"));
        string[] paths = [PathOf("folder.json"), PathOf("none/m.json"), PathOf($"{new string('n', 300)}.json")];

        Assert.All(
            paths, path => Refusal("fit DATA.csv --substance argon --save", path).Should().Contain(path).And.NotContain(".tmp")
        );
        Directory.GetFiles(PathOf("."), "*.tmp").Should().BeEmpty();
    }

    [Fact]
    public void An_interrupted_command_writes_nothing()
    {
        using StringWriter output = new(), error = new();
        var terminal = new Terminal(output, error, Cancellation: new CancellationToken(canceled: true));

        Tool.Run(["saturation", "propane"], terminal).Should().Be(130);
        Tool.Run(["plot", "ph", "propane", "-o", PathOf("ph.svg")], terminal).Should().Be(130);
        (output.ToString(), File.Exists(PathOf("ph.svg"))).Should().Be(("", false));
    }
}
