namespace EquationsOfState;

/// <summary>A model's critical point and saturation curve. Each is found when it is first needed, and then kept.</summary>
internal sealed class Dome
{
    private readonly Lazy<CriticalSearch?> _critical;
    private readonly Lazy<SaturationCurve> _curve;

    public Dome(IEquationOfState model)
    {
        Model = model;
        _critical = new(() => CriticalPointSolver.Find(model));
        _curve = new(() => new(model, Critical ?? throw NoCriticalPoint()));
    }

    public IEquationOfState Model { get; }

    /// <summary>The critical point, or null if the model has none.</summary>
    public CriticalSearch? Critical => _critical.Value;

    /// <exception cref="NoSolutionException">The model has none.</exception>
    public CriticalPoint CriticalPoint => (Critical ?? throw NoCriticalPoint()).Point;

    /// <exception cref="NoSolutionException">The model has no critical point.</exception>
    public SaturationCurve Curve => _curve.Value;

    public bool TryAtTemperature(double temperature, out SaturationPoint saturation)
    {
        saturation = default;
        return Critical is not null && Curve.TryAtTemperature(temperature, out saturation);
    }

    public bool TryAtPressure(double pressure, out SaturationPoint saturation)
    {
        saturation = default;
        return Critical is not null && Curve.TryAtPressure(pressure, out saturation);
    }

    /// <summary>Whether the saturation curve is known to be the only transition at this temperature.</summary>
    public bool HasOneTransitionAtMost(double temperature)
    {
        if (Critical is not { } critical)
        {
            return false;
        }

        double tr = temperature / critical.Point.Temperature;
        if (Model is IUniversalCurve universal)
        {
            bool hasLoop = universal.Alpha.Evaluate<Real>(tr).Value > tr;
            return tr == 1 || hasLoop == tr < 1;
        }

        return tr < 1
            ? tr >= Curve.Kernel.Table.SingleTransitionLimit
            : temperature <= Math.Min(critical.LoopFreeLimit, CriticalPointSolver.Hottest);
    }

    private static NoSolutionException NoCriticalPoint()
    {
        string range = Invariant($"between {CriticalPointSolver.Coldest} K and {CriticalPointSolver.Hottest} K");
        return new($"The model has no critical point {range}.");
    }
}
