using System.Runtime.CompilerServices;

namespace EquationsOfState;

/// <summary>Finds a pure fluid's states at a given temperature.</summary>
internal sealed class StateSolver(Dome dome, IIdealGas? idealGas, double molarMass, ITransportModel? transport, ValidRange? range)
{
    // A state's pressure must be reproduced within this, on the scale of ρRT times the stiffness.
    private const double PressureMatch = 1e-9;

    // The least positive stiffness: at the critical point rounding must not turn an infinite cp negative.
    private const double LeastStiffness = 1e-16;

    private readonly IEquationOfState _model = dome.Model;
    private readonly bool _hasFalseBranches = dome.Model.HasFalseBranches;
    private readonly StableDensity _densities = new(dome);
    private StrongBox<FluidState>? _critical;
    private StateLimits? _limits;

    public Dome Dome => dome;

    /// <summary>Null if the substance has no heat capacity.</summary>
    public IIdealGas? IdealGas => idealGas;

    /// <summary>In kg/mol, or NaN if it is not known.</summary>
    public double MolarMass => molarMass;

    /// <summary>The model's own gas constant.</summary>
    public double R { get; } = dome.Model.GasConstant;

    public ITransportModel? Transport => transport;

    /// <summary>The range that is enforced, or null.</summary>
    public ValidRange? Range => range;

    /// <summary>Null if no range is enforced. The calls that start with Try find states beyond these too.</summary>
    public StateLimits? Limits => range is null ? null : _limits ?? CreateLimits(range);

    public StableDensity Densities => _densities;

    /// <summary>The state at the critical point, which the model must have.</summary>
    public ref readonly FluidState CriticalState => ref (_critical ??= new(AtCriticalPoint(dome.CriticalPoint))).Value;

    /// <summary>The state itself, unless it is beyond the limits.</summary>
    public FluidState InRange(in FluidState state) => Limits?.Allow(state) == false ? throw Limits.Refusal(state)! : state;

    /// <summary>The stable state.</summary>
    public FluidState AtPressure(double temperature, double pressure)
    {
        if (!TryAtPressure(temperature, pressure, null, out FluidState state))
        {
            throw NoStateAt(temperature, pressure);
        }

        return Limits?.Allow(state) == false ? throw Limits.Refusal(state)! : state;
    }

    /// <summary>
    /// A caller that knows the side of the saturation curve gives it, so that rounding cannot choose the other.
    /// </summary>
    public bool TryAtPressure(double temperature, double pressure, Phase? side, out FluidState state)
    {
        double volume = _densities.FindVolume(temperature, pressure, side, out Jet a),
            compressibility = pressure * volume / (R * temperature);
        var r = Residuals.From(a);
        state = Solved(temperature, volume, pressure, r, IdealAt(temperature));
        return double.IsFinite(volume + r.Helmholtz + r.HeatCapacity)
            && Math.Abs(compressibility - 1 - r.Compressibility) < PressureMatch * (1 + r.Stiffness);
    }

    /// <summary>The stable state, which may have two phases.</summary>
    public FluidState AtVolume(double temperature, double volume)
    {
        if (TryAtVolume(temperature, volume, out FluidState state))
        {
            return InRange(state);
        }

        string where = Invariant($"{temperature} K and {volume} m³/mol");
        throw Limits?.Refusal(temperature, 0, Phase.TwoPhase)
            ?? Limits?.Refusal($"at {where}", Outcome.TooCompressed, isGas: false)
            ?? new($"The model has no stable state at {where} within the range of a double.");
    }

    public bool TryAtVolume(double temperature, double volume, out FluidState state)
    {
        if (dome.HasOneTransitionAtMost(temperature))
        {
            if (temperature >= dome.CriticalPoint.Temperature)
            {
                return TryOnePhase(temperature, volume, out state);
            }

            if (dome.Curve.TryAtTemperature(temperature, out SaturationPoint s))
            {
                return TryBeside(s, volume, out state);
            }
        }

        Branches branches = dome.BranchesAt(temperature);
        for (int branch = 0; MaxwellSolver.TryNext(branches, ref branch, out Coexistence pair);)
        {
            if (volume * pair.LiquidDensity >= 1 && volume * pair.VaporDensity <= 1)
            {
                state = Split(pair.ToPoint(branches.Isotherm), volume);
                return true;
            }
        }

        state = Homogeneous(temperature, volume, double.NaN, Stability.Stable);
        if (!(state.Pressure > 0 && double.IsFinite(state.Pressure)) || (_hasFalseBranches && !branches.Hold(1 / volume)))
        {
            return false;
        }

        return branches.Count == 1 || Math.Abs((branches.StableDensity(state.Pressure / (R * temperature)) * volume) - 1) < 1e-6;
    }

    /// <summary>One phase at any volume, with its stability named.</summary>
    public FluidState HomogeneousAtVolume(double temperature, double volume, double pressure = double.NaN)
    {
        FluidState state = Homogeneous(temperature, volume, pressure, Stability.Unstable);
        if (!double.IsFinite(state.Pressure + state.Residuals.Helmholtz))
        {
            throw new NoSolutionException(Invariant($"The model gives no number at {temperature} K and {volume} m³/mol."));
        }

        if (TryAtVolume(temperature, volume, out FluidState equilibrium) && equilibrium.Phase != Phase.TwoPhase)
        {
            return Homogeneous(temperature, volume, pressure, Stability.Stable);
        }

        bool lasts = state.Residuals.Stiffness >= 0 && (!_hasFalseBranches || dome.BranchesAt(temperature).Hold(1 / volume));
        return lasts ? state with { Stability = Stability.Metastable } : state;
    }

    /// <summary>The state on the densest or the lightest branch that reaches a pressure, stable or not.</summary>
    public bool TryOnBranch(double temperature, double pressure, Phase phase, out FluidState state)
    {
        Branches branches = dome.BranchesAt(temperature);
        double target = pressure / (R * temperature);
        bool liquid = phase == Phase.Liquid;
        for (int branch = liquid ? branches.Count - 1 : 0; branch >= (liquid ? 1 : 0); branch--)
        {
            if (target > branches.LowestPressure(branch) && target < branches.HighestPressure(branch))
            {
                state = HomogeneousAtVolume(temperature, 1 / branches.DensityAt(branch, target), pressure) with { Phase = phase };
                return true;
            }
        }

        state = default;
        return false;
    }

    public FluidState Saturated(in SaturationPoint s, double quality) =>
        quality == 0 ? SaturatedLiquid(s)
        : quality == 1 ? SaturatedVapor(s)
        : FluidState.Lever(SaturatedLiquid(s), SaturatedVapor(s), quality);

    public FluidState SaturatedLiquid(in SaturationPoint s)
    {
        (double t, double volume) = (s.Temperature, s.LiquidMolarVolume);
        return Solved(t, volume, s.Pressure, ResidualsAt(t, volume), IdealAt(t)) with { Phase = Phase.Liquid, VaporQuality = 0 };
    }

    public FluidState SaturatedVapor(in SaturationPoint s) =>
        Homogeneous(s.Temperature, s.VaporMolarVolume, s.Pressure, Stability.Stable) with
        {
            Phase = Phase.Vapor,
            VaporQuality = 1,
        };

    /// <summary>One phase, taken as it is. A NaN pressure stands for the model's own.</summary>
    public FluidState Homogeneous(double temperature, double volume, double pressure, Stability stability) =>
        Describe(temperature, volume, pressure, ResidualsAt(temperature, volume), IdealAt(temperature), stability);

    /// <summary>One phase from its parts. A NaN pressure stands for the model's own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FluidState Describe(
        double temperature,
        double volume,
        double pressure,
        Residuals residuals,
        in IdealGasState ideal,
        Stability stability = Stability.Stable
    )
    {
        if (stability == Stability.Stable && residuals.Stiffness < LeastStiffness)
        {
            residuals = residuals with { Stiffness = LeastStiffness };
        }

        pressure = double.IsNaN(pressure) ? R * temperature * (1 + residuals.Compressibility) / volume : pressure;
        return new(temperature, pressure, volume, residuals, ideal, molarMass, R)
        {
            Phase = Label(temperature, pressure, volume),
            Stability = ideal.HeatCapacity < R * (1 - residuals.HeatCapacity) ? Stability.Unstable : stability,
            Transport = transport,
        };
    }

    /// <summary>
    /// A stable phase that was solved for a pressure. A liquid gets that pressure's Z, because the model's own has the volume's
    /// rounding times the stiffness, which would show in h − Ts.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FluidState Solved(double temperature, double volume, double pressure, in Residuals residuals, in IdealGasState ideal)
    {
        bool isLiquid = residuals.Compressibility < -0.5;
        double excess = isLiquid ? (pressure * volume / (R * temperature)) - 1 : residuals.Compressibility;
        return Describe(temperature, volume, pressure, residuals with { Compressibility = excess }, ideal);
    }

    public Residuals ResidualsAt(double temperature, double volume) =>
        Residuals.From(new Isotherm(_model, temperature).Derivatives(1 / volume));

    public IdealGasState IdealAt(double temperature) => idealGas?.At(temperature) ?? IdealGasState.Unknown;

    private StateLimits CreateLimits(ValidRange enforced) => _limits = new(enforced, dome.Critical?.Point);

    private NoSolutionException NoStateAt(double temperature, double pressure)
    {
        string where = Invariant($"{temperature} K and {pressure} Pa");
        return Limits?.Refusal(temperature, pressure, Phase.Liquid)
            ?? new($"The model has no state at {where} within the range of its volume and of a double.");
    }

    private FluidState Split(in SaturationPoint s, double volume) =>
        Saturated(
            s,
            volume >= s.VaporMolarVolume
                ? 1
                : Math.Max(0, (volume - s.LiquidMolarVolume) / (s.VaporMolarVolume - s.LiquidMolarVolume))
        );

    private bool TryOnePhase(double temperature, double volume, out FluidState state)
    {
        state = Homogeneous(temperature, volume, double.NaN, Stability.Stable);
        return double.IsFinite(state.Pressure + state.Residuals.Helmholtz) && dome.IsWithinDenseBranch(temperature, 1 / volume);
    }

    /// <summary>The state at the temperature of a saturation point.</summary>
    private bool TryBeside(in SaturationPoint s, double volume, out FluidState state)
    {
        if (volume >= s.LiquidMolarVolume && volume <= s.VaporMolarVolume)
        {
            state = Split(s, volume);
            return double.IsFinite(state.Residuals.Helmholtz);
        }

        // A cold liquid's pressure is lost in the rounding of its volume, but it is not below saturation.
        bool found = TryOnePhase(s.Temperature, volume, out state);
        if (volume < s.LiquidMolarVolume && state.Pressure < s.Pressure)
        {
            state = Solved(s.Temperature, volume, s.Pressure, state.Residuals, state.Ideal);
        }

        return found;
    }

    private FluidState AtCriticalPoint(CriticalPoint c) =>
        Homogeneous(c.Temperature, c.MolarVolume, c.Pressure, Stability.Stable);

    private Phase Label(double temperature, double pressure, double volume)
    {
        if (dome.Critical is not { Point: var c })
        {
            return Phase.Vapor;
        }

        if (temperature >= c.Temperature)
        {
            return pressure >= c.Pressure ? Phase.Supercritical : Phase.Vapor;
        }

        return volume < c.MolarVolume ? Phase.Liquid : Phase.Vapor;
    }
}
