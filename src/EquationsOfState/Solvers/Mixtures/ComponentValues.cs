using System.Collections;

namespace EquationsOfState;

/// <summary>One number for each component of a mixture, in its order. It can be passed wherever amounts are taken.</summary>
public readonly struct ComponentValues : IReadOnlyList<double>
{
    internal ComponentValues(double[] values) => Values = values;

    /// <summary>The number of components.</summary>
    public int Count => Values.Length;

    internal double[] Values => field ?? [];

    /// <summary>One component's value.</summary>
    public double this[int index] => Values[index];

    /// <summary>The values as a span.</summary>
    public static implicit operator ReadOnlySpan<double>(ComponentValues values) => values.Values;

    /// <inheritdoc/>
    public IEnumerator<double> GetEnumerator() => ((IEnumerable<double>)Values).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The values, to six digits.</summary>
    public override string ToString() => $"[{string.Join(", ", Values.Select(value => Invariant($"{value:G6}")))}]";
}
