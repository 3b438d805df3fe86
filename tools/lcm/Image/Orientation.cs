using System.Buffers.Binary;
using SkiaSharp;

namespace NfLcm.Cli;

/// <summary>Which way up a picture was stored, by its EXIF data.</summary>
internal static class Orientation
{
    private const int OrientationTag = 0x0112, EntryBytes = 12;

    /// <summary>Maps the stored picture, as a unit square, to the upright one.</summary>
    public static SKMatrix Upright(SKEncodedOrigin origin) => origin switch
    {
        SKEncodedOrigin.TopRight => new(-1, 0, 1, 0, 1, 0, 0, 0, 1),
        SKEncodedOrigin.BottomRight => new(-1, 0, 1, 0, -1, 1, 0, 0, 1),
        SKEncodedOrigin.BottomLeft => new(1, 0, 0, 0, -1, 1, 0, 0, 1),
        SKEncodedOrigin.LeftTop => new(0, 1, 0, 1, 0, 0, 0, 0, 1),
        SKEncodedOrigin.RightTop => new(0, -1, 1, 1, 0, 0, 0, 0, 1),
        SKEncodedOrigin.RightBottom => new(0, -1, 1, -1, 0, 1, 0, 0, 1),
        SKEncodedOrigin.LeftBottom => new(0, 1, 0, -1, 0, 1, 0, 0, 1),
        _ => SKMatrix.Identity,
    };

    /// <summary>Reads a PNG's eXIf chunk, which browsers obey and Skia's decoder skips. Null for any other file.</summary>
    public static SKEncodedOrigin? OfPng(ReadOnlySpan<byte> file)
    {
        if (file is not [0x89, (byte)'P', (byte)'N', (byte)'G', _, _, _, _, .. var chunks]) return null;

        // A chunk is its length, its type, its data and a checksum.
        while (chunks.Length >= 12 && BinaryPrimitives.ReadInt32BigEndian(chunks) is int length and >= 0 && length <= chunks.Length - 12)
        {
            if (chunks[4..].StartsWith("eXIf"u8)) return OfExif(chunks.Slice(8, length));
            chunks = chunks[(length + 12)..];
        }

        return null;
    }

    // A TIFF header, which gives the byte order and the place of a list of tagged entries.
    private static SKEncodedOrigin? OfExif(ReadOnlySpan<byte> exif)
    {
        if (exif.Length < 8) return null;
        bool little = exif[0] == 'I';
        int Word(ReadOnlySpan<byte> bytes) => little ? BinaryPrimitives.ReadUInt16LittleEndian(bytes) : BinaryPrimitives.ReadUInt16BigEndian(bytes);

        int list = little ? BinaryPrimitives.ReadInt32LittleEndian(exif[4..]) : BinaryPrimitives.ReadInt32BigEndian(exif[4..]);
        if (list < 0 || list > exif.Length - 2) return null;
        ReadOnlySpan<byte> entries = exif[(list + 2)..];
        for (int left = Word(exif[list..]); left > 0 && entries.Length >= EntryBytes; left--, entries = entries[EntryBytes..])
        {
            if (Word(entries) == OrientationTag && Word(entries[8..]) is int value and >= 1 and <= 8) return (SKEncodedOrigin)value;
        }

        return null;
    }
}
