using System.Collections;

namespace EquationsOfState;

/// <summary>
/// An immutable list of measurements that takes about a quarter of the memory of an array of them, for data sets of millions.
/// <see cref="Fitter"/> uses it as it is, where it copies any other sequence.
/// </summary>
public sealed class MeasurementTable : IReadOnlyList<Measurement>
{
    // Small blocks grow without copying, and stay off the large-object heap.
    private const int BlockSize = 1024;

    private readonly List<Block> _blocks = [];

    /// <summary>Copies the values of a sequence, which is enumerated once.</summary>
    public MeasurementTable(IEnumerable<Measurement> measurements)
    {
        ArgumentNullException.ThrowIfNull(measurements);
        foreach (Measurement measurement in measurements)
        {
            if (measurement is null)
            {
                throw new ArgumentException(Invariant($"measurements[{Count}] is null."), nameof(measurements));
            }

            if (Count % BlockSize == 0)
            {
                _blocks.Add(new());
            }

            _blocks[^1].Set(Count % BlockSize, measurement);
            Count++;
        }
    }

    /// <summary>The number of measurements.</summary>
    public int Count { get; }

    /// <summary>A measurement equal to the one that was given at that place.</summary>
    public Measurement this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(index);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
            return _blocks[index / BlockSize].Get(index % BlockSize);
        }
    }

    /// <summary>The measurements, in their order.</summary>
    public IEnumerator<Measurement> GetEnumerator()
    {
        for (int i = 0; i < Count; i++)
        {
            yield return this[i];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>
    /// One array for each member. Those that most data sets lack are made when first needed, and hold NaN for none.
    /// </summary>
    private sealed class Block
    {
        private readonly byte[] _properties = new byte[BlockSize];
        private readonly double[] _temperatures = new double[BlockSize];
        private readonly double[] _values = new double[BlockSize];
        private double[]? _pressures;
        private double[]? _moleFractions;
        private double[]? _weights;

        public void Set(int i, Measurement measurement)
        {
            _properties[i] = (byte)measurement.Property;
            _temperatures[i] = measurement.Temperature;
            _values[i] = measurement.Value;
            SetOptional(ref _pressures, i, measurement.Pressure);
            SetOptional(ref _moleFractions, i, measurement.MoleFraction);
            SetOptional(ref _weights, i, measurement.Weight == 1 ? null : measurement.Weight);
        }

        public Measurement Get(int i) =>
            new((MeasuredProperty)_properties[i], _temperatures[i], _values[i])
            {
                Pressure = Optional(_pressures, i),
                MoleFraction = Optional(_moleFractions, i),
                Weight = Optional(_weights, i) ?? 1,
            };

        private static void SetOptional(ref double[]? values, int i, double? value)
        {
            if (value is double given)
            {
                values ??= [.. Enumerable.Repeat(double.NaN, BlockSize)];
                values[i] = given;
            }
        }

        private static double? Optional(double[]? values, int i) => values is null || double.IsNaN(values[i]) ? null : values[i];
    }
}
