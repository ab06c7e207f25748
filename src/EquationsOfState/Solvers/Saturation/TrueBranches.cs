namespace EquationsOfState;

/// <summary>
/// The branches that are phases, of a model that has false ones: the gas's, which rises from zero density, and the liquid's.
/// No one isotherm tells which is the liquid's, so it is followed from the critical point into the cold.
/// </summary>
internal sealed class TrueBranches
{
    // The liquid is followed in steps of u = √(Tc/T − 1).
    private const double Step = 0.05;

    // Relative to ρc: a density that is on the liquid's branch near Tc, and one beyond any that is asked for.
    private const double WarmLiquid = 1.6,
        Densest = 20;

    // The liquid is followed down to this share of the model's lowest temperature, or of Tc if it states none.
    private const double BelowRange = 0.5,
        BelowCritical = 0.1;

    // A branch may end a little sooner between the temperatures that were looked at.
    private const double Margin = 0.97;

    private const int EndBisections = 8;

    private readonly IEquationOfState _model;
    private readonly CriticalPoint _critical;
    private readonly double _sureColdest,
        _sureHottest;

    // For each step, a density on the liquid's branch all through it: the saturated one, extrapolated to the step's cold end.
    private readonly List<double> _liquids = [];

    // Between the two sure temperatures no dense branch ends below this density, so it need not be walked to see.
    private double _sureDensity = double.PositiveInfinity;
    private SaturationPoint _end;

    public TrueBranches(IEquationOfState model, CriticalPoint critical)
    {
        _model = model;
        _critical = critical;
        _end = new(critical.Temperature, critical.Pressure, critical.MolarVolume, critical.MolarVolume, critical.Slope);
        _sureColdest = 0.99 * model.Range?.MinimumTemperature ?? 0;
        _sureHottest = 2 * (model.Range?.MaximumTemperature ?? critical.Temperature);
        FollowLiquid(BelowRange * model.Range?.MinimumTemperature ?? BelowCritical * critical.Temperature);
        for (double t = critical.Temperature; t < 1.25 * _sureHottest; t *= 1.25)
        {
            _sureDensity = Math.Min(_sureDensity, Margin * At(t).End(0));
        }
    }

    /// <summary>The coldest coexistence, in K. Below it there is only gas.</summary>
    public double Coldest => _end.Temperature;

    /// <summary>The vapour pressure there, in Pa.</summary>
    public double LowestPressure => _end.Pressure;

    /// <summary>False for a density beyond the end of the liquid's branch, or of the only one above Tc.</summary>
    public bool IsWithinDenseBranch(double temperature, double density)
    {
        if (density < _sureDensity && temperature >= _sureColdest && temperature <= _sureHottest)
        {
            return true;
        }

        Branches branches = At(temperature);
        return density <= branches.End(branches.Count - 1);
    }

    public Branches At(double temperature)
    {
        var isotherm = new Isotherm(_model, temperature);
        if (temperature >= _critical.Temperature)
        {
            return new(isotherm, Isotherm.LeastDensity, DenseEnd(isotherm, WarmLiquid / _critical.MolarVolume));
        }

        if (temperature >= Coldest)
        {
            int warmer = (int)(Math.Sqrt((_critical.Temperature / temperature) - 1) / Step);
            return Through(isotherm, _liquids[Math.Min(warmer, _liquids.Count - 1)]);
        }

        // The gas is taken to last up to the vapour pressure, continued by Clausius and Clapeyron's rule.
        double pressure = _end.Pressure * Math.Exp(_end.LogSlope * (1 - (Coldest / temperature)));
        double densest = Math.Max(pressure / isotherm.RT, Isotherm.LeastDensity);
        double dilute = Math.Min(densest, BranchWalk.DiluteDensity(isotherm));
        return new(isotherm, Isotherm.LeastDensity, BranchWalk.End(isotherm, dilute, densest));
    }

    private void FollowLiquid(double coldest)
    {
        _liquids.Add(WarmLiquid / _critical.MolarVolume);
        double failed = double.NaN;
        while (Coldest > coldest && double.IsNaN(failed))
        {
            double u = Step * _liquids.Count,
                temperature = Math.Max(coldest, _critical.Temperature / (1 + (u * u))),
                before = 1 / _end.LiquidMolarVolume;
            if (TryAdvance(temperature))
            {
                double liquid = 1 / _end.LiquidMolarVolume;
                _liquids.Add(Math.Max(_liquids[0], liquid + Math.Max(0, liquid - before)));
            }
            else
            {
                failed = temperature;
            }
        }

        for (int i = 0; i < EndBisections && !double.IsNaN(failed); i++)
        {
            double middle = 0.5 * (failed + Coldest);
            failed = TryAdvance(middle) ? failed : middle;
        }
    }

    private bool TryAdvance(double temperature)
    {
        Branches branches = Through(new Isotherm(_model, temperature), _liquids[^1]);
        int liquid = 0;
        if (!MaxwellSolver.TryNext(branches, ref liquid, out Coexistence pair))
        {
            return false;
        }

        // Far below its data an equation can turn to nonsense and still have a common tangent.
        SaturationPoint point = pair.ToPoint(branches.Isotherm);
        if (!(point.Pressure < _end.Pressure && point.LogSlope > 0.5 * _end.LogSlope))
        {
            return false;
        }

        if (Coldest > _sureColdest)
        {
            _sureDensity = Math.Min(_sureDensity, Margin * branches.End(1));
        }

        _end = point;
        return true;
    }

    /// <summary>The gas's branch, and the one through a liquid density if that is stable.</summary>
    private Branches Through(Isotherm isotherm, double liquid)
    {
        // Near Tc the critical density is unstable, and a walk that is to stop there cannot miss a narrow loop.
        double middle = 1 / _critical.MolarVolume;
        bool isSplit = isotherm.At(middle).Stiffness < 0;
        double gasEnd = BranchWalk.End(isotherm, BranchWalk.DiluteDensity(isotherm), isSplit ? middle : liquid);
        if (!(isotherm.At(liquid).Stiffness > 0))
        {
            return new(isotherm, Isotherm.LeastDensity, gasEnd);
        }

        // Within rounding of Tc the loop may be too shallow to see.
        double top = DenseEnd(isotherm, liquid);
        return gasEnd == liquid
            ? new(isotherm, Isotherm.LeastDensity, top)
            : new(isotherm, Isotherm.LeastDensity, gasEnd, BranchWalk.End(isotherm, liquid, isSplit ? middle : gasEnd), top);
    }

    private double DenseEnd(Isotherm isotherm, double from) =>
        BranchWalk.End(isotherm, from, Math.Min(Densest / _critical.MolarVolume, (1 - 1e-9) * isotherm.GreatestDensity));
}
