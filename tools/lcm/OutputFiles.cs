namespace NfLcm.Cli;

/// <summary>The files of a command. They are written beside their places, so a failure before <see cref="Commit"/> harms no older file.</summary>
internal sealed class OutputFiles : IDisposable
{
    private readonly List<(string Path, FileStream Draft)> _files = [];

    /// <exception cref="InputException">The two paths lead to one file.</exception>
    public static void Protect(string input, string? output)
    {
        if (File.Exists(input) && File.Exists(output) && string.Equals(Resolve(input), Resolve(output), StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException($"{input} would be overwritten; give the output another name.");
        }
    }

    /// <summary>Writes all of these files, or none.</summary>
    public static void Write(IReadOnlyList<(string Path, byte[] Bytes)> contents)
    {
        using var files = new OutputFiles();
        foreach (var (path, bytes) in contents) files.Create(path).Write(bytes);
        files.Commit();
    }

    /// <summary>Begins a file, and makes its folders as needed.</summary>
    public Stream Create(string path)
    {
        if (Directory.Exists(path)) throw new InputException($"{path} is a folder; give a file name.");
        for (string? folder = Path.GetDirectoryName(path); !string.IsNullOrEmpty(folder); folder = Path.GetDirectoryName(folder))
        {
            if (File.Exists(folder)) throw new InputException($"{path} cannot be written: {folder} is a file, not a folder.");
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);

        // Unbuffered, so that closing a draft on a full disk cannot fail and leave it behind.
        var draft = new FileStream($"{path}.{Path.GetRandomFileName()}", FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
        _files.Add((path, draft));
        return draft;
    }

    /// <summary>Puts the files in their places.</summary>
    public void Commit()
    {
        foreach (var (path, draft) in _files)
        {
            draft.Dispose();
            File.Move(draft.Name, path, overwrite: true);
        }
    }

    public void Dispose()
    {
        foreach (var (_, draft) in _files)
        {
            draft.Dispose();
            File.Delete(draft.Name);
        }
    }

    private static string Resolve(string path) => File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)?.FullName ?? Path.GetFullPath(path);
}
