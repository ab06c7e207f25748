namespace EquationsOfState.Compatibility;

/// <summary>A medium with an equation of state: a pure fluid or a mixture.</summary>
internal abstract class EquationMedium(Shift shift) : Medium
{
    /// <summary>A temperature near which to begin a search, in K.</summary>
    public abstract double TypicalTemperature { get; }

    protected Shift Shift { get; } = shift;

    public override double Evaluate(Output output, Inputs inputs) => Read(output, Solve(inputs.ToMolar(this)));

    public double Read(Output output, in Point point) =>
        output switch
        {
            Output.Property property => StateProperties.Read(this, property.Key, point),
            Output.Partial partial => Derivatives.Partial(this, partial, point),
            _ => Derivatives.AlongSaturation(this, (Output.AlongSaturation)output, point),
        };

    /// <summary>The state of two molar inputs, with the phase that they may impose.</summary>
    public virtual Point Solve(Inputs inputs)
    {
        if (inputs.Imposed is not { } imposed || inputs.HasQuality)
        {
            return Stable(inputs);
        }

        imposed = imposed switch
        {
            PhaseIndex.SupercriticalGas => PhaseIndex.Gas,
            PhaseIndex.SupercriticalLiquid => PhaseIndex.Liquid,
            _ => imposed,
        };
        if (imposed != PhaseIndex.TwoPhase && Imposing(inputs, imposed) is { } forced)
        {
            return forced;
        }

        Point point = Stable(inputs);
        bool isMixed = point.IsSaturated && point.Quality is > 0 and < 1;
        bool contradicts = imposed switch
        {
            PhaseIndex.TwoPhase => !point.IsSaturated,
            PhaseIndex.Liquid => isMixed || PhaseOf(point) == PhaseIndex.Gas,
            PhaseIndex.Gas => isMixed || PhaseOf(point) == PhaseIndex.Liquid,
            _ => isMixed,
        };
        return contradicts
            ? throw new NoSolutionException(
                $"At {inputs}, {this} is {PhaseNames.Of(PhaseOf(point))}, and cannot be made {PhaseNames.Of(imposed)}."
            )
            : point;
    }

    /// <summary>The stable state of two molar inputs.</summary>
    public Point Stable(Inputs inputs) => Direct(inputs) ?? Searches.Solve(this, inputs);

    /// <summary>The same phase a small step away in the temperature and the molar density.</summary>
    public abstract Point Beside(in Point point, double temperatureStep, double densityStep);

    public abstract PhaseIndex PhaseOf(in Point point);

    public abstract double SurfaceTension(in Point point);

    /// <summary>The model at this composition, for its virial coefficients.</summary>
    public abstract Fluid AsFluid();

    /// <summary>The phase of one that is not saturated, by its side of the critical temperature and pressure.</summary>
    protected static PhaseIndex Region(in Point point, double criticalTemperature, double criticalPressure) =>
        (point.Temperature > criticalTemperature, point.Pressure > criticalPressure) switch
        {
            (true, true) => PhaseIndex.Supercritical,
            (true, false) => PhaseIndex.SupercriticalGas,
            (false, true) => PhaseIndex.SupercriticalLiquid,
            _ => point.Bulk.Phase == Phase.Liquid ? PhaseIndex.Liquid : PhaseIndex.Gas,
        };

    /// <summary>The state of a pair that the library has a call for, or null.</summary>
    protected abstract Point? Direct(Inputs inputs);

    /// <summary>One phase even where it is metastable, or null if these inputs leave no choice.</summary>
    protected abstract Point? Imposing(Inputs inputs, PhaseIndex phase);
}
