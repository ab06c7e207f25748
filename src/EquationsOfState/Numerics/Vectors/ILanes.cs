namespace EquationsOfState;

/// <summary>
/// The few operations that the vector kernels need, so that each kernel is written once for all widths.
/// On one machine every width rounds alike, so a result does not depend on its place in a batch.
/// </summary>
internal interface ILanes<T>
    where T : unmanaged, ILanes<T>
{
    static abstract int Count { get; }

    double this[int lane] { get; }

    static abstract implicit operator T(double x);

    static abstract T operator +(T x, T y);

    static abstract T operator -(T x, T y);

    static abstract T operator *(T x, T y);

    static abstract T operator /(T x, T y);

    // These three, and AddBits, treat each lane's bits as an unsigned integer.
    static abstract T operator &(T x, T y);

    static abstract T operator <<(T x, int count);

    static abstract T operator >>(T x, int count);

    static abstract T AddBits(T x, T y);

    static abstract T Sqrt(T x);

    /// <summary>x y + z, fused where the processor can.</summary>
    static abstract T MultiplyAdd(T x, T y, T z);

    /// <summary>Chooses lane by lane. A NaN in the comparison chooses <paramref name="otherwise"/>.</summary>
    static abstract T IfAtMost(T x, T limit, T then, T otherwise);

    static abstract bool AnyNaN(T x);

    /// <summary>The sum of all lanes, whose rounding does depend on the width.</summary>
    static abstract double Sum(T x);
}
