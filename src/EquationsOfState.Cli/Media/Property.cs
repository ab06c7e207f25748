namespace EquationsOfState.Cli;

/// <summary>Something that can be read off a state, with a short name by which to ask for it.</summary>
internal sealed record Property(Field Field, string Name, Func<State, object?> Read)
{
    /// <summary>Null if this state or substance does not have it.</summary>
    public object? Of(State? state) => state is null ? null : Report.IfExists(() => Read(state));

    /// <summary>Why the state does not have it, or null if no reason is given.</summary>
    public InvalidOperationException? Refusal(State state)
    {
        try
        {
            Read(state);
            return null;
        }
        catch (InvalidOperationException e)
        {
            return e;
        }
    }
}
