using MathNet.Numerics.Integration;

namespace EquationsOfState;

/// <summary>Two densities with equal pressure and chemical potential.</summary>
internal readonly record struct Coexistence(double LiquidDensity, double VaporDensity)
{
    /// <summary>The pressure, volumes and Clapeyron slope. The pressure is the vapour's, in which nothing cancels.</summary>
    public SaturationPoint ToPoint(Isotherm isotherm)
    {
        Jet liquid = isotherm.Derivatives(LiquidDensity),
            vapor = isotherm.Derivatives(VaporDensity);
        double z = 1 + vapor.Y,
            work = z * (LiquidDensity - VaporDensity) / LiquidDensity,
            t = isotherm.Temperature,
            pressure = z * VaporDensity * isotherm.Model.GasConstant * t;
        return new(t, pressure, 1 / LiquidDensity, 1 / VaporDensity, 1 + ((liquid.X - vapor.X) / work));
    }
}

/// <summary>The exact solver of Maxwell's rule, for any model. The tables of the vector core are built from it.</summary>
internal static class MaxwellSolver
{
    /// <summary>
    /// The lowest vapour pressure over RT, in mol/m³. Below it the vapour's volume nears the end of a double's range.
    /// </summary>
    public const double LeastPressure = 1e-285;

    // Loops narrower than this, relative to their density, have the classical shape closely enough to start from.
    private const double NarrowLoop = 0.03;

    // Phases closer than this, relative to their mean density, are compared by quadrature.
    private const double ClosePhases = 0.6;

    private const int MaximumSteps = 40;

    private static readonly (double[] Nodes, double[] Weights) Gauss = GaussRule(16);

    /// <summary>The equilibrium of the vapour with the first denser phase that it meets on compression.</summary>
    public static bool TrySolve(in Branches branches, out Coexistence result)
    {
        int branch = 0;
        return TryNext(branches, ref branch, out result);
    }

    /// <summary>The lowest common tangent from one branch to a denser one, which becomes <paramref name="branch"/>.</summary>
    public static bool TryNext(in Branches branches, ref int branch, out Coexistence result)
    {
        int light = branch;
        result = default;
        for (int dense = light + 1; dense < branches.Count; dense++)
        {
            Outcome outcome = Tangent(branches, light, dense, out Coexistence candidate);
            if (outcome == Outcome.TooLow)
            {
                branch = light;
                return false;
            }

            if (outcome == Outcome.Found && (branch == light || candidate.VaporDensity < result.VaporDensity))
            {
                (result, branch) = (candidate, dense);
            }
        }

        return branch != light;
    }

    /// <summary>Newton's method from a nearby pair. It fails, and does not wander, if a phase leaves its branch.</summary>
    public static bool TryRefine(Isotherm isotherm, ref Coexistence pair)
    {
        (double liquid, double vapor) = pair;
        double lastSize = double.PositiveInfinity,
            noise = Noise(isotherm);

        // A fitted equation's isotherm can be so flat that rounding moves the densities far more than it does in a cubic.
        bool IsNoise(double first, double second, double gap) =>
            isotherm.Model.HasFalseBranches && Math.Max(Math.Abs(first), Math.Abs(second)) * gap < noise;

        for (int i = 0; i < MaximumSteps; i++)
        {
            IsothermPoint l = isotherm.At(liquid),
                v = isotherm.At(vapor);
            if (!(liquid > vapor && l.Stiffness > 0 && v.Stiffness > 0))
            {
                return false;
            }

            (double liquidShift, double vaporShift) = PotentialShifts(isotherm, l, v);
            double liquidStep = liquidShift / l.Stiffness,
                vaporStep = vaporShift / v.Stiffness,
                gap = 1 - (vapor / liquid);
            double room = (isotherm.GreatestDensity / liquid) - 1;
            liquid += liquid * Math.Min(liquidStep, 0.5 * room);
            vapor *= Math.Exp(vaporStep);

            // Steps are measured against the gap, which is the scale on which the equations bend.
            double size = Math.Max(Math.Abs(liquidStep) / Math.Min(room, 1), Math.Abs(vaporStep)) / gap;
            bool roundingOnly = size >= 0.5 * lastSize && (size * gap * gap < 1e-11 || IsNoise(liquidShift, vaporShift, gap));
            if (size < 1e-9 || roundingOnly)
            {
                pair = new(liquid, vapor);
                return liquid > vapor;
            }

            lastSize = size;
        }

        return false;
    }

    /// <summary>The rounding of αʳ. A fitted equation sums dozens of terms that cancel.</summary>
    private static double Noise(Isotherm isotherm) => isotherm.Model.HasFalseBranches ? 2e-13 : 2e-14;

    /// <summary>The change in each phase's chemical potential that would bring both onto their common tangent.</summary>
    private static (double Liquid, double Vapor) PotentialShifts(Isotherm isotherm, IsothermPoint l, IsothermPoint v)
    {
        double width = l.Density - v.Density,
            middle = 0.5 * (l.Density + v.Density);
        double potentialGap = Math.Log(l.Density / v.Density) + (l.ResidualPotential - v.ResidualPotential);
        double liquid = ((v.Density * potentialGap) - (l.Pressure - v.Pressure)) / width;
        if (width > ClosePhases * middle)
        {
            return (liquid, liquid + potentialGap);
        }

        // Near the critical point those differences lose their digits as 1/width³. As integrals of ∂p/∂ρ they lose 1/width.
        double liquidIntegral = 0,
            vaporIntegral = 0;
        for (int k = 0; k < Gauss.Nodes.Length; k++)
        {
            double x = Gauss.Nodes[k],
                density = middle + (0.5 * width * x);
            double term = 0.25 * width * Gauss.Weights[k] * isotherm.At(density).Stiffness / density;
            liquidIntegral -= term * (1 + x);
            vaporIntegral += term * (1 - x);
        }

        // The quadrature must agree within the differences' rounding, or the model is too sharp for it.
        double rounding = Noise(isotherm) * (1 + Math.Abs(l.Helmholtz) + Math.Abs(l.ResidualPotential));
        return Math.Abs(vaporIntegral - liquidIntegral - potentialGap) < rounding
            ? (liquidIntegral, vaporIntegral)
            : (liquid, liquid + potentialGap);
    }

    private static Outcome Tangent(in Branches branches, int light, int dense, out Coexistence result)
    {
        double middle = 0.5 * (branches.Start(dense) + branches.End(light)),
            half = branches.Start(dense) - middle;
        if (half < 0.5 * NarrowLoop * middle)
        {
            // Coexistence is √3 times as wide as the spinodal. Within rounding of the critical point that is the answer.
            result = new(middle + (Math.Sqrt(3) * half), middle - (Math.Sqrt(3) * half));
            if (half < 1e-6 * middle || TryRefine(branches.Isotherm, ref result))
            {
                return Outcome.Found;
            }
        }

        result = default;
        double floor = Math.Max(branches.LowestPressure(light), branches.LowestPressure(dense));
        double low = Math.Max(floor, LeastPressure),
            high = Math.Min(branches.HighestPressure(light), branches.HighestPressure(dense));
        if (low >= high)
        {
            return floor < high ? Outcome.TooLow : Outcome.None;
        }

        // The ends of the range are spinodals, where a density is a double root, so the search stays just inside.
        var gap = new PotentialGap(branches, light, dense, high);
        double range = Math.Log(high / low),
            margin = 1e-9 * Math.Min(range, 1);
        if (!(gap.At(1 + range - margin).Value >= 0))
        {
            return low > floor ? Outcome.TooLow : Outcome.None;
        }

        if (branches.Count > 2 && gap.At(1 + margin).Value > 0)
        {
            return Outcome.None;
        }

        _ = gap.At(Roots.Solve(ref gap, 1, 1 + range, 1 + (0.5 * Math.Min(range, 2))));
        result = new(gap.Dense, gap.Light);
        return TryRefine(branches.Isotherm, ref result)
            ? Outcome.Found
            : throw new ConvergenceException(Invariant($"Maxwell's rule did not converge at {branches.Isotherm.Temperature} K."));
    }

    private static (double[], double[]) GaussRule(int order)
    {
        var rule = new GaussLegendreRule(-1, 1, order);
        return (rule.Abscissas, rule.Weights);
    }

    private enum Outcome
    {
        Found,
        None,
        TooLow,
    }

    /// <summary>
    /// The dense branch's chemical potential less the light one's, at the pressure top × e¹⁻ˣ. It rises with x.
    /// </summary>
    private struct PotentialGap(Branches branches, int light, int dense, double top) : IRootFunction
    {
        public double Light = double.NaN,
            Dense = double.NaN;

        public (double Value, double Slope) At(double x)
        {
            double pressure = top * Math.Exp(1 - x);
            Light = branches.DensityAt(light, pressure, light == 0 ? double.NaN : Light);
            Dense = branches.DensityAt(dense, pressure, Dense);
            return (
                branches.Isotherm.At(Dense).PotentialAt(pressure) - branches.Isotherm.At(Light).PotentialAt(pressure),
                (pressure / Light) - (pressure / Dense)
            );
        }
    }
}
