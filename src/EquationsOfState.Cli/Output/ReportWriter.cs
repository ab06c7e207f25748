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

    /// <summary>The units are those of a table. CSV and JSON are always in SI.</summary>
    public static void Write(Report report, OutputFormat format, UnitSystem? units, TextWriter output)
    {
        Field InUnits(Field field) => field.In(units);

        switch (format)
        {
            case OutputFormat.Csv:
                WriteCsv(report, output);
                break;
            case OutputFormat.Json:
                WriteJson(report, output);
                break;
            default:
                WriteValues([.. report.Values.Select(item => (InUnits(item.Field), item.Value))], output);
                WriteGrids(report.Grids.Select(grid => grid with { Columns = [.. grid.Columns.Select(InUnits)] }), output);
                break;
        }
    }

    private static string Show(Field field, object? value) =>
        value switch
        {
            // Adding zero drops the sign of a negative zero.
            double number when field.Decimals is int places => Invariant($"{Math.Round(field.InUnit(number), places) + 0.0:G6}"),
            double number => Invariant($"{field.InUnit(number):G6}"),
            bool truth => truth ? "yes" : "no",
            _ => Terminal.Plain(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };

    /// <summary>One to a line, but with any reference value and deviation in columns beside it.</summary>
    private static void WriteValues(List<(Field Field, object? Value)> values, TextWriter output)
    {
        static string Text((Field Field, object? Value) item) =>
            item.Value is null ? "" : $"{Show(item.Field, item.Value)} {item.Field.Unit}".TrimEnd();

        ILookup<string?, (Field Field, object? Value)> beside = values.ToLookup(item => item.Field.Beside);
        List<string[]> lines =
        [
            .. beside[null]
                .Select(string[] (item) => [item.Field.Title, Text(item), .. beside[item.Field.Key].Select(Text)])
                .Where(cells => cells.Skip(1).Any(cell => cell.Length > 0)),
        ];
        if (lines.FindIndex(cells => cells.Length > 2) is var first and >= 0)
        {
            lines.Insert(first, ["", "model", "reference", "off by"]);
        }

        int Width(int column) => lines.Where(cells => cells.Length > column + 1).Max(cells => cells[column].Length);

        foreach (string[] cells in lines)
        {
            IEnumerable<string> padded = cells[..^1].Select((cell, i) => cell.PadRight(Width(i)));
            output.WriteLine(string.Join("  ", padded.Append(cells[^1])).TrimEnd());
        }
    }

    private static void WriteGrids(IEnumerable<Grid> grids, TextWriter output)
    {
        foreach (Grid grid in grids.Where(grid => !grid.IsDetail && grid.Rows.Any()))
        {
            // A wide table has its units on a second line.
            const int Wide = 120;
            bool isWide = grid.Columns.Sum(column => column.Heading.Length) + (3 * grid.Columns.Count) > Wide;
            List<string> keys = [.. grid.Columns.Select(column => column.Key)];
            (int Index, Field Field)[] columns =
                [.. grid.Columns.Index().OrderBy(column => column.Item.Beside is { } key ? keys.IndexOf(key) : column.Index)];
            var table = new Table { Border = TableBorder.Simple };
            foreach ((int i, Field field) in columns)
            {
                string heading = isWide && field.Unit.Length > 0
                    ? $"{Terminal.Plain(field.Title)}\n[{field.Unit}]"
                    : Terminal.Plain(field.Heading);
                Justify side = grid.Rows.Any(row => row[i] is double) ? Justify.Right : Justify.Left;
                table.AddColumn(new TableColumn(new Text(heading) { Justification = side }) { Alignment = side });
            }

            foreach (object?[] row in grid.Rows)
            {
                table.AddRow(columns.Select(column => new Text(Show(column.Field, row[column.Index]))));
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
            report.Grids.Count == 0 ? report.Values : report.Values.FindAll(item => item is ({ IsNote: false }, string));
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
