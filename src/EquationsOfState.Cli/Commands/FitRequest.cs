namespace EquationsOfState.Cli;

/// <summary>The arguments of a fit, which 'eos fit' and 'eos plot residuals' share.</summary>
internal sealed class FitRequest(Subcommand command)
{
    private readonly Argument<string> _data = DataArgument(command);
    private readonly FluidOptions _fluid = new(command, substanceIsOption: true);
    private readonly Option<string> _alpha = command.Option<string>(
        "--alpha",
        "twu or mathias-copeman, in place of a cubic model's own alpha function."
    );
    private readonly Option<bool> _shift = command.Option<bool>(
        "--volume-shift",
        "Give a cubic model a volume shift, and fit it too."
    );
    private readonly Option<string> _free = command.Option<string>(
        "--free",
        "The parameters that move, such as Tc,pc,omega; or 'none'. The default is all but Tc and pc."
    );

    public static Argument<string> DataArgument(Subcommand command) =>
        command.Argument<string>(
            "data",
            Invariant(
                $"A CSV file of up to {TextFile.MostBytes >> 20} MiB whose headers give units, such as 'T [K]' and 'p [bar]'."
            ),
            ArgumentArity.ExactlyOne
        );

    /// <summary>Published tables often end on a critical point that is rounded up. That row is left out, with a warning.</summary>
    public static List<Measurement> ReadData(string path, Substance substance, double tc, Terminal terminal)
    {
        List<Measurement> data = DataFile.Read(path, substance);
        int left = data.RemoveAll(m => m.Pressure is null && m.Temperature > tc && m.Temperature < 1.0001 * tc);
        if (left > 0)
        {
            terminal.Warn(Invariant($"{left} saturation values lie just above Tc, {tc} K, and are left out."));
        }

        return data;
    }

    public string DataPath(ParseResult parsed) => parsed.GetRequiredValue(_data);

    public FitResult<ModelDefinition> Run(ParseResult parsed, Terminal terminal)
    {
        ModelDefinition start = _fluid.Read(parsed, forFitting: true);
        start = parsed.GetValue(_alpha) is not { } alpha
            ? start
            : start.WithAlpha(
                Enum.GetValues<AlphaKind>()
                    .Select(kind => (AlphaKind?)kind)
                    .FirstOrDefault(kind => ModelNames.Letters($"{kind}") == ModelNames.Letters(alpha))
                    ?? throw new ArgumentException($"--alpha is '{alpha}'; it must be twu or mathias-copeman.")
            );
        start = parsed.GetValue(_shift) && start.Parameters[^1].Name != "shift" ? start.WithVolumeShift() : start;
        string[]? free = parsed.GetValue(_free) is { } names
            ?
            [
                .. names
                    .Split(',', StringSplitOptions.TrimEntries)
                    .Where(name => !name.Equals("none", StringComparison.OrdinalIgnoreCase)),
            ]
            : null;
        List<Measurement> data = ReadData(DataPath(parsed), start.Substance, start["Tc"], terminal);
        FitResult<ModelDefinition> fit = terminal.WithProgress("Fitting", options =>
            Fitter.Fit(start, data, options with { FreeParameters = free })
        );
        terminal.WarnIfFrozen(data.Min(measurement => measurement.Temperature), start.Fluid);
        return fit;
    }
}
