using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using CsvHelper;
using Spectre.Console;

namespace EquationsOfState.Cli;

/// <summary>Prints a <see cref="Report"/> in each format.</summary>
internal static class ReportWriter
{
    private static readonly JsonWriterOptions JsonStyle = new()
    {
        Indented = true,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static void Write(Report report, OutputFormat format, TextWriter output)
    {
        Action<Report, TextWriter> write = format switch
        {
            OutputFormat.Table => WriteTable,
            OutputFormat.Csv => WriteCsv,
            OutputFormat.Json => WriteJson,
            _ => throw new ArgumentException("--format must be table, csv or json."),
        };
        write(report, output);
    }

    private static void WriteTable(Report report, TextWriter output)
    {
        static string Show(Field field, object? value) =>
            value switch
            {
                double number => (number * field.Scale).ToString("G6", CultureInfo.InvariantCulture),
                bool truth => truth ? "yes" : "no",
                _ => Terminal.Plain(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
            };

        List<(Field Field, object? Value)> values = report.Values.FindAll(item => item.Value is not null);
        int width = values.Select(item => item.Field.Title.Length).DefaultIfEmpty().Max();
        foreach ((Field field, object? value) in values)
        {
            output.WriteLine($"{field.Title.PadRight(width)}  {Show(field, value)} {field.Unit}".TrimEnd());
        }

        foreach (Grid grid in report.Grids.Where(grid => !grid.IsDetail && grid.Rows.Any()))
        {
            var table = new Table { Border = TableBorder.Simple };
            for (int i = 0; i < grid.Columns.Count; i++)
            {
                table.AddColumn(
                    new TableColumn(new Text(Terminal.Plain(grid.Columns[i].Heading)))
                    {
                        Alignment = grid.Rows.Any(row => row[i] is double) ? Justify.Right : Justify.Left,
                    }
                );
            }

            foreach (object?[] row in grid.Rows)
            {
                table.AddRow(row.Select((cell, i) => new Text(Show(grid.Columns[i], cell))));
            }

            // A number broken over two lines is worse than a long line, so the table is never squeezed to the window.
            using var text = new StringWriter();
            IAnsiConsole console = AnsiConsole.Create(
                new()
                {
                    Out = new AnsiConsoleOutput(text),
                    Ansi = AnsiSupport.No,
                    Enrichment = new() { UseDefaultEnrichers = false },
                }
            );
            (console.Profile.Width, console.Profile.Capabilities.Unicode) = (10_000, true);
            console.Write(table);
            output.WriteLine();
            foreach (string line in text.ToString().Split('\n').Select(line => line.TrimEnd()).Where(line => line.Length > 0))
            {
                output.WriteLine(line);
            }
        }
    }

    private static void WriteCsv(Report report, TextWriter output)
    {
        // A grid's rows carry the words that name the model, so that a file of numbers still says where it came from.
        List<(Field Field, object? Value)> labels =
            report.Grids.Count == 0 ? report.Values : report.Values.FindAll(item => item.Value is string);
        Grid grid = report.Grids.FirstOrDefault()
            ?? new(
                "",
                [],
                [
                    [],
                ]
            );
        using var csv = new CsvWriter(output, CultureInfo.InvariantCulture, leaveOpen: true);
        foreach (
            IEnumerable<object?> row in grid
                .Rows.Select(row => row.Concat(labels.Select(item => item.Value)))
                .Prepend(grid.Columns.Concat(labels.Select(item => item.Field)).Select(field => field.Key))
        )
        {
            foreach (object? cell in row)
            {
                csv.WriteField(
                    cell switch
                    {
                        // A spreadsheet would run text that starts like a formula.
                        string text when Terminal.Plain(text).TrimStart() is ['=' or '+' or '-' or '@', ..] =>
                            $"'{Terminal.Plain(text)}",
                        string text => Terminal.Plain(text),
                        double number when !double.IsFinite(number) => "",
                        bool truth => truth ? "true" : "false",
                        _ => Convert.ToString(cell, CultureInfo.InvariantCulture),
                    }
                );
            }

            csv.NextRecord();
        }
    }

    private static void WriteJson(Report report, TextWriter output)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(buffer, JsonStyle);
        void Pass()
        {
            json.Flush();
            output.Write(Encoding.UTF8.GetString(buffer.WrittenSpan));
            buffer.ResetWrittenCount();
        }

        json.WriteStartObject();
        WriteMembers(json, report.Values);
        foreach (Grid grid in report.Grids)
        {
            json.WriteStartArray(grid.Key);
            foreach (object?[] row in grid.Rows)
            {
                json.WriteStartObject();
                WriteMembers(json, grid.Columns.Zip(row));
                json.WriteEndObject();
                Pass();
            }

            json.WriteEndArray();
        }

        json.WriteEndObject();
        Pass();
        output.WriteLine();
    }

    private static void WriteMembers(Utf8JsonWriter json, IEnumerable<(Field Field, object? Value)> members)
    {
        foreach ((Field field, object? value) in members)
        {
            switch (value)
            {
                case double number when double.IsFinite(number):
                    json.WriteNumber(field.Key, number);
                    break;
                case null or double:
                    json.WriteNull(field.Key);
                    break;
                case int count:
                    json.WriteNumber(field.Key, count);
                    break;
                case bool truth:
                    json.WriteBoolean(field.Key, truth);
                    break;
                default:
                    json.WriteString(field.Key, value.ToString());
                    break;
            }
        }
    }
}
