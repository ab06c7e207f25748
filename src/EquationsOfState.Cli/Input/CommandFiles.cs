using Microsoft.Win32.SafeHandles;

namespace EquationsOfState.Cli;

/// <summary>The files of one run of a command. All are read and written here, so that no output can replace an input.</summary>
internal sealed class CommandFiles(Action<string> warn)
{
    public const int MostDataBytes = 16 << 20;
    private const int MostModelBytes = 1 << 20;

    // Names that promise a format. Any other, such as one with no extension, is the user's own affair.
    private static readonly string[] Formats =
    [
        .. ".svg .svgz .png .jpg .jpeg .gif .bmp .tif .tiff .webp .avif .heic .ico .pdf .eps .ps .emf .wmf".Split(' '),
        .. ".json .csv .tsv .xls .xlsx .ods .doc .docx .ppt .pptx .zip .gz".Split(' '),
    ];

    private readonly Dictionary<string, ModelDefinition> _models = [];
    private readonly List<Input> _inputs = [];

    /// <summary>A saved model, which is read once however often it is asked for.</summary>
    public ModelDefinition Model(string path)
    {
        if (_models.TryGetValue(path, out ModelDefinition? known))
        {
            return known;
        }

        byte[] bytes = Read(path, "a model that this command reads", MostModelBytes);
        string text = TextDecoding.Decode(bytes);

        // Western names have their accents one at a time, where other scripts give runs of them or the mark of a lost byte.
        bool isGuessed = text.Length == bytes.Length && text.Zip(text.Skip(1)).Any(pair => pair is ( > '\x7F', > '\x7F'));
        if (isGuessed || text.Contains('\uFFFD', StringComparison.Ordinal))
        {
            warn($"{path} is not in UTF-8, so its names may be garbled. Save it as UTF-8.");
        }

        try
        {
            return _models[path] = ModelDefinition.FromJson(text);
        }
        catch (ArgumentException e)
        {
            throw new ArgumentException($"{path}: {e.Message}", e);
        }
    }

    public byte[] Data(string path) => Read(path, "the data file", MostDataBytes);

    /// <summary>Writes a file in the format that the extension, such as ".svg", stands for. Call it after all reading.</summary>
    public void Write(string path, string extension, string text)
    {
        if (_inputs.Find(input => IsSameFile(input, path)) is { } same)
        {
            throw new ArgumentException($"{path} is {same.Role}; choose another name for the output.");
        }

        string promised = Path.GetExtension(path).ToLowerInvariant();
        if (promised != extension && Formats.Contains(promised))
        {
            string format = extension[1..].ToUpperInvariant();
            throw new ArgumentException(
                $"{path} would hold {format}, the only format written here; end its name in {extension}."
            );
        }

        WholeFile.Write(path, text);
    }

    /// <summary>True by any path: through symbolic links, hard links, or a file system that ignores case.</summary>
    private static bool IsSameFile(Input input, string path)
    {
        var file = new FileInfo(path);
        FileSystemInfo target = file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!;

        // A pipe shows as an empty file, and opening it would wait for a writer.
        if (!file.Exists || target is FileInfo { Exists: true, Length: 0 })
        {
            return false;
        }

        try
        {
            using FileStream stream = File.OpenRead(path);
            bool isAlike = stream.CanSeek && stream.Length == input.Length;
            if (!isAlike || File.GetLastWriteTimeUtc(stream.SafeFileHandle) != input.Written)
            {
                return false;
            }
        }
        catch (Exception e) when (e is FileNotFoundException or UnauthorizedAccessException)
        {
            return false;
        }

        // The size and time agree, so it is the input or a faithful copy. .NET gives no file's identity, but a lock on one name
        // bars every other name of that file. Where locks bar nothing, a copy is taken for the input.
        using SafeFileHandle? locked = TryOpen(input.Path, FileShare.None);
        using SafeFileHandle? again = TryOpen(input.Path, FileShare.Read);
        using SafeFileHandle? other = TryOpen(path, FileShare.Read);
        return locked is null || again is not null || other is null;
    }

    private static SafeFileHandle? TryOpen(string path, FileShare share)
    {
        try
        {
            return File.OpenHandle(path, FileMode.Open, FileAccess.Read, share);
        }
        catch (IOException)
        {
            return null;
        }
    }

    private byte[] Read(string path, string role, int limit)
    {
        if (!File.Exists(path))
        {
            throw new ArgumentException(
                Directory.Exists(path) ? $"{path} is a folder; name a file." : $"There is no file {path}."
            );
        }

        // A spreadsheet program may still have the file open.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        if (stream.CanSeek)
        {
            _inputs.Add(new(path, role, stream.Length, File.GetLastWriteTimeUtc(stream.SafeFileHandle)));
        }

        return TextDecoding.ReadAtMost(stream, limit)
            ?? throw new ArgumentException(Invariant($"{path} is larger than the limit of {limit >> 20} MiB."));
    }

    private sealed record Input(string Path, string Role, long Length, DateTime Written);
}
