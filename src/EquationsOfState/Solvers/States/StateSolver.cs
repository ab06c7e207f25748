namespace EquationsOfState;

/// <summary>Finds a pure fluid's states at a given temperature.</summary>
/// <remarks>
/// Where an isotherm is known to have at most the liquid–vapour transition, the saturation table decides the phase and
/// brackets the root. Elsewhere the whole isotherm is searched.
/// </remarks>
internal sealed class StateSolver(Dome dome, IIdealGas? idealGas, double molarMass)
{
    // A state's pressure must be reproduced within this, on the scale of ρRT times the stiffness.
    private const double PressureMatch = 1e-9;

    // The least positive stiffness: at the critical point rounding must not turn an infinite cp negative.
    private const double LeastStiffness = 1e-16;

    private readonly IEquationOfState _model = dome.Model;
    private readonly IClosedFormVolume? _closedForm = dome.Model as IClosedFormVolume;

    public Dome Dome => dome;

    /// <summary>Null if the substance has no heat capacity.</summary>
    public IIdealGas? IdealGas => idealGas;

    /// <summary>In kg/mol, or NaN if it is not known.</summary>
    public double MolarMass => molarMass;

    /// <summary>The model's own gas constant.</summary>
    public double R { get; } = dome.Model.GasConstant;

    /// <summary>The stable state. A caller that knows the side of the saturation curve saves a look-up by giving it.</summary>
    public FluidState AtPressure(double temperature, double pressure, Phase? side = null) =>
        TryAtPressure(temperature, pressure, side, out FluidState state)
            ? state
            : throw new NoSolutionException(
                Invariant(
                    $"The model has no state at {temperature} K and {pressure} Pa within the range of its volume and of a double."
                )
            );

    public bool TryAtPressure(double temperature, double pressure, Phase? side, out FluidState state)
    {
        double density = StableDensity(temperature, pressure, side),
            target = pressure / (R * temperature);
        state = Homogeneous(temperature, 1 / density, pressure, Stability.Stable);
        Residuals r = state.Residuals;
        return double.IsFinite(state.MolarVolume + r.Helmholtz + r.HeatCapacity)
            && Math.Abs((target / density) - 1 - r.Compressibility) < PressureMatch * (1 + r.Stiffness);
    }

    /// <summary>The stable state, which may have two phases.</summary>
    public FluidState AtVolume(double temperature, double volume) =>
        TryAtVolume(temperature, volume, out FluidState state)
            ? state
            : throw new NoSolutionException(
                Invariant($"The model has no stable state at {temperature} K and {volume} m³/mol within the range of a double.")
            );

    public bool TryAtVolume(double temperature, double volume, out FluidState state)
    {
        if (dome.HasOneTransitionAtMost(temperature))
        {
            bool subcritical = temperature < dome.CriticalPoint.Temperature;
            SaturationPoint s = default;
            if (!subcritical || dome.Curve.TryAtTemperature(temperature, out s))
            {
                state =
                    subcritical && volume >= s.LiquidMolarVolume && volume <= s.VaporMolarVolume
                        ? Split(s, volume)
                        : Homogeneous(temperature, volume, double.NaN, Stability.Stable);

                // A cold liquid's pressure is lost in the rounding of its volume, but it is not below saturation.
                state =
                    subcritical && volume < s.LiquidMolarVolume && state.Pressure < s.Pressure
                        ? Homogeneous(temperature, volume, s.Pressure, Stability.Stable)
                        : state;
                return double.IsFinite(state.Pressure + state.Residuals.Helmholtz);
            }
        }

        var branches = new Branches(new Isotherm(_model, temperature));
        for (int branch = 0; MaxwellSolver.TryNext(branches, ref branch, out Coexistence pair);)
        {
            if (volume * pair.LiquidDensity >= 1 && volume * pair.VaporDensity <= 1)
            {
                state = Split(pair.ToPoint(branches.Isotherm), volume);
                return true;
            }
        }

        state = Homogeneous(temperature, volume, double.NaN, Stability.Stable);
        return state.Pressure > 0
            && double.IsFinite(state.Pressure)
            && (
                branches.Count == 1 || Math.Abs((branches.StableDensity(state.Pressure / (R * temperature)) * volume) - 1) < 1e-6
            );
    }

    /// <summary>One phase at any volume, with its stability named.</summary>
    public FluidState HomogeneousAtVolume(double temperature, double volume, double pressure = double.NaN)
    {
        FluidState state = Homogeneous(temperature, volume, pressure, Stability.Unstable);
        if (!double.IsFinite(state.Pressure + state.Residuals.Helmholtz))
        {
            throw new NoSolutionException(Invariant($"The model gives no number at {temperature} K and {volume} m³/mol."));
        }

        bool stable = TryAtVolume(temperature, volume, out FluidState equilibrium) && equilibrium.Phase != Phase.TwoPhase;
        return stable ? Homogeneous(temperature, volume, pressure, Stability.Stable)
            : state.Residuals.Stiffness < 0 ? state
            : state with { Stability = Stability.Metastable };
    }

    /// <summary>The state on the densest or the lightest branch that reaches a pressure, stable or not.</summary>
    public bool TryOnBranch(double temperature, double pressure, Phase phase, out FluidState state)
    {
        var branches = new Branches(new Isotherm(_model, temperature));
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

    public FluidState SaturatedLiquid(in SaturationPoint s) =>
        Homogeneous(s.Temperature, s.LiquidMolarVolume, s.Pressure, Stability.Stable) with
        {
            Phase = Phase.Liquid,
            VaporQuality = 0,
        };

    public FluidState SaturatedVapor(in SaturationPoint s) =>
        Homogeneous(s.Temperature, s.VaporMolarVolume, s.Pressure, Stability.Stable) with
        {
            Phase = Phase.Vapor,
            VaporQuality = 1,
        };

    /// <summary>One phase, taken as it is. A NaN pressure stands for the model's own.</summary>
    public FluidState Homogeneous(double temperature, double volume, double pressure, Stability stability)
    {
        var residuals = Residuals.From(new Isotherm(_model, temperature).Derivatives(1 / volume));
        if (stability == Stability.Stable && residuals.Stiffness < LeastStiffness)
        {
            residuals = residuals with { Stiffness = LeastStiffness };
        }

        pressure = double.IsNaN(pressure) ? R * temperature * (1 + residuals.Compressibility) / volume : pressure;
        IdealGasState ideal = idealGas?.At(temperature) ?? IdealGasState.Unknown;
        return new(temperature, pressure, volume, residuals, ideal, molarMass, R)
        {
            Phase = Label(temperature, pressure, volume),
            Stability = ideal.HeatCapacity < R * (1 - residuals.HeatCapacity) ? Stability.Unstable : stability,
        };
    }

    private FluidState Split(in SaturationPoint s, double volume) =>
        Saturated(
            s,
            volume >= s.VaporMolarVolume
                ? 1
                : Math.Max(0, (volume - s.LiquidMolarVolume) / (s.VaporMolarVolume - s.LiquidMolarVolume))
        );

    private double StableDensity(double temperature, double pressure, Phase? side)
    {
        var isotherm = new Isotherm(_model, temperature);
        double target = pressure / (R * temperature);
        if (_closedForm?.Densities(temperature, pressure) is var (densest, lightest))
        {
            if (densest == lightest || side is not null)
            {
                return side == Phase.Vapor ? lightest : densest;
            }

            // Two roots mean a loop, and the Gibbs energy decides between them with no table.
            return GibbsEnergy(temperature, densest, target) < GibbsEnergy(temperature, lightest, target) ? densest : lightest;
        }

        if (dome.HasOneTransitionAtMost(temperature))
        {
            double top = isotherm.GreatestDensity;
            if (temperature >= dome.CriticalPoint.Temperature)
            {
                return isotherm.DensityAt(target, 0, top, target / (1 + (2 * target / top)));
            }

            if (dome.Curve.TryAtTemperature(temperature, out SaturationPoint s))
            {
                // The brackets reach a little into the dome, so that a state on the curve lies inside them.
                double liquid = 1 / s.LiquidMolarVolume,
                    vapor = 1 / s.VaporMolarVolume,
                    margin = 1e-6 * Math.Min(vapor, liquid - vapor);
                return side == Phase.Liquid || (side != Phase.Vapor && pressure >= s.Pressure)
                    ? isotherm.DensityAt(target, liquid - (1e-6 * (liquid - vapor)), top, liquid)
                    : isotherm.DensityAt(target, 0, vapor + margin, target);
            }
        }

        return new Branches(isotherm).StableDensity(target);
    }

    /// <summary>G/(RT), less a function of temperature. It is stationary in the density, so a root's rounding does not show.</summary>
    private double GibbsEnergy(double temperature, double density, double pressure) =>
        _model.ResidualHelmholtz<Real>(temperature, density).Value + Math.Log(density) + (pressure / density);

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
