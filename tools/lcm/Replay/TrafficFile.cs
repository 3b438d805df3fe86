using System.Buffers.Binary;
using System.IO.Compression;

namespace NfLcm.Cli;

/// <summary>Reads the text of a recording, whether or not it is gzipped.</summary>
internal static class TrafficFile
{
    private const int LimitMegabytes = 256;

    /// <exception cref="InputException">The file is missing, too large, damaged or not text.</exception>
    public static string Read(string path)
    {
        if (Directory.Exists(path)) throw new InputException($"{path} is a folder; give a file.");
        if (!File.Exists(path)) throw new InputException($"{path}: no such file.");

        using FileStream file = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        byte[] bytes = ReadAll(file, path);
        return TextFile.Decode(bytes is [0x1F, 0x8B, ..] ? Unzip(bytes, path) : bytes, path).Text;
    }

    private static byte[] Unzip(byte[] packed, string path)
    {
        try
        {
            using var stream = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
            byte[] bytes = ReadAll(stream, path);

            // GZipStream ends quietly where a file is cut. A whole one ends in the length of its last member.
            uint length = packed.Length < 18 ? uint.MaxValue : BinaryPrimitives.ReadUInt32LittleEndian(packed.AsSpan(^4));
            bool joined = packed.AsSpan(1).IndexOf<byte>([0x1F, 0x8B, 0x08]) >= 0;
            return length == bytes.Length || (joined && length < bytes.Length) ? bytes : throw new InvalidDataException();
        }
        catch (InvalidDataException)
        {
            throw new InputException($"{path} is gzipped, but damaged or cut short.");
        }
    }

    private static byte[] ReadAll(Stream stream, string path)
    {
        using var bytes = new MemoryStream();
        byte[] block = new byte[1 << 16];
        for (int count; (count = stream.Read(block)) > 0;)
        {
            bytes.Write(block, 0, count);
            if (bytes.Length > LimitMegabytes << 20) throw new InputException($"{path} holds more than {LimitMegabytes} MB; replay a shorter recording.");
        }

        return bytes.ToArray();
    }
}
