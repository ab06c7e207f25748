using System.Text;

namespace EquationsOfState.Cli;

/// <summary>Reads a text file in whatever encoding it was saved.</summary>
internal static class TextFile
{
    public const int MostBytes = 16 << 20;

    public static string Read(string path)
    {
        using FileStream stream = File.OpenRead(path);
        using var buffer = new MemoryStream();
        byte[] chunk = new byte[1 << 16];

        // A pipe has no length, so the limit is kept while reading as well.
        for (
            int count;
            (!stream.CanSeek || stream.Length <= MostBytes) && buffer.Length <= MostBytes && (count = stream.Read(chunk)) > 0;

        )
        {
            buffer.Write(chunk, 0, count);
        }

        return buffer.Length > MostBytes || (stream.CanSeek && stream.Length > MostBytes)
            ? throw new ArgumentException(Invariant($"{path} is larger than the limit of {MostBytes >> 20} MiB."))
            : Decode(buffer.ToArray(), path);
    }

    private static string Decode(byte[] bytes, string path)
    {
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new ArgumentException($"{path} is a workbook or an archive, not text. Save the sheet as CSV.");
        }

        // With no byte-order mark, UTF-16 shows by the zero halves of its digits. Whatever is not valid UTF-8 is read as
        // Windows-1252: the Windows code pages agree on the ASCII and the degree sign that numbers and units need.
        int Zeros(int parity) => bytes.Take(4096).Where((value, i) => value == 0 && i % 2 == parity).Count();

        int sample = Math.Min(bytes.Length, 4096);
        Encoding fallback =
            Zeros(1) > sample / 8 ? Encoding.Unicode
            : Zeros(0) > sample / 8 ? Encoding.BigEndianUnicode
            : System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8
            : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        using var reader = new StreamReader(new MemoryStream(bytes), fallback, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().Replace("\uFEFF", "", StringComparison.Ordinal).TrimEnd('\u001A', '\0');
    }
}
