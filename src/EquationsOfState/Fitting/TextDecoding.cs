using System.Buffers;
using System.Text;

namespace EquationsOfState;

/// <summary>Turns a file's bytes into text, in whatever encoding it was saved. The tool compiles this file too.</summary>
internal static class TextDecoding
{
    /// <summary>
    /// The stream's bytes, or null if there are more than the limit. A pipe has no length to ask for beforehand.
    /// </summary>
    public static byte[]? ReadAtMost(Stream stream, int limit)
    {
        if (stream.CanSeek && stream.Length > limit)
        {
            return null;
        }

        using var buffer = new MemoryStream(stream.CanSeek ? (int)stream.Length : 0);
        byte[] chunk = new byte[1 << 16];
        while (buffer.Length <= limit)
        {
            int count = stream.Read(chunk);
            if (count == 0)
            {
                return buffer.ToArray();
            }

            buffer.Write(chunk, 0, count);
        }

        return null;
    }

    public static string Decode(byte[] bytes)
    {
        string text = EncodingOf(bytes).GetString(bytes);
        return text.Replace("\uFEFF", "", StringComparison.Ordinal).TrimEnd('\u001A', '\0');
    }

    private static Encoding EncodingOf(byte[] bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            _ when HasZerosAt(bytes, parity: 1) => Encoding.Unicode,
            _ when HasZerosAt(bytes, parity: 0) => Encoding.BigEndianUnicode,
            _ when IsMostlyUtf8(bytes) => Encoding.UTF8,

            // The Windows code pages agree on the ASCII and the degree sign that numbers and units need.
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
        };

    /// <summary>A stray byte must not garble all the other letters of a file in UTF-8.</summary>
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        int lead = 0;
        while (bytes.IndexOfAnyExceptInRange((byte)0, (byte)127) is var next and >= 0)
        {
            lead += Rune.DecodeFromUtf8(bytes[next..], out _, out int length) == OperationStatus.Done ? 1 : -1;
            bytes = bytes[(next + length)..];
        }

        return lead > 0;
    }

    /// <summary>With no byte-order mark, UTF-16 shows by the zero halves of its digits.</summary>
    private static bool HasZerosAt(byte[] bytes, int parity)
    {
        int sample = Math.Min(bytes.Length, 4096);
        return bytes.Take(sample).Where((value, i) => value == 0 && i % 2 == parity).Count() > sample / 8;
    }
}
