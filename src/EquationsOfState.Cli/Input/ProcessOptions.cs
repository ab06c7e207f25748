namespace EquationsOfState.Cli;

/// <summary>The options that give a process: its states, and the steps that follow the last of them.</summary>
internal sealed class ProcessOptions(Subcommand command, string stateHelp, string stepHelp)
{
    private readonly Func<ParseResult, string[]> _states = command.Texts("--state", $"{stateHelp} Repeat it for several.");
    private readonly Func<ParseResult, string[]> _steps = command.Texts("--step", stepHelp);

    public static ProcessOptions OfFluid(Subcommand command) => new(command, Steps.StateHelp, Steps.StepHelp);

    public List<Station> Read(ParseResult parsed, Medium medium) =>
        Read(parsed, text => Steps.Start(medium, text), (last, text) => Steps.Next(medium, last.State, text));

    public List<T> Read<T>(ParseResult parsed, Func<string, T> start, Func<T, string, T> next)
    {
        List<T> stations = [.. _states(parsed).Select(start)];
        if (stations.Count == 0 && _steps(parsed).Length > 0)
        {
            throw new ArgumentException("--step needs a --state to start from.");
        }

        if (command.Order(parsed, "--state", "--step").SkipWhile(option => option == "--state").Contains("--state"))
        {
            throw new ArgumentException("Give every --state before the first --step: the steps follow the last state.");
        }

        foreach (string step in _steps(parsed))
        {
            stations.Add(next(stations[^1], step));
        }

        return stations;
    }
}
