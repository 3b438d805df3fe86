namespace NfLcm.Cli;

internal static class AssetInput
{
    private const int LimitMegabytes = 256;

    /// <exception cref="InputException">The file is missing, empty or absurdly large.</exception>
    public static byte[] Read(string path)
    {
        if (Directory.Exists(path)) throw new InputException($"{path} is a folder; give a file.");
        if (!File.Exists(path)) throw new InputException($"{path}: no such file.");
        using FileStream stream = File.OpenRead(path);
        if (!stream.CanSeek) throw new InputException($"{path} is a pipe; save its data to a file first.");
        if (stream.Length == 0) throw new InputException($"{path} is empty.");
        if (stream.Length > LimitMegabytes << 20) throw new InputException($"{path} is larger than {LimitMegabytes} MB.");
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
