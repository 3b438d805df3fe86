using NfLcm.Samples;
using NfLcm.Tools.Tests.Smooth;

namespace NfLcm.Tools.Tests.Drawing;

/// <summary>A frame is recorded once where it can be, and is the same picture either way.</summary>
public class FrameTests
{
    private const int Side = 50, BandBytes = Side * 2 * 5, Bands = 10;

    [Theory]
    [InlineData(3)]
    [InlineData(14)]
    [InlineData(90)]
    public void Any_calls_in_any_clip_give_the_picture_of_drawing_directly(int count)
    {
        var banded = new Canvas(Side, Side);
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            Action<Surface>[] calls = [.. Enumerable.Range(0, count).Select(_ => RandomCall(random))];
            var direct = new Canvas(Side, Side);
            banded.ResetClip();
            banded.Clear(0);
            direct.SetClip(seed % 7, seed % 5, Side - (seed % 30), Side - (seed % 3));
            banded.SetClip(direct.ClipX, direct.ClipY, direct.ClipWidth, direct.ClipHeight);
            direct.Clear(Rgb565.Gray);
            foreach (Action<Surface> call in calls) call(direct);

            banded.DrawFrame(frame => Array.ForEach(calls, call => call(frame)), Rgb565.Gray, BandBytes);

            Assert.True(direct.Pixels.SequenceEqual(banded.Pixels), $"seed {seed}");
        }
    }

    [Fact]
    public void Shapes_text_and_clips_are_asked_for_once() => Assert.Equal(1, Runs(frame =>
    {
        frame.PushClip(5, 5, 40, 40);
        if (frame.IsInClip(0, 44, 9, 9)) frame.FillSmoothCircle(25, 25, 20, Rgb565.Blue);
        frame.PopClip();
        frame.FillArc(25, 25, 10, 20, 0, 200, Rgb565.Red);
        frame.DrawText(0, 9, "two\nlines", Labels.Font, Rgb565.White);
    }));

    [Fact]
    public void A_frame_that_looks_at_its_clip_or_pixels_or_has_a_huge_call_is_asked_for_each_band()
    {
        Assert.Equal(Bands, Runs(frame => frame.DrawPixel(0, frame.ClipY, 1)));
        Assert.Equal(Bands, Runs(frame => _ = ((Canvas)frame).Pixels));
        Assert.Equal(Bands, Runs(frame => frame.FillPolygon(new int[2000], 1)));
    }

    // The first band is drawn as the whole frame overflows, and the other nine are recorded as five and four.
    [Fact]
    public void A_frame_that_is_too_long_is_recorded_in_parts() => Assert.Equal(3, Runs(frame =>
    {
        for (int i = 0; i < 2 * Side; i++) frame.DrawPixel(i % 2, i / 2, 1);
    }));

    [Fact]
    public void A_thick_polyline_is_whole_however_full_the_recording_is()
    {
        int[] zigzag = [3, 3, 45, 12, 4, 22, 46, 33, 5, 46];
        for (int before = 50; before < 70; before++)
        {
            void Draw(Surface surface)
            {
                for (int i = 0; i < before; i++) surface.DrawPixel(i % Side, 0, 1);
                surface.DrawPolyline(zigzag, Rgb565.Red, 5);
            }

            Canvas direct = new(Side, Side), banded = new(Side, Side);
            Draw(direct);
            banded.DrawFrame(Draw, bandBytes: BandBytes);
            Assert.Equal(direct.Pixels, banded.Pixels);
        }
    }

    [Fact]
    public void A_frame_can_be_given_up_between_its_bands()
    {
        var canvas = new Canvas(Side, Side);
        List<int> rows = [];

        canvas.DrawFrame(_ => { }, Rgb565.Red, BandBytes, next =>
        {
            rows.Add(next);
            return next < 15;
        });

        Assert.Equal([5, 10, 15], rows);
        Assert.Equal([Rgb565.Red, Rgb565.Black], [canvas.GetPixel(0, 14), canvas.GetPixel(0, 15)]);
    }

    [Fact]
    public void A_frame_reads_what_it_has_drawn() => new Canvas(Side, Side).DrawFrame(
        frame =>
        {
            frame.Clear(Rgb565.Red);
            Assert.Equal(Rgb565.Red, ((Canvas)frame).GetPixel(9, frame.ClipY));
        },
        bandBytes: BandBytes);

    [Fact]
    public void An_array_may_be_used_again_within_a_frame()
    {
        int[] points = new int[6];
        void Draw(Surface surface)
        {
            for (int i = 0; i < 3; i++)
            {
                new[] { i * 15, 0, (i * 15) + 9, 20, i * 15, 45 }.CopyTo(points, 0);
                surface.FillPolygon(points, Rgb565.Red);
            }
        }

        Canvas direct = new(Side, Side), banded = new(Side, Side);
        Draw(direct);
        banded.DrawFrame(Draw, bandBytes: BandBytes);
        Assert.Equal(direct.Pixels, banded.Pixels);
    }

    [Fact]
    public void A_callback_that_throws_leaves_nothing_behind_for_the_next_frame()
    {
        var canvas = new Canvas(Side, Side);
        Assert.Throws<ArgumentException>(() => canvas.DrawFrame(
            frame =>
            {
                frame.SetOrigin(9, 9);
                frame.Clear(Rgb565.Red);
                frame.FillArc(0, 0, 1, 2, double.NaN, 1, 1);
            },
            bandBytes: BandBytes));

        canvas.DrawFrame(frame => frame.DrawPixel(0, 0, 0x0101), bandBytes: BandBytes);

        Assert.Equal((0x0101, 2), (canvas.GetPixel(0, 0), canvas.Pixels.Sum(value => value)));
    }

    [Fact]
    public void Drawing_a_frame_with_short_text_again_allocates_nothing()
    {
        var canvas = new Canvas(Side, Side);
        FrameDrawer draw = frame =>
        {
            frame.FillCircle(20, 20, 15, Rgb565.Red);
            frame.DrawTextBox(0, 0, Side, Side, "21.5 °C", Labels.Font, 1, 2, TextLayout.Middle | TextLayout.Wrap);
        };

        Assert.Equal(0, Allocations.Steady(() => canvas.DrawFrame(draw, bandBytes: BandBytes)));
    }

    private static int Runs(FrameDrawer draw)
    {
        int runs = 0;
        new Canvas(Side, Side).DrawFrame(draw + (_ => runs++), bandBytes: BandBytes);
        return runs;
    }

    private static void InClip(Surface surface, int x, int y, int side, Action draw)
    {
        surface.PushClip(x, y, side, side);
        draw();
        surface.PopClip();
    }

    private static Action<Surface> RandomCall(Random random)
    {
        var color = (ushort)random.Next();
        int x = random.Next(-10, Side), y = random.Next(-10, Side + 10), side = random.Next(Side);
        var layout = (TextLayout)random.Next(32);
        var anchor = (TextAnchor)(random.Next(3) | (4 << random.Next(4)));
        string text = random.Next(2) == 0 ? "Wg 1" : "a\nb c\nd";
        var shape = RandomShape.Create(RandomShape.Kinds[random.Next(RandomShape.Kinds.Length)], random, Side, wild: random.Next(9) == 0);
        string kind = SmoothShape.Kinds[random.Next(SmoothShape.Kinds.Length)];
        SmoothShape smooth = SmoothShape.Create(kind, random);
        return random.Next(16) switch
        {
            2 or 3 => s => smooth.Draw(s, color, SmoothDrawing.NoBackground),
            4 => s => s.FillSmoothBox(x, y, side, 20, 7, color),
            5 => s => s.DrawSmoothCurve([x, y, x + 9, y - side, x + 30, y + 3.5f], color, 99, y + side),
            6 => s => s.DrawTintedImage(x, y, Bulb.Image, color),
            7 or 8 => s => InClip(s, x, y, side, () => shape.Draw(s, color)),
            9 => s => InClip(s, x, y, side, () => s.DrawText(x - 3, y - 3, text, Labels.Font, color, 0)),
            10 => s => InClip(s, x, y, side, () => smooth.Draw(s, color, SmoothDrawing.NoBackground)),
            0 => s => s.DrawTextAt(x, y, anchor, text, Labels.Font, color),
            1 => s => s.DrawTextBox(x, y, side, side, text, Fonts.Default, color, 0, layout),
            _ => s => shape.Draw(s, color),
        };
    }
}
