namespace EquationsOfState;

/// <summary>The transport properties of one fluid, or of one composition of a mixture. A state asks it on demand.</summary>
internal interface ITransportModel
{
    /// <summary>A property of one phase that is not unstable.</summary>
    /// <exception cref="InvalidOperationException">The model has no transport properties, or a constant is missing.</exception>
    TransportAnswer Evaluate(TransportProperty property, in FluidState state);

    PropertySource Source(TransportProperty property);
}

/// <summary>The transport properties of a mixture's phases.</summary>
internal interface IMixtureTransport
{
    /// <summary>The model of a phase with these mole fractions, which it may keep.</summary>
    ITransportModel At(double[] x);

    /// <summary>In N/m, between two phases in equilibrium.</summary>
    double SurfaceTension(double temperature, MixturePhase liquid, MixturePhase vapor);
}

internal enum TransportProperty
{
    /// <summary>In Pa s.</summary>
    Viscosity,

    /// <summary>In W/(m K).</summary>
    Conductivity,
}

/// <summary>A finite and positive value, or the reason why there is none.</summary>
internal readonly record struct TransportAnswer(double Value, string? Refusal)
{
    public static TransportAnswer Refused(string reason) => new(double.NaN, reason);

    public static TransportAnswer IfPositive(double value, string otherwise) =>
        Check.IsPositive(value) ? new(value, null) : Refused(otherwise);
}
