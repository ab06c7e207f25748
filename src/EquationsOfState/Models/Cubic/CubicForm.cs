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

    private CubicForm(double delta1, double delta2, double omegaA, double omegaB)
    {
        (Delta1, Delta2, OmegaA, OmegaB) = (delta1, delta2, omegaA, omegaB);
        CriticalCompressibility = (1 + ((1 - delta1 - delta2) * omegaB)) / 3;
        Prototype = new CubicEquation("prototype", this, 256, 4194304, AlphaForms.One);
    }

    public double Delta1 { get; }

    public double Delta2 { get; }

    public double OmegaA { get; }

    public double OmegaB { get; }

    public double CriticalCompressibility { get; }

    /// <summary>An arbitrary fluid of this form with α = 1, whose coexistence curve all the others share.</summary>
    public CubicEquation Prototype { get; }

    /// <summary>The attraction's part of αʳ, over −a/(bRT), at the packing η = bρ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T AttractionShape<T>(T packing)
        where T : struct, IDual<T> =>
        Delta1 == Delta2 ? packing : T.LogP1((Delta1 - Delta2) * packing / (1 + (Delta2 * packing))) * (1 / (Delta1 - Delta2));

    /// <summary>The largest and the smallest packing η = bρ that solve the equation.</summary>
    /// <param name="b">bp/(RT), positive.</param>
    /// <param name="cohesion">a/(bRT).</param>
    public (double Densest, double Lightest) Packings(double b, double cohesion)
    {
        // In y = Z − B the cubic is y³ + c₂y² + c₁y + c₀, and every positive root is a state.
        double sum = 2 + Delta1 + Delta2,
            product = (1 + Delta1) * (1 + Delta2);
        double linear = (product * b) - sum + cohesion;
        double y = OuterRoot((sum * b) - 1, linear * b, -product * b * b);

        // The other two come from their sum and product, in t = y/B, which keeps a liquid's digits at any pressure.
        double pairProduct = product / y,
            halfSum = 0.5 * (linear - (b * pairProduct)) / y,
            packing = b / (b + y);
        double discriminant = (halfSum * halfSum) - pairProduct;
        if (discriminant < 0 || halfSum <= 0)
        {
            return (packing, packing);
        }

        double larger = halfSum + Math.Sqrt(discriminant);
        return (Math.Max(packing, larger / (larger + pairProduct)), Math.Min(packing, 1 / (1 + larger)));
    }

    /// <summary>
    /// One of <see cref="Packings"/>. Two mean a loop, and the Gibbs energy decides between them with no table.
    /// </summary>
    public double Packing(double b, double cohesion, Root root)
    {
        (double densest, double lightest) = Packings(b, cohesion);
        if (densest == lightest || root != Root.LeastGibbsEnergy)
        {
            return root == Root.Lightest ? lightest : densest;
        }

        // The form is stationary in each packing, so a root's rounding does not show.
        double repulsion = Math.Log(densest * (1 - lightest) / (lightest * (1 - densest))),
            attraction = cohesion * (AttractionShape<Real>(densest).Value - AttractionShape<Real>(lightest).Value);
        return repulsion - attraction + (b / densest) - (b / lightest) < 0 ? densest : lightest;
    }

    /// <summary>The largest real root, by Cardano's or Viète's formula, polished by Newton's method.</summary>
    private static double OuterRoot(double c2, double c1, double c0)
    {
        double third = c2 * (1.0 / 3),
            q = (third * third) - (c1 * (1.0 / 3));
        double r = (third * ((third * third) - (0.5 * c1))) + (0.5 * c0),
            gap = (r * r) - (q * q * q),
            y;
        if (gap < 0)
        {
            double root = Math.Sqrt(q);
            y = (2 * root * Math.Cos(Math.Acos(Math.Clamp(-r / (q * root), -1, 1)) * (1.0 / 3))) - third;
        }
        else
        {
            // Twice as fast as Math.Cbrt, and the polishing makes up the last digits.
            double a = -Math.CopySign(Math.Exp(Math.Log(Math.Abs(r) + Math.Sqrt(gap)) * (1.0 / 3)), r);
            y = (a == 0 ? 0 : a + (q / a)) - third;
        }

        double residual = ((((y + c2) * y) + c1) * y) + c0;
        for (int i = 0; i < 8; i++)
        {
            double step = residual / ((((3 * y) + (2 * c2)) * y) + c1),
                next = y - step;
            if (Math.Abs(step) < 1e-13 * y)
            {
                return next;
            }

            // Beside a double root the slope vanishes, and a step can only do harm.
            double nextResidual = ((((next + c2) * next) + c1) * next) + c0;
            if (!(Math.Abs(nextResidual) < Math.Abs(residual)))
            {
                break;
            }

            (y, residual) = (next, nextResidual);
        }

        return y;
    }
}
