using System.Text.Json.Nodes;

namespace EquationsOfState.Cli.Tests;

/// <summary>Runs the tool in process. In a command, a word ending in .csv, .json or .svg is a file in a folder of the test's own.</summary>
public abstract class ToolTest : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    protected ToolTest() => File.Copy(Path.Combine(AppContext.BaseDirectory, "argon.csv"), PathOf("DATA.csv"));

    public void Dispose()
    {
        _folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected string PathOf(string name) => Path.Combine(_folder.FullName, name);

    protected (int Code, string Output, string Error) Run(string command, params string[] more)
    {
        using StringWriter output = new(),
            error = new();
        IEnumerable<string> words = command
            .Split(' ')
            .Select(word => Path.GetExtension(word.Split('=')[0]) is ".csv" or ".json" or ".svg" ? PathOf(word) : word);
        int code = Tool.Run([.. words, .. more], new Terminal(output, error));
        return (code, output.ToString(), error.ToString());
    }

    protected string Succeed(string command, params string[] more)
    {
        (int code, string output, string error) = Run(command, more);
        code.Should().Be(0, $"eos {command}: {error}");
        return output;
    }

    protected JsonNode Json(string command, params string[] more) => JsonNode.Parse(Succeed($"{command} --format json", more));
}
