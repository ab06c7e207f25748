namespace EquationsOfState;

/// <summary>
/// Van Laar's relations at a point where ∂p/∂v = ∂²p/∂v² = 0 (his eqs. 5 to 13), which depend on ν, β and φ alone.
/// Such a point need not be stable, and the paper's own is not: see <see cref="IsStable"/>.
/// </summary>
public sealed class VanLaarCriticalRelations
{
    private readonly double _x,
        _w;

    /// <summary>The relations at a given state of association.</summary>
    /// <param name="complexSize">ν, the number of molecules in a complex, above 1.</param>
    /// <param name="beta">β, the fraction of molecules left single, strictly between 0 and 1.</param>
    /// <param name="phi">φ = (1 + xβ) Δb/(v − b) with x = ν − 1, positive.</param>
    public VanLaarCriticalRelations(double complexSize, double beta, double phi)
    {
        ComplexSize = Check.Above(complexSize, 1, "");
        Beta = beta is > 0 and < 1 ? beta : throw Check.Invalid(beta, "", "above 0 and below 1", nameof(beta));
        Phi = Check.Positive(phi, "");
        (_x, _w) = (complexSize - 1, beta * (1 - beta) / complexSize);
        double s = _x + phi;
        M = 1 + (_w * s * s);
        N = 1 + (1.5 * _x * _w * s) + (_w * (1 + (2 * (_x - 1) * beta) - (3 * _x * beta * beta)) * s * s * s / (2 * complexSize));
    }

    /// <summary>ν.</summary>
    public double ComplexSize { get; }

    /// <summary>β.</summary>
    public double Beta { get; }

    /// <summary>φ.</summary>
    public double Phi { get; }

    /// <summary>The paper's m (eq. 5).</summary>
    public double M { get; }

    /// <summary>The paper's n (eq. 5).</summary>
    public double N { get; }

    /// <summary>Z = pv/(RT) (eq. 9).</summary>
    public double CompressibilityFactor => 0.375 * Particles * M * M * ((4 * N) - (3 * M)) / (N * N);

    /// <summary>v/b (eq. 6).</summary>
    public double VolumeOverCovolume => 1 / (1 - FreeFraction);

    /// <summary>The factor f₁ in RT = f₁ 8a/(27b) (eq. 7).</summary>
    public double TemperatureFactor => N * N * ((3 * M * M) - (2 * N)) / (Particles * Math.Pow(M, 5));

    /// <summary>The factor f₂ in p = f₂ a/(27b²) (eq. 8).</summary>
    public double PressureFactor => Math.Pow((3 * M * M) - (2 * N), 2) * ((4 * N) - (3 * M)) / Math.Pow(M, 5);

    /// <summary>b′ = db/dv (eq. 11).</summary>
    public double CovolumeSlope => _w * Phi * (_x + Phi) / M;

    /// <summary>v b″ = v d²b/dv² (eq. 12).</summary>
    public double CovolumeCurvature =>
        -Phi
        * _w
        / (FreeFraction * M * M * M)
        * (_x + (2 * Phi) + (((_x * Beta * Beta) + (2 * Beta) - 1) * (_x + Phi) * (_x + Phi) / ComplexSize));

    /// <summary>b/b_g, the covolume against that of single molecules (eq. 13).</summary>
    public double CovolumeRatio => 1 - ((1 - Beta) * Contraction);

    /// <summary>Δb/b_g, the fraction of the covolume that association removes.</summary>
    public double Contraction => ContractionOverVolume / (1 - FreeFraction + ((1 - Beta) * ContractionOverVolume));

    /// <summary>Whether no other density has a lower Gibbs energy at the point's temperature and pressure.</summary>
    public bool IsStable => IsPhysical && !VanLaarRivals.Exist(this);

    /// <summary>(v − b)/v.</summary>
    internal double FreeFraction => 2 * N / (3 * M * M);

    /// <summary>Δb/v.</summary>
    internal double ContractionOverVolume => Phi * FreeFraction / (1 + (_x * Beta));

    /// <summary>Whether the point has a positive pressure and lies above a positive least volume.</summary>
    internal bool IsPhysical => 4 * N > 3 * M && FreeFraction + (Beta * ContractionOverVolume) < 1;

    /// <summary>Moles of particles in a mole of single molecules.</summary>
    private double Particles => (1 + (_x * Beta)) / ComplexSize;

    /// <summary>
    /// Finds β and φ from Z and the slope as the paper's §4 does: with no heat of association, and β nearest 1.
    /// </summary>
    /// <param name="complexSize">ν, above 1.</param>
    /// <param name="compressibilityFactor">Z, positive.</param>
    /// <param name="slope">(T/p)(dp/dT), above 1.</param>
    /// <exception cref="NoSolutionException">No β and φ give both.</exception>
    public static VanLaarCriticalRelations FromCompressibilityAndSlope(
        double complexSize,
        double compressibilityFactor,
        double slope
    )
    {
        // The slope fixes n/m. Then Z fixes m for each β, m fixes φ, and one equation in β is left.
        double x = Check.Above(complexSize, 1, "") - 1,
            ratio = 0.75 * Check.Above(slope, 1, "") / (slope - 1);
        double product = Check.Positive(compressibilityFactor, "") * complexSize * ratio * ratio / (0.375 * ((4 * ratio) - 3));

        VanLaarCriticalRelations? At(double logit)
        {
            double beta = 1 / (1 + Math.Exp(-logit)),
                m = product / (1 + (x * beta));
            double phi = Math.Sqrt((m - 1) * complexSize / (beta * (1 - beta))) - x;
            return phi > 0 ? new(complexSize, beta, phi) : null;
        }

        double Excess(double logit) => At(logit) is { } point ? (point.N / point.M) - ratio : double.NaN;

        const double Step = 1.0 / 128;
        for (double high = 25; high > -25; high -= Step)
        {
            if (Excess(high) * Excess(high - Step) <= 0)
            {
                return At(Excess(high) > 0 ? Roots.Solve(Excess, high - Step, high) : Roots.Solve(Excess, high, high - Step))!;
            }
        }

        throw new NoSolutionException(
            Invariant(
                $"With complexes of {complexSize}, no state of association has Z = {compressibilityFactor} and slope {slope}."
            )
        );
    }

    /// <summary>(T/p)(dp/dT) (eq. 10).</summary>
    /// <param name="heat">(q₀ + γRT)/(RT). The paper's §4 takes it as zero.</param>
    public double Slope(double heat = 0) => 4 * N / ((4 * N) - (3 * M)) * (1 + (Check.Finite(heat, "") * _w * (_x + Phi) / M));
}
