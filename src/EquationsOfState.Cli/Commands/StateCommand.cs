namespace EquationsOfState.Cli;

/// <summary>The values of --phase.</summary>
internal enum NamedPhase
{
    Liquid,
    Vapor,
}

internal static class StateCommand
{
    private static readonly string[] Usual =
    [
        "phase,quality,T,p,molar-v,density,Z,molar-u,molar-h,h,molar-s,s,molar-g,molar-cv,molar-cp,speed-of-sound",
        "compressibility,expansivity,joule-thomson,fugacity,u,cv,cp,molar-cp0,isentropic-exponent",
        "viscosity,kinematic-viscosity,conductivity,diffusivity,prandtl,surface-tension",
        "viscosity-source,conductivity-source,surface-tension-source",
    ];

    public static Command Create(Terminal terminal)
    {
        var command = new Subcommand(
            "state",
            "Show the stable state of a fluid or a blend, from two of its properties.",
            "state water --model reference --temperature 25C --pressure 1atm",
            "state CO2 --temperature 300K --pressure 80bar --against reference",
            "state R410A --temperature -10C --quality 1",
            "state water --pressure 1atm --enthalpy -1000kJ/kg",
            "state air -T 20C -p 1atm --properties density,viscosity,dh/dp@T"
        );
        var options = new MediumOptions(command, MediumTraits.Caloric);
        var inputs = new StateOptions(command);
        var phase = PhaseOption(command);
        var named = command.Texts("--properties", $"What to show in place of the usual. {Properties.Help}");
        return command.Prints(terminal, parsed =>
        {
            Medium medium = options.Read(parsed, terminal);
            Given[] given = inputs.Read(parsed, medium.MolarMass);
            State Solve(Medium of) => phase(parsed, given) is var (t, p, only) ? of.OnePhase(t, p, only) : of.At(given);

            State state = Solve(medium);
            medium.WarnIfFrozen(state.Temperature, terminal);
            Property[] shown = Properties.Named(named(parsed));
            Properties.WarnIfEmpty(shown, [state], terminal);
            if (shown.Length == 0)
            {
                shown = UsualProperties(medium);
                WarnOfRefusals(state, terminal);
            }

            Report Results(State of) => new Report().Add(shown, of);

            return options.Judged(parsed, terminal, medium, Results(state), real => Results(Solve(real)));
        });
    }

    /// <summary>Adds --phase. Its reader gives the temperature, the pressure and the phase, or null.</summary>
    public static Func<ParseResult, Given[], (double, double, Phase)?> PhaseOption(Subcommand command)
    {
        var choice = command.Choice<NamedPhase>(
            "--phase",
            "With --temperature and --pressure: take this one phase on trust, even where it is only metastable."
        );
        return (parsed, given) =>
            (choice(parsed), Given.Pair(given)) switch
            {
                (null, _) => null,
                (var named, ((Input.Temperature, var t), (Input.Pressure, var p))) =>
                    (t, p, named == NamedPhase.Liquid ? Phase.Liquid : Phase.Vapor),
                _ => throw new ArgumentException("--phase goes with --temperature and --pressure."),
            };
    }

    /// <summary>Says why one phase lacks a transport property that its model has elsewhere.</summary>
    public static void WarnOfRefusals(State state, Terminal terminal)
    {
        if (Report.IfDefined(() => state.Whole.IsothermalCompressibility) is null)
        {
            return;
        }

        foreach (Property property in Properties.Named("viscosity,conductivity"))
        {
            if (property.Refusal(state) is NoSolutionException refusal)
            {
                terminal.Warn(refusal.Message);
            }
        }
    }

    private static Property[] UsualProperties(Medium medium)
    {
        Property[] usual = Properties.Named(Usual);
        if (medium is PureMedium)
        {
            return usual;
        }

        Property byMass = usual[1] with { Field = usual[1].Field with { Title = "quality by mass" } };
        return [usual[0], byMass, Properties.One("vapor-fraction"), .. usual[2..]];
    }
}
