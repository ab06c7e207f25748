using System.Diagnostics.CodeAnalysis;

namespace EquationsOfState;

// Phase boundaries. Every state that is returned has passed the stability test.
public sealed partial class Mixture
{
    /// <summary>
    /// The bubble point at a temperature: where an expanding liquid starts to boil. Its first bubble is a phase with no
    /// amount. Where there are several, <see cref="BubblePressures"/> lists them.
    /// </summary>
    /// <param name="temperature">In K.</param>
    /// <param name="amounts">One for each component.</param>
    /// <exception cref="NoSolutionException">There is no bubble point at that temperature.</exception>
    public MixtureState BubblePressure(double temperature, ReadOnlySpan<double> amounts) =>
        Required(FlashLine.Isotherm(temperature), 0, amounts);

    /// <summary>Like <see cref="BubblePressure"/>, but returns false where there is none.</summary>
    public bool TryBubblePressure(
        double temperature,
        ReadOnlySpan<double> amounts,
        [NotNullWhen(true)] out MixtureState? state
    ) => (state = Ordinary(FlashLine.Isotherm(temperature), 0, amounts)) is not null;

    /// <summary>Every bubble point at a temperature, retrograde ones included, by rising pressure.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="amounts">One for each component.</param>
    public IReadOnlyList<MixtureState> BubblePressures(double temperature, ReadOnlySpan<double> amounts) =>
        Use(amounts, flash => new VaporFractionSolver(flash, FlashLine.Isotherm(temperature), 0).FindAll());

    /// <summary>
    /// The bubble point at a pressure: where a heated liquid starts to boil. Its first bubble is a phase with no amount.
    /// Where there are several, <see cref="BubbleTemperatures"/> lists them.
    /// </summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="amounts">One for each component.</param>
    /// <exception cref="NoSolutionException">There is no bubble point at that pressure.</exception>
    public MixtureState BubbleTemperature(double pressure, ReadOnlySpan<double> amounts) =>
        Required(FlashLine.Isobar(pressure), 0, amounts);

    /// <summary>Like <see cref="BubbleTemperature"/>, but returns false where there is none.</summary>
    public bool TryBubbleTemperature(
        double pressure,
        ReadOnlySpan<double> amounts,
        [NotNullWhen(true)] out MixtureState? state
    ) => (state = Ordinary(FlashLine.Isobar(pressure), 0, amounts)) is not null;

    /// <summary>Every bubble point at a pressure, retrograde ones included, by rising temperature.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="amounts">One for each component.</param>
    public IReadOnlyList<MixtureState> BubbleTemperatures(double pressure, ReadOnlySpan<double> amounts) =>
        Use(amounts, flash => new VaporFractionSolver(flash, FlashLine.Isobar(pressure), 0).FindAll());

    /// <summary>
    /// The dew point at a temperature: where a compressed vapour starts to condense. Its first drop is a phase with no
    /// amount. Where there are several, <see cref="DewPressures"/> lists them.
    /// </summary>
    /// <param name="temperature">In K.</param>
    /// <param name="amounts">One for each component.</param>
    /// <exception cref="NoSolutionException">There is no dew point at that temperature.</exception>
    public MixtureState DewPressure(double temperature, ReadOnlySpan<double> amounts) =>
        Required(FlashLine.Isotherm(temperature), 1, amounts);

    /// <summary>Like <see cref="DewPressure"/>, but returns false where there is none.</summary>
    public bool TryDewPressure(double temperature, ReadOnlySpan<double> amounts, [NotNullWhen(true)] out MixtureState? state) =>
        (state = Ordinary(FlashLine.Isotherm(temperature), 1, amounts)) is not null;

    /// <summary>Every dew point at a temperature, retrograde ones included, by rising pressure.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="amounts">One for each component.</param>
    public IReadOnlyList<MixtureState> DewPressures(double temperature, ReadOnlySpan<double> amounts) =>
        Use(amounts, flash => new VaporFractionSolver(flash, FlashLine.Isotherm(temperature), 1).FindAll());

    /// <summary>
    /// The dew point at a pressure: where a cooled vapour starts to condense. Its first drop is a phase with no amount. Where
    /// there are several, <see cref="DewTemperatures"/> lists them.
    /// </summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="amounts">One for each component.</param>
    /// <exception cref="NoSolutionException">There is no dew point at that pressure.</exception>
    public MixtureState DewTemperature(double pressure, ReadOnlySpan<double> amounts) =>
        Required(FlashLine.Isobar(pressure), 1, amounts);

    /// <summary>Like <see cref="DewTemperature"/>, but returns false where there is none.</summary>
    public bool TryDewTemperature(double pressure, ReadOnlySpan<double> amounts, [NotNullWhen(true)] out MixtureState? state) =>
        (state = Ordinary(FlashLine.Isobar(pressure), 1, amounts)) is not null;

    /// <summary>Every dew point at a pressure, retrograde ones included, by rising temperature.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="amounts">One for each component.</param>
    public IReadOnlyList<MixtureState> DewTemperatures(double pressure, ReadOnlySpan<double> amounts) =>
        Use(amounts, flash => new VaporFractionSolver(flash, FlashLine.Isobar(pressure), 1).FindAll());

    /// <summary>
    /// The stable state at a temperature and vapour fraction. Of several, it is the one where expansion makes more vapour.
    /// </summary>
    /// <param name="temperature">In K.</param>
    /// <param name="vaporFraction">The vapour's share of all moles, from 0 to 1.</param>
    /// <param name="amounts">One for each component.</param>
    /// <exception cref="NoSolutionException">No state there has that vapour fraction.</exception>
    public MixtureState AtTemperatureVaporFraction(double temperature, double vaporFraction, ReadOnlySpan<double> amounts) =>
        Required(FlashLine.Isotherm(temperature), Check.Between(vaporFraction, 0, 1, ""), amounts);

    /// <summary>Like <see cref="AtTemperatureVaporFraction"/>, but returns false where there is none.</summary>
    public bool TryAtTemperatureVaporFraction(
        double temperature,
        double vaporFraction,
        ReadOnlySpan<double> amounts,
        [NotNullWhen(true)] out MixtureState? state
    ) => (state = Ordinary(FlashLine.Isotherm(temperature), Check.Between(vaporFraction, 0, 1, ""), amounts)) is not null;

    /// <summary>
    /// The stable state at a pressure and vapour fraction. Of several, it is the one where heating makes more vapour.
    /// </summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="vaporFraction">The vapour's share of all moles, from 0 to 1.</param>
    /// <param name="amounts">One for each component.</param>
    /// <exception cref="NoSolutionException">No state there has that vapour fraction.</exception>
    public MixtureState AtPressureVaporFraction(double pressure, double vaporFraction, ReadOnlySpan<double> amounts) =>
        Required(FlashLine.Isobar(pressure), Check.Between(vaporFraction, 0, 1, ""), amounts);

    /// <summary>Like <see cref="AtPressureVaporFraction"/>, but returns false where there is none.</summary>
    public bool TryAtPressureVaporFraction(
        double pressure,
        double vaporFraction,
        ReadOnlySpan<double> amounts,
        [NotNullWhen(true)] out MixtureState? state
    ) => (state = Ordinary(FlashLine.Isobar(pressure), Check.Between(vaporFraction, 0, 1, ""), amounts)) is not null;

    /// <summary>The phase envelope of a feed: every stable boundary, with its critical point and its extremes.</summary>
    /// <param name="amounts">One for each component.</param>
    /// <param name="lowestPressure">Where the curves start and end, in Pa.</param>
    /// <exception cref="NoSolutionException">The feed has no phase boundary at or above the lowest pressure.</exception>
    public PhaseEnvelope Envelope(ReadOnlySpan<double> amounts, double lowestPressure = 1e5) =>
        Use(amounts, flash => new PhaseEnvelope(flash, Check.Positive(lowestPressure, "Pa")));

    /// <summary>The true critical point of a feed. Of several, it is the least dense that is stable.</summary>
    /// <param name="amounts">One for each component.</param>
    /// <exception cref="NoSolutionException">The feed has no stable critical point.</exception>
    public MixtureCriticalPoint CriticalPoint(ReadOnlySpan<double> amounts) =>
        TryCriticalPoint(amounts, out MixtureCriticalPoint point)
            ? point
            : throw new NoSolutionException($"{this} has no stable critical point at that composition.");

    /// <summary>Like <see cref="CriticalPoint"/>, but returns false where there is none.</summary>
    public bool TryCriticalPoint(ReadOnlySpan<double> amounts, out MixtureCriticalPoint point)
    {
        MixtureCriticalPoint? found = Use(amounts, static flash => new MixtureCriticalSolver(flash).Find());
        point = found.GetValueOrDefault();
        return found.HasValue;
    }

    /// <summary>A binary's p–x–y diagram.</summary>
    /// <param name="temperature">In K.</param>
    /// <exception cref="NoSolutionException">No two phases coexist at that temperature.</exception>
    public BinaryDiagram DiagramAtTemperature(double temperature) => Diagram(FlashLine.Isotherm(temperature));

    /// <summary>A binary's T–x–y diagram.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <exception cref="NoSolutionException">No two phases coexist at that pressure.</exception>
    public BinaryDiagram DiagramAtPressure(double pressure) => Diagram(FlashLine.Isobar(pressure));

    private BinaryDiagram Diagram(FlashLine line) => Binary().Use([1, 1], flash => new BinaryTracer(flash, line).Trace());

    private Mixture Binary() =>
        _components.Length == 2
            ? this
            : throw new InvalidOperationException(
                Invariant($"This needs a mixture of two components, and there are {_components.Length}.")
            );

    private MixtureState? Ordinary(FlashLine line, double fraction, ReadOnlySpan<double> amounts) =>
        Use(amounts, flash => new VaporFractionSolver(flash, line, fraction).FindOrdinary());

    private MixtureState Required(FlashLine line, double fraction, ReadOnlySpan<double> amounts) =>
        Ordinary(line, fraction, amounts) ?? throw new NoSolutionException($"{this} has no stable {Sought(fraction)} at {line}.");

    private static string Sought(double fraction) =>
        fraction switch
        {
            0 => "bubble point",
            1 => "dew point",
            _ => Invariant($"state with the vapour fraction {fraction}"),
        };
}
