using System.Text;
using EquationsOfState.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var interrupt = new CancellationTokenSource();
Console.CancelKeyPress += (_, e) =>
{
    // The first Ctrl+C lets a fit stop cleanly, and the second ends the process.
    e.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
};

using var output = new StreamWriter(Console.OpenStandardOutput(), Console.OutputEncoding);
return Tool.Run(args, new Terminal(output, Console.Error, IsInteractive: !Console.IsErrorRedirected, interrupt.Token));
