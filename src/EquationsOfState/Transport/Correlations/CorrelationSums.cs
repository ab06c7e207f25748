using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>Turns a list of <see cref="CorrelationTerm"/> into the fastest node that sums it.</summary>
internal static class CorrelationSums
{
    public static CorrelationNode Of(CorrelationTerm[] terms)
    {
        switch (terms)
        {
            case [{ IsWhole: true, T: -1, D: 0 } only]:
                return new OverX(only.N);
            case [{ IsWhole: true, T: 0, D: 1 } only]:
                return new TimesY(only.N);
            case [{ G: 0, T: -0.5, D: 0 } only]:
                return new OverRootX(only.N);
            case [{ IsWhole: false }]:
                return new Plain(terms);
        }

        CorrelationTerm[] whole = Array.FindAll(terms, term => term.IsWhole),
            others = Array.FindAll(terms, term => !term.IsWhole);
        if (others.Length == 0)
        {
            return Polynomial(whole);
        }

        if (others is [{ IsAlgebraic: true }])
        {
            return new CorrelationNode.Sum(Polynomial(whole), new Plain(others));
        }

        return WidestLanes.Create<CorrelationNode, LaneFactory>(new(terms));
    }

    private static CorrelationNode Polynomial(CorrelationTerm[] terms)
    {
        // Most correlations are written in powers of T, which are those of 1/x.
        bool inverts = Array.TrueForAll(terms, term => term.T <= 0) && Array.Exists(terms, term => term.T < 0);
        int sign = inverts ? -1 : 1,
            lowX = 0,
            highX = 0,
            lowY = 0,
            highY = 0;
        foreach (CorrelationTerm term in terms)
        {
            lowX = Math.Min(lowX, sign * (int)term.T);
            highX = Math.Max(highX, sign * (int)term.T);
            lowY = Math.Min(lowY, (int)term.D);
            highY = Math.Max(highY, (int)term.D);
        }

        int width = highX - lowX + 1;
        double[] table = new double[width * (highY - lowY + 1)];
        foreach (CorrelationTerm term in terms)
        {
            table[((highY - (int)term.D) * width) + highX - (sign * (int)term.T)] += term.N;
        }

        return table.Length == width && lowX == 0 ? new InX(table, inverts) : new InBoth(table, width, inverts, lowX, lowY);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Horner(ReadOnlySpan<double> falling, double x)
    {
        double sum = falling[0];
        for (int i = 1; i < falling.Length; i++)
        {
            sum = Lanes64.MultiplyAdd(sum, x, falling[i])[0];
        }

        return sum;
    }

    private sealed class OverX(double n) : CorrelationNode
    {
        public override double At(double x, double y, ref CorrelationPoint point) => n / x;
    }

    private sealed class OverRootX(double n) : CorrelationNode
    {
        public override double At(double x, double y, ref CorrelationPoint point) => n / Math.Sqrt(x);
    }

    private sealed class TimesY(double n) : CorrelationNode
    {
        public override double At(double x, double y, ref CorrelationPoint point) => n * y;
    }

    /// <summary>A polynomial in x or in 1/x, the highest power first.</summary>
    private sealed class InX(double[] falling, bool inverts) : CorrelationNode
    {
        public override double At(double x, double y, ref CorrelationPoint point) => Horner(falling, inverts ? 1 / x : x);
    }

    /// <summary>A polynomial in y with a row like <see cref="InX"/>'s for each coefficient, times the lowest powers.</summary>
    private sealed class InBoth(double[] table, int width, bool inverts, int lowX, int lowY) : CorrelationNode
    {
        public override double At(double x, double y, ref CorrelationPoint point)
        {
            double u = inverts ? 1 / x : x,
                sum = 0;
            for (int start = 0; start < table.Length; start += width)
            {
                sum = (sum * y) + Horner(table.AsSpan(start, width), u);
            }

            return (lowX | lowY) == 0 ? sum : sum * CorrelationTerm.WholePower(u, lowX) * CorrelationTerm.WholePower(y, lowY);
        }
    }

    private class Plain(CorrelationTerm[] terms) : CorrelationNode
    {
        public override double At(double x, double y, ref CorrelationPoint point)
        {
            double sum = 0;
            foreach (ref readonly CorrelationTerm term in terms.AsSpan())
            {
                sum += term.At(x, y);
            }

            return sum;
        }
    }

    /// <summary>One term in each vector lane, as n eᴱ. That needs ln x and ln y, so other bases go the plain way.</summary>
    private sealed class InLanes<T>(CorrelationTerm[] terms) : Plain(terms)
        where T : unmanaged, ILanes<T>
    {
        private readonly AlignedArray<Block> _blocks = LanePacking.Pack<Block, T>(
            Array.ConvertAll(terms, term => new[] { term.N, term.T, term.D, term.G, term.L, term.M }),
            new double[6]
        );
        private readonly bool _usesY = Array.Exists(terms, term => term.D != 0 || term.L != 0),
            _decays = Array.Exists(terms, term => term.G != 0);

        [MethodImpl(Compile.Kernel)]
        public override double At(double x, double y, ref CorrelationPoint point)
        {
            if (!(x > 0 && (y > 0 || !_usesY)))
            {
                return base.At(x, y, ref point);
            }

            double logOfX = Math.Log(x),
                logOfY = _usesY ? Math.Log(y) : 0;
            T logX = logOfX,
                logY = logOfY,
                sum = 0.0;
            foreach (ref readonly Block b in _blocks.Span)
            {
                T exponent = T.MultiplyAdd(b.Theta, logX, b.D * logY);
                if (_decays)
                {
                    exponent -= b.G * LaneMath.ExpOfTerm(T.MultiplyAdd(b.M, logX, b.L * logY));
                }

                sum = T.MultiplyAdd(b.N, LaneMath.ExpOfTerm(exponent), sum);
            }

            // The lanes give NaN for an overflow, which in a denominator is harmless.
            double total = T.Sum(sum);
            return double.IsNaN(total) ? base.At(x, y, ref point) : total;
        }

        private readonly record struct Block(T N, T Theta, T D, T G, T L, T M);
    }

    private readonly struct LaneFactory(CorrelationTerm[] terms) : ILaneFactory<CorrelationNode>
    {
        public CorrelationNode Create<T>()
            where T : unmanaged, ILanes<T> => new InLanes<T>(terms);
    }
}
