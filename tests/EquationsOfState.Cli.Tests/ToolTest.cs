using System.Text.Json.Nodes;

namespace EquationsOfState.Cli.Tests;

/// <summary>
/// Runs the tool in process. In a command, a word with a data, model or image extension is a file in a folder of the test's own.
/// </summary>
public abstract class ToolTest : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    protected ToolTest()
    {
        File.Copy(Path.Combine(AppContext.BaseDirectory, "argon.csv"), PathOf("DATA.csv"));
        File.WriteAllText(PathOf("BINARY.csv"), "T [K],p [bar],x1\n250,17.3,0.2\n250,20.7,0.5\n250,21.1,0.8\n");
    }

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
            .Select(word => IsFile(word.Split('=')[0]) ? PathOf(word) : word);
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

    /// <summary>The message of a command that must fail as bad input, with nothing on standard output.</summary>
    protected string Refusal(string command, params string[] more)
    {
        (int code, string output, string error) = Run(command, more);
        (code, output).Should().Be((2, ""), $"eos {command}: {error}");
        return error.TrimEnd();
    }

    /// <summary>The lines on standard error of a command that must succeed.</summary>
    protected string[] Warnings(string command)
    {
        (int code, _, string error) = Run(command);
        code.Should().Be(0, $"eos {command}: {error}");
        return error.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
    }

    /// <summary>Asserts that a number in JSON is within a share of what is expected.</summary>
    protected static void Near(JsonNode actual, double expected, double relative) =>
        ((double)actual).Should().BeApproximately(expected, relative * Math.Abs(expected), actual.GetPath());

    private static bool IsFile(string word) => Path.GetExtension(word) is ".csv" or ".xlsx" or ".json" or ".svg" or ".png";
}
