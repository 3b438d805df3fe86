using NfLcm.Smooth;

namespace NfLcm.Cli;

/// <summary>Writes version 2 of the image format, which docs/reference/formats.md describes.</summary>
/// <param name="alphas">Each pixel's alpha, row by row.</param>
internal sealed class SmoothImageEncoder(int width, byte[] alphas)
{
    /// <summary>Whether a pixel is opaque enough to change what is behind it.</summary>
    public static bool Shows(byte alpha) => Weight(alpha) > 0;

    /// <param name="colors">Each pixel's RGB565 colour.</param>
    public byte[] Colored(int[] colors) => Encode(ImageRows.ColorDepth, 0, colors);

    /// <param name="color">The colour that it has when it is not tinted.</param>
    public byte[] Mask(ushort color) => Encode(ImageRows.MaskDepth, color, null);

    private static byte Weight(byte alpha) => (byte)(((alpha * Fixed.Full) + 127) / 255);

    private byte[] Encode(int depth, ushort color, int[]? colors)
    {
        int height = alphas.Length / width;
        List<byte> data = AssetWriter.Begin('I', depth, ImageRows.Version);
        data.AddNumber(width, 2);
        data.AddNumber(height, 2);
        data.AddNumber(color, 2);
        data.AddRange(new byte[height * 3]);

        // Equal rows are stored once.
        Dictionary<string, int> stored = [];
        for (int y = 0; y < height; y++)
        {
            byte[] row = Row(y * width, colors);
            string key = Convert.ToBase64String(row);
            if (stored.TryAdd(key, data.Count)) data.AddRange(row);
            data.SetNumber(ImageRows.TableAt + (y * 3), stored[key], 3);
        }

        return data.Finish("shrink it with --width and --height");
    }

    private byte[] Row(int start, int[]? colors)
    {
        List<byte> row = [];
        for (int at = start, end = start + width, count; at < end; at += count)
        {
            int kind = KindAt(at);
            count = 1;
            while (count < ImageRows.MaxRun && at + count < end && KindAt(at + count) == kind) count++;
            row.Add((byte)(kind + count - 1));
            if (kind == ImageRows.Partial) row.AddRange(alphas[at..(at + count)].Select(Weight));
            if (kind == ImageRows.Blank || colors == null) continue;
            foreach (int color in colors.AsSpan(at, count)) row.AddNumber(color, 2);
        }

        return [.. row];
    }

    private int KindAt(int at) => Weight(alphas[at]) switch
    {
        0 => ImageRows.Blank,
        Fixed.Full => ImageRows.Solid,
        _ => ImageRows.Partial,
    };
}
