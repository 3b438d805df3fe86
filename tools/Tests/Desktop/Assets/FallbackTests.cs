using NfLcm.Cli;
using NfLcm.Tools.Tests.Driver;
using NfLcm.Tools.Tests.Native;

namespace NfLcm.Tools.Tests.Assets;

/// <summary>A font with fallbacks must draw as one font would that had all their glyphs.</summary>
public class FallbackTests
{
    private const ushort Fore = 0xFD21, Back = 0x1234;
    private const int Width = 130, Height = 100;

    private static readonly int[] Codes = [' ', 'a', 'b', 'c', 'd', 0x416, 0x417, 0x4E2D, 0x1F600];

    [Fact]
    public void Text_is_measured_wrapped_and_drawn_as_in_one_merged_font()
    {
        for (int seed = 0; seed < 600; seed++)
        {
            var random = new Random(seed);
            var (chained, merged) = RandomFonts(random);
            string text = RandomText(random);
            int wrap = random.Next(Width);
            object Sizes(Font font) =>
                (font.Height, font.Baseline, font.MeasureWidth(text), font.MeasureHeight(text, wrap));
            Assert.Equal(Sizes(merged), Sizes(chained));

            Action<Surface, Font> draw = RandomCall(random, text);
            Canvas expected = new(Width, Height), direct = new(Width, Height), banded = new(Width, Height);
            draw(expected, merged);
            draw(direct, chained);
            banded.DrawFrame(frame => draw(frame, chained), Rgb565.Black, Width * 2 * 7);
            Assert.True(expected.Pixels.SequenceEqual(direct.Pixels), $"seed {seed}");
            Assert.True(expected.Pixels.SequenceEqual(banded.Pixels), $"seed {seed}, in bands");
        }
    }

    [Fact]
    public void A_box_paints_each_pixel_once()
    {
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            var (chained, merged) = RandomFonts(random);
            string text = RandomText(random);
            TextLayout layout = RandomLayout(random);
            var expected = new Canvas(Width, Height);
            var counted = new CountingCanvas(Width, Height);
            counted.SetRandomClip(random);
            expected.DrawTextBox(0, 0, 90, 70, text, merged, Fore, Back, layout);
            counted.DrawTextBox(0, 0, 90, 70, text, chained, Fore, Back, layout);
            counted.AssertPaintedOnce((x, y) => x < 90 && y < 70 ? expected.GetPixel(x, y) : null, $"seed {seed}");
        }
    }

    [SkippableFact]
    public void The_native_path_draws_the_same()
    {
        using var twins = new Twins(Rig.Small());
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            Font font = RandomFonts(random).Chained;
            Action<Surface, Font> draw = RandomCall(random, RandomText(random));
            Canvas managed = new(Width, Height), flushed = new(Width, Height);
            Canvas native = twins.Native.Display.CreateCanvas(Width, Height);
            native.Flush(flushed);
            draw(managed, font);
            draw(native, font);
            native.Flush(flushed);
            Assert.True(managed.Pixels.SequenceEqual(flushed.Pixels), $"seed {seed}");
            twins.OnDisplays(display => draw(display, font), $"seed {seed}");
        }
    }

    [SkippableTheory]
    [InlineData("Its warm", 1, 0)]
    [InlineData("It’s warm", 4, 1)]
    public void The_native_path_takes_a_call_for_each_run(string text, int calls, int declined)
    {
        using var twins = new Twins(Rig.Small());
        twins.Firmware.Calls.Clear();
        twins.Native.Display.DrawText(0, 0, text, Sans.Size12, Fore);
        Assert.Equal((calls, declined), (twins.Firmware.Calls.Count, twins.Firmware.Refusals));
    }

    [Fact]
    public void A_finder_is_asked_only_for_what_is_missing_and_visible()
    {
        List<(int, int)> asked = [];
        Font font = Fonts.Default.Scaled(2).WithFallback((code, height) =>
        {
            asked.Add((code, height));
            return null;
        });
        Assert.Equal(4 * 16, font.MeasureWidth("a\u200Bé\tЖ"));
        Assert.Equal([(0x416, 16)], asked);
    }

    [Fact]
    public void A_finder_that_returns_its_own_font_gives_a_box()
    {
        Font? font = null;
        font = Fonts.Default.WithFallback((_, _) => font);
        Assert.Equal((8, false), (font.MeasureWidth("Ж"), font.Contains('Ж')));
    }

    [Fact]
    public void Scaling_takes_the_fallbacks_along()
    {
        const string Text = "1 h’";
        foreach (Font font in new[] { Sans.Size12, Sans.Digits24.WithFallback(Sans.Size16) })
        {
            Font tripled = font.Scaled(2).Scaled(3);
            Canvas small = new(40, font.Height), large = new(120, tripled.Height);
            small.DrawText(0, 0, Text, font, Fore, Back);
            large.DrawText(0, 0, Text, tripled, Fore, Back);
            Assert.Equal(small.Height * 3, large.Height);
            for (int i = 0; i < large.Width * large.Height; i++)
            {
                (int y, int x) = Math.DivRem(i, large.Width);
                Assert.Equal(small.GetPixel(x / 3, y / 3), large.GetPixel(x, y));
            }
        }
    }

    [Fact]
    public void A_null_fallback_is_refused()
    {
        Assert.Throws<ArgumentNullException>("fallback", () => Fonts.Default.WithFallback((Font)null!));
        Assert.Throws<ArgumentNullException>("fallback", () => Fonts.Default.WithFallback((FontFinder)null!));
        Assert.Throws<ArgumentNullException>("fallback", () => Sans.AddFallback(null));
    }

    private static string RandomText(Random random) => string.Concat(
        random.GetItems([.. Codes, ' ', '\n', '\r', '\t', 0x200B], random.Next(24)).Select(char.ConvertFromUtf32));

    private static TextLayout RandomLayout(Random random) =>
        (TextLayout)(random.Next(3) + (4 * random.Next(3)) + (16 * random.Next(2)));

    private static Action<Surface, Font> RandomCall(Random random, string text)
    {
        int x = random.Next(-20, 20), y = random.Next(-15, 15), width = random.Next(Width), height = random.Next(90);
        TextLayout layout = RandomLayout(random);
        var anchor = (TextAnchor)(random.Next(3) + random.GetItems([0, 4, 8, 32], 1)[0]);
        Action<Surface, Font>[] calls =
        [
            (surface, font) => surface.DrawText(x, y, text, font, Fore, Back),
            (surface, font) => surface.DrawText(x, y, text, font, Fore),
            (surface, font) => surface.DrawTextAt(x + 30, y + 30, anchor, text, font, Fore, Back),
            (surface, font) => surface.DrawTextAt(x + 30, y + 30, anchor, text, font, Fore),
            (surface, font) => surface.DrawTextBox(x, y, width, height, text, font, Fore, Back, layout),
            (surface, font) => surface.DrawTransparentTextBox(x, y, width, height, text, font, Fore, layout),
        ];
        return calls[random.Next(calls.Length)];
    }

    // Three fonts of any depth, scale and height, whose characters overlap. The last has them all.
    private static (Font Chained, Font Merged) RandomFonts(Random random)
    {
        Font? chained = null;
        SortedDictionary<int, Glyph> all = [];
        int lineAscent = 0, lineDescent = 0, firstScale = 0;
        for (int i = 0; i < 3; i++)
        {
            bool isFound = i == 2 && random.Next(2) == 0;
            int bits = 1 << random.Next(3), scale = isFound ? firstScale : Math.Max(1, random.Next(-2, 4));
            int ascent = random.Next(1, 12), descent = random.Next(4);
            SortedDictionary<int, Glyph> glyphs = [];
            foreach (int code in Codes.Where((_, index) => i == 2 || index == i || random.Next(3) == 0))
            {
                glyphs[code] = RandomGlyph(random, ascent, descent, (1 << bits) - 1);
            }

            var font = new Font(FontEncoder.Encode(new GlyphSet(ascent, descent, false, glyphs, null), bits));
            if (i == 0) (chained, firstScale) = (font.Scaled(scale), scale);
            else chained = isFound ? chained!.WithFallback((_, _) => font) : chained!.WithFallback(font.Scaled(scale));

            // A finder's glyphs are cut off at the line's edges.
            if (!isFound) lineAscent = Math.Max(lineAscent, ascent * scale);
            if (!isFound) lineDescent = Math.Max(lineDescent, descent * scale);
            foreach (var (code, glyph) in glyphs) all.TryAdd(code, Enlarge(glyph, scale, lineAscent, lineDescent));
        }

        return (chained!, new Font(FontEncoder.Encode(new GlyphSet(lineAscent, lineDescent, false, all, null), 4)));
    }

    private static Glyph RandomGlyph(Random random, int ascent, int descent, int full)
    {
        int width = random.Next(1, 10), height = ascent + descent;
        byte Shade(int pixel) => (byte)(random.Next(full + 1) * 255 / full);
        byte[] coverage = [.. Enumerable.Range(0, width * height).Select(Shade)];
        coverage[(ascent - 1) * width] = 255;
        return new Glyph(width, 0, -ascent, width, height, coverage);
    }

    private static Glyph Enlarge(Glyph glyph, int scale, int ascent, int descent)
    {
        int width = glyph.Width * scale, top = Math.Max(glyph.Top * scale, -ascent);
        int height = Math.Min((glyph.Top + glyph.Height) * scale, descent) - top;
        IEnumerable<byte> coverage =
            from y in Enumerable.Range(top - (glyph.Top * scale), height)
            from x in Enumerable.Range(0, width)
            select glyph.Coverage[(y / scale * glyph.Width) + (x / scale)];
        return new Glyph(width, 0, top, width, height, [.. coverage]);
    }
}
