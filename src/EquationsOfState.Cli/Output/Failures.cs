namespace EquationsOfState.Cli;

internal static class Failures
{
    /// <summary>The message without the name of the C# parameter, which means nothing on a command line.</summary>
    public static string Reason(this Exception failure) =>
        failure is ArgumentException { ParamName: { } name }
            ? failure.Message.Replace($" (Parameter '{name}')", "", StringComparison.Ordinal)
            : failure.Message;
}
