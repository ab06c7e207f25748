using System.Text;
using EquationsOfState.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var interrupt = new CancellationTokenSource();
using var output = new StreamWriter(Console.OpenStandardOutput(), Console.OutputEncoding);
var terminal = new Terminal(output, Console.Error, IsInteractive: !Console.IsErrorRedirected, interrupt.Token);
Console.CancelKeyPress += (_, e) =>
{
    // A fit stops by itself, and a file that is being written gets time to be finished. All other work is cut short.
    const int GraceMilliseconds = 300;
    e.Cancel = true;
    interrupt.Cancel();
    Thread.Sleep(GraceMilliseconds);
    terminal.ShowCursor();
    Environment.Exit(Tool.Interrupt(terminal));
};

return Tool.Run(args, terminal);
