namespace EquationsOfState.Cli;

/// <summary>The arguments of a fit, which 'eos fit' and 'eos plot residuals' share.</summary>
internal sealed class FitRequest(Subcommand command)
{
    // With kij fitted, bubble pressures that are still this far off are seldom the model's fault alone.
    private const double PoorBinaryFit = 0.15;

    private readonly FluidOptions _fluid = new(command, isForFits: true);
    private readonly FitDataOptions _data = new(command);
    private readonly Func<ParseResult, AlphaKind?> _alpha = command.Choice<AlphaKind>(
        "--alpha",
        "An alpha function in place of a cubic model's own."
    );
    private readonly Func<ParseResult, bool> _shift = command.Flag(
        "--volume-shift",
        "Give a cubic model a volume shift, and fit it too."
    );
    private readonly Func<ParseResult, string?> _free = command.Text(
        "--free",
        "The parameters that move, such as Tc,pc,omega; or 'none'. The default is all but Tc and pc."
    );
    private readonly Func<ParseResult, string[]> _kij = command.Texts(
        "--kij",
        "For a binary, which is --substance given twice: the kij to start from, as 'bundled' or methane:CO2=0.1."
    );

    public bool IsBinary(ParseResult parsed) => _fluid.Names(parsed).Length > 1;

    public (FitResult<ModelDefinition> Fit, FitData Data) FitFluid(ParseResult parsed, Terminal terminal)
    {
        ModelDefinition start = _fluid.Read(parsed, forFitting: true);
        if (start.Model == Model.Reference && Free(parsed) is not [])
        {
            throw new ArgumentException("A reference equation has nothing to fit. Give --free none to compare it with data.");
        }

        start = _alpha(parsed) is { } alpha ? start.WithAlpha(alpha) : start;
        start = _shift(parsed) && start.Parameters[^1].Name != "shift" ? start.WithVolumeShift() : start;
        FitData data = _data.Read(parsed, _fluid.DataPath(parsed), new(start), terminal);
        try
        {
            FitResult<ModelDefinition> fit = terminal.WithProgress("Fitting", options =>
                Fitter.Fit(start, data.Measurements, options with { FreeParameters = Free(parsed) })
            );
            terminal.WarnIfFrozen(data.Measurements.Min(measurement => measurement.Temperature), start.Fluid);
            return (fit, data);
        }
        catch (NoSolutionException e) when (e.Message.Contains("volume shift", StringComparison.Ordinal))
        {
            throw new NoSolutionException($"{e.Message} Give --volume-shift, and with liquid volumes alone --free shift too.");
        }
    }

    public (ChosenMixture Fitted, FitResult<Mixture> Fit, FitData Data) FitBinary(ParseResult parsed, Terminal terminal)
    {
        string[] names = _fluid.Names(parsed);
        if (names.Length != 2)
        {
            throw new ArgumentException("A kij is fitted to a binary's data, so give --substance twice and no more.");
        }

        string? model = _fluid.Models(parsed).FirstOrDefault();
        var request = new MixtureRequest(names, model) { Pairs = _kij(parsed), HasAmounts = false };
        ChosenMixture start = MixtureBuilder.Build(command, request);
        if (start.Substances.Length != 2 || (start.IsReal && Free(parsed) is not []))
        {
            throw new ArgumentException("A kij is fitted to two pure substances on a simple model, such as peng-robinson.");
        }

        var subject = new DataSubject(start.Substances);
        FitData data = _data.Read(parsed, _fluid.DataPath(parsed), subject, terminal);
        FitResult<Mixture> fit = terminal.WithProgress("Fitting", options =>
            Fitter.FitInteraction(start.Mixture, data.Measurements, options with { FreeParameters = Free(parsed) })
        );
        terminal.WarnIfFrozen(data.Measurements.Min(measurement => measurement.Temperature), fit.Model.Components);
        if (fit.Parameters.Count > 0 && fit.RootMeanSquareDeviation > PoorBinaryFit)
        {
            terminal.Warn($"The fit is poor. Check the order of the substances: component 1 is {start.Name(0)}.");
        }

        return ((start with { Mixture = fit.Model }).WarnOfGaps(terminal), fit, data);
    }

    private string[]? Free(ParseResult parsed)
    {
        string[]? names = _free(parsed)?.Split(',', StringSplitOptions.TrimEntries);
        return names is [var only] && only.Equals("none", StringComparison.OrdinalIgnoreCase) ? [] : names;
    }
}
