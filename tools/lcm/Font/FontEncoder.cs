using System.Drawing;

namespace NfLcm.Cli;

/// <summary>Writes the font format that docs/reference/formats.md describes.</summary>
internal static class FontEncoder
{
    public const int MaxSide = 255;

    /// <param name="trim">Makes lines only as tall as the glyphs need, whatever the font's own spacing.</param>
    /// <param name="hasBox">Stores a box for missing characters. Without it they get the first glyph.</param>
    public static byte[] Encode(GlyphSet set, int bits, bool trim = false, bool hasBox = true)
    {
        int full = (1 << bits) - 1;
        var inks = set.Glyphs.ToDictionary(pair => pair.Key, pair => InkBounds(pair.Value, bits));
        Rectangle[] inked = [.. inks.Values.Where(ink => ink.Width > 0)];
        if (inked.Length == 0) throw new InputException("None of the chosen characters leaves a mark at this size; choose others, or a larger --size.");

        int ascent = Math.Max(trim ? 0 : Math.Max(0, set.Ascent), -inked.Min(ink => ink.Top));
        int height = ascent + Math.Max(trim ? 0 : Math.Max(0, set.Descent), inked.Max(ink => ink.Bottom));
        if (height > MaxSide) throw new InputException($"A line would be {height} pixels tall, and {MaxSide} is the most; use a smaller --size, or --trim.");

        List<(int First, int Count)> ranges = Ranges(set.Glyphs.Keys);
        List<byte> data = AssetWriter.Begin('F', bits);
        int table = Font.RangesAt + (ranges.Count * Font.RangeBytes), entry = table;
        data.AddRange([(byte)height, (byte)ascent]);
        data.AddNumber(ranges.Count, 3);
        data.AddNumber(table + (set.Glyphs.Count * 3), 3);
        foreach (var (first, count) in ranges)
        {
            data.AddNumber(first, 3);
            data.Add((byte)count);
            data.AddNumber(entry, 3);
            entry += count * 3;
        }

        data.AddRange(new byte[set.Glyphs.Count * 3]);
        int boxWidth = Math.Clamp((set.Glyphs.GetValueOrDefault('0') ?? set.Glyphs.Values.MaxBy(glyph => glyph.Advance)!).Advance, 3, MaxSide);
        if (hasBox) data.AddCell(FallbackBox(boxWidth, ascent > 2 ? ascent : height, (byte)full), boxWidth, bits);

        Dictionary<string, int> cells = [];
        foreach (var (code, glyph) in set.Glyphs)
        {
            // Cells do not overlap. Ink that hangs over is moved in, and widens the cell if that is not enough.
            Rectangle ink = inks[code];
            int width = set.FixedPitch && glyph.Advance > 0 ? glyph.Advance : CellWidth(glyph, bits);
            if (width > MaxSide) throw new InputException($"U+{code:X4} would be {width} pixels wide, and {MaxSide} is the most; use a smaller --size.");
            int shift = ink.Width > width ? 0 : Math.Clamp(ink.Left, 0, width - ink.Width) - ink.Left;

            byte[] levels = new byte[width * height];
            for (int y = ink.Top; y < ink.Bottom; y++)
            {
                for (int x = Math.Max(ink.Left, -shift); x < Math.Min(ink.Right, width - shift); x++)
                {
                    byte coverage = glyph.Coverage[((y - glyph.Top) * glyph.Width) + x - glyph.Left];
                    levels[((ascent + y) * width) + x + shift] = Level(coverage, bits);
                }
            }

            // Glyphs that look the same, as many do across scripts, share a cell.
            List<byte> cell = [];
            cell.AddCell(levels, width, bits);
            string look = Convert.ToBase64String([.. cell]);
            if (cells.TryAdd(look, data.Count)) data.AddRange(cell);
            data.SetNumber(table, cells[look], 3);
            table += 3;
        }

        return data.Finish("choose fewer characters or a smaller --size");
    }

    /// <summary>Makes a font of each glyph that leaves a mark, to be a fallback.</summary>
    public static SortedDictionary<int, byte[]> EncodeEach(GlyphSet set, int bits)
    {
        // The device's switch has at most this many cases.
        const int Most = 255;
        int[] codes = [.. set.Glyphs.Keys.Where(code => InkBounds(set.Glyphs[code], bits).Width > 0)];
        if (codes.Length > Most)
        {
            throw new InputException($"--separate takes {Most} characters at most, and {codes.Length:N0} were chosen.");
        }

        GlyphSet Only(int code) => set with { Glyphs = new() { [code] = set.Glyphs[code] } };
        return new(codes.ToDictionary(code => code, code => Encode(Only(code), bits, hasBox: false)));
    }

    /// <summary>The width that a glyph takes in a font that is not of fixed pitch.</summary>
    public static int CellWidth(Glyph glyph, int bits) => Math.Max(glyph.Advance, InkBounds(glyph, bits).Width);

    private static byte Level(byte coverage, int bits) => (byte)(((coverage * ((1 << bits) - 1)) + 127) / 255);

    private static Rectangle InkBounds(Glyph glyph, int bits)
    {
        Rectangle bounds = Rectangle.Empty;
        for (int i = 0; i < glyph.Coverage.Length; i++)
        {
            if (Level(glyph.Coverage[i], bits) == 0) continue;
            var pixel = new Rectangle(glyph.Left + (i % glyph.Width), glyph.Top + (i / glyph.Width), 1, 1);
            bounds = bounds.IsEmpty ? pixel : Rectangle.Union(bounds, pixel);
        }

        return bounds;
    }

    private static List<(int First, int Count)> Ranges(IEnumerable<int> codes)
    {
        List<(int First, int Count)> ranges = [];
        foreach (int code in codes)
        {
            if (ranges is [.., var (first, count)] && first + count == code && count < 255) ranges[^1] = (first, count + 1);
            else ranges.Add((code, 1));
        }

        return ranges;
    }

    // A hollow box that stands on the baseline.
    private static byte[] FallbackBox(int width, int ascent, byte ink)
    {
        int top = ascent / 5, left = width > 4 ? 1 : 0, right = width - 2;
        byte[] levels = new byte[width * ascent];
        for (int y = top; y < ascent; y++)
        {
            for (int x = left; x <= right; x++)
            {
                if (y == top || y == ascent - 1 || x == left || x == right) levels[(y * width) + x] = ink;
            }
        }

        return levels;
    }
}
