using System.Runtime.CompilerServices;

namespace EquationsOfState;

public readonly partial struct FluidState
{
    /// <summary>η of one phase, in Pa s. It is computed each time that it is read.</summary>
    /// <exception cref="NoSolutionException">The state has two phases, or lies where the method fails.</exception>
    /// <exception cref="InvalidOperationException">The model has no transport properties, or a constant is missing.</exception>
    public double DynamicViscosity => Required(TransportProperty.Viscosity);

    /// <summary>ν = η/ρ of one phase, in m²/s.</summary>
    /// <inheritdoc cref="DynamicViscosity" path="/exception"/>
    public double KinematicViscosity => Required(TransportProperty.Viscosity) * SpecificVolume;

    /// <summary>λ of one phase, in W/(m K). It is computed each time that it is read.</summary>
    /// <inheritdoc cref="DynamicViscosity" path="/exception"/>
    public double ThermalConductivity => Required(TransportProperty.Conductivity);

    /// <summary>λ/(ρ cp) of one phase, in m²/s.</summary>
    /// <inheritdoc cref="DynamicViscosity" path="/exception"/>
    public double ThermalDiffusivity => Required(TransportProperty.Conductivity) * MolarVolume / MolarIsobaricHeatCapacity;

    /// <summary>η cp/λ of one phase.</summary>
    /// <inheritdoc cref="DynamicViscosity" path="/exception"/>
    public double PrandtlNumber =>
        Required(TransportProperty.Viscosity) * SpecificIsobaricHeatCapacity / Required(TransportProperty.Conductivity);

    /// <summary>The method and the paper that give <see cref="DynamicViscosity"/>.</summary>
    /// <exception cref="InvalidOperationException">The model has no transport properties.</exception>
    public PropertySource ViscositySource => KnownTransport.Source(TransportProperty.Viscosity);

    /// <summary>The method and the paper that give <see cref="ThermalConductivity"/>.</summary>
    /// <exception cref="InvalidOperationException">The model has no transport properties.</exception>
    public PropertySource ConductivitySource => KnownTransport.Source(TransportProperty.Conductivity);

    private ITransportModel KnownTransport =>
        Transport ?? throw new InvalidOperationException("This state has no transport properties: no fluid gave it.");

    /// <summary>Like <see cref="DynamicViscosity"/>, but returns false for two phases and where the method fails.</summary>
    /// <param name="viscosity">In Pa s, or zero if there is none.</param>
    /// <exception cref="InvalidOperationException">The model has no transport properties, or a constant is missing.</exception>
    public bool TryGetDynamicViscosity(out double viscosity) => TryGet(TransportProperty.Viscosity, out viscosity);

    /// <summary>Like <see cref="ThermalConductivity"/>, but returns false for two phases and where the method fails.</summary>
    /// <param name="conductivity">In W/(m K), or zero if there is none.</param>
    /// <exception cref="InvalidOperationException">The model has no transport properties, or a constant is missing.</exception>
    public bool TryGetThermalConductivity(out double conductivity) => TryGet(TransportProperty.Conductivity, out conductivity);

    private bool TryGet(TransportProperty property, out double value)
    {
        TransportAnswer answer = Ask(property);
        value = answer.Refusal is null ? answer.Value : 0;
        return answer.Refusal is null;
    }

    private double Required(TransportProperty property, [CallerMemberName] string name = "")
    {
        TransportAnswer answer = Ask(property);
        return answer.Refusal is null ? answer.Value : throw NoTransport(property, answer.Refusal, name);
    }

    private TransportAnswer Ask(TransportProperty property)
    {
        if (Phase == Phase.TwoPhase)
        {
            return TransportAnswer.Refused("it has two phases");
        }

        return Stability == Stability.Unstable
            ? TransportAnswer.Refused("the state is unstable")
            : KnownTransport.Evaluate(property, this);
    }

    private NoSolutionException NoTransport(TransportProperty property, string reason, string name)
    {
        string lacking = property == TransportProperty.Viscosity ? "viscosity" : "thermal conductivity";
        return Phase == Phase.TwoPhase ? TwoPhases(name) : new($"There is no {lacking} at {this}: {reason}.");
    }
}
