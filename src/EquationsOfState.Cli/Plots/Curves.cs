namespace EquationsOfState.Cli;

/// <summary>The lines that the charts of a fluid or a blend are made of. States beyond a model's range are left out.</summary>
internal static class Curves
{
    public const int Samples = 240;

    // A blend's states cost far more than a pure fluid's.
    private const int BlendSamples = 80;

    /// <summary>Temperatures that crowd towards Tc, where the curves bend most.</summary>
    public static double[] UpToCritical(double from, double tc, int count = Samples) =>
        [.. Enumerable.Range(0, count + 1).Select(i => tc - ((tc - from) * Math.Pow(1 - ((double)i / count), 2)))];

    public static bool IsPseudoPure(Medium medium) => medium is PureMedium { IsReal: true } && MixtureParts.IsAir(medium.Name);

    public static bool HasCriticalPoint(Medium medium) => Report.IfDefined(() => medium.Critical.Temperature) is not null;

    /// <summary>The dew point's pressure at a temperature below the critical one.</summary>
    public static double DewPressure(Medium medium, double temperature) =>
        IsPseudoPure(medium)
            ? MixtureParts.Air.DewPressure(temperature).Pressure
            : medium.At(Input.Temperature, temperature, Input.VaporFraction, 1).Pressure;

    /// <summary>The edge of the two-phase region, from one cold end to the other. Null is a gap.</summary>
    public static State?[] Dome(Medium medium, double cold)
    {
        cold = Math.Max(cold, medium.Range?.MinimumTemperature ?? 0);

        // Air's own equation has no dome, so its edge is where the mixture has it.
        if ((IsPseudoPure(medium) ? MixtureParts.Air : (medium as BlendMedium)?.Blend) is not { } blend)
        {
            return [.. QualityLine(medium, cold, 0), .. Enumerable.Reverse(QualityLine(medium, cold, 1))];
        }

        double criticalVolume = medium.Summit.MolarVolume;
        State? OnEdge(EnvelopePoint point)
        {
            Phase phase = point.MolarVolume < criticalVolume ? Phase.Liquid : Phase.Vapor;
            return Report.IfExists(() => medium.OnePhase(point.Temperature, point.Pressure, phase));
        }

        return
        [
            .. blend.Envelope(DewPressure(medium, cold)).Points
                .Select(point => (point.IsStable, State: OnEdge(point)))
                .Where(edge => edge.State is not null)
                .Select(edge => edge.IsStable ? edge.State : null),
        ];
    }

    public static State?[] QualityLine(Medium medium, double cold, double quality)
    {
        if (medium is PureMedium)
        {
            double[] temperatures = UpToCritical(cold, medium.Summit.Temperature);
            return [.. temperatures.Select(t => medium.TryAt(Input.Temperature, t, Input.Quality, quality))];
        }

        // All of a blend's lines meet at its critical point, which is on none of them.
        const double NearlyCritical = 0.995;
        (double first, double last) = (Math.Log(DewPressure(medium, cold)), Math.Log(NearlyCritical * medium.Summit.Pressure));
        IEnumerable<double> pressures = UpToCritical(first, last, BlendSamples / 2).Select(Math.Exp);
        return [.. pressures.Select(p => medium.TryAt(Input.Pressure, p, Input.Quality, quality))];
    }

    public static IEnumerable<State> Isotherm(Medium medium, double temperature, double lowPressure, double highPressure) =>
        Line(medium, new(Input.Temperature, temperature), Input.Pressure, lowPressure, highPressure)
            .OrderBy(state => state.MolarVolume);

    public static IEnumerable<State> Isobar(Medium medium, double pressure, double cold, double hot) =>
        Line(medium, new(Input.Pressure, pressure), Input.Temperature, cold, hot).OrderBy(state => state.MolarEntropy);

    /// <summary>The way between two states: straight in ln p and s through a machine, and else in ln p and h.</summary>
    public static IEnumerable<State> Leg(Medium medium, State from, State to)
    {
        const int Steps = 60;
        double heat = (to.MolarEntropy - from.MolarEntropy) * 0.5 * (from.Temperature + to.Temperature),
            work = to.MolarEnthalpy - from.MolarEnthalpy - heat;
        (Input input, double first, double last) = Math.Abs(work) > 1.5 * Math.Abs(heat)
            ? (Input.Entropy, from.MolarEntropy, to.MolarEntropy)
            : (Input.Enthalpy, from.MolarEnthalpy, to.MolarEnthalpy);
        IEnumerable<State?> between = Ranges
            .Geometric(from.Pressure, to.Pressure, Steps)
            .Zip(Ranges.Evenly(first, last, Steps), (p, value) => medium.TryAt(Input.Pressure, p, input, value));
        return [from, .. between.OfType<State>(), to];
    }

    /// <summary>The states at one temperature or pressure, with those in the dome, in no order.</summary>
    private static IEnumerable<State> Line(Medium medium, Given level, Input varied, double from, double to)
    {
        bool isPure = medium is PureMedium,
            boils = level.Value < (level.Input == Input.Temperature ? medium.Summit.Temperature : medium.Summit.Pressure);
        double[] fractions = boils ? Ranges.Evenly(0, 1, isPure ? 2 : 11) : [];
        State? At(Input input, double value) => medium.TryAt(level.Input, level.Value, input, value);

        return Ranges
            .Geometric(from, to, isPure ? Samples : BlendSamples)
            .Select(value => At(varied, value))
            .Concat(fractions.Select(fraction => At(Input.VaporFraction, fraction)))
            .OfType<State>();
    }
}
