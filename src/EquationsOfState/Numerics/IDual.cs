namespace EquationsOfState;

/// <summary>
/// A number that carries exact derivatives through a formula. Write a model in terms of it, as you would with
/// <see cref="double"/>; the library supplies the implementations.
/// </summary>
/// <typeparam name="T">The number type itself.</typeparam>
public interface IDual<T>
    where T : struct, IDual<T>
{
    /// <summary>
    /// The highest order of derivative carried. To differentiate through a root that was found in doubles, repeat
    /// Newton's step in <typeparamref name="T"/>: k steps make the derivatives exact to order 2ᵏ − 1.
    /// </summary>
    static abstract int Order { get; }

    /// <summary>The value without its derivatives, for branching.</summary>
    double Value { get; }

    /// <summary>A constant.</summary>
    static abstract implicit operator T(double value);

    /// <summary>Negation.</summary>
    static abstract T operator -(T x);

    /// <summary>Sum.</summary>
    static abstract T operator +(T x, T y);

    /// <summary>Sum.</summary>
    static abstract T operator +(T x, double y);

    /// <summary>Sum.</summary>
    static abstract T operator +(double x, T y);

    /// <summary>Difference.</summary>
    static abstract T operator -(T x, T y);

    /// <summary>Difference.</summary>
    static abstract T operator -(T x, double y);

    /// <summary>Difference.</summary>
    static abstract T operator -(double x, T y);

    /// <summary>Product.</summary>
    static abstract T operator *(T x, T y);

    /// <summary>Product.</summary>
    static abstract T operator *(T x, double y);

    /// <summary>Product.</summary>
    static abstract T operator *(double x, T y);

    /// <summary>Quotient.</summary>
    static abstract T operator /(T x, T y);

    /// <summary>Quotient.</summary>
    static abstract T operator /(T x, double y);

    /// <summary>Quotient.</summary>
    static abstract T operator /(double x, T y);

    /// <summary>The natural logarithm.</summary>
    static abstract T Log(T x);

    /// <summary>The exponential.</summary>
    static abstract T Exp(T x);

    /// <summary>The square root.</summary>
    static abstract T Sqrt(T x);

    /// <summary><paramref name="x"/> to a constant power.</summary>
    static abstract T Pow(T x, double exponent);

    /// <summary>ln(1 + x), which keeps its digits where x is small, as it is in a dilute gas.</summary>
    static virtual T LogP1(T x)
    {
        // The rounding of 1 + x is known exactly, so its first-order effect can be put back.
        T sum = 1 + x;
        return T.Log(sum) + ((x.Value - (sum.Value - 1)) / sum.Value);
    }

    /// <summary>A positive <paramref name="x"/> to a power that varies.</summary>
    static virtual T Pow(T x, T exponent) => T.Exp(exponent * T.Log(x));

    /// <summary>The hyperbolic sine.</summary>
    static virtual T Sinh(T x) => 0.5 * (T.Exp(x) - T.Exp(-x));

    /// <summary>The hyperbolic cosine.</summary>
    static virtual T Cosh(T x) => 0.5 * (T.Exp(x) + T.Exp(-x));

    /// <summary>The hyperbolic tangent.</summary>
    static virtual T Tanh(T x)
    {
        double sign = x.Value < 0 ? -1 : 1;
        T decay = T.Exp(-2 * sign * x);
        return sign * (1 - decay) / (1 + decay);
    }
}
