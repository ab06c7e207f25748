using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>
/// The volume dependence of a cubic equation, p = RT/(v − b) − a/((v + δ₁b)(v + δ₂b)), with its exact constants.
/// </summary>
internal sealed class CubicForm
{
    public static readonly CubicForm VanDerWaals = new(0, 0, 27.0 / 64, 1.0 / 8);

    // With c = ∛2 − 1: Ωa = 1/(9c) and Ωb = c/3, rounded once.
    public static readonly CubicForm RedlichKwong = new(1, 0, 0.4274802335403414, 0.08664034996495772);

    // With X = 1/(1 + ∛(4 − √8) + ∛(4 + √8)): Ωa = 8(5X + 1)/(49 − 37X) and Ωb = X/(X + 3), rounded once.
    public static readonly CubicForm PengRobinson = new(
        1 + Math.Sqrt(2),
        1 - Math.Sqrt(2),
        0.4572355289213822,
        0.07779607390388846
    );

    private readonly double _inverseSpread;

    private CubicForm(double delta1, double delta2, double omegaA, double omegaB)
    {
        (Delta1, Delta2, OmegaA, OmegaB) = (delta1, delta2, omegaA, omegaB);
        CriticalCohesion = omegaA / omegaB;
        Sum = 2 + delta1 + delta2;
        Product = (1 + delta1) * (1 + delta2);
        _inverseSpread = 1 / (delta1 - delta2);
        CriticalCompressibility = (1 + ((1 - delta1 - delta2) * omegaB)) / 3;
        Prototype = new CubicEquation("prototype", this, 256, 4194304, AlphaForms.One);
    }

    public double Delta1 { get; }

    public double Delta2 { get; }

    public double OmegaA { get; }

    public double OmegaB { get; }

    /// <summary>Of 1 + δ₁ and 1 + δ₂.</summary>
    public double Sum { get; }

    /// <summary>Of 1 + δ₁ and 1 + δ₂.</summary>
    public double Product { get; }

    /// <summary>a/(bRT) at the critical point.</summary>
    public double CriticalCohesion { get; }

    public double CriticalCompressibility { get; }

    /// <summary>An arbitrary fluid of this form with α = 1, whose coexistence curve all the others share.</summary>
    public CubicEquation Prototype { get; }

    /// <summary>The attraction's part of αʳ, over −a/(bRT), at the packing η = bρ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T AttractionShape<T>(T packing)
        where T : struct, IDual<T> =>
        Delta1 == Delta2 ? packing : T.LogP1((Delta1 - Delta2) * packing / (1 + (Delta2 * packing))) * _inverseSpread;

    /// <summary><see cref="AttractionShape"/> from b/(v + δ₂b), which is all that it depends on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ShapeOfRatio(double ratio) =>
        Delta1 == Delta2 ? ratio : Elementary.LogP1<Real>((Delta1 - Delta2) * ratio).Value * _inverseSpread;

    /// <summary>A free volume t = (v − b)/b that solves the equation.</summary>
    /// <param name="b">bp/(RT), positive.</param>
    /// <param name="cohesion">a/(bRT).</param>
    /// <param name="root">Which to take where there is a loop. The Gibbs energy decides with no table.</param>
    public double FreeVolume(double b, double cohesion, Root root)
    {
        // In y = Z − B = Bt the cubic is y³ + c₂y² + c₁y + c₀, and every positive root is a state.
        double linear = (Product * b) - Sum + cohesion,
            inverseB = 1 / b;
        double y = CubicRoot.Largest((Sum * b) - 1, linear * b, -Product * b * b),
            free = y * inverseB;

        // The other two come from their sum and product in t, which keeps a liquid's digits at any pressure.
        double inverseY = 1 / y,
            pairProduct = Product * inverseY,
            halfSum = 0.5 * (linear - (b * pairProduct)) * inverseY,
            discriminant = (halfSum * halfSum) - pairProduct;
        if (discriminant < 0 || halfSum <= 0)
        {
            return free;
        }

        double larger = halfSum + Math.Sqrt(discriminant),
            dense = Math.Min(free, pairProduct / larger),
            light = Math.Max(free, larger);
        bool takesDense = root == Root.Densest || (root == Root.LeastGibbsEnergy && IsDenseStable(dense, light, b, cohesion));
        return takesDense ? dense : light;
    }

    /// <summary>
    /// Compares G/(RT) = Bt − ln t − cohesion × shape. It is stationary in t, so a root's rounding does not show.
    /// </summary>
    private bool IsDenseStable(double dense, double light, double b, double cohesion)
    {
        double width = light - dense,
            shapeGain = ShapeOfRatio(width / (light + 1 + Delta1) / (dense + 1 + Delta2));
        return Math.Log(light / dense) < (b * width) + (cohesion * shapeGain);
    }
}
