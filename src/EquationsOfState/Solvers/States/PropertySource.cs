namespace EquationsOfState;

/// <summary>The kinds of method that give viscosity, thermal conductivity and surface tension, the most accurate first.</summary>
/// <remarks>docs/transport.md gives the measured error of each.</remarks>
public enum PropertyMethod
{
    /// <summary>A published fit to the measurements of this one substance.</summary>
    Correlation,

    /// <summary>A function of the residual entropy, with constants for each substance and equation of state.</summary>
    EntropyScaling,

    /// <summary>An estimate from the critical point and the acentric factor alone.</summary>
    CorrespondingStates,
}

/// <summary>Where a viscosity, a thermal conductivity or a surface tension comes from.</summary>
public sealed record PropertySource
{
    internal PropertySource(PropertyMethod method, string paper)
    {
        Method = method;
        Paper = paper;
    }

    /// <summary>The kind of method.</summary>
    public PropertyMethod Method { get; }

    /// <summary>The first author, the journal and the year, as in "Huber-JPCRD-2009", with any change made.</summary>
    public string Paper { get; }

    /// <summary>The method and the paper.</summary>
    public override string ToString() =>
        Method switch
        {
            PropertyMethod.Correlation => $"correlation, {Paper}",
            PropertyMethod.EntropyScaling => $"entropy scaling, {Paper}",
            _ => $"corresponding states, {Paper}",
        };
}
