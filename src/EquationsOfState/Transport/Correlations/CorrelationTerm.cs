using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>n xᵗ yᵈ exp(−g yˡ xᵐ). Any number to the power 0 is 1, and a whole power may have a negative base.</summary>
internal readonly record struct CorrelationTerm(double N, double T, double D, double G, double L, double M)
{
    public bool IsWhole => G == 0 && double.IsInteger(T) && double.IsInteger(D);

    /// <summary>Whether it takes no more than multiplications and square roots.</summary>
    public bool IsAlgebraic => G == 0 && double.IsInteger(2 * T) && double.IsInteger(2 * D);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double WholePower(double x, int exponent)
    {
        double factor = exponent < 0 ? 1 / x : x,
            power = 1;
        for (int bits = exponent < 0 ? -exponent : exponent; bits != 0; bits >>= 1)
        {
            power = (bits & 1) == 0 ? power : power * factor;
            factor *= factor;
        }

        return power;
    }

    /// <summary>The formula as it is written, for any x and y.</summary>
    public double At(double x, double y)
    {
        double power = N * Power(x, T) * Power(y, D);
        return G == 0 ? power : power * Math.Exp(-G * Power(y, L) * Power(x, M));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Power(double x, double exponent)
    {
        int halves = (int)(2 * exponent);
        if (halves != 2 * exponent)
        {
            return Math.Pow(x, exponent);
        }

        return (halves & 1) == 0 ? WholePower(x, halves / 2) : WholePower(Math.Sqrt(x), halves);
    }
}
