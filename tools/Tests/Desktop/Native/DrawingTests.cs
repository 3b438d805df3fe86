using NfLcm.Cli;
using NfLcm.Samples;
using NfLcm.Tools.Tests.Assets;
using NfLcm.Tools.Tests.Drawing;
using NfLcm.Tools.Tests.Driver;

namespace NfLcm.Tools.Tests.Native;

/// <summary>Everything that can be drawn, on both paths.</summary>
public class DrawingTests
{
    private const int Side = 40;

    public static TheoryData<string> Kinds => [.. RandomShape.Kinds];

    [SkippableTheory]
    [MemberData(nameof(Kinds))]
    public void Shapes_are_the_same(string kind)
    {
        using var twins = new Twins(Rig.Small());
        var random = new Random(1);
        for (int i = 0; i < 200; i++)
        {
            var shape = RandomShape.Create(kind, random, i % 8 == 1 ? 10 * Side : Side, wild: i % 4 == 0);
            Compare(twins, random, surface => shape.Draw(surface, (ushort)(0x0841 + (i * 301))), shape.Call);
        }
    }

    [SkippableTheory]
    [InlineData(2047)]
    [InlineData(2048)]
    [InlineData(8191)]
    [InlineData(8192)]
    public void Shapes_are_the_same_where_the_native_loops_hand_over(int far)
    {
        using var twins = new Twins(Rig.Small());
        var random = new Random(2);
        for (int i = 0; i < 20; i++)
        {
            Compare(twins, random, surface => surface.DrawLine(-far, i - far, far, far - (2 * i), (ushort)(i + 1)), "a line");
            Compare(twins, random, surface => surface.FillTriangle(-far, -far, far, far - i, -far, far, (ushort)(i + 100)), "a triangle");
            Compare(twins, random, surface => surface.DrawCircle(far, i, far - i, (ushort)(i + 200)), "a circle");
            Compare(twins, random, surface => surface.FillCircle(i, -far, far, (ushort)(i + 300)), "a disc");
            Compare(twins, random, surface => surface.DrawEllipse(far, i, far - i, far / 3, 400), "an ellipse");
            Compare(twins, random, surface => surface.FillArc(-far, i, far - 9, far, -0.1 * i, 0.7, 500), "an arc");
            Compare(twins, random, surface => surface.DrawLine(-far, i - far, far, far, 600, i), "a thick line");
        }
    }

    [SkippableTheory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void Text_is_the_same(int bits)
    {
        using var twins = new Twins(Rig.Small());
        for (int seed = 0; seed < 120; seed++)
        {
            var random = new Random(seed);
            GlyphSet set = TextDrawingTests.RandomGlyphs(random, random.Next(1, 30), (1 << bits) - 1);
            Font font = new Font(FontEncoder.Encode(set, bits)).Scaled(random.Next(3) == 0 ? random.Next(1, 11) : 1);
            string text = string.Concat(random.GetItems([.. set.Glyphs.Keys, '\n'], random.Next(20)).Select(char.ConvertFromUtf32));
            int x = random.Next(-20, 20), y = random.Next(-15, 15), width = random.Next(80), height = random.Next(60);
            ushort fore = (ushort)random.Next(), back = (ushort)random.Next();
            var layout = (TextLayout)(random.Next(3) + (4 * random.Next(3)) + (16 * random.Next(2)));
            var anchor = (TextAnchor)((int)layout & 15);
            Compare(twins, random, Draw, $"seed {seed}");

            void Draw(Surface surface)
            {
                if (seed % 5 == 0) surface.DrawTextAt(x + 20, y + 20, anchor, text, font, fore, back);
                else if (seed % 4 == 0) surface.DrawTextBox(x, y, width, height, text, font, fore, back, layout);
                else if (seed % 4 == 1) surface.DrawTransparentTextBox(x, y, width, height, text, font, fore, layout);
                else if (seed % 4 == 2) surface.DrawText(x, y, text, font, fore, back);
                else surface.DrawText(x, y, text, font, fore);
            }
        }

        Assert.Equal(0, twins.Firmware.Refusals);
    }

    [SkippableFact]
    public void Lines_break_in_the_same_places()
    {
        using var twins = new Twins(Rig.Small());
        string[] pieces = [" ", " ", "\t", "\r", "\n", "i", "W", "°", "温", "。", "！", "😀"];
        SortedDictionary<int, Glyph> glyphs = [];
        foreach (int code in " iW°温。！😀".EnumerateRunes().Select(rune => rune.Value))
        {
            glyphs[code] = new Glyph(8, glyphs.Count % 8, -1 - glyphs.Count, 1, 1, [255]);
        }

        var font = new Font(FontEncoder.Encode(new GlyphSet(12, 4, false, glyphs, null), 1));
        var random = new Random(3);
        for (int i = 0; i < 600; i++)
        {
            string text = string.Concat(random.GetItems(pieces, random.Next(40)));
            int width = random.Next(260);
            TextLayout layout = TextLayout.Wrap | (TextLayout)(random.Next(3) + (4 * random.Next(3)));
            twins.OnCanvases(260, 100, Draw, $"text {i}");

            void Draw(Surface surface) => surface.DrawTextBox(0, 0, width, 100, text, font, 1, 2, layout);
        }

        Assert.Equal(0, twins.Firmware.Refusals);
    }

    // Their doubles must round as managed code's do, so they are also tried large and at angles of any kind.
    [SkippableFact]
    public void Arcs_and_thick_lines_are_the_same_at_any_angle()
    {
        using var twins = new Twins(Rig.Small());
        var random = new Random(4);
        for (int i = 0; i < 1500; i++)
        {
            int[] n = random.GetItems([.. Enumerable.Range(-40, 240)], 4);
            int size = random.Next(120), thickness = random.Next(2, 20);
            double start = (random.NextDouble() - 0.5) * (i % 9 == 0 ? 1e15 : 1000);
            double sweep = (random.NextDouble() - 0.5) * (i % 2 == 0 ? 10 : 800);
            twins.OnCanvases(160, 160, Draw, $"round {i}");

            void Draw(Surface surface)
            {
                surface.DrawLine(n[0], n[1], n[2], n[3], 1, thickness);
                surface.FillArc(n[0], n[1], size - thickness, size, start, sweep, 2);
                surface.DrawArc(n[2], n[3], size, start, sweep, 3);
            }
        }

        Assert.Equal(0, twins.Firmware.Refusals);
    }

    [SkippableFact]
    public void Polylines_bitmaps_and_shifts_are_the_same()
    {
        using var twins = new Twins(Rig.Small());
        var random = new Random(5);
        for (int i = 0; i < 150; i++)
        {
            int[] points = random.GetItems([.. Enumerable.Range(-10, 60)], 2 * random.Next(7));
            int x = random.Next(-45, 45), y = random.Next(-45, 45), size = random.Next(1, 7);
            int width = random.Next(1, 70), height = random.Next(1, 50);
            byte[] bits = random.GetItems<byte>([0, 0xFF, 0x3C, 0x55, 0xE1], (width + 7) / 8 * height);
            Compare(twins, random, surface => surface.DrawPolyline(points, (ushort)i, size), $"polyline {i}");
            Compare(twins, random, surface => surface.DrawBitmap(x, y, width, height, bits, 1, 2, size), $"bitmap {i}");
            Compare(twins, random, Overlay, $"overlay {i}");

            void Overlay(Surface surface)
            {
                surface.DrawTransparentBitmap(y, x, width, height, bits, 3, size);
                (surface as Canvas)?.Shift(x / size, y / size, 4);
            }
        }

        Assert.Equal(0, twins.Firmware.Refusals);
    }

    [SkippableFact]
    public void Each_shape_text_and_image_is_one_call()
    {
        using var twins = new Twins(Rig.Small());
        Display display = twins.Native.Display;
        var random = new Random(6);
        var image = new Image(ImageDrawingTests.RandomImage(random, "16", 200, 80, transparent: true).Data);
        Action[] draws =
        [
            .. RandomShape.Kinds.Select(kind => (Action)(() =>
                RandomShape.Create(kind, new Random(1), Side, wild: false).Draw(display, Rgb565.Red))),
            () => display.DrawTextBox(0, 0, Side, Side, "Two lines", Fonts.Default, 1, 2, TextLayout.Wrap),
            () => display.DrawPolyline([0, 0, 9, 20, 30, 4], Rgb565.Red, 5),
            () => display.DrawImage(0, 0, image),
        ];
        foreach (Action draw in draws)
        {
            twins.Firmware.Calls.Clear();
            draw();
            Assert.Single(twins.Firmware.Calls);
        }
    }

    [SkippableTheory]
    [MemberData(nameof(ImageDrawingTests.Forms), MemberType = typeof(ImageDrawingTests))]
    public void Images_are_the_same(string form)
    {
        using var twins = new Twins(Rig.Small());
        for (int seed = 0; seed < 30; seed++)
        {
            var random = new Random(seed);
            int width = random.Next(1, 200), height = random.Next(1, 80), x = random.Next(-width, 20), y = random.Next(-height, 20);
            var image = new Image(ImageDrawingTests.RandomImage(random, form, width, height, transparent: seed % 2 == 0).Data);
            Compare(twins, random, surface => surface.DrawImage(x, y, image), $"seed {seed}");
            var streamed = new Image(new ArraySource(image.Data), checkNow: seed % 4 < 2);
            Compare(twins, random, surface => surface.DrawImage(y, x, streamed), $"streaming seed {seed}");
        }

        Assert.Equal(0, twins.Firmware.Refusals);
    }

    [SkippableTheory]
    [ClassData(typeof(EveryMcuAndBus))]
    public void A_frame_is_the_same_on_every_bus_drawn_directly_or_in_bands(string mcu, BusKind bus)
    {
        using var twins = new Twins(Rig.Small(), bus, mcu);
        for (int seed = 0; seed < 4; seed++)
        {
            twins.OnDisplays(display => display.Rotation = (Rotation)seed, "turning");
            twins.OnDisplays(Frame, $"frame {seed}");
            twins.Firmware.Calls.Clear();
            twins.OnDisplays(display => display.DrawFrame(Frame, Rgb565.Blue, bandBytes: 600), $"banded frame {seed}");
            Assert.Contains("Text", twins.Firmware.Calls);

            void Frame(Surface surface)
            {
                RandomShape.Collage(seed, Side)(surface);
                surface.DrawText(-3, 5, "21.5 °C", Fonts.Default, Rgb565.White, Rgb565.Red);
                surface.DrawText(2, 15, "Wg", Fonts.Default, Rgb565.Yellow);
            }
        }
    }

    // An 18-bit block's window is set by managed code, which shares its memory of the last window with C++.
    [SkippableFact]
    public void Windows_that_differ_by_the_glass_s_offset_are_not_mistaken_for_each_other()
    {
        using var twins = new Twins(Rig.Small());
        int offset = twins.Native.Display.Module.OffsetY;
        twins.OnDisplays(
            display =>
            {
                display.DrawPixel(0, 0, Rgb565.Red);
                display.BlitRgb666(0, offset, 1, 1, [0, 255, 0]);
                display.DrawPixel(0, 0, Rgb565.Blue);
            },
            "an 18-bit pixel");
    }

    [SkippableTheory]
    [InlineData("HT020SQV003NS", BusKind.Spi4)]
    [InlineData("TFT-H013A6QQIGC7N10", BusKind.Spi3)]
    public void The_benchmark_scenes_are_the_same(string module, BusKind bus)
    {
        using var twins = new Twins(Rig.Module(module), bus, "esp32");
        foreach (string scene in BenchmarkScenes.Names)
        {
            twins.OnDisplays(display => display.Clear(Rgb565.Gray), "clearing");
            twins.OnDisplays(display => BenchmarkScenes.Draw(display, scene), scene);
        }
    }

    private static void Compare(Twins twins, Random random, Action<Surface> draw, string what)
    {
        (int x, int y, int width, int height) = random.Next(2) == 0 ? (0, 0, Side, Side) : (random.Next(-2, 20), random.Next(-2, 20), random.Next(Side), random.Next(Side));
        twins.OnCanvases(Side + 1, Side, Clipped, what);
        twins.OnDisplays(Clipped, what);

        void Clipped(Surface surface)
        {
            surface.SetClip(x, y, width, height);
            draw(surface);
        }
    }

    internal sealed class ArraySource(byte[] data) : ImageSource
    {
        public override byte[] Read(int offset, int length) => data[offset..(offset + length)];
    }
}
