using System.Buffers.Binary;
using System.Text;
using SkiaSharp;

namespace NfLcm.Cli;

/// <summary>Renders TrueType and OpenType fonts.</summary>
internal static class OutlineFont
{
    public static bool Recognizes(ReadOnlySpan<byte> file) =>
        file is [0, 1, 0, 0, ..] || file.StartsWith("OTTO"u8) || file.StartsWith("true"u8) || file.StartsWith("ttcf"u8);

    public static GlyphSet Render(string path, byte[] file, IEnumerable<int> codes, int size, int bits)
    {
        CheckTables(path, file);
        using SKData data = SKData.CreateCopy(file);
        using SKTypeface typeface = SKTypeface.FromData(data) ?? throw new InputException($"{path} is damaged: its tables do not make a font.");
        using var font = new SKFont(typeface, size)
        {
            Edging = bits == 1 ? SKFontEdging.Alias : SKFontEdging.Antialias,
            Hinting = bits == 1 ? SKFontHinting.Full : SKFontHinting.Slight,
            EmbeddedBitmaps = bits == 1,
        };

        var glyphs = new SortedDictionary<int, Glyph>();
        long area = 0;
        foreach (int code in codes)
        {
            ushort id = font.GetGlyph(code);
            if (id == 0) continue;
            Glyph glyph = glyphs[code] = Render(font, id, code);

            // Boxes have blank margins that are not stored, hence the slack.
            area += glyph.Coverage.Length;
            if (area * bits / 8 > 2L * AssetWriter.MaxBytes) throw new InputException("The result would be over 16 MB, more than a board's flash; choose fewer characters or a smaller --size.");
        }

        return new GlyphSet((int)MathF.Round(-font.Metrics.Ascent), (int)MathF.Round(font.Metrics.Descent), typeface.IsFixedPitch, glyphs, Copyright(typeface));
    }

    private static Glyph Render(SKFont font, ushort id, int code)
    {
        int advance = (int)MathF.Round(font.GetGlyphWidths([id], out SKRect[] bounds)[0]);
        SKRectI box = SKRectI.Ceiling(bounds[0], outwards: true);
        if (box.Width <= 0 || box.Height <= 0) return new Glyph(Math.Max(0, advance), 0, 0, 0, 0, []);
        if (Math.Max(box.Width, box.Height) > 2 * FontEncoder.MaxSide) throw new InputException($"U+{code:X4} would be {box.Width}x{box.Height} pixels; use a smaller --size, or leave it out.");

        using var bitmap = new SKBitmap(new SKImageInfo(box.Width, box.Height, SKColorType.Alpha8), box.Width);
        using var canvas = new SKCanvas(bitmap);
        using var paint = new SKPaint();
        using var builder = new SKTextBlobBuilder();
        builder.AddRun([id], font);
        using SKTextBlob? blob = builder.Build();
        canvas.Clear();
        canvas.DrawText(blob, -box.Left, -box.Top, paint);
        return new Glyph(Math.Max(0, advance), box.Left, box.Top, box.Width, box.Height, bitmap.Bytes);
    }

    // The renderer skips a table that is cut off, and would then draw blanks without a word.
    private static void CheckTables(string path, byte[] file)
    {
        long Number(long at) => at + 4 <= file.Length ? BinaryPrimitives.ReadUInt32BigEndian(file.AsSpan((int)at)) : throw Cut();
        InputException Cut() => new($"{path} is cut short or damaged; download or export it again.");

        long directory = file.AsSpan().StartsWith("ttcf"u8) ? Number(12) : 0;
        for (long left = Number(directory + 4) >> 16, at = directory + 12; left > 0; left--, at += 16)
        {
            if (Number(at + 8) + Number(at + 12) > file.Length) throw Cut();
        }
    }

    // Name 0 of the 'name' table, from a record in UTF-16 (platform 0 or 3).
    private static string? Copyright(SKTypeface typeface)
    {
        if (!typeface.TryGetTableData(BinaryPrimitives.ReadUInt32BigEndian("name"u8), out byte[] table)) return null;
        int Number(int at) => at + 2 <= table.Length ? BinaryPrimitives.ReadUInt16BigEndian(table.AsSpan(at)) : 0;
        for (int i = 0, at = 6; i < Number(2); i++, at += 12)
        {
            int start = Number(4) + Number(at + 10), length = Number(at + 8);
            if (Number(at) is 0 or 3 && Number(at + 6) == 0 && start + length <= table.Length) return Encoding.BigEndianUnicode.GetString(table, start, length);
        }

        return null;
    }
}
