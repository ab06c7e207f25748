using System.Globalization;
using System.Text;

namespace EquationsOfState;

/// <summary>
/// Reads the library's own embedded tables, so that the package needs no CSV library. No cell holds a quotation mark.
/// </summary>
internal static class BundledTable
{
    /// <summary>The lines below the header.</summary>
    public static string[] Lines(string name)
    {
        using var reader = new StreamReader(typeof(BundledTable).Assembly.GetManifestResourceStream(name)!);
        _ = reader.ReadLine();
        return reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>
    /// The cells of the rows whose first cell is a key. The other rows are searched as bytes, and never parsed.
    /// </summary>
    public static unsafe string[][] Rows(string name, string key)
    {
        using var stream = (UnmanagedMemoryStream)typeof(BundledTable).Assembly.GetManifestResourceStream(name)!;
        var rest = new ReadOnlySpan<byte>(stream.PositionPointer, (int)stream.Length);
        byte[] start = Encoding.UTF8.GetBytes(key.Contains(',', StringComparison.Ordinal) ? $"\n\"{key}\"," : $"\n{key},");
        List<string[]> rows = [];
        for (int found = rest.IndexOf(start); found >= 0; found = rest.IndexOf(start))
        {
            rest = rest[(found + 1)..];
            int end = rest.IndexOfAny((byte)'\r', (byte)'\n');
            rows.Add(Cells(Encoding.UTF8.GetString(end < 0 ? rest : rest[..end])));
        }

        return [.. rows];
    }

    public static string[] Cells(string line)
    {
        List<string> cells = [];
        for (int start = 0; start <= line.Length;)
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
}
