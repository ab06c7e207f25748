namespace EquationsOfState.Cli;

/// <summary>A pure fluid or a blend on one model: whatever the user can name where a substance stands.</summary>
internal abstract record Medium(string Name, string ModelName)
{
    /// <summary>Whether its model is a reference equation or GERG-2008, so that its numbers are the real ones.</summary>
    public abstract bool IsReal { get; }

    /// <summary>In kg/mol, or null if it is not known.</summary>
    public abstract double? KnownMolarMass { get; }

    /// <summary>Below this the liquid freezes, or the equation's data end. In K, or zero if it is not known.</summary>
    public abstract double MinimumTemperature { get; }

    /// <summary>The limits beyond which it refuses states.</summary>
    public virtual ValidRange? Range => null;

    public abstract (double Temperature, double Pressure, double MolarVolume) Critical { get; }

    /// <summary>The top of the dome, which scales tables and charts: the critical point, if there is one.</summary>
    public virtual (double Temperature, double Pressure, double MolarVolume) Summit => Critical;

    /// <summary>What has its inversion curve: for a blend, its one phase at its own composition.</summary>
    public abstract Fluid AsFluid { get; }

    /// <summary>The same on the reference equations, with the same zero of enthalpy and entropy.</summary>
    /// <exception cref="ArgumentException">It has no reference equation.</exception>
    public abstract Medium OnReference();

    public abstract Medium WithReferenceState(ReferenceState referenceState);

    public abstract State OnePhase(double temperature, double pressure, Phase phase);

    public abstract State Compress(State inlet, double pressure, double efficiency);

    public abstract State Expand(State inlet, double pressure, double efficiency);

    public abstract State Throttle(State inlet, double pressure);

    public abstract State Mix(State first, State second, double secondOverFirst);

    /// <summary>Warns of a temperature at which the real substance may be solid, if the model does not know.</summary>
    public abstract void WarnIfFrozen(double temperature, Terminal terminal);

    public double MolarMass() =>
        KnownMolarMass ?? throw new ArgumentException($"A value per mass needs the molar mass of {Name}. Give --molar-mass.");

    public virtual Report Heading() => new Report().Add(Field.Substance, Name).Add(Field.Model, ModelName);

    public State At(params IEnumerable<Given> inputs)
    {
        (Given first, Given second) = Given.Pair(inputs);
        return Solve(first.Input, first.Value, second.Input, second.Value);
    }

    public State At(Input first, double x, Input second, double y) => At(new Given(first, x), new Given(second, y));

    /// <summary>Null where there is no such state.</summary>
    public State? TryAt(Input first, double x, Input second, double y) => Report.IfExists(() => At(first, x, second, y));

    protected abstract State Solve(Input first, double x, Input second, double y);
}
