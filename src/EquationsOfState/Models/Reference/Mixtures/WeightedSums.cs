using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EquationsOfState;

/// <summary>One function's value, with T ∂/∂T and ρ ∂/∂ρ, and the sum of its terms' sizes, which sets its rounding.</summary>
internal readonly record struct FirstDerivatives(double F, double X, double Y, double Size = 0);

/// <summary>
/// Several <see cref="ResidualSum"/>s at one τ and δ, in one pass: a mixture's equations and its departure functions.
/// </summary>
internal abstract class WeightedSums
{
    public static WeightedSums Of(ResidualSum[] functions) => WidestLanes.Create<WeightedSums, Factory>(new(functions));

    /// <summary>The weighted total. Unless <paramref name="each"/> is empty, it receives every function on its own.</summary>
    public abstract ScaledDerivatives Sum(ReadOnlySpan<double> weights, double tau, double delta, Span<FirstDerivatives> each);

    private readonly struct Factory(ResidualSum[] functions) : ILaneFactory<WeightedSums>
    {
        public WeightedSums Create<T>()
            where T : unmanaged, ILanes<T> => new Lanes<T>(functions);
    }

    /// <summary>
    /// Sums the common forms with one term in each lane. The rare and the critical terms are left to a sum of their own.
    /// </summary>
    private sealed class Lanes<T> : WeightedSums
        where T : unmanaged, ILanes<T>
    {
        private readonly AlignedArray<SmoothBlock<T>> _blocks;

        // Of each function: its first block that has bell-shaped terms, and the block after its last.
        private readonly (int FirstBell, int End)[] _spans;
        private readonly (int Function, ResidualSum Terms)[] _leftovers;

        // The same terms with those of one form merged, as GERG-2008's components have most of theirs in common.
        private readonly AlignedArray<SmoothBlock<T>> _merged;
        private readonly Share[][] _shares;
        private readonly int _firstMergedBell;

        public Lanes(ResidualSum[] functions)
        {
            List<SmoothTerm> laidOut = [];
            List<(int, ResidualSum)> leftovers = [];
            _spans = new (int, int)[functions.Length];
            for (int g = 0; g < functions.Length; g++)
            {
                SmoothTerm[] terms = [.. functions[g].SmoothTerms],
                    plain = Array.FindAll(terms, term => !term.IsRare && !term.IsBellShaped),
                    bells = Array.FindAll(terms, term => !term.IsRare && term.IsBellShaped),
                    rare = Array.FindAll(terms, term => term.IsRare);
                int firstBell = (laidOut.Count + plain.Length) / T.Count;
                laidOut.AddRange([.. plain, .. bells]);
                while (laidOut.Count % T.Count != 0)
                {
                    laidOut.Add(default);
                }

                int end = laidOut.Count / T.Count;
                _spans[g] = (bells.Length == 0 ? end : firstBell, end);
                if (rare.Length + functions[g].CriticalTerms.Length > 0)
                {
                    leftovers.Add((g, ResidualSum.Of(rare, [.. functions[g].CriticalTerms])));
                }
            }

            _blocks = SmoothBlock<T>.Pack([.. laidOut]);
            _leftovers = [.. leftovers];

            IEnumerable<SmoothTerm> common = functions.SelectMany(sum => sum.SmoothTerms.ToArray()).Where(term => !term.IsRare);
            SmoothTerm[] forms = [.. common.Select(term => term with { N = 0 }).Distinct().OrderBy(term => term.IsBellShaped)];
            _merged = SmoothBlock<T>.Pack(forms);
            ILookup<SmoothTerm, double>[] coefficients = Array.ConvertAll(functions, CoefficientsByForm);
            _shares = [.. forms.Chunk(T.Count).Select(chunk => SharesOf(chunk, coefficients))];
            _firstMergedBell = forms.Count(form => !form.IsBellShaped) / T.Count;
        }

        public override ScaledDerivatives Sum(ReadOnlySpan<double> weights, double tau, double delta, Span<FirstDerivatives> each)
        {
            ScaledDerivatives s = each.IsEmpty ? SumMerged(weights, tau, delta) : SumEach(weights, tau, delta, each);
            foreach ((int g, ResidualSum terms) in _leftovers)
            {
                double w = weights[g];
                if (w == 0 && each.IsEmpty)
                {
                    continue;
                }

                ScaledDerivatives a = terms.Derivatives(tau, delta);
                s = s.Plus(w, a);
                if (!each.IsEmpty)
                {
                    each[g] = new(each[g].F + a.F, each[g].X + a.X, each[g].Y + a.Y, each[g].Size + Math.Abs(a.F));
                }
            }

            return s;
        }

        [SkipLocalsInit]
        [MethodImpl(Compile.Kernel)]
        private ScaledDerivatives SumEach(ReadOnlySpan<double> weights, double tau, double delta, Span<FirstDerivatives> each)
        {
            var state = new ReducedState<T>(tau, delta, Math.Log(tau), Math.Log(delta));
            TermSums<T> total = default;
            ReadOnlySpan<SmoothBlock<T>> blocks = _blocks.Span;
            for (int g = 0, k = 0; g < weights.Length; g++)
            {
                (int firstBell, int end) = _spans[g];
                T value = 0.0,
                    size = 0.0,
                    byTau = 0.0,
                    byDelta = 0.0;
                for (; k < end; k++)
                {
                    TermShape<T> shape = blocks[k].At(state, k >= firstBell, isRare: false);
                    T term = blocks[k].N * shape.Value;
                    value += term;
                    size += LaneMath.Abs(term);
                    byTau = T.MultiplyAdd(term, shape.T1, byTau);
                    byDelta = T.MultiplyAdd(term, shape.D1, byDelta);
                    total.Add(term * weights[g], shape.D1, shape.D2, shape.D3, shape.T1, shape.T2);
                }

                each[g] = new(T.Sum(value), -T.Sum(byTau), T.Sum(byDelta), T.Sum(size));
            }

            return total.Total();
        }

        /// <summary>The total alone, in which terms that differ only in their coefficient are one.</summary>
        [SkipLocalsInit]
        [MethodImpl(Compile.Kernel)]
        private ScaledDerivatives SumMerged(ReadOnlySpan<double> weights, double tau, double delta)
        {
            var state = new ReducedState<T>(tau, delta, Math.Log(tau), Math.Log(delta));
            TermSums<T> total = default;
            ReadOnlySpan<SmoothBlock<T>> blocks = _merged.Span;
            for (int k = 0; k < blocks.Length; k++)
            {
                T coefficient = 0.0;
                foreach (ref readonly Share share in _shares[k].AsSpan())
                {
                    coefficient = T.MultiplyAdd(share.N, weights[share.Function], coefficient);
                }

                TermShape<T> shape = blocks[k].At(state, k >= _firstMergedBell, isRare: false);
                total.Add(coefficient * shape.Value, shape.D1, shape.D2, shape.D3, shape.T1, shape.T2);
            }

            return total.Total();
        }

        private static ILookup<SmoothTerm, double> CoefficientsByForm(ResidualSum function) =>
            function.SmoothTerms.ToArray().ToLookup(term => term with { N = 0 }, term => term.N);

        /// <summary>What each function adds to the coefficients of one block of merged terms.</summary>
        private static Share[] SharesOf(SmoothTerm[] forms, ILookup<SmoothTerm, double>[] coefficients)
        {
            List<Share> shares = [];
            for (int g = 0; g < coefficients.Length; g++)
            {
                double[] lanes = new double[T.Count];
                for (int lane = 0; lane < forms.Length; lane++)
                {
                    lanes[lane] = coefficients[g][forms[lane]].Sum();
                }

                if (Array.Exists(lanes, n => n != 0))
                {
                    shares.Add(new(MemoryMarshal.Cast<double, T>(lanes)[0], g));
                }
            }

            return [.. shares];
        }

        private readonly record struct Share(T N, int Function);
    }
}
