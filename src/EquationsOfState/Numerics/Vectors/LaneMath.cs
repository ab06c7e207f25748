using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>Elementary functions of vectors, good to about one unit in the last place. .NET 8 has none of its own.</summary>
internal static class LaneMath
{
    // ln 2 in two parts; the first has trailing zeros, so that its product with an exponent is exact.
    private const double Ln2High = 0.693147180369123816490,
        Ln2Low = 1.90821492927058770002e-10;

    // Adding 1.5 × 2⁵² rounds to a whole number, which then stands in the lowest bits.
    private const double Rounder = 6755399441055744;

    private const double LargestExponent = 708,
        NegligibleExponent = -600;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Bits<T>(long bits)
        where T : unmanaged, ILanes<T> => BitConverter.Int64BitsToDouble(bits);

    /// <summary>The exponential of NaN or of |x| ≤ 708.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Exp<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        T rounded = T.MultiplyAdd(x, 1.4426950408889634, Rounder),
            k = rounded - Rounder;
        T r = T.MultiplyAdd(k, -Ln2Low, T.MultiplyAdd(k, -Ln2High, x)),
            r2 = r * r;

        // Taylor's series for |r| ≤ ½ ln 2, two terms at a time to shorten the chain of dependent operations.
        T sum = T.MultiplyAdd(r2, 1.0 / 479001600, T.MultiplyAdd(r, 1.0 / 39916800, 1.0 / 3628800));
        sum = T.MultiplyAdd(sum, r2, T.MultiplyAdd(r, 1.0 / 362880, 1.0 / 40320));
        sum = T.MultiplyAdd(sum, r2, T.MultiplyAdd(r, 1.0 / 5040, 1.0 / 720));
        sum = T.MultiplyAdd(sum, r2, T.MultiplyAdd(r, 1.0 / 120, 1.0 / 24));
        sum = T.MultiplyAdd(sum, r2, T.MultiplyAdd(r, 1.0 / 6, 0.5));
        return (T.MultiplyAdd(sum, r2, r) + 1.0) * T.AddBits(rounded << 52, 1.0);
    }

    /// <summary>The exponential, or NaN where it would overflow or underflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ExpOrNaN<T>(T x)
        where T : unmanaged, ILanes<T> => T.IfAtMost(Abs(x), LargestExponent, Exp(x), double.NaN);

    /// <summary>
    /// The exponential of a term in a sum: NaN where it would overflow, and never small enough to turn subnormal.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ExpOfTerm<T>(T x)
        where T : unmanaged, ILanes<T> =>
        Exp(T.IfAtMost(x, NegligibleExponent, NegligibleExponent, T.IfAtMost(x, LargestExponent, x, double.NaN)));

    /// <summary>The natural logarithm of NaN or of a positive normal number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Log<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        // x = 2ᵏ m with √½ ≤ m < √2, and ln m = 2 artanh f. The last term carries a NaN through.
        const long One = 0x3FF0000000000000,
            RootHalf = 0x3FE6A09E667F3BCD,
            Mantissa = (1L << 52) - 1;
        T shifted = T.AddBits(x, Bits<T>(One - RootHalf));
        T k = T.AddBits(shifted >> 52, Rounder) - (Rounder + 1023);
        T m = T.AddBits(shifted & Bits<T>(Mantissa), Bits<T>(RootHalf));
        T f = (m - 1.0) / (m + 1.0),
            f2 = f * f,
            f4 = f2 * f2;
        T sum = T.MultiplyAdd(f4, 2.0 / 19, T.MultiplyAdd(f2, 2.0 / 17, 2.0 / 15));
        sum = T.MultiplyAdd(sum, f4, T.MultiplyAdd(f2, 2.0 / 13, 2.0 / 11));
        sum = T.MultiplyAdd(sum, f4, T.MultiplyAdd(f2, 2.0 / 9, 2.0 / 7));
        sum = T.MultiplyAdd(sum, f4, T.MultiplyAdd(f2, 2.0 / 5, 2.0 / 3));
        return T.MultiplyAdd(k, Ln2High + Ln2Low, T.MultiplyAdd(f, T.MultiplyAdd(sum, f2, 2.0), x - x));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Abs<T>(T x)
        where T : unmanaged, ILanes<T> => x & Bits<T>(long.MaxValue);
}
