using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>The bundled alpha functions. Each is a struct, so that the vector core's loop over it is compiled inline.</summary>
internal static class AlphaForms
{
    public interface IForm
    {
        T At<T>(T tr)
            where T : struct, IDual<T>;
    }

    public static AlphaFunction One { get; } = Of(default(Constant));

    public static AlphaFunction Of<TForm>(TForm form)
        where TForm : struct, IForm => new Bundled<TForm>(form);

    /// <summary>Tr⁻ⁿ, without a logarithm for the exponents that need none.</summary>
    public static AlphaFunction InversePower(double n) =>
        n switch
        {
            0 => One,
            0.5 => Of(default(InverseRoot)),
            1 => Of(default(Inverse)),
            _ => Of(new Power(-n)),
        };

    public readonly struct Soave(double m) : IForm
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T At<T>(T tr)
            where T : struct, IDual<T>
        {
            T root = 1 + (m * (1 - T.Sqrt(tr)));
            return root * root;
        }
    }

    public readonly struct MathiasCopeman(double c1, double c2, double c3) : IForm
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T At<T>(T tr)
            where T : struct, IDual<T>
        {
            // The vector core marks its unusable lanes with NaN, which must take the same branch as Tr ≤ 1.
            T x = 1 - T.Sqrt(tr);
            T root = tr.Value > 1 ? 1 + (c1 * x) : 1 + (x * (c1 + (x * (c2 + (c3 * x)))));
            return root * root;
        }
    }

    public readonly struct Twu(double l, double m, double n) : IForm
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T At<T>(T tr)
            where T : struct, IDual<T>
        {
            T log = T.Log(tr);
            return T.Exp((n * (m - 1) * log) + (l * (1 - T.Exp(n * m * log))));
        }
    }

    public readonly struct Dalton(double k) : IForm
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T At<T>(T tr)
            where T : struct, IDual<T> => T.Exp(k * (1 - tr));
    }

    public readonly struct Brennen(double reducedA) : IForm
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T At<T>(T tr)
            where T : struct, IDual<T> => T.Exp(reducedA * ((1 / tr) - 1));
    }

    private readonly struct Constant : IForm
    {
        public T At<T>(T tr)
            where T : struct, IDual<T> => 1;
    }

    private readonly struct Inverse : IForm
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T At<T>(T tr)
            where T : struct, IDual<T> => 1 / tr;
    }

    private readonly struct InverseRoot : IForm
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T At<T>(T tr)
            where T : struct, IDual<T> => 1 / T.Sqrt(tr);
    }

    private readonly struct Power(double exponent) : IForm
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T At<T>(T tr)
            where T : struct, IDual<T> => T.Pow(tr, exponent);
    }

    private sealed class Bundled<TForm>(TForm form) : AlphaFunction
        where TForm : struct, IForm
    {
        internal override bool RunsOnVectors => true;

        public override T Evaluate<T>(T reducedTemperature) => form.At(reducedTemperature);

        internal override Series Expand(double reducedTemperature) =>
            form.At(new Series(reducedTemperature, reducedTemperature, 0, 0));

        [MethodImpl(Compile.Kernel)]
        internal override void EvaluateEach<T>(ReadOnlySpan<T> reducedTemperatures, Span<T> alphas)
        {
            TForm local = form;
            for (int i = 0; i < reducedTemperatures.Length; i++)
            {
                alphas[i] = local.At(reducedTemperatures[i]);
            }
        }
    }
}
