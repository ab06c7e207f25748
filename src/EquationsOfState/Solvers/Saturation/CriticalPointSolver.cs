namespace EquationsOfState;

/// <summary>Finds the stable critical point of any model, with no starting guess.</summary>
internal static class CriticalPointSolver
{
    public const double Hottest = 1e6,
        Coldest = 0.01;

    private const double Stride = 1.4;

    // Well below Tc a fitted equation's gas can run into a false branch with no spinodal, as nitrogen's does, which would hide
    // the loop. So once its isotherms are this soft, it is cooled in short strides.
    private const double NearlyCritical = 0.7,
        FitStride = 1.04;

    // What is left of the stiffness at a true root, as opposed to a jump where one bend gives way to another.
    private const double RootStiffness = 1e-9;

    // A few roundings: so that a user's exact Tc is not refused for lying just above the one found.
    private const double IterationSlack = 1e-14;

    // A fitted equation meets its published Tc only as closely as its rounded coefficients allow.
    private const double FitSlack = 1e-9;

    // Stands in for the highest temperature of a fitted equation that states none, in K.
    private const double HottestFit = 5000;

    /// <summary>The critical point, or null if the model has none.</summary>
    public static CriticalSearch? Find(IEquationOfState model) =>
        model is IUniversalCurve known ? new(model, known.StationaryPoint, 0, double.PositiveInfinity) : Search(model);

    public static CriticalSearch? Search(IEquationOfState model)
    {
        double Softness(double t) => Math.Min(Softest(new Isotherm(model, t)).Stiffness, 1);

        // Cool until a loop opens. Loops that are there from the start are an artefact, as of Soave's α far above Tc.
        double hottest = model.HasFalseBranches ? 2 * (model.Range?.MaximumTemperature ?? HottestFit) : Hottest;
        double limit = double.PositiveInfinity,
            warm = hottest,
            warmer = Softness(warm);
        while (warm > Coldest)
        {
            double t = warm / (model.HasFalseBranches && warmer < NearlyCritical ? FitStride : Stride),
                here = Softness(t);
            if (here < 0 && warmer >= 0)
            {
                var critical = new Isotherm(model, Roots.Solve(Softness, t, warm));
                (double stiffness, double density) = Softest(critical);
                if (Math.Abs(stiffness) < RootStiffness)
                {
                    return Describe(critical, density, limit);
                }
            }

            limit = warmer < 0 ? t : limit;
            (warm, warmer) = (t, here);
        }

        return null;
    }

    private static (double Stiffness, double Density) Softest(Isotherm isotherm)
    {
        if (isotherm.Model.HasFalseBranches)
        {
            IsothermPoint softest = BranchWalk.Softest(isotherm);
            return (softest.Stiffness, softest.Density);
        }

        var branches = new Branches(isotherm);
        return (branches.SoftestStiffness, branches.SoftestDensity);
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
            ? new(isotherm.Model, own, 0, limit)
            : new(isotherm.Model, found, isotherm.Model.HasFalseBranches ? FitSlack : IterationSlack, limit);
    }
}
