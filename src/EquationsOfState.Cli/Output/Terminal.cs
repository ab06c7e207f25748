using System.Globalization;
using Spectre.Console;

namespace EquationsOfState.Cli;

/// <summary>Where a run's results, warnings and progress go.</summary>
internal sealed record Terminal(
    TextWriter Output,
    TextWriter Error,
    bool IsInteractive = false,
    CancellationToken Cancellation = default
)
{
    private IAnsiConsole StatusLine =>
        AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Error), Interactive = InteractionSupport.Yes });

    /// <summary>Text from outside, on one line and with nothing that a terminal would act on.</summary>
    public static string Plain(string text) =>
        string.Concat(
            text.Select(c =>
                char.GetUnicodeCategory(c)
                    is UnicodeCategory.Control
                        or UnicodeCategory.Format
                        or UnicodeCategory.LineSeparator
                        or UnicodeCategory.ParagraphSeparator
                || c >= '\uFFFE'
                    ? ' '
                    : c
            )
        );

    public int Fail(string message, int exitCode)
    {
        Error.WriteLine($"error: {Plain(message)}");
        return exitCode;
    }

    public void Warn(string message) => Error.WriteLine($"warning: {Plain(message)}");

    public void WarnIfFrozen(double temperature, params IEnumerable<Fluid> fluids)
    {
        // The triple point itself, converted from another unit or rounded to the six digits shown, is not below it.
        const double Rounding = 1e-5;
        foreach (
            Substance substance in fluids
                .Select(fluid => fluid.Substance)
                .OfType<Substance>()
                .Where(s => temperature < (1 - Rounding) * s.MinimumTemperature)
                .Distinct()
        )
        {
            Warn(
                Invariant(
                    $"{temperature:G6} K is below the T_min of {substance}, {substance.MinimumTemperature} K."
                ) + " The real substance may be solid there."
            );
        }
    }

    /// <summary>Runs long work, with a status line on a terminal.</summary>
    public T WithProgress<T>(string title, Func<FitOptions, T> work)
    {
        var options = new FitOptions { CancellationToken = Cancellation };
        return !IsInteractive
            ? work(options)
            : StatusLine.Status().Start(title, status => work(options with { Progress = new StatusProgress(title, status) }));
    }

    /// <summary>For a process that ends while a status line has the cursor hidden.</summary>
    public void ShowCursor()
    {
        if (IsInteractive)
        {
            StatusLine.Cursor.Show();
        }
    }

    private sealed class StatusProgress(string title, StatusContext status) : IProgress<FitProgress>
    {
        public void Report(FitProgress value) =>
            status.Status = Invariant($"{title}: pass {value.Evaluations}, deviation {100 * value.RootMeanSquareDeviation:G4} %");
    }
}
