namespace EquationsOfState;

/// <summary>A virial coefficient at one temperature, with T d/dT and T² d²/dT² of it.</summary>
internal readonly record struct VirialCoefficient(double Value, double First, double Second)
{
    public static VirialCoefficient operator +(VirialCoefficient a, VirialCoefficient b) =>
        new(a.Value + b.Value, a.First + b.First, a.Second + b.Second);

    public static VirialCoefficient operator *(double factor, VirialCoefficient a) =>
        new(factor * a.Value, factor * a.First, factor * a.Second);

    /// <summary>A term that is proportional to T⁻ᵗ, given its value.</summary>
    public static VirialCoefficient Power(double value, double t) => new(value, -t * value, t * (t + 1) * value);
}
