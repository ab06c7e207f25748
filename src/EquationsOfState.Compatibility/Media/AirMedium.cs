namespace EquationsOfState.Compatibility;

/// <summary>
/// Air's own equation holds for one phase, so where air boils the mixture of nitrogen, argon and oxygen answers.
/// </summary>
internal sealed class AirMedium(Fluid fluid, Func<Blend> components) : PureMedium(fluid, default)
{
    private BlendMedium Boiling => field ??= Create(components());

    /// <summary>
    /// The critical point is that of Lemmon and others (2000). The equation's own lies inside the two-phase region.
    /// </summary>
    public override double Constant(Key key) =>
        key.Molar() switch
        {
            Key.T_critical => 132.5306,
            Key.p_critical => 3.786e6,
            Key.rhomolar_critical => 11830.8 * key.Scale(this),
            _ => base.Constant(key),
        };

    public override Point Solve(Inputs inputs)
    {
        if (inputs.HasQuality)
        {
            return Boiling.Solve(inputs);
        }

        try
        {
            return base.Solve(inputs);
        }
        catch (NoSolutionException)
        {
            if (TwoPhases(inputs) is { } point)
            {
                return point;
            }

            throw;
        }
    }

    public override double SurfaceTension(in Point point) => Boiling.SurfaceTension(point);

    public override Point Beside(in Point point, double temperatureStep, double densityStep) =>
        point.Mixture is null
            ? base.Beside(point, temperatureStep, densityStep)
            : Boiling.Beside(point, temperatureStep, densityStep);

    private BlendMedium Create(Blend blend) => new(blend, Shift.To(Fluid, blend));

    private Point? TwoPhases(Inputs inputs)
    {
        try
        {
            Point point = Boiling.Solve(inputs);
            return point.IsSaturated && point.Temperature >= Constant(Key.T_min) ? point : null;
        }
        catch (NoSolutionException)
        {
            return null;
        }
    }
}
