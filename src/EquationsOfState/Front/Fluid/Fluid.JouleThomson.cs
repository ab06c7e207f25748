namespace EquationsOfState;

public sealed partial class Fluid
{
    // Threads that race to make it make the same.
    private InversionSolver Inversion => field ??= new(_states);

    /// <summary>The pressure at which the Joule–Thomson coefficient changes sign, in Pa. Below it throttling cools.</summary>
    /// <param name="temperature">In K.</param>
    /// <returns>That of the densest such state. In a cold liquid it is metastable, and the pressure may be negative.</returns>
    /// <exception cref="NoSolutionException">The coefficient has one sign at every density.</exception>
    public double InversionPressure(double temperature)
    {
        if (InversionSolver.At(_dome, InRange(temperature)) is { } point)
        {
            return RefusalOf(point) is { } refusal ? throw refusal : point.Pressure;
        }

        const string Reason = "the Joule–Thomson coefficient has one sign at every density";
        throw new NoSolutionException(Invariant($"There is no inversion at {temperature} K: {Reason}."));
    }

    /// <summary>
    /// Like <see cref="InversionPressure"/>, but gives the volume too, and returns false where there is no inversion.
    /// </summary>
    public bool TryInversionAtTemperature(double temperature, out InversionPoint point)
    {
        InversionPoint? found = InversionSolver.At(_dome, Check.Positive(temperature, "K"));
        point = found.GetValueOrDefault();
        return found.HasValue && RefusalOf(point) is null;
    }

    /// <summary>The two temperatures, in K, between which throttling cools at a pressure.</summary>
    /// <param name="pressure">In Pa, up to the curve's peak.</param>
    /// <exception cref="NoSolutionException">The pressure is above the peak, or the curve does not come back to it.</exception>
    public (double Lower, double Upper) InversionTemperatures(double pressure)
    {
        if (Inversion.Temperatures(Check.Positive(pressure, "Pa")) is { } pair)
        {
            return RefusalOf(pair, pressure) is { } refusal ? throw refusal : pair;
        }

        string peak = Inversion.Peak is { } point ? Invariant($" Its peak is at {point.Pressure} Pa.") : "";
        throw new NoSolutionException(Invariant($"The inversion curve does not cross {pressure} Pa twice.{peak}"));
    }

    /// <summary>Like <see cref="InversionTemperatures"/>, but returns false where there is no such pair.</summary>
    public bool TryInversionTemperatures(double pressure, out double lower, out double upper)
    {
        Check.Positive(pressure, "Pa");
        (double, double)? found = Inversion.Temperatures(pressure);
        (lower, upper) = found.GetValueOrDefault();
        return found.HasValue && RefusalOf((lower, upper), pressure) is null;
    }

    /// <summary>The whole inversion curve, with its peak and its maximum temperature.</summary>
    /// <param name="pointCount">From 2 to 100 000.</param>
    public InversionCurve InversionCurve(int pointCount = 100)
    {
        Check.Between(pointCount, 2, 100_000, "");
        return Inversion.Curve(pointCount);
    }

    /// <summary>B in Z = 1 + B/v + C/v² + …, in m³/mol.</summary>
    /// <param name="temperature">In K.</param>
    /// <exception cref="NoSolutionException">It diverges, as for Brennen's n &lt; 2.</exception>
    public double SecondVirialCoefficient(double temperature) =>
        Virial.Second(EquationOfState, InRange(temperature))?.Value ?? throw Diverges("second");

    /// <summary>C in Z = 1 + B/v + C/v² + …, in m⁶/mol².</summary>
    /// <param name="temperature">In K.</param>
    /// <exception cref="NoSolutionException">It diverges, as for Brennen's n &lt; 2.</exception>
    public double ThirdVirialCoefficient(double temperature) =>
        Virial.Third(EquationOfState, InRange(temperature)) ?? throw Diverges("third");

    /// <summary>The temperature at which the second virial coefficient turns positive, in K.</summary>
    /// <exception cref="NoSolutionException">It never does, or it diverges, as for Brennen's n &lt; 2.</exception>
    public double BoyleTemperature() =>
        InRange(
            Virial.FirstRise(EquationOfState, Critical?.Point.Temperature ?? CriticalPointSolver.Coldest, static (b, _) => b)
                ?? throw new NoSolutionException(
                    "The model has no Boyle temperature: its second virial coefficient diverges, or never changes sign."
                )
        );

    private static NoSolutionException Diverges(string which) =>
        new($"The model has no {which} virial coefficient: it diverges, because Z is not a power series in the density.");

    /// <summary>The temperature of a dilute gas, unless it is beyond the model's range.</summary>
    private double InRange(double temperature)
    {
        Check.Positive(temperature, "K");
        return _states.Limits?.Refusal(temperature, 0, Phase.Vapor) is { } refusal ? throw refusal : temperature;
    }

    private NoSolutionException? RefusalOf(InversionPoint point) =>
        _states.Limits?.MetastableRefusal(point.Temperature, point.Pressure, Phase.Liquid);

    private NoSolutionException? RefusalOf((double Lower, double Upper) pair, double pressure) =>
        _states.Limits?.MetastableRefusal(pair.Lower, pressure, Phase.Liquid)
        ?? _states.Limits?.MetastableRefusal(pair.Upper, pressure, Phase.Liquid);
}
