namespace EquationsOfState;

// The zero of enthalpy and entropy. By default each component keeps the one that it has as a pure fluid.
public sealed partial class Mixture
{
    /// <summary>This mixture with each component, when pure, on a reference state.</summary>
    /// <exception cref="NoSolutionException">
    /// A component has no saturated liquid where that reference state asks for one.
    /// </exception>
    public Mixture WithReferenceState(ReferenceState referenceState) =>
        new(Array.ConvertAll(_components, fluid => fluid.WithReferenceState(referenceState)), Model, MixingRule, PhaseLimit);

    /// <summary>
    /// This mixture with one composition on a reference state, whose saturated liquid is its bubble point. All compositions are
    /// shifted by the same amount per mole, so every balance still holds.
    /// </summary>
    /// <param name="referenceState">The one wanted.</param>
    /// <param name="amounts">One for each component.</param>
    /// <exception cref="NoSolutionException">There is no bubble point where that reference state asks for one.</exception>
    public Mixture WithReferenceState(ReferenceState referenceState, ReadOnlySpan<double> amounts)
    {
        static (double, double) Caloric(MixtureState state) => (state.MolarEnthalpy, state.MolarEntropy);

        double[] x = Normalized(amounts);
        (double enthalpy, double entropy) = ReferenceShift.To(
            referenceState,
            System.Ideal.Gas(IdealGasState.ReferenceTemperature, x),
            temperature => Caloric(BubblePressure(temperature, x)),
            pressure => Caloric(BubbleTemperature(pressure, x)),
            () => System.Ideal.KnownMolarMass(x)
        );
        (double Enthalpy, double Entropy) present = System.Ideal.Shift;
        return new(_components, Model, MixingRule, PhaseLimit, (present.Enthalpy + enthalpy, present.Entropy + entropy));
    }
}
