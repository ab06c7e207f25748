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
    IAttractionFactor Alpha { get; }

    double VolumeShift { get; }

    /// <summary>A model with the same curve, α = 1 and no shift. Models that share a curve return one instance.</summary>
    IEquationOfState Prototype { get; }
}

/// <summary>α(Tr) of an <see cref="IUniversalCurve"/>.</summary>
internal interface IAttractionFactor
{
    /// <summary>Whether the formula takes one branch below Tc, so that it may be given a vector of temperatures.</summary>
    bool RunsOnVectors { get; }

    T Evaluate<T>(T reducedTemperature)
        where T : struct, IDual<T>;

    /// <summary>Taylor's series in the relative change of Tr.</summary>
    Series Expand(double reducedTemperature);

    /// <summary>Evaluates a whole block in one virtual call.</summary>
    void EvaluateEach<T>(ReadOnlySpan<T> reducedTemperatures, Span<T> alphas)
        where T : struct, IDual<T>;
}

/// <summary>A model that gives its derivatives faster than dual numbers would.</summary>
internal interface IOwnDerivatives
{
    /// <summary>αʳ and its scaled derivatives, at a positive temperature and density.</summary>
    ScaledDerivatives Derivatives(double temperature, double density);
}

/// <summary>A model that gives its derivatives at many states at once, with a state in each vector lane.</summary>
internal interface IBatchDerivatives
{
    /// <summary>
    /// The spans have one length, a multiple of <see cref="WidestLanes.Count"/> up to <see cref="Slots.Count"/>.
    /// </summary>
    void DerivativesOfEach(ReadOnlySpan<double> temperatures, ReadOnlySpan<double> volumes, ref DerivativeSlots results);
}

/// <summary>A model that comes with its own ideal gas and molar mass, which take the place of a substance's.</summary>
internal interface ICompleteModel
{
    IIdealGas IdealGas { get; }

    double MolarMass { get; }
}

/// <summary>A model that solves many (T, p) at once, with a point in each vector lane.</summary>
internal interface IOffersStateKernel
{
    IStateKernel CreateKernel();
}

/// <summary>Writes stable volumes and residual properties, and NaN for the volume wherever it is not sure.</summary>
internal interface IStateKernel
{
    void Evaluate<T>(ReadOnlySpan<double> temperatures, ReadOnlySpan<double> pressures, in StateColumns results)
        where T : unmanaged, ILanes<T>;
}

/// <summary>A model that gives its volume without iteration.</summary>
internal interface IClosedFormVolume
{
    /// <summary>A volume at a positive pressure, with αʳ and its scaled derivatives there.</summary>
    double Volume(double temperature, double pressure, Root root, out Jet derivatives);
}
