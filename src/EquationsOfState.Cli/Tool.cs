using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace EquationsOfState.Cli;

/// <summary>The eos command: its subcommands, and the turning of every failure into one line.</summary>
internal static class Tool
{
    private const int NoSolution = 1,
        BadInput = 2,
        Fault = 3,
        Interrupted = 130;

    public static RootCommand Commands(Terminal terminal) =>
        new("Thermodynamics of pure fluids, blends, mixtures, humid air and brines.")
        {
            SubstancesCommand.Create(terminal),
            BlendsCommand.Create(terminal),
            InfoCommand.Create(terminal),
            CriticalCommand.Create(terminal),
            SaturationCommand.Create(terminal),
            MeltingCommand.Create(terminal),
            StateCommand.Create(terminal),
            TableCommand.Create(terminal),
            ProcessCommand.Create(terminal),
            InversionCommand.Create(terminal),
            FlashCommand.Create(terminal),
            EnvelopeCommand.Create(terminal),
            AirCommand.Create(terminal),
            BrineCommand.Create(terminal),
            FitCommands.Fit(terminal),
            FitCommands.Compare(terminal),
            PlotCommand.Create(terminal),
        };

    public static int Run(string[] args, Terminal terminal)
    {
        RootCommand root = Commands(terminal);
        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        try
        {
            string[] words = args.Length == 0 ? ["--help"] : UnquotedUnits.Join(args, root);
            ParseResult parsed = root.Parse(words, new() { ResponseFileTokenReplacer = null });
            int code =
                parsed.Errors.Count > 0
                    ? terminal.Fail($"{parsed.Errors[0].Message} See 'eos --help'.", BadInput)
                    : parsed.Invoke(
                        new()
                        {
                            Output = terminal.Output,
                            Error = terminal.Error,
                            EnableDefaultExceptionHandler = false,
                        }
                    );
            terminal.Output.Flush();
            terminal.Cancellation.ThrowIfCancellationRequested();
            return code;
        }
        catch (Exception e)
        {
            return e switch
            {
                OperationCanceledException => Interrupt(terminal),
                NoSolutionException => terminal.Fail(Failures.Reason(e.Message), NoSolution),
                ArgumentException or InvalidOperationException or IOException or UnauthorizedAccessException => terminal.Fail(
                    Failures.Reason(e.Message),
                    BadInput
                ),
                _ => terminal.Fail($"{e.Message} This is a fault in eos; please report it with the command.", Fault),
            };
        }
    }

    public static int Interrupt(Terminal terminal) => terminal.Fail("Interrupted.", Interrupted);

    private sealed class HelpWithExamples(HelpAction standard) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            int code = standard.Invoke(parseResult);
            Command command = parseResult.CommandResult.Command;
            TextWriter output = parseResult.InvocationConfiguration.Output;
            output.WriteLine("Examples:");
            foreach (
                string example in command is Subcommand { Examples.Count: > 0 } own
                    ? own.Examples
                    : command.Subcommands.OfType<Subcommand>().SelectMany(c => c.Examples.Take(1))
            )
            {
                output.WriteLine($"  eos {example}");
            }

            return code;
        }
    }
}
