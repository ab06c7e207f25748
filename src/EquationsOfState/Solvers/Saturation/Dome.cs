using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>A model's critical point and saturation curve. Each is found when it is first needed, and then kept.</summary>
internal sealed class Dome
{
    private static readonly ConditionalWeakTable<IEquationOfState, Dome> Kept = [];

    private readonly IAttractionFactor? _universal;
    private readonly Lazy<CriticalSearch?> _critical;
    private readonly Lazy<SaturationCurve> _curve;

    private Dome(IEquationOfState model)
    {
        Model = model;
        _universal = (model as IUniversalCurve)?.Alpha;
        _critical = new(() => CriticalPointSolver.Find(model));
        _curve = new(() => new(Critical ?? throw NoCriticalPoint()));
    }

    public IEquationOfState Model { get; }

    /// <summary>The critical point, or null if the model has none.</summary>
    public CriticalSearch? Critical => _critical.Value;

    /// <exception cref="NoSolutionException">The model has none.</exception>
    public CriticalPoint CriticalPoint => (Critical ?? throw NoCriticalPoint()).Point;

    /// <exception cref="NoSolutionException">The model has no critical point.</exception>
    public SaturationCurve Curve => _curve.Value;

    /// <summary>A model's dome. That of a fitted equation takes milliseconds to find, so all its fluids share one.</summary>
    public static Dome Of(IEquationOfState model) => model.HasFalseBranches ? Kept.GetValue(model, key => new(key)) : new(model);

    /// <summary>The branches of an isotherm that are phases.</summary>
    public Branches BranchesAt(double temperature) =>
        Model.HasFalseBranches
            ? (Critical ?? throw NoCriticalPoint()).BranchesAt(temperature)
            : new(new Isotherm(Model, temperature));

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

        if (critical.TrueBranches is { } branches)
        {
            return temperature >= branches.Coldest;
        }

        double tr = temperature / critical.Point.Temperature;
        if (_universal is not null)
        {
            bool hasLoop = _universal.Expand(tr).C0 > tr;
            return tr == 1 || hasLoop == tr < 1;
        }

        return tr < 1
            ? tr >= Curve.Kernel.Table.SingleTransitionLimit
            : temperature <= Math.Min(critical.LoopFreeLimit, CriticalPointSolver.Hottest);
    }

    /// <summary>False for a density beyond the end of the liquid's branch, in a model that has false branches there.</summary>
    public bool IsWithinDenseBranch(double temperature, double density) =>
        Critical?.TrueBranches?.IsWithinDenseBranch(temperature, density) ?? true;

    private static NoSolutionException NoCriticalPoint()
    {
        string range = Invariant($"between {CriticalPointSolver.Coldest} K and {CriticalPointSolver.Hottest} K");
        return new($"The model has no critical point {range}.");
    }
}
