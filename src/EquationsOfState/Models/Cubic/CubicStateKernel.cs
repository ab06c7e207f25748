using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EquationsOfState;

/// <summary>
/// A cubic equation's stable volume and residual properties at many (T, p), with one point in each lane. It writes NaN for the
/// volume wherever it is not sure, and leaves those elements to the scalar solver.
/// </summary>
internal sealed class CubicStateKernel(CubicEquation model) : IStateKernel
{
    private const int Block = 64,
        MaximumSteps = 16;

    // Outside this range of bp/(RT) the cubic's coefficients underflow or overflow.
    private const double LeastPressure = 1e-100,
        GreatestPressure = 1e6;

    private readonly CubicForm _form = model.Form;

    public void Evaluate<T>(ReadOnlySpan<double> temperatures, ReadOnlySpan<double> pressures, in StateColumns results)
        where T : unmanaged, ILanes<T>
    {
        int whole = temperatures.Length - (temperatures.Length % T.Count);
        Run<T>(0, whole, temperatures, pressures, results);
        Run<Lanes64>(whole, temperatures.Length, temperatures, pressures, results);
    }

    /// <summary>An outer root of y³ + c₂y² + c₁y + c₀ in (0, 1], or NaN in a lane that has not converged.</summary>
    [MethodImpl(Compile.Kernel)]
    private static T OuterRoot<T>(T c2, T c1, T c0)
        where T : unmanaged, ILanes<T>
    {
        // Newton's method is monotonic from the side of the inflection on which a root lies.
        T inflection = c2 * (-1.0 / 3),
            atInflection = T.MultiplyAdd(T.MultiplyAdd(inflection + c2, inflection, c1), inflection, c0);
        T y = T.IfAtMost(atInflection, 0.0, 1.0, T.IfAtMost(inflection, 0.0, 1.0, 0.0)),
            root = double.NaN;
        for (int i = 0; i < MaximumSteps && T.AnyNaN(root); i++)
        {
            T step = T.MultiplyAdd(T.MultiplyAdd(y + c2, y, c1), y, c0) / T.MultiplyAdd(T.MultiplyAdd(y, 3.0, c2 + c2), y, c1);
            y -= step;

            // A lane keeps its first converged value, so that slower neighbours do not change it.
            root = T.IfAtMost(root, root, root, T.IfAtMost(LaneMath.Abs(step), y * 1e-9, y, double.NaN));
        }

        return root;
    }

    [SkipLocalsInit]
    private void Run<T>(
        int from,
        int to,
        ReadOnlySpan<double> temperatures,
        ReadOnlySpan<double> pressures,
        in StateColumns results
    )
        where T : unmanaged, ILanes<T>
    {
        Span<Series> alphas = stackalloc Series[Block];
        Span<double> columns = stackalloc double[3 * Block];
        ReadOnlySpan<T> alpha = MemoryMarshal.Cast<double, T>(columns);
        double inverseTc = 1 / model.CriticalTemperature;
        for (int start = from, n; start < to; start += n)
        {
            // An alpha function may branch, so it is evaluated point by point.
            n = Math.Min(Block, to - start);
            for (int i = 0; i < n; i++)
            {
                double tr = temperatures[start + i] * inverseTc;
                alphas[i] = tr is > 0 and < double.PositiveInfinity ? new Series(tr, tr, 0, 0) : 1;
            }

            model.Alpha.EvaluateEach<Series>(alphas[..n], alphas);
            for (int i = 0; i < n; i++)
            {
                (columns[i], columns[Block + i], columns[(2 * Block) + i]) = (alphas[i].C0, alphas[i].C1, 2 * alphas[i].C2);
            }

            ReadOnlySpan<T> t = MemoryMarshal.Cast<double, T>(temperatures.Slice(start, n)),
                p = MemoryMarshal.Cast<double, T>(pressures.Slice(start, n));
            for (int k = 0, stride = Block / T.Count; k < t.Length; k++)
            {
                Solve(t[k], p[k], alpha[k], alpha[stride + k], alpha[(2 * stride) + k], start + (k * T.Count), results);
            }
        }
    }

    /// <summary>The arguments after the pressure are α, Tr α′ and Tr² α″.</summary>
    [MethodImpl(Compile.Kernel)]
    private void Solve<T>(T temperature, T pressure, T alpha, T alphaSlope, T alphaCurvature, int index, in StateColumns results)
        where T : unmanaged, ILanes<T>
    {
        T rt = temperature * R,
            inverse = 1.0 / rt,
            scale = inverse * (model.Attraction / model.Covolume),
            cohesion = alpha * scale;
        T b = T.IfAtMost(0.0, temperature, pressure * inverse * model.Covolume, double.NaN);
        b = T.IfAtMost(LeastPressure, b, T.IfAtMost(b, GreatestPressure, b, double.NaN), double.NaN);
        (T free, T logFree, T shape) = StableRoot(b, cohesion);

        T z = free + b,
            packing = b / z,
            crowding = z / free,
            shift = pressure * inverse * model.VolumeShift;
        T spread = 1.0 / (T.MultiplyAdd(packing, _form.Delta1, 1.0) * T.MultiplyAdd(packing, _form.Delta2, 1.0)),
            thermal = alphaSlope * scale;
        T thermalPressure = crowding - (thermal * packing * spread);
        T stiffness =
            (crowding * crowding)
            - (cohesion * packing * spread * spread * T.MultiplyAdd(packing, _form.Delta1 + _form.Delta2, 2.0));
        T enthalpy = ((thermal - cohesion) * shape) + (z - 1.0) - shift,
            entropy = T.MultiplyAdd(thermal, shape, logFree);
        T heatCapacity = (alphaCurvature * scale * shape) + (thermalPressure * thermalPressure / stiffness) - 1.0;
        T volume = T.IfAtMost(1e-6, stiffness, (model.Covolume / packing) - model.VolumeShift, double.NaN);
        results.Write(index, volume, enthalpy * rt, entropy * R, heatCapacity * R, enthalpy - entropy);
    }

    /// <summary>
    /// y = Z − B of least Gibbs energy, with ln y and the attraction's shape. See <see cref="CubicForm.FreeVolume"/>.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    private (T Free, T LogFree, T Shape) StableRoot<T>(T b, T cohesion)
        where T : unmanaged, ILanes<T>
    {
        double sum = _form.Sum,
            product = _form.Product;
        T linear = T.MultiplyAdd(b, product, cohesion - sum),
            y = OuterRoot(T.MultiplyAdd(b, sum, -1.0), linear * b, b * b * -product);
        T pairProduct = product / y,
            halfSum = (linear - (b * pairProduct)) * pairProduct * (0.5 / product);
        T larger = halfSum + T.Sqrt((halfSum * halfSum) - pairProduct);

        // The root at the other end from y. With no pair of positive roots the comparisons meet NaN, and it is y again.
        T other = T.IfAtMost(0.0, larger, T.IfAtMost(y, larger * b, larger * b, pairProduct * b / larger), y);
        (T log, T shape) = Logarithms(y, b);
        (T otherLog, T otherShape) = Logarithms(other, b);
        T gibbs = y - log - (cohesion * shape),
            otherGibbs = other - otherLog - (cohesion * otherShape);
        return (
            T.IfAtMost(otherGibbs, gibbs, other, y),
            T.IfAtMost(otherGibbs, gibbs, otherLog, log),
            T.IfAtMost(otherGibbs, gibbs, otherShape, shape)
        );
    }

    [MethodImpl(Compile.Kernel)]
    private (T LogFree, T Shape) Logarithms<T>(T free, T b)
        where T : unmanaged, ILanes<T> => (LaneMath.Log(free), _form.AttractionShape(new Wide<T>(b / (free + b))).Lanes);
}
