namespace EquationsOfState;

/// <summary>Averages the constants of the critical enhancement by mole fraction: vc and 1/q_D, not their inverses.</summary>
internal struct MeanCrossover
{
    private double _weight,
        _temperature,
        _pressure,
        _volume,
        _reference,
        _length,
        _amplitude,
        _exponent,
        _cutoffLength;

    public readonly bool IsEmpty => _weight == 0;

    public readonly double CriticalTemperature => _temperature / _weight;

    public readonly Crossover Crossover =>
        new(
            _pressure / _weight,
            _weight / _volume,
            _reference / _weight,
            _length / _weight,
            _amplitude / _weight,
            _exponent / _weight,
            _weight / _cutoffLength
        );

    public void Add(double fraction, in Crossover own, double criticalTemperature)
    {
        _weight += fraction;
        _temperature += fraction * criticalTemperature;
        _pressure += fraction * own.CriticalPressure;
        _volume += fraction / own.CriticalDensity;
        _reference += fraction * own.ReferenceTemperature;
        _length += fraction * own.Length;
        _amplitude += fraction * own.Amplitude;
        _exponent += fraction * own.Exponent;
        _cutoffLength += fraction / own.Cutoff;
    }
}
