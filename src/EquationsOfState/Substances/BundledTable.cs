using System.Globalization;
using System.Text;

namespace EquationsOfState;

/// <summary>
/// Reads the library's own embedded tables, so that the package needs no CSV library. No cell holds a quotation mark.
/// </summary>
internal static class BundledTable
{
    /// <summary>The lines below the header.</summary>
    public static string[] Lines(string name) => LinesStartingWith(name, "");

    /// <summary>
    /// The cells of the rows whose first cell is a key. The other rows are searched as bytes, and never parsed.
    /// </summary>
    public static string[][] Rows(string name, string key)
    {
        string firstCell = key.Contains(',', StringComparison.Ordinal) ? $"\"{key}\"," : $"{key},";
        return Array.ConvertAll(LinesStartingWith(name, firstCell), Cells);
    }

    public static string[] Cells(string line) => FirstCells(line, int.MaxValue);

    public static string[] FirstCells(string line, int count)
    {
        List<string> cells = [];
        for (int start = 0; start <= line.Length && cells.Count < count;)
        {
            int quotes = start < line.Length && line[start] == '"' ? 1 : 0;
            int end = line.IndexOf(quotes == 1 ? '"' : ',', start + quotes);
            end = end < 0 ? line.Length : end;
            cells.Add(line[(start + quotes)..end]);
            start = end + quotes + 1;
        }

        return [.. cells];
    }

    /// <summary>An empty cell is zero.</summary>
    public static double Number(string cell) => cell.Length == 0 ? 0 : double.Parse(cell, CultureInfo.InvariantCulture);

    /// <summary>A table where it lies in the assembly's image, which outlives the stream.</summary>
    private static unsafe ReadOnlySpan<byte> Bytes(string name)
    {
        using var stream = (UnmanagedMemoryStream)typeof(BundledTable).Assembly.GetManifestResourceStream(name)!;
        return new(stream.PositionPointer, (int)stream.Length);
    }

    /// <summary>Of the lines below the header that are not empty.</summary>
    private static string[] LinesStartingWith(string name, string prefix)
    {
        ReadOnlySpan<byte> rest = Bytes(name);
        byte[] start = Encoding.UTF8.GetBytes($"\n{prefix}");
        List<string> lines = [];
        for (int found = rest.IndexOf(start); found >= 0; found = rest.IndexOf(start))
        {
            rest = rest[(found + 1)..];
            int end = rest.IndexOfAny((byte)'\r', (byte)'\n');
            ReadOnlySpan<byte> line = end < 0 ? rest : rest[..end];
            if (!line.IsEmpty)
            {
                lines.Add(Encoding.UTF8.GetString(line));
            }
        }

        return [.. lines];
    }
}
