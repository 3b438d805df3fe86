namespace NfLcm.Cli;

/// <summary>Writes the files of a command, without harming older ones if that fails.</summary>
internal static class OutputFiles
{
    public static bool SameFile(string a, string b) => File.Exists(a) && File.Exists(b) && string.Equals(Resolve(a), Resolve(b), StringComparison.OrdinalIgnoreCase);

    private static string Resolve(string path) => File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)?.FullName ?? Path.GetFullPath(path);

    /// <summary>Replaces nothing until everything has been written beside it. Folders are made as needed.</summary>
    public static void Write(IReadOnlyList<(string Path, byte[] Bytes)> files)
    {
        string suffix = "." + Path.GetRandomFileName();
        try
        {
            foreach (var (path, bytes) in files)
            {
                if (Directory.Exists(path)) throw new InputException($"{path} is a folder; give a file name.");
                for (string? folder = Path.GetDirectoryName(path); !string.IsNullOrEmpty(folder); folder = Path.GetDirectoryName(folder))
                {
                    if (File.Exists(folder)) throw new InputException($"{path} cannot be written: {folder} is a file, not a folder.");
                }

                Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
                File.WriteAllBytes(path + suffix, bytes);
            }

            foreach (var (path, _) in files) File.Move(path + suffix, path, overwrite: true);
        }
        finally
        {
            foreach (var (path, _) in files.Where(file => File.Exists(file.Path + suffix))) File.Delete(path + suffix);
        }
    }
}
