namespace EquationsOfState;

// Just below its critical point a mixture's isotherm may grow a second loop, on the liquid's side of the first. For a kelvin or
// so the outer branches then share no pressure, and the branch between the loops is the only liquid there is.
internal readonly partial struct OuterBranches
{
    // A loop is a ripple while its stiffness stays above this.
    private const double RippleDepth = -0.03;

    // The outer branches surely coexist once they share this much of the pressure.
    private const double SureOverlap = 0.006;

    private const double ColdestRipple = 1.06,
        RippleStep = 0.02;

    /// <summary>
    /// Whether the isotherm has a loop, and the pressures that its outer branches share are too few to rely on.
    /// </summary>
    public bool IsRippled()
    {
        if (coldness is not (> Warm and < ColdestRipple))
        {
            return false;
        }

        double gasEnd = double.NaN,
            liquidEnd = double.NaN;
        Point last = At(CriticalFrom);
        while (last.Delta < CriticalTo && last.Stiffness > RippleDepth)
        {
            double longest = last.Stiffness < 0 ? RippleStep : ColdStep;
            Point next = At(last.Delta + Math.Clamp(Caution * last.Reach, RippleStep, longest));
            if (last.Stiffness < 0 != next.Stiffness < 0)
            {
                // The spinodal's pressure, with the stiffness taken as straight between the two points.
                double reach = (next.Delta - last.Delta) * last.Stiffness / (last.Stiffness - next.Stiffness);
                liquidEnd = last.Pressure + (0.5 * reach * last.Stiffness);
                gasEnd = double.IsNaN(gasEnd) ? liquidEnd : gasEnd;
            }

            last = next;
        }

        return last.Stiffness > 0 && liquidEnd > (1 - SureOverlap) * gasEnd;
    }

    /// <summary>A branch between ripples counts as the liquid where it has the lower Gibbs energy.</summary>
    private double DensityWithRipples(double pressure, Root root)
    {
        double gasDensity = FollowGas(pressure, out Point gas),
            liquidDensity = FollowLiquid(pressure, out Point dense);
        double middle = Middle(gas, dense, pressure);
        liquidDensity = IsLower(middle, liquidDensity, pressure) ? middle : liquidDensity;
        if (!(gasDensity > 0 && liquidDensity > 0))
        {
            return double.MaxNumber(gasDensity, liquidDensity) is var only and > 0 ? only : Between(gas, dense, pressure);
        }

        bool isGas = root == Root.Lightest || (root == Root.LeastGibbsEnergy && IsLower(gasDensity, liquidDensity, pressure));
        return isGas ? gasDensity : liquidDensity;
    }

    /// <summary>Whether a root exists and has less Gibbs energy than another, which may not exist.</summary>
    private bool IsLower(double delta, double other, double pressure) =>
        delta > 0 && !(other > 0 && At(other).GibbsEnergy(pressure) <= At(delta).GibbsEnergy(pressure));

    /// <summary>
    /// The first root between the outer branches, or NaN if there is none or a loop there is more than a ripple.
    /// </summary>
    private double Middle(in Point gas, in Point dense, double pressure)
    {
        double root = double.NaN,
            end = Math.Min(CriticalTo, dense.Delta - RippleStep);
        Point last = At(Math.Max(CriticalFrom, gas.Delta + RippleStep));
        while (last.Delta < end)
        {
            Point next = At(Math.Min(end, last.Delta + RippleStep));

            // The phases of a rippled feed are a little colder or warmer than it is, for their composition.
            if (!(next.Stiffness > 2 * RippleDepth))
            {
                return double.NaN;
            }

            if (double.IsNaN(root) && last.Pressure < pressure && pressure <= next.Pressure)
            {
                var excess = new Excess(isotherm, pressure);
                root = Roots.Solve(ref excess, last.Delta, next.Delta);
            }

            last = next;
        }

        return root;
    }
}
