namespace EquationsOfState;

/// <summary>The roots of Brennen's equation in the packing η = bρ: bp/(RT) = η/(1 − η) − cηⁿ.</summary>
/// <remarks>If the isotherm has a loop, the critical packing (n − 1)/(n + 1) lies inside it, which brackets every root.</remarks>
internal static class BrennenPackings
{
    private const double LeastPacking = 1e-300;

    public static double Find(double pressure, double cohesion, double n, Root root)
    {
        // G/(RT), less what all roots share.
        double GibbsEnergy(double packing) =>
            Math.Log(packing / (1 - packing)) + (pressure / packing) - (cohesion * Math.Pow(packing, n - 1) / (n - 1));

        (double densest, double lightest) = FindBoth(pressure, cohesion, n);
        if (densest == lightest || root == Root.Densest)
        {
            return densest;
        }

        return root == Root.LeastGibbsEnergy && GibbsEnergy(densest) < GibbsEnergy(lightest) ? densest : lightest;
    }

    public static bool IsCondensed(double packing, double cohesion, double n) =>
        packing > (n - 1) / (n + 1) && new Stiffness(cohesion, n).At((n - 1) / (n + 1)).Value < 0;

    private static (double Densest, double Lightest) FindBoth(double pressure, double cohesion, double n)
    {
        var excess = new Excess(pressure, cohesion, n);
        double middle = (n - 1) / (n + 1),
            dense = (pressure + cohesion) / (1 + pressure + cohesion),
            light = pressure / (1 + pressure);
        (double value, double slope) = excess.At(middle);
        double first = value < 0 ? Roots.Solve(ref excess, middle, 1, dense) : Roots.Solve(ref excess, 0, middle, light);
        if (slope >= 0)
        {
            return (first, first);
        }

        var stiffness = new Stiffness(cohesion, n);
        double spinodal = Roots.Solve(ref stiffness, middle, value < 0 ? LeastPacking : 1);
        if (excess.At(spinodal).Value < 0 == value < 0)
        {
            return (first, first);
        }

        return value < 0
            ? (first, Roots.Solve(ref excess, 0, spinodal, light))
            : (Roots.Solve(ref excess, spinodal, 1, dense), first);
    }

    private readonly struct Excess(double pressure, double cohesion, double n) : IRootFunction
    {
        public (double Value, double Slope) At(double x)
        {
            double inverse = 1 / (1 - x),
                attraction = cohesion * Math.Pow(x, n - 1);
            return ((x * (inverse - attraction)) - pressure, (inverse * inverse) - (n * attraction));
        }
    }

    /// <summary>The logarithm of the repulsion's slope over the attraction's.</summary>
    private readonly struct Stiffness(double cohesion, double n) : IRootFunction
    {
        public (double Value, double Slope) At(double x) =>
            (-Math.Log(cohesion * n * (1 - x) * (1 - x)) - ((n - 1) * Math.Log(x)), (2 / (1 - x)) - ((n - 1) / x));
    }
}
