namespace EquationsOfState;

/// <summary>The state at which a correlation is evaluated, with what its nodes have already worked out.</summary>
internal ref struct CorrelationPoint
{
    public readonly ref readonly FluidState State;

    // The correlations of helium and methane take the density's logarithm, or divide by it.
    private const double LeastDensity = 1e-9;

    private readonly IOwnDerivatives _equation;
    private double _referenceTemperature,
        _referenceStiffness;

    public CorrelationPoint(ref readonly FluidState state, IOwnDerivatives equation)
    {
        State = ref state;
        _equation = equation;
        double density = state.MolarDensity;
        Density = density > LeastDensity ? density : LeastDensity;
    }

    /// <summary>In mol/m³.</summary>
    public double Density { get; }

    /// <summary>T (∂p/∂T) at constant density, in Pa.</summary>
    public readonly double ThermalPressure => IdealPressure * State.Residuals.ThermalPressure;

    /// <summary>The pressure less <see cref="ThermalPressure"/>, in Pa.</summary>
    public readonly double InternalPressure =>
        IdealPressure * (1 + State.Residuals.Compressibility - State.Residuals.ThermalPressure);

    /// <summary>ρ (∂p/∂ρ) at constant temperature, in Pa.</summary>
    public readonly double BulkModulus => IdealPressure * State.Residuals.Stiffness;

    private readonly double IdealPressure => Density * State.R * State.Temperature;

    /// <summary>(∂p/∂ρ)/(RT) at this density and another temperature. Both of water's enhancements ask for it.</summary>
    public double StiffnessAt(double temperature)
    {
        if (temperature != _referenceTemperature)
        {
            ScaledDerivatives a = _equation.Derivatives(temperature, Density);
            _referenceTemperature = temperature;
            _referenceStiffness = 1 + (2 * a.Y) + a.YY;
        }

        return _referenceStiffness;
    }
}
