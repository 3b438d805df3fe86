using NfLcm.Samples;
using NfLcm.Tools.Tests.Driver;
using NfLcm.Tools.Tests.Dsi;
using NfLcm.Tools.Tests.Native;

namespace NfLcm.Tools.Tests.Smooth;

/// <summary>Smooth drawing in C++, against managed code.</summary>
[Collection(DsiRig.Collection)]
public class NativeTests
{
    private const int Width = SmoothShape.Width, Height = SmoothShape.Height, None = SmoothDrawing.NoBackground;

    [SkippableTheory]
    [MemberData(nameof(SmoothShape.EveryKind), MemberType = typeof(SmoothShape))]
    public void Shapes_are_the_same(string kind)
    {
        using var twins = new Twins(Rig.Small());
        var random = new Random(1);
        for (int i = 0; i < 300; i++)
        {
            SmoothShape shape = SmoothShape.Create(kind, random, reach: i % 7 == 0 ? 1000 : 1);
            Compare(twins, i, shape.Draw, shape.Call);
        }

        AssertDrawnNatively(twins);
    }

    [SkippableFact]
    public void Boxes_and_curves_are_the_same_also_in_bands()
    {
        using var twins = new Twins(Rig.Small());
        var random = new Random(4);
        for (int i = 0; i < 300; i++)
        {
            int x = random.Next(-20, Width), y = random.Next(-20, Height), radius = random.Next(-1, 30);
            int width = random.Next(70), height = random.Next(70), right = x;
            float[] points = [.. Enumerable.Range(0, 2 * random.Next(12))
                .Select(at => at % 2 == 0 ? right += random.Next(12) : (random.NextSingle() * 70) - 15)];
            void Draw(Surface surface)
            {
                surface.FillSmoothBox(x, y, width, height, radius, 0x7BEF);
                surface.DrawSmoothCurve(points, Rgb565.Orange, Rgb565.Blue, height);
                surface.FillSmoothArc(x, y, 9, 15.5, 20, 250, Rgb565.Green);
                surface.DrawTintedImage(x, y, Bulb.Image, Rgb565.Red);
            }

            twins.OnCanvases(Width, Height, Draw, $"case {i}");
            twins.OnCanvases(Width, Height, surface => surface.DrawFrame(Draw, 0x1234, 14 * Width), $"frame {i}");
        }

        AssertDrawnNatively(twins);
    }

    [SkippableFact]
    public void Images_are_the_same()
    {
        using var twins = new Twins(Rig.Small());
        var random = new Random(2);
        for (int i = 0; i < 200; i++)
        {
            var image = new SmoothImage(SmoothImageTests.RandomImage(random, isMask: i % 2 == 0).Data);
            int x = random.Next(-image.Width, Width), y = random.Next(-image.Height, Height);
            Compare(
                twins, i, (surface, _, background) => surface.DrawSmoothImage(x, y, image, background), $"image {i}");
            Compare(
                twins, i, (surface, color, back) => surface.DrawTintedImage(x, y, image, color, back), $"tint {i}");
        }

        AssertDrawnNatively(twins);
    }

    [SkippableFact]
    public void The_watch_and_a_polyline_larger_than_its_mask_are_the_same()
    {
        using var twins = new Twins(Rig.Small());
        twins.OnCanvases(
            240, 240, surface => _ = new Watch(surface, new DateTime(2026, 3, 14, 10, 9, 37)), "the watch");
        float[] zigzag = [5, 5, 290, 100, 10, 120, 280, 20, 150, 190];
        twins.OnCanvases(300, 200, surface => surface.DrawSmoothPolyline(zigzag, Rgb565.White, 25), "a polyline");
    }

    [SkippableFact]
    public void A_native_panel_needs_a_background_too()
    {
        using var twins = new Twins(Rig.Small());
        var refusal =
            Assert.Throws<ArgumentException>(() => twins.Native.Display.FillSmoothCircle(9, 9, 5, Rgb565.Red));
        Assert.Contains("Give a background", refusal.Message);
    }

    [SkippableTheory]
    [InlineData(false, Rotation.Deg0)]
    [InlineData(true, Rotation.Deg0)]
    [InlineData(true, Rotation.Deg180)]
    public void A_DSI_display_blends_with_its_frame_buffer(bool cpp, Rotation rotation)
    {
        using var rig = new DsiRig(cpp);
        rig.Display.Rotation = rotation;
        var expected = new Canvas(Width, Height);
        rig.Display.SetClip(0, 0, Width, Height);
        foreach (Surface surface in new Surface[] { rig.Display, expected })
        {
            var random = new Random(3);
            surface.Blit(0, 0, Width, Height, SurfaceTests.Noise(3).Pixels);
            foreach (string kind in SmoothShape.Kinds.Reverse())
            {
                SmoothShape.Create(kind, random).Draw(surface, (ushort)random.Next(), None);
            }

            surface.DrawSmoothImage(3, 20, new SmoothImage(SmoothImageTests.RandomImage(random, isMask: false).Data));
        }

        Simulation.Picture glass = rig.Sim.Capture();
        ushort Shown(int x, int y) => rotation == Rotation.Deg0
            ? glass.GetRgb565(x, y)
            : glass.GetRgb565(glass.Width - 1 - x, glass.Height - 1 - y);
        Assert.Equal(
            SurfaceTests.Read(expected), Enumerable.Range(0, Width * Height).Select(i => Shown(i % Width, i / Width)));
    }

    private static void AssertDrawnNatively(Twins twins)
    {
        Assert.InRange(twins.Firmware.Calls.Count(call => call == "Smooth"), 200, int.MaxValue);
        Assert.Equal(0, twins.Firmware.Refusals);
    }

    private static void Compare(Twins twins, int seed, Action<Surface, ushort, int> draw, string what)
    {
        void Draw(Surface surface, int background)
        {
            var random = new Random(seed);
            surface.SetOrigin(random.Next(-3, 4), random.Next(-3, 4));
            surface.ResetClip();
            if (background == None) surface.Blit(0, 0, Width, Height, SurfaceTests.Noise(seed).Pixels);
            if (seed % 3 == 0) surface.SetClip(random.Next(20), random.Next(15), random.Next(30), random.Next(25));
            draw(surface, (ushort)random.Next(), background);
        }

        twins.OnCanvases(Width, Height, surface => Draw(surface, None), what);
        twins.OnCanvases(Width, Height, surface => draw(surface, Rgb565.White, None), what);
        if (seed % 20 > 1) return;
        Draw(twins.Managed.Display, Rgb565.Blue);
        Draw(twins.Native.Display, Rgb565.Blue);
        Assert.True(
            twins.Managed.Capture().Pixels.SequenceEqual(twins.Native.Capture().Pixels),
            $"The displays differ after {what}.");
    }
}
