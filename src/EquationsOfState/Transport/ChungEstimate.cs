namespace EquationsOfState;

/// <summary>
/// Viscosity and conductivity from Tc, vc, ω and the molar mass. T.-H. Chung, M. Ajlan, L. L. Lee and K. E. Starling,
/// Ind. Eng. Chem. Res. 27 (1988) 671, without the terms for dipoles and hydrogen bonds, whose constants a substance lacks.
/// </summary>
internal sealed class ChungEstimate
{
    public static readonly PropertySource Source = new(PropertyMethod.CorrespondingStates, "Chung-IECR-1988");

    // kTc/ε.
    private const double CriticalEnergy = 1.2593;

    // Up to this ρvc a fluid is a gas, whose values are sound whatever its liquid's are.
    private const double DensestGas = 0.5;

    // Below this T/Tc a liquid's viscosity is off by a third or more, and beyond this ω or p/pc either property is.
    private const double ColdestViscous = 0.4,
        Heaviest = 0.85,
        HighestPressure = 50;

    // Only helium and the hydrogens have a lower ω.
    private const double LightestClassical = -0.1;

    // The paper's A₁ to A₁₀ and B₁ to B₇, each a constant and its slope in ω.
    private static readonly (double, double)[] ViscosityTable =
    [
        (6.32402, 50.4119),
        (0.0012102, -0.0011536),
        (5.28346, 254.209),
        (6.62263, 38.0957),
        (19.7454, 7.63034),
        (-1.89992, -12.5367),
        (24.2745, 3.44945),
        (0.79716, 1.11764),
        (-0.23816, 0.067695),
        (0.068629, 0.34793),
    ];

    private static readonly (double, double)[] ConductivityTable =
    [
        (2.41657, 0.74824),
        (-0.50924, -1.50936),
        (6.61069, 5.62073),
        (14.5425, -8.91387),
        (0.79274, 0.82019),
        (-5.8634, 12.8005),
        (81.171, 114.158),
    ];

    private readonly Component _component;
    private readonly IIdealGas? _idealGas;
    private readonly double[] _a,
        _b;
    private readonly double _criticalTemperature,
        _criticalPressure,
        _omega,
        _molarMass,
        _shift,
        _reducingVolume,
        _viscosityScale;

    public ChungEstimate(Component component, Dome dome)
    {
        _component = component;
        _molarMass = CorrespondingConstants.MolarMass(component);
        _idealGas = (component.Model as ICompleteModel)?.IdealGas ?? component.Substance?.IdealGasHeatCapacity;
        _omega = CorrespondingConstants.AcentricFactor(component, dome);
        _a = AtOmega(ViscosityTable);
        _b = AtOmega(ConductivityTable);
        _shift = (component.Model as CubicEquation)?.VolumeShift ?? 0;
        CriticalPoint critical = dome.CriticalPoint;
        _criticalTemperature = critical.Temperature;
        _criticalPressure = critical.Pressure;

        // The liquid's values are steep in ρvc, which a simple model has wrong. So its density is reduced by the volume that
        // gives its liquid Rackett's ρvc at 0.7 Tc.
        double rackett = 0.29056 - (0.08775 * _omega),
            contraction = Math.Pow(rackett, Math.Pow(1 - CorrespondingConstants.PitzerTemperature, 2.0 / 7));
        _reducingVolume = (CorrespondingConstants.PitzerPoint(dome).LiquidMolarVolume + _shift) / contraction;
        double volume = component.Substance?.CriticalMolarVolume ?? (rackett * R * critical.Temperature / critical.Pressure);

        // √(M Tc)/vc^⅔ in the paper's g/mol and cm³/mol, from its µP to Pa s.
        _viscosityScale = 1e-7 * Math.Sqrt(1e3 * _molarMass * _criticalTemperature) / Math.Pow(1e6 * volume, 2.0 / 3);
    }

    public ITransportMethod For(TransportProperty property) => new Method(this, property);

    /// <summary>Why the estimate fails for this substance's liquid and dense gas. Null if it holds there.</summary>
    public string? WhyGasOnly()
    {
        const string Start = "Chung's estimate, the only method for this substance, holds only for the gas of ";
        if (CorrespondingConstants.HasHydrogenBonds(_criticalTemperature, _criticalPressure, _omega))
        {
            return Start + "a fluid with hydrogen bonds, as its high acentric factor shows it to be";
        }

        if (_omega < LightestClassical)
        {
            return Start + "a quantum fluid";
        }

        return _omega > Heaviest ? Start + "a fluid whose acentric factor is above 0.85" : null;
    }

    /// <summary>The limit of zero density.</summary>
    public double Dilute(TransportProperty property, double temperature)
    {
        double tr = temperature / _criticalTemperature,
            t = CriticalEnergy * tr;
        double collision =
            (1.16145 * Math.Pow(t, -0.14874)) + (0.52487 * Math.Exp(-0.7732 * t)) + (2.16178 * Math.Exp(-2.43787 * t));
        double viscosity = 40.785 * _viscosityScale * (1 - (0.2756 * _omega)) * Math.Sqrt(tr) / collision;
        if (property == TransportProperty.Viscosity)
        {
            return viscosity;
        }

        IIdealGas gas =
            _idealGas
            ?? throw Substance.Missing($"ideal-gas heat capacity of {_component}", nameof(Substance.IdealGasHeatCapacity));
        double alpha = (gas.At(temperature).HeatCapacity / R) - 2.5,
            beta = 0.7862 - (0.7109 * _omega) + (1.3168 * _omega * _omega),
            z = 2 + (10.5 * tr * tr);
        double exchange =
            (0.215 + (0.28288 * alpha) - (1.061 * beta) + (0.26665 * z)) / (0.6366 + (beta * z) + (1.061 * alpha * beta));
        return 3.75 * R / _molarMass * viscosity * (1 + (alpha * exchange));
    }

    /// <summary>The value, however far the state is from where the method holds.</summary>
    public double Unchecked(TransportProperty property, double temperature, double volume)
    {
        double[] c = property == TransportProperty.Viscosity ? _a : _b;
        double y = _reducingVolume / (6 * (volume + _shift)),
            tr = temperature / _criticalTemperature,
            t = CriticalEnergy * tr;
        double contact = (1 - (0.5 * y)) / ((1 - y) * (1 - y) * (1 - y)),
            screening = Math.Abs(c[3] * y) < 1e-8 ? c[3] : (1 - Math.Exp(-c[3] * y)) / y;
        double g = ((c[0] * screening) + (contact * ((c[1] * Math.Exp(c[4] * y)) + c[2]))) / ((c[0] * c[3]) + c[1] + c[2]);

        // The conductivity's 3.039e-4 cal/(cm s K) √(Tc/M)/vc^⅔ is written with the viscosity's scale.
        double collisional =
            property == TransportProperty.Viscosity
                ? 36.344 * Math.Exp(c[7] + (c[8] / t) + (c[9] / (t * t)))
                : 3.039e-4 * 418.4e4 / _molarMass * Math.Sqrt(tr);
        return (Dilute(property, temperature) * ((1 / g) + (c[5] * y))) + (_viscosityScale * collisional * c[6] * y * y * g);
    }

    private double[] AtOmega((double Constant, double Slope)[] table) =>
        Array.ConvertAll(table, entry => entry.Constant + (entry.Slope * _omega));

    private TransportAnswer Evaluate(TransportProperty property, in FluidState state)
    {
        bool isDense = _reducingVolume > DensestGas * (state.MolarVolume + _shift);
        if (isDense && DenseRefusal(property, state) is { } reason)
        {
            return TransportAnswer.Refused(reason);
        }

        double value = Unchecked(property, state.Temperature, state.MolarVolume);
        return TransportAnswer.IfPositive(value, "Chung's estimate gives no positive value there");
    }

    private string? DenseRefusal(TransportProperty property, in FluidState state)
    {
        if (property == TransportProperty.Viscosity && state.Temperature < ColdestViscous * _criticalTemperature)
        {
            return "Chung's estimate, the only method for this substance, is far too low in a liquid below 0.4 Tc";
        }

        return state.Pressure > HighestPressure * _criticalPressure
            ? "Chung's estimate, the only method for this substance, runs away above 50 pc"
            : WhyGasOnly();
    }

    private sealed class Method(ChungEstimate estimate, TransportProperty property) : ITransportMethod
    {
        public PropertySource Source => ChungEstimate.Source;

        public TransportAnswer Evaluate(in FluidState state) => estimate.Evaluate(property, state);
    }
}
