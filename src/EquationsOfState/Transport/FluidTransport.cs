namespace EquationsOfState;

/// <summary>A pure fluid's two methods. Each is chosen when it is first needed; threads that race choose the same.</summary>
internal sealed class FluidTransport(Component component, Dome dome) : ITransportModel
{
    private ITransportMethod? _viscosity,
        _conductivity;

    public TransportAnswer Evaluate(TransportProperty property, in FluidState state) => Method(property).Evaluate(state);

    public PropertySource Source(TransportProperty property) => Method(property).Source;

    private ITransportMethod Method(TransportProperty property) =>
        property == TransportProperty.Viscosity
            ? _viscosity ??= TransportSelection.Best(property, component, dome)
            : _conductivity ??= TransportSelection.Best(property, component, dome);
}
