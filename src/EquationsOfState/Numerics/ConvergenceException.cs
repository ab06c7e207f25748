namespace EquationsOfState;

/// <summary>A solver gave up. With a smooth model this is a bug in the library: please report it with the input.</summary>
public sealed class ConvergenceException : Exception
{
    /// <summary>Creates the exception with a default message.</summary>
    public ConvergenceException()
        : base("A solver did not converge.") { }

    /// <summary>Creates the exception with a message that names the solver and its input.</summary>
    public ConvergenceException(string message)
        : base(message) { }

    /// <summary>Creates the exception with a message and its cause.</summary>
    public ConvergenceException(string message, Exception innerException)
        : base(message, innerException) { }
}
