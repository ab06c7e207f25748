namespace EquationsOfState;

/// <summary>Phases that meet at one temperature and pressure. On a feed's boundary the first is the incipient one.</summary>
internal sealed record BoundaryState(double Temperature, double Pressure, BoundaryPhase[] Phases)
{
    // Two solutions for one state agree far better than this, even beside a critical point.
    private const double SameConditions = 1e-5,
        SamePhase = 1e-4;

    private const double NearCritical = 0.05;

    public static BoundaryState From(PhaseSet phases)
    {
        BoundaryPhase[] copies = [.. Enumerable.Range(0, phases.Count).Select(k => BoundaryPhase.From(phases[k]))];
        return new(phases.Temperature, phases.Pressure, copies);
    }

    /// <summary>
    /// The feed's stable phases, or null where the flash has none to give. A search goes on with its neighbours.
    /// </summary>
    public static BoundaryState? TryFlash(FlashSolver flash, double temperature, double pressure)
    {
        try
        {
            return From(flash.Solve(temperature, pressure));
        }
        catch (Exception e) when (e is NoSolutionException or ConvergenceException)
        {
            return null;
        }
    }

    /// <summary>
    /// Estimates of the boundary between two close flashes, the likeliest first: the phases of the side that has fewer, with one
    /// from the other side as incipient. Across a jump both sides have as many, and each has a boundary.
    /// </summary>
    public static IEnumerable<BoundaryState> Between(FlashSolver flash, BoundaryState a, BoundaryState b)
    {
        foreach ((BoundaryState poor, BoundaryState rich) in new[] { (a, b), (b, a) })
        {
            IEnumerable<BoundaryPhase> newcomers = poor.Phases.Length <= rich.Phases.Length ? rich.Phases : [];
            foreach (BoundaryPhase newcomer in newcomers.OrderByDescending(phase => poor.Phases.Min(phase.Distance)))
            {
                PhaseSet phases = (poor with { Phases = [newcomer, .. poor.Phases] }).Load(flash);
                yield return poor with { Phases = [BoundaryPhase.Incipient(flash.Feed, phases[0], phases[1]), .. poor.Phases] };
            }
        }
    }

    /// <summary>Whether two phases differ mostly in density, as those of a pure fluid do.</summary>
    private static bool IsNearlyPure(BoundaryPhase a, BoundaryPhase b) =>
        a.CompositionDistance(b) < 0.01 * Math.Abs(Math.Log(a.Density / b.Density));

    /// <summary>The least distance between two of the phases.</summary>
    public double Separation => Phases.SelectMany((phase, k) => Phases.Take(k).Select(phase.Distance)).Min();

    /// <summary>The temperature on an isobar, or the pressure on an isotherm.</summary>
    public double Position(FlashLine line) => line.Position(Temperature, Pressure);

    /// <summary>A state that was solved for on a line, with the line's own value kept exact.</summary>
    public BoundaryState On(FlashLine line) =>
        line.IsIsobar ? this with { Pressure = line.Value } : this with { Temperature = line.Value };

    /// <summary>The distance from another state in ln T and ln p.</summary>
    public double Remoteness(BoundaryState other) =>
        Math.Abs(Math.Log(Temperature / other.Temperature)) + Math.Abs(Math.Log(Pressure / other.Pressure));

    /// <summary>Whether the conditions and the phases are the same, in any order.</summary>
    public bool IsLike(BoundaryState other) =>
        Phases.Length == other.Phases.Length
        && Remoteness(other) < SameConditions
        && Phases.All(phase => other.Phases.Any(twin => Matches(phase, twin)));

    /// <summary>Whether the same phase is the incipient one, too.</summary>
    public bool IsSameBoundary(BoundaryState other) => IsLike(other) && Matches(Phases[0], other.Phases[0]);

    /// <summary>Whether a phase that has at least some share of the moles would long have frozen.</summary>
    public bool IsFrozen(Feed feed, double leastAmount = 0) =>
        Phases.Any(phase => phase.Amount >= leastAmount && Temperature < Region.Freezing * phase.TemperatureScale(feed));

    /// <summary>Whether the model may mean nothing here, so that a curve which cannot go on is no fault.</summary>
    public bool IsDoubtful(Feed feed) => IsFrozen(feed) || Region.IsBeyondFit(feed, Temperature, Pressure);

    /// <summary>The place of the vapour, or −1 if all phases are liquid.</summary>
    public int VaporIndex(FlashSolver flash)
    {
        // At a nearly pure fluid's critical point a rounding would decide whether the isotherm has a loop.
        BoundaryState labelled = Separation < SamePhase ? this with { Temperature = (1 + 1e-6) * Temperature } : this;
        return PhaseLabels.VaporIndex(flash.Feed, labelled.CopyTo(flash));
    }

    /// <summary>Makes these the solver's phases, each at the real density that is nearest to its own.</summary>
    public PhaseSet Load(FlashSolver flash)
    {
        PhaseSet phases = CopyTo(flash);
        for (int k = 0; k < phases.Count; k++)
        {
            flash.Feed.EvaluateNearby(phases[k]);
        }

        return phases;
    }

    /// <summary>Makes these the solver's phases. Returns false unless they are real, distinct and in equilibrium.</summary>
    public bool TryLoad(FlashSolver flash)
    {
        PhaseSet phases = Load(flash);
        for (int k = 1; k < Phases.Length; k++)
        {
            for (int l = 0; l < k; l++)
            {
                // Beside a pure fluid's critical point T and p hardly fix the densities, and the solution's own are the better.
                double contrast = Math.Log(Phases[k].Density / Phases[l].Density),
                    misfit = (Math.Log(phases[k].Density / phases[l].Density) / contrast) - 1;
                bool soft = Math.Abs(contrast) < NearCritical && IsNearlyPure(Phases[k], Phases[l]);
                if (soft && (phases.Imbalance() > 1e-10 || Math.Abs(misfit) > 0.1))
                {
                    flash.Feed.EvaluateAt(phases[k], Phases[k].Density);
                    flash.Feed.EvaluateAt(phases[l], Phases[l].Density);
                }

                if (!(phases[k].Distance(phases[l]) > 1e-9))
                {
                    return false;
                }
            }
        }

        return phases.Imbalance() < 1e-9;
    }

    public bool IsStable(FlashSolver flash) => IsStable(flash, out _);

    /// <summary>Whether this is the stable state. If it is not for want of a phase, that phase is given.</summary>
    public bool IsStable(FlashSolver flash, out BoundaryPhase? missing)
    {
        missing = null;
        if (!TryLoad(flash))
        {
            return false;
        }

        if (!flash.Stability.FindsNewPhase(flash.Phases))
        {
            return true;
        }

        // What is left of the imbalance can put one of the phases themselves below the plane.
        BoundaryPhase trial = BoundaryPhase.Incipient(flash.Feed, flash.Stability.Trial, flash.Phases[0]);
        missing = Phases.Any(phase => phase.Distance(trial) < 1e-6) ? null : trial;
        return missing is null;
    }

    /// <summary>
    /// How far another phase lies above the tangent plane of these, in RT. For a phase on the plane it is stationary in that
    /// phase's composition and density, so its slope along a curve needs no new solution.
    /// </summary>
    public double Height(Feed feed, BoundaryPhase other)
    {
        BoundaryPhase first = Phases[0];
        double[] potentials = new double[feed.Count];
        feed.Isotherm.Temperature = Temperature;
        feed.Isotherm.Select(other.X);
        double height = feed.Isotherm.Potentials(other.Density, potentials) + Math.Log(other.Density / first.Density) - 1;
        feed.Isotherm.Select(first.X);
        _ = feed.Isotherm.Potentials(first.Density, potentials);
        for (int i = 0; i < feed.Count; i++)
        {
            height += other.X[i] * (other.LogRatio[i] - first.LogRatio[i] - potentials[i]);
        }

        return height + (Pressure / (other.Density * feed.R * Temperature));
    }

    /// <summary>
    /// Whether a phase of a neighbouring flash proves that this one has overlooked a phase. No boundary lies between them.
    /// </summary>
    public bool IsUndercutBy(Feed feed, BoundaryState other) => other.Phases.Any(phase => Height(feed, phase) < -1e-8);

    public override string ToString() => Invariant($"{Phases.Length} phases at {Temperature:G8} K, {Pressure:G8} Pa");

    private static bool Matches(BoundaryPhase a, BoundaryPhase b) =>
        a.Distance(b) + Math.Abs(a.Amount - b.Amount) < SamePhase && (a.Amount == 0) == (b.Amount == 0);

    private PhaseSet CopyTo(FlashSolver flash)
    {
        flash.Feed.SetConditions(Temperature, Pressure);
        PhaseSet phases = flash.Phases;
        (phases.Temperature, phases.Pressure, phases.Count) = (Temperature, Pressure, 0);
        foreach (BoundaryPhase source in Phases)
        {
            WorkPhase phase = phases.Add();
            source.LogRatio.CopyTo(phase.LogRatio, 0);
            phase.Amount = source.Amount;
            phase.Density = source.Density;
            flash.Feed.Normalize(phase);
        }

        return phases;
    }
}
