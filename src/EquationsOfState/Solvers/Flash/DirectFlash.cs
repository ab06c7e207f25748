namespace EquationsOfState;

/// <summary>
/// Meets a specification by Newton's method, first as one phase and then as two, and tests the result's stability once. It gives
/// up wherever that is not plain sailing, and <see cref="FlashSearch"/> then takes over.
/// </summary>
internal sealed class DirectFlash(FlashSolver flash)
{
    // In ln T: the longest step, one that leaves only rounding, and a bracket so narrow that it may hold a jump between two
    // roots.
    private const double LongestStep = 0.25,
        FinalStep = 1e-8,
        NarrowBracket = 0.01;

    private const int MaximumSteps = 40;

    private readonly Feed _feed = flash.Feed;

    /// <summary>For an enthalpy or an entropy at a pressure.</summary>
    public bool TryOnIsobar(double pressure, Specification wanted, double start, double lowest, double highest)
    {
        double t = start,
            low = lowest,
            high = highest;
        for (int i = 0; i < MaximumSteps; i++)
        {
            PhaseQuantity here = OfOnePhase(t, pressure, wanted.Target, Root.LeastGibbsEnergy);

            // Where there is no phase at all it is too cold.
            double step = here.ByTemperature > 0 ? (wanted.Value - here.Value) / here.ByTemperature : LongestStep;
            if (Math.Abs(step) < FinalStep)
            {
                return TryFrom(t * (1 + step), pressure, FlashLine.Isobar(pressure).Specification, wanted);
            }

            (low, high) = step > 0 ? (t, high) : (low, t);
            if (high < (1 + NarrowBracket) * low && TryStartBetweenRoots(t, pressure, wanted))
            {
                return flash.Split.TrySolve(FlashLine.Isobar(pressure).Specification, wanted) && IsStable();
            }

            t *= 1 + Math.Clamp(step, -LongestStep, LongestStep);
            t = t > low && t < high ? t : Math.Sqrt(low * high);
        }

        return false;
    }

    /// <summary>For an internal energy at a volume.</summary>
    public bool TryOnIsochore(double volume, double energy, double start)
    {
        double t = start;
        _feed.Isotherm.Select(_feed.Z);
        for (int i = 0; i < MaximumSteps; i++)
        {
            _feed.Isotherm.Temperature = t;
            var residuals = Residuals.From(_feed.Isotherm.Derivatives(1 / volume));
            IdealGasState ideal = flash.System.Ideal.Gas(t, _feed.Z);
            double heatCapacity = ideal.HeatCapacity + (_feed.R * (residuals.HeatCapacity - 1)),
                step = (energy - ideal.Enthalpy - (_feed.R * t * (residuals.Energy - 1))) / (t * heatCapacity);
            if (!(heatCapacity > 0 && double.IsFinite(step)))
            {
                return false;
            }

            t *= 1 + Math.Clamp(step, -LongestStep, LongestStep);
            if (Math.Abs(step) < FinalStep)
            {
                _feed.Isotherm.Temperature = t;
                double pressure = _feed.R * t * (1 + _feed.Isotherm.Derivatives(1 / volume).Y) / volume;
                return pressure > 0 && TryAtVolume(t, pressure, volume, energy);
            }
        }

        return false;
    }

    /// <summary>Goes on from the solver's phases, if they are two.</summary>
    public bool TryFromSplit(Specification first, Specification second) =>
        flash.Phases.Count == 2 && flash.Split.TrySolveFromPhases(first, second) && IsStable();

    /// <summary>Goes on only if the volume is that of the feed's own best root, and not one inside a loop.</summary>
    private bool TryAtVolume(double temperature, double pressure, double volume, double energy)
    {
        const double SameRoot = 1e-10;
        WorkPhase whole = flash.Undivided(temperature, pressure);
        whole.Density = _feed.Density(whole.X, Root.LeastGibbsEnergy);
        return Math.Abs((volume * whole.Density) - 1) < SameRoot
            && TryFrom(temperature, pressure, new(FlashTarget.Volume, volume), new(FlashTarget.InternalEnergy, energy));
    }

    /// <summary>Goes on from the solver's one phase, which meets both specifications at or beside these conditions.</summary>
    private bool TryFrom(double temperature, double pressure, Specification first, Specification second)
    {
        double density = flash.Phases[0].Density;
        try
        {
            // The last small step must not have carried a pure fluid or an azeotrope across its boiling point.
            PhaseSet phases = flash.FirstSplit(temperature, pressure);
            return phases.Count == 1 ? Math.Abs((phases[0].Density / density) - 1) < 1e-4 : TryFromSplit(first, second);
        }
        catch (Exception e) when (e is NoSolutionException or ConvergenceException)
        {
            // These conditions were only a guess, so a failure here says nothing of the answer.
            return false;
        }
    }

    /// <summary>
    /// Where the feed's liquid and its vapour lie either side of the value, the lever rule between them is a good start.
    /// </summary>
    private bool TryStartBetweenRoots(double temperature, double pressure, Specification wanted)
    {
        SplitEquations split = flash.Split;
        Span<double> ratios = split.Variables.AsSpan(0, _feed.Count);
        double liquid = OfOnePhase(temperature, pressure, wanted.Target, Root.Densest).Value;
        _feed.EvaluateAt(flash.Phases[0], flash.Phases[0].Density);
        flash.Phases[0].LogCoefficient.CopyTo(ratios);
        double vapor = OfOnePhase(temperature, pressure, wanted.Target, Root.Lightest).Value;
        _feed.EvaluateAt(flash.Phases[0], flash.Phases[0].Density);
        DenseSolver.AddMultiple(ratios, -1, flash.Phases[0].LogCoefficient);
        split.Share = (wanted.Value - liquid) / (vapor - liquid);
        split.LogTemperature = Math.Log(temperature);
        split.LogPressure = Math.Log(pressure);
        return split.Share is > 0 and < 1;
    }

    private PhaseQuantity OfOnePhase(double temperature, double pressure, FlashTarget target, Root root)
    {
        WorkPhase whole = flash.Undivided(temperature, pressure);
        whole.Density = _feed.Density(whole.X, root);
        var residuals = Residuals.From(_feed.Isotherm.Derivatives(whole.Density));
        return PhaseQuantity.Of(target, _feed, whole, residuals, flash.System.Ideal.Gas(temperature, _feed.Z));
    }

    private bool IsStable()
    {
        PhaseSet phases = flash.Phases;
        for (int k = 0; k < phases.Count; k++)
        {
            // The test's trials keep to one branch, so each phase's other root is looked at here. In a pure fluid the two tie.
            WorkPhase other = flash.Stability.Trial;
            other.CopyFrom(phases[k]);
            _feed.Evaluate(other, Root.LeastGibbsEnergy);
            if (DenseSolver.Dot(other.X, other.LogCoefficient) < DenseSolver.Dot(other.X, phases[k].LogCoefficient) - 1e-10)
            {
                return false;
            }
        }

        return !flash.Stability.FindsNewPhase(phases) && Freezing.Frost(_feed, phases) is null;
    }
}
