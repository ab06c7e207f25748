namespace EquationsOfState.Cli;

internal static class FlashCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Subcommand(
            "flash",
            "Show a mixture's stable phases, from two of its properties.",
            "flash methane=0.6 n-butane=0.4 --temperature 300K --pressure 40bar",
            "flash CO2=98 nitrogen=2 --kij bundled --pressure 5MPa --vapor-fraction 0",
            "flash methane=0.9 ethane=0.06 nitrogen=0.04 --model gerg-2008 -T 10C -p 60bar --properties Z,speed-of-sound",
            "flash R407C --pressure 5bar --quality 0.3"
        );
        var options = new MixtureOptions(command);
        var inputs = new StateOptions(command);
        var zero = MixtureOptions.Zero(command);
        var phase = StateCommand.PhaseOption(command);
        var named = command.Texts("--properties", $"What to add of each phase. {Properties.Help}");
        return command.Prints(terminal, parsed =>
        {
            ChosenMixture chosen = options.Read(parsed);
            chosen = zero(parsed) is { } referenceState ? chosen.WithReferenceState(referenceState) : chosen;
            Given[] given = inputs.Read(parsed, chosen.MolarMass);
            State state = phase(parsed, given) is var (t, p, only)
                ? new(chosen.Mixture.SinglePhaseAtTemperaturePressure(t, p, only, chosen.Amounts), null)
                : new(Solve(chosen.Mixture, chosen.Amounts, given));
            Part[] parts = Parts(state, chosen.Amounts);
            Property[] added = Properties.Named(named(parsed));
            chosen.WarnIfFrozen(state.Temperature, terminal);
            Properties.WarnIfEmpty(added, parts.Select(part => part.State), terminal);
            return Whole(chosen.WarnOfGaps(terminal).Heading(), state).Add(Phases(chosen, parts, added)).Add(Transport(parts));
        });
    }

    private static MixtureState Solve(Mixture mixture, double[] z, Given[] given)
    {
        ((Input first, double x), (Input second, double y)) = Given.Pair(given);
        return (first, second) switch
        {
            (Input.Temperature, Input.Pressure) => mixture.AtTemperaturePressure(x, y, z),
            (Input.Temperature, Input.Volume) => mixture.AtTemperatureVolume(x, y, z),
            (Input.Temperature, Input.Entropy) => mixture.AtTemperatureEntropy(x, y, z),
            (Input.Temperature, Input.Quality) => mixture.AtTemperatureVaporMassFraction(x, y, z),
            (Input.Temperature, Input.VaporFraction) => mixture.AtTemperatureVaporFraction(x, y, z),
            (Input.Pressure, Input.Volume) => mixture.AtPressureVolume(x, y, z),
            (Input.Pressure, Input.Enthalpy) => mixture.AtPressureEnthalpy(x, y, z),
            (Input.Pressure, Input.Entropy) => mixture.AtPressureEntropy(x, y, z),
            (Input.Pressure, Input.Quality) => mixture.AtPressureVaporMassFraction(x, y, z),
            (Input.Pressure, Input.VaporFraction) => mixture.AtPressureVaporFraction(x, y, z),
            (Input.InternalEnergy, Input.Volume) => mixture.AtInternalEnergyVolume(x, y, z),
            (Input.Enthalpy, Input.Entropy) => mixture.AtEnthalpyEntropy(x, y, z),
            _ => throw Given.NoSuchPair(),
        };
    }

    private static Part[] Parts(State state, double[] amounts) =>
        state.Mixed is { } mixed
            ? [.. mixed.Phases.Select(one => new Part(one.Phase, one.Fraction, new(one.Properties, null), one.Composition))]
            : [new(state.Whole.Phase, 1, state, [.. amounts.Select(amount => amount / amounts.Sum())])];

    private static Report Whole(Report heading, State state)
    {
        double OfOnePhase() => state.Whole.Phase == Phase.Liquid ? 0 : 1;
        double ByMass() => state.Mixed?.VaporMassFraction ?? OfOnePhase();

        return heading
            .Add(Properties.Named("T,p"), state)
            .Add(new Field("vaporFraction", "vapour fraction"), state.Mixed?.VaporFraction ?? OfOnePhase())
            .Add(new Field("vaporMassFraction", "by mass"), Report.IfDefined(ByMass))
            .Add(Properties.Named("molar-v,density,molar-u,molar-h,h,molar-s,s,surface-tension,surface-tension-source"), state);
    }

    private static Grid Phases(ChosenMixture chosen, Part[] parts, Property[] added)
    {
        Property[] usual = Properties.Named("molar-v,density"),
            more = [.. added.ExceptBy([Field.Phase.Key, .. usual.Select(known => known.Field.Key)], known => known.Field.Key)];
        object?[] Row(Part part) =>
            [
                State.NameOf(part.Phase),
                part.Fraction,
                .. usual.Select(property => property.Of(part.State)),
                .. part.Composition,
                .. more.Select(property => property.Of(part.State)),
            ];

        Field[] columns =
        [
            Field.Phase,
            new("fraction", "fraction"),
            .. usual.Select(property => property.Field),
            .. chosen.Amounts.Select((_, i) => new Field($"x({chosen.Name(i)})", chosen.Name(i))),
            .. more.Select(property => property.Field),
        ];
        return new("phases", columns, parts.Select(Row));
    }

    /// <summary>It has no rows if the model has no transport properties.</summary>
    private static Grid Transport(Part[] parts)
    {
        Property[] shown = Properties.Named("viscosity,conductivity,prandtl,viscosity-source,conductivity-source");
        object?[] Row(Part part) => [State.NameOf(part.Phase), .. shown.Select(property => property.Of(part.State))];

        object?[][] rows = Array.ConvertAll(parts, Row);
        bool hasValues = rows.Any(row => row.OfType<double>().Any());
        return new("transport", [Field.Phase, .. shown.Select(property => property.Field)], hasValues ? rows : []);
    }

    private sealed record Part(Phase Phase, double Fraction, State State, IReadOnlyList<double> Composition);
}
