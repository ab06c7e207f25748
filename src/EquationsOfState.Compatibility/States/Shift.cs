namespace EquationsOfState.Compatibility;

/// <summary>What is added to a model's molar enthalpy and entropy to put them on CoolProp's zero.</summary>
internal readonly record struct Shift(double Enthalpy, double Entropy)
{
    // Where two ideal gases are made to agree. Every substance is a gas at so low a pressure, if only a metastable one.
    private const double Temperature = 298.15,
        Pressure = 1e-3;

    /// <summary>A cubic takes the zero of its substance's reference equation, as it does in CoolProp.</summary>
    public static Shift ToReference(Fluid fluid) =>
        fluid.EquationOfState is HelmholtzEquation ? default : Between(Gas(fluid), Gas(new(Model.Reference, fluid.Substance!)));

    public static Shift ToReference(Blend blend)
    {
        Shift sum = default;
        for (int i = 0; i < blend.Composition.Count; i++)
        {
            (double enthalpy, double entropy) = ToReference(blend.Mixture.Components[i]);
            sum = new(sum.Enthalpy + (blend.Composition[i] * enthalpy), sum.Entropy + (blend.Composition[i] * entropy));
        }

        return sum;
    }

    /// <summary>Gives a mixture the zero of the pure fluid that stands for it.</summary>
    public static Shift To(Fluid fluid, Blend blend) =>
        Between(blend.SinglePhaseAtTemperaturePressure(Temperature, Pressure, Phase.Vapor), Gas(fluid));

    private static FluidState Gas(Fluid fluid) =>
        fluid.WithExtrapolation().MetastableAtTemperaturePressure(Temperature, Pressure, Phase.Vapor);

    private static Shift Between(FluidState from, FluidState to) =>
        new(
            to.MolarEnthalpy - to.MolarResidualEnthalpy - (from.MolarEnthalpy - from.MolarResidualEnthalpy),
            to.MolarEntropy - to.MolarResidualEntropy - (from.MolarEntropy - from.MolarResidualEntropy)
        );
}
