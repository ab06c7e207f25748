namespace EquationsOfState;

/// <summary>
/// Finds a pure fluid's stable density at a temperature and pressure, by the quickest way that is sure for its model.
/// </summary>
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
    private readonly double _gasConstant = dome.Model.GasConstant,
        _greatestDensity = new Isotherm(dome.Model, double.NaN).GreatestDensity;

    /// <summary>
    /// The volume with the model's derivatives there, or NaN. A side of the saturation curve that is given is taken.
    /// </summary>
    public double FindVolume(double temperature, double pressure, Phase? side, out Jet derivatives) =>
        _closedForm is null
            ? 1 / Search(temperature, pressure, side, out derivatives)
            : _closedForm.Volume(temperature, pressure, RootOf(side), out derivatives);

    /// <summary>
    /// The start of a search on an isotherm with one transition at most, given its saturation point if it is below Tc.
    /// </summary>
    public BranchDensity Bracket(double temperature, double pressure, Phase? side, in SaturationPoint s)
    {
        double inverseRT = 1 / (_gasConstant * temperature),
            ideal = pressure * inverseRT;
        CriticalPoint critical = dome.CriticalPoint;
        if (temperature >= critical.Temperature)
        {
            return new(ideal, 0, _greatestDensity, SupercriticalStart(critical, temperature, ideal, _greatestDensity));
        }

        double liquid = 1 / s.LiquidMolarVolume,
            vapor = 1 / s.VaporMolarVolume;
        if (side == Phase.Liquid || (side != Phase.Vapor && pressure >= s.Pressure))
        {
            return new(ideal, liquid - (Overlap * (liquid - vapor)), _greatestDensity, liquid);
        }

        // Z is taken as linear in the density between the ideal gas and the saturated vapour.
        double attraction = 1 - (s.Pressure * s.VaporMolarVolume * inverseRT),
            start = 2 * ideal / (1 + Math.Sqrt(Math.Max(0, 1 - (4 * attraction * ideal * s.VaporMolarVolume))));
        return new(ideal, 0, vapor + (Overlap * Math.Min(vapor, liquid - vapor)), Math.Min(vapor, start));
    }

    private static Root RootOf(Phase? side) =>
        side switch
        {
            Phase.Liquid => Root.Densest,
            Phase.Vapor => Root.Lightest,
            _ => Root.LeastGibbsEnergy,
        };

    /// <summary>The ideal gas's density, corrected roughly for attraction and held below that of a liquid.</summary>
    private static double SupercriticalStart(in CriticalPoint critical, double temperature, double ideal, double greatest)
    {
        double coldness = critical.Temperature / temperature,
            reduced = ideal * critical.MolarVolume;
        double compressibility = Math.Max(0.4, 1 - (1.25 * reduced * ((1.2 * coldness * coldness) - 0.2)));
        return Math.Min(Math.Min(ideal / compressibility, 2 / critical.MolarVolume), 0.5 * greatest);
    }

    private double Search(double temperature, double pressure, Phase? side, out Jet derivatives)
    {
        var isotherm = new Isotherm(_model, temperature);
        double target = pressure / (_gasConstant * temperature),
            density;
        SaturationPoint s = default;
        if (
            !dome.HasOneTransitionAtMost(temperature)
            || (temperature < dome.CriticalPoint.Temperature && !dome.Curve.TryAtTemperature(temperature, out s))
        )
        {
            density = dome.BranchesAt(temperature).StableDensity(target);
        }
        else if (_hasFalseBranches)
        {
            return OnTrueBranch(isotherm, target, Bracket(temperature, pressure, side, s), out derivatives);
        }
        else
        {
            BranchDensity bracket = Bracket(temperature, pressure, side, s);
            density = isotherm.DensityAt(target, bracket.Low, bracket.High, bracket.Density);
        }

        derivatives = isotherm.Derivatives(density);
        return density;
    }

    private double OnTrueBranch(Isotherm isotherm, double target, BranchDensity bracket, out Jet derivatives)
    {
        BranchDensity search = bracket;
        ScaledDerivatives a;
        Progress progress;
        do
        {
            a = isotherm.AllDerivatives(search.Density);
            progress = search.Advance(a);
        } while (progress == Progress.Going);

        if (progress == Progress.Converged && dome.IsWithinDenseBranch(isotherm.Temperature, search.Density))
        {
            derivatives = a.Jet;
            return search.Density;
        }

        // The sure way, beside the critical point and where the pressure is more than the liquid's branch reaches.
        Branches branches = dome.BranchesAt(isotherm.Temperature);
        int last = branches.Count - 1;
        double density =
            target > branches.HighestPressure(last)
                ? double.NaN
                : isotherm.DensityAt(target, bracket.Low, Math.Min(bracket.High, branches.End(last)), double.NaN);
        derivatives = isotherm.Derivatives(density);
        return density;
    }
}
