using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EquationsOfState;

/// <summary>
/// The ideal gas of a <see cref="HelmholtzEquation"/>, summed with a term, or in a batch a state, in each vector lane.
/// </summary>
internal sealed class HelmholtzIdealGas<T> : IIdealGas
    where T : unmanaged, ILanes<T>
{
    private readonly double _reducingTemperature,
        _gasConstant;

    // The terms that need no exponential: a₁ + a₂τ + c ln τ + e τ ln τ.
    private readonly double _a1,
        _a2,
        _c,
        _e;
    private readonly double[][] _powerRows,
        _modeRows;
    private readonly Layout _single;

    public HelmholtzIdealGas(IdealTerm[] terms, double reducingTemperature, double reducingDensity, double gasConstant)
    {
        _reducingTemperature = reducingTemperature;
        _gasConstant = gasConstant;

        // At the reference pressure ln δ is ln τ plus this.
        _a1 = Math.Log(IdealGasState.ReferencePressure / (gasConstant * reducingTemperature * reducingDensity));
        List<double[]> powers = [],
            modes = [];
        foreach (IdealTerm term in terms)
        {
            switch (term.Form)
            {
                case IdealForm.Power when term.T == 0:
                    _a1 += term.N;
                    break;
                case IdealForm.Power when term.T == 1:
                    _a2 += term.N;
                    break;
                case IdealForm.Log:
                    _c += term.N;
                    break;
                case IdealForm.TauLog:
                    _e += term.N;
                    break;
                default:
                    (term.Form == IdealForm.Power ? powers : modes).Add([term.N, term.T, term.C]);
                    break;
            }
        }

        _powerRows = [.. powers];
        _modeRows = [.. modes];
        _single = new(LanePacking.Pack<Block, T>(_powerRows, [0, 0, 0]), LanePacking.Pack<Block, T>(_modeRows, [0, 0, 0]));
    }

    private Layout Batch =>
        field ??= new(LanePacking.Broadcast<Block, T>(_powerRows), LanePacking.Broadcast<Block, T>(_modeRows));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public IdealGasState At(double temperature)
    {
        double tau = _reducingTemperature / temperature,
            logTau = Math.Log(tau);
        (T cv, T u, T s) = _single.Sum(tau, logTau);
        (Lanes64 cp, Lanes64 h, Lanes64 entropy) = Complete<Lanes64>(temperature, tau, logTau, (T.Sum(cv), T.Sum(u), T.Sum(s)));
        return new(cp[0], h[0], entropy[0]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AtEach(ReadOnlySpan<double> temperatures, Span<IdealGasState> states)
    {
        ReadOnlySpan<T> t = MemoryMarshal.Cast<double, T>(temperatures);
        Layout batch = Batch;
        for (int k = 0; k < t.Length; k++)
        {
            T tau = _reducingTemperature / t[k],
                logTau = LaneMath.Log(tau);
            (T cp, T h, T s) = Complete(t[k], tau, logTau, batch.Sum(tau, logTau));
            LanePacking.Unpack<IdealGasState, T>([cp, h, s], states[(k * T.Count)..]);
        }
    }

    /// <summary>Adds the terms that need no exponential to the others' cv/R, u/(RT) and s/R, and gives cp, h and s.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (TLanes Cp, TLanes H, TLanes S) Complete<TLanes>(
        TLanes temperature,
        TLanes tau,
        TLanes logTau,
        (TLanes Cv, TLanes U, TLanes S) rest
    )
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes cp = rest.Cv + (_c + 1) - (tau * _e),
            h = rest.U + (_c + 1) + (tau * TLanes.MultiplyAdd(logTau, _e, _a2 + _e)),
            s = rest.S + (_c - _a1) + (tau * _e) - (logTau * (_c + 1));
        return (cp * _gasConstant, h * temperature * _gasConstant, s * _gasConstant);
    }

    private readonly record struct Block(T N, T Theta, T C);

    private sealed class Layout(Block[] powers, Block[] modes)
    {
        /// <summary>The terms' parts of cv/R, u/(RT) and s/R.</summary>
        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        public (T Cv, T U, T S) Sum(T tau, T logTau)
        {
            // α⁰, τ ∂α⁰/∂τ and τ² ∂²α⁰/∂τ².
            T value = 0.0,
                first = 0.0,
                second = 0.0;
            foreach (ref readonly Block power in powers.AsSpan())
            {
                T term = power.N * LaneMath.ExpOfTerm(power.Theta * logTau);
                value += term;
                first = T.MultiplyAdd(term, power.Theta, first);
                second = T.MultiplyAdd(term * power.Theta, power.Theta - 1.0, second);
            }

            foreach (ref readonly Block mode in modes.AsSpan())
            {
                T x = mode.Theta * tau,
                    decay = mode.C * LaneMath.ExpOfTerm(0.0 - x),
                    ratio = x / (decay + 1.0),
                    slope = mode.N * decay * ratio;
                value = T.MultiplyAdd(mode.N, LaneMath.Log(decay + 1.0), value);
                first -= slope;
                second = T.MultiplyAdd(slope, ratio, second);
            }

            return (0.0 - second, first, first - value);
        }
    }
}
