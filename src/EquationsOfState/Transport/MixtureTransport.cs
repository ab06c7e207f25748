namespace EquationsOfState;

/// <summary>A mixture's transport properties: entropy scaling, joined to each pure fluid's own method at the pure ends.</summary>
internal sealed class MixtureTransport(MixtureModel model, Component[] components, Dome[] domes) : IMixtureTransport
{
    // From this mole fraction up, a phase is drawn towards its main component's own method.
    private const double NearlyPure = 0.99;

    private EntropyScaling Scaling => field ??= EntropyScaling.OfMixture(model, components, domes);

    private PureEnd?[] Ends => field ??= new PureEnd?[components.Length];

    private ParachorRule Surface => field ??= new(components, domes);

    public ITransportModel At(double[] x) => new OnePhase(this, x);

    public double SurfaceTension(double temperature, MixturePhase liquid, MixturePhase vapor) =>
        Surface.Tension(temperature, liquid, vapor);

    private static int MainComponent(double[] x)
    {
        int main = 0;
        for (int i = 1; i < x.Length; i++)
        {
            main = x[i] > x[main] ? i : main;
        }

        return main;
    }

    /// <summary>Rises smoothly from 0 at <see cref="NearlyPure"/> to 1 for the pure fluid.</summary>
    private static double Purity(double fraction)
    {
        double t = Math.Max(0, (fraction - NearlyPure) / (1 - NearlyPure));
        return t * t * (3 - (2 * t));
    }

    private PureEnd End(int i) => Ends[i] ??= new(components[i], domes[i]);

    private PropertySource Source(TransportProperty property, double[] x)
    {
        EntropyScaling scaling = Scaling;
        int main = MainComponent(x);
        return Purity(x[main]) > 0.5 ? End(main).Own.Source(property) : scaling.Source(property, x);
    }

    private TransportAnswer Evaluate(TransportProperty property, in FluidState state, double[] x)
    {
        EntropyScaling scaling = Scaling;
        int main = MainComponent(x);
        if (x[main] <= NearlyPure || End(main).Own.Source(property).Method == PropertyMethod.EntropyScaling)
        {
            return scaling.Evaluate(property, state, x);
        }

        PureEnd end = End(main);
        if (x[main] == 1)
        {
            return end.Own.Evaluate(property, state);
        }

        TransportAnswer mixed = scaling.Evaluate(property, state, x);
        if (mixed.Refusal is not null)
        {
            return mixed;
        }

        // What the impurities do comes from entropy scaling, and the level from the pure fluid at this temperature and pressure.
        FluidState pure = end.Model.Equivalent(state, state.MolarVolume, [1]);
        TransportAnswer own = end.Own.Evaluate(property, pure);
        double correction = Math.Pow(own.Value / end.Scaling.Unchecked(property, pure, [1]), Purity(x[main]));
        return TransportAnswer.IfPositive(mixed.Value * correction, own.Refusal ?? EntropyScaling.NoValue);
    }

    private sealed class PureEnd(Component component, Dome dome)
    {
        public FluidTransport Own { get; } = new(component, dome);

        public ResidualModel Model { get; } = new(component.Model);

        public EntropyScaling Scaling { get; } = EntropyScaling.OfFluid(component, dome);
    }

    private sealed class OnePhase(MixtureTransport mixture, double[] x) : ITransportModel
    {
        public TransportAnswer Evaluate(TransportProperty property, in FluidState state) => mixture.Evaluate(property, state, x);

        public PropertySource Source(TransportProperty property) => mixture.Source(property, x);
    }
}
