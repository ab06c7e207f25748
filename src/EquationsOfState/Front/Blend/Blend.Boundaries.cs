using System.Diagnostics.CodeAnalysis;

namespace EquationsOfState;

public sealed partial class Blend
{
    /// <summary>The state at a pressure and a quality by moles. See also <see cref="AtPressureVaporMassFraction"/>.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="vaporFraction">The vapour's share of all moles, from 0 to 1.</param>
    /// <exception cref="NoSolutionException">No state there has that share of vapour.</exception>
    public MixtureState AtPressureVaporFraction(double pressure, double vaporFraction) =>
        Boiling(FlashLine.Isobar(pressure), FlashTarget.VaporFraction, Check.Between(vaporFraction, 0, 1, ""))
        ?? Mixture.AtPressureVaporFraction(pressure, vaporFraction, Composition);

    /// <summary>Like <see cref="AtPressureVaporFraction"/>, but returns false where there is none.</summary>
    public bool TryAtPressureVaporFraction(double pressure, double vaporFraction, [NotNullWhen(true)] out MixtureState? state)
    {
        state = Boiling(FlashLine.Isobar(pressure), FlashTarget.VaporFraction, Check.Between(vaporFraction, 0, 1, ""));
        return state is not null || Mixture.TryAtPressureVaporFraction(pressure, vaporFraction, Composition, out state);
    }

    /// <summary>
    /// The state at a temperature and a quality by moles. See also <see cref="AtTemperatureVaporMassFraction"/>.
    /// </summary>
    /// <param name="temperature">In K.</param>
    /// <param name="vaporFraction">The vapour's share of all moles, from 0 to 1.</param>
    /// <exception cref="NoSolutionException">No state there has that share of vapour.</exception>
    public MixtureState AtTemperatureVaporFraction(double temperature, double vaporFraction) =>
        Boiling(FlashLine.Isotherm(temperature), FlashTarget.VaporFraction, Check.Between(vaporFraction, 0, 1, ""))
        ?? Mixture.AtTemperatureVaporFraction(temperature, vaporFraction, Composition);

    /// <summary>Like <see cref="AtTemperatureVaporFraction"/>, but returns false where there is none.</summary>
    public bool TryAtTemperatureVaporFraction(
        double temperature,
        double vaporFraction,
        [NotNullWhen(true)] out MixtureState? state
    )
    {
        state = Boiling(FlashLine.Isotherm(temperature), FlashTarget.VaporFraction, Check.Between(vaporFraction, 0, 1, ""));
        return state is not null || Mixture.TryAtTemperatureVaporFraction(temperature, vaporFraction, Composition, out state);
    }

    /// <summary>The bubble point at a pressure, where the liquid starts to boil.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <exception cref="NoSolutionException">There is none.</exception>
    public MixtureState BubbleTemperature(double pressure) => AtPressureVaporFraction(pressure, 0);

    /// <summary>Like <see cref="BubbleTemperature"/>, but returns false where there is none.</summary>
    public bool TryBubbleTemperature(double pressure, [NotNullWhen(true)] out MixtureState? state) =>
        TryAtPressureVaporFraction(pressure, 0, out state);

    /// <summary>Every bubble point at a pressure, retrograde ones included, by rising temperature.</summary>
    /// <param name="pressure">In Pa.</param>
    public IReadOnlyList<MixtureState> BubbleTemperatures(double pressure) => Mixture.BubbleTemperatures(pressure, Composition);

    /// <summary>The bubble point at a temperature, where the liquid starts to boil.</summary>
    /// <param name="temperature">In K.</param>
    /// <exception cref="NoSolutionException">There is none.</exception>
    public MixtureState BubblePressure(double temperature) => AtTemperatureVaporFraction(temperature, 0);

    /// <summary>Like <see cref="BubblePressure"/>, but returns false where there is none.</summary>
    public bool TryBubblePressure(double temperature, [NotNullWhen(true)] out MixtureState? state) =>
        TryAtTemperatureVaporFraction(temperature, 0, out state);

    /// <summary>Every bubble point at a temperature, retrograde ones included, by rising pressure.</summary>
    /// <param name="temperature">In K.</param>
    public IReadOnlyList<MixtureState> BubblePressures(double temperature) => Mixture.BubblePressures(temperature, Composition);

    /// <summary>The dew point at a pressure, where the vapour starts to condense.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <exception cref="NoSolutionException">There is none.</exception>
    public MixtureState DewTemperature(double pressure) => AtPressureVaporFraction(pressure, 1);

    /// <summary>Like <see cref="DewTemperature"/>, but returns false where there is none.</summary>
    public bool TryDewTemperature(double pressure, [NotNullWhen(true)] out MixtureState? state) =>
        TryAtPressureVaporFraction(pressure, 1, out state);

    /// <summary>Every dew point at a pressure, retrograde ones included, by rising temperature.</summary>
    /// <param name="pressure">In Pa.</param>
    public IReadOnlyList<MixtureState> DewTemperatures(double pressure) => Mixture.DewTemperatures(pressure, Composition);

    /// <summary>The dew point at a temperature, where the vapour starts to condense.</summary>
    /// <param name="temperature">In K.</param>
    /// <exception cref="NoSolutionException">There is none.</exception>
    public MixtureState DewPressure(double temperature) => AtTemperatureVaporFraction(temperature, 1);

    /// <summary>Like <see cref="DewPressure"/>, but returns false where there is none.</summary>
    public bool TryDewPressure(double temperature, [NotNullWhen(true)] out MixtureState? state) =>
        TryAtTemperatureVaporFraction(temperature, 1, out state);

    /// <summary>Every dew point at a temperature, retrograde ones included, by rising pressure.</summary>
    /// <param name="temperature">In K.</param>
    public IReadOnlyList<MixtureState> DewPressures(double temperature) => Mixture.DewPressures(temperature, Composition);

    /// <summary>The dew point's temperature less the bubble point's at a pressure, in K.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <exception cref="NoSolutionException">The blend lacks one of the two there.</exception>
    public double TemperatureGlide(double pressure) =>
        DewTemperature(pressure).Temperature - BubbleTemperature(pressure).Temperature;

    /// <summary>The phase envelope, traced through the critical point.</summary>
    /// <param name="lowestPressure">Where the curve starts and ends, in Pa.</param>
    public PhaseEnvelope Envelope(double lowestPressure = 1e5) => Mixture.Envelope(Composition, lowestPressure);

    /// <summary>The true critical point.</summary>
    /// <exception cref="NoSolutionException">The blend has no stable critical point.</exception>
    public MixtureCriticalPoint CriticalPoint() => Mixture.CriticalPoint(Composition);

    /// <summary>Like <see cref="CriticalPoint"/>, but returns false where there is none.</summary>
    public bool TryCriticalPoint(out MixtureCriticalPoint point) => Mixture.TryCriticalPoint(Composition, out point);
}
