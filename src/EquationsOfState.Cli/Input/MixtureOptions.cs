namespace EquationsOfState.Cli;

/// <summary>The arguments that choose a mixture: its components and amounts, its model and its kij.</summary>
internal sealed class MixtureOptions(Subcommand command, bool withAmounts = true)
{
    private readonly Argument<string[]> _components = command.Argument<string[]>(
        "components",
        $"Each a substance, a blend or a saved model file{(withAmounts ? ", with its amount: methane=0.6" : "")}.",
        ArgumentArity.OneOrMore
    );

    private readonly Func<ParseResult, string?> _model = command.Text(
        "--model",
        $"One of {ModelNames.List}, but not van-laar; or a saved model of one component. {ModelNames.Usual}",
        "-m"
    );
    private readonly Func<ParseResult, string[]> _kij = Interactions(command);
    private readonly Func<ParseResult, bool> _estimate = Estimate(command);
    private readonly Func<ParseResult, bool> _byMass = withAmounts
        ? command.Flag("--mass", "The amounts are masses, not moles.")
        : _ => false;

    public static Func<ParseResult, string[]> Interactions(Subcommand command) =>
        command.Texts(
            "--kij",
            "'bundled' (peng-robinson only), or a pair such as methane:CO2=0.1. Repeat it for several. The default is zero."
        );

    public static Func<ParseResult, bool> Estimate(Subcommand command) =>
        command.Flag("--estimate-pairs", "Mix reference equations by the usual estimate where a pair has no data.");

    public static Func<ParseResult, ReferenceState?> Zero(Subcommand command) =>
        command.Choice<ReferenceState>(
            "--reference-state",
            "The zero of enthalpy and entropy. The default is a reference equation's customary one, iir for a blend, and else "
                + "the ideal gas at 298.15 K and 1 atm."
        );

    public ChosenMixture Read(ParseResult parsed) =>
        MixtureBuilder.Build(
            command,
            new(parsed.GetRequiredValue(_components), _model(parsed))
            {
                Pairs = _kij(parsed),
                EstimatesPairs = _estimate(parsed),
                HasAmounts = withAmounts,
                IsByMass = _byMass(parsed),
            }
        );
}
