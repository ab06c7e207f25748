using System.Runtime.CompilerServices;

namespace EquationsOfState;

// Inputs per mass. The amounts stay in moles: MoleFractionsFromMasses converts masses.
public sealed partial class Mixture
{
    /// <summary>Like <see cref="AtPressureEnthalpy"/>, per mass.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="specificEnthalpy">In J/kg.</param>
    /// <param name="amounts">One for each component, in moles.</param>
    public MixtureState AtPressureSpecificEnthalpy(double pressure, double specificEnthalpy, ReadOnlySpan<double> amounts) =>
        AtPressureEnthalpy(pressure, PerMole(specificEnthalpy, "J/kg", amounts), amounts);

    /// <summary>Like <see cref="AtPressureEntropy"/>, per mass.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="specificEntropy">In J/(kg K).</param>
    /// <param name="amounts">One for each component, in moles.</param>
    public MixtureState AtPressureSpecificEntropy(double pressure, double specificEntropy, ReadOnlySpan<double> amounts) =>
        AtPressureEntropy(pressure, PerMole(specificEntropy, "J/(kg K)", amounts), amounts);

    /// <summary>Like <see cref="AtEnthalpyEntropy"/>, per mass.</summary>
    /// <param name="specificEnthalpy">In J/kg.</param>
    /// <param name="specificEntropy">In J/(kg K).</param>
    /// <param name="amounts">One for each component, in moles.</param>
    public MixtureState AtSpecificEnthalpyEntropy(
        double specificEnthalpy,
        double specificEntropy,
        ReadOnlySpan<double> amounts
    ) =>
        AtEnthalpyEntropy(PerMole(specificEnthalpy, "J/kg", amounts), PerMole(specificEntropy, "J/(kg K)", amounts), amounts);

    /// <summary>Like <see cref="AtTemperatureEntropy"/>, per mass.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="specificEntropy">In J/(kg K).</param>
    /// <param name="amounts">One for each component, in moles.</param>
    public MixtureState AtTemperatureSpecificEntropy(double temperature, double specificEntropy, ReadOnlySpan<double> amounts) =>
        AtTemperatureEntropy(temperature, PerMole(specificEntropy, "J/(kg K)", amounts), amounts);

    /// <summary>Like <see cref="AtTemperatureVolume"/>, per mass.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="massDensity">In kg/m³.</param>
    /// <param name="amounts">One for each component, in moles.</param>
    public MixtureState AtTemperatureMassDensity(double temperature, double massDensity, ReadOnlySpan<double> amounts) =>
        AtTemperatureVolume(temperature, VolumeAt(massDensity, amounts), amounts);

    /// <summary>Like <see cref="AtPressureVolume"/>, per mass.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="massDensity">In kg/m³.</param>
    /// <param name="amounts">One for each component, in moles.</param>
    public MixtureState AtPressureMassDensity(double pressure, double massDensity, ReadOnlySpan<double> amounts) =>
        AtPressureVolume(pressure, VolumeAt(massDensity, amounts), amounts);

    /// <summary>Like <see cref="AtInternalEnergyVolume"/>, per mass.</summary>
    /// <param name="specificInternalEnergy">In J/kg.</param>
    /// <param name="massDensity">In kg/m³.</param>
    /// <param name="amounts">One for each component, in moles.</param>
    public MixtureState AtSpecificInternalEnergyMassDensity(
        double specificInternalEnergy,
        double massDensity,
        ReadOnlySpan<double> amounts
    ) =>
        AtInternalEnergyVolume(PerMole(specificInternalEnergy, "J/kg", amounts), VolumeAt(massDensity, amounts), amounts);

    /// <summary>Like <see cref="AtPressureVaporFraction"/>, with the vapour's share of the mass.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="vaporMassFraction">From 0 to 1.</param>
    /// <param name="amounts">One for each component, in moles.</param>
    public MixtureState AtPressureVaporMassFraction(double pressure, double vaporMassFraction, ReadOnlySpan<double> amounts) =>
        AtMassFraction(FlashLine.Isobar(pressure), Check.Between(vaporMassFraction, 0, 1, ""), amounts);

    /// <summary>Like <see cref="AtTemperatureVaporFraction"/>, with the vapour's share of the mass.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="vaporMassFraction">From 0 to 1.</param>
    /// <param name="amounts">One for each component, in moles.</param>
    public MixtureState AtTemperatureVaporMassFraction(
        double temperature,
        double vaporMassFraction,
        ReadOnlySpan<double> amounts
    ) =>
        AtMassFraction(FlashLine.Isotherm(temperature), Check.Between(vaporMassFraction, 0, 1, ""), amounts);

    internal double VolumeAt(double massDensity, ReadOnlySpan<double> amounts)
    {
        double[] x = Normalized(amounts);
        double molarMass = System.Ideal.KnownMolarMass(x),
            volume = molarMass / Check.Positive(massDensity, "kg/m³"),
            least = LeastVolume(x);
        return volume > least
            ? volume
            : throw Check.Invalid(massDensity, "kg/m³", Invariant($"below {molarMass / least} kg/m³"), nameof(massDensity));
    }

    private double PerMole(
        double value,
        string unit,
        ReadOnlySpan<double> amounts,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) => Check.Finite(value, unit, name) * System.Ideal.KnownMolarMass(Normalized(amounts));

    private MixtureState AtMassFraction(FlashLine line, double share, ReadOnlySpan<double> amounts) =>
        Use(amounts, flash => MassFractionSolver.Find(flash, line, share))
        ?? throw new NoSolutionException(Invariant($"{this} has no state with the vapour mass fraction {share} at {line}."));
}
