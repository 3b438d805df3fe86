namespace NfLcm.Tools.Tests.Jpegs;

/// <summary>Edits the segments of a file, and draws it.</summary>
internal static class JpegFiles
{
    public const byte Frame = 0xC0, Huffman = 0xC4, Scan = 0xDA, Steps = 0xDB;

    /// <summary>Options of cjpeg for each kind of file that can be drawn.</summary>
    public static readonly string[] Kinds =
    [
        "-sample 2x2", "-sample 2x1", "-sample 1x2", "-sample 1x1", "-sample 4x1", "-sample 1x4", "-sample 4x2",
        "-sample 3x1", "-sample 2x2,1x2,1x2", "-sample 1x2,1x2,1x2", "-grayscale", "-grayscale -sample 2x2",
        "-restart 1", "-restart 1B -sample 2x1", "-restart 5B -grayscale", "-optimize", "-quality 100 -optimize",
        "-quality 100 -sample 1x1", "-quality 3", "-quality 1 -baseline",
    ];

    public static Canvas Draw(JpegImage image, int scale = 1)
    {
        var canvas = new Canvas((image.Width + scale - 1) / scale, (image.Height + scale - 1) / scale);
        canvas.DrawJpeg(0, 0, image, scale);
        return canvas;
    }

    public static byte[] PixelsOf(byte[] file) => Draw(new JpegImage(file)).Pixels;

    /// <summary>Where the first segment of a kind starts, or -1.</summary>
    public static int Find(byte[] file, byte marker)
    {
        int at = 2;
        while (file[at + 1] != marker && file[at + 1] != Scan) at = EndOf(file, at);
        return file[at + 1] == marker ? at : -1;
    }

    public static int EndOf(byte[] file, int segment) => segment + 2 + (file[segment + 2] << 8) + file[segment + 3];

    public static byte[] Without(byte[] file, byte marker) =>
        Find(file, marker) is int at and > 0 ? Without([.. file[..at], .. file[EndOf(file, at)..]], marker) : file;

    public static byte[] WithSegment(byte[] file, byte marker, byte[] body) =>
        [0xFF, 0xD8, 0xFF, marker, (byte)((body.Length + 2) >> 8), (byte)(body.Length + 2), .. body, .. file[2..]];

    /// <summary>Writes over bytes of a segment, counted from the end of its length.</summary>
    public static byte[] Patched(byte[] file, byte marker, int offset, params byte[] bytes)
    {
        byte[] copy = [.. file];
        bytes.CopyTo(copy, Find(file, marker) + 4 + offset);
        return copy;
    }

    /// <summary>Adds EXIF data whose directory lies after a gap, and has the orientation as its second entry.</summary>
    public static byte[] WithExif(byte[] file, int orientation, bool lowFirst = false, byte[]? gap = null)
    {
        gap ??= [];
        byte order = (byte)(lowFirst ? 'I' : 'M');
        byte[] body =
        [
            .. "Exif\0\0"u8, order, order, .. Number(42, 2), .. Number(8 + gap.Length, 4), .. gap, .. Number(2, 2),
            .. Number(0x0100, 2), .. Number(3, 2), .. Number(1, 4), .. Number(6, 2), 0, 0,
            .. Number(0x0112, 2), .. Number(3, 2), .. Number(1, 4), .. Number(orientation, 2), 0, 0,
            .. Number(0, 4),
        ];
        return WithSegment(file, 0xE1, body);

        IEnumerable<byte> Number(int value, int bytes) =>
            Enumerable.Range(0, bytes).Select(i => (byte)(value >> (8 * (lowFirst ? i : bytes - 1 - i))));
    }
}
