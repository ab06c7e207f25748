using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>
/// A cubic equation of state, p = RT/(v′ − b) − a α(Tr)/((v′ + δ₁b)(v′ + δ₂b)) with v′ = v + c. Start from a named model, such as
/// <see cref="PengRobinson"/>, and change its parts with <see cref="WithAlpha"/> and <see cref="WithVolumeShift(double)"/>.
/// </summary>
public class CubicEquation : IEquationOfState, IUniversalCurve, IClosedFormVolume, IOwnDerivatives, IOffersStateKernel
{
    private readonly string _name;
    private readonly double? _acentricFactor;

    // 1/Tc and c/b.
    private readonly double _inverseCriticalTemperature,
        _relativeShift;

    internal CubicEquation(
        string name,
        CubicForm form,
        double criticalTemperature,
        double criticalPressure,
        AlphaFunction alpha,
        double? acentricFactor = null,
        double volumeShift = 0
    )
    {
        _name = name;
        _acentricFactor = acentricFactor;
        Form = form;
        Alpha = alpha;
        CriticalTemperature = Check.Positive(criticalTemperature, "K");
        CriticalPressure = Check.Positive(criticalPressure, "Pa");
        Covolume = Check.Positive(form.OmegaB * R * criticalTemperature / criticalPressure, "m³/mol", nameof(Covolume));
        VolumeShift =
            volumeShift < Covolume && double.IsFinite(volumeShift)
                ? volumeShift
                : throw Check.Invalid(
                    volumeShift,
                    "m³/mol",
                    Invariant($"finite and below the covolume, {Covolume} m³/mol"),
                    nameof(volumeShift)
                );
        _inverseCriticalTemperature = 1 / criticalTemperature;
        _relativeShift = volumeShift / Covolume;
    }

    private protected CubicEquation(
        string name,
        CubicForm form,
        (double Temperature, double Pressure) critical,
        AlphaFunction alpha
    )
        : this(name, form, critical.Temperature, critical.Pressure, alpha) { }

    /// <summary>Tc, in K.</summary>
    public double CriticalTemperature { get; }

    /// <summary>pc, in Pa.</summary>
    public double CriticalPressure { get; }

    /// <summary>a, the attraction at Tc, in Pa m⁶/mol².</summary>
    public double Attraction => Form.CriticalCohesion * R * CriticalTemperature * Covolume;

    /// <summary>b, in m³/mol.</summary>
    public double Covolume { get; }

    /// <summary>How the attraction varies with temperature.</summary>
    public AlphaFunction Alpha { get; }

    /// <summary>c, in m³/mol, by which every volume is smaller than the unshifted equation's.</summary>
    public double VolumeShift { get; }

    /// <inheritdoc/>
    public double MinimumVolume => Covolume - VolumeShift;

    internal CubicForm Form { get; }

    IAttractionFactor IUniversalCurve.Alpha => Alpha;

    IEquationOfState IUniversalCurve.Prototype => Form.Prototype;

    CriticalPoint IStationaryPoint.StationaryPoint
    {
        get
        {
            // At constant volume the attraction alone departs from p ∝ T, by the factor dα/dTr − 1.
            double z = Form.CriticalCompressibility;
            double attraction = Form.OmegaA / ((z + (Form.Delta1 * Form.OmegaB)) * (z + (Form.Delta2 * Form.OmegaB)));
            double volume = (z * R * CriticalTemperature / CriticalPressure) - VolumeShift;
            return new(CriticalTemperature, CriticalPressure, volume, 1 + (attraction * (1 - AtCritical(Alpha).Slope.Value)));
        }
    }

    /// <summary>a α(T/Tc), in Pa m⁶/mol².</summary>
    /// <param name="temperature">In K.</param>
    public double AttractionAt(double temperature) =>
        Attraction * Alpha.Evaluate<Real>(Check.Positive(temperature, "K") / CriticalTemperature).Value;

    /// <summary>This equation with another alpha function. The critical point stays where it is.</summary>
    /// <param name="alpha">It must have α(1) = 1 and dα/dTr below 1 there, or Tc would not be the critical temperature.</param>
    public CubicEquation WithAlpha(AlphaFunction alpha)
    {
        ArgumentNullException.ThrowIfNull(alpha);
        Dual<Real> critical = AtCritical(alpha);
        if (!(Math.Abs(critical.Value - 1) < 1e-14 && critical.Slope.Value < 1))
        {
            throw new ArgumentException(
                Invariant(
                    $"At Tr = 1 alpha is {critical.Value} with slope {critical.Slope.Value}; it must be 1 with a slope below 1."
                ),
                nameof(alpha)
            );
        }

        return new(_name, Form, CriticalTemperature, CriticalPressure, alpha, _acentricFactor, VolumeShift);
    }

    /// <summary>This equation with every volume smaller by a constant. Vapour pressures and latent heats do not change.</summary>
    /// <param name="volumeShift">c in m³/mol, below the covolume. It replaces any earlier shift.</param>
    public CubicEquation WithVolumeShift(double volumeShift) =>
        new(_name, Form, CriticalTemperature, CriticalPressure, Alpha, _acentricFactor, volumeShift);

    /// <summary>
    /// This equation with Péneloux's shift, which brings the liquid's volume at 0.7 Tc close to Rackett's estimate.
    /// A. Péneloux, E. Rauzy and R. Fréze, Fluid Phase Equilib. 8 (1982) 7.
    /// </summary>
    /// <exception cref="InvalidOperationException">The model was not made from an acentric factor.</exception>
    public CubicEquation WithVolumeShift()
    {
        double omega = _acentricFactor
            ?? throw new InvalidOperationException(
                "Péneloux's shift needs a Soave or Peng–Robinson model made from an acentric factor. Give the shift in m³/mol instead."
            );
        double rackett = 0.29056 - (0.08775 * omega);
        double reduced = Form == CubicForm.PengRobinson ? 0.50033 * (0.25969 - rackett) : 0.40768 * (0.29441 - rackett);
        return WithVolumeShift(reduced * R * CriticalTemperature / CriticalPressure);
    }

    /// <inheritdoc/>
    public T ResidualHelmholtz<T>(T temperature, T density)
        where T : struct, IDual<T>
    {
        T tr = temperature / CriticalTemperature;
        T packing = VolumeShift == 0 ? Covolume * density : Covolume * density / (1 + (VolumeShift * density));
        return -T.LogP1(-MinimumVolume * density) - (Cohesion(tr) * Form.AttractionShape(packing));
    }

    /// <summary>The model's name.</summary>
    public override string ToString() => _name;

    IStateKernel IOffersStateKernel.CreateKernel() => new CubicStateKernel(this);

    double IClosedFormVolume.Volume(double temperature, double pressure, Root root, out Jet derivatives)
    {
        (double Value, double Slope, double Curvature) cohesion = CohesionAt(temperature);
        double free = Form.FreeVolume(Covolume * pressure / (R * temperature), cohesion.Value, root),
            volume = MinimumVolume + (Covolume * free);
        derivatives = Derivatives(cohesion, 1, free).Jet;
        return volume > MinimumVolume ? volume : double.NaN;
    }

    ScaledDerivatives IOwnDerivatives.Derivatives(double temperature, double density) =>
        Derivatives(CohesionAt(temperature), Covolume * density, 1 - (MinimumVolume * density));

    /// <summary>Tc and pc of the equation with covolume b and attraction a/Tⁿ.</summary>
    private protected static (double Temperature, double Pressure) Critical(CubicForm form, double a, double b, double n = 0)
    {
        double power = form.OmegaB / form.OmegaA * Check.Positive(a, "in SI units") / (R * Check.Positive(b, "m³/mol"));
        double temperature = Math.Pow(power, 1 / (1 + Check.Above(n, -1, "")));
        return (temperature, form.OmegaB * R * temperature / b);
    }

    private static Dual<Real> AtCritical(AlphaFunction alpha) => alpha.Evaluate(new Dual<Real>(1, 1));

    /// <summary><see cref="Cohesion"/> with its scaled derivatives in T.</summary>
    private (double Value, double Slope, double Curvature) CohesionAt(double temperature)
    {
        double tr = temperature * _inverseCriticalTemperature,
            scale = Form.CriticalCohesion / tr;
        Series alpha = Alpha.Expand(tr);
        return (scale * alpha.C0, scale * (alpha.C1 - alpha.C0), 2 * scale * (alpha.C2 - alpha.C1 + alpha.C0));
    }

    /// <summary>αʳ is a repulsion less the cohesion times a shape, and both have derivatives that are rational in ρ.</summary>
    /// <param name="cohesion">From <see cref="CohesionAt"/>.</param>
    /// <param name="covolume">b, in any unit of volume.</param>
    /// <param name="free">The volume above the least, in that unit.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ScaledDerivatives Derivatives((double Value, double Slope, double Curvature) cohesion, double covolume, double free)
    {
        double shift = covolume * _relativeShift,
            least = covolume - shift,
            crowding = least / free;

        // With uₖ = v + c + δₖb, the shape's first derivative is bv/(u₁u₂), and wₖ is 1 − v/uₖ.
        double inverse1 = 1 / (free + (covolume * (1 + Form.Delta1))),
            inverse2 = 1 / (free + (covolume * (1 + Form.Delta2))),
            w1 = (shift + (Form.Delta1 * covolume)) * inverse1,
            w2 = (shift + (Form.Delta2 * covolume)) * inverse2,
            ratio = covolume * inverse2;
        double first = (free + least) * inverse1 * ratio,
            second = -first * (w1 + w2),
            third = 2 * first * ((w1 * w1) + (w1 * w2) + (w2 * w2)),
            shape = Form.ShapeOfRatio(ratio);
        return new(
            Elementary.LogP1<Real>(crowding).Value - (cohesion.Value * shape),
            -cohesion.Slope * shape,
            crowding - (cohesion.Value * first),
            -cohesion.Curvature * shape,
            -cohesion.Slope * first,
            (crowding * crowding) - (cohesion.Value * second),
            (2 * crowding * crowding * crowding) - (cohesion.Value * third)
        );
    }

    /// <summary>a α/(bRT).</summary>
    private T Cohesion<T>(T tr)
        where T : struct, IDual<T> => Form.CriticalCohesion * (Alpha.Evaluate(tr) / tr);
}
