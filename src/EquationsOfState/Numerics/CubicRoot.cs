using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>
/// The largest real root of y³ + c₂y² + c₁y + c₀. Cardano's or Viète's formula gives seven digits with no call to a library
/// function, and one step of Halley's method nearly always gives the rest.
/// </summary>
internal static class CubicRoot
{
    // Halley's method cubes the relative error, so after a step this short the next would be below rounding.
    private const double FinalStep = 2e-6;

    private const int MaximumSteps = 8;

    public static double Largest(double c2, double c1, double c0)
    {
        double y = Estimate(c2, c1, c0),
            residual = ((y + c2) * (y * y)) + ((c1 * y) + c0);
        for (int i = 0; i < MaximumSteps; i++)
        {
            double bend = (3 * y) + c2,
                slope = ((bend + c2) * y) + c1,
                step = residual * slope / ((slope * slope) - (residual * bend)),
                next = y - step;
            if (Math.Abs(step) < FinalStep * y && Math.Abs(residual * bend) < FinalStep * slope * slope)
            {
                return next;
            }

            // Beside a double root the slope vanishes, and a step can only do harm.
            double nextResidual = ((next + c2) * (next * next)) + ((c1 * next) + c0);
            if (!(Math.Abs(nextResidual) < Math.Abs(residual)))
            {
                break;
            }

            y = next;
            residual = nextResidual;
        }

        return y;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Estimate(double c2, double c1, double c0)
    {
        double third = c2 * (1.0 / 3),
            q = (third * third) - (c1 * (1.0 / 3)),
            r = ((third * third * third) + (0.5 * c0)) - (0.5 * third * c1),
            gap = (r * r) - (q * q * q);
        if (gap < 0)
        {
            double root = Math.Sqrt(q);
            return (2 * root * CosineOfThird(-r / (q * root))) - third;
        }

        double cube = Math.Abs(r) + Math.Sqrt(gap),
            inverse = InverseCubeRoot(cube),
            sum = inverse * ((cube * inverse) + q);
        return (r < 0 ? sum : -sum) - third;
    }

    /// <summary>cos(θ/3) from cos θ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double CosineOfThird(double cosine)
    {
        // It is smooth in w = cos(θ/2). The polynomial interpolates (cos(θ/3) − ½)/w at Chebyshev's nodes, within 4e-8.
        double w2 = Math.Abs(0.5 + (0.5 * cosine)),
            w = Math.Sqrt(w2);
        double even = 0.5773502487 + (w2 * (0.0534010686 + (w2 * (0.0207377597 + (w2 * 0.0045388939))))),
            odd = 0.1111084687 + (w2 * (0.0324340598 + (w2 * (0.0116326394 + (w2 * 0.0008528144)))));
        return 0.5 - (w2 * odd) + (w * even);
    }

    /// <summary>1/∛x within 2e-7. It is finite at zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double InverseCubeRoot(double x)
    {
        // A double's bits are nearly linear in its logarithm, which gives a guess within 4 %.
        const ulong FourThirdsOfBias = 0x553EF0FF289DD796;
        double guess = BitConverter.UInt64BitsToDouble(FourThirdsOfBias - (BitConverter.DoubleToUInt64Bits(x) / 3));

        // The answer is the guess over ∛(1 − e), here by the binomial series.
        double e = 1 - (x * guess * (guess * guess)),
            e2 = e * e;
        double low = 1 + (e * (1.0 / 3)),
            middle = (2.0 / 9) + (e * (14.0 / 81)),
            high = (35.0 / 243) + (e * (91.0 / 729));
        return guess * (low + (e2 * middle) + (e2 * e2 * high));
    }
}
