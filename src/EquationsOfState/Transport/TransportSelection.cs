namespace EquationsOfState;

/// <summary>Chooses the transport methods of a fluid or a mixture. It loads nothing until a property is asked for.</summary>
internal static class TransportSelection
{
    public static ITransportModel? ForFluid(Component component, Dome dome) => null;

    public static IMixtureTransport? ForMixture(MixtureModel model, Component[] components, Dome[] domes) => null;
}
