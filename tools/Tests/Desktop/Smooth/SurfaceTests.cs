using NfLcm.Tools.Tests.Driver;

namespace NfLcm.Tools.Tests.Smooth;

/// <summary>Smooth shapes with clips, origins, frames, panels and threads.</summary>
[Collection(nameof(SurfaceTests))]
[CollectionDefinition(nameof(SurfaceTests), DisableParallelization = true)]
public class SurfaceTests
{
    private const int Width = SmoothShape.Width, Height = SmoothShape.Height, None = SmoothDrawing.NoBackground;

    [Theory]
    [MemberData(nameof(SmoothShape.EveryKind), MemberType = typeof(SmoothShape))]
    public void A_clip_and_an_origin_change_no_pixel(string kind)
    {
        var random = new Random(2);
        for (int i = 0; i < 400; i++)
        {
            SmoothShape shape = SmoothShape.Create(kind, random, reach: i % 4 == 0 ? 100 : 1);
            Canvas whole = Noise(i);
            shape.Draw(whole, Rgb565.Orange, None);

            var pieces = new Canvas(Width + 7, Height + 3);
            pieces.SetOrigin(7, 3);
            pieces.Blit(0, 0, Width, Height, Noise(i).Pixels);
            int step = random.Next(1, 20), rows = random.Next(5, 20);
            for (int x = 0; x < Width; x += step)
            {
                for (int y = 0; y < Height; y += rows)
                {
                    pieces.SetClip(x, y, step, rows);
                    shape.Draw(pieces, Rgb565.Orange, None);
                }
            }

            Assert.True(Read(whole).SequenceEqual(Read(pieces)), shape.Call);
        }
    }

    [Theory]
    [MemberData(nameof(SmoothShape.EveryKind), MemberType = typeof(SmoothShape))]
    public void Memory_blends_with_what_is_there_and_a_panel_with_the_background(string kind)
    {
        var random = new Random(3);
        for (int i = 0; i < 150; i++)
        {
            SmoothShape shape = SmoothShape.Create(kind, random);
            var weights = new Glass(Rgb565.Black);
            shape.Draw(weights, Rgb565.Green, Rgb565.Black);
            Canvas memory = Noise(i);
            ushort[] before = Read(memory);
            shape.Draw(memory, Rgb565.Orange, Rgb565.Blue);
            var panel = new Glass(Rgb565.Magenta);
            shape.Draw(panel, Rgb565.Orange, Rgb565.Blue);

            foreach (var (at, green) in Read(weights.Shown).Index())
            {
                var alpha = (byte)Enumerable.Range(0, 33).Select(step => Math.Min(255, step * 8))
                    .First(alpha => Rgb565.Blend(Rgb565.Black, Rgb565.Green, (byte)alpha) == green);
                (int y, int x) = Math.DivRem(at, Width);
                ushort onPanel = alpha == 0 ? Rgb565.Magenta : Rgb565.Blend(Rgb565.Blue, Rgb565.Orange, alpha);
                Assert.True(onPanel == panel.Shown.GetPixel(x, y), shape.Call);

                // Where parts overlap, memory is blended in steps, and each is rounded.
                int allowed = kind is "polyline" or "arc" && alpha is > 0 and < 255 ? 3 : 0;
                int apart = Apart(Rgb565.Blend(before[at], Rgb565.Orange, alpha), memory.GetPixel(x, y));
                Assert.True(apart <= allowed, $"{shape.Call}: {apart} at {x}, {y}");
            }
        }
    }

    [Fact]
    public void A_curve_has_no_shade_unless_it_is_given_a_floor_and_needs_memory()
    {
        float[] level = [0, -3, 9, -3];
        var canvas = new Canvas(9, 9);
        canvas.SetOrigin(0, 5);

        canvas.DrawSmoothCurve(level, Rgb565.Red, Rgb565.Blue);
        Assert.Equal([Rgb565.Red, Rgb565.Black], [canvas.GetPixel(4, -3), canvas.GetPixel(4, -1)]);
        canvas.DrawSmoothCurve(level, Rgb565.Red, Rgb565.Blue, floor: 0);
        Assert.Equal([Rgb565.Blue, Rgb565.Black], [canvas.GetPixel(4, -1), canvas.GetPixel(4, 0)]);

        static string Refusal(Action call) => Assert.Throws<ArgumentException>(call).Message;
        Assert.Contains("DrawFrame", Refusal(() => new Widgets.Stage().DrawSmoothCurve([0, 3, 9, 3], 1)));
        Assert.Contains("to the right", Refusal(() => canvas.DrawSmoothCurve([5, 0, 4, 0], 1)));
        Assert.Contains("NaN", Refusal(() => canvas.DrawSmoothCurve([0, float.NaN, 4, 0], 1)));
        Assert.Contains("8,000", Refusal(() => canvas.DrawSmoothCurve([0, 0, 8000, 0], 1)));
    }

    [Fact]
    public void A_frame_in_bands_is_the_picture_that_a_canvas_gets()
    {
        var random = new Random(4);
        SmoothShape[] shapes = [.. SmoothShape.Kinds.Select(kind => SmoothShape.Create(kind, random))];
        void Draw(Surface surface)
        {
            surface.FillVerticalGradient(0, 0, Width, Height, Rgb565.Blue, Rgb565.Red);
            foreach (var (i, shape) in shapes.Index()) shape.Draw(surface, (ushort)(i * 7001), None);
            surface.DrawLine(0, 0, Width, Height, Rgb565.White);
        }

        var canvas = new Canvas(Width, Height);
        Draw(canvas);
        var panel = new Glass(Rgb565.Black);
        panel.DrawFrame(Draw, bandBytes: Width * 2 * 4);
        Assert.Equal(Read(canvas), Read(panel.Shown));
    }

    [Fact]
    public void A_polyline_larger_than_its_mask_has_no_seams()
    {
        float[] zigzag = [5, 5, 290, 100, 10, 120, 280, 20, 150, 190];
        Canvas whole = new(300, 200), strips = new(300, 200);
        whole.DrawSmoothPolyline(zigzag, Rgb565.White, 5);
        for (int x = 0; x < 300; x += 10)
        {
            strips.SetClip(x, 0, 10, 200);
            strips.DrawSmoothPolyline(zigzag, Rgb565.White, 5);
        }

        Assert.Equal(Rgb565.White, whole.GetPixel(150, 189));
        Assert.Equal(whole.Pixels, strips.Pixels);
    }

    [Theory]
    [MemberData(nameof(SmoothShape.EveryKind), MemberType = typeof(SmoothShape))]
    public void A_flush_sends_all_that_changed(string kind)
    {
        var random = new Random(5);
        Canvas canvas = new(Width, Height), copy = new(Width, Height);
        for (int i = 0; i < 30; i++)
        {
            SmoothShape.Create(kind, random).Draw(canvas, (ushort)random.Next(), None);
            canvas.Flush(copy);
            Assert.Equal(canvas.Pixels, copy.Pixels);
        }
    }

    [Fact]
    public void Drawing_again_allocates_nothing()
    {
        var random = new Random(6);
        SmoothShape[] shapes = [.. SmoothShape.Kinds.Select(kind => SmoothShape.Create(kind, random))];
        Surface[] surfaces = [new Canvas(Width, Height), new Glass(0)];
        Assert.Equal(0, Allocations.Steady(() =>
        {
            foreach (Surface surface in surfaces)
            {
                foreach (SmoothShape shape in shapes) shape.Draw(surface, Rgb565.Red, Rgb565.Black);
            }
        }));
    }

    [Fact]
    public void Threads_with_a_surface_each_do_not_disturb_each_other()
    {
        static byte[] Picture(int seed)
        {
            var random = new Random(seed);
            var canvas = new Canvas(Width, Height);
            for (int i = 0; i < 500; i++)
            {
                SmoothShape.Create(SmoothShape.Kinds[i % 9], random, 0.5).Draw(canvas, (ushort)(i * 77), None);
            }

            return canvas.Pixels;
        }

        Assert.Equal(
            Enumerable.Range(0, 4).Select(Picture), Enumerable.Range(0, 4).AsParallel().AsOrdered().Select(Picture));
    }

    [Fact]
    public void A_display_needs_a_background_and_works_on_after_refusing()
    {
        using Testing.SimulatedDisplay simulated = Rig.Simulate("esp32", Rig.Small());
        Display display = simulated.Display;
        Assert.Contains(
            "Give a background",
            Assert.Throws<ArgumentException>(() => display.FillSmoothCircle(9, 9, 5, Rgb565.Red)).Message);

        var expected = new Canvas(Width, Height);
        foreach (Surface surface in new Surface[] { display, expected })
        {
            surface.Clear(Rgb565.Blue);
            surface.DrawSmoothRoundedRectangle(2.3, 3.6, 30, 22, 6, Rgb565.White, 2.5, Rgb565.Blue);
        }

        Simulation.Picture glass = simulated.Capture();
        Assert.Equal(
            Read(expected), Enumerable.Range(0, Width * Height).Select(i => glass.GetRgb565(i % Width, i / Width)));
    }

    internal static Canvas Noise(int seed)
    {
        var canvas = new Canvas(Width, Height);
        new Random(seed).NextBytes(canvas.Pixels);
        return canvas;
    }

    internal static ushort[] Read(Canvas canvas) =>
        [.. Enumerable.Range(0, Width * Height).Select(i => canvas.GetPixel(i % Width, i / Width))];

    private static int Apart(ushort a, ushort b) =>
        new[] { (a >> 11) - (b >> 11), ((a >> 5) & 63) - ((b >> 5) & 63), (a & 31) - (b & 31) }.Max(Math.Abs);
}
