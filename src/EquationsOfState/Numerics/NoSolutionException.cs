namespace EquationsOfState;

/// <summary>The state or property that was asked for does not exist, such as saturation above the critical point.</summary>
public sealed class NoSolutionException : InvalidOperationException
{
    /// <summary>Creates the exception with a default message.</summary>
    public NoSolutionException()
        : base("The state does not exist.") { }

    /// <summary>Creates the exception with a message that says what does not exist.</summary>
    public NoSolutionException(string message)
        : base(message) { }

    /// <summary>Creates the exception with a message and its cause.</summary>
    public NoSolutionException(string message, Exception innerException)
        : base(message, innerException) { }
}
