namespace EquationsOfState;

/// <summary>
/// Finds the stable state that meets two specifications: directly where that works, and else by a bracketed search.
/// </summary>
internal sealed class StateFinder(FlashSolver flash)
{
    // The range of a search in temperature, relative to the mean critical temperature, and of one in pressure, in Pa.
    private const double Coldest = 0.02,
        Hottest = 200,
        LowestPressure = 1e-250,
        HighestPressure = 1e13;

    // Where a search in pressure starts, if nothing tells it better.
    private const double OrdinaryPressure = 1e6;

    private readonly Feed _feed = flash.Feed;
    private readonly DirectFlash _direct = new(flash);
    private readonly PhaseSet _kept = new(flash.Feed.Count);

    private double LowestTemperature => Coldest * _feed.TemperatureScale;

    private double HighestTemperature => Math.Max(Hottest * _feed.TemperatureScale, 1e4);

    private double WarmStart => Math.Max(_feed.TemperatureScale, IdealGasState.ReferenceTemperature);

    /// <exception cref="NoSolutionException">There is no such state.</exception>
    public PhaseSet OnLine(FlashLine line, Specification wanted)
    {
        if (line.IsIsobar ? TryOnIsobar(line, wanted) : TryOnIsotherm(line, wanted))
        {
            return flash.Phases;
        }

        string range = line.IsIsobar
            ? Invariant($"from {LowestTemperature:G4} K to {HighestTemperature:G4} K")
            : Invariant($"from {LowestPressure} Pa to {HighestPressure:G1} Pa");
        throw new NoSolutionException($"No state at {line} has {wanted}, {Within(range)}.");
    }

    /// <exception cref="NoSolutionException">There is no such state.</exception>
    public PhaseSet AtEnergyVolume(double energy, double volume)
    {
        Specification held = new(FlashTarget.Volume, volume),
            wanted = new(FlashTarget.InternalEnergy, energy);

        // Most states with two phases lie somewhat below the mean critical temperature.
        double start = 0.9 * _feed.TemperatureScale;
        return _direct.TryOnIsochore(volume, energy, WarmStart) || TryAcross(isIsobar: false, held, wanted, start)
            ? flash.Phases
            : throw NoState(held, wanted);
    }

    /// <exception cref="NoSolutionException">There is no such state.</exception>
    public PhaseSet AtEnthalpyEntropy(double enthalpy, double entropy)
    {
        Specification held = new(FlashTarget.Entropy, entropy),
            wanted = new(FlashTarget.Enthalpy, enthalpy);
        return TryAcross(isIsobar: true, held, wanted, OrdinaryPressure) ? flash.Phases : throw NoState(held, wanted);
    }

    private NoSolutionException NoState(Specification held, Specification wanted) =>
        new($"No state has {held} and {wanted}, {Within("at any temperature and pressure")}.");

    private string Within(string range) => _feed.Model.HasFalseBranches ? "where the model has a gas or a liquid" : range;

    private bool TryOnIsobar(FlashLine line, Specification wanted) =>
        _direct.TryOnIsobar(line.Value, wanted, WarmStart, LowestTemperature, HighestTemperature)
        || flash.Search.TrySolve(line, wanted.Target, wanted.Value, WarmStart, LowestTemperature, HighestTemperature);

    private bool TryOnIsotherm(FlashLine line, Specification wanted)
    {
        // A fitted equation has no state at the pressure that an ideal gas would need to be as dense as a liquid.
        const double HighestStart = 1e7;
        double start = wanted.Target == FlashTarget.Volume ? _feed.R * line.Value / wanted.Value : OrdinaryPressure;
        start = _feed.Model.HasFalseBranches ? Math.Min(start, HighestStart) : start;
        return flash.Search.TrySolve(line, wanted.Target, wanted.Value, start, LowestPressure, HighestPressure);
    }

    /// <summary>
    /// Searches from line to line, meeting one specification on each, for the other, which rises from one to the next.
    /// </summary>
    private bool TryAcross(bool isIsobar, Specification held, Specification wanted, double start)
    {
        var across = new Across(this, isIsobar, held, wanted);
        BracketWalk walk = isIsobar
            ? BracketWalk.InPressure(LowestPressure, HighestPressure)
            : BracketWalk.InTemperature(LowestTemperature, HighestTemperature);
        return walk.TrySolve(ref across, start, rises: true) && Math.Abs(flash.Search.Mismatch(wanted)) < FlashSearch.Match;
    }

    private double Probe(FlashLine line, Specification held, Specification wanted)
    {
        if (!(line.IsIsobar ? TryOnIsobar(line, held) : TryOnIsotherm(line, held)))
        {
            return double.NaN;
        }

        double mismatch = flash.Search.Mismatch(wanted);
        if (mismatch == 0 || flash.Phases.Count != 2)
        {
            return mismatch;
        }

        _kept.CopyFrom(flash.Phases);
        if (_direct.TryFromSplit(held, wanted))
        {
            return 0;
        }

        flash.Phases.CopyFrom(_kept);
        _feed.SetConditions(_kept.Temperature, _kept.Pressure);
        return mismatch;
    }

    private readonly record struct Across(StateFinder Finder, bool IsIsobar, Specification Held, Specification Wanted)
        : IRootFunction
    {
        public (double Value, double Slope) At(double x) => (Finder.Probe(new(IsIsobar, x), Held, Wanted), double.NaN);
    }
}
