using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>The ideal gas of a <see cref="HelmholtzEquation"/>, summed with one term in each vector lane.</summary>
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
    private readonly Block[] _powers,
        _modes;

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

        _powers = LanePacking.Pack<Block, T>([.. powers], [0, 0, 0]);
        _modes = LanePacking.Pack<Block, T>([.. modes], [0, 0, 0]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public IdealGasState At(double temperature)
    {
        double tau = _reducingTemperature / temperature,
            logTau = Math.Log(tau);

        // α⁰, τ ∂α⁰/∂τ and τ² ∂²α⁰/∂τ².
        T value = 0.0,
            first = 0.0,
            second = 0.0;
        foreach (ref readonly Block power in _powers.AsSpan())
        {
            T term = power.N * LaneMath.ExpOfTerm(power.Theta * logTau);
            value += term;
            first = T.MultiplyAdd(term, power.Theta, first);
            second = T.MultiplyAdd(term * power.Theta, power.Theta - 1.0, second);
        }

        foreach (ref readonly Block mode in _modes.AsSpan())
        {
            T x = mode.Theta * tau,
                decay = mode.C * LaneMath.ExpOfTerm(0.0 - x),
                ratio = x / (decay + 1.0),
                slope = mode.N * decay * ratio;
            value = T.MultiplyAdd(mode.N, LaneMath.Log(decay + 1.0), value);
            first -= slope;
            second = T.MultiplyAdd(slope, ratio, second);
        }

        double energy = T.Sum(first) + _c + (tau * (_a2 + (_e * (logTau + 1)))),
            entropy = T.Sum(first - value) + _c + (_e * tau) - _a1 - ((_c + 1) * logTau),
            heatCapacity = _c - (_e * tau) - T.Sum(second);
        return new(_gasConstant * (heatCapacity + 1), _gasConstant * temperature * (energy + 1), _gasConstant * entropy);
    }

    private readonly record struct Block(T N, T Theta, T C);
}
