using System.Drawing;

namespace NfLcm.Cli;

/// <summary>Writes the image format that docs/reference/formats.md describes.</summary>
/// <param name="values">RGB565 colours or palette indexes, row by row, or <see cref="Raster.Transparent"/>.</param>
internal sealed class ImageEncoder(int width, int[] values)
{
    private const int SliceBytes = 4096, MaxRun = 128;

    // Expanding a run costs the device several copies, so short ones are left among the literals.
    private const int MinRun = 4;

    private readonly int _height = values.Length / width;

    public byte[] Rgb565() => Encode(16, [], stencil: false, (slice, rows) =>
    {
        foreach (int value in rows) slice.AddNumber(Math.Max(value, 0), 2);
    });

    public byte[] RunLength() => Encode(Image.RunLength, [], stencil: false, AddRunLengths);

    /// <summary>Packs indexes in as few bits as the palette needs. One colour on transparency becomes a stencil.</summary>
    public byte[] Indexed(ushort[] palette)
    {
        int bits = palette.Length switch { <= 2 => 1, <= 4 => 2, <= 16 => 4, _ => 8 };
        bool stencil = palette.Length == 1 && values.Contains(Raster.Transparent);
        return Encode(bits, stencil ? [0, palette[0]] : palette, stencil, (slice, rows) =>
            slice.AddCell([.. rows.Select(value => (byte)(stencil ? value + 1 : Math.Max(value, 0)))], width, bits));
    }

    private static void AddRow(List<byte> slice, int[] row)
    {
        int RunAt(int x) => row.AsSpan(x).IndexOfAnyExcept(row[x]) is int other and >= 0 ? other : row.Length - x;
        for (int x = 0, count; x < row.Length; x += count)
        {
            count = Math.Min(RunAt(x), MaxRun);
            bool repeat = count >= MinRun;
            while (!repeat && count < MaxRun && x + count < row.Length && RunAt(x + count) < MinRun) count++;
            slice.Add((byte)(count - 1 + (repeat ? 128 : 0)));
            foreach (int value in row.AsSpan(x, repeat ? 1 : count)) slice.AddNumber(Math.Max(value, 0), 2);
        }
    }

    private byte[] Encode(int depth, ushort[] palette, bool stencil, Action<List<byte>, int[]> addPixels)
    {
        List<byte> Slice(int[] rows)
        {
            List<Rectangle> parts = stencil ? [new(0, 0, width, rows.Length / width)] : OpaqueParts(rows);
            List<byte> slice = [];
            slice.AddNumber(parts.Count, 2);
            foreach (Rectangle part in parts)
            {
                slice.AddNumber(part.X, 2);
                slice.AddNumber(part.Width, 2);
                slice.AddRange([(byte)part.Y, (byte)part.Height]);
            }

            addPixels(slice, rows);
            return slice;
        }

        // The tallest slices that are all small enough to stream.
        int sliceRows = Math.Min(_height, 255);
        List<byte>[] slices;
        while (true)
        {
            slices = [.. values.Chunk(sliceRows * width).Select(Slice)];
            int largest = slices.Max(slice => slice.Count);
            if (largest <= SliceBytes || sliceRows == 1) break;
            sliceRows = Math.Max(1, sliceRows * SliceBytes / largest);
        }

        List<byte> data = AssetWriter.Begin('I', depth);
        data.AddNumber(width, 2);
        data.AddNumber(_height, 2);
        data.AddRange([(byte)sliceRows, stencil ? (byte)1 : (byte)0]);
        for (int i = 0; i < Image.PaletteBytes(depth) / 2; i++) data.AddNumber(palette.ElementAtOrDefault(i), 2);
        int at = data.Count + ((slices.Length + 1) * 3);
        data.AddNumber(at, 3);
        foreach (List<byte> slice in slices) data.AddNumber(at += slice.Count, 3);
        foreach (List<byte> slice in slices) data.AddRange(slice);
        return data.Finish("shrink it with --width and --height");
    }

    // Each row's opaque runs, where a run that lies exactly under another makes that one taller.
    private List<Rectangle> OpaqueParts(int[] rows)
    {
        List<Rectangle> parts = [];
        Dictionary<(int X, int Width), int> latest = [];
        for (int y = 0; y < rows.Length / width; y++)
        {
            for (int x = 0, start = 0; x <= width; x++)
            {
                if (x < width && rows[(y * width) + x] != Raster.Transparent) continue;
                if (latest.TryGetValue((start, x - start), out int i) && parts[i].Bottom == y)
                {
                    parts[i] = parts[i] with { Height = parts[i].Height + 1 };
                }
                else if (x > start)
                {
                    latest[(start, x - start)] = parts.Count;
                    parts.Add(new Rectangle(start, y, x - start, 1));
                }

                start = x + 1;
            }
        }

        return parts;
    }

    // Equal rows are stored once.
    private void AddRunLengths(List<byte> slice, int[] rows)
    {
        int table = slice.Count;
        List<(int[] Row, int At)> stored = [];
        slice.AddRange(new byte[rows.Length / width * 2]);
        foreach (var (y, row) in rows.Chunk(width).Index())
        {
            var (twin, at) = stored.Find(earlier => earlier.Row.AsSpan().SequenceEqual(row));
            if (twin == null)
            {
                stored.Add((row, at = slice.Count - table));
                AddRow(slice, row);
            }

            slice.SetNumber(table + (y * 2), at, 2);
        }
    }
}
