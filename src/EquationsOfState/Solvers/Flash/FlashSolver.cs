namespace EquationsOfState;

/// <summary>The flash at a temperature and pressure, with all its scratch space. One thread uses it at a time.</summary>
internal sealed class FlashSolver
{
    // Each round adds a phase and lowers the Gibbs energy. Real cases take three or four.
    private const int MaximumRounds = 24;

    // By this round the same phase is being added and lost again, because it is too small for the energy to show its gain.
    private const int StuckRound = 12;

    // Beyond this, the rounding of ln φ alone would exceed the tolerance on fugacities.
    private const double LargestLogCoefficient = 2e4;

    private readonly int _phaseLimit;

    public FlashSolver(MixtureSystem system)
    {
        System = system;
        _phaseLimit = system.PhaseLimit;
        Feed = new(system.Model, system.CriticalPoints());
        Stability = new(Feed);
        Minimizer = new(Feed);
        Phases = new(Feed.Count);
    }

    public MixtureSystem System { get; }

    public Feed Feed { get; }

    public StabilityTest Stability { get; }

    public GibbsMinimizer Minimizer { get; }

    /// <summary>The last result.</summary>
    public PhaseSet Phases { get; }

    public FlashSearch Search => field ??= new(this);

    public StateFinder Finder => field ??= new(this);

    public SplitEquations Split => field ??= new(this);

    /// <summary>Makes the feed the only phase, and leaves it to be evaluated.</summary>
    public WorkPhase Undivided(double temperature, double pressure)
    {
        Feed.SetConditions(temperature, pressure);
        (Phases.Temperature, Phases.Pressure, Phases.Count) = (temperature, pressure, 0);
        WorkPhase whole = Phases.Add();
        Feed.Z.AsSpan().CopyTo(whole.X);
        Array.Clear(whole.LogRatio);
        whole.Amount = 1;
        return whole;
    }

    /// <summary>The feed as one phase, stable or not.</summary>
    public PhaseSet Homogeneous(double temperature, double pressure)
    {
        WorkPhase whole = Undivided(temperature, pressure);
        if (pressure > Freezing.HighestPressure && Feed.Model.HasFalseBranches)
        {
            throw Freezing.TooCompressed(Feed);
        }

        Feed.Evaluate(whole, Root.LeastGibbsEnergy);
        RequireResolvable(whole);
        return Phases;
    }

    /// <summary>Finds the stable phases of the feed.</summary>
    public PhaseSet Solve(double temperature, double pressure) => Solve(temperature, pressure, _phaseLimit);

    /// <summary>The same, but false where a model with false branches has no phase to offer.</summary>
    public bool TrySolve(double temperature, double pressure)
    {
        try
        {
            _ = Solve(temperature, pressure);
            return true;
        }
        catch (NoSolutionException) when (Feed.Model.HasFalseBranches)
        {
            return false;
        }
    }

    /// <summary>The feed if it is stable, and else a split that is not tested further.</summary>
    public PhaseSet FirstSplit(double temperature, double pressure) => Solve(temperature, pressure, 2);

    private PhaseSet Solve(double temperature, double pressure, int phaseLimit)
    {
        Minimizer.TrySplitByVolatility(Homogeneous(temperature, pressure));
        bool seeksSupercooled = true;
        for (int round = 0; round < MaximumRounds; round++)
        {
            if ((phaseLimit == 2 && Phases.Count == 2) || !Stability.FindsNewPhase(Phases, seeksSupercooled))
            {
                return Freezing.Frost(Feed, Phases) is int frost ? throw Freezing.FrozenOut(Feed, System.NameOf(frost)) : Phases;
            }

            RequireResolvable(Stability.Trial);
            if (seeksSupercooled && Freezing.IsSecondLiquidSupercooled(Feed, Phases, Stability.Trial))
            {
                seeksSupercooled = TryAddSupercooled();
            }
            else if (round == StuckRound && Phases.Count > 1)
            {
                Minimizer.ReplaceSmallest(Phases, Stability.Trial);
            }
            else
            {
                Minimizer.AddAndMinimize(Phases, Stability.Trial);
            }
        }

        throw Minimizer.Failure(Phases, "found no stable set of phases");
    }

    /// <summary>Adds the trial. If it would freeze, the phases stay as they were, with its components in solution.</summary>
    private bool TryAddSupercooled()
    {
        var before = new PhaseSet(Feed.Count);
        before.CopyFrom(Phases);
        try
        {
            Minimizer.AddAndMinimize(Phases, Stability.Trial);
            return true;
        }
        catch (NoSolutionException) when (Phases.Count < PhaseSet.Capacity)
        {
            Phases.CopyFrom(before);
            return false;
        }
    }

    private void RequireResolvable(WorkPhase phase)
    {
        if (Feed.Model.HasFalseBranches && double.IsNaN(phase.Density))
        {
            throw Freezing.NoPhase(Feed);
        }

        for (int i = 0; i < Feed.Count; i++)
        {
            if (
                !(Math.Abs(phase.LogCoefficient[i]) < LargestLogCoefficient && double.IsFinite(1 / phase.Density))
                && Feed.Z[i] > 0
            )
            {
                throw new NoSolutionException(
                    Invariant(
                        $"At {Feed.Temperature} K and {Feed.Pressure} Pa the model's fugacities are beyond the range of a double."
                    )
                );
            }
        }
    }
}
