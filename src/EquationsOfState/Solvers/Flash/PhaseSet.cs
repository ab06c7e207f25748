namespace EquationsOfState;

/// <summary>The phases into which a feed is divided at one temperature and pressure.</summary>
internal sealed class PhaseSet(int components)
{
    /// <summary>
    /// More than a result may have, so that a search can pass through such states, and can prove that one has them.
    /// </summary>
    public const int Capacity = 8;

    private readonly WorkPhase?[] _phases = new WorkPhase[Capacity];

    public double Temperature { get; set; }

    public double Pressure { get; set; }

    public int Count { get; set; }

    public WorkPhase this[int index] => _phases[index]!;

    public WorkPhase Add() =>
        Count < Capacity
            ? _phases[Count++] ??= new(components)
            : throw new NoSolutionException(
                Invariant($"At {Temperature} K and {Pressure} Pa the mixture forms {Capacity} phases or more. ")
                    + "At most three are supported."
            );

    public void RemoveAt(int index)
    {
        Count--;
        (_phases[index], _phases[Count]) = (_phases[Count], _phases[index]);
    }

    public void CopyFrom(PhaseSet other)
    {
        (Temperature, Pressure, Count) = (other.Temperature, other.Pressure, 0);
        for (int k = 0; k < other.Count; k++)
        {
            Add().CopyFrom(other[k]);
        }
    }

    /// <summary>G/(RT), less what depends on the feed, T and p alone.</summary>
    public double GibbsEnergy()
    {
        double sum = 0;
        for (int k = 0; k < Count; k++)
        {
            WorkPhase phase = this[k];
            sum += phase.Amount * (DenseSolver.Dot(phase.X, phase.LogRatio) + DenseSolver.Dot(phase.X, phase.LogCoefficient));
        }

        return sum;
    }

    /// <summary>How closely fugacities can be made to agree, in a model whose terms cancel. Zero in any other.</summary>
    public double Noise()
    {
        // A derivative multiplies each term, and its rounding, by an exponent.
        const double Amplification = 10;
        double sum = 0;
        for (int k = 0; k < Count; k++)
        {
            sum += this[k].Rounding;
        }

        return Amplification * sum;
    }

    /// <summary>The largest difference in ln fᵢ between phases, each relative to the size that sets its rounding.</summary>
    public double Imbalance()
    {
        double largest = 0;
        WorkPhase first = this[0];
        for (int k = 1; k < Count; k++)
        {
            WorkPhase phase = this[k];
            for (int i = 0; i < components; i++)
            {
                double size = 1 + (0.1 * (Math.Abs(first.LogCoefficient[i]) + Math.Abs(phase.LogCoefficient[i])));
                largest = Math.Max(largest, Math.Abs(phase.Potential(i) - first.Potential(i)) / size);
            }
        }

        return largest;
    }
}
