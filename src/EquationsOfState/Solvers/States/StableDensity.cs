namespace EquationsOfState;

/// <summary>Finds a pure fluid's stable density at a temperature and pressure, by the quickest way that is sure for its model.</summary>
/// <remarks>
/// Where an isotherm is known to have at most the liquid–vapour transition, the saturation table decides the phase and
/// brackets the root. Elsewhere the whole isotherm is searched.
/// </remarks>
internal sealed class StableDensity(Dome dome)
{
    // The brackets reach this far into the dome, so that a state on the curve lies inside them.
    private const double Overlap = 1e-6;

    private readonly IEquationOfState _model = dome.Model;
    private readonly IClosedFormVolume? _closedForm = dome.Model as IClosedFormVolume;
    private readonly bool _hasFalseBranches = dome.Model.HasFalseBranches;
    private readonly double _gasConstant = dome.Model.GasConstant;

    /// <summary>The density with the model's derivatives there, or NaN. A side of the saturation curve that is given is taken.</summary>
    public double Find(double temperature, double pressure, Phase? side, out Jet derivatives)
    {
        var isotherm = new Isotherm(_model, temperature);
        double target = pressure / (_gasConstant * temperature),
            density;
        if (_closedForm is not null)
        {
            density = InClosedForm(temperature, pressure, side);
        }
        else if (!TryBracket(isotherm, pressure, side, out double low, out double high, out density))
        {
            density = dome.BranchesAt(temperature).StableDensity(target);
        }
        else if (!_hasFalseBranches)
        {
            density = isotherm.DensityAt(target, low, high, density);
        }
        else if (
            BranchDensity.TryFind(isotherm, target, low, high, ref density, out derivatives)
            && dome.IsWithinDenseBranch(temperature, density)
        )
        {
            return density;
        }
        else
        {
            density = UpToBranchEnd(isotherm, target, low, high);
        }

        derivatives = isotherm.Derivatives(density);
        return density;
    }

    private double InClosedForm(double temperature, double pressure, Phase? side)
    {
        (double densest, double lightest) = _closedForm!.Densities(temperature, pressure);
        if (densest == lightest || side is not null)
        {
            return side == Phase.Vapor ? lightest : densest;
        }

        // Two roots mean a loop, and the Gibbs energy decides between them with no table.
        double target = pressure / (_gasConstant * temperature);
        return GibbsEnergy(temperature, densest, target) < GibbsEnergy(temperature, lightest, target) ? densest : lightest;
    }

    /// <summary>G/(RT), less a function of temperature. It is stationary in the density, so a root's rounding does not show.</summary>
    private double GibbsEnergy(double temperature, double density, double pressure) =>
        _model.ResidualHelmholtz<Real>(temperature, density).Value + Math.Log(density) + (pressure / density);

    private bool TryBracket(Isotherm isotherm, double pressure, Phase? side, out double low, out double high, out double start)
    {
        double temperature = isotherm.Temperature,
            ideal = pressure / (_gasConstant * temperature);
        low = 0;
        high = isotherm.GreatestDensity;
        start = double.NaN;
        if (!dome.HasOneTransitionAtMost(temperature))
        {
            return false;
        }

        CriticalPoint critical = dome.CriticalPoint;
        if (temperature >= critical.Temperature)
        {
            start = SupercriticalStart(critical, temperature, ideal, high);
            return true;
        }

        if (!dome.Curve.TryAtTemperature(temperature, out SaturationPoint s))
        {
            return false;
        }

        double liquid = 1 / s.LiquidMolarVolume,
            vapor = 1 / s.VaporMolarVolume;
        if (side == Phase.Liquid || (side != Phase.Vapor && pressure >= s.Pressure))
        {
            low = liquid - (Overlap * (liquid - vapor));
            start = liquid;
            return true;
        }

        // Z is taken as linear in the density between the ideal gas and the saturated vapour.
        double attraction = 1 - (s.Pressure * s.VaporMolarVolume / (_gasConstant * temperature));
        high = vapor + (Overlap * Math.Min(vapor, liquid - vapor));
        start = Math.Min(vapor, 2 * ideal / (1 + Math.Sqrt(Math.Max(0, 1 - (4 * attraction * ideal * s.VaporMolarVolume)))));
        return true;
    }

    /// <summary>The ideal gas's density, corrected roughly for attraction and held below that of a liquid.</summary>
    private static double SupercriticalStart(in CriticalPoint critical, double temperature, double ideal, double greatest)
    {
        double coldness = critical.Temperature / temperature,
            reduced = ideal * critical.MolarVolume;
        double compressibility = Math.Max(0.4, 1 - (1.25 * reduced * ((1.2 * coldness * coldness) - 0.2)));
        return Math.Min(Math.Min(ideal / compressibility, 2 / critical.MolarVolume), 0.5 * greatest);
    }

    /// <summary>The sure way, beside the critical point and where the pressure is more than the liquid's branch reaches.</summary>
    private double UpToBranchEnd(Isotherm isotherm, double target, double low, double high)
    {
        Branches branches = dome.BranchesAt(isotherm.Temperature);
        int last = branches.Count - 1;
        return target > branches.HighestPressure(last)
            ? double.NaN
            : isotherm.DensityAt(target, low, Math.Min(high, branches.End(last)), double.NaN);
    }
}
