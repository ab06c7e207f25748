using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>A pure fluid's or a mixture's model, for evaluating it away from the state at hand without allocating.</summary>
internal sealed class ResidualModel
{
    // Newton's step fades where the stiffness is below this, as a pressure fixes the density poorly near the critical point.
    private const double SoftIsotherm = 0.25;

    // As a share of the free volume.
    private const double LongestStep = 0.3;

    // Bounds the enhancement where one model is at its spinodal and the other is not.
    private const double LeastStiffnessRatio = 0.25;

    private const int Steps = 6;

    private readonly IEquationOfState? _pure;
    private readonly MixtureModel? _mixture;

    public ResidualModel(IEquationOfState pure) => _pure = pure;

    public ResidualModel(MixtureModel mixture) => _mixture = mixture;

    private double GasConstant => _pure?.GasConstant ?? _mixture!.GasConstant;

    public double MinimumVolume(ReadOnlySpan<double> x) => _pure?.MinimumVolume ?? _mixture!.MinimumVolume(x);

    [SkipLocalsInit]
    public Residuals At(double temperature, double density, ReadOnlySpan<double> x)
    {
        if (_pure is not null)
        {
            return Residuals.From(new Isotherm(_pure, temperature).Derivatives(density));
        }

        if (_mixture is MultiFluidModel reference)
        {
            Span<double> weights = stackalloc double[reference.FunctionCount];
            reference.Weigh(x, weights);
            double tau = reference.Temperature.Value(x) / temperature;
            return Residuals.From(reference.Sums.Sum(weights, tau, density * reference.Volume.Value(x), []).Jet);
        }

        Span<Jet> fractions = stackalloc Jet[x.Length];
        for (int i = 0; i < x.Length; i++)
        {
            fractions[i] = x[i];
        }

        Jet t = new(temperature, temperature, 0, 0, 0, 0),
            rho = new(density, 0, density, 0, 0, 0);
        return Residuals.From(_mixture!.ResidualHelmholtz<Jet>(t, rho, fractions));
    }

    /// <summary>
    /// This model's state at the temperature and pressure of a similar model's, in the same phase. Near the critical point it
    /// keeps to the starting volume instead, so it always exists, and is continuous.
    /// </summary>
    public FluidState Equivalent(in FluidState state, double volume, ReadOnlySpan<double> x)
    {
        double temperature = state.Temperature,
            target = state.Pressure / (GasConstant * temperature),
            least = MinimumVolume(x);
        Residuals r = At(temperature, 1 / volume, x);
        for (int i = 0; i < Steps; i++)
        {
            double stiffness = Math.Max(0, r.Stiffness),
                excess = 1 + r.Compressibility - (target * volume),
                limit = LongestStep * (volume - least);
            double step = volume * excess * stiffness / ((stiffness * stiffness) + (SoftIsotherm * SoftIsotherm));
            if (!(Math.Abs(step) > 1e-13 * volume))
            {
                break;
            }

            volume += Math.Clamp(step, -limit, limit);
            r = At(temperature, 1 / volume, x);
        }

        r = r with { Stiffness = Math.Max(r.Stiffness, LeastStiffnessRatio * state.Residuals.Stiffness) };
        return new(temperature, state.Pressure, volume, r, state.Ideal, state.RawMolarMass, GasConstant) { Phase = state.Phase };
    }
}
