using System.Diagnostics;

namespace EquationsOfState.Benchmarks;

/// <summary>
/// A new process from its start to its exit, with one answer between. The case "nothing" is the runtime's own share.
/// </summary>
public class ProcessStart
{
    [Params("nothing", "saturation", "state", "flash", "reference")]
    public string Answer { get; set; } = "";

    [Benchmark]
    public string FirstAnswer()
    {
        string program = Environment.GetEnvironmentVariable(nameof(ProcessStart))!;
        using Process process = Process.Start(
            new ProcessStartInfo("dotnet", [program, Answer]) { RedirectStandardOutput = true }
        )!;
        string answer = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? answer : throw new InvalidOperationException($"{program} failed.");
    }
}
