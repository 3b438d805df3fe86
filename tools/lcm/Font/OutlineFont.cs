using SkiaSharp;

namespace NfLcm.Cli;

/// <summary>How far outlines are moved onto the pixel grid.</summary>
internal enum Hinting
{
    Auto,
    None,
    Light,
    Full,
}

/// <summary>Renders TrueType and OpenType fonts.</summary>
/// <param name="Face">What <c>--face</c> says, if anything.</param>
internal sealed record OutlineFont(int Size, int Bits, Hinting Hinting, string? Face)
{
    /// <summary>Whether edges keep the gamma that Skia gives black text, which takes ink from them.</summary>
    public bool IsThin { get; init; }

    /// <summary>Above this size stems are wide enough to look sharp as they were drawn.</summary>
    public const int LargestSmallSize = 20;

    // From here on come CJK, icons and emoji, whose dense strokes the automatic hinter runs together.
    private const int FirstIdeograph = 0x2E80;

    public static bool Recognizes(ReadOnlySpan<byte> file) =>
        file is [0, 1, 0, 0, ..] || file.StartsWith("OTTO"u8) || file.StartsWith("true"u8) || file.StartsWith("ttcf"u8);

    public GlyphSet Render(string path, byte[] file, IEnumerable<int> codes, Action<string> note)
    {
        List<FontTables> faces = FontTables.ReadFaces(path, file);
        int index = FaceChoice.Find(path, faces, Face, note);
        FontTables tables = faces[index];
        WarnOfKind(path, tables, note);

        using SKData data = SKData.CreateCopy(file);
        using SKTypeface typeface = SKTypeface.FromData(data, index)
            ?? throw new InputException($"{path} is damaged: its tables do not make a font.");
        using SKFont letters = Open(typeface, fullByDefault: Bits == 1 || Size <= LargestSmallSize);
        using SKFont ideographs = Open(typeface, fullByDefault: Bits == 1);

        var glyphs = new SortedDictionary<int, Glyph>();
        long area = 0;
        foreach (int code in codes)
        {
            SKFont font = code < FirstIdeograph ? letters : ideographs;
            ushort id = font.GetGlyph(code);
            if (id == 0) continue;
            Glyph glyph = glyphs[code] = Render(font, id, code);

            // Boxes have blank margins that are not stored, hence the slack.
            area += glyph.Coverage.Length;
            if (area * Bits / 8 > 2L * AssetWriter.MaxBytes)
            {
                throw new InputException("The result would be over 16 MB, more than a board's flash; "
                    + "choose fewer characters or a smaller --size.");
            }
        }

        int ascent = (int)MathF.Round(-letters.Metrics.Ascent);
        int descent = (int)MathF.Round(letters.Metrics.Descent);
        return new GlyphSet(ascent, descent, typeface.IsFixedPitch, glyphs, tables.Copyright);
    }

    private Glyph Render(SKFont font, ushort id, int code)
    {
        int advance = Math.Max(0, (int)MathF.Round(font.GetGlyphWidths([id], out SKRect[] bounds)[0]));
        SKRectI box = SKRectI.Ceiling(bounds[0], outwards: true);
        if (box.Width <= 0 || box.Height <= 0) return new Glyph(advance, 0, 0, 0, 0, []);
        if (Math.Max(box.Width, box.Height) > 2 * FontEncoder.MaxSide)
        {
            throw new InputException(
                $"U+{code:X4} would be {box.Width}x{box.Height} pixels; use a smaller --size, or leave it out.");
        }

        using var bitmap = new SKBitmap(new SKImageInfo(box.Width, box.Height, SKColorType.Alpha8), box.Width);
        using var canvas = new SKCanvas(bitmap);

        // Skia leaves a glyph's coverage as it is only if the paint has a mask filter. This one changes nothing.
        using SKMaskFilter? identity = IsThin || Bits == 1 ? null : SKMaskFilter.CreateGamma(1);
        using var paint = new SKPaint { MaskFilter = identity };
        using var builder = new SKTextBlobBuilder();
        builder.AddRun([id], font);
        using SKTextBlob? blob = builder.Build();
        canvas.Clear();
        canvas.DrawText(blob, -box.Left, -box.Top, paint);
        return new Glyph(advance, box.Left, box.Top, box.Width, box.Height, bitmap.Bytes);
    }

    private SKFont Open(SKTypeface typeface, bool fullByDefault)
    {
        Hinting hinting = Hinting;
        if (hinting == Hinting.Auto) hinting = fullByDefault ? Hinting.Full : Hinting.Light;

        return new SKFont(typeface, Size)
        {
            Edging = Bits == 1 ? SKFontEdging.Alias : SKFontEdging.Antialias,
            EmbeddedBitmaps = Bits == 1,
            Hinting = hinting switch
            {
                Hinting.None => SKFontHinting.None,
                Hinting.Light => SKFontHinting.Slight,
                _ => SKFontHinting.Full,
            },

            // When it anti-aliases, FreeType obeys a font's own hints only vertically, which leaves stems blurred.
            ForceAutoHinting = hinting == Hinting.Full && Bits > 1,
        };
    }

    private void WarnOfKind(string path, FontTables tables, Action<string> note)
    {
        if (tables.HasColor)
        {
            note($"{path} has colour glyphs, such as emoji, which become silhouettes in one colour; "
                + "use a black-and-white font, or convert pictures with lcm image.");
        }
        else if (!tables.HasOutlines && tables.BitmapSizes is [_, ..] sizes && !sizes.Contains(Size))
        {
            note($"{path} is a bitmap font without the size {Size}, so it is stretched and will look ragged; "
                + $"give --size one of {string.Join(", ", sizes)}.");
        }
    }
}
