using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace EquationsOfState;

/// <summary>
/// Small dense linear systems, solved in place and by rows. They are the flash's inner loop, which may not allocate.
/// </summary>
internal static class DenseSolver
{
    // Below this length a row gains nothing from vectors.
    private const int ShortRow = 16;

    /// <summary>
    /// Factors the lower triangle as L D Lᵀ, leaving 1/D on the diagonal. Returns false unless positive definite.
    /// </summary>
    public static bool TryFactor(Span<double> matrix, int n)
    {
        for (int i = 0; i < n; i++)
        {
            // The row first holds L D, which its own later entries need, and is then scaled to L.
            Span<double> row = matrix.Slice(i * n, i + 1);
            for (int j = 1; j < i; j++)
            {
                // A vector load of entries that were just stored one by one would stall, so the newest are left out of Dot.
                ReadOnlySpan<double> other = matrix.Slice(j * n, j);
                int settled = j < ShortRow ? 0 : (j - 4) & ~3;
                double sum = settled == 0 ? row[j] : row[j] - Dot(row[..settled], other);
                for (int k = settled; k < other.Length; k++)
                {
                    sum -= row[k] * other[k];
                }

                row[j] = sum;
            }

            double pivot = row[i];
            for (int j = 0; j < i; j++)
            {
                double scaled = row[j] * matrix[(j * n) + j];
                pivot -= scaled * row[j];
                row[j] = scaled;
            }

            if (!(pivot > 0))
            {
                return false;
            }

            row[i] = 1 / pivot;
        }

        return true;
    }

    /// <summary>Solves with the result of <see cref="TryFactor"/>.</summary>
    public static void SolveFactored(ReadOnlySpan<double> matrix, Span<double> x)
    {
        int n = x.Length;
        for (int i = 1; i < n; i++)
        {
            x[i] -= Dot(matrix.Slice(i * n, i), x[..i]);
        }

        for (int i = 0; i < n; i++)
        {
            x[i] *= matrix[(i * n) + i];
        }

        for (int i = n - 1; i > 0; i--)
        {
            AddMultiple(x[..i], -x[i], matrix.Slice(i * n, i));
        }
    }

    /// <summary>
    /// Gaussian elimination with row pivoting, for n rows of the given width. The columns past the n-th are right-hand
    /// sides, and become the solutions.
    /// </summary>
    public static bool TryEliminate(Span<double> matrix, int n, int width)
    {
        for (int k = 0; k < n; k++)
        {
            int best = k;
            double largest = Math.Abs(matrix[(k * width) + k]);
            for (int i = k + 1; i < n; i++)
            {
                double size = Math.Abs(matrix[(i * width) + k]);
                if (size > largest)
                {
                    best = i;
                    largest = size;
                }
            }

            Span<double> pivot = matrix.Slice((k * width) + k, width - k),
                other = matrix.Slice((best * width) + k, width - k);
            double scale = 1 / other[0];
            if (!double.IsFinite(scale))
            {
                return false;
            }

            for (int j = 0; j < pivot.Length; j++)
            {
                (other[j], pivot[j]) = (pivot[j], other[j] * scale);
            }

            for (int i = k + 1; i < n; i++)
            {
                Span<double> row = matrix.Slice((i * width) + k, width - k);
                AddMultiple(row, -row[0], pivot);
            }
        }

        for (int k = n - 1; k > 0; k--)
        {
            for (int i = 0; i < k; i++)
            {
                for (int j = n; j < width; j++)
                {
                    matrix[(i * width) + j] -= matrix[(i * width) + k] * matrix[(k * width) + j];
                }
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        double sum = 0;
        int i = 0;
        if (Vector256.IsHardwareAccelerated && x.Length >= Vector256<double>.Count)
        {
            ReadOnlySpan<Vector256<double>> left = MemoryMarshal.Cast<double, Vector256<double>>(x),
                right = MemoryMarshal.Cast<double, Vector256<double>>(y[..x.Length]);
            Vector256<double> sums = left[0] * right[0];
            for (int k = 1; k < left.Length; k++)
            {
                sums += left[k] * right[k];
            }

            (sum, i) = (Vector256.Sum(sums), left.Length * Vector256<double>.Count);
        }

        for (; i < x.Length; i++)
        {
            sum += x[i] * y[i];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddMultiple(Span<double> sum, double factor, ReadOnlySpan<double> x)
    {
        int i = 0;
        if (Vector256.IsHardwareAccelerated && sum.Length >= Vector256<double>.Count)
        {
            Span<Vector256<double>> sums = MemoryMarshal.Cast<double, Vector256<double>>(sum);
            ReadOnlySpan<Vector256<double>> terms = MemoryMarshal.Cast<double, Vector256<double>>(x[..sum.Length]);
            for (int k = 0; k < sums.Length; k++)
            {
                sums[k] += factor * terms[k];
            }

            i = sums.Length * Vector256<double>.Count;
        }

        for (; i < sum.Length; i++)
        {
            sum[i] += factor * x[i];
        }
    }

    /// <summary>Factors diagonal × I + S M S into <paramref name="factor"/>, where S has the scales on its diagonal.</summary>
    public static bool TryFactorScaled(double[] matrix, double[] scales, double diagonal, double[] factor)
    {
        int n = scales.Length;
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                factor[(i * n) + j] = scales[i] * scales[j] * matrix[(i * n) + j];
            }

            factor[(i * n) + i] += diagonal;
        }

        return TryFactor(factor, n);
    }
}
