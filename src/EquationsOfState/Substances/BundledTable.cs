using System.Globalization;

namespace EquationsOfState;

/// <summary>Reads the library's own embedded tables, so that the package needs no CSV library. No cell holds a quotation mark.</summary>
internal static class BundledTable
{
    /// <summary>The lines below the header.</summary>
    public static string[] Lines(string name)
    {
        using var reader = new StreamReader(typeof(BundledTable).Assembly.GetManifestResourceStream(name)!);
        _ = reader.ReadLine();
        return reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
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

    public static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
