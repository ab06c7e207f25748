namespace EquationsOfState;

/// <summary>A published correlation for one property of one fluid, on that fluid's reference equation.</summary>
internal sealed class Correlation(
    CorrelationNode formula,
    double reducingTemperature,
    double reducingDensity,
    HelmholtzEquation equation,
    string paper,
    CorrelationDefect[] defects
) : ITransportMethod
{
    private readonly double _reducingVolume = 1 / reducingDensity;
    private readonly string _noValue = $"the correlation {paper} has passed a pole there, or gives no positive value";

    public PropertySource Source { get; } = new(PropertyMethod.Correlation, paper);

    public TransportAnswer Evaluate(in FluidState state)
    {
        var point = new CorrelationPoint(in state, equation);
        foreach (CorrelationDefect defect in defects)
        {
            if (defect.Covers(state.Temperature, state.Pressure, point.Density))
            {
                return TransportAnswer.Refused(defect.Reason);
            }
        }

        return TransportAnswer.IfPositive(Unchecked(ref point), _noValue);
    }

    /// <summary>The formula's value, even where it is known to be wrong. NaN beyond a pole.</summary>
    public double Unchecked(ref CorrelationPoint point) =>
        formula.At(reducingTemperature / point.State.Temperature, point.Density * _reducingVolume, ref point);
}
