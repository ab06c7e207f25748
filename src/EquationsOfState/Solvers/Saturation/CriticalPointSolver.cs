namespace EquationsOfState;

/// <summary>A model's stable critical point, and what its search learnt.</summary>
/// <param name="Point">The hottest point at which a loop closes.</param>
/// <param name="Slack">The relative uncertainty of a point that was found by iteration.</param>
/// <param name="LoopFreeLimit">No isotherm has a loop from Tc up to this temperature.</param>
internal sealed record CriticalSearch(CriticalPoint Point, double Slack, double LoopFreeLimit);

/// <summary>Finds the stable critical point of any model, with no starting guess.</summary>
internal static class CriticalPointSolver
{
    public const double Hottest = 1e6,
        Coldest = 0.01;

    private const double Stride = 1.4;

    // What is left of the stiffness at a true root, as opposed to a jump where one bend gives way to another.
    private const double RootStiffness = 1e-9;

    // A few roundings: so that a user's exact Tc is not refused for lying just above the one found.
    private const double IterationSlack = 1e-14;

    /// <summary>The critical point, or null if the model has none.</summary>
    public static CriticalSearch? Find(IEquationOfState model) =>
        model is IUniversalCurve known ? new(known.StationaryPoint, 0, double.PositiveInfinity) : Search(model);

    public static CriticalSearch? Search(IEquationOfState model)
    {
        double Softness(double t) => Math.Min(new Branches(new Isotherm(model, t)).SoftestStiffness, 1);

        // Cool until a loop opens. Loops that are there from the start are an artefact, as of Soave's α far above Tc.
        double limit = double.PositiveInfinity,
            warmer = Softness(Hottest);
        for (double t = Hottest / Stride; t > Coldest; t /= Stride)
        {
            double here = Softness(t);
            if (here < 0 && warmer >= 0)
            {
                var critical = new Branches(new Isotherm(model, Roots.Solve(Softness, t, t * Stride)));
                if (Math.Abs(critical.SoftestStiffness) < RootStiffness)
                {
                    return Describe(critical.Isotherm, critical.SoftestDensity, limit);
                }
            }

            (limit, warmer) = (warmer < 0 ? t : limit, here);
        }

        return null;
    }

    private static CriticalSearch Describe(Isotherm isotherm, double density, double limit)
    {
        Jet a = isotherm.Derivatives(density);
        double t = isotherm.Temperature,
            r = isotherm.Model.GasConstant;
        var found = new CriticalPoint(t, density * r * t * (1 + a.Y), 1 / density, 1 + (a.XY / (1 + a.Y)), r);

        // Where the point is the one the model was built on, give its constants back to the last digit.
        return
            isotherm.Model is IStationaryPoint { StationaryPoint: var own }
            && Math.Abs((own.Temperature / t) - 1) < 1e-13
            && Math.Abs((own.MolarVolume * density) - 1) < 1e-11
            ? new(own, 0, limit)
            : new(found, IterationSlack, limit);
    }
}
