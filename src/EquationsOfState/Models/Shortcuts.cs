namespace EquationsOfState;

/// <summary>A model that knows a point where ∂p/∂v = ∂²p/∂v² = 0. It need not be the stable critical point.</summary>
internal interface IStationaryPoint
{
    CriticalPoint StationaryPoint { get; }
}

/// <summary>
/// A model p = RT/(v − b) − a α(Tr) g(v). Its stationary point is the critical point, an isotherm has one loop where
/// θ = Tr/α is below 1 and none elsewhere, and coexistence depends on θ alone.
/// </summary>
internal interface IUniversalCurve : IStationaryPoint
{
    AlphaFunction Alpha { get; }

    double VolumeShift { get; }

    /// <summary>A model with the same curve, α = 1 and no shift. Models that share a curve return one instance.</summary>
    IEquationOfState Prototype { get; }
}

/// <summary>A model that gives its volume without iteration.</summary>
internal interface IClosedFormVolume
{
    /// <summary>The largest and the smallest density at a positive pressure. They are equal where there is one.</summary>
    (double Densest, double Lightest) Densities(double temperature, double pressure);
}
