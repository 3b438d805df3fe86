using NfLcm.Cli;
using NfLcm.Samples;

namespace NfLcm.Tools.Tests.Assets;

public class GlyphCacheTests
{
    [Fact]
    public void Any_run_of_texts_gives_the_same_pixels_with_the_cache_as_without()
    {
        var random = new Random(1);
        Font[] fonts = [.. new[] { 1, 1, 2, 4, 4 }.Select(bits =>
            new Font(FontEncoder.Encode(TextDrawingTests.RandomGlyphs(random, random.Next(3, 12), (1 << bits) - 1), bits)))];
        CountingCanvas cached = new(90, 50), plain = new(90, 50) { CachesGlyphs = false };
        for (int round = 0; round < 1500; round++)
        {
            Font font = random.Next(4) == 0 ? Fonts.Default : fonts[random.Next(fonts.Length)].Scaled(random.Next(1, 3));
            string text = new(random.GetItems("abc° 中".AsSpan(), 6));
            int x = random.Next(-20, 60), y = random.Next(-12, 50), width = random.Next(90);
            var color = (ushort)random.Next(1, 4);
            bool opaque = random.Next(2) == 0;
            if (round % 300 == 0) GC.Collect();

            foreach (CountingCanvas canvas in new[] { cached, plain })
            {
                if (opaque) canvas.DrawText(x, y, text, font, color, Rgb565.White);
                else canvas.DrawTransparentTextBox(x, y, width, 20, text, font, color);
            }

            Assert.True(Enumerable.Range(0, 90 * 50).All(i => cached.GetPixel(i % 90, i / 90) == plain.GetPixel(i % 90, i / 90)), $"round {round}");
        }
    }

    [Fact]
    public void Without_the_cache_new_glyphs_and_colours_allocate_nothing_in_a_frame_either()
    {
        var canvas = new Canvas(60, 60) { CachesGlyphs = false };
        ushort color = 0;
        FrameDrawer draw = frame => frame.DrawText(0, 0, "21.5", Labels.Font, ++color, 0);

        Assert.Equal(0, Allocations.Steady(() => canvas.DrawFrame(draw, bandBytes: 600)));
        canvas.CachesGlyphs = true;
        Assert.NotEqual(0, Allocations.Steady(() => canvas.DrawFrame(draw, bandBytes: 600)));
    }

    [Fact]
    public void A_glyph_is_found_only_by_its_own_font_place_and_key()
    {
        var cache = new GlyphCache();
        byte[] font = [0], otherFont = [0];
        byte[]? glyph, found;
        int tries = 0;
        do
        {
            // A collection for another test may empty the cache at any moment.
            glyph = cache.Add(font, 5, 1, 10);
            Assert.All([cache.Find(otherFont, 5, 1), cache.Find(font, 5 + 31, 1), cache.Find(font, 5, 2)], Assert.Null);
            found = cache.Find(font, 5, 1);
        }
        while (found is null && ++tries < 10);

        Assert.Same(glyph, found);
    }

    [Fact]
    public void It_stops_at_its_limit_and_a_collection_empties_it()
    {
        var cache = new GlyphCache();
        byte[] data = [];
        int kept = 0;
        while (cache.Add(data, kept, 1, 1000) != null) kept++;
        Assert.InRange(kept, 28, 32);

        GC.Collect();

        Assert.Null(cache.Find(data, 0, 1));
        Assert.NotNull(cache.Add(data, 0, 1, 1000));
    }
}
