namespace EquationsOfState;

/// <summary>
/// Van Laar's equation, in which molecules associate into complexes of ν = x + 1 and β is the fraction left single:
/// p = (1 + xβ) RT/(ν(v − b)) − a/v², with b = b_g − (1 − β) Δb. With φ = (1 + xβ) Δb/(v − b), β solves
/// βᵛ/((1 − β)(1 + xβ)ˣ) = θ e^(−φ)/φˣ, where θ = c T^γ exp(−q₀/(RT)). Amounts are moles of single molecules.
/// J. J. van Laar, Proc. R. Neth. Acad. Arts Sci. 14 (1911) 278.
/// </summary>
/// <remarks>Its isotherms can have several loops. Its latent heats are poor far below Tc: see docs/accuracy.md.</remarks>
public sealed class VanLaar : IEquationOfState, IStationaryPoint
{
    // The calibration from critical data: the paper's estimate of Δb/b_g, and the complex size that suits it.
    private const double CalibrationContraction = 0.475,
        CalibrationSize = 3;

    // θ is held at a reference temperature, so that nothing large cancels near it.
    private readonly double _referenceTemperature,
        _referenceLogTheta;
    private readonly CriticalPoint _stationary;

    /// <summary>The equation in the paper's constants, per mole of single molecules.</summary>
    /// <param name="a">In Pa m⁶/mol².</param>
    /// <param name="gasCovolume">b_g, in m³/mol.</param>
    /// <param name="contraction">Δb, in m³/mol, above 0 and below b_g.</param>
    /// <param name="complexSize">ν, above 1.</param>
    /// <param name="dissociationConstant">c, in K^−γ.</param>
    /// <param name="associationHeat">q₀, in J per mole of complexes.</param>
    /// <param name="temperatureExponent">γ.</param>
    public VanLaar(
        double a,
        double gasCovolume,
        double contraction,
        double complexSize,
        double dissociationConstant,
        double associationHeat = 0,
        double temperatureExponent = 0
    )
    {
        Attraction = Check.Positive(a, "Pa m⁶/mol²");
        GasCovolume = Check.Positive(gasCovolume, "m³/mol");
        Contraction =
            contraction > 0 && contraction < gasCovolume
                ? contraction
                : throw Check.Invalid(
                    contraction,
                    "m³/mol",
                    Invariant($"above 0 and below {gasCovolume} m³/mol"),
                    nameof(contraction)
                );
        ComplexSize = Check.Above(complexSize, 1, "");
        AssociationHeat = Check.Finite(associationHeat, "J/mol");
        TemperatureExponent = Check.Finite(temperatureExponent, "");
        _referenceTemperature = 8 * a / (27 * R * gasCovolume);
        _referenceLogTheta =
            Math.Log(Check.Positive(dissociationConstant, ""))
            + (temperatureExponent * Math.Log(_referenceTemperature))
            - (associationHeat / (R * _referenceTemperature));
    }

    private VanLaar(double tk, double pk, VanLaarCriticalRelations point, double heat)
    {
        double volume = point.CompressibilityFactor * R * Check.Positive(tk, "K") / Check.Positive(pk, "Pa");
        double x = point.ComplexSize - 1,
            beta = point.Beta,
            phi = point.Phi;
        Attraction = Check.Positive((point.Slope() - 1) * pk * volume * volume, "Pa m⁶/mol²", nameof(Attraction));
        Contraction = point.ContractionOverVolume * volume;
        GasCovolume = Contraction / point.Contraction;
        ComplexSize = point.ComplexSize;
        AssociationHeat = heat * R * tk;
        _referenceTemperature = tk;
        _referenceLogTheta = (ComplexSize * Math.Log(beta)) - Math.Log(1 - beta) + phi + (x * Math.Log(phi / (1 + (x * beta))));
        _stationary = new(tk, pk, volume, point.Slope(heat));
    }

    /// <summary>a, in Pa m⁶/mol².</summary>
    public double Attraction { get; }

    /// <summary>b_g, the covolume of single molecules, in m³/mol.</summary>
    public double GasCovolume { get; }

    /// <summary>Δb, by which full association reduces the covolume, in m³/mol.</summary>
    public double Contraction { get; }

    /// <summary>ν.</summary>
    public double ComplexSize { get; }

    /// <summary>q₀, in J per mole of complexes.</summary>
    public double AssociationHeat { get; }

    /// <summary>γ.</summary>
    public double TemperatureExponent { get; }

    /// <summary>c, in K^−γ.</summary>
    public double DissociationConstant => Math.Exp(LogTheta<Real>(1).Value + (AssociationHeat / R));

    /// <inheritdoc/>
    public double MinimumVolume => GasCovolume - Contraction;

    CriticalPoint IStationaryPoint.StationaryPoint => _stationary;

    /// <summary>
    /// The equation that meets a critical point. The calibration is this library's, not the paper's: ν = 3, Δb/b_g = 0.475
    /// and γ = 0, with β and φ from Zc on the mostly associated branch, and q₀ from the slope.
    /// </summary>
    /// <param name="tc">In K.</param>
    /// <param name="pc">In Pa.</param>
    /// <param name="zc">pc vc/(R Tc), from 0.13 to 0.45.</param>
    /// <param name="slope">(T/p)(dp/dT) at the critical point, above 1.</param>
    public static VanLaar FromCriticalPoint(double tc, double pc, double zc, double slope)
    {
        static VanLaarCriticalRelations At(double beta) =>
            new(
                CalibrationSize,
                beta,
                Roots.Solve(
                    phi => new VanLaarCriticalRelations(CalibrationSize, beta, phi).Contraction - CalibrationContraction,
                    0.3,
                    2
                )
            );

        Check.Between(zc, 0.13, 0.45, "");
        VanLaarCriticalRelations point = At(Roots.Solve(beta => At(beta).CompressibilityFactor - zc, 1e-3, 0.31));
        double heat = (Check.Above(slope, 1, "") - point.Slope()) / (point.Slope(1) - point.Slope());
        return new(Check.Positive(tc, "K"), Check.Positive(pc, "Pa"), point, heat);
    }

    /// <summary>
    /// The equation with ∂p/∂v = ∂²p/∂v² = 0 at a given point, and γ = 0. That point need not be the stable critical point.
    /// </summary>
    /// <param name="tk">In K.</param>
    /// <param name="pk">In Pa.</param>
    /// <param name="complexSize">ν, above 1.</param>
    /// <param name="beta">β at the point, strictly between 0 and 1.</param>
    /// <param name="phi">φ at the point, positive.</param>
    /// <param name="heat">q₀/(R tk).</param>
    public static VanLaar FromStationaryPoint(double tk, double pk, double complexSize, double beta, double phi, double heat)
    {
        var point = new VanLaarCriticalRelations(complexSize, beta, phi);
        return point.IsPhysical
            ? new(tk, pk, point, heat)
            : throw Check.Invalid(
                phi,
                "",
                Invariant($"small enough, at beta = {beta}, for a positive pressure and least volume"),
                nameof(phi)
            );
    }

    /// <summary>
    /// The equation that meets a substance's Tc, pc, vc and critical slope, as <see cref="FromCriticalPoint"/> does.
    /// </summary>
    public static VanLaar FromSubstance(Substance substance) =>
        FromCriticalPoint(
            Calibration.Given(substance).CriticalTemperature,
            substance.CriticalPressure,
            Calibration.Compressibility(substance),
            Calibration.Slope(substance)
        );

    /// <summary>β, the fraction of molecules that are single.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="molarVolume">In m³/mol, above <see cref="MinimumVolume"/>.</param>
    public double SingleFractionAt(double temperature, double molarVolume) =>
        SingleFraction<Real>(Check.Positive(temperature, "K"), 1 / Check.Above(molarVolume, MinimumVolume, "m³/mol")).Value;

    /// <summary>b, in m³/mol.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="molarVolume">In m³/mol, above <see cref="MinimumVolume"/>.</param>
    public double CovolumeAt(double temperature, double molarVolume) =>
        MinimumVolume + (SingleFractionAt(temperature, molarVolume) * Contraction);

    /// <inheritdoc/>
    public T ResidualHelmholtz<T>(T temperature, T density)
        where T : struct, IDual<T>
    {
        (T beta, T logBeta, T associated) = Equilibrium(temperature, density);
        double x = ComplexSize - 1;
        T packing = (MinimumVolume + (beta * Contraction)) * density;
        T phi = (1 + (x * beta)) * Contraction * density / (1 - packing);
        return logBeta - T.LogP1(-packing) + (associated * (phi + x) / ComplexSize) - (Attraction / R * density / temperature);
    }

    /// <summary>The model's name.</summary>
    public override string ToString() => "van Laar";

    internal T SingleFraction<T>(T temperature, T density)
        where T : struct, IDual<T> => Equilibrium(temperature, density).Beta;

    private (T Beta, T LogBeta, T Associated) Equilibrium<T>(T temperature, T density)
        where T : struct, IDual<T> =>
        AssociationEquilibrium.Solve(ComplexSize, LogTheta(temperature), Contraction * density / (1 - (MinimumVolume * density)));

    private T LogTheta<T>(T temperature)
        where T : struct, IDual<T>
    {
        T ratio = _referenceTemperature / temperature;
        T logTheta = _referenceLogTheta + (AssociationHeat / (R * _referenceTemperature) * (1 - ratio));
        return TemperatureExponent == 0 ? logTheta : logTheta - (TemperatureExponent * T.Log(ratio));
    }
}
