using System.Text;

namespace EquationsOfState;

/// <summary>Writes a file so that a failure leaves any earlier one as it was. The tool compiles this file too.</summary>
internal static class WholeFile
{
    private const UnixFileMode AnyWrite = UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite;

    /// <summary>Throws unless the path names a file, in an existing folder, that is not read-only.</summary>
    public static void CheckWritable(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        if (Directory.Exists(path))
        {
            throw new IOException($"{path} is a folder; name a file.");
        }

        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
        {
            throw new DirectoryNotFoundException($"The folder of {path} does not exist.");
        }

        if (IsReadOnly(path))
        {
            throw new UnauthorizedAccessException($"{path} is read-only, and is left as it is.");
        }
    }

    public static void Write(string path, string text)
    {
        CheckWritable(path);
        var file = new FileInfo(path);
        string temporary = Path.Join(file.DirectoryName, $".{Guid.NewGuid():N}.tmp");
        try
        {
            // Renaming would put a file in place of a link, or of a device or pipe, which show as empty files.
            if (file.LinkTarget is not null || file is { Exists: true, Length: 0 })
            {
                File.WriteAllText(path, text);
                return;
            }

            using (var stream = new FileStream(temporary, FileMode.CreateNew))
            {
                if (file.Exists && HasUnixModes)
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, file.UnixFileMode);
                }

                stream.Write(Encoding.UTF8.GetBytes(text));
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, file.FullName, overwrite: true);
        }
        catch (UnauthorizedAccessException e)
        {
            throw new UnauthorizedAccessException($"{path} cannot be written: permission is denied.", e);
        }
        catch (IOException e)
        {
            throw new IOException($"{path} cannot be written: {e.Message.Replace(temporary, path, StringComparison.Ordinal)}", e);
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }

    [System.Runtime.Versioning.UnsupportedOSPlatformGuard("windows")]
    private static bool HasUnixModes => !OperatingSystem.IsWindows();

    /// <summary>Asks the file's own mark, since neither a rename nor an administrator's write is stopped by it.</summary>
    private static bool IsReadOnly(string path)
    {
        var file = new FileInfo(path);
        FileSystemInfo target = file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!;
        if (!target.Exists)
        {
            return false;
        }

        return target.Attributes.HasFlag(FileAttributes.ReadOnly) || (HasUnixModes && (target.UnixFileMode & AnyWrite) == 0);
    }
}
